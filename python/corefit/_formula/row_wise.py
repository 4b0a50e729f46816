"""Refuses, or marks, the factors whose value in a row depends on other rows."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from .._core_types import Array, Integers
from .._inputs.columns import Categories, Column, Numbers
from .._inputs.tables import Table
from .computed import compute, depends_on_other_rows
from .formula import Factor, Formula, program_for
from .formulaic_adapter import is_stateful
from .scope import NotLearnt, Scope
from .usage import Reach

_TRIAL_ROWS = 200
#: Of the largest value. Vector code may round a row by its place in the array.
_ROUNDING = 1e-9


def _agree(first: Column, second: Column) -> bool:
    if isinstance(first, Numbers) and isinstance(second, Numbers):
        a, b = (column.plain().astype(np.float64) for column in (first, second))
        size = np.abs(a[np.isfinite(a)]).max(initial=0)
        return np.allclose(a, b, rtol=0, atol=_ROUNDING * size, equal_nan=True)
    if isinstance(first, Categories) and isinstance(second, Categories):
        labels = ([[*c.levels, None][code] for code in c.codes] for c in (first, second))
        return bool(next(labels) == next(labels))
    return True


def _fails_trial(factor: Factor, table: Table, scope: Scope) -> bool:
    """For a function that cannot be read: whether some rows' values change without the others."""
    count = min(len(table), _TRIAL_ROWS)
    few = table.take(np.linspace(0, len(table) - 1, count).astype(np.int64))
    # No row is in both, so one of them lacks the extreme that the code might use.
    parts = [np.arange(count)[: count // 3 : -2], np.arange(count // 3 + 1)]
    try:
        whole = compute(factor, few, scope, [])
        for rows in filter(len, parts):
            alone, together = compute(factor, few.take(rows), scope, []), whole.take(rows)
            if not all(map(_agree, alone.columns, together.columns)):
                return True
    except (ValueError, NotLearnt):
        pass  # These rows are too few for it, or its trial comes in a later survey.
    return False


def after_trials(
    formula: Formula, table: Table, scope: Scope, doubted: Collection[Reach]
) -> Formula:
    """With the reach of the `doubted` factors found out."""
    factors = list(formula.factors)
    for number, factor in enumerate(factors):
        if (
            factor["usage"]["reach"] in doubted
            and len(table)
            and _fails_trial(factor, table, scope)
        ):
            factors[number] = {**factor, "usage": {**factor["usage"], "reach": "others"}}
    return formula._replace(factors=factors)


def reason_not_to_stream(formula: Formula, scope: Scope) -> str | None:
    """A chunk is encoded alone, and nothing is learnt for the response."""
    if (response := formula.response) is not None and (program := program_for(response)):
        learns = any(is_stateful(scope.values[each.key]) for each in program.references.values())
        if learns or response["usage"]["reach"] == "others":
            return (
                f"the response {response['expression']} depends on other rows, so it cannot stream"
            )
    for factor in formula.predictors:
        if factor["usage"]["reach"] == "others":
            return f"this formula cannot stream: {depends_on_other_rows(factor['expression'])}"
    return None


def check_lags(formula: Formula, entity: Integers, time: Array) -> None:
    """A lag follows the table's rows, so in a panel it may cross entities or periods."""
    for factor in formula.factors:
        usage = factor["usage"]
        if not (usage["is_sequential"] and usage["reach"] == "others"):
            continue
        order = np.argsort(entity, kind="stable")
        same_entity = np.diff(entity[order]) == 0
        in_order = (np.diff(time[order])[same_entity] > 0).all()
        if not (in_order and (usage["is_grouped"] or same_entity.all())):
            raise ValueError(
                f"{factor['expression']} follows the order of the table's rows, which is not that of "
                "one entity's periods. Make it a column first, as with "
                "table.sort_values(time).groupby(entity)[name].shift()"
            )
