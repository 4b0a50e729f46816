"""Dask collections as a source. The chunks stay on the workers, and summaries merge in a tree."""

from __future__ import annotations

import copy
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from .. import _core
from .._core_types import Workers
from .._extras import require
from .._inputs.fields import Fields
from .._warnings import DOUBTFUL_INPUT, warn_all
from .dask_chunks import Collection, chunk_lengths, is_array, raw_chunks, shuffled_apart
from .source import Held, Merge, Reader, Summarise, T, chunks_to_hold, read_and_count

if TYPE_CHECKING:
    from dask.delayed import Delayed

_FAN_IN = 8


def _count_rows(reader: Reader, name: str, raw: object) -> tuple[int, int]:
    """Those that are kept, and those that are dropped."""
    return read_and_count(reader, name, raw)[1:]


def _same(raw: T) -> T:
    return raw


def _count_values(raw: Any) -> int:
    """Of a sparse X, those that are stored."""
    return int((raw["X"] if isinstance(raw, dict) else raw).size)


def _run_job(job: bytes, reader: Reader, name: str, first_row: int, raw: object) -> bytes | None:
    # One thread: Dask already runs a task on each core.
    chunk = reader.read(name, raw)
    return None if chunk is None else _core.run_job(job, chunk, first_row)


def _merge_results(job: bytes, results: list[bytes | None]) -> bytes:
    return _core.merge_results(job, [result for result in results if result is not None])


class DaskSource:
    def __init__(self, X: Collection, fields: Fields) -> None:
        """`fields` are those that were given as values, and not by name."""
        self.dask = require("dask", "dask")
        self.X, self._fields = X, fields
        self._chunks: dict[tuple[str, ...] | None, list[Delayed]] = {}
        #: They stand in for those of X, whatever columns are asked for.
        self._fixed_chunks: list[tuple[str, Delayed]] | None = None
        if getattr(X, "ndim", 2) != 2:
            raise ValueError(f"a Dask X must have 2 dimensions, not {X.ndim}")
        self._shuffled_apart = shuffled_apart(X, fields)
        if self._shuffled_apart:
            doubt = (
                f"X and {self._shuffled_apart[0]} do not come from one run of a shuffle, so their "
                "rows may not match. Call persist() on the table before you split it"
            )
            warn_all([(DOUBTFUL_INPUT, doubt)])

    def preview(self) -> object:
        """Only a data frame has one."""
        return self.X._meta if not is_array(self.X) else None

    def _cut_chunks(self, columns: list[str] | None) -> list[Delayed]:
        X = self.X
        if columns is not None:
            X = X[[name for name in X.columns if str(name) in columns]]
        return raw_chunks(X, self._fields)

    def named_chunks(self, columns: list[str] | None) -> list[tuple[str, Delayed]]:
        """They are cut once for each choice of columns."""
        if self._fixed_chunks is not None:
            return self._fixed_chunks
        key = None if columns is None else tuple(columns)
        if key not in self._chunks:
            self._chunks[key] = self._cut_chunks(columns)
        return [(f"chunk {number}", chunk) for number, chunk in enumerate(self._chunks[key])]

    def merge_in_tree(self, merge: Callable[..., T], parts: list[Delayed]) -> T:
        step = self.dask.delayed(merge)
        while True:
            parts = [step(parts[k : k + _FAN_IN]) for k in range(0, len(parts), _FAN_IN)]
            if len(parts) == 1:
                total: T = parts[0].compute()
                return total

    def reduce(
        self, columns: list[str] | None, summarise: Summarise[T], merge: Merge[T]
    ) -> T | None:
        task = self.dask.delayed(summarise)
        chunks = self.named_chunks(columns)
        return self.merge_in_tree(merge, [task(k, *chunk) for k, chunk in enumerate(chunks)])

    def hold(self, columns: list[str] | None) -> Held | None:
        if self._shuffled_apart:
            return None  # Only a second pass could show that rows have changed places.
        chunks = self.named_chunks(columns)

        def persist(numbers: list[int]) -> None:
            # Each gets a new key: under its own, Dask 2024 would compute it again with the others.
            renamed = (self.dask.delayed(_same)(chunks[k][1]) for k in numbers)
            for k, held in zip(numbers, self.dask.persist(*renamed), strict=True):
                chunks[k] = chunks[k][0], held

        ends = [0, len(chunks) - 1]  # They are held in any case, and show a chunk's size.
        persist(ends)
        sizes = self.dask.compute(*(self.dask.delayed(_count_values)(chunks[k][1]) for k in ends))
        chosen = chunks_to_hold(len(chunks), max(sizes))
        persist([k for k in chosen if k not in ends])
        pilot, whole = copy.copy(self), copy.copy(self)
        pilot._fixed_chunks, whole._fixed_chunks = [chunks[k] for k in chosen], chunks
        return Held(pilot, whole, len(chosen), len(chosen) / len(chunks), is_remote=True)

    def for_extension(self, reader: Reader) -> Workers:
        return _DaskWorkers(self, reader)


class _DaskWorkers:
    def __init__(self, source: DaskSource, reader: Reader) -> None:
        self._source, self._reader = source, reader
        self._lengths: list[int] = []
        self.n_dropped = 0

    def count_rows(self) -> int:
        """Random numbers are keyed by the row's number, so each chunk must know its first."""
        source, reader = self._source, self._reader
        lengths = None if reader.drop else chunk_lengths(source.X)
        if lengths is None:
            task = source.dask.delayed(partial(_count_rows, reader))
            chunks = source.named_chunks(reader.columns)
            counts = source.dask.compute(*(task(*chunk) for chunk in chunks))
            lengths = tuple(kept for kept, _ in counts)
            self.n_dropped = sum(dropped for _, dropped in counts)
        self._lengths = list(lengths)
        return sum(self._lengths)

    def map_reduce(self, job: bytes) -> bytes:
        delayed = self._source.dask.delayed
        # As nodes of their own, these two travel once to each worker.
        shared, reader = delayed(job, traverse=False), delayed(self._reader, traverse=False)
        first_rows = np.cumsum([0, *self._lengths]).tolist()
        chunks = self._source.named_chunks(self._reader.columns)
        parts = [
            delayed(_run_job)(shared, reader, name, first_row, raw)
            for (name, raw), first_row in zip(chunks, first_rows, strict=False)
        ]
        return self._source.merge_in_tree(partial(_merge_results, job), parts)
