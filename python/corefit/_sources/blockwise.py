"""A function of rows, such as a prediction, over a source: a chunk at a time."""

from __future__ import annotations

import uuid
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from .._core_types import Floats
from .._extras import require
from .._inputs.fields import NUMBER_FIELDS, PANEL_KEYS, Fields
from .._inputs.files import errors_in
from .dask import DaskSource
from .dask_chunks import Collection, chunk_lengths, is_array, is_dask
from .local import LocalSource
from .reader import unpack_chunk

#: From a chunk's X and the fields that came with it, to a value or a row of them for each row.
RowFunction: TypeAlias = Callable[[object, Fields], Floats]


def _on_chunk(function: RowFunction, more_keys: list[str], raw: object) -> Floats:
    return function(*unpack_chunk(raw, [*NUMBER_FIELDS, "exposure", *PANEL_KEYS, *more_keys]))


def _each_chunk(
    function: RowFunction, source: LocalSource, columns: list[str] | None
) -> Generator[Floats, None, None]:
    with closing(source.load(columns, lambda name, raw: (name, raw))) as chunks:
        for name, raw in chunks:
            with errors_in(name):
                result = _on_chunk(function, [], raw)
            yield result


class Blocks(Iterator[Floats]):
    """An array for each chunk, computed when it is asked for. NumPy joins those that are left."""

    def __init__(
        self, function: RowFunction, source: LocalSource, columns: list[str] | None
    ) -> None:
        self._blocks = _each_chunk(function, source, columns)

    def __next__(self) -> Floats:
        return next(self._blocks)

    def __array__(self, dtype: Any = None, copy: object = None) -> Floats:
        if not (blocks := list(self)):
            raise ValueError("no block is left. They can be read only once")
        return np.concatenate(blocks, dtype=dtype)


def _on_partition(function: RowFunction, keys: list[str], frame: Any, *fields: object) -> Any:
    return _with_index(function(frame, dict(zip(keys, fields, strict=True))), frame.index)


def _with_index(values: Floats, index: object) -> Any:
    pandas = require("pandas", "dask")
    return (pandas.Series if values.ndim == 1 else pandas.DataFrame)(values, index)


def lazily(
    function: RowFunction, X: Collection, fields: Fields, columns: list[str] | None, empty: Floats
) -> Collection:
    """`fields` have values, and `empty` is the result for no rows.

    A frame gives a series or a frame, whose index keeps the rows matched even through a shuffle.
    With an array among the inputs, the result is an array.
    """
    if all(is_dask(each) and not is_array(each) for each in (X, *fields.values())):
        used = X if columns is None else X[[name for name in X.columns if str(name) in columns]]
        on_partition = partial(_on_partition, function, list(fields))
        meta = _with_index(empty, X._meta.index)
        return used.map_partitions(
            on_partition, *fields.values(), meta=meta, enforce_metadata=False
        )
    on_chunk, columns = partial(_on_chunk, function, list(fields)), None if is_array(X) else columns
    dask, arrays = require("dask", "dask"), require("dask.array", "dask")
    chunks = DaskSource(X, fields).named_chunks(columns)
    task = dask.delayed(on_chunk, name=f"corefit-{uuid.uuid4().hex}")
    lengths = chunk_lengths(X) or [np.nan] * len(chunks)
    blocks = [
        arrays.from_delayed(task(raw), (n_rows, *empty.shape[1:]), meta=empty)
        for (_, raw), n_rows in zip(chunks, lengths, strict=True)
    ]
    return arrays.concatenate(blocks, allow_unknown_chunksizes=True)
