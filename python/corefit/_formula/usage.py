"""What a factor's code does with its columns, read from its tree.

A missing value makes a row incomplete unless the code deals with it, since ``x > 0`` and the like
would turn it into an ordinary value.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from types import FunctionType, ModuleType
from typing import Literal, TypedDict

import numpy as np

from .._extras import comes_from
from .formulaic_adapter import is_stateful
from .program import Program
from .variables import instructions_of, outer_values
from .vocabulary import (
    ACCESSORS,
    FILLING_KEYWORDS,
    FILLS,
    LOOKUPS,
    MISSING_TESTS,
    ROW_WISE,
    SEQUENTIAL,
    SUMMARIES,
)

#: Which rows decide a row's value: its own; probably its own; a trial must show; or others too.
Reach = Literal["own", "likely own", "unknown", "others"]
_REACHES: tuple[Reach, ...] = ("own", "likely own", "unknown", "others")
_LIBRARIES = ("numpy", "pandas", "scipy", "builtins", "math", "formulaic", "corefit")
#: In a function's body these are seldom about its rows.
_COMMON_IN_BODIES = {"len", "size", "shape", "index", "any", "all"}


class Usage(TypedDict):
    #: The columns that must have a value in a complete row.
    required: list[str]
    reach: Reach
    #: Whether it takes values from the rows before or after; and a column within whose groups.
    is_sequential: bool
    lagged_within: str | None
    #: Whether it sees the incomplete rows too.
    sees_all_rows: bool
    #: Whether rows that are alike may be computed once.
    is_pure: bool
    #: The columns whose categories it uses as such.
    categorical: list[str]
    #: The keys of the caller's variables that have a value for each row.
    per_row: list[str]


def usage_of_column(name: str) -> Usage:
    return Usage(
        required=[name],
        reach="own",
        is_sequential=False,
        lagged_within=None,
        sees_all_rows=False,
        is_pure=True,
        categorical=[],
        per_row=[],
    )


def _is_from_library(value: object) -> bool:
    owner = value.__name__ if isinstance(value, ModuleType) else getattr(value, "__module__", None)
    return isinstance(value, np.ufunc) or str(owner).partition(".")[0] in _LIBRARIES


def _words_in(function: object, seen: set[int]) -> set[str]:
    """The members and functions that the caller's function uses. "?" is one that cannot be read."""
    if not isinstance(function, FunctionType):
        return {"?"}
    if id(function) in seen:
        return set()
    seen.add(id(function))
    steps = list(instructions_of(function.__code__))
    words = {step.argval for step in steps if step.opname in ("LOAD_ATTR", "LOAD_METHOD")}
    outer = outer_values(function)
    words |= {step.argval for step in steps if step.opname == "LOAD_GLOBAL"} - set(outer)
    for value in outer.values():
        if isinstance(value, ModuleType):
            words |= set() if value.__name__ in ("numpy", "math", "pandas") else {"?"}
        elif callable(value) and not isinstance(value, np.ufunc):
            words |= _words_in(value, seen)
    return words - _COMMON_IN_BODIES


def _parameters_dealt_with(function: FunctionType) -> set[object]:
    """The x of ``x.fillna(0)`` or of ``np.isnan(x)``."""
    steps = [step for step in instructions_of(function.__code__) if "LOAD" in step.opname]
    found: set[object] = set()
    for before, step, after in zip(steps, steps[1:], [*steps[2:], steps[0]], strict=False):
        if isinstance(step.argval, str) and step.argval in FILLS | MISSING_TESTS:
            found.add(after.argval if before.opname == "LOAD_GLOBAL" else before.argval)
    return found


def _operands(call: ast.Call) -> list[ast.expr]:
    """With the object whose method it is."""
    return [call.func, *call.args, *(named.value for named in call.keywords)]


