"""Optional dependencies, imported on use."""

from __future__ import annotations

import importlib
from types import ModuleType

import numpy as np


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


def comes_from(value: object, *packages: str) -> bool:
    """Whether the value's class, or a base of it, is in one of the packages. Imports nothing."""
    if type(value) is np.ndarray:  # The usual case, which a small fit meets several times.
        return "numpy" in packages
    return any(base.__module__.partition(".")[0] in packages for base in type(value).__mro__)
