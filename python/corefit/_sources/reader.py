"""Turns each raw chunk of a source into a chunk for the extension, the same way for all."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .._core_types import Array, Chunk, Integers
from .._formula.formula import Formula
from .._formula.formulaic_adapter import Variables
from .._formula.plan import Plan, apply_plan
from .._formula.row_wise import require_row_wise
from .._inputs.arrays import as_vector, encode_labels, shape_of
from .._inputs.fields import NUMBER_FIELDS, Field, Fields, Labels, as_keywords
from .._inputs.rows import Rows, TableRows, check_rows, complete_rows, read_matrix
from .._inputs.tables import Table
from .source import errors_in

#: What a dict may hold beside X. A tuple holds only the numbers.
_CHUNK_FIELDS: tuple[Field, ...] = (*NUMBER_FIELDS, "entity", "time")


def _unpack(raw: object) -> tuple[object, Fields]:
    """X and the fields."""
    if isinstance(raw, dict):
        if "X" not in raw or set(raw) - {"X", *_CHUNK_FIELDS}:
            raise ValueError(
                f"a block's keys must be X and any of y, sample_weight, offset, entity and time, "
                f"not {list(raw)}"
            )
        return raw["X"], {name: raw[name] for name in _CHUNK_FIELDS if name in raw}
    if not isinstance(raw, tuple):
        return raw, {}
    if not 1 <= len(raw) <= 1 + len(NUMBER_FIELDS):
        raise ValueError(
            f"a block must be (X, y, sample_weight, offset) or the start of that, "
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
    formula: Formula | None = None
    variables: Variables = field(default_factory=dict)
    plan: Plan | None = None
    feature_names: list[str] | None = None
    labels: Labels = field(default_factory=dict)
    #: The number that stands for each of the distinct times.
    time_positions: Integers | None = None

    @property
    def columns(self) -> list[str] | None:
        if self.formula is None:
            return None
        return list(dict.fromkeys([*self.formula.columns, *self.named.values()]))

    def open_matrix(self, raw: object) -> Rows:
        """For a source with no formula."""
        X, fields = _unpack(raw)
        return read_matrix(X, {**fields, **self.named})

    def open_table(self, formula: Formula, raw: object) -> TableRows:
        """The complete rows, with the response as y."""
        table, fields, kept = complete_rows(
            Table(raw), formula.columns, self.named, self.drop, find_nan=False
        )
        require_row_wise(formula.left, formula.right, table, self.variables)
        y = formula.response(table, self.variables) if len(table) else np.empty(0)
        return TableRows(table, {**fields, "y": y}, kept)

    def read(self, name: str, raw: object) -> Chunk | None:
        with errors_in(name):
            if (rows := self._rows(raw)) is None:
                return None
            rows = check_rows(rows, self.drop)
            if shape_of(rows.X)[0] == 0:
                return None
            arrays = {
                key: self._codes(key, rows.fields[key])
                for key in self.label_fields
                if key in rows.fields
            }
            for key in NUMBER_FIELDS:
                if key in rows.fields:
                    arrays[key] = as_vector(arrays.get(key, rows.fields[key]), key)
            return {
                **as_keywords(arrays),
                "X": rows.X,
                "name": name,
                "feature_names": self.feature_names,
                "n_threads": 1,
            }

    def _rows(self, raw: object) -> Rows | None:
        if self.formula is not None and self.plan is not None:
            table, fields, _ = self.open_table(self.formula, raw)
            return (
                Rows(apply_plan(self.plan, table, self.variables), fields) if len(table) else None
            )
        rows = self.open_matrix(raw)
        if rows.feature_names != self.feature_names and len(rows.X):
            raise ValueError(
                f"the schema changes: its columns are {rows.feature_names}, "
                f"not {self.feature_names}"
            )
        return rows

    def _codes(self, key: Field, values: object) -> Array:
        """By the labels of the whole source."""
        present, codes = encode_labels(values, key)
        known = self.labels[key]
        order = np.argsort(known)
        places = order[np.minimum(np.searchsorted(known, present, sorter=order), len(known) - 1)]
        if (known[places] != present).any():
            raise ValueError(f"the source changed between passes: {key} has a new value")
        if key == "time" and self.time_positions is not None:
            places = self.time_positions[places]
        return places[codes].astype(np.int64)
