"""Dask collections as a source. The blocks stay on the workers, and summaries merge in a tree."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse

from .. import _core
from .._extras import comes_from, require
from .._inputs import arrays as _arrays
from .reader import BlockReader, is_dask

_FAN_IN = 8


def _plain(block: Any) -> Any:
    """A block of the `sparse` package becomes SciPy's."""
    return scipy.sparse.csr_array(block.to_scipy_sparse()) if comes_from(block, "sparse") else block


def _assemble(names: list[str], *parts: Any) -> dict[str, Any]:
    return dict(zip(names, map(_plain, parts), strict=True))


def _row_chunks(collection: Any) -> tuple[int, ...] | None:
    chunks: Any = getattr(collection, "chunks", ((np.nan,),))[0]
    return None if np.isnan(chunks).any() else chunks


def _partitions(collection: Any) -> list[Any]:
    if not hasattr(collection, "chunks"):
        return list(collection.to_delayed())
    if collection.ndim == 2 and collection.numblocks[1] > 1:
        collection = collection.rechunk({1: -1})
    return list(collection.to_delayed().ravel())


def _aligned(X: Any, values: Any, name: str) -> Any:
    """The values, cut into the same rows as X."""
    array = require("dask.array", "dask")
    if is_dask(values) and _row_chunks(values) is None and _row_chunks(X) is None:
        return values  # They must come from one frame or mask. Each block checks its lengths.
    rows = _row_chunks(X) or _row_chunks(_with_known_rows(X)) or ()
    values = (
        _with_known_rows(values)
        if is_dask(values)
        else array.from_array(_arrays.as_column(values, name), name=False)
    )
    if len(values) != sum(rows):
        raise ValueError(f"{name} has {len(values)} values, but X has {sum(rows)} rows")
    return values.rechunk({0: rows})


def _with_known_rows(collection: Any) -> Any:
    if not hasattr(collection, "chunks"):
        return collection.to_dask_array(lengths=True)
    return collection if _row_chunks(collection) else collection.copy().compute_chunk_sizes()


def _count(reader: BlockReader, name: str, block: Any) -> int:
    chunk = reader.read(name, block)
    return 0 if chunk is None else _arrays.shape_of(chunk["X"])[0]


def _run(job: bytes, reader: BlockReader, name: str, first: int, block: Any) -> bytes | None:
    # One thread: Dask already runs a task on each core.
    chunk = reader.read(name, block)
    return None if chunk is None else _core.run_job(job, chunk, first)


def _merge(job: bytes, results: list[bytes | None]) -> bytes:
    return _core.merge_results(job, [result for result in results if result is not None])


class DaskSource:
    reader: BlockReader

    def __init__(self, X: Any, vectors: dict[str, Any]) -> None:
        self._dask = require("dask", "dask")
        self._X, self._vectors = X, vectors
        self._blocks: list[Any] = []
        self._counts: list[int] = []
        if getattr(X, "ndim", 2) != 2:
            raise ValueError(f"a Dask X must have 2 dimensions, not {X.ndim}")

    def sample(self) -> Any:
        """An empty block that shows the columns and their types, if X is a data frame."""
        return self._X._meta if hasattr(self._X, "columns") else None

    def _named_blocks(self) -> list[tuple[str, Any]]:
        if not self._blocks and self.reader.columns is not None:
            self._blocks = _partitions(self._X[self.reader.columns])
        elif not self._blocks:
            parts = {"X": _partitions(self._X)}
            for name, values in self._vectors.items():
                parts[name] = _partitions(_aligned(self._X, values, name))
                if len(parts[name]) != len(parts["X"]):
                    raise ValueError(
                        f"{name} has {len(parts[name])} chunks of unknown length, "
                        f"but X has {len(parts['X'])}"
                    )
            assemble = self._dask.delayed(partial(_assemble, list(parts)))
            self._blocks = [assemble(*block) for block in zip(*parts.values(), strict=True)]
        return [(f"chunk {number}", block) for number, block in enumerate(self._blocks)]

    def _in_tree(self, merge: Callable[[list[Any]], Any], parts: list[Any]) -> Any:
        step = self._dask.delayed(merge)
        while True:
            parts = [step(parts[k : k + _FAN_IN]) for k in range(0, len(parts), _FAN_IN)]
            if len(parts) == 1:
                return parts[0].compute()

    def reduce(
        self, summarise: Callable[[int, str, Any], Any], merge: Callable[[list[Any]], Any]
    ) -> Any:
        task = self._dask.delayed(summarise)
        return self._in_tree(
            merge, [task(k, *block) for k, block in enumerate(self._named_blocks())]
        )

    def count_rows(self) -> int:
        """Random numbers are keyed by the row's number, so each block must know its first."""
        known = None if self.reader.drop else _row_chunks(self._X)
        if known is None:
            task = self._dask.delayed(partial(_count, self.reader))
            known = self._dask.compute(*(task(*block) for block in self._named_blocks()))
        self._counts = list(known)
        return sum(self._counts)

    def map_reduce(self, job: bytes) -> bytes:
        delayed = self._dask.delayed
        # As nodes of their own, these two travel once to each worker.
        shared, reader = delayed(job, traverse=False), delayed(self.reader, traverse=False)
        firsts = np.cumsum([0, *self._counts]).tolist()
        parts = [
            delayed(_run)(shared, reader, name, first, block)
            for (name, block), first in zip(self._named_blocks(), firsts, strict=False)
        ]
        result: bytes = self._in_tree(partial(_merge, job), parts)
        return result
