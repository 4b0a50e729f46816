"""Labels as the integers that the extension takes, for millions of levels, and back."""

from __future__ import annotations

import importlib.util
import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._core_types import Array, Integers
from .._extras import require
from .arrays import as_column, as_numbers, check_if_category, encode_labels, is_pandas_vector
from .columns import column_of_array, look_up, number_words
from .levels import LevelPlaces, as_field

#: Integers serve as their own codes if they span no more than this, and half of the rows.
_FREE_SPAN = 4096


class LevelCodes(NamedTuple):
    #: By code: sorted, or in their declared order. Some may have no rows.
    levels: Array
    codes: Array


def _of_numbers(values: Array) -> LevelCodes:
    if values.dtype.kind in "iu":
        most = _FREE_SPAN + len(values) // 2
        # As unsigned, a negative value is a large one. That spares a pass for the least.
        greatest = int(values.view(f"u{values.itemsize}").max())
        if greatest <= min(most, np.iinfo(values.dtype).max):
            return LevelCodes(np.arange(greatest + 1).astype(values.dtype), values)
        least, greatest = int(values.min()), int(values.max())
        if greatest - least <= min(most, np.iinfo(values.dtype).max):
            first = values.dtype.type(least)
            return LevelCodes(
                first + np.arange(greatest - least + 1).astype(values.dtype), values - first
            )
    elif values.dtype.kind == "f":
        values = values + 0.0  # Minus zero has other bits.
    codes, first_rows = number_words(values)
    levels, places = np.unique(values[first_rows], return_inverse=True)
    return LevelCodes(levels, look_up(places.astype(np.int32), codes))


def level_codes(values: object, name: str) -> LevelCodes:
    """As `encode_labels`, but with no copy of codes that are there already."""
    kind = getattr(values, "dtype", None)
    if isinstance(kind, np.dtype) and len(column := as_column(values, name)):
        if kind.kind == "O" and importlib.util.find_spec("pandas"):
            values = as_field(column_of_array(column))
        elif kind.kind in "biu" or (kind.kind == "f" and not np.isnan(column.min())):
            return _of_numbers(as_numbers(column, name))
    if is_pandas_vector(values) and hasattr(values, "cat") and not values.hasnans:
        check_if_category(values, name)
        return LevelCodes(np.asarray(values.cat.categories), as_numbers(values.array.codes, name))
    return LevelCodes(*encode_labels(values, name))


def cluster_labels(values: object, name: str) -> Array:
    """Any integers serve as they are."""
    kind = getattr(values, "dtype", None)
    if isinstance(kind, np.dtype) and kind.kind in "biu":
        return as_numbers(values, name)
    return level_codes(values, name).codes


def combined_keys(parts: Sequence[LevelCodes], name: str) -> Integers:
    """A number for each row's combination of levels. They sort by the first part first."""
    if math.prod(len(part.levels) for part in parts) > np.iinfo(np.int64).max:
        raise ValueError(f"{name} has too many possible combinations. Make it one column first")
    keys = parts[0].codes.astype(np.int64)
    for part in parts[1:]:
        keys *= len(part.levels)
        keys += part.codes.astype(np.int64, copy=False)
    return keys


def as_objects(levels: Array) -> list[object]:
    """NumPy would give some times as integers."""
    is_time = levels.dtype.kind in "Mm"
    objects: list[object] = (
        require("pandas", "tables").Index(levels) if is_time else levels
    ).tolist()
    return objects


class LevelFinder:
    """Finds labels among known levels, by value."""

    def __init__(self, levels: Array) -> None:
        self.levels = levels

    @cached_property
    def _order(self) -> Integers:
        return np.argsort(self.levels, kind="stable")

    @cached_property
    def _places(self) -> LevelPlaces:
        return LevelPlaces(as_objects(self.levels))

    def places_of(self, labels: Array) -> Integers:
        """-1 for an unknown one."""
        known = self.levels
        if known.dtype.kind != labels.dtype.kind or known.dtype.kind not in "iufMm":
            return self._places.of(as_objects(labels))
        nearest = np.minimum(np.searchsorted(known, labels, sorter=self._order), len(known) - 1)
        places = self._order[nearest]
        return np.where(known[places] == labels, places, -1)

    def codes_of(self, values: object, name: str) -> Integers:
        """For each row; -1 where its label is unknown."""
        labels, codes = level_codes(values, name)
        return look_up(
            self.places_of(labels), codes.view(np.uint8) if codes.dtype == bool else codes
        )
