"""Fields: the arguments with a value for each row, such as y and the weights."""

from __future__ import annotations

import importlib.util
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard, cast

import numpy as np

from .._core_types import Array, FieldArrays, Integers, Mask
from .._extras import comes_from, require
from .arrays import as_column, check_if_category, is_missing, is_pandas_vector
from .levels import as_field
from .native_columns import read_column
from .tables import Table, as_table, is_table

if TYPE_CHECKING:
    import pandas

#: A keyword's name; or for one of several in `absorb` or `groups`, as "absorb[1]".
Field: TypeAlias = str
#: Those that the extension takes. `responses` folds the other numbers into them.
NUMBER_FIELDS = ("y", "sample_weight", "offset")
PANEL_KEYS = ("entity", "time")

#: Not yet checked: each is values, a column's name or None.
Fields: TypeAlias = Mapping[Field, object]
#: Each has one dimension, and the length of X.
Vectors: TypeAlias = Mapping[Field, "Array | pandas.Series"]
#: The distinct values of each field that was encoded. A code is a place among them.
Labels: TypeAlias = Mapping[Field, Array]


def regression_fields(y: object, sample_weight: object, offset: object, exposure: object) -> Fields:
    """Those that every fit takes."""
    return {"y": y, "sample_weight": sample_weight, "offset": offset, "exposure": exposure}


def given(fields: Fields) -> dict[Field, object]:
    """With the numbers first, so that faults are reported in one order."""
    names = dict.fromkeys([*NUMBER_FIELDS, *fields])
    return {name: values for name in names if (values := fields.get(name)) is not None}


def named_columns(fields: Fields) -> dict[Field, str]:
    return {name: column for name, column in given(fields).items() if isinstance(column, str)}


def fetch_named(fields: Fields, table: Table) -> Fields:
    """With the table's column in place of each name."""
    named = named_columns(fields)
    values = {column: as_field(table.column(column)) for column in dict.fromkeys(named.values())}
    return {**fields, **{name: values[column] for name, column in named.items()}}


def _has_pandas_index(values: object) -> TypeGuard[pandas.Series | pandas.DataFrame]:
    return comes_from(values, "pandas") and hasattr(values, "iloc")


def only_column(values: Any) -> Any:
    """Of a table that has one. Anything else is returned as it is."""
    if not is_table(values) or getattr(values, "ndim", 2) != 2:
        return values
    if comes_from(values, "pandas", "dask", "dask_expr"):
        return values.iloc[:, 0] if len(values.columns) == 1 else values
    if not all(map(importlib.util.find_spec, ("pandas", "narwhals"))):
        return values
    table = as_table(values)
    return as_field(table.column(table.data_names[0])) if len(table.data_names) == 1 else values


def declares_levels(values: Any) -> bool:
    """Of a pandas or Dask vector: whether it is a category, or one of Arrow's dictionaries."""
    dtype = getattr(values, "dtype", None)
    return hasattr(dtype, "categories") or hasattr(getattr(dtype, "pyarrow_dtype", 0), "ordered")


def as_vector_of_labels(values: Any, name: str) -> Array | pandas.Series:
    """One dimension. A series keeps its time zone and the order of its levels, which matter."""
    values = only_column(values)
    check_if_category(values, name)
    if is_pandas_vector(values) and declares_levels(values):
        if not hasattr(values.dtype, "categories"):
            return as_field(read_column(values))
        return require("pandas", "tables").Series(values, copy=False)
    is_foreign = comes_from(values, "polars", "pyarrow") and not hasattr(values, "columns")
    if is_foreign and importlib.util.find_spec("pandas"):
        return as_field(read_column(values))
    return values if _has_pandas_index(values) and values.ndim == 1 else as_column(values, name)


def as_vectors(fields: Fields, n_rows: int) -> Vectors:
    vectors = {}
    for name, values in given(fields).items():
        vector = as_vector_of_labels(values, name)
        if len(vector) != n_rows:
            raise ValueError(f"{name} has {len(vector)} values, but X has {n_rows} rows")
        vectors[name] = vector
    return vectors


def missing_in(vector: Array | pandas.Series) -> Mask:
    return is_missing(vector) if isinstance(vector, np.ndarray) else vector.isna().to_numpy()


def take(vectors: Vectors, rows: Integers) -> Vectors:
    return {name: getattr(vector, "iloc", vector)[rows] for name, vector in vectors.items()}


def check_alignment(fields: Fields, index: pandas.Index | None) -> None:
    """Rows are matched by position, which is surely a mistake if an index is only reordered."""
    for name, values in given(fields).items():
        if (
            index is not None
            and _has_pandas_index(values)
            and len(values.index) == len(index)
            and not values.index.equals(index)
            and values.index.isin(index).all()
        ):
            raise ValueError(
                f"{name} and the table have their rows in different orders. "
                "Align their indexes, or pass an array to match by position"
            )


def as_keywords(arrays: Mapping[Field, Array]) -> FieldArrays:
    """Those of a grouping go to the extension in lists."""
    return cast(FieldArrays, {k: v for k, v in arrays.items() if k in NUMBER_FIELDS + PANEL_KEYS})
