"""The ways in which an answer may be in doubt."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class CorefitWarning(UserWarning):
    """The base of all of corefit's warnings.

    As itself, it doubts that the input is as meant, or says that a formula's function has changed.
    """


class AccuracyWarning(CorefitWarning):
    """The answer or its errors may be far off.

    A subsample fit fails its check, a one-pass fit lies over a standard error off, one row decides
    a quantile, gaps leave a panel few rows, a coreset has no useful guarantee, HC3 meets a leverage
    of 1, or clusters are few or give an indefinite covariance.
    """


class RankWarning(CorefitWarning):
    """Some coefficients are not determined.

    A column is aliased, absorbed effects explain it, or a sample lost it. It gets coefficient 0 and
    standard error NaN. Any other NaN error warns too.
    """


class ConvergenceWarning(CorefitWarning):
    """The search stopped short of an optimum, or found one that is not a valid model.

    It may have met the edge of the link's range, a nu with no finite estimate, or an AR process
    that is not stationary.
    """


class SeparationWarning(CorefitWarning):
    """Some rows are predicted perfectly, so some coefficients have no finite estimate."""


# In the order of the C++ enumeration, and then the one kind that only Python gives.
_KINDS = (AccuracyWarning, RankWarning, ConvergenceWarning, SeparationWarning, CorefitWarning)
DOUBTFUL_INPUT = _KINDS.index(CorefitWarning)

# With the dot, so that a user's package such as corefit_tools is not taken for ours.
_PACKAGE_PREFIX = f"{__name__.rpartition('.')[0]}."


def calling_frame() -> tuple[FrameType, int]:
    """The nearest frame outside this package, and its stack level for the caller."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and f"{frame.f_globals.get('__name__')}.".startswith(_PACKAGE_PREFIX):
        frame, level = frame.f_back, level + 1
    return frame, level


def as_warnings(coded: Iterable[tuple[int, str]]) -> tuple[CorefitWarning, ...]:
    return tuple(_KINDS[kind](message) for kind, message in coded)


def warn(warning: CorefitWarning) -> None:
    """Blames the caller's own line."""
    warnings.warn(warning, stacklevel=calling_frame()[1])


def warn_all(coded: Iterable[tuple[int, str]]) -> None:
    for warning in as_warnings(coded):
        warn(warning)
