"""Applies a plan: to the table that it was learnt from, to a chunk, or to rows to predict."""

from __future__ import annotations

import copy
from collections.abc import Callable, Mapping, Sequence
from types import FunctionType

import numpy as np

from .._core_types import MatrixView
from .._inputs.columns import Categories, as_categories, numbers_of
from .._inputs.fields import Fields
from .._inputs.levels import LevelPlaces
from .._inputs.tables import Table
from .._warnings import AccuracyWarning, CorefitWarning, warn
from .computed import depends_on_other_rows
from .evaluation import Evaluated, evaluate
from .formula import Factor, errors_in_formula, references_of
from .groups import Levelled, Operand, assemble
from .learning import numeric_names
from .plan import FactorPlan, Plan, columns_of_products
from .program import Reference
from .row_wise import fails_trial
from .scope import Scope
from .values import Value
from .variables import callers_variables, find, fingerprint, restore


def _unseen_level(factor: FactorPlan, column: Categories, place: int) -> ValueError:
    message = (
        f"{factor['expression']} has the level {column.levels[place]!r}, which the fit never saw"
    )
    twins = [level for level in factor["levels"] or [] if str(level) == str(column.levels[place])]
    return ValueError(message + (f". It saw {twins[0]!r}, of another type" if twins else ""))


def warn_of_other_rows(
    factors: Sequence[Factor], fails: Callable[[Factor], bool] = lambda _: False
) -> None:
    for factor in factors:
        if factor["usage"]["reach"] == "others" or fails(factor):
            message = "any table but the one that was fitted is encoded differently, because "
            return warn(AccuracyWarning(message + depends_on_other_rows(factor["expression"])))


class Encoder:
    """A plan, with what is worth working out only once."""

    def __init__(self, plan: Plan, values: Mapping[str, object] | None = None) -> None:
        """`values` are those of the references at the time of the fit, if this process made it."""
        self.plan = plan
        self._places = [LevelPlaces(factor["levels"] or []) for factor in plan["factors"]]
        self._trials: dict[tuple[str, bool], bool] = {}
        self._transforms = copy.deepcopy(plan["transforms"])
        factors = [*plan["factors"], *plan["offsets"], *filter(None, [plan["response"]])]
        self._per_row = {key for factor in factors for key in factor["usage"]["per_row"]}
        # Anything else is restored from its capture, which later changes do not reach.
        self._values = {
            key: value
            for key, captured in plan["variables"].items()
            if values is not None and key not in self._per_row
            if isinstance(value := values[key], FunctionType) or not captured
        }

    def operand(self, number: int, value: Value) -> Operand:
        factor = self.plan["factors"][number]
        name = f"column {factor['expression']!r}"
        if factor["levels"] is None:
            if (names := numeric_names(factor["expression"], value.marks)) != factor["names"]:
                raise ValueError(f"it gives the columns {names}, but the fit had {factor['names']}")
            return [numbers_of(column, name) for column in value.columns]
        column = as_categories(value.columns[0])
        places = self._places[number].of(column.levels)
        unseen = (places < 0) | (np.isin(places, factor["empty"]) if factor["empty"] else False)
        if unseen.any() and (unseen := unseen & column.has_rows()).any():
            raise _unseen_level(factor, column, int(unseen.argmax()))
        return Levelled(column.codes, np.maximum(places, 0))

    def matrix(self, values: Sequence[Value], n_rows: int) -> MatrixView:
        """From the values of the plan's factors, on complete rows."""
        if not n_rows:
            return np.empty((0, sum(map(len, columns_of_products(self.plan)))))
        with errors_in_formula(self.plan["formula"]):
            operands = [self.operand(number, value) for number, value in enumerate(values)]
        return assemble(self.plan["products"], operands, n_rows)

    def _value_of(self, reference: Reference) -> object:
        key, captured = reference.key, self.plan["variables"].get(reference.key)
        if key not in self._values:
            found = find(reference, {}) if captured is None else restore(reference, captured)
            if found is not None:
                self._values[key] = found.value
        value = self._values[key] if key in self._values else self._found_again(reference)
        if captured and "fingerprint" in captured and captured["fingerprint"] != fingerprint(value):
            warn(
                CorefitWarning(
                    f"the function {reference.text} is not as it was in the fit: its code, a value "
                    "that it reads, or Python's version has changed. Predictions may be wrong"
                )
            )
        elif captured == {} and key not in self._values and key not in self._per_row:
            warn(
                CorefitWarning(
                    f"{reference.text} could not be stored with the fit, so the present variable "
                    "of that name is used. If it has changed, predictions are wrong"
                )
            )
        return value

    def _found_again(self, reference: Reference) -> object:
        variables = callers_variables()
        if reference.root not in variables:
            raise ValueError(
                f"{reference.text} could not be stored with the fit. Define {reference.root} where "
                "predict is called"
            )
        return find(reference, variables).value

    def _fails_trial(self, factor: Factor, table: Table, scope: Scope) -> bool:
        """A function that looked harmless in the fit is tried now, on one row and on more."""
        if factor["usage"]["reach"] != "likely own" or not len(table):
            return False
        if (key := (factor["expression"], len(table) > 1)) not in self._trials:
            self._trials[key] = fails_trial(factor, table, scope)
        return self._trials[key]

    def evaluate(
        self, table: Table, others: Sequence[Factor], fields: Fields, drop: bool
    ) -> tuple[Evaluated, Scope]:
        """On rows that were not fitted: the plan's factors, and then some of its `others`."""
        plan, factors = self.plan, [*self.plan["factors"], *others]
        with errors_in_formula(plan["formula"]):
            values = {each.key: self._value_of(each) for each in references_of(factors)}
        scope = Scope(values, self._transforms, plan["categories"], "done", plan["kinds"])
        warn_of_other_rows(factors, lambda factor: self._fails_trial(factor, table, scope))
        return evaluate(factors, table, scope, fields, text=plan["formula"], drop=drop), scope
