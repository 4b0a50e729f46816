"""Learns a plan from a table in memory, and makes its X in the same evaluation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .._inputs.fields import Fields, check_alignment
from .._inputs.rows import Rows
from .._inputs.tables import Header, Table
from .doubts import lost_categories
from .encoder import Encoder
from .evaluation import Evaluated, evaluate
from .formula import Formula, bind
from .learning import Seen, learn_plan
from .row_fields import offset_field, response_fields
from .row_wise import after_trials
from .scope import Scope
from .variables import callers_variables


class Planned(NamedTuple):
    rows: Rows
    formula: Formula
    encoder: Encoder
    doubts: Sequence[str]


def fields_of_formula(formula: Formula, rows: Evaluated) -> Fields:
    """With the response and the offsets, from the values of all its factors."""
    if formula.response is None:
        return rows.fields
    *offsets, response = rows.learnt[len(formula.predictors) :]
    return {**rows.fields, **offset_field(formula.offsets, offsets), **response_fields(response)}


def plan_table(
    formula: Formula, header: Header, table: Table, fields: Fields, drop: bool, is_penalised: bool
) -> Planned:
    check_alignment(fields, table.index)
    has_code = any(factor["code"] is not None for factor in formula.factors)
    formula, found = bind(formula, header, callers_variables() if has_code else {}, len(table))
    scope = Scope({key: each.value for key, each in found.items()})
    rows = evaluate(formula.factors, table, scope, fields, text=formula.text, drop=drop)
    if not len(rows.table):
        raise ValueError("every row has a missing value" if len(table) else "the table has no rows")
    formula = after_trials(formula, rows.table, scope, ["unknown"])
    values = rows.learnt[: len(formula.predictors)]
    seen = list(map(Seen.of, formula.predictors, values))
    plan, names, doubts = learn_plan(formula, seen, scope, found, len(rows.table), is_penalised)
    doubts += lost_categories(formula, header)
    encoder = Encoder(plan, scope.values)
    X = encoder.matrix(values, len(rows.table))
    complete = Rows(
        X, fields_of_formula(formula, rows), names, rows.kept, len(table) - len(rows.table)
    )
    return Planned(complete, formula, encoder, doubts)
