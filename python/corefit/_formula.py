"""Formulas, through formulaic. A formula is Python code, run with the caller's variables."""

from __future__ import annotations

import copy
import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ._arrays import View, as_view
from ._extras import require
from ._tables import Table
from ._warnings import calling_frame

Context = Mapping[str, Any]


def callers_variables() -> dict[str, Any]:
    frame = calling_frame()[0]
    return {**frame.f_globals, **frame.f_locals}


@contextmanager
def _as_value_errors(formula: str) -> Iterator[None]:
    errors = require("formulaic.errors", "formula")
    try:
        yield
    except errors.FormulaicError as error:
        raise ValueError(f"in the formula {formula!r}: {error}") from error


def _columns_used(terms: Any, available: Sequence[str]) -> list[str]:
    used = set()
    for factor in (factor for term in terms for factor in term.factors):
        if factor.eval_method.value == "lookup":
            used.add(factor.expr)
        elif factor.eval_method.value == "python":
            used |= _words(factor.expr)
    return [name for name in available if name in used]


def _words(code: str) -> set[str]:
    """The names in an expression, and its quoted strings, which Q() makes names of."""
    tokens = re.findall(
        r"""`([^`]*)`|"([^"]*)"|'([^']*)'|(?<![\w.])([^\W\d]\w*)(?!\w|\s*\(|\s*=[^=])""", code
    )
    quoted = {double or single for _, double, single, _ in tokens} if "Q(" in code else set()
    return {ticked or word for ticked, _, _, word in tokens} | quoted


class Design:
    """The right side of a formula, with its levels and transforms fixed.

    Its state is plain data, so a stored fit does not depend on formulaic's classes.
    """

    def __init__(self, formula: str, columns: list[str], learnt: dict[str, Any] | None) -> None:
        self.formula = formula
        self.columns = columns
        self.learnt = learnt

    def state(self) -> dict[str, Any]:
        return dict(vars(self))

    def view(self, table: Table, context: Context) -> View:
        if self.learnt is None:
            return table.view(self.columns)
        table.require_columns(self.columns)
        learnt = copy.deepcopy(self.learnt)
        kinds = require("formulaic.parser.types", "formula").Factor.Kind
        spec = (
            Formula(self.formula, learnt["available"], learnt["intercept"])
            .new_spec()
            .update(
                output=learnt["output"],
                transform_state=learnt["transforms"],
                encoder_state={
                    name: (kinds.NUMERICAL, {})
                    if levels is None
                    else (kinds.CATEGORICAL, {"categories": levels})
                    for name, levels in learnt["levels"].items()
                },
            )
        )
        frame = table.to_pandas(self.columns)
        for name, column in frame.select_dtypes("category").items():
            frame[name] = column.cat.remove_unused_categories()
        with _as_value_errors(self.formula):
            self._check_levels(spec, frame, context)
            return _view_of(spec.get_model_matrix(frame, context=context))

    @staticmethod
    def _check_levels(spec: Any, frame: Any, context: Context) -> None:
        """formulaic would only warn, and give an unseen level the baseline's value."""
        for expression, values in evaluate_factors(spec, frame, context).items():
            known = spec.encoder_state.get(expression, (None, {}))[1].get("categories")
            if known is not None and (unseen := set(values.unique().tolist()) - set(known)):
                raise ValueError(
                    f"{expression} has the level {min(unseen, key=str)!r}, which the fit never saw"
                )


def evaluate_factors(spec: Any, frame: Any, context: Context) -> dict[str, Any]:
    """The values of each categorical factor as a pandas series, without encoding any."""
    pandas = require("pandas", "formula")
    materializer = spec.get_materializer(frame, context=context)
    levels = {}
    for factor in {factor for term in spec.formula for factor in term.factors}:
        if factor.eval_method.value == "literal":
            continue
        value = materializer._evaluate_factor(factor, spec, set())
        if value.metadata.kind.value == "categorical":
            levels[factor.expr] = pandas.Series(getattr(value.values, "__wrapped__", value.values))
    return levels


def _view_of(matrix: Any) -> View:
    values = matrix.__wrapped__
    if "1" in map(str, matrix.model_spec.formula):
        values = values[:, 1:]
    # Most passes go through the rows.
    return as_view(values if isinstance(values, np.ndarray) else values.tocsr())


