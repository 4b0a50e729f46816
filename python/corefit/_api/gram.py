"""The Gram matrix."""

from __future__ import annotations

from .. import _core
from .._core_types import Floats
from .._inputs.options import Options
from .._types import Count, PerRow
from .arguments import Arguments, Data
from .prepare import prepare


def gram(
    X: Data,
    *,
    sample_weight: PerRow = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Floats:
    """X'WX as a dense (p, p) array, in one pass.

    Examples
    --------
    >>> gram([[1.0, 2.0], [3.0, 4.0]])
    array([[10., 14.],
           [14., 20.]])
    """
    options = Options(n_threads=n_threads, progress=progress)
    return prepare(Arguments(X, {"sample_weight": sample_weight}, options)).run(_core.gram)
