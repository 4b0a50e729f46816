"""From the caller's response, weights and offsets to the three vectors that the extension takes."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Literal, TypeAlias

import numpy as np

from .. import _core
from .._core_types import Array, Floats
from .._extras import comes_from
from .arrays import as_array, as_numbers, as_vector
from .columns import look_up_or_view
from .fields import NUMBER_FIELDS, Field, Fields, as_vector_of_labels, only_column
from .level_codes import as_objects, level_codes
from .levels import as_field
from .tables import as_table, is_table

#: What y may be. "events" is for the binomial: numbers, two labels, or successes and failures.
ResponseKind: TypeAlias = Literal["numbers", "classes", "events"]


def holds_labels(values: Any) -> bool:
    """By its type alone, so it may be lazy or empty."""
    is_lazy = hasattr(values, "__dask_graph__")
    dtype = (only_column(values) if is_lazy else as_vector_of_labels(values, "y")).dtype
    return bool(dtype.kind in "OUST")


def _as_proportions(labels: Array) -> Floats | None:
    with suppress(TypeError, ValueError):
        numbers = np.array(as_objects(labels), dtype=np.float64)
        return numbers if ((numbers >= 0) & (numbers <= 1)).all() else None
    return None


def are_event_labels(labels: Array) -> bool:
    """A category of 0 and 1, or text that reads so, means those numbers in any order."""
    return _as_proportions(labels) is None


def event_values(labels: Array) -> Floats:
    """What each of a binomial response's distinct labels stands for."""
    if (numbers := _as_proportions(labels)) is not None:
        return numbers
    if len(labels) != 2:
        shown = ", ".join(map(repr, as_objects(labels[:5]))) + ", ..." * (len(labels) > 5)
        raise TypeError(
            f"the binomial family needs two labels in y, but it has {len(labels)}: {shown}. Use "
            "family='multinomial', or name the event, as in y == 'yes' or in a formula "
            "I(y == 'yes')"
        )
    return np.array([0.0, 1.0])


def encode_events(y: object) -> tuple[Array, Array]:
    """A binomial response's labels that have rows, and what each row stands for."""
    levels, codes = level_codes(y, "y")
    present = _core.levels_present(codes, len(levels)).view(bool)
    values = np.zeros(len(levels))
    values[present] = event_values(levels[present])
    are_flags = np.isin(values, (0, 1)).all()
    return levels[present], look_up_or_view(values.astype(bool) if are_flags else values, codes)


def _two_columns(y: Any) -> tuple[object, object] | None:
    if is_table(y) and getattr(y, "ndim", 2) == 2:
        if comes_from(y, "pandas", "dask", "dask_expr"):  # A series keeps its index.
            return (y.iloc[:, 0], y.iloc[:, 1]) if len(y.columns) == 2 else None
        table = as_table(y)
        columns = [as_field(table.column(name)) for name in table.data_names]
        return (columns[0], columns[1]) if len(columns) == 2 else None
    if isinstance(y, list | tuple) and y and not np.isscalar(y[0]):
        y = as_array(y, "y")
    is_pair = getattr(y, "ndim", 1) == 2 and y.shape[1] == 2 and not hasattr(y, "nnz")
    if is_pair and isinstance(y, np.matrix):
        y = np.asarray(y)
    return (y[:, 0], y[:, 1]) if is_pair else None


def as_events(fields: Fields) -> Fields:
    """A y of two columns becomes the successes, and a field of failures."""
    pair = _two_columns(fields.get("y"))
    return fields if pair is None else {**fields, "y": pair[0], "failures": pair[1]}


def _checked_counts(values: object, name: str) -> Floats:
    counts = as_vector(values, "y")
    if not (is_count := (counts >= 0) & (counts < np.inf)).all():
        row = is_count.argmin()
        raise ValueError(f"the {name} must be counts, but are {counts[row]:g} in row {row}")
    return counts


def number_fields(fields: Fields, kind: ResponseKind) -> dict[Field, Array]:
    """y, sample_weight and offset, where there are any. A y of labels has been replaced."""
    arrays: dict[Field, Array] = {
        name: (as_numbers if name == "y" else as_vector)(fields[name], name)
        for name in NUMBER_FIELDS
        if name in fields
    }
    if "failures" in fields:
        if kind != "events":
            raise ValueError(
                "the response must be one column or one expression. Only the binomial families "
                "take two, of successes and failures"
            )
        successes = _checked_counts(fields["y"], "successes")
        trials = successes + _checked_counts(fields["failures"], "failures")
        arrays["y"] = np.divide(successes, trials, out=np.zeros_like(trials), where=trials > 0)
        arrays["sample_weight"] = trials * arrays.get("sample_weight", 1.0)
    if "formula_offset" in fields:
        arrays["offset"] = as_vector(fields["formula_offset"], "offset") + arrays.get("offset", 0.0)
    if "exposure" in fields:
        arrays["offset"] = _core.exposure_offset(
            as_vector(fields["exposure"], "exposure"),
            arrays.get("offset"),
            arrays.get("sample_weight"),
        )
    return arrays
