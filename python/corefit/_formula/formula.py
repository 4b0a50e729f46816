"""A parsed formula. It is Python code, run with the caller's variables."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from .._inputs.tables import Table
from .._warnings import calling_frame
from .factors import columns_used, frame_for
from .formulaic_adapter import Evaluator, Term, Variables, base_error, parse

if TYPE_CHECKING:
    import pandas


def callers_variables() -> Variables:
    frame = calling_frame()[0]
    return {**frame.f_globals, **frame.f_locals}


@contextmanager
def as_value_errors(formula: str, hint: str = "") -> Iterator[None]:
    """`hint` ends the message."""
    formula_error = base_error()
    try:
        yield
    except (formula_error, SyntaxError, ValueError) as error:
        raise ValueError(f"in the formula {formula!r}: {error}{hint}") from error


def _bare_columns(terms: Sequence[Term], table: Table) -> list[str] | None:
    """Their names, if each term is a column of the table and no more."""
    names = [term[0].expression for term in terms]
    alone = all(len(term) == 1 for term in terms)
    return names if alone and set(names) <= set(table.names) else None


class Formula:
    """``response ~ terms``."""

    def __init__(
        self,
        text: str,
        available: Sequence[str],
        fit_intercept: bool,
        reserved: Collection[str] = (),
    ) -> None:
        """A dot stands for the available columns that are not `reserved` for other keywords."""
        self.text = text
        self.unreserved = [name for name in available if name not in reserved]
        with as_value_errors(text):
            sides = parse(text if fit_intercept else f"{text} - 1", self.unreserved)
        if sides is None or len(sides[0].terms) != 1:
            raise ValueError(f"the formula must read 'response ~ terms', not {text!r}")
        self.left, self.right = sides
        self.has_intercept = self.right.has_intercept
        if not self.right.terms_without_intercept:
            raise ValueError(f"the formula {text!r} has no term beside the intercept")
        self.predictors = columns_used(self.right, available)
        self.columns = list(dict.fromkeys(columns_used(self.left, available) + self.predictors))

    def variables_used(self, variables: Variables) -> Variables:
        """The caller's variables that the formula may use, which are all that workers need."""
        words = set(re.findall(r"[^\W\d]\w*", self.text)) - set(self.columns)
        return {name: variables[name] for name in words if name in variables}

    def response(self, table: Table, variables: Variables) -> object:
        if names := _bare_columns(self.left.terms, table):
            return table.column(names[0])
        factors = self.left.terms[0]
        if len(factors) > 1:
            raise ValueError(f"the response of {self.text!r} must be one column or one expression")
        with as_value_errors(self.text):
            frame = frame_for(self.left, table, self.columns)
            return Evaluator(self.left).evaluate(factors[0], frame, variables).values

    def numeric_columns(self, table: Table) -> list[str] | None:
        """Their names, if every term is a numeric column, which needs no encoding and no copy."""
        names = _bare_columns(self.right.terms_without_intercept, table)
        return names if names is not None and all(map(table.is_numeric, names)) else None

    def predictor_frame(self, table: Table) -> pandas.DataFrame:
        """The predictors' columns, as the formula's code sees them."""
        return frame_for(self.right, table, self.columns)
