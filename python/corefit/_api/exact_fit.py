"""The full-data fit."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .. import _core
from .._habits import with_hints
from .._inputs.fields import regression_fields
from .._inputs.options import Options
from .._results.fit import Fit
from .._shared_docs import MODEL, RUNNING, with_shared_docs
from .._types import (
    Count,
    Cov,
    Missing,
    PenaltyWeights,
    PerRow,
    PerRowLabels,
    Seed,
)
from ..families import Family
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .fit_calls import run_fit


@with_hints
@with_shared_docs(MODEL, RUNNING)
def fit(
    X: DataOrFormula,
    y: ResponseOrData = None,
    *,
    family: str | Family = "gaussian",
    tol: float = 1e-6,
    max_passes: Count = 100,
    start: Fit | ArrayLike | None = None,
    absorb: PerRowLabels = None,
    groups: PerRowLabels = None,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    l1_ratio: float = 0.0,
    penalty_weights: PenaltyWeights = None,
    cov: Cov = "auto",
    check: bool = False,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """The exact fit on all rows, for any family, in a few reads of X.

    Parameters
    ----------
    tol : float
        The distance from the optimum at which to stop, in standard errors.
    max_passes : int
        For the search. 1, with a subsample fit as ``start``, is the correcting step.
    start : Fit or array shaped as ``Fit.params``, optional
        Where the search begins. Not with ``absorb``.
    absorb : (n,) labels, a column name, a list of those, or an (n, m) array, optional
        Factors with an effect for each level, in place of the intercept. In a formula they follow
        a bar: ``y ~ x | firm + year:region``. Their values are in `Fit.effects`.
    groups : the same, optional
        Up to three clusterings for the covariance.
    l1_ratio : float
        The share of the penalty that is on ``|coef|``: 1 is the lasso, and 0 a ridge. With an L1
        part the zeros are exact, and there are no standard errors.

    Returns
    -------
    Fit

    Examples
    --------
    >>> fit([[0.0], [1.0], [2.0]], [1.0, 3.0, 5.0]).params.round(6)
    array([1., 2.])
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        tol=tol,
        max_passes=max_passes,
        fit_intercept=fit_intercept,
        alpha=alpha,
        l1_ratio=l1_ratio,
        penalty_weights=penalty_weights,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    arguments = Arguments(
        X, fields, options, family, groupings={"absorb": absorb, "groups": groups}
    )
    return run_fit(_core.fit, arguments, start)
