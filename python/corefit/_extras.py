"""Optional dependencies, imported on use."""

from __future__ import annotations

import importlib
from functools import lru_cache
from types import ModuleType


def require(module: str, extra: str) -> ModuleType:
    package = module.partition(".")[0]
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if (error.name or package).partition(".")[0] != package:
            raise
        raise ModuleNotFoundError(
            f"this needs {package}. Install it with: pip install 'corefit[{extra}]' "
            f"(in a clone: pip install '.[{extra}]')",
            name=package,
        ) from error


@lru_cache(maxsize=256)
def _packages_of(kind: type) -> frozenset[str]:
    return frozenset(base.__module__.partition(".")[0] for base in kind.__mro__)


def comes_from(value: object, *packages: str) -> bool:
    """Whether the value's class, or a base of it, is in one of the packages. Imports nothing."""
    kind: type = type(value)
    return not _packages_of(kind).isdisjoint(packages)