class Formula:
    """A parsed ``response ~ terms``."""

    def __init__(self, text: str, available: Sequence[str], fit_intercept: bool) -> None:
        formulaic = require("formulaic", "formula")
        self.text = text
        with _as_value_errors(text):
            parsed = formulaic.Formula.from_spec(
                text if fit_intercept else f"{text} - 1",
                context={"__formulaic_variables_available__": list(available)},
            )
        self._left: Any = getattr(parsed, "lhs", None)
        self._right: Any = getattr(parsed, "rhs", None)
        simple = formulaic.SimpleFormula
        if not (
            isinstance(self._left, simple)
            and isinstance(self._right, simple)
            and len(self._left) == 1
        ):
            raise ValueError(f"the formula must read 'response ~ terms', not {text!r}")
        self.has_intercept = "1" in map(str, self._right)
        self._terms = [term for term in self._right if str(term) != "1"]
        if not self._terms:
            raise ValueError(f"the formula {text!r} has no term beside the intercept")
        self.predictors = _columns_used(self._right, available)
        self.columns = list(dict.fromkeys(_columns_used(self._left, available) + self.predictors))

    def variables_in(self, context: Context) -> dict[str, Any]:
        """The caller's variables that the formula may use, which are all that workers need."""
        words = set(re.findall(r"[^\W\d]\w*", self.text)) - set(self.columns)
        return {name: context[name] for name in words if name in context}

    def _plain_columns(self, terms: Any, table: Table) -> list[str] | None:
        names = [term.factors[0].expr for term in terms]
        alone = all(len(term.factors) == 1 for term in terms)
        return names if alone and set(names) <= set(table.names) else None

    def response(self, table: Table, context: Context) -> Any:
        if names := self._plain_columns(self._left, table):
            return table.column(names[0])
        spec = require("formulaic", "formula").ModelSpec(formula=self._left, na_action="ignore")
        factors = self._left[0].factors
        with _as_value_errors(self.text):
            frame = table.to_pandas(_columns_used(self._left, table.names))
            value = spec.get_materializer(frame, context=context)._evaluate_factor(
                factors[0], spec, set()
            )
        if len(factors) > 1:
            raise ValueError(f"the response of {self.text!r} must be one column or one expression")
        return getattr(value.values, "__wrapped__", value.values)

    def is_plain(self, table: Table) -> bool:
        """Whether every term is a numeric column, which needs no encoding and no copy."""
        names = self._plain_columns(self._terms, table)
        return names is not None and all(map(table.is_numeric, names))

    def new_spec(self) -> Any:
        return require("formulaic", "formula").ModelSpec(
            formula=self._right, na_action="ignore", output="sparse"
        )

    def build(self, table: Table, context: Context) -> tuple[Design, list[str], View]:
        """Learns the levels and transforms from the table. Also gives its names and values."""
        if self.is_plain(table):
            names = [term.factors[0].expr for term in self._terms]
            return Design(self.text, names, None), names, table.view(names)
        frame = table.to_pandas(self.predictors)
        for name in {str(factor) for term in self._terms for factor in term.factors} & set(frame):
            if frame[name].dtype.kind in "Mm":
                raise TypeError(
                    f"column {name!r} holds times. Make it a number, or write C({name})"
                )
        spec = self.new_spec()
        with _as_value_errors(self.text), warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # A NaN is reported with its row.
            textual = not all(map(table.is_numeric, self.predictors))
            if not (textual or evaluate_factors(self.new_spec(), frame, context)):
                spec = spec.update(output="numpy")
            matrix = spec.get_model_matrix(frame, context=context)
        names = [str(name) for name in matrix.model_spec.column_names][self.has_intercept :]
        spec = matrix.model_spec
        levels = {name: state.get("categories") for name, (_, state) in spec.encoder_state.items()}
        learnt = {
            "available": self.columns,
            "intercept": self.has_intercept,
            "output": spec.output,
            "transforms": spec.transform_state,
            "levels": {
                name: None if found is None else list(found) for name, found in levels.items()
            },
        }
        design = Design(self.text, self.predictors, learnt)
        return design, names, _view_of(matrix)
