"""`penalty_weights` by name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .._core_types import Floats
from .._formula.plan import Plan
from .._formula.term_columns import columns_named


def weights_by_column(
    weights: Mapping[str, float], columns: Sequence[str] | None, plan: Plan | None
) -> Floats:
    """A column that is not named has 1, and its own name counts above its term's."""
    if columns is None:
        raise ValueError("penalty_weights has names, but X has none. Pass a value for each column")
    result = np.ones(len(columns))
    places = {name: [j] for j, name in enumerate(columns)}
    for name in sorted(weights, key=places.__contains__):
        if not (named := places.get(name) or columns_named(name, columns, plan)):
            shown = ", ".join(map(repr, columns[:8])) + ", ..." * (len(columns) > 8)
            raise ValueError(
                f"penalty_weights names {name!r}, which is no term or column. X has {shown}"
            )
        result[named] = weights[name]
    return result
