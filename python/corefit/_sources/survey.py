"""The pass that fixes labels, category levels and stateful transforms for all chunks of a source.

For a formula it keeps a reference frame: a row for each level, the rows that hold each number's
extremes, and, if a transform such as center() has a state, a uniformly random subset. The plan is
then learnt from that frame, as it is from a table in memory.
"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .._core_types import Array, Floats
from .._extras import require
from .._formula.factors import categorical_values
from .._formula.formulaic_adapter import Evaluator
from .._inputs.arrays import as_column, encode_labels, is_missing
from .._inputs.fields import Field, Fields, Labels
from .reader import ChunkReader
from .source import Source, errors_in

if TYPE_CHECKING:
    import pandas

_RANDOM_ROWS = 100_000


class Reference(NamedTuple):
    frame: pandas.DataFrame
    #: The rows of least priority form the random subset.
    priorities: Floats
    #: The name of its first chunk.
    chunk_name: str


class Survey(NamedTuple):
    """Of one chunk, or of several."""

    labels: Labels
    #: None unless a plan is still to be learnt.
    reference: Reference | None = None


def survey(source: Source, reader: ChunkReader) -> Survey:
    summarise, merge = partial(_survey_chunk, reader), partial(_merge, reader)
    found: Survey | None = source.reduce(reader.columns, summarise, merge)
    if found is None:
        raise ValueError("the source has no rows")
    return found


def _survey_chunk(reader: ChunkReader, number: int, name: str, raw: object) -> Survey | None:
    with errors_in(name):
        if reader.formula is None:
            return Survey(_labels_of(reader, reader.open_matrix(raw).fields))
        table, fields, _ = reader.open_table(reader.formula, raw)
        if not len(table):
            return None
        labels = _labels_of(reader, fields)
        if reader.plan is not None:
            return Survey(labels)
        frame = reader.formula.predictor_frame(table)
        priorities = np.random.default_rng(number).random(len(table))
        return Survey(labels, _thinned(reader, Reference(frame, priorities, name)))


def _labels_of(reader: ChunkReader, fields: Fields) -> Labels:
    labels: dict[Field, Array] = {}
    for key in reader.label_fields:
        if (values := fields.get(key)) is not None:
            if reader.drop:
                column = as_column(values, key)
                values = column[~is_missing(column)]
            labels[key] = encode_labels(values, key)[0]
    return labels


def _thinned(reader: ChunkReader, reference: Reference) -> Reference:
    assert reader.formula is not None
    frame, priorities, chunk_name = reference
    evaluator = Evaluator(reader.formula.right, "sparse")
    wanted = np.zeros(len(frame), dtype=bool)
    wanted[0] = True
    for column in categorical_values(evaluator, frame, reader.variables).values():
        wanted |= ~column.duplicated().to_numpy()
    if evaluator.has_transform_state:
        wanted[np.argsort(priorities)[:_RANDOM_ROWS]] = True
        for _, column in frame.select_dtypes("number").items():
            wanted[[column.argmin(), column.argmax()]] = True
    return Reference(frame[wanted].reset_index(drop=True), priorities[wanted], chunk_name)


def _union(parts: list[Array]) -> Array:
    """Labels that all chunks have in one order, as a category's are, keep it."""
    parts = [part for part in parts if len(part)] or parts
    same = all(np.array_equal(part, parts[0]) for part in parts)
    return parts[0] if same else np.unique(np.concatenate(parts))


def _check_kinds(first: Reference, later: Reference) -> None:
    """Joined with text, a column's numbers would become levels."""
    for column in first.frame:
        numeric = [part.frame[column].dtype.kind in "biuf" for part in (first, later)]
        if numeric[0] != numeric[1]:
            has, lacks = (first, later) if numeric[0] else (later, first)
            raise ValueError(
                f"the schema changes: column {column!r} is numeric in {has.chunk_name}, "
                f"but not in {lacks.chunk_name}"
            )


def _joined(parts: list[Reference]) -> Reference:
    for part in parts[1:]:
        _check_kinds(parts[0], part)
    frame = require("pandas", "formula").concat([part.frame for part in parts], ignore_index=True)
    return Reference(
        frame, np.concatenate([part.priorities for part in parts]), parts[0].chunk_name
    )


def _merge(reader: ChunkReader, parts: list[Survey | None]) -> Survey | None:
    found = [part for part in parts if part is not None]
    if len(found) < 2:
        return found[0] if found else None
    keys = {key for part in found for key in part.labels}
    labels = {
        key: _union([part.labels[key] for part in found if key in part.labels]) for key in keys
    }
    references = [part.reference for part in found if part.reference is not None]
    return Survey(labels, _thinned(reader, _joined(references)) if references else None)
