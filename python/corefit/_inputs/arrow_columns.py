"""Columns of Arrow arrays. Buffers are viewed, and not copied, wherever their type allows."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from .. import _core
from .._core_types import Array, Floats
from .._extras import require
from .arrays import as_numbers, check_codes
from .columns import (
    MAX_LEVELS,
    Categories,
    Column,
    Numbers,
    Order,
    Times,
    column_of_array,
    with_distinct_levels,
    within_limit,
)
from .levels import SeenLevels, with_levels

if TYPE_CHECKING:
    import pyarrow

#: For each type of text, that of its offsets. None stands for views.
_TEXT_OFFSETS = {"string": np.int32, "large_string": np.int64, "string_view": None}
#: Reading one value through Python costs as much as copying so many rows.
_ROWS_PER_SCALAR = 300
_VIEW_BYTES = 16


def is_text(kind: pyarrow.DataType) -> bool:
    return str(kind) in _TEXT_OFFSETS


def holds_numbers(kind: pyarrow.DataType) -> bool:
    types = require("pyarrow", "parquet").types
    tests = (types.is_floating, types.is_integer, types.is_boolean, types.is_decimal)
    return any(test(kind) for test in tests)


def _joined(parts: list[Array]) -> Array:
    return parts[0] if len(parts) == 1 else np.concatenate(parts)


def _convert_decimals(chunk: pyarrow.Array, out: Floats) -> None:
    """Several times as quick as pyarrow's cast, and rounded as ``float(Decimal)`` is."""
    if (words_each := chunk.type.bit_width // 64) and np.little_endian:
        count, first = words_each * len(chunk), 8 * words_each * chunk.offset
        words = np.frombuffer(chunk.buffers()[1], np.int64, count, first).reshape(-1, words_each)
        if words.flags.aligned and _core.convert_decimals(words, chunk.type.scale, out):
            return
    out[:] = chunk.cast("float64").to_numpy(zero_copy_only=False)


def _decimals(array: pyarrow.ChunkedArray) -> Numbers:
    # Arrow's pool reuses its pages from chunk to chunk, where NumPy would fault in new ones.
    values = np.frombuffer(require("pyarrow", "parquet").allocate_buffer(8 * len(array)))
    first = 0
    for chunk in filter(len, array.chunks):
        _convert_decimals(chunk, values[first : (first := first + len(chunk))])
    absent = array.is_null().to_numpy() if array.null_count else None
    if absent is not None:
        values[absent] = np.nan
    return Numbers(values, absent)


def _numbers(array: pyarrow.ChunkedArray) -> Column:
    types = require("pyarrow", "parquet").types
    if types.is_decimal(array.type):
        return _decimals(array)
    if not array.null_count:
        return column_of_array(array.to_numpy())
    if types.is_floating(array.type):
        return Numbers(as_numbers(array.to_numpy(), "it"), array.is_null().to_numpy())
    filled = array.fill_null(False if types.is_boolean(array.type) else 0)
    return Numbers(filled.to_numpy(), array.is_null().to_numpy())


def _text_run(chunk: pyarrow.Array) -> list[Array]:
    _, rows, *buffers = chunk.buffers()
    if offsets := _TEXT_OFFSETS[str(chunk.type)]:
        first = np.frombuffer(rows, offsets, len(chunk) + 1, chunk.offset * offsets().itemsize)
    else:
        first = np.frombuffer(rows, np.uint8, _VIEW_BYTES * len(chunk), _VIEW_BYTES * chunk.offset)
    return [first, *(np.frombuffer(buffer or b"", np.uint8) for buffer in buffers)]


def _text(array: pyarrow.ChunkedArray) -> Categories:
    if array.null_count:  # The bytes of a null may be anything.
        return _dictionary(array.cast("large_string").dictionary_encode(), Order.ACCIDENTAL)
    runs = [_text_run(chunk) for chunk in array.chunks if len(chunk)]
    codes, first_rows = within_limit(_core.encode_text(runs, MAX_LEVELS))
    if _ROWS_PER_SCALAR * len(first_rows) < len(array):
        return Categories(codes, [array[row].as_py() for row in first_rows.tolist()])
    # Arrow cannot take from views, nor join pieces whose offsets are narrow.
    return Categories(codes, array.cast("large_string").take(first_rows).to_numpy().tolist())


def _dictionary_chunk(chunk: pyarrow.DictionaryArray, order: Order) -> Categories:
    indices, values = chunk.indices, chunk.dictionary
    codes = (indices.cast("int64").fill_null(-1) if indices.null_count else indices).to_numpy()
    if not is_text(values.type):
        return with_distinct_levels(codes, values.to_pandas(), order)
    levels = values.to_pylist()
    if values.null_count or len(set(levels)) < len(levels):
        return with_distinct_levels(codes, np.array(levels, dtype=object), order)
    return Categories(codes, levels, order)


def _dictionary(array: pyarrow.ChunkedArray, order: Order) -> Categories:
    is_plain_text = is_text(array.type.value_type) and not any(
        c.dictionary.null_count for c in array.chunks
    )
    if order == Order.ACCIDENTAL and array.num_chunks > 1 and is_plain_text:
        # Its own indices may be too narrow for the levels of all chunks.
        wide = require("pyarrow", "parquet").dictionary("int32", "large_string")
        array = array.cast(wide).combine_chunks()
    chunks = getattr(array, "chunks", [array])
    parts = [_dictionary_chunk(chunk, order) for chunk in chunks]
    if any(part.levels != parts[0].levels for part in parts):
        levels = reduce(SeenLevels.merge, map(SeenLevels.of, parts)).levels("it")
        parts = [with_levels(part, levels, order) for part in parts]
    return parts[0]._replace(codes=_joined([part.codes for part in parts]))


def arrow_column(array: pyarrow.Array | pyarrow.ChunkedArray, was_category: bool = False) -> Column:
    """`was_category` says that pandas wrote it from one."""
    pyarrow = require("pyarrow", "parquet")
    if not isinstance(array, pyarrow.ChunkedArray):
        array = pyarrow.chunked_array([array])
    kind = array.type
    if not len(array):
        return Numbers(np.empty(0)) if holds_numbers(kind) else Categories(np.empty(0, int), [])
    if holds_numbers(kind):
        return _numbers(array)
    if is_text(kind):
        return _text(array)
    if pyarrow.types.is_dictionary(kind):
        for chunk in array.chunks:
            check_codes(chunk.indices.drop_null().to_numpy(), len(chunk.dictionary), "it", least=0)
        order = Order.REMEMBERED if was_category else Order.ACCIDENTAL
        return _dictionary(array, Order.RANKED if kind.ordered else order)
    if pyarrow.types.is_run_end_encoded(kind):
        return arrow_column(require("pyarrow.compute", "parquet").run_end_decode(array))
    if isinstance(kind, pyarrow.BaseExtensionType) and "pandas" not in kind.extension_name:
        return column_of_array(np.fromiter(array.to_pylist(), object, len(array)))
    series = (array.cast("large_binary") if str(kind) == "binary_view" else array).to_pandas()
    is_time = series.dtype.kind in "Mm" or series.dtype.name.startswith("period")
    return Times(series) if is_time else column_of_array(series.to_numpy())
