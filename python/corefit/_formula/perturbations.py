"""How X changes with each of a formula's variables: the input of its marginal effects.

A numeric column gets a derivative, through every term that uses it. A column of labels or booleans
is set to each level in turn. A factor that does neither justice, such as ``I(x > 0)``, ``pd.cut``
or a lag, counts as a variable of its own.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from .._core_types import Array, EffectStep, Floats, MatrixView
from .._extras import require
from .._inputs.columns import Categories, Column, Numbers, Times
from .._inputs.levels import SeenLevels
from .._inputs.tables import Table
from .._warnings import CorefitWarning, warn
from .computed import compute
from .differences import derivative_at, has_slope_elsewhere
from .encoder import Encoder
from .groups import Levelled, Operand, assemble
from .plan import FactorPlan, columns_of_products
from .scope import Scope
from .syntax import parse_code, written_name
from .values import Value


class NamedStep(NamedTuple):
    #: None for a baseline.
    name: str | None
    step: EffectStep


def _is_flag(columns: Sequence[Column]) -> bool:
    return len(columns) == 1 and isinstance(columns[0], Numbers) and columns[0].values.dtype == bool


def _relabelled_column(factor: FactorPlan) -> str | None:
    """The one whose values are the factor's levels."""
    if factor["code"] is None:
        return factor["expression"]
    match parse_code(factor["code"]):
        case ast.Call(ast.Name("C"), [first, *_]):
            return factor["columns"].get(written_name(first) or "")
    return None


def _constant(column: Column, level: object, n_rows: int) -> Column:
    rows = np.zeros(n_rows, np.int64)
    if isinstance(column, Times):
        return Times(require("pandas", "formula").Series([level])).take(rows)
    if isinstance(column, Categories):
        return column._replace(codes=rows, levels=[level])
    return Numbers(np.full(n_rows, level))


