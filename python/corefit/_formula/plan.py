"""A plan: the right side of a formula, with its levels and transforms fixed."""

from __future__ import annotations

import copy
import warnings
from typing import TYPE_CHECKING, NamedTuple, TypedDict

import numpy as np

from .._core_types import MatrixView
from .._inputs.arrays import as_view
from .._inputs.tables import Table
from .._warnings import AccuracyWarning, warn
from .factors import categorical_values, frame_for
from .formula import Formula, as_value_errors
from .formulaic_adapter import Evaluator, Levels, ModelMatrix, TransformStates, Variables
from .row_wise import depends_on_other_rows, not_row_wise

if TYPE_CHECKING:
    import pandas


class Learnt(TypedDict):
    """What the fitted table decided."""

    #: The columns that a dot stands for.
    available: list[str]
    #: The factors that depend on other rows. A stored fit may lack it.
    not_row_wise: list[str]
    intercept: bool
    #: "sparse" or "numpy".
    output: str
    transforms: TransformStates
    levels: Levels


class Plan(TypedDict):
    """It is plain data, so a stored fit does not depend on formulaic's classes or on ours."""

    formula: str
    #: Those of the table that X is made from.
    columns: list[str]
    #: None if they are X as they stand.
    learnt: Learnt | None


class Planned(NamedTuple):
    """A plan, and what it makes of the table from which it was learnt."""

    plan: Plan
    feature_names: list[str]
    X: MatrixView


def learn_plan(formula: Formula, table: Table, variables: Variables) -> Planned:
    if names := formula.numeric_columns(table):
        return Planned(
            Plan(formula=formula.text, columns=names, learnt=None), names, table.view(names)
        )
    frame = formula.predictor_frame(table)
    _refuse_times(formula, frame)
    suspects = not_row_wise(formula.right, table, variables)
    with as_value_errors(formula.text, _hint(suspects)), warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # A NaN is reported with its row.
        textual = not all(map(table.is_numeric, formula.predictors))
        has_levels = textual or categorical_values(
            Evaluator(formula.right, "sparse"), frame, variables
        )
        output = "sparse" if has_levels else "numpy"
        matrix = Evaluator(formula.right, output).model_matrix(frame, variables)
    learnt = Learnt(
        available=[name for name in formula.columns if name in formula.unreserved],
        not_row_wise=suspects,
        intercept=formula.has_intercept,
        output=output,
        transforms=matrix.transforms,
        levels=matrix.levels,
    )
    plan = Plan(formula=formula.text, columns=formula.predictors, learnt=learnt)
    return Planned(plan, matrix.names, _view_of(matrix))


def apply_plan(plan: Plan, table: Table, variables: Variables) -> MatrixView:
    """X for any table: a chunk of a source, or rows to predict."""
    if plan["learnt"] is None:
        return table.view(plan["columns"])
    table.require_columns(plan["columns"])
    learnt = copy.deepcopy(plan["learnt"])
    formula = Formula(plan["formula"], learnt["available"], learnt["intercept"])
    evaluator = Evaluator(formula.right, learnt["output"])
    evaluator.restore(learnt["levels"], learnt["transforms"])
    frame = frame_for(formula.right, table, plan["columns"])
    for name, column in frame.items():
        if column.dtype == "category":
            frame[name] = column.cat.remove_unused_categories()
        elif learnt["levels"].get(name) is not None:
            frame[name] = table.to_pandas([name])[name].astype("category")
    if suspects := learnt.get("not_row_wise", []):
        message = "any table but the one that was fitted is encoded differently, because "
        warn(AccuracyWarning(message + depends_on_other_rows(suspects[0])))
    with as_value_errors(formula.text, _hint(suspects)):
        _refuse_unseen_levels(learnt["levels"], evaluator, frame, variables)
        return _view_of(evaluator.model_matrix(frame, variables))


def _hint(suspects: list[str]) -> str:
    """A factor that depends on other rows may be the cause of an error."""
    return f". {depends_on_other_rows(suspects[0])}" if suspects else ""


def _refuse_times(formula: Formula, frame: pandas.DataFrame) -> None:
    labels = {factor.label for term in formula.right.terms_without_intercept for factor in term}
    for name in labels & set(frame):
        if frame[name].dtype.kind in "Mm":
            raise TypeError(f"column {name!r} holds times. Make it a number, or write C({name})")


def _refuse_unseen_levels(
    levels: Levels, evaluator: Evaluator, frame: pandas.DataFrame, variables: Variables
) -> None:
    """formulaic would only warn, and give an unseen level the baseline's value."""
    for expression, values in categorical_values(evaluator, frame, variables).items():
        known = levels.get(expression)
        if known is not None and (unseen := set(values.unique().tolist()) - set(known)):
            raise ValueError(
                f"{expression} has the level {min(unseen, key=str)!r}, which the fit never saw"
            )


def _view_of(matrix: ModelMatrix) -> MatrixView:
    values = matrix.values
    # Most passes go through the rows.
    return as_view(values if isinstance(values, np.ndarray) else values.tocsr())
