"""A factor's code, with each name settled as a column or as a reference to something else."""

from __future__ import annotations

import ast
import copy
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, lru_cache
from types import CodeType
from typing import Literal, NamedTuple

from .syntax import parse_code, unparse, written_name
from .vocabulary import COMPARISONS, FILLS, LOOKUPS, MISSING_TESTS, SEQUENTIAL

#: How code gets a column. "floats": with its integers made floats, so that products cannot wrap
#: around. "integers": with those kept. "exact": with float32 kept too. "times": with dates as
#: pandas'. "whole": as no series at all, for C().
Form = Literal["floats", "integers", "exact", "times", "whole"]
#: Methods that do no arithmetic, and so can take integers; and those that pass them on.
_TAKE_INTEGERS = LOOKUPS | {"astype"}
_KEEP_INTEGERS = ("fillna", "clip", "abs")
_MAKES_LEVELS = ("C", "hashed")
_NAMESPACES = ("np", "contr")
_BITWISE = (ast.BitAnd, ast.BitOr, ast.BitXor, ast.LShift, ast.RShift)
#: The names under which compiled code finds its hooks.
CALL_HOOK, COMPARE_HOOK = "_through_", "_compared_"


class ColumnUse(NamedTuple):
    name: str
    form: Form


class Reference(NamedTuple):
    """A name that is no column, with any attributes and fixed subscripts: ``self.knots[0]``."""

    root: str
    #: With an underscore for the root.
    path: str
    is_called: bool

    @property
    def text(self) -> str:
        return self.root + self.path[1:]

    @property
    def key(self) -> str:
        """A number and a function may share a name."""
        return self.text + "()" * self.is_called


def _root_of(node: ast.AST) -> ast.Name | None:
    match node:
        case ast.Attribute(owner) | ast.Subscript(owner, ast.Constant()):
            return _root_of(owner)
    return node if isinstance(node, ast.Name) else None


class _Settler(ast.NodeTransformer):
    """Gives each column and reference a plain name of its own."""

    def __init__(self, program: Program, columns: Mapping[str, str], names_levels: bool) -> None:
        self._program, self._columns = program, columns
        self._usual: Form = "exact" if names_levels else "floats"
        self._bound: set[str] = set()

    def settle(self, node: ast.expr, form: Form | None = None, called: bool = False) -> ast.expr:
        root = _root_of(node)
        if root is not None and root.id in self._bound:
            return node
        name = written_name(node)
        if name is not None and name in self._columns and not called:
            alias = f"_column_{len(self._program.columns)}_"
            self._program.columns[alias] = ColumnUse(self._columns[name], self._form(form))
            return ast.Name(alias, ast.Load())
        if root is None or (root is not node and self._starts_with_column(node, root)):
            return self._settle_parts(node, form)
        alias = f"_reference_{len(self._program.references)}_"
        self._program.references[alias] = Reference(root.id, unparse(node, lambda _: "_"), called)
        return ast.Name(alias, ast.Load())

    def _form(self, asked: Form | None) -> Form:
        return (
            self._usual if asked is None or (asked, self._usual) == ("integers", "exact") else asked
        )

    def _starts_with_column(self, node: ast.expr, root: ast.Name) -> bool:
        owners = [part for part in ast.walk(node) if part is not node]
        return root.id not in _NAMESPACES and any(written_name(p) in self._columns for p in owners)

    def visit(self, node: ast.AST) -> ast.AST:
        return self.settle(node) if isinstance(node, ast.expr) else self.generic_visit(node)

    @contextmanager
    def _binding(self) -> Iterator[None]:
        outer = set(self._bound)
        yield
        self._bound = outer

    def _settle_parts(self, node: ast.expr, form: Form | None) -> ast.expr:
        match node:
            case ast.Call():
                self._settle_call(node, form)
            case ast.Attribute(owner, "dt"):
                node.value = self.settle(owner, "times")
            case ast.Attribute(owner, attribute):
                keeps = attribute in _TAKE_INTEGERS or (
                    attribute in _KEEP_INTEGERS and form == "integers"
                )
                node.value = self.settle(owner, "integers" if keeps else None)
            case ast.Subscript(owner, key):
                node.value, usual = self.settle(owner), self._usual
                self._usual = "exact"  # An index must be an integer, whatever it is computed from.
                node.slice, self._usual = self.settle(key), usual
            case ast.BinOp(left, operator, right) if isinstance(operator, _BITWISE):
                node.left, node.right = (
                    self.settle(left, "integers"),
                    self.settle(right, "integers"),
                )
            case ast.Compare(left, _, others):
                node.left = self.settle(left, "integers")
                node.comparators = [self.settle(other, "integers") for other in others]
            case ast.Lambda(parameters, body):
                self.generic_visit(parameters)
                with self._binding():
                    self._bound |= {p.arg for p in ast.walk(parameters) if isinstance(p, ast.arg)}
                    node.body = self.settle(body)
            case ast.ListComp() | ast.SetComp() | ast.GeneratorExp() | ast.DictComp():
                self._settle_comprehension(node)
            case _:
                self.generic_visit(node)
        return node

    def _settle_call(self, node: ast.Call, form: Form | None) -> None:
        text, makes_levels = unparse(node), written_name(node.func) in _MAKES_LEVELS
        node.func = self.settle(node.func, form, called=True)
        if isinstance(node.func, ast.Name):
            self._program.call_texts[node.func.id] = text
        node.args = [
            self.settle(argument, "whole" if makes_levels and place == 0 else None)
            for place, argument in enumerate(node.args)
        ]
        for named in node.keywords:
            self.generic_visit(named)

    def _settle_comprehension(
        self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp | ast.DictComp
    ) -> None:
        with self._binding():
            for loop in node.generators:
                loop.iter = self.settle(loop.iter)
                self._bound |= {n.id for n in ast.walk(loop.target) if isinstance(n, ast.Name)}
                loop.ifs = [self.settle(test) for test in loop.ifs]
            for part in {"elt", "key", "value"} & set(node._fields):
                setattr(node, part, self.settle(getattr(node, part)))


