"""Rows that are written out by hand: a dict of columns, one row, or a list of rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set
from typing import Any

import numpy as np
import scipy.sparse

from .._core_types import GroupedView
from .._extras import comes_from, require
from .columns import Column
from .native_columns import read_column
from .tables import Table, is_table


def _has_rows(values: object) -> bool:
    is_sized = hasattr(values, "__len__") and getattr(values, "ndim", 1) > 0
    return is_sized and not isinstance(values, str | bytes)


def _column_of(values: Any) -> Column:
    if isinstance(values, Set):
        raise TypeError("a set has no order of rows")
    if isinstance(values, Sequence) and not all(isinstance(v, float | int) for v in values):
        values = require("pandas", "tables").Series(values)  # It knows text, times and None.
    return read_column(values)


def _by_label(values: Any) -> Any:
    """As a frame's `to_dict` gives a column."""
    return require("pandas", "tables").Series(values) if isinstance(values, Mapping) else values


def table_of_columns(columns: Mapping[Any, Any]) -> Table:
    """One value stands for the same in every row."""
    named = {str(name): _by_label(values) for name, values in columns.items()}
    lengths = {name: len(values) for name, values in named.items() if _has_rows(values)}
    if len(set(lengths.values())) > 1:
        raise ValueError(f"the columns must have one length, or one value, but have {lengths}")
    indexes = [each.index for each in named.values() if _is_series(each)]
    if not all(index.equals(indexes[0]) for index in indexes):
        raise ValueError("the columns are series with different indexes. Make them one table")
    n_rows = next(iter(lengths.values()), 1)

    def read(name: str) -> Column:
        if name in lengths:
            return _column_of(named[name])
        value = named[name][()] if isinstance(named[name], np.ndarray) else named[name]
        return _column_of([value]).take(np.zeros(n_rows, np.int64))

    return Table(list(named), n_rows, read)


def _is_series(value: object) -> bool:
    return comes_from(value, "pandas") and hasattr(value, "iloc") and not is_table(value)


def as_rows(X: Any, names: Sequence[str], n_columns: int | None) -> object:
    """X itself, unless it is one of those forms.

    `names` are the columns that a fit uses, if it knows any. `n_columns` is that of an array.
    """
    if _is_series(X) and names:
        is_column = X.name in names and not any(name in X.index for name in names)
        X = {X.name: X} if is_column else X.to_dict() if X.index.dtype.kind != "i" else X
    if hasattr(type(X), "_asdict") and not isinstance(X, GroupedView):
        X = X._asdict() if names else list(X)
    if isinstance(X, np.ndarray) and X.dtype.names:
        X = {name: X[name] for name in X.dtype.names}
    if isinstance(X, list) and X and names and hasattr(X[0], "_asdict"):
        X = [row._asdict() for row in X]
    if isinstance(X, list | tuple) and X and all(isinstance(row, Mapping) for row in X):
        keys = dict.fromkeys(key for row in X for key in row)
        X = {key: [row.get(key) for row in X] for key in keys}
    if isinstance(X, Mapping) and not scipy.sparse.issparse(X):
        shown = [f"x{j}" for j in range(0 if names else len(X))]  # As the summary names them.
        return table_of_columns({key: X[key] for key in shown} if set(X) == set(shown) else X)
    is_flat = isinstance(X, list | tuple) and X and np.isscalar(X[0])
    is_vector = is_flat or (isinstance(X, np.ndarray) and X.ndim == 1) or _is_series(X)
    return np.asanyarray(X)[None] if is_vector and len(X) == n_columns else X
