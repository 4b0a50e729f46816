"""Turns each raw chunk of a source into a chunk for the extension, the same way for all."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from .._core_types import Array, Chunk, Integers
from .._formula.encoder import Encoder
from .._formula.evaluation import Evaluated, evaluate
from .._formula.formula import Formula, columns_of
from .._formula.in_memory import fields_of_formula
from .._formula.scope import Scope
from .._formula.values import Value
from .._inputs.arrays import given_shape
from .._inputs.fields import (
    NUMBER_FIELDS,
    PANEL_KEYS,
    Field,
    Fields,
    Labels,
    as_keywords,
    check_alignment,
)
from .._inputs.files import errors_in
from .._inputs.groupings import Grouping, Groupings
from .._inputs.level_codes import LevelCodes, LevelFinder, combined_keys
from .._inputs.responses import ResponseKind, as_events, event_values, number_fields
from .._inputs.rows import Rows, check_rows, read_matrix
from .._inputs.tables import Table, as_table, is_table
from .._inputs.views import shape_of


def unpack_chunk(raw: object, keys: Sequence[Field]) -> tuple[object, Fields]:
    if isinstance(raw, dict):
        if "X" not in raw or set(raw) - {"X", *keys}:
            raise ValueError(
                f"a chunk's keys must be X and any of y, sample_weight, offset, exposure, entity "
                f"and time, not {list(raw)}"
            )
        return raw["X"], {name: raw[name] for name in keys if name in raw}
    if not isinstance(raw, tuple):
        return raw, {}
    if not 1 <= len(raw) <= 1 + len(NUMBER_FIELDS):
        raise ValueError(
            f"a chunk must be (X, y, sample_weight, offset) or the start of that, "
            f"but has {len(raw)} parts"
        )
    return raw[0], dict(zip(NUMBER_FIELDS, raw[1:], strict=False))


@dataclass(frozen=True)
class ChunkReader:
    """All that was fixed for the whole source. It pickles, so workers get a copy."""

    #: The column of each field that names one.
    named: dict[Field, str]
    drop: bool
    #: The fields whose values are labels.
    label_fields: tuple[Field, ...]
    groupings: Groupings
    response_kind: ResponseKind
    formula: Formula | None = None
    scope: Scope = field(default_factory=lambda: Scope({}))
    #: None until the formula has its plan.
    encoder: Encoder | None = None
    #: It is read where a formula uses none, so that the rows can be counted.
    any_column: str = ""
    feature_names: list[str] | None = None
    labels: Labels = field(default_factory=dict)
    #: The number that stands for each of the distinct times.
    time_positions: Integers | None = None
    #: By the name of each absorbed interaction, the `combined_keys` of its codes.
    combinations: Mapping[str, Integers] = field(default_factory=dict)

    @cached_property
    def _finders(self) -> dict[Field, LevelFinder]:
        return {key: LevelFinder(levels) for key, levels in self.labels.items()}

    def unpack(self, raw: object) -> tuple[object, Fields]:
        """X and the fields. A tuple holds only the numbers."""
        keys = [*NUMBER_FIELDS, "exposure", "failures", *PANEL_KEYS, *self.groupings.fields]
        X, fields = unpack_chunk(raw, keys)
        return X, as_events(fields) if self.response_kind == "events" else fields

    def columns_for(self, names: Sequence[str]) -> list[str]:
        return list(dict.fromkeys(names)) or [self.any_column]

    @property
    def columns(self) -> list[str] | None:
        if self.formula is None:
            return None
        return self.columns_for([*columns_of(self.formula.factors), *self.named.values()])

    def open_matrix(self, raw: object) -> Rows:
        """For a source with no formula."""
        X, fields = self.unpack(raw)
        return read_matrix(X, {**fields, **self.named})

    def open_table(self, raw: object) -> tuple[Table, Fields]:
        """For a source with a formula. A table that serves as X may come with its fields."""
        serves_as_x = self.formula and self.formula.text is None
        X, fields = self.unpack(raw) if serves_as_x else (raw, {})
        table = as_table(X)
        check_alignment(fields, table.index)
        return table, {**fields, **self.named}

    def evaluate(self, table: Table, fields: Fields, numbers: Sequence[int]) -> Evaluated:
        """Of these factors."""
        formula = self.formula
        assert formula is not None
        factors = [formula.factors[number] for number in numbers]
        return evaluate(
            factors, table, self.scope, fields, text=formula.text, drop=self.drop, finds_nan=False
        )

    def count_given(self, raw: object) -> int:
        """The rows of a raw chunk, before any are dropped."""
        X = raw if self.formula and self.formula.text is not None else self.unpack(raw)[0]
        return len(as_table(X)) if is_table(X) else given_shape(X)[0]

    def read(self, name: str, raw: object) -> Chunk | None:
        with errors_in(name):
            rows = self._rows(raw)
            return None if rows is None or shape_of(rows.X)[0] == 0 else self.as_chunk(name, rows)

    def as_chunk(self, name: str, rows: Rows) -> Chunk:
        arrays = {
            key: self._codes(key, rows.fields[key])
            for key in self.label_fields
            if key in rows.fields
        }
        fields = {**rows.fields, **arrays}
        if "y" in arrays and self.response_kind == "events":
            fields["y"] = event_values(self.labels["y"])[arrays["y"]]
        return {
            **as_keywords({**arrays, **number_fields(fields, self.response_kind)}),
            "absorb": [self._factor_codes(each, arrays) for each in self.groupings.absorb],
            "groups": [self._keys(each, arrays) for each in self.groupings.groups],
            "X": rows.X,
            "name": name,
            "feature_names": self.feature_names,
            "n_threads": 1,
        }

    def factor_values(self, raw: object) -> tuple[list[Value], Fields, int] | None:
        """The predictors' values, the fields and the number of rows; or None if that is 0."""
        assert self.formula is not None
        found = self.evaluate(*self.open_table(raw), range(len(self.formula.factors)))
        if not len(found.table):
            return None
        fields = fields_of_formula(self.formula, found)
        return found.learnt[: len(self.formula.predictors)], fields, len(found.table)

    def _rows(self, raw: object) -> Rows | None:
        if self.encoder is not None:
            if (found := self.factor_values(raw)) is None:
                return None
            values, fields, n_rows = found
            return Rows(self.encoder.matrix(values, n_rows), fields)
        rows = self.open_matrix(raw)
        if rows.feature_names != self.feature_names and shape_of(rows.X)[0]:
            raise ValueError(
                f"the schema changes: its columns are {rows.feature_names}, "
                f"not {self.feature_names}"
            )
        return check_rows(rows, self.drop)

    def _codes(self, key: Field, values: object) -> Array:
        """By the labels of the whole source."""
        codes = _known(self._finders[key].codes_of(values, key), key)
        is_placed = key == "time" and self.time_positions is not None
        return self.time_positions[codes] if is_placed else codes  # type: ignore[index]

    def _keys(self, grouping: Grouping, codes: Mapping[Field, Array]) -> Integers:
        parts = [LevelCodes(self.labels[key], codes[key]) for key in grouping.fields]
        return combined_keys(parts, grouping.name)

    def _factor_codes(self, factor: Grouping, codes: Mapping[Field, Array]) -> Integers:
        """An interaction has its keys until its combinations are known."""
        keys, known = self._keys(factor, codes), self.combinations.get(factor.name)
        return keys if known is None else _known(LevelFinder(known).places_of(keys), factor.name)


def _known(codes: Integers, name: str) -> Integers:
    if (codes < 0).any():
        raise ValueError(f"the source changed between passes: {name} has a new value")
    return codes
