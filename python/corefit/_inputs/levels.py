"""The order of a column's levels, over one table or over many chunks."""

from __future__ import annotations

import datetime
import heapq
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import compress, count, pairwise, repeat
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .._core_types import Array, Integers
from .._extras import require
from .columns import Categories, Column, Numbers, Order, as_index, is_number

if TYPE_CHECKING:
    import pandas


#: Larger integers would merge as floats.
_MAX_EXACT_FLOAT = 2**53


def _sorted(levels: Iterable[Any]) -> list[object]:
    """Where types are mixed, numbers come first, as in pandas."""
    levels = list(levels)
    try:
        return sorted(levels)
    except TypeError:
        return sorted(levels, key=lambda v: (0, v, "") if is_number(v) else (1, 0, str(v)))


def _merged(orders: Iterable[Sequence[object]]) -> list[object] | None:
    """An order that agrees with all of these, and is sorted where they leave a choice; or None."""
    levels = _sorted({level for order in orders for level in order})
    rank = {level: place for place, level in enumerate(levels)}
    followers, waiting = defaultdict(list), [0] * len(levels)
    for earlier, later in {pair for order in orders for pair in pairwise(order)}:
        followers[rank[earlier]].append(rank[later])
        waiting[rank[later]] += 1
    ready, result = [place for place, n_earlier in enumerate(waiting) if not n_earlier], []
    while ready:
        place = heapq.heappop(ready)
        result.append(levels[place])
        for later_place in followers[place]:
            waiting[later_place] -= 1
            if not waiting[later_place]:
                heapq.heappush(ready, later_place)
    return result if len(result) == len(levels) else None


class SeenLevels(NamedTuple):
    """What some rows have shown of a column's levels."""

    with_rows: frozenset[object]
    #: Each order that a chunk declared.
    declared: frozenset[tuple[object, ...]]
    order: Order
    #: Whether some are floats. A chunk that had no missing value may have integers for them.
    has_floats: bool

    @classmethod
    def of(cls, column: Categories) -> SeenLevels:
        declared = [tuple(column.levels)] if column.order > Order.ACCIDENTAL else []
        with_rows = frozenset(compress(column.levels, column.has_rows()))
        has_floats = all(isinstance(level, float) for level in column.levels)
        return cls(with_rows, frozenset(declared), column.order, has_floats and bool(with_rows))

    def merge(self, other: SeenLevels) -> SeenLevels:
        return SeenLevels(
            self.with_rows | other.with_rows,
            self.declared | other.declared,
            max(self.order, other.order),
            self.has_floats or other.has_floats,
        )

    def levels(self, name: str) -> list[object]:
        """In order. Those without rows are among them if every chunk declared them alike."""
        alike = len(self.declared) == 1
        found = list(next(iter(self.declared))) if alike else _merged(self.declared)
        if found is None or not self.with_rows <= set(found):
            if self.order == Order.RANKED:
                raise ValueError(f"the parts of the data disagree on the order of {name}'s levels")
            found = _sorted(self.with_rows)
        elif self.order < (Order.DECLARED if alike else Order.RANKED):
            found = [level for level in found if level in self.with_rows]
        return [float(v) if self.has_floats and type(v) is int else v for v in found]


def _keys(levels: Sequence[Any]) -> Sequence[object]:
    """One library has a date where another has its midnight."""
    if datetime.date not in set(map(type, levels)):
        return levels
    midnight = datetime.datetime.fromordinal
    return [midnight(v.toordinal()) if type(v) is datetime.date else v for v in levels]


class LevelPlaces:
    """Finds levels by value, so that 1, 1.0 and True are one level, and "1" another."""

    def __init__(self, levels: Sequence[object]) -> None:
        self._places = dict(zip(_keys(levels), count()))

    def of(self, levels: Sequence[object]) -> Integers:
        """-1 for an unknown one."""
        return np.fromiter(map(self._places.get, _keys(levels), repeat(-1)), np.int64, len(levels))


def with_levels(column: Categories, levels: list[object], order: Order) -> Categories:
    """A row of any other level becomes missing."""
    return column.recoded(LevelPlaces(levels).of(column.levels), levels, order)


def as_categorical(column: Categories) -> pandas.Categorical:
    pandas = require("pandas", "tables")
    dtype = pandas.CategoricalDtype(as_index(column.levels), column.order == Order.RANKED)
    return pandas.Categorical.from_codes(column.codes, dtype=dtype)


def as_field(column: Column) -> Array | pandas.Series:
    """In a form that keeps the order of labels, all digits of integers, and the zone of times."""
    if isinstance(column, Numbers):
        values, absent = column
        if (
            absent is None
            or values.dtype.kind not in "iu"
            or max(int(values.max()), -int(values.min())) <= _MAX_EXACT_FLOAT
        ):
            return column.plain()
        pandas = require("pandas", "tables")
        return pandas.Series(pandas.arrays.IntegerArray(values, absent))
    if not isinstance(column, Categories):
        return column.series
    pandas = require("pandas", "tables")
    if column.order != Order.ACCIDENTAL:
        return pandas.Series(as_categorical(column), copy=False)
    if set(map(type, column.levels)) != {str}:
        return pandas.Series(
            as_categorical(with_levels(column, _sorted(column.levels), column.order))
        )
    # Text may have millions of levels, which pandas would convert to Arrow and back.
    texts = np.array(column.levels, dtype=object)
    order = np.array(sorted(range(len(texts)), key=column.levels.__getitem__))  # type: ignore[arg-type]
    places = np.empty_like(order)
    places[order] = np.arange(len(order))
    codes = column.recoded(places, column.levels, column.order).codes
    return pandas.Series(
        pandas.Categorical.from_codes(codes, pandas.Index(texts[order], dtype=object))
    )
