"""One column of a table, in one form for every library."""

from __future__ import annotations

import decimal
import numbers
from collections.abc import Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

import numpy as np

from .. import _core
from .._core_types import Array, Integers, Mask
from .._extras import require
from .arrays import as_numbers

if TYPE_CHECKING:
    import pandas

#: NumPy widens the indices of a lookup to 64 bits, so long ones go this many at a time.
_SLICE = 1 << 14
#: Past this many addresses, equal objects are evidently not shared.
_MAX_ADDRESSES = 1 << 16
#: Past this many labels, pandas is quicker than a set at finding those that repeat.
_MAX_LISTED = 1000
MAX_LEVELS = 2**31 - 2**12


class Numbers(NamedTuple):
    """Booleans, integers or floats, in their own type."""

    values: Array
    #: Where a value stands in for a missing one. Floats have NaN there, and may lack this.
    absent: Mask | None = None

    def plain(self) -> Array:
        """Floats with NaN, if any are absent."""
        return self.values if self.absent is None else np.where(self.absent, np.nan, self.values)

    def missing(self) -> Mask | None:
        if self.values.dtype.kind != "f" or not self.values.size:
            return self.absent
        return np.isnan(self.values) if np.isnan(self.values.min()) else None

    def take(self, rows: Integers) -> Numbers:
        absent = None if self.absent is None else self.absent[rows]
        return Numbers(self.values[rows], absent if absent is not None and absent.any() else None)


class Order(IntEnum):
    """What the order of a column's levels means."""

    #: Nothing. They will be sorted.
    ACCIDENTAL = 0
    #: A stored table remembers it from a pandas category. Levels with no rows do not count.
    REMEMBERED = 1
    DECLARED = 2
    #: It is declared, and levels compare by it.
    RANKED = 3


class Categories(NamedTuple):
    """Text, or any other labels."""

    #: Each row's place among the levels, or -1 if it is missing.
    codes: Array
    #: Distinct. Some may have no rows.
    levels: list[object]
    order: Order = Order.ACCIDENTAL

    def missing(self) -> Mask | None:
        signed = self.codes.dtype.kind == "i" and self.codes.size
        return self.codes < 0 if signed and self.codes.min() < 0 else None

    def take(self, rows: Integers) -> Categories:
        return self._replace(codes=self.codes[rows])

    def has_rows(self) -> Mask:
        """For each level."""
        return _core.levels_present(np.ascontiguousarray(self.codes), len(self.levels)).view(bool)

    def recoded(
        self, places: Sequence[int] | Array, levels: list[object], order: Order
    ) -> Categories:
        """`places` has each level's new code."""
        table = np.append(np.asarray(places, dtype=np.int64), -1)
        codes = look_up(table.astype(np.min_scalar_type(-len(levels) - 1)), self.codes)
        return Categories(codes, levels, order)


class Times(NamedTuple):
    """Instants, durations or periods."""

    series: pandas.Series

    def missing(self) -> Mask | None:
        return self.series.isna().to_numpy() if self.series.hasnans else None

    def take(self, rows: Integers) -> Times:
        return Times(self.series.iloc[rows])


Column: TypeAlias = Numbers | Categories | Times


def look_up(table: Array, codes: Array) -> Array:
    """``table[codes]``, with no other array as long as the codes."""
    result = np.empty(len(codes), dtype=table.dtype)
    for first in range(0, len(codes), _SLICE):
        rows = slice(first, first + _SLICE)
        # NumPy 1 takes no uint64.
        np.take(table, codes[rows].astype(np.intp, copy=False), out=result[rows], mode="wrap")
    return result


def look_up_or_view(table: Array, codes: Array) -> Array:
    """As `look_up`, for codes that are not negative. The result may be a view of them."""
    is_own_flag = table.dtype == bool and codes.itemsize == 1 and table.tolist() == [False, True]
    return codes.view(bool) if is_own_flag else look_up(table, codes)


def as_index(levels: list[object]) -> pandas.Index:
    return require("pandas", "tables").Index(levels, tupleize_cols=False)


def _factorize(values: object) -> tuple[Array, list[object]]:
    codes, levels = require("pandas", "tables").factorize(values)
    return codes, levels.tolist()


def with_distinct_levels(codes: Array, labels: object, order: Order) -> Categories:
    """`labels` is an array or a series, in which some may repeat or be missing."""
    if (
        isinstance(labels, np.ndarray)
        and labels.dtype.kind in "biuO"
        and len(labels) <= _MAX_LISTED
    ):
        listed = labels.tolist()
        if set(map(type, listed)) <= {str, int} and len(set(listed)) == len(listed):
            return Categories(codes, listed, order)
    places, levels = _factorize(labels)
    found = Categories(codes, levels, order)
    return found if len(levels) == len(places) else found.recoded(places, levels, order)


def within_limit(encoded: tuple[Array, Integers] | None) -> tuple[Array, Integers]:
    if encoded is None:
        raise ValueError(f"it has more than {MAX_LEVELS} levels")
    return encoded


def number_words(values: Array) -> tuple[Array, Integers]:
    """Codes by the values' bits, and the first row of each."""
    return within_limit(_core.encode_words(np.ascontiguousarray(values), MAX_LEVELS))


def _encode_objects(objects: Array) -> Categories:
    """By their addresses first, which is far quicker than by value."""
    if (encoded := _core.encode_words(np.ascontiguousarray(objects), _MAX_ADDRESSES)) is None:
        return Categories(*_factorize(objects))
    codes, first_rows = encoded
    return with_distinct_levels(codes, objects[first_rows], Order.ACCIDENTAL)


def as_categories(column: Column) -> Categories:
    if isinstance(column, Categories):
        return column
    if isinstance(column, Times):
        return Categories(*_factorize(column.series))
    codes, first_rows = number_words(column.values)
    found = with_distinct_levels(codes, column.values[first_rows], Order.ACCIDENTAL)
    if column.absent is None:
        return found
    return found._replace(codes=np.where(column.absent, np.int64(-1), found.codes))


def is_number(value: object) -> bool:
    return isinstance(value, numbers.Real | decimal.Decimal | np.bool_)


def _numbers_among(objects: Array) -> Numbers | None:
    """None unless all that are there are numbers, as they come from SQL or from ``fillna(0)``."""
    if any(isinstance(value, str) for value in objects[:100]):
        return None
    pandas = require("pandas", "tables")
    absent = pandas.isna(objects)
    present = objects[~absent]
    kind = pandas.api.types.infer_dtype(present)
    if kind in ("boolean", "integer"):
        values = np.array(np.where(absent, present[0], objects).tolist())
        if values.dtype != object:
            return Numbers(values, absent if absent.any() else None)
    if present.size and all(map(is_number, present)):
        return Numbers(np.where(absent, np.nan, objects).astype(np.float64))
    return None


def column_of_array(values: Array) -> Column:
    kind = values.dtype.kind
    if kind in "Mm":
        return Times(require("pandas", "tables").Series(values))
    if kind in "OUST":
        objects = values.astype(object, copy=False)
        return (kind == "O" and _numbers_among(objects)) or _encode_objects(objects)
    return Numbers(as_numbers(values, "it"))


def numbers_of(column: Column, name: str) -> Array:
    """As the extension takes them, where a fit had numbers. A missing value becomes NaN."""
    if isinstance(column, Numbers):
        return as_numbers(column.plain(), name)
    if isinstance(column, Times) or not all(map(is_number, column.levels)):
        raise TypeError(f"{name} must hold numbers here, as it did before")
    return look_up(np.array([*column.levels, np.nan], dtype=np.float64), column.codes)
