"""Lets threadpoolctl limit our threads, whichever of the two is imported first."""

from __future__ import annotations

import importlib.util
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from . import _core


def _register(threadpoolctl: Any) -> None:
    if not hasattr(threadpoolctl, "register"):
        return

    class Controller(threadpoolctl.LibController):
        user_api = internal_api = "corefit"
        filename_prefixes = ("_core.",)
        check_symbols = ("corefit_get_num_threads",)

        def get_num_threads(self) -> int:
            return int(self.dynlib.corefit_get_num_threads())

        def set_num_threads(self, num_threads: int) -> None:
            self.dynlib.corefit_set_num_threads(num_threads)

        def get_version(self) -> str:
            return str(_core.build_info()["version"])

        def set_additional_attributes(self) -> None:
            """There are none."""

    threadpoolctl.register(Controller)


class _Finder:
    """Finds nothing itself. It adds the registration to the end of threadpoolctl's import."""

    searching = False

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name != "threadpoolctl" or self.searching:
            return None
        self.searching = True
        try:
            spec = importlib.util.find_spec(name)
        finally:
            self.searching = False
        if spec is None or spec.loader is None:
            return spec
        execute = spec.loader.exec_module

        def execute_and_register(module: ModuleType) -> None:
            execute(module)
            if module.__name__ == name:
                _register(module)

        spec.loader.exec_module = execute_and_register  # type: ignore[method-assign]
        return spec


def register_when_imported() -> None:
    if "threadpoolctl" in sys.modules:
        _register(sys.modules["threadpoolctl"])
    else:
        sys.meta_path.insert(0, _Finder())
