"""An absorbed factor's levels: all that turns labels into its codes, in a fit and afterwards."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TypedDict

import numpy as np

from .. import _core
from .._core_types import Array, Integers
from .arrays import encode_labels
from .fields import Field, Fields
from .groupings import FOLDS, Grouping
from .level_codes import (
    LevelCodes,
    LevelFinder,
    as_objects,
    cluster_labels,
    combined_keys,
    level_codes,
)


class FactorLevels(TypedDict):
    """Plain data, which a fit stores."""

    #: For each of its parts: the column, or None if it came as an array; and its levels.
    columns: list[str | None]
    parts: list[Array]
    #: Of an interaction: each code's `combined_keys`, increasing.
    keys: Integers | None


def factor_levels(
    factor: Grouping, given: Fields, labels: Mapping[Field, Array], keys: Integers | None
) -> FactorLevels:
    """`given` has the fields as the caller gave them."""
    columns = [name if isinstance(name := given[key], str) else None for key in factor.fields]
    return FactorLevels(columns=columns, parts=[labels[key] for key in factor.fields], keys=keys)


def encode_factor(factor: Grouping, given: Fields, vectors: Fields) -> tuple[FactorLevels, Array]:
    """Of rows in memory: its levels, and each row's code."""
    parts = {key: level_codes(vectors[key], key) for key in factor.fields}
    labels = {key: part.levels for key, part in parts.items()}
    if len(parts) == 1:
        return factor_levels(factor, given, labels, None), parts[factor.fields[0]].codes
    keys, codes = level_codes(combined_keys(list(parts.values()), factor.name), factor.name)
    return factor_levels(factor, given, labels, keys), codes


def _fold_numbers(labels: object) -> Array:
    levels, codes = level_codes(labels, FOLDS.name)
    if len(levels) > _core.MAX_FOLDS:  # Most may have no rows.
        levels, codes = encode_labels(codes, FOLDS.name)
    check_fold_count(len(levels))
    return codes


def check_fold_count(count: int) -> None:
    if count > _core.MAX_FOLDS:
        raise ValueError(
            f"folds has {count} labels, and the limit is {_core.MAX_FOLDS}. To hold groups out "
            "together, give several the same label"
        )


def encode_clustering(clustering: Grouping, vectors: Fields) -> Array:
    if clustering == FOLDS:
        return _fold_numbers(vectors[FOLDS.name])
    if len(clustering.fields) == 1:
        return cluster_labels(vectors[clustering.fields[0]], clustering.fields[0])
    return combined_keys([level_codes(vectors[k], k) for k in clustering.fields], clustering.name)


def doubts_about_levels(
    factors: Sequence[Grouping], levels: Sequence[FactorLevels]
) -> Iterator[str]:
    """A reader that guesses types a part at a time leaves 7 and "7" in one column."""
    for factor, each in zip(factors, levels, strict=True):
        for part in each["parts"]:
            is_mixed = part.dtype == object and len(set(map(type, part))) > 1
            if is_mixed and len(set(map(str, part))) < len(part):
                yield (
                    f"{factor.name!r} has levels that look the same but differ in type, and each "
                    "gets its own effect. Give them one type, as with astype(str)"
                )


def labels_by_code(factor: FactorLevels, codes: Integers) -> Array:
    """Those of an interaction are tuples."""
    if factor["keys"] is None:
        return factor["parts"][0][codes]
    places = np.unravel_index(factor["keys"][codes], tuple(map(len, factor["parts"])))
    columns = (as_objects(part[k]) for part, k in zip(factor["parts"], places, strict=True))
    return np.fromiter(zip(*columns, strict=True), object, len(codes))


class FactorFinder:
    """Gives new rows the codes of a fit."""

    def __init__(self, factor: FactorLevels, name: str) -> None:
        self._name = name
        self._parts = list(map(LevelFinder, factor["parts"]))
        self._keys = None if factor["keys"] is None else LevelFinder(factor["keys"])

    def codes_of(self, vectors: Sequence[object]) -> Integers:
        """From a vector for each part. -1 for an unknown level."""
        parts = [
            LevelCodes(finder.levels, finder.codes_of(vector, self._name))
            for finder, vector in zip(self._parts, vectors, strict=True)
        ]
        if self._keys is None:
            return parts[0].codes
        is_known = np.logical_and.reduce([part.codes >= 0 for part in parts])
        return np.where(is_known, self._keys.places_of(combined_keys(parts, self._name)), -1)
