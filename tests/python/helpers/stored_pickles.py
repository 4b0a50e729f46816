"""Loads the pickles in formats/, which NumPy 2 wrote, on any NumPy."""

import pickle
from pathlib import Path

import numpy as np

FORMATS = Path(__file__).parents[1] / "formats"


class _Unpickler(pickle.Unpickler):
    def find_class(self, module, name):
        if np.__version__.startswith("1."):
            module = module.replace("numpy._core", "numpy.core")
        return super().find_class(module, name)


def load_stored(name):
    with (FORMATS / name).open("rb") as file:
        return _Unpickler(file).load()
