"""Predicts from a plan that release 0.1 stored.

That has the formula's text, its levels and its transforms' states. It has neither the contrasts nor
the caller's variables, so the code must run again before X can be made.
"""

from __future__ import annotations

import copy
import re
from collections.abc import Sequence
from typing import TypedDict

import numpy as np

from .._core_types import MatrixView
from .._inputs.arrays import as_view
from .._inputs.columns import Order
from .._inputs.levels import SeenLevels
from .._inputs.tables import Header
from .._inputs.views import as_matrix
from .encoder import Encoder, warn_of_other_rows
from .evaluation import evaluate
from .formula import Formula, bind, columns_of, program_for, read_formula
from .formulaic_adapter import TransformState
from .learning import Seen, learn_plan
from .scope import Scope
from .syntax import as_python_reads, parse_code, unparse
from .variables import callers_variables


class _Learnt(TypedDict, total=False):
    #: The columns that a dot stood for, with the response's.
    available: list[str]
    intercept: bool
    transforms: dict[str, TransformState]
    #: By each factor's expression. None if it is numeric.
    levels: dict[str, list[object] | None]
    not_row_wise: list[str]


class FirstPlan(TypedDict):
    formula: str
    columns: list[str]
    #: None if the columns are X as they stand.
    learnt: _Learnt | None


def _spelt_by_formulaic(name: str) -> str:
    return as_python_reads(re.sub(r"\W|^(?=\d)", "_", name))


def _transforms(formula: Formula, stored: dict[str, TransformState]) -> dict[str, TransformState]:
    """formulaic replaced a name's punctuation, and added ten random letters if that was taken."""
    found = {}
    by_plain_key = {re.sub(r"_[a-z]{10}\b", "", key): key for key in stored}
    for program in filter(None, map(program_for, formula.predictors)):
        for text in program.call_texts.values():
            key = unparse(parse_code(text), _spelt_by_formulaic).replace('"', r'\\\\"')
            if (key := key if key in stored else by_plain_key.get(key, "")) in stored:
                found[text] = copy.deepcopy(stored[key])
    return found


def encode_by_first_plan(plan: FirstPlan, header: Header, names: Sequence[str]) -> MatrixView:
    """`names` are those of the fit's columns."""
    if (learnt := plan["learnt"]) is None:
        return header.loaded(plan["columns"]).view(plan["columns"])
    fitted = Header(list(dict.fromkeys([*learnt["available"], *plan["columns"]])))
    reserved = set(fitted.names) - set(learnt["available"])
    formula = read_formula(plan["formula"], fitted, learnt["intercept"], reserved)
    formula = formula._replace(text=None, factors=formula.predictors, n_offsets=0)
    table = header.loaded(columns_of(formula.factors))
    if not len(table):
        return np.empty((0, len(names)))
    formula, found = bind(formula, fitted, callers_variables(), len(table))
    values = {key: each.value for key, each in found.items()}
    scope = Scope(
        values, _transforms(formula, learnt["transforms"]), learning="done", widens_integers=True
    )
    rows = evaluate(formula.factors, table, scope, {}, text=plan["formula"], drop=False)

    seen, stored = [], learnt["levels"]
    for factor, value in zip(formula.factors, rows.learnt, strict=True):
        expression, usage = factor["expression"], factor["usage"]
        if expression in learnt.get("not_row_wise", []) or usage["categorical"]:
            factor["usage"] = {**usage, "reach": "others"}
        levels = stored.get(
            expression, stored.get(re.sub("`(\\w+)`", r"\1", as_python_reads(expression)))
        )
        if levels is None:
            seen.append(Seen.of(factor, value) if value.is_open else Seen(value, None))
            continue
        known = SeenLevels(frozenset(levels), frozenset([tuple(levels)]), Order.DECLARED, False)
        seen.append(Seen(value, known))
    nothing_to_capture = {key: each._replace(is_callers=False) for key, each in found.items()}
    new_plan, new_names, _ = learn_plan(formula, seen, scope, nothing_to_capture, len(table), True)
    warn_of_other_rows(new_plan["factors"])
    X = Encoder(new_plan).matrix(rows.learnt, len(table))
    if len(new_names) == len(names):
        return X
    # It gave some levels no column, and so took them for the baseline.
    if not set(names) <= set(new_names):
        raise ValueError(f"release 0.1 misread the formula {plan['formula']!r}. Fit it again")
    return as_view(as_matrix(X)[:, [new_names.index(name) for name in names]])
