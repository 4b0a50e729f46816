"""A C++ folder includes only itself and the layers below it."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[3]


def test_includes_point_one_way():
    layers = ["kernels", "runtime", "linalg", "data", "models", "sampling", "estimators", "panel"]
    for source in (ROOT / "cpp/src").rglob("*.?pp"):
        own = layers.index(source.relative_to(ROOT / "cpp/src").parts[0])
        used = set(re.findall(r'#include "(\w+)/', source.read_text())) - {"corefit"}
        assert all(layers.index(layer) <= own for layer in used), source
