"""The pass that fixes labels, category levels and stateful transforms for all blocks of a source.

For a formula it keeps a reference frame: a row for each level, the rows that hold each number's
extremes, and, if a transform such as center() has a state, a uniform sample. The design is then
learnt from that frame, as it is from a table in memory.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .._extras import require
from .._formula.factors import categorical_values
from .._inputs import arrays as _arrays
from .reader import BlockReader, naming

SAMPLED_ROWS = 100_000


@dataclass
class Findings:
    labels: dict[str, Any]
    frame: Any = None
    #: The rows of least priority form the sample.
    priorities: Any = None
    #: The name of its first block.
    name: str = ""


def _thinned(reader: BlockReader, found: Findings) -> Findings:
    frame = found.frame
    if frame is None or reader.formula is None:
        return found
    spec = reader.formula.new_spec()
    wanted = np.zeros(len(frame), dtype=bool)
    wanted[0] = True
    for column in categorical_values(spec, frame, reader.context).values():
        wanted |= ~column.duplicated().to_numpy()
    if spec.transform_state:
        wanted[np.argsort(found.priorities)[:SAMPLED_ROWS]] = True
        for _, column in frame.select_dtypes("number").items():
            wanted[[column.argmin(), column.argmax()]] = True
    return replace(
        found, frame=frame[wanted].reset_index(drop=True), priorities=found.priorities[wanted]
    )


def summarise(reader: BlockReader, number: int, name: str, block: Any) -> Findings | None:
    with naming(name):
        inputs, table = reader.open(block)
        if table is not None and not len(table):
            return None
        found = Findings({}, name=name)
        for key in reader.encoded:
            if (values := inputs.keywords.get(key)) is not None:
                if reader.drop:
                    column = _arrays.as_column(values, key)
                    values = column[~_arrays.is_missing(column)]
                found.labels[key] = _arrays.encode(values, key)[0]
        if table is not None and reader.formula is not None and reader.design is None:
            found.frame = reader.formula.frame(table)
            found.priorities = np.random.default_rng(number).random(len(table))
        return _thinned(reader, found)


def _union(parts: list[Any]) -> Any:
    """Labels that all blocks have in one order, as a category's are, keep it."""
    parts = [part for part in parts if len(part)] or parts
    same = all(np.array_equal(part, parts[0]) for part in parts)
    return parts[0] if same else np.unique(np.concatenate(parts))


def _check_kinds(first: Findings, later: Findings) -> None:
    """Joined with text, a column's numbers would become levels."""
    for column in first.frame:
        numeric = [part.frame[column].dtype.kind in "biuf" for part in (first, later)]
        if numeric[0] != numeric[1]:
            has, lacks = (first, later) if numeric[0] else (later, first)
            raise ValueError(
                f"the schema changes: column {column!r} is numeric in {has.name}, "
                f"but not in {lacks.name}"
            )


def merge(reader: BlockReader, parts: list[Findings | None]) -> Findings | None:
    found = [part for part in parts if part is not None]
    if len(found) < 2:
        return found[0] if found else None
    keys = {key for part in found for key in part.labels}
    merged = Findings(
        {key: _union([part.labels[key] for part in found if key in part.labels]) for key in keys},
        name=found[0].name,
    )
    if found[0].frame is not None:
        for part in found[1:]:
            _check_kinds(found[0], part)
        merged.frame = require("pandas", "formula").concat(
            [part.frame for part in found], ignore_index=True
        )
        merged.priorities = np.concatenate([part.priorities for part in found])
    return _thinned(reader, merged)