class Program:
    """Each use of a column or a reference has its own alias in the tree."""

    def __init__(self, code: str, columns: Mapping[str, str]) -> None:
        """`columns` has the table's name for each that the code may have written."""
        self.columns: dict[str, ColumnUse] = {}
        self.references: dict[str, Reference] = {}
        #: For the alias of each function, the whole call. A transform keeps its state under that.
        self.call_texts: dict[str, str] = {}
        tree = parse_code(code)
        names_levels = code.startswith(tuple(f"{name}(" for name in _MAKES_LEVELS))
        self.tree = _Settler(self, columns, names_levels).settle(tree)

    def columns_in(self, node: ast.AST) -> set[str]:
        names = (part.id for part in ast.walk(node) if isinstance(part, ast.Name))
        return {self.columns[name].name for name in names if name in self.columns}

    def called_name(self, call: ast.Call) -> str:
        """That of the method, or the last part of the function's."""
        if isinstance(call.func, ast.Name) and call.func.id in self.references:
            return self.references[call.func.id].text.rpartition(".")[2]
        return call.func.attr if isinstance(call.func, ast.Attribute) else ""

    def _called_names(self, node: ast.AST) -> set[str]:
        return {self.called_name(part) for part in ast.walk(node) if isinstance(part, ast.Call)}

    @cached_property
    def code(self) -> CodeType:
        """Functions are called through one hook. The other sees what is compared, where a lag or a
        fill may have left a gap that the comparison would hide."""
        tree = copy.deepcopy(self.tree)
        nodes = list(ast.walk(tree))

        def hooked(hook: str, *arguments: ast.expr) -> ast.expr:
            return ast.Call(ast.Name(hook, ast.Load()), list(arguments), [])

        def watched(operand: ast.expr) -> ast.expr:
            has_gaps = self._called_names(operand) & (SEQUENTIAL | FILLS)
            return hooked(COMPARE_HOOK, operand) if has_gaps else operand

        if not self._called_names(tree) & MISSING_TESTS:
            for node in nodes:
                if isinstance(node, ast.Compare):
                    node.left, *node.comparators = map(watched, [node.left, *node.comparators])
                elif isinstance(node, ast.Call) and self.called_name(node) in COMPARISONS:
                    node.args = list(map(watched, node.args))
                    if isinstance(node.func, ast.Attribute):
                        node.func.value = watched(node.func.value)
        for node in nodes:
            match node:
                case ast.Call(ast.Name(alias)) if alias in self.references:
                    node.func = hooked(CALL_HOOK, ast.Constant(alias))
        return compile(ast.fix_missing_locations(ast.Expression(tree)), "<formula>", "eval")


@lru_cache(maxsize=4096)
def _cached_program(code: str, columns: tuple[tuple[str, str], ...]) -> Program:
    return Program(code, dict(columns))


def program_of(code: str, columns: Mapping[str, str]) -> Program:
    """It is parsed and compiled once in each process."""
    return _cached_program(code, tuple(columns.items()))
