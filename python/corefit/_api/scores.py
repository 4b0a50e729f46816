"""A score for each row, to sample by."""

from __future__ import annotations

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._core_types import Floats
from .._inputs.fields import regression_fields
from .._inputs.files import names_files
from .._inputs.options import Options
from .._inputs.tables import is_table
from .._inputs.views import as_groups
from .._results.fit import Fit
from .._results.new_rows import Request
from .._shared_docs import MODEL, RUNNING, SUBSAMPLE, with_shared_docs
from .._sources.opening import is_source
from .._types import Count, PerRow, Seed
from .arguments import Arguments, Data, DataOrFormula, ResponseOrData
from .prepare import prepare


@with_shared_docs(MODEL, RUNNING)
def leverage_scores(
    X: Data,
    *,
    fit_intercept: bool = False,
    sample_weight: PerRow = None,
    method: Literal["exact", "sketch"] = "exact",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Floats:
    """The diagonal of the hat matrix (Ma and Sun 2015).

    Parameters
    ----------
    X : (n, p) array, sparse matrix or table
        A path is read into memory.
    method : "exact" or "sketch"
        Exact scores sum to the rank. A sketched one has a relative error of about 21%, and 99% are
        within a factor of 2. Below 96 columns a sketch saves nothing, so the scores are exact.

    Returns
    -------
    (n,) array

    Examples
    --------
    >>> leverage_scores([[1.0], [2.0]])
    array([0.2, 0.8])
    """
    options = Options(
        fit_intercept=fit_intercept, method=method, rng=rng, n_threads=n_threads, progress=progress
    )
    prepared = prepare(Arguments(X, {"sample_weight": sample_weight}, options, needs_memory=True))
    return prepared.run(_core.leverage_scores)


@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def optimal_scores(
    X: DataOrFormula,
    y: ResponseOrData,
    pilot: Fit,
    *,
    criterion: str | ArrayLike = "L",
    standardize: bool = False,
    residual_floor: float = 1e-6,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Floats:
    """A norm of each row's weighted gradient (Ai et al. 2021; Wang and Zou 2021).

    It needs the rows in memory.

    Parameters
    ----------
    pilot : Fit
        It gives the family, and the parameters at which the gradients and the information of all
        rows are taken. It must have no absorbed effects. If it had an offset or exposure, pass
        that here too.

    Returns
    -------
    (n,) array
    """
    if not isinstance(pilot, Fit):
        raise TypeError(f"pilot must be a Fit, not {type(pilot).__name__}")
    if pilot._state["effects"]:
        raise ValueError("the pilot absorbed effects, which optimal_scores cannot use")
    state, plan = pilot._state, pilot._new_rows.plan
    if offset is None and state["offset"] is not None and exposure is None:
        raise ValueError("the pilot had an offset, so pass the offset here too")
    if offset is None and exposure is None and state["exposure"] is not None:
        raise ValueError("the pilot had an exposure, so pass the exposure here too")
    fields = regression_fields(y, sample_weight, offset, exposure)
    if (is_table(X) and not is_source(X)) or (names_files(X) and not is_table(y)):
        rows = pilot._new_rows.read(
            X, Request(fields, offsets=plan["offsets"] if plan else [])
        ).rows
        fields, X = rows.fields, as_groups(rows.X)
    options = Options(
        criterion=criterion,
        standardize=standardize,
        residual_floor=residual_floor,
        n_threads=n_threads,
        progress=progress,
    )
    prepared = prepare(Arguments(X, fields, options, pilot.family, needs_memory=True))
    if isinstance(X, str) and pilot._state["design"] is not None:
        # These rows would teach the formula other levels and means than the pilot's.
        prepared.keywords["X"] = pilot._new_rows.matrix(y)
        prepared.keywords["feature_names"] = pilot.feature_names
    classes = pilot.classes
    if classes is not None and not np.array_equal(prepared.labels.get("y", classes), classes):
        raise ValueError("y must have the same classes as the pilot")
    return prepared.run(_core.optimal_scores, {"pilot": pilot._state})
