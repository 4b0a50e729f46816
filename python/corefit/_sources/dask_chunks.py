"""Cuts a Dask X and the fields beside it into raw chunks with the same rows."""

from __future__ import annotations

from functools import partial, reduce
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import scipy.sparse

from .._core_types import Array
from .._extras import comes_from, require
from .._inputs.arrays import as_column, is_pandas_vector
from .._inputs.columns import Categories, Order, as_categories
from .._inputs.fields import (
    Fields,
    as_vector_of_labels,
    check_alignment,
    declares_levels,
    only_column,
)
from .._inputs.levels import SeenLevels, as_categorical, with_levels
from .._inputs.native_columns import read_column

if TYPE_CHECKING:
    from dask.delayed import Delayed

#: An array, a series or a data frame. Their attributes tell them apart, so as to import neither.
Collection: TypeAlias = Any


def is_dask(value: object) -> bool:
    return comes_from(value, "dask", "dask_expr")


def _as_scipy_if_sparse(part: Any) -> object:
    """An array of the `sparse` package becomes SciPy's."""
    return scipy.sparse.csr_array(part.to_scipy_sparse()) if comes_from(part, "sparse") else part


def _raw_chunk(names: list[str], *parts: object) -> dict[str, object]:
    return dict(zip(names, map(_as_scipy_if_sparse, parts), strict=True))


def _raw_chunk_of_blocks(names: list[str], *blocks: object) -> dict[str, object]:
    """That of a matrix comes in a list of one."""
    return _raw_chunk(names, *(each[0] if isinstance(each, list) else each for each in blocks))


def is_array(collection: Collection) -> bool:
    """Of the type, since a data frame has an attribute for each column."""
    return hasattr(type(collection), "chunks")


def chunk_lengths(collection: Collection) -> tuple[int, ...] | None:
    """None if they are not known."""
    if not is_array(collection):
        return None
    lengths: tuple[int, ...] = collection.chunks[0]
    return None if np.isnan(lengths).any() else lengths


def _count_chunks(collection: Collection) -> int:
    return int(collection.numblocks[0] if is_array(collection) else collection.npartitions)


def _in_whole_rows(array: Collection) -> Collection:
    return array.rechunk({1: -1}) if array.ndim == 2 and array.numblocks[1] > 1 else array


def _partitions(collection: Collection, may_fuse: bool = True) -> list[Delayed]:
    """Dask joins small partitions of a file, by how many of its columns are read."""
    if not is_array(collection):
        parts = list(collection.to_delayed())
        is_fused = len(parts) != collection.npartitions
        return (
            list(collection.to_delayed(optimize_graph=False))
            if is_fused and not may_fuse
            else parts
        )
    return list(_in_whole_rows(collection).to_delayed().ravel())


def _lengths_beside(X: Collection, may_fuse: bool, fields: Fields) -> tuple[int, ...]:
    """Of X's parts. A pandas series among the fields must have its rows in X's order."""
    if lengths := chunk_lengths(X):
        return lengths
    dask, parts = require("dask", "dask"), _partitions(X, may_fuse)
    if is_array(X) or not any(map(is_pandas_vector, fields.values())):
        return tuple(dask.compute(*(part.shape[0] for part in parts)))
    first, *others = indexes = dask.compute(*(part.index for part in parts))
    check_alignment(fields, first.append(others))
    return tuple(map(len, indexes))


def _seen_levels(part: object) -> SeenLevels:
    return SeenLevels.of(as_categories(read_column(part)))


def _codes_among(levels: list[object], part: object) -> Array:
    return with_levels(as_categories(read_column(part)), levels, Order.DECLARED).codes


def _cut_levels(series: Collection, name: str, lengths: tuple[int, ...]) -> Collection:
    """An array would lose the order of the levels, so each block is a pandas categorical."""
    if is_dask(series):
        dask = require("dask", "dask")
        parts = dask.compute(*map(dask.delayed(_seen_levels), series.to_delayed()))
        seen = reduce(SeenLevels.merge, parts)
        levels, order = seen.levels(name), seen.order
        codes = series.map_partitions(partial(_codes_among, levels), meta=np.empty(0, np.int64))
    else:
        codes, levels, order = as_categories(read_column(series))
    empty = as_categorical(Categories(np.empty(0, np.int8), levels, order))
    decode = partial(empty.from_codes, dtype=empty.dtype)
    return _cut(codes, name, lengths).map_blocks(decode, meta=np.empty(0, object))


