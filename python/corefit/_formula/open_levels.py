"""Encodes chunks whose levels are not all known yet.

A chunk gets a column for every level that it has, with no baseline and no contrasts. X is those
*open* columns times a sparse matrix, whatever levels the plan has in the end. So sums over a chunk
can be recoded once every chunk has been seen.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import TypeAlias

import numpy as np
import scipy.sparse

from .._core_types import Array, Floats, MatrixView
from .._inputs.columns import Categories
from .._inputs.levels import LevelPlaces
from .encoder import Encoder
from .formula import Formula
from .groups import Levelled, Operand, assemble, coding_matrix
from .learning import Seen, coding_of, full_rank_products
from .plan import Coding, Plan, Product
from .values import Value

#: For each factor, the levels that have open columns. None for a numeric one.
OpenLevels: TypeAlias = tuple[tuple[object, ...] | None, ...]


class OpenEncoder:
    def __init__(self, formula: Formula, seen: Sequence[Seen], pilot: Encoder) -> None:
        """`pilot` has the plan that was learnt from `seen`."""
        self._pilot = pilot
        self._marks = [each.value.marks for each in seen]
        self._products = list(full_rank_products(formula, seen))

    def _coding(self, plan: Plan, number: int, reduced: bool) -> Coding:
        return coding_of(number, plan["factors"][number], self._marks[number], reduced)[0]

    def _open(self, number: int, value: Value) -> tuple[Operand, tuple[object, ...] | None]:
        """The pilot's levels come first, so that most chunks have the same columns."""
        known, column = self._pilot.plan["factors"][number]["levels"], value.columns[0]
        if (known is None) == isinstance(column, Categories):
            raise ValueError("the schema changes between numbers and labels")
        if known is None or not isinstance(column, Categories):
            return self._pilot.operand(number, value), None
        places = LevelPlaces(known).of(column.levels)
        unknown = places < 0
        new = np.flatnonzero(unknown & column.has_rows() if unknown.any() else unknown)
        places[new] = len(known) + np.arange(len(new))
        levels = (*known, *(column.levels[code] for code in new))
        return Levelled(column.codes, np.maximum(places, 0)), levels

    def matrix(self, values: Sequence[Value], n_rows: int) -> tuple[MatrixView, OpenLevels]:
        opened = [self._open(number, value) for number, value in enumerate(values)]
        levels = tuple(own for _, own in opened)

        def coding(number: int, reduced: bool) -> Coding:
            if (own := levels[number]) is None:
                return self._coding(self._pilot.plan, number, reduced)
            columns = np.arange(len(own))
            return Coding(factor=number, width=len(own), columns=columns, contrasts=None)

        products = [
            Product(codings=[coding(*part) for part in parts], scale=scale, term=list(term))
            for parts, scale, term in self._products
        ]
        return assemble(products, [operand for operand, _ in opened], n_rows), levels

    def recoding(self, levels: OpenLevels, plan: Plan) -> scipy.sparse.csr_array:
        """From the open columns to the plan's. A level that it lacks counts as its first."""

        def of_factor(number: int, reduced: bool) -> scipy.sparse.csr_array:
            coding, own = self._coding(plan, number, reduced), levels[number]
            if own is None:
                return scipy.sparse.csr_array(scipy.sparse.identity(coding["width"]))
            places = LevelPlaces(plan["factors"][number]["levels"] or []).of(own)
            return coding_matrix(coding)[np.maximum(places, 0)]

        # The first factor's column changes fastest.
        blocks = [
            reduce(scipy.sparse.kron, [of_factor(*part) for part in reversed(parts)])
            for parts, *_ in self._products
        ]
        return scipy.sparse.csr_array(scipy.sparse.block_diag(blocks) if blocks else (0, 0))

    def are_known(self, levels: OpenLevels) -> Array:
        """For each open column, whether the pilot has its levels. Those keep their order."""

        def is_known(number: int, reduced: bool) -> Array:
            plan, own = self._pilot.plan, levels[number]
            if own is None:
                return np.ones(self._coding(plan, number, reduced)["width"])
            return (np.arange(len(own)) < len(plan["factors"][number]["levels"] or [])) * 1.0

        known: list[Array] = [
            reduce(
                lambda slow, fast: np.outer(slow, fast).ravel(),
                [is_known(*part) for part in reversed(parts)],
            )
            for parts, *_ in self._products
        ]
        return np.concatenate([[], *known]).astype(bool)

    def numeric_part(self, values: Floats) -> Floats:
        """Of values for the pilot's columns: zero in those that depend on a level."""
        plan, kept = self._pilot.plan, []
        for product in plan["products"]:
            factors = (plan["factors"][coding["factor"]] for coding in product["codings"])
            width = np.prod([coding["width"] for coding in product["codings"]], dtype=int)
            kept += [all(factor["levels"] is None for factor in factors)] * width
        return np.where(kept, values, 0.0)
