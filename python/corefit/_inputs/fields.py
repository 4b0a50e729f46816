"""Fields: the arguments with a value for each row, such as y and the weights."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal, TypeAlias, TypeGuard

from .._core_types import Array, FieldArrays, Integers
from .._extras import comes_from
from .arrays import as_column

if TYPE_CHECKING:
    import pandas

    from .tables import Table

Field: TypeAlias = Literal["y", "sample_weight", "offset", "groups", "entity", "time"]
NUMBER_FIELDS: tuple[Field, ...] = ("y", "sample_weight", "offset")
LABEL_FIELDS: tuple[Field, ...] = ("groups", "entity", "time")
#: Faults are reported in this order.
FIELDS = NUMBER_FIELDS + LABEL_FIELDS

#: Not yet checked: each is values, a column's name or None.
Fields: TypeAlias = Mapping[Field, object]
#: Each has one dimension, and the length of X.
Vectors: TypeAlias = Mapping[Field, "Array | pandas.Series"]
#: The distinct values of each field that was encoded. A code is a place among them.
Labels: TypeAlias = Mapping[Field, Array]


def given(fields: Fields) -> dict[Field, object]:
    return {name: values for name in FIELDS if (values := fields.get(name)) is not None}


def named_columns(fields: Fields) -> dict[Field, str]:
    return {name: column for name in FIELDS if isinstance(column := fields.get(name), str)}


def fetch_named(fields: Fields, table: Table) -> Fields:
    """With the table's column in place of each name."""
    named = named_columns(fields)
    return {**fields, **{name: table.column(column) for name, column in named.items()}}


def _has_pandas_index(values: object) -> TypeGuard[pandas.Series | pandas.DataFrame]:
    return comes_from(values, "pandas") and hasattr(values, "iloc")


def as_vectors(fields: Fields, n_rows: int) -> Vectors:
    vectors = {}
    for name, values in given(fields).items():
        # A pandas series keeps its dtype, whose categories and time zone matter.
        vector = (
            values if _has_pandas_index(values) and values.ndim == 1 else as_column(values, name)
        )
        if len(vector) != n_rows:
            raise ValueError(f"{name} has {len(vector)} values, but X has {n_rows} rows")
        vectors[name] = vector
    return vectors


def take(vectors: Vectors, rows: Integers) -> Vectors:
    return {name: getattr(vector, "iloc", vector)[rows] for name, vector in vectors.items()}


def check_alignment(fields: Fields, table: object) -> None:
    """Rows are matched by position, which is surely a mistake if an index is only reordered."""
    if not _has_pandas_index(table):
        return
    for name, values in given(fields).items():
        if (
            _has_pandas_index(values)
            and len(values.index) == len(table)
            and not values.index.equals(table.index)
            and values.index.isin(table.index).all()
        ):
            raise ValueError(
                f"{name} and the table have their rows in different orders. "
                "Align their indexes, or pass an array to match by position"
            )


def as_keywords(arrays: Mapping[Field, Array]) -> FieldArrays:
    keywords = FieldArrays()
    for name, array in arrays.items():
        keywords[name] = array
    return keywords
