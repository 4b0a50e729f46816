"""How the extension was built."""

from __future__ import annotations

from .. import _core
from .._core_types import BuildInfo


def build_info() -> BuildInfo:
    """How corefit was built, and how it runs here.

    Returns
    -------
    dict
        ``version``, the instruction set ``simd`` and those in ``simd_available``, the default
        number of ``threads``, and the versions of the ``compiler`` and of ``eigen``.
    """
    return _core.build_info()
