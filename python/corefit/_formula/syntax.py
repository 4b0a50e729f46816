"""A factor's code as a tree, in which a name between backticks is a name like any other."""

from __future__ import annotations

import ast
import copy
import keyword
import re
import unicodedata
from collections.abc import Callable

_STRING_OR_TICKED = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`([^`]*)`""")


def as_python_reads(name: str) -> str:
    """Python takes the micro sign in a name for the Greek letter, and so on."""
    return unicodedata.normalize("NFKC", name)


def ticked(name: str) -> str:
    """As code must spell it."""
    plain = name.isidentifier() and not keyword.iskeyword(name) and as_python_reads(name) == name
    return name if plain else f"`{name}`"


def parse_code(code: str) -> ast.expr:
    names: dict[str, str] = {}

    def hide(match: re.Match[str]) -> str:
        if match[1] is None:
            return match[0]
        names[placeholder := f"_ticked_{len(names)}_"] = match[1]
        return f" {placeholder} "

    tree = ast.parse(f"({_STRING_OR_TICKED.sub(hide, code)})", mode="eval").body
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            node.id = names.get(node.id, node.id)
    return tree


def unparse(tree: ast.expr, spell: Callable[[str], str] = ticked) -> str:
    tree = copy.deepcopy(tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            node.id = spell(node.id)
    return ast.unparse(tree)


def written_name(node: ast.AST) -> str | None:
    """The column that this could stand for: ``x``, ``Sepal.Length`` or ``Q('x')``."""
    match node:
        case ast.Name(name) | ast.Call(ast.Name("Q"), [ast.Constant(str(name))], []):
            return name
        case ast.Attribute(ast.Name() | ast.Attribute() as owner, attribute):
            return (start := written_name(owner)) and f"{start}.{attribute}"
    return None
