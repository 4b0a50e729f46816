"""A panel's times as whole numbers, and its step in the same unit."""

from __future__ import annotations

import datetime
import numbers
import re

import numpy as np

from .._core_types import Array, Integers
from .._extras import comes_from
from .._types import TimeStep

_UNITS = "Y|Q|M|W|D|h|m|s|ms|us|ns"


def _as_datetimes(times: Array) -> Array:
    if times.dtype.kind in "Mm":
        return times
    zoned = [time for time in times if getattr(time, "tzinfo", None)]
    # Whole days are counted on the wall clock, where summer time does not shorten one.
    if zoned and len({time.time() for time in zoned}) > 1:
        times = np.array([time.astimezone(datetime.timezone.utc) for time in times])
    plain = [time.replace(tzinfo=None) if zoned else time for time in times]
    return np.array([getattr(time, "asm8", time) for time in plain], dtype="datetime64")


def _parse_step(step: TimeStep) -> np.timedelta64:
    if isinstance(step, str) and (match := re.fullmatch(rf"(\d*)({_UNITS})", step)):
        count, unit = int(match[1] or 1), match[2]
        unit, count = {"Q": ("M", 3 * count), "Y": ("M", 12 * count)}.get(unit, (unit, count))
        return np.timedelta64(count, unit)  # type: ignore[call-overload, no-any-return]
    if isinstance(step, datetime.timedelta | np.timedelta64):
        return np.timedelta64(getattr(step, "asm8", step))
    raise ValueError(
        f"time_step for dates must be 'rank', a timedelta, or a count and one of {_UNITS} such as "
        f"'3M', not {step!r}"
    )


def _from_dates(dates: Array, step: TimeStep) -> tuple[Integers, int]:
    length = None if step is None else _parse_step(step)
    if length is None:
        months = dates.astype("M8[M]") if dates.dtype.kind == "M" else None
        if (
            months is not None
            and np.unique(months).size == dates.size
            and not _evenly_spaced(dates)
        ):
            return months.astype(np.int64), 0
        return _ticks(dates), 0
    unit = np.datetime_data(length.dtype)[0]
    if unit in ("Y", "M"):
        return dates.astype("M8[M]").astype(np.int64), int(length.astype("m8[M]").astype(np.int64))
    common = np.result_type(dates.dtype, length.dtype)
    kind = f"{dates.dtype.kind}8[{np.datetime_data(common)[0]}]"
    return _ticks(dates.astype(kind)), int(
        length.astype(kind.lower()[0] + kind[1:]).astype(np.int64)
    )


def _ticks(dates: Array) -> Integers:
    return np.asarray(dates - dates[0]).astype(np.int64)


def _evenly_spaced(dates: Array) -> bool:
    """Whether the gaps are multiples of the shortest, as those of calendar months are not."""
    gaps = np.diff(_ticks(dates))
    return gaps.size > 0 and not (gaps % gaps.min()).any()


def time_positions(times: Array, step: TimeStep) -> tuple[Integers, int]:
    """For sorted, distinct times. A step of 0 leaves it to the greatest common divisor."""
    if isinstance(step, str) and step == "rank":
        return np.arange(len(times)), 1
    if times.size == 0:
        return np.arange(0), 0
    if comes_from(times[0], "pandas") and hasattr(times[0], "ordinal"):
        times = np.array([period.ordinal for period in times])
    if times.dtype.kind in "Mm" or isinstance(times[0], datetime.date):
        positions, length = _from_dates(_as_datetimes(times), step)
    else:
        positions, length = _from_numbers(times), 0 if step is None else _whole_step(step)
    if step is not None and length < 1:
        raise ValueError(f"time_step must be positive, not {step!r}")
    return positions, length


def _whole_step(step: object) -> int:
    if isinstance(step, bool) or not isinstance(step, numbers.Integral):
        raise TypeError(f"time_step must be an integer or 'rank', not {step!r}")
    return int(step)


def _from_numbers(times: Array) -> Integers:
    if all(
        isinstance(time, int | float) and abs(time) < 2**62 and time % 1 == 0
        for time in times.tolist()
    ):
        return times.astype(np.int64)
    raise TypeError(
        "time must hold whole numbers, dates or periods. For other labels that sort in time "
        "order, pass time_step='rank'"
    )
