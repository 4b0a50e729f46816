"""The papers' subsample fits. Each hands its arguments to the C++ function of the same name."""

from __future__ import annotations

from typing import Literal

from numpy.typing import ArrayLike

from .. import _core
from .._habits import with_hints
from .._inputs.fields import regression_fields
from .._inputs.options import Options
from .._results.fit import Fit
from .._shared_docs import MODEL, RUNNING, SUBSAMPLE, with_shared_docs
from .._types import (
    Count,
    Cov,
    Median,
    Missing,
    PerRow,
    Sampling,
    Seed,
)
from ..families import Family
from .arguments import Arguments, DataOrFormula, ResponseOrData
from .fit_calls import run_fit


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def fit_core_elements(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    blocks: Count = 1,
    median: Median = "decorrelated",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """Least squares from each column's largest elements (Li, Yu, Li and Meng 2024).

    It trusts the linear model, so keep ``check`` on.

    Parameters
    ----------
    size : int, optional
        Elements of each column. The default is ``max(1000, min(10 * k, n / 100))``, or 25 for each
        block if that is more, and at most n.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        blocks=blocks,
        median=median,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_core_elements, Arguments(X, fields, options))


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def fit_uniform(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    blocks: Count = 1,
    median: Median = "decorrelated",
    keep_positives: bool = False,
    weighted: bool = True,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """A fit on rows drawn with equal probability: the baseline for the other methods.

    Parameters
    ----------
    weighted : bool
        With ``keep_positives``, as in `fit_optimal`.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        sampling=sampling,
        blocks=blocks,
        median=median,
        keep_positives=keep_positives,
        weighted=weighted,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_uniform, Arguments(X, fields, options, family))


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def fit_leverage(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    blocks: Count = 1,
    median: Median = "decorrelated",
    uniform_mix: float = 0.1,
    weighted: bool = True,
    method: Literal["exact", "sketch"] = "exact",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """Leverage sampling (Ma and Sun 2015), for any built-in family but softmax and the quantile.

    A ``uniform_mix`` of 0 is their basic leveraging, and 0.1 their shrinkage.

    Parameters
    ----------
    weighted : bool
        False is the unweighted estimator. It aims at the true coefficients and not at the full-data
        estimate, and so needs the model to be right.
    method : "exact" or "sketch"
        As in `leverage_scores`.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        sampling=sampling,
        blocks=blocks,
        median=median,
        uniform_mix=uniform_mix,
        weighted=weighted,
        method=method,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_leverage, Arguments(X, fields, options, family))


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def fit_optimal(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    family: str | Family = "gaussian",
    sampling: Sampling = "poisson",
    blocks: Count = 1,
    median: Median = "decorrelated",
    criterion: str | ArrayLike = "L",
    pilot_size: Count | None = None,
    pilot: Literal["balanced", "uniform"] = "balanced",
    uniform_mix: float = 0.1,
    standardize: bool = True,
    combine: Literal["pool", "average"] = "pool",
    cap: Literal["auto", "pilot", "exact", "none"] = "auto",
    cap_factor: float = 5.0,
    residual_floor: float = 1e-6,
    keep_positives: bool = False,
    weighted: bool = True,
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """Two-stage optimal subsampling (Ai et al. 2021; Wang and Zou 2021).

    A pilot fit scores each row by its gradient, and ``size`` more rows are drawn by those scores.

    Parameters
    ----------
    pilot_size : int, optional
        The default is ``max(size / 5, 20 * k, 200)``.
    pilot : "balanced" or "uniform"
        "balanced" balances the classes and covers rare columns. "uniform" is the papers' pilot.
    combine : "pool" or "average"
        Refit on both stages, or average their estimates by their Hessians (Wang and Zou, Remark 7).
    cap : "auto", "pilot", "exact" or "none"
        How Poisson sampling caps the scores. "pilot" is Wang and Zou's cap, the pilot's upper
        ``size / (cap_factor * n)`` quantile. "auto" uses that only to normalise the scores, so a
        gross outlier can still be drawn for certain. With either, the size drawn is only near
        ``size``. "exact" is `inclusion_probabilities`, for one more pass.
    cap_factor : float
        Wang and Zou's b.
    weighted : bool
        False fits a logistic model without weights, with the log-odds of being drawn as an offset
        (Wang, Zhang and Wang 2021). That is more efficient if the model is right, and aims at
        another target if it is not.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        sampling=sampling,
        blocks=blocks,
        median=median,
        criterion=criterion,
        pilot_size=pilot_size,
        pilot=pilot,
        uniform_mix=uniform_mix,
        standardize=standardize,
        combine=combine,
        cap=cap,
        cap_factor=cap_factor,
        residual_floor=residual_floor,
        keep_positives=keep_positives,
        weighted=weighted,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_optimal, Arguments(X, fields, options, family))


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def fit_subdata(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    design: Literal["iboss", "oss", "d-optimal", "d-optimal-diagonal"] = "iboss",
    blocks: Count = 1,
    median: Median = "decorrelated",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = 0,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """Least squares on rows that a design picks from X alone. It trusts the linear model.

    Parameters
    ----------
    design : "iboss", "oss", "d-optimal" or "d-optimal-diagonal"
        IBOSS rounds ``size`` down to a multiple of 2p.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        design=design,
        blocks=blocks,
        median=median,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_subdata, Arguments(X, fields, options))


@with_hints
@with_shared_docs(SUBSAMPLE, MODEL, RUNNING)
def fit_sketch(
    X: DataOrFormula,
    y: ResponseOrData = None,
    size: Count | None = None,
    *,
    family: str | Family = "gaussian",
    blocks: Count = 1,
    median: Median = "decorrelated",
    fit_intercept: bool = True,
    sample_weight: PerRow = None,
    offset: PerRow = None,
    exposure: PerRow = None,
    alpha: float = 0.0,
    cov: Cov = "auto",
    check: bool = True,
    missing: Missing = "raise",
    rng: Seed = None,
    n_threads: Count | None = None,
    progress: bool = False,
) -> Fit:
    """Doubly sketching: ``5 * size`` uniform rows, and a CountSketch of them down to ``size``.

    It takes any built-in family but softmax and the quantile.

    Returns
    -------
    Fit
    """
    fields = regression_fields(y, sample_weight, offset, exposure)
    options = Options(
        size=size,
        blocks=blocks,
        median=median,
        fit_intercept=fit_intercept,
        alpha=alpha,
        cov=cov,
        check=check,
        missing=missing,
        rng=rng,
        n_threads=n_threads,
        progress=progress,
    )
    return run_fit(_core.fit_sketch, Arguments(X, fields, options, family))
