"""From a hypothesis in any of its forms to restrictions on a fit's parameters."""

from __future__ import annotations

import ast
import itertools
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .._core_types import Floats
from .._formula.plan import Plan
from .._formula.term_columns import columns_named, spelling
from .._inputs.arrays import as_array, as_floats_like
from .._inputs.tables import near_names


class WaldTest(NamedTuple):
    """A named tuple: an F test where the fit's own tests use t, and otherwise a chi-squared test.

    Attributes
    ----------
    statistic, pvalue : float
        F or chi-squared, and the chance of a larger one.
    df : int
        The independent restrictions.
    df_denominator : float
        Infinite for a chi-squared test.
    """

    statistic: float
    df: int
    pvalue: float
    df_denominator: float


class Parameters(NamedTuple):
    """What a hypothesis may name."""

    #: For ``params.ravel()``.
    names: Sequence[str]
    #: False for an aliased column.
    is_estimated: Sequence[bool]
    #: The columns of X, and how many classes or clusters have a coefficient for each.
    columns: Sequence[str]
    n_predictors: int
    plan: Plan | None


def _places_of_term(text: str, parameters: Parameters) -> list[int]:
    """In every class or cluster. A term's aliased columns are no part of its test."""
    length = len(parameters.names) // parameters.n_predictors
    first = length - len(parameters.columns)
    columns = columns_named(text, parameters.columns, parameters.plan)
    places = [k * length + first + j for k in range(parameters.n_predictors) for j in columns]
    return [place for place in places if parameters.is_estimated[place]] or places


def _pattern_of(name: str) -> str:
    """Within a call, spaces are free."""
    return (
        r"\s*".join(map(re.escape, re.findall(r"\w+|\S", name))) if "(" in name else re.escape(name)
    )


def _combined(left: Floats, operator: ast.AST, right: Floats) -> Floats:
    """Of two linear forms, each with its constant last."""
    if isinstance(operator, ast.Add | ast.UAdd):
        return left + right
    if isinstance(operator, ast.Sub | ast.USub):
        return left - right
    if isinstance(operator, ast.Mult) and not left[:-1].any():
        left, right = right, left
    number = float(right[-1])
    if right[:-1].any() or (isinstance(operator, ast.Div) and not number):
        raise ValueError("a hypothesis must be linear in the parameters")
    return left * number if isinstance(operator, ast.Mult) else left / number


