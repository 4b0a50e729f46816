"""The one-pass fit, and the size that a subsample needs."""

from __future__ import annotations

from typing import Literal

from .. import _core
from .._habits import with_hints
from .._inputs.fields import regression_fields
from .._inputs.options import Options
from .._results.fit import Fit
from .._shared_docs import MODEL, RUNNING, SUBSAMPLE, with_shared_docs
from .._types import Count, Cov, Missing, PerRow, Sampling, Seed
from ..families import Family
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .fit_calls import run_fit
from .prepare import prepare


@with_hints
@with_shared_docs(MODEL, RUNNING)
def fit_one_pass(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    family: str | Family = "gaussian",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = False,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """Nearly the full-data estimate, from one read of the data, for any family but the quantile.

    The pass draws rows, and sums the gradient at a pilot fit. That sum corrects the fit on the
    drawn rows. It warns if it lies over one standard error from the full-data estimate, as a root
    mean square over the coefficients. Its errors are model-based by default.

    Parameters
    ----------
    size : int, optional
        Rows to draw. The default is ``max(30000, 750 * k, sqrt(32 * n * k))``, which aims at a
        quarter of a standard error or less. It is more for overdispersed counts, and in memory up
        to ``1500 * k`` for rare levels. From n on, the fit is `fit`'s.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_one_pass, Arguments(X, fields, options, family, reads_once=True))


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def plan_size(
    X: DataOrFormula,
    y: ResponseOrData,
    error: float,
    *,
    method: Literal["optimal", "uniform", "leverage", "one-pass"] = "optimal",
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> int:
    """The ``size`` at which a subsample fit lies ``error`` standard errors from the full-data fit.

    It takes one pass, and the variance formulas of Wang and Zou (2021), Ai et al. (2021) and Ma
    and Sun (2015).

    Parameters
    ----------
    error : float
        A root mean square over the coefficients and over the draws, in the standard errors that
        `fit` reports.
    method : "optimal", "uniform", "leverage" or "one-pass"
        `fit_optimal`, `fit_uniform`, `fit_leverage` or `fit_one_pass`, at its defaults. The last
        has Poisson sampling only.

    Returns
    -------
    int
        At least ``10 * k``. If it is the number of rows, no subsample will do.

    Examples
    --------
    >>> import numpy as np
    >>> X, noise = np.random.default_rng(0).standard_normal((2, 100_000))
    >>> round(plan_size(X[:, None], X + noise, 1.0, method="uniform"), -4)
    50000
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        error=error,
        method=method,
        sampling=sampling,
        fit_intercept=fit_intercept,
        alpha=alpha,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return prepare(Arguments(X, fields, options, family)).run(_core.plan_size)
