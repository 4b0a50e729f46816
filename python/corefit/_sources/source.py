"""What every kind of source offers.

A raw chunk is a piece of a source as it comes: a table, a tuple or a dict. A `Reader` makes the
extension's `Chunk` of it.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol, TypeAlias, TypeVar

import numpy as np

from .._core_types import Chunk, Scanner, Workers
from .._inputs.views import shape_of

T = TypeVar("T")
#: A pilot's chunks hold about this many values, and number between these two.
_HELD_VALUES, _FEWEST_HELD, _MOST_HELD = 1 << 24, 3, 64
#: From a chunk's number, its name and the raw chunk. None for one with no rows.
Summarise: TypeAlias = Callable[[int, str, object], T | None]
#: From the summaries of consecutive chunks, in order.
Merge: TypeAlias = Callable[[list[T | None]], T | None]


class Reader(Protocol):
    @property
    def columns(self) -> list[str] | None:
        """Those that must be read. None is all."""

    @property
    def drop(self) -> bool:
        """Whether rows with a missing value are left out."""

    def count_given(self, raw: object) -> int:
        """Its rows, with those."""

    def read(self, name: str, raw: object) -> Chunk | None:
        """None for a chunk with no rows."""


def read_and_count(reader: Reader, name: str, raw: object) -> tuple[Chunk | None, int, int]:
    """The chunk, its rows, and those that were dropped from it."""
    chunk = reader.read(name, raw)
    n_rows = 0 if chunk is None else shape_of(chunk["X"])[0]
    return chunk, n_rows, reader.count_given(raw) - n_rows if reader.drop else 0


class Source(Protocol):
    def preview(self) -> object:
        """A raw chunk, perhaps empty, that shows the columns and their types; or None."""

    def reduce(
        self, columns: list[str] | None, summarise: Summarise[T], merge: Merge[T]
    ) -> T | None:
        """One pass in Python. Only `columns` need be read, unless that is None."""

    def for_extension(self, reader: Reader) -> Scanner | Workers:
        """What the extension runs its passes on."""

    def hold(self, columns: list[str] | None) -> Held | None:
        """Reads a few chunks, and keeps them. None if chunks can only be read in turn."""


class Held(NamedTuple):
    #: The chunks in memory.
    pilot: Source
    #: All chunks, with those taken from memory.
    whole: Source
    n_chunks: int
    #: Of the rows, roughly.
    share: float
    is_remote: bool


def chunks_to_hold(n_chunks: int, values_each: int) -> list[int]:
    """The numbers of evenly spaced ones. They reach both ends, in case the rows are sorted."""
    count = min(max(_HELD_VALUES // max(values_each, 1), _FEWEST_HELD), _MOST_HELD)
    return sorted(set(np.linspace(0, n_chunks - 1, count).round().astype(int).tolist()))
