"""The factors of a formula: the columns that they use, and their values before any encoding."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from .._extras import require
from .._inputs.tables import Table

Context = Mapping[str, Any]


def factors_of(terms: Iterable[Any], *methods: str) -> list[Any]:
    """The distinct factors that are found by "lookup", or by running "python"."""
    found = {factor.expr: factor for term in terms for factor in term.factors}
    return [factor for factor in found.values() if factor.eval_method.value in methods]


def _words(code: str) -> set[str]:
    """The names in an expression, and its quoted strings, which Q() makes names of."""
    tokens = re.findall(
        r"""`([^`]*)`|"([^"]*)"|'([^']*)'|(?<![\w.])([^\W\d]\w*)(?!\w|\s*\(|\s*=[^=])""", code
    )
    quoted = {double or single for _, double, single, _ in tokens} if "Q(" in code else set()
    return {ticked or word for ticked, _, _, word in tokens} | quoted


def columns_used(terms: Any, available: Sequence[str]) -> list[str]:
    used = {factor.expr for factor in factors_of(terms, "lookup")}
    used.update(*(_words(factor.expr) for factor in factors_of(terms, "python")))
    return [name for name in available if name in used]


def frame_for(terms: Any, table: Table, available: Sequence[str]) -> Any:
    """The terms' columns in pandas, with integers as floats, whose products cannot wrap around.

    Those that name levels stay integers.
    """
    frame = table.to_pandas(columns_used(terms, available))
    coded = (f.expr for f in factors_of(terms, "python") if f.expr.startswith(("C(", "hashed(")))
    levels: set[str] = set().union(*map(_words, coded))
    for name, dtype in frame.dtypes.items():
        if dtype.kind in "iuf" and name not in levels:
            frame[name] = frame[name].astype(np.float64)
        elif dtype.kind in "iu" and dtype.itemsize < 8:
            frame[name] = frame[name].astype(np.int64)
    return frame


def evaluate(factor: Any, spec: Any, frame: Any, context: Context) -> tuple[Any, bool]:
    """The factor's values, and whether they are categories. `spec` keeps what transforms learn."""
    value = spec.get_materializer(frame, context=context)._evaluate_factor(factor, spec, set())
    plain = getattr(value.values, "__wrapped__", value.values)
    return plain, value.metadata.kind.value == "categorical"


def categorical_values(spec: Any, frame: Any, context: Context) -> dict[str, Any]:
    """The values of each categorical factor, as a pandas series."""
    pandas = require("pandas", "formula")
    found = {}
    for factor in factors_of(spec.formula, "lookup", "python"):
        values, categorical = evaluate(factor, spec, frame, context)
        if categorical:
            found[factor.expr] = pandas.Series(values)
    return found


def _agree(first: Any, second: Any, rows: Any) -> bool:
    """Whether the second values are those rows of the first."""
    if isinstance(first, dict):
        return all(_agree(first[key], second[key], rows) for key in first)
    first, second = np.asarray(first), np.asarray(second)
    if first.ndim == 0 or len(second) != len(rows):
        return bool(first.ndim == 0)
    if first.dtype.kind == second.dtype.kind == "f":
        size = np.abs(first[np.isfinite(first)]).max(initial=0)
        return np.allclose(first[rows], second, rtol=0, atol=1e-9 * size, equal_nan=True)
    return np.array_equal(first[rows].astype(str), second.astype(str))


def not_row_wise(
    terms: Any, table: Table, spec_for: Callable[[], Any], context: Context
) -> list[str]:
    """The factors whose value in a row depends on the other rows, as ``x - x.mean()`` does.

    They are found by trial, on a few rows and on a part of those. The two trials share what a
    transform learns if `spec_for` returns the same spec.
    """
    plain = {*table.names, *(f"C({name})" for name in table.names)}
    factors = [f for f in factors_of(terms, "lookup", "python") if f.expr not in plain]
    if not factors or len(table) < 2:
        return []
    rows = np.linspace(0, len(table) - 1, min(len(table), 200)).astype(np.int64)
    used = columns_used(terms, table.names)
    few = frame_for(terms, table.take(rows, used or table.names[:1]), used)
    part = np.arange(len(few))[: len(few) // 3 : -2]
    found = []
    for factor in factors:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                first = evaluate(factor, spec_for(), few, context)[0]
                second = evaluate(factor, spec_for(), few.iloc[part], context)[0]
            except require("formulaic.errors", "formula").FormulaicError:
                continue  # Either the whole table will show the fault, or these rows are too few.
            if not _agree(first, second, part):
                found.append(factor.expr)
    return found
