"""X with its fields, in memory: reading them, and dropping incomplete rows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._core_types import Integers, MatrixView
from . import views
from .arrays import as_view
from .fields import (
    Fields,
    as_vectors,
    check_alignment,
    fetch_named,
    missing_in,
    named_columns,
    take,
)
from .tables import Header, as_table, is_table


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
    n_dropped: int = 0


def predictor_names(header: Header, fields: Fields) -> list[str]:
    """Of a table that serves as X: the columns that no field names."""
    named = named_columns(fields).values()
    return [name for name in header.data_names if name not in named]


def read_matrix(X: object, fields: Fields) -> Rows:
    """X is an array, a sparse matrix, or a table whose predictors are all numeric."""
    if not is_table(X):
        if named := named_columns(fields):
            raise TypeError(f"{next(iter(named))} may be a column name only if X is a table")
        if isinstance(X, NamedMatrix):
            return Rows(as_view(X.values), fields, X.feature_names)
        return Rows(as_view(X), fields)
    table = as_table(X)
    check_alignment(fields, table.index)
    names = predictor_names(table, fields)
    return Rows(table.view(names), fetch_named(fields, table), names)


def check_rows(rows: Rows, drop: bool) -> Rows:
    """Checks the fields against X, and drops the rows with a missing value if asked to.

    The result has only the fields that were given.
    """
    vectors = as_vectors(rows.fields, views.shape_of(rows.X)[0])
    if drop:
        incomplete = views.rows_with_nan(rows.X)
        for vector in vectors.values():
            incomplete |= missing_in(vector)
        if incomplete.any():
            complete = np.flatnonzero(~incomplete)
            kept = complete if rows.kept is None else rows.kept[complete]
            X = views.take_rows(rows.X, complete)
            n_dropped = rows.n_dropped + len(incomplete) - len(complete)
            return Rows(X, take(vectors, complete), rows.feature_names, kept, n_dropped)
    return rows._replace(fields=vectors)
