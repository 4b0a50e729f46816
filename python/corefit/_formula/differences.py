"""The derivative of a formula's code by a column. Only Python can run that code."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import TypeAlias

import numpy as np

from .._core_types import Floats
from .._inputs.tables import Table

#: From a column's values to a row of values for each of a factor's columns.
Code: TypeAlias = Callable[[Floats], Floats]

#: Of a value's size, or its column's spread. A central difference then keeps about 10 digits.
_RELATIVE_STEP = 1e-5
#: The least size that sets a step, as a share of the spread. Less would leave only rounding.
_LEAST_SIZE = 1e-6
#: A difference that is this many times that over twice the step lies on a jump or a pole.
_JUMP = 1.1
#: Of a factor's values: what rounding may leave in a difference of two.
_ROUNDING = 1e-13
#: Where to look for a slope of a factor that has none in the rows, in multiples of their size.
_FAR_MOVES = np.outer([-0.37, 0.37], 10.0 ** np.arange(-3, 7)).ravel()
#: The step out there, which must not span the jumps of a step function.
_FAR_STEP = 1e-11


def _steps_for(x: Floats, relative_step: float) -> Floats:
    sizes, spread = np.abs(x), float(x.std())
    spread = spread if spread > _RELATIVE_STEP**2 * sizes.max() else float(sizes.max()) or 1.0
    least = max(sizes[sizes > 0].min(initial=spread), _LEAST_SIZE * spread)
    steps: Floats = relative_step * np.clip(sizes, least, spread)
    return steps


def _spans(x: Floats, step: Floats) -> Iterator[tuple[Floats, Floats]]:
    """Below and above each value, best first. A spline may refuse any beyond those of the rows."""
    none = np.zeros_like(x)
    yield step, step
    yield np.minimum(step, (x - x.min()) / 2), np.minimum(step, (x.max() - x) / 2)
    yield none, step
    yield step, none


def _differences(code: Code, x: Floats, below: Floats, above: Floats) -> Floats:
    """NaN in a row where they are no derivative."""
    quotients = []
    for times in (2, 1):
        low, high = x - times * below, x + times * above
        first, last = code(low), code(high)
        quotients.append((last - first) / (high - low))
    wide, narrow = quotients
    noise = _ROUNDING * np.abs(last).max(axis=0) / (high - low)
    is_smooth = np.abs(narrow).max(axis=0) <= _JUMP * np.abs(wide).max(axis=0) + noise
    return np.where(is_smooth & np.isfinite(narrow).all(axis=0), narrow, np.nan)


def derivative_at(code: Code, x: Floats, relative_step: float = _RELATIVE_STEP) -> Floats | None:
    """At a jump it is that of the smooth side. None if the code takes no values but these."""
    found = None
    for below, above in _spans(x, _steps_for(x, relative_step)):
        with suppress(ValueError), np.errstate(all="ignore"):
            new = _differences(code, x, below, above)
            found = new if found is None else np.where(np.isnan(found), new, found)
            if not np.isnan(found).any():
                break
    return found


def has_slope_elsewhere(code_on: Callable[[Table], Code], table: Table, x: Floats) -> bool:
    """For code that is flat in all these rows: whether it is more than a step function."""
    code = code_on(table.take(np.zeros(1, np.int64)))
    for moved in x[0] + max(abs(x[0]), 1.0) * _FAR_MOVES:
        found = derivative_at(code, np.array([moved]), _FAR_STEP)
        if found is not None and np.nan_to_num(found).any():
            return True
    return False
