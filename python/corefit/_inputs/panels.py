"""A panel's arrays and parameters, in the shapes that the extension takes."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._core_types import Floats, PanelParameters
from .._extras import comes_from
from .._types import TimeStep
from .arrays import as_array, as_floats_like, given_shape
from .fields import NUMBER_FIELDS, PANEL_KEYS, Fields
from .groupings import Named


class LongForm(NamedTuple):
    """A panel with a row for each entity and time."""

    X: object
    fields: Fields
    time_step: TimeStep
    #: Of each entity, if the rows are in order and have no `entity` and `time`.
    periods: int | None = None


def with_index_keys(fields: Fields, data: Any) -> Fields:
    """If no keys were given, a pandas index of two levels has them."""
    index = getattr(data, "index", None) if comes_from(data, "pandas") else None
    if index is None or index.nlevels != 2 or any(fields[key] is not None for key in PANEL_KEYS):
        return fields
    keys = {}
    for level, (key, name) in enumerate(zip(PANEL_KEYS, index.names, strict=True)):
        is_own = isinstance(name, str) and name not in getattr(data, "columns", [name])
        keys[key] = name if is_own else index.get_level_values(level).to_series(index=index)
    return {**fields, **keys}


def key_aliases(form: LongForm) -> Fields:
    """What "entity" and "time" stand for in `absorb`, unless they are columns."""
    keys = {name: form.fields[name] for name in PANEL_KEYS}
    if form.periods is not None:
        keys = dict(zip(PANEL_KEYS, np.divmod(np.arange(len(form.X)), form.periods), strict=True))  # type: ignore[arg-type]
    return {
        name: key if isinstance(key, str) else Named(name, key)
        for name, key in keys.items()
        if key is not None
    }


def absorb_in_long_form(absorb: Any, X: object) -> object:
    """Beside an X of three dimensions, (N, T) arrays become flat."""
    if not isinstance(X, np.ndarray | list | tuple) or len(shape := given_shape(X)) != 3:
        return absorb
    if _has_shape(absorb, shape[:2]):
        return np.ravel(absorb)
    if isinstance(absorb, list | tuple):
        return [np.ravel(item) if _has_shape(item, shape[:2]) else item for item in absorb]
    return absorb


def _has_shape(values: object, shape: tuple[int, ...]) -> bool:
    try:
        return given_shape(values) == shape
    except ValueError:  # A list of several factors may be ragged.
        return False


def long_form(X: object, fields: Fields, time_step: TimeStep, missing: str) -> LongForm:
    """Turns (N, T, d) arrays into long form, without a copy if they are contiguous."""
    if not isinstance(X, np.ndarray | list | tuple) or (array := as_array(X, "X")).ndim != 3:
        return LongForm(X, fields, time_step)
    if any(value is not None for value in (fields["entity"], fields["time"], time_step)):
        raise ValueError("an X of three dimensions takes no entity, time or time_step")
    count, periods, width = array.shape
    X, flat = array.reshape(count * periods, width), dict(fields)
    for name in (*NUMBER_FIELDS, "exposure"):
        if fields.get(name) is not None:
            values = as_array(fields[name], name)
            if values.shape not in ((count, periods), (count, periods, 1)):
                raise ValueError(f"{name} must have shape {(count, periods)}, not {values.shape}")
            flat[name] = values.reshape(-1)
    if missing == "drop":
        flat["entity"], flat["time"] = np.divmod(np.arange(count * periods), periods)
        return LongForm(X, flat, time_step=1)
    return LongForm(X, flat, time_step=None, periods=periods)


def _row_per_cluster(values: ArrayLike, name: str) -> Floats:
    array = np.atleast_2d(as_array(values, name))
    if array.ndim > 2:
        raise ValueError(f"{name} must have at most 2 dimensions, not shape {array.shape}")
    return as_floats_like(array, name)


def panel_parameters(
    coef: ArrayLike, rho: ArrayLike | None, intercept: ArrayLike
) -> PanelParameters:
    coefs = _row_per_cluster(coef, "coef")
    intercepts = _row_per_cluster(intercept, "intercept").ravel()
    return {
        "coef": coefs,
        "rho": _row_per_cluster([] if rho is None else rho, "rho"),
        "intercept": np.repeat(intercepts, len(coefs)) if intercepts.size == 1 else intercepts,
    }
