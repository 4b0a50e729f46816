"""The parts of a docstring that several fits share."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import TypeVar

Function = TypeVar("Function", bound=Callable[..., object])

_SHARED = """
    X, y
        An (n, p) array, sparse matrix or table, and (n,) responses; or a formula and a table; or
        a `Chunks` source alone. A table may have categories and text, and may be a path to Parquet.
    fit_intercept : bool
        An implicit, unpenalised intercept.
    sample_weight, offset : (n,) or a column name
        Integer weights give the coefficients of repeated rows.
    exposure : the same
        Its logarithm is added to the offset, so that a log link models a rate.
    alpha : float
        Minimise the mean loss plus ``alpha / 2 * |coef|**2``.
    cov : "auto", "robust", "HC1", "HC3" or None
        "auto" is model-based, or a sandwich for a fit on a weighted sample alone. "robust", or
        "HC0", is the plain sandwich.
    check : bool
        Spend one more pass to measure ``excess_loss``. A subsample fit then warns if that is above
        0.1, or if a coefficient is about 5 of its standard errors from the full-data one. With
        ``blocks`` it judges by a trimmed loss instead.
    missing : "raise" or "drop"
    rng : int, Generator or None
    n_threads : int, optional
    progress : bool
        Show a tqdm bar over the passes.

    Returns
    -------
    Fit
"""


_BLOCKS = """blocks : int
        Above 1, the median of the fits on that many random blocks, which resists outliers.
    median : "decorrelated" or "coordinatewise"
        The axes of that median. The second is Li et al.'s, which predicts badly if the columns are
        correlated."""

_ROWS = (
    """size : int, optional
        Rows to draw. The default is ``max(10000, 50 * p)``.
    family : str or corefit.families.Family
    sampling : "poisson" or "multinomial"
        Each row independently, or ``size`` draws with replacement.
    """
    + _BLOCKS
)

_RARE = """keep_positives : bool
        For a rare binary event: take every positive row, and about ``size`` of the others.
    weighted : bool
        False fits a logistic model without weights, with the log-odds of being drawn as an offset
        (Wang, Zhang and Wang 2021). It is more efficient if the model is right."""


def with_shared_docs(function: Function) -> Function:
    """Fills in the names in braces."""
    parts = {"shared": _SHARED[5:], "rows": _ROWS, "blocks": _BLOCKS, "rare": _RARE}
    function.__doc__ = inspect.cleandoc(function.__doc__ or "").format_map(
        {name: part.replace("\n    ", "\n") for name, part in parts.items()}
    )
    return function
