"""A formula, read against a table's column names. It is code, run with the caller's names."""

from __future__ import annotations

import ast
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, NamedTuple, TypeAlias, TypedDict

from .._inputs.tables import Header, near_names
from . import formulaic_adapter
from .formulaic_adapter import Term, Written
from .program import Program, Reference, program_of
from .syntax import as_python_reads, parse_code, ticked, unparse, written_name
from .usage import Usage, usage_of_code, usage_of_column
from .variables import Found, Variables, callers_variables, find

#: Absorbed effects span one whatever the formula says, so categories lose their baselines.
Intercept: TypeAlias = bool | Literal["absorbed"]


class Factor(TypedDict):
    """One of the things that a term multiplies."""

    #: As it appears in the names of X's columns.
    expression: str
    #: None for a bare column.
    code: str | None
    #: For each column as the code spells it, the table's name.
    columns: dict[str, str]
    usage: Usage


def program_for(factor: Factor) -> Program | None:
    return None if factor["code"] is None else program_of(factor["code"], factor["columns"])


def references_of(factors: Sequence[Factor]) -> set[Reference]:
    programs = filter(None, map(program_for, factors))
    return {reference for program in programs for reference in program.references.values()}


def columns_of(factors: Sequence[Factor]) -> list[str]:
    return list(dict.fromkeys(name for factor in factors for name in factor["columns"].values()))


@contextmanager
def errors_in_formula(text: str | None) -> Iterator[None]:
    try:
        yield
    except (SyntaxError, ValueError) as error:
        if text is None:
            raise
        raise ValueError(f"in the formula {text!r}: {error}") from error


class Formula(NamedTuple):
    """``response ~ terms``, or the columns of a table that serves as X."""

    #: None for such a table.
    text: str | None
    #: The predictors, the offsets, and then the response if there is one.
    factors: list[Factor]
    #: For each term, its factors' numbers and its scale.
    terms: list[tuple[tuple[int, ...], float]]
    has_intercept: bool
    n_offsets: int = 0

    @property
    def predictors(self) -> list[Factor]:
        return self.factors if self.text is None else self.factors[: -1 - self.n_offsets]

    @property
    def offsets(self) -> list[Factor]:
        return self.factors[len(self.predictors) : -1]

    @property
    def response(self) -> Factor | None:
        return None if self.text is None else self.factors[-1]


def _bare(name: str) -> Factor:
    return Factor(expression=name, code=None, columns={name: name}, usage=usage_of_column(name))


def formula_of_columns(names: Sequence[str], has_intercept: bool) -> Formula:
    terms = (((number,), 1.0) for number in range(len(names)))
    return Formula(None, list(map(_bare, names)), list(terms), has_intercept)


def _factor(written: Written, header: Header) -> Factor:
    """Its usage is still to be found."""
    expression = code = written.expression
    if not written.is_code:
        if expression in header:
            return _bare(expression)
        is_path = all(ticked(part) == part for part in expression.split("."))
        code = expression if is_path else f"`{expression}`"
    names = {name for node in ast.walk(parse_code(code)) if (name := written_name(node))}
    spellings = {as_python_reads(name): name for name in header.names if not name.isascii()}
    spellings |= {name: name for name in names if name in header}
    candidates = {name: spellings[name] for name in sorted(names) if name in spellings}
    used = {use.name for use in program_of(code, candidates).columns.values()}
    columns = {name: column for name, column in candidates.items() if column in used}
    return Factor(expression=expression, code=code, columns=columns, usage=usage_of_column(code))


def _as_code(written: Written) -> str:
    return written.expression if written.is_code else ticked(written.expression)


def _sides(text: str, dot: Sequence[str]) -> tuple[Written, list[Term]]:
    """Two terms on the left are successes and failures."""
    sides = formulaic_adapter.parse(text, tuple(dot))
    if sides is None or len(sides[0]) not in (1, 2) or not all(t.factors for t in sides[0]):
        raise ValueError("it must read 'response ~ terms'")
    left, terms = sides
    if any(len(term.factors) > 1 or term.scale != 1 for term in left):
        raise ValueError("the response must be one column or one expression")
    if len(left) == 1:
        return left[0].factors[0], terms
    return Written(f"cbind({', '.join(_as_code(t.factors[0]) for t in left)})", True), terms


def _offset_code(written: Written) -> str | None:
    """What ``offset(...)`` holds. The caller's own function of that name makes a predictor."""
    if not written.expression.startswith("offset(") or callable(callers_variables().get("offset")):
        return None
    match parse_code(written.expression) if written.is_code else None:
        case ast.Call(ast.Name("offset"), [argument], []):
            return unparse(argument)
    raise ValueError(f"{written.expression} must be offset() of one column or one expression")


def _split_offsets(text: str, terms: list[Term], header: Header) -> tuple[list[Term], list[Factor]]:
    others, offsets = [], []
    is_subtracted = re.search(r"-\s*offset\(", text) and _offset_code(Written("offset(x)", True))
    for term in terms:
        codes = list(filter(None, map(_offset_code, term.factors)))
        if is_subtracted or (codes and (len(term.factors) > 1 or term.scale != 1)):
            raise ValueError(
                "offset() must be a term of its own. Put any sign or product inside it"
            )
        if codes:
            offsets.append(_factor(Written(codes[0], True), header))
            offsets[-1]["expression"] = term.factors[0].expression
        else:
            others.append(term)
    return others, offsets


def read_formula(
    text: str, header: Header, intercept: Intercept, reserved: Collection[str] = ()
) -> Formula:
    """A dot stands for the columns that no response, offset or `reserved` keyword uses."""
    whole = text if intercept else f"{text} - 1"
    with errors_in_formula(text):
        written, terms = _sides(whole, [])
        response = _factor(written, header)
        terms, offsets = _split_offsets(text, terms, header)
        if "." in text:
            taken = {*reserved, *columns_of([*offsets, response])}
            _, terms = _sides(whole, [name for name in header.data_names if name not in taken])
            terms, _ = _split_offsets(text, terms, header)
        distinct = dict.fromkeys(factor for term in terms for factor in term.factors)
        factors = [_factor(factor, header) for factor in distinct]
    numbers = {factor: number for number, factor in enumerate(distinct)}
    products = [(tuple(map(numbers.__getitem__, t.factors)), t.scale) for t in terms if t.factors]
    has_intercept = intercept == "absorbed" or len(products) < len(terms)
    return Formula(text, [*factors, *offsets, response], products, has_intercept, len(offsets))


def bind(
    formula: Formula, header: Header, variables: Variables, n_rows: int | None
) -> tuple[Formula, dict[str, Found]]:
    """Finds what the code refers to, and so each factor's usage. `n_rows` is None for a source."""
    factors, found = [], {}
    for factor in formula.factors:
        if (program := program_for(factor)) is None:
            factors.append(factor)
            continue
        for reference in program.references.values():
            with errors_in_formula(formula.text):
                try:
                    found[reference.key] = find(reference, variables)
                    if isinstance(program.tree, ast.Name) and callable(found[reference.key].value):
                        raise NameError(reference.text)
                except NameError:
                    name = reference.text
                    kind = "function" if reference.is_called else "column or variable"
                    near = "" if reference.is_called else near_names(name, header.names)
                    if name in header.index_levels:
                        near = ". It is in the index, so call reset_index()"
                    raise ValueError(f"there is no {kind} {name!r}{near}") from None
        values = {key: each.value for key, each in found.items()}
        factors.append({**factor, "usage": usage_of_code(program, values, n_rows)})
    return formula._replace(factors=factors), found
