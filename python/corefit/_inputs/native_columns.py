"""Columns of pandas and Polars series, and the choice among the libraries."""

from __future__ import annotations

import importlib.util
from typing import TYPE_CHECKING, Any

import numpy as np

from .._extras import comes_from, require
from .arrays import as_array, as_numbers, check_if_category
from .arrow_columns import arrow_column
from .columns import (
    Categories,
    Column,
    Numbers,
    Order,
    Times,
    column_of_array,
    number_words,
    with_distinct_levels,
)

if TYPE_CHECKING:
    import pandas
    import polars


def _pandas_column(series: pandas.Series) -> Column:
    if isinstance(dtype := series.dtype, np.dtype) and dtype.kind not in "Mm":
        return column_of_array(series.to_numpy())
    pandas = require("pandas", "tables")
    if isinstance(dtype, pandas.CategoricalDtype):
        check_if_category(series, "it")
        order = Order.RANKED if dtype.ordered else Order.DECLARED
        return Categories(series.array.codes, dtype.categories.tolist(), order)
    if isinstance(series.array, pandas.arrays.ArrowExtensionArray):
        return arrow_column(series.array.__arrow_array__())
    if dtype.kind in "Mm" or isinstance(dtype, pandas.PeriodDtype):
        return Times(series)
    plain = getattr(dtype, "numpy_dtype", None)  # Of a nullable type.
    if plain is None or plain.kind not in "biuf":
        return column_of_array(np.asarray(series))
    if plain.kind == "f":
        return Numbers(series.to_numpy(plain, na_value=np.nan))
    values = as_numbers(series.to_numpy(plain, na_value=0), "it")
    return Numbers(values, series.isna().to_numpy() if series.hasnans else None)


def _polars_numbers(series: polars.Series) -> Numbers:
    polars = require("polars", "tables")
    if series.dtype.is_decimal() or str(series.dtype) in ("Int128", "UInt128", "Float16"):
        series = series.cast(polars.Float64)
    if series.dtype.is_float() or not series.null_count():
        return Numbers(series.to_numpy())
    return Numbers(series.fill_null(strategy="zero").to_numpy(), series.is_null().to_numpy())


def _polars_labels(series: polars.Series) -> Categories:
    """Polars numbers labels across all columns, so its own codes may be far apart."""
    physical = series.to_physical()
    if series.null_count():
        physical = physical.cast(require("polars", "tables").Int64).fill_null(-1)
    codes, first_rows = number_words(physical.to_numpy())
    labels = np.array(series.gather(first_rows).to_list(), dtype=object)
    return with_distinct_levels(codes, labels, Order.ACCIDENTAL)


def _arrow_reads_views() -> bool:
    """Polars holds text as views, which pyarrow can both import and cast from version 18."""
    if not importlib.util.find_spec("pyarrow"):
        return False
    return int(require("pyarrow", "parquet").__version__.partition(".")[0]) >= 18


def _polars_column(series: polars.Series) -> Column:
    polars, dtype = require("polars", "tables"), series.dtype
    if dtype.is_numeric() or dtype == polars.Boolean:
        return _polars_numbers(series)
    if isinstance(dtype, polars.Enum):
        codes = series.to_physical()
        codes = codes.cast(polars.Int64).fill_null(-1) if codes.null_count() else codes
        return Categories(codes.to_numpy(), dtype.categories.to_list(), Order.RANKED)
    if dtype == polars.String and _arrow_reads_views():
        return arrow_column(series.to_arrow(compat_level=polars.CompatLevel.newest()))
    if dtype in (polars.String, polars.Categorical):
        return _polars_labels(series.cast(polars.Categorical))
    if dtype not in (polars.Date, polars.Datetime, polars.Duration):
        return column_of_array(np.fromiter(series.to_list(), object, len(series)))
    times = require("pandas", "tables").Series(series.to_numpy())
    zone = getattr(dtype, "time_zone", None)
    return Times(times.dt.tz_localize("UTC").dt.tz_convert(zone) if zone else times)


def read_column(values: Any) -> Column:
    """Of a series or an array of any library, with one dimension."""
    if comes_from(values, "pandas"):
        pandas = require("pandas", "tables")
        is_series = isinstance(values, pandas.Series)
        return _pandas_column(values if is_series else pandas.Series(values))
    if comes_from(values, "polars"):
        return _polars_column(values)
    if comes_from(values, "pyarrow"):
        return arrow_column(values)
    return column_of_array(as_array(values, "it"))
