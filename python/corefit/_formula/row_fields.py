"""The factors of a formula that become fields, and not columns of X."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .._inputs.columns import Numbers
from .._inputs.fields import Fields
from .._inputs.levels import as_field
from .formula import Factor
from .values import Value


def response_fields(response: Value) -> Fields:
    if len(response.columns) > 2:
        raise ValueError("the response must be one column or one expression")
    return dict(zip(("y", "failures"), map(as_field, response.columns), strict=False))


def offset_field(factors: Sequence[Factor], values: Sequence[Value]) -> Fields:
    """Their sum, if there are any."""
    columns = []
    for factor, value in zip(factors, values, strict=True):
        if len(value.columns) > 1 or not isinstance(column := value.columns[0], Numbers):
            raise TypeError(f"{factor['expression']} must give one number for each row")
        columns.append(column.plain())
    return {"formula_offset": np.sum(columns, axis=0, dtype=np.float64)} if columns else {}
