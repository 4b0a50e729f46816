"""A panel function's arguments on their way into the extension."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import numpy as np

from .._inputs.arrays import as_array, as_vector
from .._inputs.rows import Inputs
from .prepare import call, prepare


def _flatten(arguments: dict[str, Any]) -> dict[str, Any]:
    """Turns (N, T, d) arrays into long form, without a copy if they are contiguous."""
    given = arguments["X"]
    if not isinstance(given, np.ndarray | list | tuple) or (X := as_array(given, "X")).ndim != 3:
        return arguments
    if any(arguments.get(name) is not None for name in ("entity", "time", "time_step")):
        raise ValueError("an X of three dimensions takes no entity, time or time_step")
    count, periods, width = X.shape
    flat = {**arguments, "X": X.reshape(count * periods, width)}
    for name in ("y", "sample_weight", "offset"):
        if arguments.get(name) is not None:
            values = as_array(arguments[name], name)
            if values.shape not in ((count, periods), (count, periods, 1)):
                raise ValueError(f"{name} must have shape {(count, periods)}, not {values.shape}")
            flat[name] = values.reshape(-1)
    if arguments.get("missing") == "drop":
        flat["entity"], flat["time"] = np.divmod(np.arange(count * periods), periods)
        return {**flat, "time_step": 1}
    return {**flat, "periods": periods}


def _in_callers_terms(message: str, inputs: Inputs) -> str:
    """The extension knows entities and times only by number."""

    def label(match: re.Match[str]) -> str:
        name, number = match[1], int(match[2])
        if name not in inputs.labels:
            return match[0]
        if name == "time" and inputs.time_positions is not None:
            number = int(np.searchsorted(inputs.time_positions, number))
        value = inputs.labels[name][number]
        return f"{name} {str(value)!r}" if isinstance(value, str) else f"{name} {value}"

    return re.sub(r"\b(entity|time) (-?\d+)", label, message)


def call_panel(
    function: Callable[[dict[str, Any]], Any], arguments: dict[str, Any]
) -> tuple[Any, Inputs]:
    inputs = prepare(_flatten(arguments))
    try:
        return call(function, inputs.keywords), inputs
    except ValueError as error:
        error.args = (_in_callers_terms(str(error), inputs),)
        raise


def parameters(coef: Any, rho: Any, intercept: Any) -> dict[str, Any]:
    """Each as a row for every cluster."""

    def rows(values: Any, name: str) -> Any:
        array = np.atleast_2d(as_array(values, name))
        if array.ndim > 2:
            raise ValueError(f"{name} must have at most 2 dimensions, not shape {array.shape}")
        return as_vector(array.ravel(), name).reshape(array.shape)

    coef, intercept = rows(coef, "coef"), rows(intercept, "intercept").ravel()
    return {
        "coef": coef,
        "rho": rows([] if rho is None else rho, "rho"),
        "intercept": np.repeat(intercept, len(coef)) if intercept.size == 1 else intercept,
    }
