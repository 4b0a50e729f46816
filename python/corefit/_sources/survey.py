"""The passes that fix labels, levels and transforms for all chunks of a source.

One is enough, unless one of those needs another first, as in ``C(center(x) > 0)``.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import partial, reduce
from typing import NamedTuple, TypeVar

import numpy as np

from .._core_types import Array, Integers
from .._extras import comes_from
from .._formula.computed import fitted_levels
from .._formula.formula import Formula, columns_of, errors_in_formula
from .._formula.learning import Seen
from .._formula.row_fields import response_fields
from .._formula.row_wise import after_trials, reason_not_to_stream
from .._formula.scope import NotLearnt, TransformCall
from .._formula.transform_rows import TransformRows
from .._formula.values import Value, as_value
from .._inputs.arrays import encode_labels
from .._inputs.columns import as_index
from .._inputs.fields import Field, Fields, Labels, as_vector_of_labels, missing_in
from .._inputs.files import errors_in
from .._inputs.levels import SeenLevels
from .._inputs.native_columns import read_column
from .reader import ChunkReader
from .source import Source

Key = TypeVar("Key")
T = TypeVar("T")

#: Each possible combination takes memory in every chunk's sums, whether or not it has rows.
_FEW_COMBINATIONS = 1 << 16


class _SeenLabels(NamedTuple):
    """Of a field."""

    name: Field
    distinct: Array
    #: Only where they are not simply sorted.
    order: SeenLevels | None

    @classmethod
    def of(cls, values: object, key: Field, drop: bool) -> _SeenLabels:
        vector, order = as_vector_of_labels(values, key), None
        vector = vector[~missing_in(vector)] if drop else vector
        dtype = vector.dtype if comes_from(vector, "pandas") else None
        categories = getattr(dtype, "categories", None)
        if categories is not None and (
            getattr(dtype, "ordered", False) or not categories.is_monotonic_increasing
        ):
            order = SeenLevels.of(read_column(vector))  # type: ignore[arg-type]
        return cls(key, encode_labels(vector, key)[0], order)

    def merge(self, later: _SeenLabels) -> _SeenLabels:
        parts = [part for part in (self.distinct, later.distinct) if len(part)] or [self.distinct]
        orders = [order for order in (self.order, later.order) if order is not None]
        order = reduce(SeenLevels.merge, orders) if orders else None
        if {part.dtype.name for part in parts} == {"int64", "uint64"}:
            parts = [part.astype(object) for part in parts]  # NumPy would make them floats.
        try:
            return _SeenLabels(self.name, np.unique(np.concatenate(parts)), order)
        except TypeError as error:
            raise TypeError(
                f"the labels in {self.name} must be of one type that sorts, in all chunks: {error}"
            ) from None

    def in_order(self, key: Field) -> Array:
        if self.order is None:
            return self.distinct
        places = {
            label: place for place, label in enumerate(as_index(list(self.distinct)).tolist())
        }
        levels = self.order._replace(with_rows=frozenset(places)).levels(key)
        return self.distinct[[places[level] for level in levels if level in places]]


class _SeenIn(NamedTuple):
    seen: Seen
    chunk_name: str
    expression: str

    def merge(self, later: _SeenIn) -> _SeenIn:
        first, second = self.seen.levels, later.seen.levels
        if (first is None) != (second is None):
            has, lacks = (self, later) if first is None else (later, self)
            raise ValueError(
                f"the schema changes: column {self.expression!r} is numeric in {has.chunk_name}, "
                f"but not in {lacks.chunk_name}"
            )
        return self._replace(seen=self.seen.merge(later.seen))


class _Survey(NamedTuple):
    """Of one chunk, or of several."""

    n_rows: int
    labels: dict[Field, _SeenLabels]
    #: By the factor's number.
    factors: dict[int, _SeenIn]
    #: What the other factors need first.
    transforms: dict[str, TransformRows]
    categories: dict[str, SeenLevels]

    def merge(self, later: _Survey) -> _Survey:
        return _Survey(
            self.n_rows + later.n_rows,
            _joined(self.labels, later.labels, _SeenLabels.merge),
            _joined(self.factors, later.factors, _SeenIn.merge),
            _joined(self.transforms, later.transforms, TransformRows.merge),
            _joined(self.categories, later.categories, SeenLevels.merge),
        )


def _joined(first: dict[Key, T], later: dict[Key, T], merge: Callable[[T, T], T]) -> dict[Key, T]:
    return first | {k: merge(first[k], each) if k in first else each for k, each in later.items()}


def _merge(parts: list[_Survey | None]) -> _Survey | None:
    found = [part for part in parts if part is not None]
    return reduce(_Survey.merge, found) if found else None


def _labels_of(reader: ChunkReader, fields: Fields) -> dict[Field, _SeenLabels]:
    given = (key for key in reader.label_fields if fields.get(key) is not None)
    return {key: _SeenLabels.of(fields[key], key, reader.drop) for key in given}


def _survey_chunk(
    reader: ChunkReader, wanted: frozenset[int], number: int, name: str, raw: object
) -> _Survey | None:
    with errors_in(name):
        if (formula := reader.formula) is None:
            return _Survey(0, _labels_of(reader, reader.open_matrix(raw).fields), {}, {}, {})
        table, fields = reader.open_table(raw)
        # A bare column that has come anyway is checked too.
        numbers = [
            k
            for k, factor in enumerate(formula.factors)
            if k in wanted or (factor["code"] is None and factor["expression"] in table)
        ]
        needed = {k: v for k, v in fields.items() if reader.drop or k in reader.label_fields}
        rows = reader.evaluate(table, needed, numbers)
        if not len(rows.table):
            return None
        fields, last = rows.fields, rows.values[-1] if numbers else None
        if formula.response and len(formula.factors) - 1 in numbers and isinstance(last, Value):
            fields = {**fields, **response_fields(last)}
        if any(formula.factors[k]["usage"]["reach"] != "own" for k in numbers):
            tried = after_trials(formula, rows.table, reader.scope, ["likely own", "unknown"])
            if reason := reason_not_to_stream(tried, reader.scope):
                raise ValueError(reason)
        found = _Survey(len(rows.table), _labels_of(reader, fields), {}, {}, {})
        for k, value in zip(numbers, rows.values, strict=True):
            factor = formula.factors[k]
            if not isinstance(value, NotLearnt):
                if k < len(formula.predictors):
                    found.factors[k] = _SeenIn(Seen.of(factor, value), name, factor["expression"])
            elif not isinstance(value.needed, TransformCall):
                found.categories[value.needed[0]] = SeenLevels.of(value.needed[1])
            elif (inputs := TransformRows.of(value.needed, reader.scope, number)) is not None:
                found.transforms[value.needed.text] = inputs
        return found


class Surveyed(NamedTuple):
    n_rows: int
    labels: Labels
    #: By the factor's number.
    seen: Mapping[int, Seen]

    def in_order(self) -> list[Seen]:
        return [self.seen[number] for number in range(len(self.seen))]


def _wanted_factors(reader: ChunkReader, formula: Formula, known: Mapping[int, Seen]) -> list[int]:
    """Those of which the rows have something to show."""
    wanted = [number for number in range(len(formula.predictors)) if number not in known]
    for number in range(len(formula.predictors), len(formula.factors)):
        factor = formula.factors[number]
        has_labels = factor is formula.response and "y" in reader.label_fields
        wanted += [number] * (has_labels or factor["usage"]["reach"] != "own")
    return wanted


def _learn_transforms(reader: ChunkReader, formula: Formula, found: _Survey) -> dict[int, Seen]:
    """Returns what their results show of the factors that are no more than one such call."""
    with errors_in_formula(formula.text):
        results = {text: rows.learn(reader.scope) for text, rows in found.transforms.items()}
    factors = enumerate(formula.predictors)
    values = {k: as_value(results[f["code"]], 0) for k, f in factors if f["code"] in results}
    return {k: Seen.of(formula.factors[k], v) for k, v in values.items() if not v.is_categorical}


def survey(source: Source, reader: ChunkReader, known: Mapping[int, Seen]) -> Surveyed:
    """Adds to the reader's scope. `known` has the factors that the columns' types have settled."""
    formula = reader.formula
    wanted = [] if formula is None else _wanted_factors(reader, formula, known)
    if not wanted and not reader.label_fields:
        return Surveyed(0, {}, known)
    columns = None
    if formula is not None:
        wanted = list(range(len(formula.factors))) if reader.drop else wanted
        named = [
            name for key, name in reader.named.items() if reader.drop or key in reader.label_fields
        ]
        columns = reader.columns_for([*columns_of([formula.factors[k] for k in wanted]), *named])
    while True:
        found = source.reduce(columns, partial(_survey_chunk, reader, frozenset(wanted)), _merge)
        if found is None:
            raise ValueError("the source has no rows")
        seen = {**known, **{number: each.seen for number, each in found.factors.items()}}
        if formula is not None:
            seen |= _learn_transforms(reader, formula, found)
            for name, levels in found.categories.items():
                reader.scope.categories[name] = fitted_levels(levels, name)
            if found.categories or (found.transforms and len(seen) < len(formula.predictors)):
                continue
            if len(seen) < len(formula.predictors):
                raise ValueError("every row has a missing value")
        return Surveyed(
            found.n_rows, {key: each.in_order(key) for key, each in found.labels.items()}, seen
        )


def _keys_in_chunk(
    reader: ChunkReader, places: list[int], _number: int, name: str, raw: object
) -> list[Integers] | None:
    chunk = reader.read(name, raw)
    return None if chunk is None else [np.unique(chunk["absorb"][k]) for k in places]


def _merge_keys(parts: list[list[Integers] | None]) -> list[Integers] | None:
    found = zip(*filter(None, parts), strict=True)
    return [np.unique(np.concatenate(keys)) for keys in found] or None


def survey_combinations(source: Source, reader: ChunkReader) -> dict[str, Integers]:
    """Of the absorbed interactions. It takes a pass if one could have many."""
    factors = reader.groupings.absorb
    sizes = {
        place: math.prod(len(reader.labels[key]) for key in factor.fields)
        for place, factor in enumerate(factors)
        if len(factor.fields) > 1
    }
    keys = {place: np.arange(size) for place, size in sizes.items() if size <= _FEW_COMBINATIONS}
    if large := [place for place in sizes if place not in keys]:
        found = source.reduce(reader.columns, partial(_keys_in_chunk, reader, large), _merge_keys)
        keys.update(zip(large, found or [], strict=False))
    return {factors[place].name: each for place, each in keys.items()}
