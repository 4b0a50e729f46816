"""What functions and methods of NumPy, pandas, SciPy and formulaic do, by their names."""

from __future__ import annotations


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


#: They say whether a value is missing.
MISSING_TESTS = _names("isna isnull notna notnull isnan isnat isfinite")
#: They put a value in the place of a missing one.
FILLS = _names("fillna nan_to_num combine_first fmax fmin ffill bfill interpolate")
#: Keywords that do.
FILLING_KEYWORDS = _names("na fill_value")
#: They turn a missing value into an ordinary answer, as the operators do.
COMPARISONS = _names("eq ne lt le gt ge isin between digitize")
#: A row's result depends on the rows before or after it.
SEQUENTIAL = _names(
    """lag shift diff ediff1d pct_change roll rolling expanding ewm ffill bfill interpolate gradient
    cumsum cumprod cummax cummin cumcount nancumsum accumulate convolve duplicated"""
)
#: It depends on all rows, or on its place among them.
SUMMARIES = _names(
    """mean average sum prod min max amin amax ptp std var sem median mode quantile percentile
    nanmean nansum nanmin nanmax nanstd nanvar nanmedian nanquantile nanpercentile norm dot cov corr
    count nunique unique value_counts factorize rank rankdata zscore winsorize qcut groupby
    transform argmin argmax idxmin idxmax argsort sort sorted sort_values nlargest nsmallest
    get_dummies arange linspace len size shape index iloc iat head tail sample any all"""
)
#: They look each row up in their other arguments, which therefore do not have a value for each row.
LOOKUPS = _names("map isin replace cut digitize interp searchsorted polyval take get loc reindex C")
#: A row's result depends on that row alone, as it does for every ufunc.
ROW_WISE = MISSING_TESTS | _names(
    """I C hashed exp10 abs round around clip where mask select astype between apply map isin
    replace digitize interp polyval fillna nan_to_num combine_first to_numpy values asarray array
    column_stack add sub mul div truediv floordiv mod pow eq ne lt le gt ge float64 int64"""
)
#: Their members work row by row.
ACCESSORS = _names("str dt cat")
