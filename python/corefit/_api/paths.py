"""The lasso and the elastic net along a path of penalties."""

from __future__ import annotations

import numbers

from numpy.typing import ArrayLike

from .. import _core
from .._habits import with_hints
from .._inputs.fields import regression_fields
from .._inputs.options import Options
from .._results.path import Path
from .._shared_docs import MODEL, RUNNING, with_shared_docs
from .._types import Count, Missing, PenaltyWeights, PerRow, Seed
from .._warnings import warn_all
from ..families import Family
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .origin import fit_state
from .prepare import prepare


@with_hints
@with_shared_docs(MODEL, RUNNING)
def fit_path(
    X: DataOrFormula,
    y: ResponseOrData = None,
    *,
    family: str | Family = "gaussian",
    l1_ratio: float = 1.0,
    alphas: Count | ArrayLike = 100,
    min_ratio: float = 1e-3,
    standardize: bool = False,
    folds: Count | PerRow = None,
    penalty_weights: PenaltyWeights = None,
    tol: float = 1e-3,
    max_passes: Count = 100,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Path:
    """The lasso or elastic net at many alphas, with cross-validation if there are ``folds``.

    Each fit is that of `fit` at one alpha. The family must be convex.

    Parameters
    ----------
    l1_ratio : float
        1 is the lasso, and 0 a ridge.
    alphas : int or array
        Positive values, which are sorted to fall. Or their number: they then fall evenly on a log
        scale, from the least at which every penalised coefficient is zero. A ridge has none such,
        and starts at ten times the mean eigenvalue of the Hessian per row.
    min_ratio : float
        The last of those over the first.
    standardize : bool
        Penalise each coefficient times its column's weighted standard deviation, dummies too, as
        glmnet does by default. X is not changed, and the coefficients keep its units.
    folds : int, (n,) labels or a column name, optional
        A count deals each run of that many rows to the folds, starting at a random one by ``rng``.
        Rows of one label are held out together.
    tol : float
        The distance from each optimum at which to stop, in standard errors.
    max_passes : int
        For the search of each alpha.

    Returns
    -------
    Path

    Examples
    --------
    >>> X = [[0.0, 1.0], [1.0, 0.0], [2.0, 0.0], [3.0, 1.0]]
    >>> fit_path(X, [1.0, 3.0, 5.0, 7.0], alphas=[3.0, 1.25]).params.round(6)
    array([[4. , 0. , 0. ],
           [2.5, 1. , 0. ]])
    """
    is_count = isinstance(folds, numbers.Number) or not hasattr(type(folds), "__len__")
    options = Options(
        l1_ratio=l1_ratio,
        alphas=alphas,
        min_ratio=min_ratio,
        standardize=standardize,
        folds=folds if is_count else None,
        penalty_weights=penalty_weights,
        tol=tol,
        max_passes=max_passes,
        fit_intercept=fit_intercept,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    fields = regression_fields(y, sample_weight, offset, exposure)
    arguments = Arguments(X, fields, options, family, fold_labels=None if is_count else folds)
    prepared = prepare(arguments)
    output = prepared.run(_core.fit_path)
    warn_all(output["warnings"])
    shared = fit_state(output["shared"], arguments, prepared)
    return Path._from_state({**output, "shared": shared})._with_encoder(prepared.encoder)
