"""The public fits. Each hands its arguments to the C++ function of the same name."""

from __future__ import annotations

import inspect
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._inputs.arrays import as_array, as_vector
from .._inputs.options import Cov, Median, Missing, PerRow, Sampling, Seed
from .._results.fit import Fit, completed
from .._warnings import emit
from ..families import Family
from .prepare import call, prepare

_SHARED = """
    X, y
        An (n, p) array, sparse matrix or table, and (n,) responses; or a formula and a table; or
        a `Chunks` source alone.
    fit_intercept : bool
        An implicit, unpenalised intercept.
    sample_weight, offset : (n,) or a column name
        Integer weights give the coefficients of repeated rows.
    alpha : float
        Minimise the mean loss plus ``alpha / 2 * |coef|**2``.
    cov : "auto", "robust" or None
        "auto" is model-based for unweighted fits and a sandwich for sampled ones.
    check : bool
        Spend one more pass to measure ``excess_loss``. A subsample fit then warns if that is above
        0.1, or if a coefficient is about 5 of its standard errors from the full-data one. With
        ``blocks`` it judges by a trimmed loss instead.
    missing : "raise" or "drop"
    rng : int, Generator or None
    n_threads : int, optional
    progress : bool
        Show a tqdm bar over the passes.

    Returns
    -------
    Fit
"""


def _start_values(start: Fit | ArrayLike, names: list[str] | None) -> list[float]:
    if isinstance(start, Fit):
        if names and start.feature_names and tuple(names) != start.feature_names:
            raise ValueError("start was fitted on other columns, or on the same in another order")
        start = start.params
    values = as_vector(np.ravel(as_array(start, "start")), "start")
    if values.size == 0:
        raise ValueError("start is empty")
    return list(values)


def _run(function: Any, arguments: dict[str, Any]) -> Fit:
    inputs = prepare(arguments)
    keywords = inputs.keywords
    if keywords.get("start") is not None:
        keywords["start"] = _start_values(keywords["start"], keywords.get("feature_names"))
    state = call(function, keywords)
    emit(state["warnings"])
    return Fit._of(completed(state, arguments, inputs))


def call_with(function: Any, X: Any, y: Any, keywords: dict[str, Any], more: dict[str, Any]) -> Fit:
    """Calls one of the fits below. `keywords` may also hold the names of an array's columns."""
    names = {"feature_names": keywords.pop("feature_names", None)}
    bound = inspect.signature(function).bind(X, y, **keywords, **more)
    bound.apply_defaults()
    return _run(getattr(_core, function.__name__), bound.arguments | names)


