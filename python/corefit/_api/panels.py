"""Panel regression (Huang, Sudhir and Vishnoi 2020)."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .. import _core
from .._habits import with_hints
from .._inputs.fields import Fields
from .._inputs.options import Options
from .._inputs.panels import panel_parameters
from .._results.panel_fit import PanelFit, PanelFitState
from .._types import Count, Cov, Initial, Missing, PerRow, PerRowLabels, Seed, TimeStep
from .._warnings import warn_all
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .origin import fit_state
from .panel_calls import run_panel


def panel_objective(
    X: DataOrFormula,
    y: ResponseOrData,
    coef: ArrayLike,
    rho: ArrayLike,
    *,
    intercept: ArrayLike = 0.0,
    initial: Initial = "drop",
    entity: PerRow = None,
    time: PerRow = None,
    time_step: TimeStep = None,
    missing: Missing = "raise",
    n_threads: Count | None = None,
) -> float:
    """The sum of ``(e[t] - rho[0] * e[t-1] - ...) ** 2`` over the residuals e.

    The order is ``len(rho)``. If ``coef`` and ``rho`` have a row for each of several clusters, each
    entity takes its cheapest. The other arguments are those of `fit_panel`.

    Examples
    --------
    >>> panel_objective([[[0.0], [0.0], [0.0]]], [[2.0, 4.0, 4.0]], [1.0], [0.5])
    13.0
    """
    parameters = panel_parameters(coef, rho, intercept)
    fields: Fields = {"y": y, "entity": entity, "time": time}
    options = Options(initial=initial, missing=missing, n_threads=n_threads)
    arguments = Arguments(X, fields, options, time_step=time_step)
    return run_panel(_core.panel_objective, arguments, parameters)[0]


@with_hints
def fit_panel(
    X: DataOrFormula,
    y: ResponseOrData = None,
    *,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: TimeStep = None,
    absorb: PerRowLabels = None,
    ar_order: Count = 1,
    clusters: Count = 1,
    initial: Initial = "drop",
    restarts: Count = 10,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> PanelFit:
    """Least squares with AR errors, exactly, from one pass.

    Parameters
    ----------
    X, y
        (N, T, d) and (N, T) arrays; or long data, in any form that `fit` takes and in any row
        order, with ``entity`` and ``time``.
    entity, time : (n,) or column names
        Labels, and whole numbers, dates or periods. A gap in time starts a new run. Without them,
        a pandas table's index of two levels is (entity, time).
    time_step : int, timedelta, a string such as "3M", or "rank"
        The distance between consecutive periods. By default it is the greatest common divisor of
        the distances within entities, in months if no two dates share a month. "rank" makes the
        distinct times consecutive, as trading days need.
    absorb : as in `fit`, optional
        Effects for the entities, the periods, or any factor whose level settles that of the period
        before. "entity" and "time" stand for the keys. In a short panel they bias rho downwards.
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
    fields: Fields = {
        "y": y,
        "sample_weight": sample_weight,
        "offset": offset,
        "exposure": exposure,
        "entity": entity,
        "time": time,
    }
    options = Options(
        ar_order=ar_order,
        clusters=clusters,
        initial=initial,
        restarts=restarts,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    arguments = Arguments(X, fields, options, time_step=time_step, groupings={"absorb": absorb})
    output, prepared = run_panel(_core.fit_panel, arguments)
    warn_all(output["warnings"])
    entities = prepared.decode("entity", output["entities"])
    state: PanelFitState = {
        **output,
        **fit_state(output, arguments, prepared),
        "entities": entities,
    }
    return PanelFit._from_state(state)._with_encoder(prepared.encoder)
