"""How the extension was built."""

from __future__ import annotations

from .. import _core
from .._core_types import BuildInfo


def build_info() -> BuildInfo:
    """The version, the instruction set in use and those available, threads, compiler and Eigen."""
    return _core.build_info()
