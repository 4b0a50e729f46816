"""Coresets, and the scores that draw them (Huang, Sudhir and Vishnoi 2020)."""

from __future__ import annotations

from typing import Literal

import numpy as np

from .. import _core
from .._core_types import CoresetArrays, Floats
from .._habits import with_hints
from .._inputs.fields import Fields
from .._inputs.options import Options
from .._results.panel_coreset import PanelCoreset
from .._results.sample import Sample
from .._shared_docs import MODEL, PANEL, RUNNING, SUBSAMPLE, with_shared_docs
from .._types import Count, Missing, PerRow, Sampling, Seed, TimeStep
from .._warnings import warn_all
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .panel_calls import run_panel
from .prepare import prepare


@with_shared_docs(PANEL, MODEL, RUNNING)
def panel_sensitivities(
    X: DataOrFormula,
    y: ResponseOrData,
    *,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: TimeStep = None,
    ar_order: Count = 1,
    lam: float = 0.2,
    fit_intercept: bool = False,
    n_threads: Count | None = None,
) -> Floats:
    """The score of each row in Algorithm 1 of Huang, Sudhir and Vishnoi (2020).

    It is ``min(1, 2 / lam * s)``, where s sums the leverages of (x, y) at the row and its lags.
    The scores sample well, but are not the bound that the paper claims.

    Returns
    -------
    array, shaped as y
    """
    fields: Fields = {"y": y, "entity": entity, "time": time}
    options = Options(ar_order=ar_order, lam=lam, fit_intercept=fit_intercept, n_threads=n_threads)
    arguments = Arguments(X, fields, options, time_step=time_step)
    scores, prepared = run_panel(_core.panel_sensitivities, arguments)
    periods = prepared.keywords["periods"]
    return scores.reshape(-1, periods) if periods else scores


@with_shared_docs(PANEL, MODEL, RUNNING)
def entity_sensitivities(
    X: DataOrFormula,
    y: ResponseOrData,
    *,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: TimeStep = None,
    ar_order: Count = 1,
    lam: float = 0.2,
    fit_intercept: bool = False,
    n_threads: Count | None = None,
) -> Floats:
    """The score of each entity in Algorithm 2 of Huang, Sudhir and Vishnoi (2020).

    If no entity has more periods than X has columns, every score is 1.

    Returns
    -------
    (N,) array
        In the order of the entities' sorted labels.
    """
    fields: Fields = {"y": y, "entity": entity, "time": time}
    options = Options(ar_order=ar_order, lam=lam, fit_intercept=fit_intercept, n_threads=n_threads)
    arguments = Arguments(X, fields, options, time_step=time_step)
    return run_panel(_core.entity_sensitivities, arguments)[0]


@with_hints
@with_shared_docs(PANEL, SUBSAMPLE, MODEL, RUNNING)
def panel_coreset(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    epsilon: float | None = None,
    entity: PerRow = None,
    time: PerRow = None,
    time_step: TimeStep = None,
    ar_order: Count = 1,
    clusters: Count = 1,
    entities: Count | None = None,
    sampling: Sampling = "poisson",
    lam: float = 0.2,
    fit_intercept: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> PanelCoreset:
    """A weighted sample of (entity, time) pairs that stands for the panel at every parameter.

    Parameters
    ----------
    size : int, optional
        The pairs to draw. With several clusters, the default serves about 200 entities for each.
    epsilon : float, optional
        In place of ``size``, for one cluster: grow until this relative error is certified. With
        neither, it is 0.1.
    clusters : int
        Above 1, Algorithm 2 draws entities and then periods within each. There is no certificate
        then.
    entities : int, optional
        Those that Algorithm 2 draws. The default follows from ``size``. One cluster ignores it.
    fit_intercept : bool
        Whether the coreset also serves models that have an intercept.

    Returns
    -------
    PanelCoreset
    """
    fields: Fields = {"y": y, "entity": entity, "time": time}
    options = Options(
        size=size,
        epsilon=epsilon,
        ar_order=ar_order,
        clusters=clusters,
        entities=entities,
        sampling=sampling,
        lam=lam,
        fit_intercept=fit_intercept,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    arguments = Arguments(X, fields, options, time_step=time_step)
    output, prepared = run_panel(_core.panel_coreset, arguments)
    warn_all(output.pop("warnings"))
    # The labels of the entities that were not drawn stay out of it.
    present, entity = np.unique(output["entity"], return_inverse=True)
    arrays: CoresetArrays = output
    return PanelCoreset._from_state(
        {**arrays, "entity": entity, "entities": prepared.decode("entity", present)}
    )


@with_shared_docs(MODEL, RUNNING)
def lstsq_coreset(
    X: DataOrFormula,
    y: ResponseOrData,
    size: Count | None = None,
    *,
    method: Literal["sensitivity", "spectral", "caratheodory"] = "sensitivity",
    fit_intercept: bool = True,
    rng: Seed = None,
    n_threads: Count | None = None,
) -> Sample:
    """Weighted rows whose residual sum of squares follows that of all rows, for every coefficient.

    It needs the rows in memory. Below, m is the rank of the intercept, X and y together.

    Parameters
    ----------
    size : int, optional
        Above m. The default is ``400 * m`` for "sensitivity", and ``8 * m`` for "spectral".
    method : "sensitivity", "spectral" or "caratheodory"
        "sensitivity" draws about ``size`` rows by leverage, for a random relative error near
        ``2 * sqrt(m / size)``. "spectral" picks at most ``size``, for one of at most
        ``2 * sqrt(m * size) / (m + size)``. "caratheodory" is exact, with at most
        ``m * (m + 1) / 2`` rows. The last two take up to 40 columns.

    Returns
    -------
    Sample
    """
    options = Options(
        size=size, method=method, fit_intercept=fit_intercept, rng=rng, n_threads=n_threads
    )
    return Sample(
        *prepare(Arguments(X, {"y": y}, options, needs_memory=True)).run(_core.lstsq_coreset)
    )
