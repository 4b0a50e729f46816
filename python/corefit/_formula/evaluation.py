"""Evaluates a formula's factors on a table, and drops or refuses the incomplete rows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from .._core_types import Integers, Mask
from .._inputs.columns import Numbers
from .._inputs.fields import Fields, as_vectors, fetch_named, missing_in, named_columns, take
from .._inputs.tables import Table
from .computed import compute
from .formula import Factor, errors_in_formula
from .scope import NotLearnt, Scope
from .values import Value

_CURE = "Drop or fill it, or in a fit pass missing='drop'"


class Evaluated(NamedTuple):
    """Only the complete rows."""

    #: For each factor. In a survey, one that cannot be computed yet says what it needs.
    values: list[Value | NotLearnt]
    fields: Fields
    table: Table
    #: The caller's numbers of the rows, if some were dropped.
    kept: Integers | None

    @property
    def learnt(self) -> list[Value]:
        assert all(isinstance(value, Value) for value in self.values)
        return self.values  # type: ignore[return-value]


def _complete(masks: Iterable[Mask | None]) -> Integers | None:
    """None if all rows are."""
    found = [mask for mask in masks if mask is not None and mask.any()]
    return np.flatnonzero(~np.logical_or.reduce(found)) if found else None


def _missing_in_column(table: Table, name: str, drop: bool, finds_nan: bool) -> Mask | None:
    column = table.column(name)
    is_left = not finds_nan and isinstance(column, Numbers) and column.absent is None
    missing = None if is_left else column.missing()
    if missing is not None and not drop:
        raise ValueError(f"column {name!r} has a missing value in row {missing.argmax()}. {_CURE}")
    return missing


def _refuse_missing(factor: Factor, value: Value, missing: Mask) -> ValueError:
    row, expression = missing.argmax(), factor["expression"]
    if value.has_listed_levels:
        return ValueError(f"row {row} has a level that {expression} does not list. {_CURE}")
    what = "no level" if value.is_categorical else "NaN"
    return ValueError(f"the formula gives {what} in row {row}, column {expression!r}. {_CURE}")


def evaluate(
    factors: Sequence[Factor],
    table: Table,
    scope: Scope,
    fields: Fields,
    *,
    text: str | None,
    drop: bool,
    finds_nan: bool = True,
) -> Evaluated:
    """Without `finds_nan`, a bare column's NaN is left for a pass to find, unless it is dropped."""
    named = named_columns(fields)
    vectors = as_vectors({k: v for k, v in fields.items() if k not in named}, len(table))
    in_code = {n for f in factors if f["code"] is not None for n in f["usage"]["required"]}
    required = [*(name for f in factors for name in f["usage"]["required"]), *named.values()]
    masks = [
        _missing_in_column(table, name, drop, drop or finds_nan or name in in_code)
        for name in dict.fromkeys(required)
    ]
    kept = _complete([*masks, *(map(missing_in, vectors.values()) if drop else [])])
    rows = table if kept is None else table.take(kept)

    values: list[Value | NotLearnt] = []
    masks = []
    for factor in factors if len(rows) else []:
        hidden: list[Mask] = []
        sees_all = factor["usage"]["sees_all_rows"] and kept is not None
        try:
            with errors_in_formula(None if factor["code"] is None else text):
                value = compute(factor, table if sees_all else rows, scope, hidden)
        except NotLearnt as needed:
            values.append(needed)
            masks += hidden if drop else []
            continue
        if sees_all and kept is not None:
            value, hidden = value.take(kept), [mask[kept] for mask in hidden]
        values.append(value)
        for missing in [*hidden, value.missing()] if factor["code"] is not None else []:
            if missing is not None and missing.any() and not drop:
                raise _refuse_missing(factor, value, missing)
            masks.append(missing)

    if (complete := _complete(masks)) is not None:
        values = [value.take(complete) if isinstance(value, Value) else value for value in values]
        rows, kept = rows.take(complete), complete if kept is None else kept[complete]
    vectors = vectors if kept is None else take(vectors, kept)
    return Evaluated(values, {**vectors, **fetch_named(named, rows)}, rows, kept)