def fit(
    X: Any,
    y: Any = None,
    *,
    family: str | Family = "gaussian",
    tol: float = 1e-6,
    max_passes: int = 100,
    start: Fit | ArrayLike | None = None,
    groups: PerRow = None,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = False,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """The full-data estimate, from a subsample's start and Hessian and a few passes.

    Parameters
    ----------
    family : str or corefit.families.Family
    tol : float
        The distance from the optimum at which to stop, in standard errors.
    max_passes : int
        For the search. 1, with a subsample fit as ``start``, is the correcting step.
    start : Fit or array shaped as ``Fit.params``, optional
    groups : (n,) labels or a column name, optional
        Clusters for the covariance.
    {shared}
    Examples
    --------
    >>> fit([[0.0], [1.0], [2.0]], [1.0, 3.0, 5.0]).params.round(6)
    array([1., 2.])
    """
    return _run(_core.fit, locals())


def fit_core_elements(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    blocks: int = 1,
    median: Median = "decorrelated",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """Least squares from each column's largest elements (Li, Yu, Li and Meng 2024).

    It trusts the linear model, so keep ``check`` on.

    Parameters
    ----------
    size : int, optional
        Elements of each column. The default is ``max(1000, min(10 * p, n / 100))``.
    {blocks}
    {shared}
    """
    return _run(_core.fit_core_elements, locals())


def fit_uniform(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    blocks: int = 1,
    median: Median = "decorrelated",
    keep_positives: bool = False,
    weighted: bool = True,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """A fit on rows drawn with equal probability: the baseline for the other methods.

    Parameters
    ----------
    {rows}
    {rare}
    {shared}
    """
    return _run(_core.fit_uniform, locals())


def fit_leverage(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    blocks: int = 1,
    median: Median = "decorrelated",
    uniform_mix: float = 0.1,
    weighted: bool = True,
    method: Literal["exact", "sketch"] = "exact",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """Leverage sampling (Ma and Sun 2015). A GLM takes its leverages at a pilot fit.

    Parameters
    ----------
    {rows}
    uniform_mix : float
        The uniform share of each probability. 0 is basic leveraging, and 0.1 shrinkage.
    weighted : bool
        False is the unweighted estimator, which aims at the true coefficients and not at the
        full-data estimate.
    method : "exact" or "sketch"
        As in `leverage_scores`.
    {shared}
    """
    return _run(_core.fit_leverage, locals())


def fit_optimal(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    blocks: int = 1,
    median: Median = "decorrelated",
    criterion: str | ArrayLike = "L",
    pilot_size: int | None = None,
    pilot: Literal["balanced", "uniform"] = "balanced",
    uniform_mix: float = 0.1,
    standardize: bool = True,
    combine: Literal["pool", "average"] = "pool",
    cap: Literal["auto", "pilot", "exact", "none"] = "auto",
    cap_factor: float = 5.0,
    keep_positives: bool = False,
    weighted: bool = True,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """Two-stage optimal subsampling (Ai et al. 2021; Wang and Zou 2021).

    A pilot fit scores each row by its gradient, and ``size`` more rows are drawn by those scores.

    Parameters
    ----------
    {rows}
    criterion : "L", "A", "prediction" or a matrix with a column for each parameter
        As in `optimal_scores`.
    pilot_size : int, optional
        The default is the largest of ``size / 5``, 20 for each parameter, and 200.
    pilot : "balanced" or "uniform"
        "balanced" balances the classes and covers rare columns. "uniform" is the papers' pilot.
    uniform_mix : float
        The uniform share of each probability.
    standardize : bool
        Centre and scale the columns for the L score. False is the papers' form.
    combine : "pool" or "average"
        Refit on both stages, or average their estimates by their Hessians.
    cap : "auto", "pilot", "exact" or "none"
        How Poisson sampling caps the scores. "pilot" is Wang and Zou's cap, the pilot's upper
        ``size / (cap_factor * n)`` quantile. "auto" uses that only to normalise the scores, so a
        gross outlier is still drawn. "exact" is `inclusion_probabilities`, for one more pass.
    cap_factor : float
        Wang and Zou's b.
    {rare}
    {shared}
    """
    return _run(_core.fit_optimal, locals())


def fit_subdata(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    design: Literal["iboss", "oss", "d-optimal", "d-optimal-diagonal"] = "iboss",
    blocks: int = 1,
    median: Median = "decorrelated",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """Least squares on rows that a design picks from X alone. It trusts the linear model.

    Parameters
    ----------
    size : int, optional
        Rows. The default is ``max(10000, 50 * p)``. IBOSS rounds it down to a multiple of 2p.
    design : "iboss", "oss", "d-optimal" or "d-optimal-diagonal"
    {blocks}
    {shared}
    """
    return _run(_core.fit_subdata, locals())


def fit_sketch(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    family: str | Family = "gaussian",
    blocks: int = 1,
    median: Median = "decorrelated",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> Fit:
    """Doubly sketching: ``5 * size`` uniform rows, and a CountSketch of them down to ``size``.

    A GLM averages ten reweighted least-squares steps, each on a new sketch.

    Parameters
    ----------
    size : int, optional
        Rows of the sketch. The default is ``max(10000, 50 * p)``.
    family : str or corefit.families.Family
    {blocks}
    {shared}
    """
    return _run(_core.fit_sketch, locals())


_BLOCKS = """blocks : int
        Above 1, the median of the fits on that many random blocks, which resists outliers.
    median : "decorrelated" or "coordinatewise"
        The axes of that median. The second is Li et al.'s, which predicts badly if the columns are
        correlated."""

_ROWS = (
    """size : int, optional
        Rows to draw. The default is ``max(10000, 50 * p)``.
    family : str or corefit.families.Family
    sampling : "poisson" or "multinomial"
        Each row independently, or ``size`` draws with replacement.
    """
    + _BLOCKS
)

_RARE = """keep_positives : bool
        For a rare binary event: take every positive row, and about ``size`` of the others.
    weighted : bool
        False fits a logistic model without weights, with the log-odds of being drawn as an offset
        (Wang, Zhang and Wang 2021). It is more efficient if the model is right."""

for _function in (
    fit,
    fit_core_elements,
    fit_uniform,
    fit_leverage,
    fit_optimal,
    fit_subdata,
    fit_sketch,
):
    _parts = {"shared": _SHARED[5:], "rows": _ROWS, "blocks": _BLOCKS, "rare": _RARE}
    _function.__doc__ = inspect.cleandoc(_function.__doc__ or "").format_map(
        {name: part.replace("\n    ", "\n") for name, part in _parts.items()}
    )
