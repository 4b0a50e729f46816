"""Checks the types of the options, which are the keywords that hold no data.

The C++ library checks their ranges.
"""

from __future__ import annotations

import numbers
import secrets
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from .._core_types import Floats, Keywords, PlainOptions
from .._extras import comes_from
from .._types import Count, PenaltyWeights, Seed
from .arrays import as_array, as_floats_like, as_vector


class Options(PlainOptions, total=False):
    """As the caller gave them. List them in the signature's order: the first fault is reported."""

    alphas: Count | ArrayLike
    criterion: str | ArrayLike
    folds: object
    missing: str
    penalty_weights: PenaltyWeights
    pilot: str
    progress: bool
    rng: Seed


class CheckedOptions(NamedTuple):
    #: Those that the extension reads.
    keywords: Keywords
    missing: str
    progress: bool


#: From an option's name and value to the value for the extension.
_Check: TypeAlias = Callable[[str, object], object]
_BOOLEANS = (bool, np.bool_)


def _integer(least: int, optional: bool = False, most: int = 2**62) -> _Check:
    def check(name: str, value: object) -> int | None:
        if value is None and optional:
            return None
        if isinstance(value, bool) or not isinstance(value, numbers.Integral):
            raise TypeError(f"{name} must be an integer, not {value!r}")
        if int(value) < least:
            raise ValueError(f"{name} must be at least {least}, not {value}")
        return min(int(value), most)

    return check


def as_real(name: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a number, not {value!r}")
    return float(value)


def _flag(name: str, value: object) -> bool:
    if not isinstance(value, _BOOLEANS):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def _text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a string, not {value!r}")
    return value


def _one_of(*choices: str | None) -> _Check:
    def check(name: str, value: object) -> object:
        if not (isinstance(value, str | None) and value in choices):
            *first, last = map(repr, choices)
            raise ValueError(f"{name} must be one of {', '.join(first)} or {last}, not {value!r}")
        return value

    return check


def check_choice(name: str, value: str, *choices: str) -> None:
    _one_of(*choices)(name, value)


def _cov(name: str, value: object) -> object:
    if isinstance(value, str) and value == "HC0":
        return "robust"
    return _one_of("auto", "robust", "HC1", "HC3", None)(name, value)


def _seed(name: str, value: object) -> int:
    if value is None:
        return secrets.randbits(64)
    if isinstance(value, numbers.Integral) and 0 <= int(value) < 2**64:
        return int(value)
    try:
        return int(np.random.default_rng(cast(Seed, value)).integers(2**64, dtype=np.uint64))
    except (TypeError, ValueError) as error:
        raise type(error)(
            f"{name} must be a non-negative integer, a NumPy Generator or None, not {value!r}"
        ) from None


def _criterion(name: str, value: object) -> str | Floats:
    if isinstance(value, str):
        return value
    matrix = np.atleast_2d(as_array(value, name))
    if value is None or matrix.ndim != 2:
        raise ValueError(f"{name} must be 'L', 'A', 'prediction' or a matrix")
    return as_floats_like(matrix, name)


def _numbers(name: str, value: object, wanted: str) -> Floats:
    if isinstance(value, str | numbers.Number) or not hasattr(type(value), "__len__"):
        raise TypeError(f"{name} must be {wanted}, not {value!r}")
    if np.ndim(value) > 1:  # type: ignore[arg-type]
        raise ValueError(f"{name} must have one dimension")
    if (values := as_vector(value, name)).size == 0:
        raise ValueError(f"{name} must not be empty")
    return values


def _alphas(name: str, value: object) -> object:
    if isinstance(value, numbers.Integral):
        return _integer(1)(name, value)
    return _numbers(name, value, "a count or a list of values")


def _penalty_weights(name: str, value: Any) -> Floats | dict[str, float] | None:
    if value is None:
        return None
    is_series = (
        comes_from(value, "pandas") and hasattr(value, "to_frame") and hasattr(value, "index")
    )
    if isinstance(value, Mapping) or (is_series and list(value.index) != list(range(len(value)))):
        return {str(key): as_real(f"{name}[{key!r}]", each) for key, each in value.items()}
    return _numbers(name, value, "a number for each column, or a dict of them by name")


def _folds(name: str, value: object) -> object:
    if value is not None and not isinstance(value, numbers.Integral):
        raise TypeError(f"{name} must be a count, or a label for each row, not {value!r}")
    return _integer(2, optional=True)(name, value)


_CHECKS: dict[str, _Check] = {
    **dict.fromkeys(("size", "pilot_size", "entities"), _integer(1, optional=True)),
    **dict.fromkeys(("blocks", "max_passes", "clusters", "restarts"), _integer(1)),
    **dict.fromkeys(("alpha", "tol", "uniform_mix", "cap_factor", "lam"), as_real),
    **dict.fromkeys(("error", "residual_floor", "l1_ratio", "min_ratio"), as_real),
    **dict.fromkeys(("fit_intercept", "check", "weighted", "standardize"), _flag),
    **dict.fromkeys(("keep_positives", "progress"), _flag),
    **dict.fromkeys(("sampling", "method", "combine", "design", "initial", "missing"), _text),
    **dict.fromkeys(("pilot", "cap", "median", "entries"), _text),
    "cov": _cov,
    "epsilon": lambda name, value: None if value is None else as_real(name, value),
    "ar_order": _integer(0),
    "n_threads": _integer(1, optional=True, most=2**31 - 1),
    "rng": _seed,
    "criterion": _criterion,
    "alphas": _alphas,
    "folds": _folds,
    "penalty_weights": _penalty_weights,
}


def check_options(options: Options) -> CheckedOptions:
    checked = {name: _CHECKS[name](name, value) for name, value in options.items()}
    missing, progress = checked.pop("missing", "raise"), checked.pop("progress", False)
    return CheckedOptions(cast(Keywords, checked), cast(str, missing), bool(progress))


def required_size(size: Count | None) -> Count:
    """For the functions that have no default size."""
    if size is None:
        raise TypeError("size must be an integer, not None")
    return size


def wants_drop(missing: str) -> bool:
    if missing not in ("raise", "drop"):
        raise ValueError(f"missing must be 'raise' or 'drop', not {missing!r}")
    return missing == "drop"