def _cut(values: object, name: str, lengths: tuple[int, ...]) -> Collection:
    values = only_column(values) if is_dask(values) else as_vector_of_labels(values, name)
    if declares_levels(values):
        return _cut_levels(values, name, lengths)
    if not is_dask(values):
        # Dask cannot choose chunks for text.
        array = require("dask.array", "dask").from_array(as_column(values, name), -1, name=False)
    else:
        array = _with_known_lengths(values)
    if len(array) != sum(lengths):
        raise ValueError(f"{name} has {len(array)} values, but X has {sum(lengths)} rows")
    return array.rechunk({0: lengths})


def _with_known_lengths(collection: Collection) -> Collection:
    if not is_array(collection):
        return collection.to_dask_array(lengths=True)
    return collection if chunk_lengths(collection) else collection.copy().compute_chunk_sizes()


def _shuffles_on_disk(collection: Collection) -> set[object]:
    """The stores of those that it waits for. Each run of one leaves the rows in another order."""
    return {key for key in collection.__dask_graph__() if str(key).startswith("('zpartd-")}


def _frames_as_one(frames: dict[str, Collection]) -> list[Delayed]:
    """Optimised apart, each would get its own read of their table, and its own shuffle."""
    X = frames["X"]
    joined = require("dask.dataframe", "dask").map_partitions(
        partial(_raw_chunk, list(frames)),
        *frames.values(),
        meta=X._meta,
        enforce_metadata=False,
        align_dataframes=False,
    )
    # The optimiser might still split a shuffle, or fuse the files of one frame and not another.
    if _shuffles_on_disk(X) or any(
        frame.optimize().npartitions != X.npartitions for frame in frames.values()
    ):
        return list(joined.to_delayed(optimize_graph=False))
    return list(joined.to_delayed())


def shuffled_apart(X: Collection, fields: Fields) -> list[str]:
    """The fields whose rows may not keep their places beside X's, unless a sort has fixed those."""
    if all(is_dask(each) and not is_array(each) for each in (X, *fields.values())) or not fields:
        return []
    shuffles = _shuffles_on_disk(X)
    return [
        name
        for name, values in fields.items()
        if shuffles != (_shuffles_on_disk(values) if is_dask(values) else set())
    ]


def _arrays_as_one(arrays: dict[str, Collection]) -> list[Delayed]:
    """Optimised apart, slices of one array would each compute it."""
    indexed: list[object] = []
    for k, array in enumerate(map(_in_whole_rows, arrays.values())):
        indexed += [array, ("rows", f"columns {k}")[: array.ndim]]
    joined = require("dask.array", "dask").blockwise(
        partial(_raw_chunk_of_blocks, list(arrays)),
        ("rows",),
        *indexed,
        align_arrays=False,
        meta=np.empty(0, object),
    )
    return list(joined.to_delayed())


def _cut_alike(X: Collection, fields: Fields) -> tuple[dict[str, Collection], bool]:
    """X and the fields, each with the same rows in a chunk; and whether X's may be fused."""
    # These must come from one frame or mask with X. Each chunk checks its lengths.
    alike = {
        name: values
        for name, values in fields.items()
        if is_dask(values) and chunk_lengths(values) is None and chunk_lengths(X) is None
    }
    for name, values in alike.items():
        if _count_chunks(values) != _count_chunks(X):
            raise ValueError(
                f"{name} has {_count_chunks(values)} chunks of unknown length, "
                f"but X has {_count_chunks(X)}"
            )
    lengths = _lengths_beside(X, not alike, fields) if len(alike) < len(fields) else ()
    cut = {str(k): v if k in alike else _cut(v, k, lengths) for k, v in fields.items()}
    return {"X": X, **cut}, not alike


def raw_chunks(X: Collection, fields: Fields) -> list[Delayed]:
    """Each is a table, or a dict of X's part and the fields' for the same rows."""
    if not fields and not is_array(X):
        return _partitions(X)
    named, may_fuse = _cut_alike(X, fields)
    if not any(map(is_array, named.values())):
        return _frames_as_one(named)
    if all(map(is_array, named.values())):
        return _arrays_as_one(named)
    assemble = require("dask", "dask").delayed(partial(_raw_chunk, list(named)))
    parts = (_partitions(each, may_fuse) for each in named.values())
    return [assemble(*chunk) for chunk in zip(*parts, strict=True)]
