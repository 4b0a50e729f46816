"""Finds the factors whose value in a row depends on the other rows, as ``x - x.mean()`` does."""

from __future__ import annotations

import warnings
from collections.abc import Callable

import numpy as np

from .._core_types import Integers
from .._inputs.tables import Table
from .factors import columns_used, frame_for
from .formulaic_adapter import Evaluator, Side, Variables, base_error

_TRIAL_ROWS = 200


def depends_on_other_rows(expression: str) -> str:
    """The fault and its cure, for a message."""
    return (
        f"{expression} depends on more than its own row. Use a transform that remembers, such as "
        "center() or scale(), or make it a column of the table"
    )


def _agree(whole: object, part: object, rows: Integers) -> bool:
    """Whether the part's values are those rows of the whole's."""
    if isinstance(whole, dict) and isinstance(part, dict):
        return all(_agree(whole[key], part[key], rows) for key in whole)
    first, second = np.asarray(whole), np.asarray(part)
    if first.ndim == 0 or len(second) != len(rows):
        return bool(first.ndim == 0)
    if first.dtype.kind == second.dtype.kind == "f":
        size = np.abs(first[np.isfinite(first)]).max(initial=0)
        return np.allclose(first[rows], second, rtol=0, atol=1e-9 * size, equal_nan=True)
    return np.array_equal(first[rows].astype(str), second.astype(str))


def _found_by_trial(
    side: Side, table: Table, get_evaluator: Callable[[], Evaluator], variables: Variables
) -> list[str]:
    """Their expressions.

    They are found by trial, on a few rows and on a part of those. The two trials share what a
    transform learns if `get_evaluator` returns the same evaluator.
    """
    bare = {*table.names, *(f"C({name})" for name in table.names)}
    factors = [factor for factor in side.factors() if factor.expression not in bare]
    if not factors or len(table) < 2:
        return []
    rows = np.linspace(0, len(table) - 1, min(len(table), _TRIAL_ROWS)).astype(np.int64)
    used = columns_used(side, table.names)
    few = frame_for(side, table.take(rows, used or table.names[:1]), used)
    part = np.arange(len(few))[: len(few) // 3 : -2]
    found = []
    for factor in factors:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                first = get_evaluator().evaluate(factor, few, variables).values
                second = get_evaluator().evaluate(factor, few.iloc[part], variables).values
            except base_error():
                continue  # Either the whole table will show the fault, or these rows are too few.
            if not _agree(first, second, part):
                found.append(factor.expression)
    return found


def not_row_wise(right: Side, table: Table, variables: Variables) -> list[str]:
    """On the right side, where a transform may remember what it learnt."""
    evaluator = Evaluator(right, "sparse")
    return _found_by_trial(right, table, lambda: evaluator, variables)


def require_row_wise(left: Side, right: Side, chunk: Table, variables: Variables) -> None:
    """A chunk is encoded alone, and nothing is learnt for the response."""
    if found := _found_by_trial(left, chunk, lambda: Evaluator(left), variables):
        raise ValueError(f"the response {found[0]} depends on other rows, so it cannot stream")
    if found := not_row_wise(right, chunk, variables):
        raise ValueError(f"this formula cannot stream: {depends_on_other_rows(found[0])}")
