"""The Gram matrix."""

from __future__ import annotations

from .. import _core
from .._core_types import Floats
from .._inputs.options import Options
from .._shared_docs import MODEL, RUNNING, with_shared_docs
from .._types import Count, PerRow
from .arguments import Arguments, Data
from .prepare import prepare


@with_shared_docs(MODEL, RUNNING)
def gram(
    X: Data,
    *,
    sample_weight: PerRow = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Floats:
    """X'WX, in one pass.

    Parameters
    ----------
    X : (n, p) array, sparse matrix, table or source
        It gets no intercept.

    Returns
    -------
    (p, p) dense array

    Examples
    --------
    >>> gram([[1.0, 2.0], [3.0, 4.0]])
    array([[10., 14.],
           [14., 20.]])
    """
    options = Options(n_threads=n_threads, progress=progress)
    return prepare(Arguments(X, {"sample_weight": sample_weight}, options)).run(_core.gram)
