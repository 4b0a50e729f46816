"""A lag follows the table's rows, so in a panel it could cross entities or periods."""

from __future__ import annotations

import numpy as np

from .._inputs.arrays import encode_labels
from .._inputs.fields import Fields, as_vectors, fetch_named, missing_in, take
from .._inputs.tables import Table
from .._inputs.times import time_positions
from .._types import TimeStep
from .formula import Formula


def _runs_through_periods(table: Table, keys: Fields, step: TimeStep) -> tuple[bool, int]:
    """Whether each entity's rows are consecutive periods, in order; and the number of entities."""
    vectors = as_vectors(fetch_named(keys, table), len(table))
    vectors = take(vectors, np.flatnonzero(~np.logical_or(*map(missing_in, vectors.values()))))
    (entities, entity), (times, time) = (encode_labels(vectors[key], key) for key in keys)
    positions, length = time_positions(times, step)
    order = np.argsort(entity, kind="stable")
    gaps = np.diff(positions[time[order]])[np.diff(entity[order]) == 0]
    return bool((gaps == (length or np.gcd.reduce(gaps))).all()), len(entities)


def check_lags(formula: Formula, table: Table, fields: Fields, step: TimeStep) -> None:
    """`table` has all of its rows, as the lags saw it."""
    keys: Fields = {"entity": fields.get("entity"), "time": fields.get("time")}
    for factor in formula.factors if all(key is not None for key in keys.values()) else []:
        usage = factor["usage"]
        if not (usage["is_sequential"] and usage["reach"] == "others"):
            continue
        in_order, n_entities = _runs_through_periods(table, keys, step)
        by_entity = isinstance(keys["entity"], str) and usage["lagged_within"] == keys["entity"]
        if not (in_order and (by_entity or n_entities == 1)):
            raise ValueError(
                f"{factor['expression']} follows the order of the table's rows, which is not that "
                "of one entity's consecutive periods. Make it a column first: where no period is "
                "absent, table.sort_values(time).groupby(entity)[name].shift()"
            )
