"""The building blocks: Gram matrices, scores and samplers."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from .. import _core
from .._inputs.arrays import Floats, as_matrix, as_vector
from .._inputs.options import Seed, checked
from .._inputs.rows import named_columns
from .._inputs.tables import Table, is_table
from .._results.fit import Fit, Sample
from .prepare import call, prepare


def build_info() -> dict[str, Any]:
    """The version, the instruction set in use and those available, threads, compiler and Eigen."""
    return _core.build_info()


def _run(function: Any, arguments: dict[str, Any]) -> Any:
    if arguments.get("size", 1) is None:
        raise TypeError("size must be an integer, not None")
    if "scores" in arguments:
        return call(
            function, checked({**arguments, "scores": as_vector(arguments["scores"], "scores")})
        )
    return call(function, prepare(arguments).keywords)


def gram(
    X: Any,
    *,
    sample_weight: ArrayLike | str | None = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> Floats:
    """X'WX as a dense (p, p) array, in one pass.

    Examples
    --------
    >>> gram([[1.0, 2.0], [3.0, 4.0]])
    array([[10., 14.],
           [14., 20.]])
    """
    result: Floats = _run(_core.gram, locals())
    return result


def select_core_elements(X: Any, size: int, *, rng: Seed = 0, n_threads: int | None = None) -> Any:
    """Each column's ``size`` entries of largest magnitude (Li, Yu, Li and Meng 2024).

    Ties are broken by a hash of ``rng``, the row and the column. Zeros are not stored.

    Returns
    -------
    scipy.sparse.csc_array, shaped as X

    Examples
    --------
    >>> select_core_elements([[1.0, -5.0], [3.0, 4.0]], 1).toarray()
    array([[ 0., -5.],
           [ 3.,  0.]])
    """
    parts = _run(_core.select_core_elements, locals())
    return scipy.sparse.csc_array(parts[:3], shape=parts[3:])


class CoreElementsBound(NamedTuple):
    """The residual sum of squares is at most ``1 + epsilon`` times the optimum."""

    #: Infinite unless ``approximation_error * condition_number**2 < 1``.
    epsilon: float
    #: The spectral norm of what was not selected, over that of X.
    approximation_error: float
    condition_number: float


def core_elements_bound(
    X: Any, y: ArrayLike, size: int, *, rng: Seed = 0, n_threads: int | None = None
) -> CoreElementsBound:
    """The error bound of Li, Yu, Li and Meng (2024), Theorem 1, for a fit without an intercept.

    It is a diagnostic that costs more than the exact fit, and it is finite only for numerically
    sparse X. ``Fit.excess_loss`` measures the same error in one pass.
    """
    return CoreElementsBound(*_run(_core.core_elements_bound, locals()))


def leverage_scores(
    X: Any,
    *,
    fit_intercept: bool = False,
    sample_weight: ArrayLike | str | None = None,
    method: Literal["exact", "sketch"] = "exact",
    rng: Seed = 0,
    n_threads: int | None = None,
    progress: bool = False,
) -> Floats:
    """The diagonal of the hat matrix, (n,). Exact scores sum to the rank (Ma and Sun 2015).

    A sketched score has a relative error of about 21%, and 99% of them are within a factor of 2.
    Below 96 columns a sketch saves nothing, so the scores are exact.

    Examples
    --------
    >>> leverage_scores([[1.0], [2.0]])
    array([0.2, 0.8])
    """
    result: Floats = _run(_core.leverage_scores, locals())
    return result


def optimal_scores(
    X: Any,
    y: ArrayLike,
    pilot: Fit,
    *,
    criterion: str | ArrayLike = "L",
    standardize: bool = False,
    sample_weight: ArrayLike | str | None = None,
    offset: ArrayLike | str | None = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> Floats:
    """The norm of each row's weighted gradient g at the pilot's parameters, (n,).

    The score is ``|g|`` for "L", ``|inv(H) g|`` for "A", ``|H**-0.5 g|`` for "prediction" and
    ``|L inv(H) g|`` for a matrix L, where H is the observed information of all rows (Ai et al.
    2021; Wang and Zou 2021). A residual is floored at 1e-6 of the mean one.
    """
    arguments = dict(locals())
    del arguments["pilot"]
    if not isinstance(pilot, Fit):
        raise TypeError(f"pilot must be a Fit, not {type(pilot).__name__}")
    if offset is None and pilot._state["offset"] is not None:
        raise ValueError("the pilot had an offset, so pass the offset here too")
    if is_table(X):
        table = Table(X)
        arguments |= {
            name: table.column(column) for name, column in named_columns(arguments).items()
        }
        arguments["X"] = as_matrix(pilot._view(X))
    inputs = prepare({**arguments, "family": pilot.family})
    if pilot.classes is not None and not np.array_equal(inputs.labels["y"], pilot.classes):
        raise ValueError("y must have the same classes as the pilot")
    result: Floats = call(_core.optimal_scores, {**inputs.keywords, "pilot": pilot._state})
    return result


def inclusion_probabilities(
    scores: ArrayLike, size: int, *, n_threads: int | None = None
) -> Floats:
    """``min(1, c * scores)``, with c such that they sum to ``size`` (Wang and Zou 2021, Theorem 4).

    Examples
    --------
    >>> inclusion_probabilities([1, 1, 2, 100], 2)
    array([0.25, 0.25, 0.5 , 1.  ])
    """
    result: Floats = _run(_core.inclusion_probabilities, locals())
    return result


def sample_multinomial(
    scores: ArrayLike, size: int, *, rng: Seed = None, n_threads: int | None = None
) -> Sample:
    """``size`` draws with replacement, in proportion to the scores. A zero is never drawn.

    Examples
    --------
    >>> sample_multinomial([0, 3, 0], 2).indices
    array([1, 1])
    """
    return Sample(*_run(_core.sample_multinomial, locals()))


def sample_poisson(
    scores: ArrayLike, size: int, *, rng: Seed = None, n_threads: int | None = None
) -> Sample:
    """Draws each row independently with its `inclusion_probabilities`: ``size`` rows on average.

    A size at or past the number of positive scores takes them all.

    Examples
    --------
    >>> sample_poisson([1, 0, 3], 2).indices
    array([0, 2])
    """
    return Sample(*_run(_core.sample_poisson, locals()))
