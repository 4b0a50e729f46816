"""Checks the types of the scalar keywords. The C++ library checks their ranges."""

from __future__ import annotations

import numbers
import secrets
from collections.abc import Callable
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .arrays import as_array, as_vector

PerRow: TypeAlias = ArrayLike | str | None
Cov: TypeAlias = Literal["auto", "robust"] | None
Median: TypeAlias = Literal["decorrelated", "coordinatewise"]
Missing: TypeAlias = Literal["raise", "drop"]
Sampling: TypeAlias = Literal["poisson", "multinomial"]
Seed: TypeAlias = int | np.random.Generator | None


def _whole(least: int, optional: bool = False, most: int = 2**62) -> Callable[[str, Any], Any]:
    def check(name: str, value: Any) -> int | None:
        if value is None and optional:
            return None
        if isinstance(value, bool) or not isinstance(value, numbers.Integral):
            raise TypeError(f"{name} must be an integer, not {value!r}")
        if int(value) < least:
            raise ValueError(f"{name} must be at least {least}, not {value}")
        return min(int(value), most)

    return check


def real(name: str, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a number, not {value!r}")
    return float(value)


def _flag(name: str, value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def _text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a string, not {value!r}")
    return value


def _cov(name: str, value: Any) -> Any:
    if value is not None and not (isinstance(value, str) and value in ("auto", "robust")):
        raise ValueError(f"{name} must be one of 'auto', 'robust' or None, not {value!r}")
    return value


def _seed(name: str, value: Any) -> int:
    if value is None:
        return secrets.randbits(64)
    if isinstance(value, numbers.Integral) and 0 <= int(value) < 2**64:
        return int(value)
    try:
        return int(np.random.default_rng(value).integers(2**64, dtype=np.uint64))
    except (TypeError, ValueError) as error:
        raise type(error)(
            f"{name} must be a non-negative integer, a NumPy Generator or None, not {value!r}"
        ) from None


def _criterion(name: str, value: Any) -> Any:
    if isinstance(value, str):
        return value
    matrix = np.atleast_2d(as_array(value, name))
    if value is None or matrix.ndim != 2:
        raise ValueError(f"{name} must be 'L', 'A', 'prediction' or a matrix")
    return as_vector(matrix.ravel(), name).reshape(matrix.shape)


_CHECKS: dict[str, Callable[[str, Any], Any]] = {
    **dict.fromkeys(("size", "pilot_size", "entities"), _whole(1, optional=True)),
    **dict.fromkeys(("blocks", "max_passes", "clusters", "restarts"), _whole(1)),
    **dict.fromkeys(("alpha", "tol", "uniform_mix", "cap_factor", "lam"), real),
    **dict.fromkeys(("fit_intercept", "check", "weighted", "standardize"), _flag),
    **dict.fromkeys(("keep_positives", "progress"), _flag),
    **dict.fromkeys(("sampling", "method", "combine", "design", "initial", "missing"), _text),
    **dict.fromkeys(("pilot", "cap", "median"), _text),
    "cov": _cov,
    "epsilon": lambda name, value: None if value is None else real(name, value),
    "ar_order": _whole(0),
    "n_threads": _whole(1, optional=True, most=2**31 - 1),
    "rng": _seed,
    "criterion": _criterion,
}


def checked(keywords: dict[str, Any]) -> dict[str, Any]:
    return {
        name: _CHECKS[name](name, value) if name in _CHECKS else value
        for name, value in keywords.items()
    }
