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
from .._types import Count, Missing, PerRow, Sampling, Seed, TimeStep
from .._warnings import warn_all
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .panel_calls import run_panel
from .prepare import prepare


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
    """Algorithm 1's score for each row, shaped as y.

    It is ``min(1, 2 / lam * s)``, where s sums the leverages of (x, y) at the row and its lags.
    ``lam`` is the paper's lambda. The scores sample well, but are not the bound that it claims.
    """
    fields: Fields = {"y": y, "entity": entity, "time": time}
    options = Options(ar_order=ar_order, lam=lam, fit_intercept=fit_intercept, n_threads=n_threads)
    arguments = Arguments(X, fields, options, time_step=time_step)
    scores, prepared = run_panel(_core.panel_sensitivities, arguments)
    periods = prepared.keywords["periods"]
    return scores.reshape(-1, periods) if periods else scores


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
    """Algorithm 2's score for each entity, (N,), in the order of their sorted labels.

    If no entity has more periods than X has columns, every score is 1.
    """
    fields: Fields = {"y": y, "entity": entity, "time": time}
    options = Options(ar_order=ar_order, lam=lam, fit_intercept=fit_intercept, n_threads=n_threads)
    arguments = Arguments(X, fields, options, time_step=time_step)
    return run_panel(_core.entity_sensitivities, arguments)[0]


@with_hints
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
    options = Options(
        size=size, method=method, fit_intercept=fit_intercept, rng=rng, n_threads=n_threads
    )
    return Sample(
        *prepare(Arguments(X, {"y": y}, options, needs_memory=True)).run(_core.lstsq_coreset)
    )