class _Equations:
    """Reads text in which names may hold any characters, by finding the longest first."""

    def __init__(self, parameters: Parameters) -> None:
        self._parameters, self._size = parameters, len(parameters.names)
        self._places = {name: place for place, name in enumerate(parameters.names)}
        for name, place in list(self._places.items()):
            if name.rpartition(": ")[2] == "intercept":
                self._places.setdefault(name.removesuffix("intercept") + "Intercept", place)

    def _hidden(self, text: str) -> tuple[str, list[str]]:
        """With a plain name in place of each parameter's, and those names with any backticks."""
        # A name that reads as a number needs its backticks.
        squeezed = spelling(text, is_code=True)
        names = [name for name in self._places if spelling(name, is_code=True) in squeezed]
        bare = [name for name in names if not re.fullmatch(r"[\d.]+", name)]
        bare.sort(key=len, reverse=True)
        choices = "|".join(f"({_pattern_of(name)})" for name in bare) or "(?!)"
        found: list[str] = []

        def hide(match: re.Match[str]) -> str:
            found.append(bare[match.lastindex - 1] if match.lastindex else match[0])
            return f" _name_{len(found) - 1}_ "

        return re.sub(rf"(?<![\w.])(?:{choices})(?![\w.\[(:])|`[^`]+`", hide, text), found

    def _linear(self, node: ast.expr, names: Sequence[str]) -> Floats:
        """A coefficient for each parameter, and then the constant."""
        form = np.zeros(self._size + 1)
        match node:
            case ast.Constant(int(number) | float(number)):
                form[-1] = number
                return form
            case ast.Name(name) if hidden := re.fullmatch(r"_name_(\d+)_", name):
                name = names[int(hidden[1])]
                if (name := name if name in self._places else name[1:-1]) not in self._places:
                    raise self._unknown(name)
                form[self._places[name]] = 1
                return form
            case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
                return _combined(form, sign, self._linear(operand, names))
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() | ast.Div() as operator, right):
                return _combined(self._linear(left, names), operator, self._linear(right, names))
        raise self._unknown(_revealed(ast.unparse(node), names))

    def _unknown(self, name: str) -> ValueError:
        near = near_names(name, self._parameters.names).replace("The table has", "It has")
        starts = [each for each in self._parameters.names if each.startswith(f"{name}[")]
        near = (
            f". For all its columns, pass {name!r} alone; one is {starts[0]!r}" if starts else near
        )
        return ValueError(f"the fit has no parameter {name!r}{near}")

    def rows(self, text: str) -> list[Floats]:
        """Each is equal to zero."""
        if places := _places_of_term(re.sub(r"==?\s*0\s*$", "", text), self._parameters):
            return [np.eye(1, self._size + 1, place)[0] for place in places]
        hidden, names = self._hidden(text)
        if len(parts := _split_at_commas(hidden)) > 1:
            return [row for part in parts for row in self.rows(_revealed(part, names))]
        if "=" in hidden and (inner := re.fullmatch(r"\s*\(([^()]*)\)\s*", hidden)):
            return self.rows(_revealed(inner[1], names))
        try:
            trees = [ast.parse(side.strip(), mode="eval").body for side in re.split("==?", hidden)]
        except SyntaxError:
            sides = (side for side in re.split("==?", hidden) if not _is_code(side))
            raise self._unknown(_revealed(next(sides), names).strip()) from None
        forms = [self._linear(tree, names) for tree in trees]
        return [a - b for a, b in itertools.pairwise(forms)] or forms


def _is_code(text: str) -> bool:
    try:
        return bool(ast.parse(text.strip(), mode="eval"))
    except SyntaxError:
        return False


def _revealed(text: str, names: Sequence[str]) -> str:
    return re.sub(r" ?_name_(\d+)_ ?", lambda match: names[int(match[1])], text)


def _split_at_commas(text: str) -> list[str]:
    """Not at those within brackets."""
    depths = itertools.accumulate((char in "([") - (char in ")]") for char in text)
    cuts = [k for k, depth in enumerate(depths) if text[k] == "," and not depth]
    return [text[a + 1 : b] for a, b in itertools.pairwise([-1, *cuts, len(text)])]


def restrictions_of(hypothesis: Any, parameters: Parameters) -> tuple[Floats, Floats]:
    """R and q, of ``R @ params.ravel() == q``. An empty q is zeros."""
    texts: Any = [hypothesis] if isinstance(hypothesis, str) else hypothesis
    if getattr(texts, "ndim", 0) == 1 and texts.dtype.kind in "OU":
        texts = list(texts)
    if isinstance(texts, list | tuple) and texts and all(isinstance(t, str) for t in texts):
        equations = _Equations(parameters)
        forms = np.array([row for text in texts for row in equations.rows(text)])
        return np.ascontiguousarray(forms[:, :-1]), -forms[:, -1]
    values: object = np.empty(0)
    if isinstance(hypothesis, tuple) and len(hypothesis) == 2:
        first, second = (as_array(part, "the hypothesis") for part in hypothesis)
        if first.ndim and first.shape != second.shape:
            hypothesis, values = first, second.ravel() if second.ndim else second
    matrix = np.atleast_2d(as_array(hypothesis, "the hypothesis"))
    if hypothesis is None or matrix.ndim != 2:
        raise TypeError("the hypothesis must be text, a matrix, or a pair of a matrix and values")
    values = np.asarray(values) if np.ndim(values) else np.full(len(matrix), values)  # type: ignore[arg-type]
    return as_floats_like(matrix, "the hypothesis"), as_floats_like(values, "the hypothesis")
