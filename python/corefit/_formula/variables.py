"""The caller's variables: finding them, and capturing them for later predictions."""

from __future__ import annotations

import builtins
import dis
import hashlib
import importlib
import pickle
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from types import CodeType, FunctionType, ModuleType
from typing import NamedTuple, TypeAlias, TypedDict

import numpy as np

from .._extras import comes_from
from .._warnings import calling_frame
from .program import Reference
from .values import builtin_transforms

Variables: TypeAlias = Mapping[str, object]
#: A fingerprint is taken for each prediction, so it reads no more of one container.
_MAX_ITEMS = 10_000
_GROWS = ("append", "extend", "update", "setdefault")


def callers_variables() -> Variables:
    frame = calling_frame()[0]
    return {**frame.f_globals, **frame.f_locals}


def follow(reference: Reference, root: object) -> object:
    return root if reference.path == "_" else eval(reference.path, {"_": root})


class Found(NamedTuple):
    value: object
    is_callers: bool = False
    #: The variable that led to it.
    root: object = None


def find(reference: Reference, variables: Variables) -> Found:
    """A variable that cannot serve, as a number cannot be called, hides no function of its name."""
    failure = None
    for place in (variables, builtin_transforms(), vars(builtins)):
        if reference.root not in place:
            continue
        try:
            value = follow(reference, place[reference.root])
        except (AttributeError, LookupError, TypeError) as error:
            failure = failure or error
            continue
        if callable(value) or not reference.is_called:
            return Found(value, place is variables, place[reference.root])
    if failure is not None:
        raise ValueError(f"{reference.text} failed with {type(failure).__name__}: {failure}")
    raise NameError(reference.root)


def instructions_of(code: CodeType) -> Iterator[dis.Instruction]:
    """With those of the functions that it defines."""
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from instructions_of(constant)


def outer_values(function: FunctionType) -> dict[str, object]:
    """The globals and enclosing variables that it reads and does not set."""
    steps = list(instructions_of(function.__code__))
    read = {step.argval for step in steps if step.opname == "LOAD_GLOBAL"}
    values = {name: function.__globals__[name] for name in sorted(read & set(function.__globals__))}
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):  # It has no value yet.
            values[name] = cell.cell_contents
    written = {step.argval for step in steps if step.opname in ("STORE_GLOBAL", "STORE_DEREF")}
    return {name: value for name, value in values.items() if name not in written}


def _facts_of(value: object, reader: FunctionType, seen: set[int]) -> object:
    """What can be compared of a value that a function takes from outside. None is nothing."""
    if isinstance(value, FunctionType):
        is_own = value.__module__ == reader.__module__ and id(value) not in seen
        return _facts_of_function(value, seen | {id(value)}) if is_own else None
    if isinstance(value, np.ndarray | np.generic) or comes_from(value, "pandas"):
        value = np.asarray(value).ravel()[:_MAX_ITEMS].tolist()
    if isinstance(value, list | tuple | dict):
        items = islice(value.items() if isinstance(value, dict) else value, _MAX_ITEMS)
        is_new = id(value) not in seen
        return [_facts_of(item, reader, seen | {id(value)}) for item in items] if is_new else None
    return value if isinstance(value, int | float | str) else None


def _facts_of_function(function: FunctionType, seen: set[int]) -> object:
    steps = [(step.opname, step.argval) for step in instructions_of(function.__code__)]
    outer = [*outer_values(function).values(), function.__defaults__, function.__kwdefaults__]
    if any(name == "STORE_SUBSCR" or argument in _GROWS for name, argument in steps):
        outer = [value for value in outer if not isinstance(value, list | dict)]  # It keeps a log.
    return _facts_of([*steps, *outer], function, seen)


def fingerprint(value: object) -> str | None:
    """Of a function's code, and of the plain data and helpers that it takes from outside."""
    if not isinstance(value, FunctionType):
        return None
    return hashlib.sha256(repr(_facts_of_function(value, {id(value)})).encode()).hexdigest()


class Captured(TypedDict, total=False):
    """With none of these, a variable must be found again among the caller's."""

    #: The name of the module that holds a function.
    module: str
    #: Apart from the fit's own pickle, so that the fit opens even where this does not.
    pickled: bytes
    fingerprint: str


def capture(found: Found) -> Captured:
    if isinstance(found.root, ModuleType) and callable(found.value):
        return Captured(module=found.root.__name__)
    captured = Captured()
    if (mark := fingerprint(found.value)) is not None:
        captured["fingerprint"] = mark
    with suppress(Exception):  # Pickling runs the value's own code, which may raise anything.
        captured["pickled"] = pickle.dumps(found.value, protocol=4)
    return captured


def restore(reference: Reference, captured: Captured) -> Found | None:
    with suppress(Exception):  # As above. The module, or the function in it, may also be gone.
        if "module" in captured:
            return Found(follow(reference, importlib.import_module(captured["module"])))
        if "pickled" in captured:
            return Found(pickle.loads(captured["pickled"]))
    return None
