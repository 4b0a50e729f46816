"""Lets threadpoolctl limit our threads."""

from __future__ import annotations

import ctypes

from . import _core


def register() -> None:
    """Call it on import: a limit reaches only the libraries that were registered when it was set.

    So a first fit inside ``with threadpool_limits(1)`` would be too late.
    """
    try:
        import threadpoolctl
    except ImportError:
        return
    if not hasattr(threadpoolctl, "register"):
        return

    # Before 3.3 it checks no symbols, and takes any library named _core, such as SciPy's, for ours.
    library = ctypes.CDLL(_core.__file__)

    class Controller(threadpoolctl.LibController):
        user_api = internal_api = "corefit"
        filename_prefixes = ("_core.",)
        check_symbols = ("corefit_get_num_threads",)

        def get_num_threads(self) -> int:
            return int(library.corefit_get_num_threads())

        def set_num_threads(self, num_threads: int) -> None:
            library.corefit_set_num_threads(num_threads)

        def get_version(self) -> str:
            return str(_core.build_info()["version"])

        def set_additional_attributes(self) -> None:
            """There are none."""

    threadpoolctl.register(Controller)
