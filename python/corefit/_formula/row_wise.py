"""Refuses, or marks, the factors whose value in a row depends on other rows."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

import numpy as np

from .._inputs.columns import Categories, Column, Numbers
from .._inputs.tables import Table
from .computed import compute, depends_on_other_rows
from .formula import Factor, Formula, references_of
from .formulaic_adapter import is_stateful
from .scope import NotLearnt, Scope
from .usage import Reach

_TRIAL_ROWS = 200
#: A shorter table has its rows repeated.
_LEAST_TRIAL_ROWS = 3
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


def fails_trial(factor: Factor, table: Table, scope: Scope) -> bool:
    """For a function that cannot be read: whether some rows' values change without the others."""
    count = min(max(len(table), _LEAST_TRIAL_ROWS), _TRIAL_ROWS)
    few, rows = table.take(np.linspace(0, len(table) - 1, count).astype(np.int64)), np.arange(count)
    # No row is in both of the first two, so one lacks any extreme. A lone row lacks other levels.
    parts = [
        rows[: count // 3 : -2],
        rows[: count // 3 + 1],
        *rows[:: count // 3 + 1, None],
        rows[-1:],
    ]
    whole = None
    for part in parts:
        # These rows may be too few for it, or its trial comes in a later survey.
        with suppress(ValueError, NotLearnt):
            whole = whole or compute(factor, few, scope, [])
            alone = compute(factor, few.take(part), scope, [])
            if not all(map(_agree, alone.columns, whole.take(part).columns)):
                return True
    return False


def after_trials(
    formula: Formula, table: Table, scope: Scope, doubted: Collection[Reach]
) -> Formula:
    """With the reach of the `doubted` factors found out."""
    factors = list(formula.factors)
    for number, factor in enumerate(factors):
        if factor["usage"]["reach"] in doubted and len(table) and fails_trial(factor, table, scope):
            factors[number] = {**factor, "usage": {**factor["usage"], "reach": "others"}}
    return formula._replace(factors=factors)


def reason_not_to_stream(formula: Formula, scope: Scope) -> str | None:
    """A chunk is encoded alone, and nothing is learnt for the response or an offset."""
    for factor in formula.factors[len(formula.predictors) :]:
        references = references_of([factor])
        learns = any(is_stateful(scope.values[each.key]) for each in references)
        if learns or factor["usage"]["reach"] == "others":
            role = "the response " * (factor is formula.response)
            return f"{role}{factor['expression']} depends on other rows, so it cannot stream"
    for factor in formula.predictors:
        if factor["usage"]["reach"] == "others":
            return f"this formula cannot stream: {depends_on_other_rows(factor['expression'])}"
    return None