class _Reader:
    def __init__(self, program: Program, values: Mapping[str, object]) -> None:
        self.program, self._values = program, values
        calls = [node for node in ast.walk(program.tree) if isinstance(node, ast.Call)]
        self.calls = [call for call in calls if program.columns_in(call)]

    def value_of(self, node: ast.AST) -> object:
        reference = self.program.references.get(getattr(node, "id", ""))
        return None if reference is None else self._values[reference.key]

    def _is_callers_function(self, call: ast.Call) -> bool:
        function = self.value_of(call.func)
        return not (function is None or _is_from_library(function) or is_stateful(function))

    def words_of(self, call: ast.Call) -> set[str]:
        if self._is_callers_function(call):
            return _words_in(self.value_of(call.func), set())
        words = {self.program.called_name(call)}
        if words & {"map", "apply", "pipe", "transform"}:
            for node in (part for argument in call.args for part in ast.walk(argument)):
                if isinstance(value := self.value_of(node), FunctionType):
                    words |= _words_in(value, set()) & (FILLS | MISSING_TESTS)
                elif isinstance(node, ast.Call):
                    words |= {self.program.called_name(node)} & (FILLS | MISSING_TESTS)
        return words

    def _names_a_missing_value(self, node: ast.AST) -> bool:
        value = self.value_of(node)
        is_nan = isinstance(value, float) and value != value
        return is_nan or (isinstance(node, ast.Constant) and node.value is None)

    def dealt_with_by(self, call: ast.Call) -> set[str]:
        """The columns whose missing values the call tests or fills."""
        words, columns = self.words_of(call), self.program.columns_in(call)
        if words == {"replace"} and call.args:
            replaced = getattr(call.args[0], "keys", None) or ast.walk(call.args[0])
            return columns if any(map(self._names_a_missing_value, replaced)) else set()
        if any(named.arg in FILLING_KEYWORDS for named in call.keywords):
            return columns
        if not words & (FILLS | MISSING_TESTS):
            return set()
        function = self.value_of(call.func)
        if len(columns) == 1 or not (
            self._is_callers_function(call) and isinstance(function, FunctionType)
        ):
            return columns
        names = function.__code__.co_varnames
        arguments = dict(zip(names, call.args, strict=False))
        arguments |= {named.arg: named.value for named in call.keywords if named.arg}
        careful = set(arguments).intersection(_parameters_dealt_with(function))
        return set().union(*(self.program.columns_in(arguments[name]) for name in careful))

    def grouping_of(self, call: ast.Call) -> str | None:
        """The column g of ``x.groupby(g).shift()``."""
        match call.func:
            case ast.Attribute(ast.Call(ast.Attribute(_, "groupby"), [ast.Name() as key])):
                return next(iter(self.program.columns_in(key)), None)
        return None

    def required_in(self, node: ast.AST, is_branch: bool = False) -> set[str]:
        """In a branch of np.where, a missing value that is chosen shows in the result."""
        if isinstance(node, ast.Name):
            return set() if is_branch else self.program.columns_in(node)
        if isinstance(node, ast.Call):
            if self.words_of(node) & SEQUENTIAL:
                return set()
            function = self.value_of(node.func)
            if function is np.where and node.args:
                test, *branches = node.args
                found = (self.required_in(branch, is_branch=True) for branch in branches)
                return self.required_in(test).union(*found)
            is_branch = is_branch and isinstance(function, np.ufunc) and function.nin == 1
        elif not isinstance(node, ast.BinOp | ast.UnaryOp):
            is_branch = False
        return set().union(*(self.required_in(p, is_branch) for p in ast.iter_child_nodes(node)))

    def _reach_of_call(self, call: ast.Call) -> Reach:
        function, words = self.value_of(call.func), self.words_of(call)
        if self._is_callers_function(call):
            return "unknown" if words & {"?", "cut", *SUMMARIES, *SEQUENTIAL} else "likely own"
        if isinstance(function, np.ufunc) or is_stateful(function):
            return "own"
        name, keywords = self.program.called_name(call), {named.arg for named in call.keywords}
        if getattr(getattr(call.func, "value", None), "attr", "") in ACCESSORS:
            return "others" if name == "get_dummies" else "own"
        if name == "cut":
            edges = [
                *call.args[1:2],
                *(named.value for named in call.keywords if named.arg == "bins"),
            ]
            counts = [getattr(edge, "value", self.value_of(edge)) for edge in edges]
            # A count of bins spreads them from the least value to the greatest.
            return "others" if any(isinstance(n, int | np.integer) for n in counts) else "own"
        if name in SUMMARIES | SEQUENTIAL:
            return "unknown" if "axis" in keywords else "others"
        return "own" if name in ROW_WISE else "unknown"

    def reaches(self) -> Iterator[Reach]:
        yield from map(self._reach_of_call, self.calls)
        called = [call.func for call in self.calls]
        for node in ast.walk(self.program.tree):
            match node:
                case ast.Attribute(owner, name) if node not in called:
                    if self.program.columns_in(owner) and name in SUMMARIES:
                        yield "others"
                    elif name == "codes" and not self.is_accessor_of_column(owner):
                        yield "unknown"
                case ast.Subscript(owner) if self.program.columns_in(owner):
                    yield "own" if getattr(owner, "attr", "") in ACCESSORS else "unknown"
                case ast.comprehension(_, rows) if self.program.columns_in(rows):
                    yield "likely own"
                case ast.BinOp(_, ast.MatMult()):
                    yield "unknown"

    def is_accessor_of_column(self, node: ast.AST) -> bool:
        """As ``g.cat`` is."""
        return getattr(node, "attr", "") == "cat" and isinstance(node.value, ast.Name)  # type: ignore[attr-defined]

    def per_row(self, n_rows: int | None) -> Iterator[str]:
        """Those as long as the table, or series in arithmetic, that are not looked up."""
        looked_up: list[ast.expr] = []
        operands: list[ast.AST] = [self.program.tree]
        for node in ast.walk(self.program.tree):
            match node:
                case ast.Call() if self.program.called_name(node) in LOOKUPS:
                    looked_up += _operands(node) if self.program.columns_in(node) else []
                case ast.Call(_, arguments, keywords):
                    looked_up += [named.value for named in keywords]
                    operands += [] if self._is_callers_function(node) else arguments
                case ast.Subscript(owner, key) if self.program.columns_in(key):
                    looked_up.append(owner)
                case ast.BinOp() | ast.Compare():
                    operands += ast.iter_child_nodes(node)
        for node in ast.walk(self.program.tree):
            value = self.value_of(node)
            value = getattr(value, "__self__", None) if callable(value) else value
            shape = getattr(value, "shape", ())
            if node in looked_up or not (isinstance(value, list) or shape):
                continue
            length = len(value)  # type: ignore[arg-type]
            is_series = comes_from(value, "pandas", "polars")
            is_whole = node is self.program.tree
            if length > 1 and (length == n_rows or is_whole or (is_series and node in operands)):
                yield self.program.references[node.id].key  # type: ignore[attr-defined]


def usage_of_code(program: Program, values: Mapping[str, object], n_rows: int | None) -> Usage:
    """`values` has each reference's. `n_rows` is None for a source."""
    reader = _Reader(program, values)
    words = set().union(*map(reader.words_of, reader.calls))
    dealt_with = set().union(*map(reader.dealt_with_by, reader.calls))
    groupings = {reader.grouping_of(c) for c in reader.calls if reader.words_of(c) & SEQUENTIAL}
    per_row = sorted(set(reader.per_row(n_rows)))
    reach = "others" if per_row else max(["own", *reader.reaches()], key=_REACHES.index)
    is_sequential = bool(words & SEQUENTIAL)
    accessors = filter(reader.is_accessor_of_column, ast.walk(program.tree))
    return Usage(
        required=sorted(reader.required_in(program.tree) - dealt_with),
        reach=reach,
        is_sequential=is_sequential,
        lagged_within=groupings.pop() if len(groupings) == 1 else None,
        sees_all_rows=is_sequential or (bool(dealt_with) and reach == "others" and not per_row),
        is_pure=reach == "own"
        and not any(is_stateful(values[r.key]) for r in program.references.values()),
        categorical=sorted(set().union(*map(program.columns_in, accessors))),
        per_row=per_row,
    )
