"""A factor's value: whatever its code returned, as columns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse

from .._core_types import Integers, Mask
from .._extras import comes_from
from .._inputs.columns import Categories, Column, Numbers, Order, Times, as_categories, as_index
from .._inputs.levels import with_levels
from .._inputs.native_columns import read_column
from . import formulaic_adapter, limits
from .formulaic_adapter import Marks


class Value(NamedTuple):
    #: One, unless it is numeric.
    columns: list[Column]
    marks: Marks = Marks()
    #: Whether its levels were listed, and so are not doubted; and whether unseen ones may come.
    has_listed_levels: bool = False
    is_open: bool = False

    @property
    def is_categorical(self) -> bool:
        return len(self.columns) == 1 and isinstance(self.columns[0], Categories)

    def missing(self) -> Mask | None:
        masks = [mask for column in self.columns if (mask := column.missing()) is not None]
        return np.logical_or.reduce(masks) if masks else None

    def take(self, rows: Integers) -> Value:
        return self._replace(columns=[column.take(rows) for column in self.columns])


def _categories_of(data: object) -> Categories:
    if isinstance(data, Value):
        [data] = data.columns
    data = formulaic_adapter.unwrap(data)[0]
    return as_categories(
        data if isinstance(data, Numbers | Categories | Times) else read_column(data)
    )


def categorical(
    data: object,
    contrasts: object = None,
    *,
    levels: Iterable[object] | None = None,
    spans_intercept: bool = True,
) -> Value:
    """C(), without dummies. A row whose level is not listed becomes missing."""
    column = _categories_of(data)
    if levels is not None:
        listed = as_index(list(levels))
        if not listed.is_unique:
            raise ValueError("its levels must be distinct")
        column = with_levels(column, listed.tolist(), Order.DECLARED)
    marks = Marks(True, spans_intercept, coder=formulaic_adapter.coder_of(contrasts))
    marks = marks._replace(has_dense_contrasts=formulaic_adapter.are_dense(contrasts))
    return Value([column], marks, has_listed_levels=levels is not None)


def hashed(
    data: object,
    levels: int,
    contrasts: object = None,
    *,
    hash_func: object = None,
    spans_intercept: bool = False,
) -> Value:
    """formulaic's, which also ignores `hash_func`, on each distinct value once."""
    limits.check_count(levels, limits.MAX_COLUMNS, "number of levels")
    column = _categories_of(data)
    buckets = np.empty(0, int)
    if column.levels:
        buckets = formulaic_adapter.hash_buckets(column.levels, levels)
    column = column.recoded(buckets, list(range(levels)), Order.DECLARED)
    return categorical(column, contrasts, spans_intercept=spans_intercept)._replace(is_open=True)


def cbind(successes: object, failures: object) -> dict[str, object]:
    """R's spelling of a binomial response."""
    return {"successes": successes, "failures": failures}


@cache
def builtin_transforms() -> Mapping[str, object]:
    return {**formulaic_adapter.transforms(), "C": categorical, "hashed": hashed, "cbind": cbind}


def _labelled_parts(result: Any, marks: Marks) -> dict[Any, Any] | None:
    """None if it is one column."""
    if scipy.sparse.issparse(result):
        result = result.toarray()
    if isinstance(result, dict) or (comes_from(result, "pandas") and np.ndim(result) == 2):
        return {key: part for key, part in result.items() if not str(key).startswith("__")}
    if isinstance(result, np.ndarray) and result.ndim == 2:
        return dict(zip(marks.labels or range(result.shape[1]), result.T, strict=True))
    return None


def _column_of(part: Any, n_rows: int) -> Column:
    if isinstance(part, list):
        part = np.fromiter(part, object, len(part))
    shape = (
        part.shape if hasattr(part, "shape") else (len(part),) if hasattr(part, "__len__") else ()
    )
    if isinstance(part, str) or not shape:
        if not np.isscalar(part) and not isinstance(part, np.ndarray):
            raise ValueError(f"it gives a {type(part).__name__}, and not a value for each row")
        part = np.full(n_rows, part)
    elif len(shape) > 1:
        raise ValueError(f"it gives an array of shape {shape}")
    return read_column(part)


def as_value(result: object, n_rows: int) -> Value:
    if isinstance(result, Value):
        return result
    result, marks = formulaic_adapter.unwrap(result)
    if (parts := _labelled_parts(result, marks)) is None:
        column = _column_of(result, n_rows)
        return Value(
            [as_categories(column) if marks.is_categorical else column], marks._replace(labels=None)
        )
    columns = [_column_of(formulaic_adapter.unwrap(part)[0], n_rows) for part in parts.values()]
    if not columns or not all(isinstance(column, Numbers) for column in columns):
        raise ValueError("it gives several columns or none, so they must all be numeric")
    return Value(columns, marks._replace(labels=tuple(parts)))
