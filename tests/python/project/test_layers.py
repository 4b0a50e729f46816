"""A C++ folder includes only itself and the layers below it, and few know how X is stored."""

import re
from pathlib import Path

SOURCES = Path(__file__).parents[3] / "cpp/src"
LAYERS = [
    "kernels",
    "runtime",
    "linalg",
    "matrix",
    "dataset",
    "stream",
    "families",
    "solvers",
    "lasso",
    "inference",
    "absorbed",
    "sampling",
    "estimators",
    "panel",
]


def layer_of(source):
    return source.relative_to(SOURCES).parts[0]


def test_includes_point_one_way():
    for source in SOURCES.rglob("*.?pp"):
        used = set(re.findall(r'#include "(\w+)/', source.read_text())) - {"corefit"}
        assert all(LAYERS.index(layer) <= LAYERS.index(layer_of(source)) for layer in used), source


def test_no_layer_above_matrix_knows_the_storage():
    """linalg hands its own dense matrices to the kernels as tiles."""
    storage = re.compile(r"\b(Tile|TileKind|TileReader|tile_of|by_rows|is_sparse)\b|\.sparse\(\)")
    knowing = {
        layer_of(path) for path in SOURCES.rglob("*.?pp") if storage.search(path.read_text())
    }
    assert knowing == {"kernels", "linalg", "matrix"}
