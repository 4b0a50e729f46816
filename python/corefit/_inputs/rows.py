"""X with its fields, in memory: reading them, and dropping or refusing incomplete rows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._core_types import Integers, Mask, MatrixView
from . import arrays
from .fields import Fields, as_vectors, check_alignment, fetch_named, named_columns, take
from .tables import Table, is_table


class NamedMatrix(NamedTuple):
    """An X that was converted from a table before it came to us, and the table's column names."""

    values: object
    feature_names: list[str]


class Rows(NamedTuple):
    """X and its fields: all of the data, or one chunk of a source."""

    X: MatrixView
    fields: Fields
    feature_names: list[str] | None = None
    #: The caller's numbers of the rows, if some were dropped.
    kept: Integers | None = None


class TableRows(NamedTuple):
    """As `Rows`, with a table from which X is still to be made."""

    table: Table
    fields: Fields
    kept: Integers | None = None


def read_matrix(X: object, fields: Fields) -> Rows:
    """Of a table, X is the columns that no field names."""
    named = named_columns(fields)
    if not is_table(X):
        if named:
            raise TypeError(f"{next(iter(named))} may be a column name only if X is a table")
        if isinstance(X, NamedMatrix):
            return Rows(arrays.as_view(X.values), fields, X.feature_names)
        return Rows(arrays.as_view(X), fields)
    table = Table(X)
    check_alignment(fields, X)
    fields = fetch_named(fields, table)
    feature_names = [name for name in table.names if name not in named.values()]
    return Rows(table.view(feature_names), fields, feature_names)


def incomplete_rows(table: Table, columns: Sequence[str], drop: bool) -> Mask:
    """The rows that lack a value in one of the columns. Unless `drop` is set, they are an error."""
    found = np.zeros(len(table), dtype=bool)
    for name in columns:
        missing = table.is_missing(name)
        if not drop and missing.any():
            raise ValueError(
                f"column {name!r} has a missing value in row {missing.argmax()}. "
                "Drop or fill it, or in a fit pass missing='drop'"
            )
        found |= missing
    return found


def complete_rows(
    table: Table, columns: Sequence[str], fields: Fields, drop: bool, find_nan: bool = True
) -> TableRows:
    """Fetches the fields that name a column, and drops or refuses rows with a missing value.

    Without `find_nan`, a NaN that is not to be dropped is left for a pass to find.
    """
    used = list(dict.fromkeys([*columns, *named_columns(fields).values()]))
    table.require_columns(used)
    searched = [name for name in used if drop or find_nan or table.has_nulls(name)]
    incomplete = incomplete_rows(table, searched, drop)
    vectors = as_vectors(fetch_named(fields, table), len(table))
    if not incomplete.any():
        return TableRows(table, vectors)
    kept = np.flatnonzero(~incomplete)
    return TableRows(table.take(kept, columns), take(vectors, kept), kept)


def check_rows(rows: Rows, drop: bool) -> Rows:
    """Checks the fields against X, and drops the rows with a missing value if asked to.

    The result has only the fields that were given, in the order of `FIELDS`.
    """
    vectors = as_vectors(rows.fields, arrays.shape_of(rows.X)[0])
    if drop:
        incomplete = arrays.rows_with_nan(rows.X)
        for name, vector in vectors.items():
            incomplete |= arrays.is_missing(arrays.as_column(vector, name))
        if incomplete.any():
            complete = np.flatnonzero(~incomplete)
            kept = complete if rows.kept is None else rows.kept[complete]
            X = arrays.take_rows(rows.X, complete)
            return Rows(X, take(vectors, complete), rows.feature_names, kept)
    return Rows(rows.X, vectors, rows.feature_names, rows.kept)
