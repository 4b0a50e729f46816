"""Formulas, through formulaic. A formula is Python code, run with the caller's variables."""

from __future__ import annotations

import copy
import re
import warnings
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from .._extras import require
from .._inputs.arrays import View, as_view
from .._inputs.tables import Table
from .._warnings import AccuracyWarning, calling_frame, warn
from . import factors as _factors
from .factors import Context, categorical_values, columns_used, frame_for


def callers_variables() -> dict[str, Any]:
    frame = calling_frame()[0]
    return {**frame.f_globals, **frame.f_locals}


@contextmanager
def _as_value_errors(formula: str, suspects: Sequence[str] = ()) -> Iterator[None]:
    errors = require("formulaic.errors", "formula")
    try:
        yield
    except (errors.FormulaicError, SyntaxError, ValueError) as error:
        hint = f". {_depends_on_other_rows(suspects[0])}" if suspects else ""
        raise ValueError(f"in the formula {formula!r}: {error}{hint}") from error


def _depends_on_other_rows(expression: str) -> str:
    return (
        f"{expression} depends on more than its own row. Use a transform that remembers, such as "
        "center() or scale(), or make it a column of the table"
    )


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
        frame = frame_for(spec.formula, table, self.columns)
        for name, column in frame.items():
            if column.dtype == "category":
                frame[name] = column.cat.remove_unused_categories()
            elif learnt["levels"].get(name) is not None:
                frame[name] = table.to_pandas([name])[name].astype("category")
        if suspects := learnt.get("not_row_wise", []):
            message = "any table but the one that was fitted is encoded differently, because "
            warn(AccuracyWarning(message + _depends_on_other_rows(suspects[0])))
        with _as_value_errors(self.formula, suspects):
            self._check_levels(spec, frame, context)
            return _view_of(spec.get_model_matrix(frame, context=context))

    @staticmethod
    def _check_levels(spec: Any, frame: Any, context: Context) -> None:
        """formulaic would only warn, and give an unseen level the baseline's value."""
        for expression, values in categorical_values(spec, frame, context).items():
            known = spec.encoder_state.get(expression, (None, {}))[1].get("categories")
            if known is not None and (unseen := set(values.unique().tolist()) - set(known)):
                raise ValueError(
                    f"{expression} has the level {min(unseen, key=str)!r}, which the fit never saw"
                )


def _view_of(matrix: Any) -> View:
    values = matrix.__wrapped__
    if "1" in map(str, matrix.model_spec.formula):
        values = values[:, 1:]
    # Most passes go through the rows.
    return as_view(values if isinstance(values, np.ndarray) else values.tocsr())


class Formula:
    """A parsed ``response ~ terms``."""

    def __init__(
        self,
        text: str,
        available: Sequence[str],
        fit_intercept: bool,
        reserved: Collection[str] = (),
    ) -> None:
        """A dot stands for the available columns that are not `reserved` for other keywords."""
        formulaic = require("formulaic", "formula")
        self.text = text
        self._free = [name for name in available if name not in reserved]
        with _as_value_errors(text):
            parsed = formulaic.Formula.from_spec(
                text if fit_intercept else f"{text} - 1",
                context={"__formulaic_variables_available__": self._free},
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
        self.predictors = columns_used(self._right, available)
        self.columns = list(dict.fromkeys(columns_used(self._left, available) + self.predictors))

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
        factors = self._left[0].factors
        if len(factors) > 1:
            raise ValueError(f"the response of {self.text!r} must be one column or one expression")
        with _as_value_errors(self.text):
            frame = frame_for(self._left, table, self.columns)
            return _factors.evaluate(factors[0], self._response_spec(), frame, context)[0]

    def _response_spec(self) -> Any:
        return require("formulaic", "formula").ModelSpec(formula=self._left, na_action="ignore")

    def _not_row_wise(self, table: Table, context: Context) -> list[str]:
        spec = self.new_spec()
        return _factors.not_row_wise(self._right, table, lambda: spec, context)

    def require_row_wise(self, block: Table, context: Context) -> None:
        """A block is encoded alone, and nothing is learnt for the response."""
        found = _factors.not_row_wise(self._left, block, self._response_spec, context)
        if found:
            raise ValueError(f"the response {found[0]} depends on other rows, so it cannot stream")
        if found := self._not_row_wise(block, context):
            raise ValueError(f"this formula cannot stream: {_depends_on_other_rows(found[0])}")

    def frame(self, table: Table) -> Any:
        """The predictors' columns, as the formula's code sees them."""
        return frame_for(self._right, table, self.columns)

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
        frame = self.frame(table)
        for name in {str(factor) for term in self._terms for factor in term.factors} & set(frame):
            if frame[name].dtype.kind in "Mm":
                raise TypeError(
                    f"column {name!r} holds times. Make it a number, or write C({name})"
                )
        spec = self.new_spec()
        suspects = self._not_row_wise(table, context)
        with _as_value_errors(self.text, suspects), warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # A NaN is reported with its row.
            textual = not all(map(table.is_numeric, self.predictors))
            if not (textual or categorical_values(self.new_spec(), frame, context)):
                spec = spec.update(output="numpy")
            matrix = spec.get_model_matrix(frame, context=context)
        names = [str(name) for name in matrix.model_spec.column_names][self.has_intercept :]
        spec = matrix.model_spec
        levels = {
            name: state.get("categories")
            for name, (kind, state) in spec.encoder_state.items()
            if kind.value == "numerical" or "categories" in state
        }
        learnt = {
            "available": [name for name in self.columns if name in self._free],
            "not_row_wise": suspects,
            "intercept": self.has_intercept,
            "output": spec.output,
            "transforms": spec.transform_state,
            "levels": {
                name: None if found is None else list(found) for name, found in levels.items()
            },
        }
        design = Design(self.text, self.predictors, learnt)
        return design, names, _view_of(matrix)
