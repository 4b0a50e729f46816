"""Panel regression (Huang, Sudhir and Vishnoi 2020)."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .. import _core
from .._habits import with_hints
from .._inputs.fields import Fields
from .._inputs.options import Options
from .._inputs.panels import panel_parameters
from .._results.panel_fit import PanelFit, PanelFitState
from .._shared_docs import MODEL, PANEL, RUNNING, with_shared_docs
from .._types import Count, Cov, Initial, Missing, PerRow, PerRowLabels, Seed, TimeStep
from .._warnings import warn_all
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .origin import fit_state
from .panel_calls import run_panel


@with_shared_docs(PANEL, MODEL, RUNNING)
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

    Returns
    -------
    float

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
@with_shared_docs(PANEL, MODEL, RUNNING)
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
    """Least squares with AR errors, exactly, from one pass. A weight multiplies its period's cost.

    Parameters
    ----------
    absorb : as in `fit`, optional
        Effects for the entities, the periods, or any factor whose level settles that of the period
        before. "entity" and "time" stand for the keys, unless they are columns. In a short panel
        the effects bias rho downwards.
    clusters : int
        Groups of entities, each with its own coefficients and rho.
    cov : "auto", "robust" or None
        Model-based, or clustered by entity.

    Returns
    -------
    PanelFit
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