class Perturbations:
    def __init__(
        self,
        encoder: Encoder,
        table: Table,
        values: list[Value],
        scope: Scope,
        absorbed: Collection[object],
    ) -> None:
        """`values` are those of the plan's factors. An `absorbed` column gets no effect."""
        self._absorbed = absorbed
        self._encoder, self._plan, self._table, self._scope = encoder, encoder.plan, table, scope
        self._values = values
        self._operands = [encoder.operand(number, value) for number, value in enumerate(values)]
        self._spans = columns_of_products(self._plan)
        products = self._plan["products"]
        used = sorted({coding["factor"] for product in products for coding in product["codings"]})
        self._factors = {number: self._plan["factors"][number] for number in used}
        #: The columns that are set to each level, with the factor that lists those, if one does.
        self._labelled: dict[str, int | None] = {}
        for number, factor in reversed(self._factors.items()):
            if factor["levels"] is not None and (column := _relabelled_column(factor)):
                self._labelled[column] = number
            names = self._columns_of(number)
            for name in names:
                is_among_others = isinstance(table.column(name), Categories) and len(names) > 1
                if is_among_others or _is_flag([table.column(name)]):
                    self._labelled.setdefault(name, None)

    def _columns_of(self, number: int) -> list[str]:
        """None of a factor that cannot be computed again row by row."""
        factor = self._factors[number]
        is_row_wise = factor["usage"]["reach"] != "others" and not factor["usage"]["per_row"]
        return list(dict.fromkeys(factor["columns"].values())) if is_row_wise else []

    def _is_discrete(self, number: int) -> bool:
        return self._factors[number]["levels"] is not None or _is_flag(self._values[number].columns)

    def _users_of(self, column: str) -> list[int]:
        return [number for number in self._factors if column in self._columns_of(number)]

    def _operand_at(self, number: int, table: Table, name: str, column: Column) -> Operand:
        table = table.with_column(name, column)
        return self._encoder.operand(number, compute(self._factors[number], table, self._scope, []))

    def _with(self, changed: Mapping[int, Operand]) -> list[Operand]:
        return [changed.get(number, operand) for number, operand in enumerate(self._operands)]

    def _places_of_levels(self, number: int) -> list[int]:
        """The baseline first: the level without a column, or else the first."""
        factor = self._factors[number]
        places = [k for k in range(len(factor["levels"] or [])) if k not in factor["empty"]]
        for product in self._plan["products"]:
            for coding in product["codings"]:
                without = [
                    k for k in places if coding["factor"] == number and coding["columns"][k] < 0
                ]
                if len(without) == 1 and coding["contrasts"] is None:
                    return [*without, *(k for k in places if k not in without)]
        return places

    def _contrasts(self, number: int | None, column: str | None) -> Iterator[NamedStep]:
        """Of a factor, of a column, or of a column and the factor that lists its levels."""
        n_rows = len(self._table)
        if number is not None:
            name, listed = self._factors[number]["expression"], self._factors[number]["levels"]
            places = [0, 1] if listed is None else self._places_of_levels(number)
        else:
            seen = self._table.column(name := str(column))
            listed = SeenLevels.of(seen).levels(name) if isinstance(seen, Categories) else None
            places = list(range(2 if listed is None else len(listed)))
        for place in places:
            level = bool(place) if listed is None else listed[place]
            changed: dict[int, Operand] = {}
            if number is not None:
                own = Levelled(np.zeros(n_rows, np.int8), np.array([place]))
                changed[number] = [np.full(n_rows, level)] if listed is None else own
            if column is not None:
                constant = _constant(self._table.column(column), level, n_rows)
                others = (k for k in self._users_of(column) if k != number)
                changed |= {k: self._operand_at(k, self._table, column, constant) for k in others}
            X = assemble(self._plan["products"], self._with(changed), n_rows)
            if place == places[0]:
                yield NamedStep(None, ("baseline", X))
            else:
                yield NamedStep(name if listed is None else f"{name}[T.{level}]", ("contrast", X))

    def _derivative(self, number: int, name: str) -> list[Array] | None:
        """Of a numeric factor by a column. None if it only ever moves in jumps."""
        if self._factors[number]["code"] is None:
            return [np.ones(len(self._table))]

        def on_rows(table: Table) -> Callable[[Floats], Floats]:
            return lambda x: np.array(self._operand_at(number, table, name, Numbers(x)), float)

        x = np.asarray(self._table.column(name)[0], dtype=np.float64)
        found = derivative_at(on_rows(self._table), x)
        if found is None or not (found.any() or has_slope_elsewhere(on_rows, self._table, x)):
            return None
        if (is_undefined := np.isnan(found).any(axis=0)).any():
            warn(
                CorefitWarning(
                    f"{self._factors[number]['expression']} has no finite slope where {name} is "
                    f"{x[is_undefined.argmax()]:g}, so that effect is NaN. Leave such rows out"
                )
            )
        return list(found)

    def _change(self, number: int, derivative: list[Array]) -> tuple[MatrixView, list[int]]:
        """Each product is linear in each of its factors."""
        pairs = [
            (product, span)
            for product, span in zip(self._plan["products"], self._spans, strict=True)
            if any(coding["factor"] == number for coding in product["codings"])
        ]
        operands = self._with({number: derivative})
        X = assemble([product for product, _ in pairs], operands, len(self._table))
        return X, [column for _, span in pairs for column in span]

    def _slope(self, derivatives: Mapping[int, list[Array]]) -> EffectStep:
        changes = [self._change(number, each) for number, each in derivatives.items()]
        [(X, columns), *others] = changes
        is_plain = not others and isinstance(X, list) and len(X) == 1 and (X[0] == 1).all()
        return ("column", columns[0]) if is_plain else ("slope", changes)

    def _own_slopes(self, number: int) -> Iterator[NamedStep]:
        names, n_rows = self._factors[number]["names"], len(self._table)
        for name in names:
            unit = [np.full(n_rows, float(other == name)) for other in names]
            yield NamedStep(name, self._slope({number: unit}))

    def steps(self) -> Iterator[NamedStep]:
        """In the order in which the formula's terms first use the variables."""
        done: set[str] = set()
        reached: set[int] = set()  # The factors that some column's effect has moved.
        for number in self._factors:
            is_discrete = self._is_discrete(number)
            for name in (name for name in self._columns_of(number) if name not in done):
                if name in self._absorbed:
                    done.add(name)
                    reached.update(k for k in self._users_of(name) if self._columns_of(k) == [name])
                elif name in self._labelled:
                    done.add(name)
                    reached.update(self._users_of(name))
                    yield from self._contrasts(self._labelled[name], name)
                elif isinstance(self._table.column(name), Numbers) and not is_discrete:
                    done.add(name)
                    smooth = (k for k in self._users_of(name) if not self._is_discrete(k))
                    found = {k: d for k in smooth if (d := self._derivative(k, name)) is not None}
                    reached.update(found)
                    if found:
                        yield NamedStep(name, self._slope(found))
            if number not in reached:
                yield from (
                    self._contrasts(number, None) if is_discrete else self._own_slopes(number)
                )
