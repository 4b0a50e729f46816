"""The factors of a formula: the columns that they use, and their values before any encoding."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from .._extras import require
from .._inputs.tables import Table
from .formulaic_adapter import Evaluator, Side, Variables

if TYPE_CHECKING:
    import pandas


def _names_in(code: str) -> set[str]:
    """The names in an expression, and its quoted strings, which Q() makes names of."""
    tokens = re.findall(
        r"""`([^`]*)`|"([^"]*)"|'([^']*)'|(?<![\w.])([^\W\d]\w*)(?!\w|\s*\(|\s*=[^=])""", code
    )
    quoted = {double or single for _, double, single, _ in tokens} if "Q(" in code else set()
    return {ticked or word for ticked, _, _, word in tokens} | quoted


def columns_used(side: Side, available: Sequence[str]) -> list[str]:
    used = {factor.expression for factor in side.factors(["lookup"])}
    used.update(*(_names_in(factor.expression) for factor in side.factors(["python"])))
    return [name for name in available if name in used]


def frame_for(side: Side, table: Table, available: Sequence[str]) -> pandas.DataFrame:
    """The side's columns in pandas, with integers as floats, whose products cannot wrap around.

    Those that name levels stay integers.
    """
    frame = table.to_pandas(columns_used(side, available))
    naming_levels = {
        name
        for factor in side.factors(["python"])
        if factor.expression.startswith(("C(", "hashed("))
        for name in _names_in(factor.expression)
    }
    for name, dtype in frame.dtypes.items():
        if dtype.kind in "iuf" and name not in naming_levels:
            frame[name] = frame[name].astype(np.float64)
        elif dtype.kind in "iu" and dtype.itemsize < 8:
            frame[name] = frame[name].astype(np.int64)
    return frame


def categorical_values(
    evaluator: Evaluator, frame: pandas.DataFrame, variables: Variables
) -> dict[str, pandas.Series]:
    """The values of each categorical factor, by its expression."""
    as_series = require("pandas", "formula").Series
    found = {}
    for factor in evaluator.side.factors():
        values, is_categorical = evaluator.evaluate(factor, frame, variables)
        if is_categorical:
            found[factor.expression] = as_series(values)
    return found
