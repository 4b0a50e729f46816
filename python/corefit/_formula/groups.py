"""From a plan and its factors' values to the column groups of X."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np
import scipy.sparse

from .._core_types import Array, CodedView, GroupedView, Integers, MatrixView, SparseView
from .._inputs.arrays import as_numbers, sparse_view
from .._inputs.columns import look_up
from .limits import check_memory
from .plan import Coding, Product


class Levelled(NamedTuple):
    """A categorical factor's rows, with the codes that they came with."""

    codes: Array
    #: For each code, its place among the plan's levels. Any place does for a code with no rows.
    places: Integers


#: A numeric factor has a list of columns.
Operand: TypeAlias = Levelled | list[Array]
_Group: TypeAlias = list[Array] | SparseView | CodedView


def _numeric_products(factors: list[list[Array]], scale: float) -> Iterator[Array]:
    for combination in itertools.product(*reversed(factors)):
        first, *others = reversed(combination)
        multipliers: list[Array | float] = [*others, scale] if scale != 1 else [*others]
        with np.errstate(all="ignore"):  # A pass names the row.
            for other in multipliers:
                first = np.multiply(first, other, dtype=np.float64)
        yield first


def _combined_codes(parts: list[tuple[Coding, Levelled]], width: int) -> tuple[Array, Integers]:
    """The codes of an interaction, and the column of each."""
    if len(parts) == 1:
        [(coding, rows)] = parts
        return as_numbers(rows.codes, "codes"), coding["columns"][rows.places]
    # A row's code is 1 + its column. A baseline adds so little that the sum ends below 0.
    dtype, stride = np.min_scalar_type(-len(parts) * (width + 1)), 1
    codes = np.ones(len(parts[0][1].codes), dtype)
    for coding, rows in parts:
        columns = coding["columns"][rows.places]
        codes += look_up(np.where(columns < 0, -width, stride * columns).astype(dtype), rows.codes)
        stride *= coding["width"]
    return np.maximum(codes, 0, out=codes), np.arange(-1, width)


def coding_matrix(coding: Coding) -> scipy.sparse.csr_array:
    """Of a categorical factor, with a row for each level."""
    shape = len(coding["columns"]), coding["width"]
    if (contrasts := coding["contrasts"]) is not None:
        parts = contrasts["data"], contrasts["indices"], contrasts["indptr"]
        return scipy.sparse.csr_array(parts, shape)
    levels = np.flatnonzero(coding["columns"] >= 0)
    ones = np.ones(len(levels)), (levels, coding["columns"][levels])
    return scipy.sparse.csr_array(ones, shape)


def _as_rows(coding: Coding, operand: Operand) -> scipy.sparse.csr_array:
    if not isinstance(operand, Levelled):
        return scipy.sparse.csr_array(np.array(operand, dtype=np.float64).T)
    return coding_matrix(coding)[operand.places[operand.codes]]


def _row_by_row(
    fast: scipy.sparse.csr_array, slow: scipy.sparse.csr_array
) -> scipy.sparse.csr_array:
    """Each entry of one times each entry of the other in the same row."""
    n_rows, width = fast.shape
    repeated = fast[np.repeat(np.arange(n_rows), np.diff(slow.indptr))]
    counts = np.diff(repeated.indptr)
    values = repeated.data * np.repeat(slow.data, counts)
    columns = repeated.indices + np.repeat(width * slow.indices.astype(np.int64), counts)
    shape = n_rows, width * slow.shape[1]
    return scipy.sparse.csr_array((values, columns, repeated.indptr[slow.indptr]), shape)


def _groups_of(product: Product, operands: Sequence[Operand]) -> Iterator[_Group]:
    levelled, numeric, parts = [], [], []
    needs_rows = has_spread = False
    for coding in product["codings"]:
        operand = operands[coding["factor"]]
        if isinstance(operand, Levelled):
            levelled.append((coding, operand))
            # The levels of a coded group must have adjacent columns, and one entry each.
            needs_rows |= coding["contrasts"] is not None or (has_spread and coding["width"] > 1)
        else:
            numeric.append(operand := [operand[column] for column in coding["columns"]])
            has_spread |= len(operand) > 1
        parts.append((coding, operand))
    scale = product["scale"]
    if needs_rows:
        yield sparse_view(reduce(_row_by_row, itertools.starmap(_as_rows, parts)) * scale)
    elif not levelled:
        yield list(_numeric_products(numeric, scale))
    else:
        width = math.prod(coding["width"] for coding, _ in levelled)
        codes, columns = _combined_codes(levelled, width)
        if scale != 1 and not numeric:
            numeric = [[np.ones(len(codes))]]
        for multiplier in _numeric_products(numeric, scale) if numeric else [None]:
            yield CodedView(codes, columns, width, multiplier)


def _new_values_per_row(product: Product, operands: Sequence[Operand]) -> float:
    """Roughly, and not counting codes."""
    counts: list[float] = []
    for coding in product["codings"]:
        if (contrasts := coding["contrasts"]) is not None:
            counts.append(len(contrasts["data"]) / len(coding["columns"]))
        elif not isinstance(operands[coding["factor"]], Levelled):
            counts.append(coding["width"])
    has_contrasts = any(coding["contrasts"] is not None for coding in product["codings"])
    return math.prod(counts) if len(counts) > 1 or has_contrasts else 0


def assemble(products: Sequence[Product], operands: Sequence[Operand], n_rows: int) -> MatrixView:
    new_values = sum(_new_values_per_row(product, operands) for product in products)
    check_memory(n_rows, new_values, "the formula's interactions and contrasts")
    groups: list[_Group] = []
    for product in products:
        for group in _groups_of(product, operands):
            if isinstance(group, list) and groups and isinstance(groups[-1], list):
                groups[-1] += group
            else:
                groups.append(group)
    is_plain = len(groups) == 1 and not isinstance(groups[0], CodedView)
    return groups[0] if is_plain else GroupedView(groups, n_rows)  # type: ignore[return-value]
