"""The package's imports point one way."""

import ast
import graphlib
import importlib.util
from pathlib import Path

import pytest

import corefit

ROOT = Path(corefit.__file__).parent

#: A module imports only from its own subpackage, and from the rows above its own.
LAYERS = [
    {"_core_types", "_types", "_extras", "_habits", "_numpydoc", "_warnings"},
    {"_core", "_shared_docs"},
    {"_inputs", "_threadpool"},
    {"_formula", "families"},
    {"_sources"},
    {"_results"},
    {"_api"},
    {"plot", "sklearn"},
    {"__init__"},
    {"__main__"},
]
RANK = {name: rank for rank, layer in enumerate(LAYERS) for name in layer}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): ast.parse(path.read_text())
    for path in [*ROOT.rglob("*.py"), ROOT / "_core.pyi"]
}


def imported_by(module):
    """The full name of each thing that it imports, for annotations and inside functions too."""
    package = ".".join(["corefit", *module.split(".")[:-1]])
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{origin}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "require":
            yield node.args[0].value


def dependencies(module):
    ours = [name.partition(".")[2] for name in imported_by(module) if name.startswith("corefit.")]
    return {name if name in MODULES else name.rpartition(".")[0] or "__init__" for name in ours}


@pytest.mark.parametrize("module", sorted(MODULES))
def test_imports_point_down_the_layers(module):
    home = module.partition(".")[0]
    others = {name.partition(".")[0] for name in dependencies(module)} - {home}
    assert {name for name in others if RANK[name] >= RANK[home]} == set()


def test_no_modules_import_each_other():
    graphlib.TopologicalSorter({module: dependencies(module) for module in MODULES}).prepare()


def test_one_file_touches_formulaic():
    users = [
        module
        for module in MODULES
        if any(name.partition(".")[0] == "formulaic" for name in imported_by(module))
    ]
    assert users == ["_formula.formulaic_adapter"]
