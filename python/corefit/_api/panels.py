"""Panel regression and coresets (Huang, Sudhir and Vishnoi 2020)."""

from __future__ import annotations

from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._inputs.arrays import Floats
from .._inputs.options import Cov, Missing, PerRow, Sampling, Seed
from .._results.fit import Sample, completed
from .._results.panel_fit import PanelCoreset, PanelFit
from .._warnings import emit
from .panel_calls import call_panel, parameters
from .prepare import call, prepare

Initial: TypeAlias = Literal["drop", "keep"]


def panel_objective(
    X: Any,
    y: Any,
    coef: ArrayLike,
    rho: ArrayLike,
    *,
    intercept: ArrayLike = 0.0,
    initial: Initial = "drop",
    entity: PerRow = None,
    time: PerRow = None,
    time_step: Any = None,
    missing: Missing = "raise",
    n_threads: int | None = None,
) -> float:
    """The sum of ``(e[t] - rho[0] * e[t-1] - ...) ** 2`` over the residuals e.

    The order is ``len(rho)``. If ``coef`` and ``rho`` have a row for each of several clusters, each
    entity takes its cheapest. The other arguments are those of `fit_panel`.

    Examples
    --------
    >>> panel_objective([[[0.0], [0.0], [0.0]]], [[2.0, 4.0, 4.0]], [1.0], [0.5])
    13.0
    """
    arguments = {**locals(), **parameters(coef, rho, intercept)}
    return float(call_panel(_core.panel_objective, arguments)[0])


def fit_panel(
    X: Any,
    y: Any = None,
    *,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: Any = None,
    ar_order: int = 1,
    clusters: int = 1,
    initial: Initial = "drop",
    restarts: int = 10,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: int | None = None,
    progress: bool = False,
) -> PanelFit:
    """Least squares with AR errors, exactly, from one pass.

    Parameters
    ----------
    X, y
        (N, T, d) and (N, T) arrays; or long data, in any form that `fit` takes and in any row
        order, with ``entity`` and ``time``.
    entity, time : (n,) or column names
        Labels, and whole numbers, dates or periods. A gap in time starts a new run.
    time_step : int, timedelta, a string such as "3M", or "rank"
        The distance between consecutive periods. By default it is the greatest common divisor of
        the distances within entities, in months if no two dates share a month. "rank" makes the
        distinct times consecutive, as trading days need.
    ar_order : int
        0 is pooled least squares.
    clusters : int
        Groups of entities, each with its own coefficients and rho. The best of ``restarts``
        searches is returned, and it may be a local optimum.
    initial : "drop" or "keep"
        "drop" uses each run's first ``ar_order`` periods only as lags. "keep" is the paper's
        objective, which biases rho in short panels.
    sample_weight : (n,), (N, T) or a column name
        The weight of each period's cost.
    cov : "auto", "robust" or None
        Model-based, or clustered by entity.

    The other keywords are those of `fit`.
    """
    arguments = dict(locals())
    state, inputs = call_panel(_core.fit_panel, arguments)
    emit(state["warnings"])
    entities = inputs.label("entity", state["entities"])
    return PanelFit._of({**completed(state, arguments, inputs), "entities": entities})


def panel_sensitivities(
    X: Any,
    y: Any,
    *,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: Any = None,
    ar_order: int = 1,
    lam: float = 0.2,
    fit_intercept: bool = False,
    n_threads: int | None = None,
) -> Floats:
    """Algorithm 1's score for each row, shaped as y.

    It is ``min(1, 2 / lam * s)``, where s sums the leverages of (x, y) at the row and its lags.
    ``lam`` is the paper's lambda. The scores sample well, but are not the bound that it claims.
    """
    scores, inputs = call_panel(_core.panel_sensitivities, dict(locals()))
    periods = inputs.keywords.get("periods")
    result: Floats = scores.reshape(-1, periods) if periods else scores
    return result


def entity_sensitivities(
    X: Any,
    y: Any,
    *,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: Any = None,
    ar_order: int = 1,
    lam: float = 0.2,
    fit_intercept: bool = False,
    n_threads: int | None = None,
) -> Floats:
    """Algorithm 2's score for each entity, (N,), in the order of their sorted labels.

    If no entity has more periods than X has columns, every score is 1.
    """
    result: Floats = call_panel(_core.entity_sensitivities, dict(locals()))[0]
    return result


def panel_coreset(
    X: Any,
    y: Any = None,
    size: int | None = None,
    *,
    epsilon: float | None = None,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: Any = None,
    ar_order: int = 1,
    clusters: int = 1,
    entities: int | None = None,
    sampling: Sampling = "poisson",
    lam: float = 0.2,
    fit_intercept: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: int | None = None,
    progress: bool = False,
) -> PanelCoreset:
    """A weighted sample of (entity, time) pairs that stands for the panel at every parameter.

    Parameters
    ----------
    size : int, optional
        The pairs to draw.
    epsilon : float, optional
        In place of ``size``: grow until this relative error is certified. The default is 0.1.
    clusters : int
        Above 1, Algorithm 2 draws ``entities`` entities and then periods within each. There is no
        certificate then.
    fit_intercept : bool
        Whether the coreset also serves models that have an intercept.

    The other arguments are those of `fit_panel` and `panel_sensitivities`.
    """
    state, inputs = call_panel(_core.panel_coreset, dict(locals()))
    emit(state.pop("warnings"))
    # The labels of the entities that were not drawn stay out of it.
    present, state["entity"] = np.unique(state["entity"], return_inverse=True)
    return PanelCoreset._of({**state, "entities": inputs.label("entity", present)})


def lstsq_coreset(
    X: Any,
    y: Any,
    size: int | None = None,
    *,
    method: Literal["sensitivity", "spectral", "caratheodory"] = "sensitivity",
    fit_intercept: bool = True,
    rng: Seed = None,
    n_threads: int | None = None,
) -> Sample:
    """Weighted rows whose residual sum of squares follows that of all rows, for every coefficient.

    Below, m is the rank of the intercept, X and y together.

    Parameters
    ----------
    method
        "sensitivity" draws about ``size`` rows (400 m by default) by leverage, for a relative error
        near ``2 * sqrt(m / size)``. It takes up to 5,000 columns.
        "spectral" picks at most ``size`` rows (8 m by default), for a relative error of at most
        ``2 * sqrt(m * size) / (m + size)``. It takes up to 40 columns.
        "caratheodory" is exact, with at most ``m * (m + 1) / 2`` rows. It takes up to 40 columns.
    """
    return Sample(*call(_core.lstsq_coreset, prepare(dict(locals())).keywords))
