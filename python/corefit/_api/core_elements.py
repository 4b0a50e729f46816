"""The selection behind `fit_core_elements`, and its error bounds."""

from __future__ import annotations

from typing import Literal, NamedTuple

import scipy.sparse

from .. import _core
from .._inputs.options import Options, as_real, required_size
from .._shared_docs import MODEL, RUNNING, with_shared_docs
from .._types import Seed
from .arguments import Arguments, Data, DataOrFormula, ResponseOrData
from .prepare import Prepared, prepare


@with_shared_docs(RUNNING)
def select_core_elements(
    X: Data, size: int, *, rng: Seed = 0, n_threads: int | None = None
) -> scipy.sparse.csc_array:
    """Each column's entries of largest magnitude (Li, Yu, Li and Meng 2024).

    Parameters
    ----------
    X : (n, p) array, sparse matrix, table or source
        It is not centred.
    size : int
        Entries of each column. Ties are broken by a hash of ``rng``, the row and the column.

    Returns
    -------
    scipy.sparse.csc_array
        Shaped as X. Zeros are not stored.

    Examples
    --------
    >>> select_core_elements([[1.0, -5.0], [3.0, 4.0]], 1).toarray()
    array([[ 0., -5.],
           [ 3.,  0.]])
    """
    options = Options(size=required_size(size), rng=rng, n_threads=n_threads)
    parts = prepare(Arguments(X, {}, options)).run(_core.select_core_elements)
    return scipy.sparse.csc_array(parts[:3], shape=parts[3:])


def _without_intercept(X: DataOrFormula, y: ResponseOrData, options: Options) -> Prepared:
    """So a category keeps all of its levels."""
    return prepare(Arguments(X, {"y": y}, {**options, "fit_intercept": False}))


class CoreElementsBound(NamedTuple):
    """What `core_elements_bound` returns: a named tuple.

    Attributes
    ----------
    epsilon : float
        The residual sum of squares is at most ``1 + epsilon`` times the optimum. It is infinite
        unless ``approximation_error * condition_number**2 < 1``.
    approximation_error : float
        The spectral norm of what was not selected, over that of X.
    condition_number : float
        Of X.
    """

    epsilon: float
    approximation_error: float
    condition_number: float


@with_shared_docs(MODEL, RUNNING)
def core_elements_bound(
    X: DataOrFormula, y: ResponseOrData, size: int, *, rng: Seed = 0, n_threads: int | None = None
) -> CoreElementsBound:
    """The error bound of Li, Yu, Li and Meng (2024), Theorem 1, for a fit without an intercept.

    It costs more than the exact fit, is finite only for numerically sparse X, and even then is
    loose. `Fit.excess_loss` measures the same error in one pass.

    Parameters
    ----------
    size : int
        Elements of each column.

    Returns
    -------
    CoreElementsBound
    """
    prepared = _without_intercept(
        X, y, Options(size=required_size(size), rng=rng, n_threads=n_threads)
    )
    return CoreElementsBound(*prepared.run(_core.core_elements_bound))


@with_shared_docs(MODEL, RUNNING)
def core_elements_variance(
    X: DataOrFormula, y: ResponseOrData, size: int, *, rng: Seed = 0, n_threads: int | None = None
) -> float:
    """The bound of Li, Yu, Li and Meng (2024), Lemma 1, for a fit without an intercept.

    Under the linear model, the coefficients' mean squared errors add up to at most this. The
    lemma holds to the first order in the spectral norm of ``inv(X'X) (X - X*)' X``, and on dense X
    can fall short many times over. This is then the exact sum. It is infinite unless that norm is
    below 1. The noise's variance is the exact fit's.

    Parameters
    ----------
    size : int
        Elements of each column.

    Returns
    -------
    float
    """
    options = Options(size=required_size(size), rng=rng, n_threads=n_threads)
    return _without_intercept(X, y, options).run(_core.core_elements_variance)


@with_shared_docs(MODEL, RUNNING)
def core_elements_size(
    X: DataOrFormula,
    y: ResponseOrData,
    epsilon: float,
    *,
    entries: Literal["normal", "uniform"] = "normal",
    n_threads: int | None = None,
) -> int:
    """The ``size`` of Li, Yu, Li and Meng (2024), Remark 1, for a fit without an intercept.

    It inverts Theorem 1, which is a worst case, and so asks for most of the non-zero entries.

    Parameters
    ----------
    epsilon : float
        From that size on, `core_elements_bound` is probably at most this.
    entries : "normal" or "uniform"
        The remark assumes that all columns have as many non-zero entries, and that those are
        independent, with this distribution at the variance of X's.

    Returns
    -------
    int
    """
    options = Options(epsilon=as_real("epsilon", epsilon), entries=entries, n_threads=n_threads)
    return _without_intercept(X, y, options).run(_core.core_elements_size)
