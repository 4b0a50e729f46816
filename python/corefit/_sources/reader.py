"""Turns each block of a source into a chunk for the extension, the same way for all blocks."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .._extras import comes_from
from .._formula.formula import Design, Formula
from .._inputs import arrays as _arrays
from .._inputs.rows import LABELS, NUMBERS, Inputs, check_rows, complete_rows, read_matrix
from .._inputs.tables import Table

_POSITIONS = ("X", "y", "sample_weight", "offset")


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Adds the block's name to an error about its content."""
    try:
        yield
    except (ValueError, TypeError, OSError) as error:
        kind = next(kind for kind in (TypeError, OSError, ValueError) if isinstance(error, kind))
        raise kind(f"in {name}: {error}") from error


def _as_keywords(block: Any) -> dict[str, Any]:
    if isinstance(block, dict):
        if "X" not in block or set(block) - {*_POSITIONS, "entity", "time"}:
            raise ValueError(
                f"a block's keys must be X and any of y, sample_weight, offset, entity and time, "
                f"not {list(block)}"
            )
        return dict(block)
    if not isinstance(block, tuple):
        return {"X": block}
    if not 1 <= len(block) <= len(_POSITIONS):
        raise ValueError(
            f"a block must be (X, y, sample_weight, offset) or the start of that, "
            f"but has {len(block)} parts"
        )
    return dict(zip(_POSITIONS, block, strict=False))


@dataclass
class BlockReader:
    """All that was fixed for the whole source. It pickles, so workers get a copy."""

    #: The keywords that are column names.
    named: dict[str, str]
    drop: bool
    #: The keywords whose values are labels.
    encoded: tuple[str, ...]
    formula: Formula | None = None
    context: dict[str, Any] = field(default_factory=dict)
    design: Design | None = None
    feature_names: list[str] | None = None
    labels: dict[str, Any] = field(default_factory=dict)
    time_positions: Any = None

    @property
    def columns(self) -> list[str] | None:
        """Those that must be read."""
        return (
            None
            if self.formula is None
            else list(dict.fromkeys([*self.formula.columns, *self.named.values()]))
        )

    def open(self, block: Any) -> tuple[Inputs, Table | None]:
        """The values for each row; and the table, if X is still to be made from it."""
        if self.formula is None:
            inputs = Inputs({**_as_keywords(block), **self.named})
            read_matrix(inputs.keywords)
            return inputs, None
        inputs = Inputs(dict(self.named))
        table = complete_rows(
            inputs, Table(block), self.formula.columns, self.drop, numbers_too=False
        )
        self.formula.require_row_wise(table, self.context)
        inputs.keywords["y"] = (
            self.formula.response(table, self.context) if len(table) else np.empty(0)
        )
        return inputs, table

    def read(self, name: str, block: Any) -> dict[str, Any] | None:
        """None for an empty block."""
        with naming(name):
            inputs, table = self.open(block)
            keywords = inputs.keywords
            if table is not None and self.design is not None:
                if not len(table):
                    return None
                keywords["X"] = self.design.view(table, self.context)
            elif keywords.get("feature_names") != self.feature_names and len(keywords["X"]):
                raise ValueError(
                    f"the schema changes: its columns are {keywords.get('feature_names')}, "
                    f"not {self.feature_names}"
                )
            check_rows(inputs, self.drop)
            if _arrays.shape_of(keywords["X"])[0] == 0:
                return None
            for key in self.encoded:
                if keywords.get(key) is not None:
                    keywords[key] = self._codes(key, keywords[key])
            for key in NUMBERS:
                if keywords.get(key) is not None:
                    keywords[key] = _arrays.as_vector(keywords[key], key)
            kept = {
                key: keywords.get(key)
                for key in ("X", *NUMBERS, *(set(LABELS) & set(self.encoded)))
            }
            return {**kept, "name": name, "feature_names": self.feature_names, "n_threads": 1}

    def _codes(self, key: str, values: Any) -> Any:
        own, codes = _arrays.encode(values, key)
        known = self.labels[key]
        order = np.argsort(known)
        places = order[np.minimum(np.searchsorted(known, own, sorter=order), len(known) - 1)]
        if (known[places] != own).any():
            raise ValueError(f"the source changed between passes: {key} has a new value")
        return (self.time_positions[places] if key == "time" else places)[codes].astype(np.int64)


def is_dask(value: Any) -> bool:
    return comes_from(value, "dask", "dask_expr")
