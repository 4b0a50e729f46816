"""Runs one factor's code on a table."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from .._core_types import Array, Mask
from .._extras import comes_from, require
from .._inputs.columns import (
    Categories,
    Column,
    Numbers,
    Order,
    Times,
    as_index,
    look_up,
    look_up_or_view,
)
from .._inputs.levels import LevelPlaces, SeenLevels, as_categorical, with_levels
from .._inputs.tables import Table
from .formula import Factor, program_for
from .formulaic_adapter import check_basis, is_stateful
from .program import CALL_HOOK, COMPARE_HOOK, ColumnUse, Form, Program
from .scope import FittedLevels, Kind, NotLearnt, Scope, TransformCall
from .values import Value, as_value, categorical, hashed

if TYPE_CHECKING:
    import pandas

#: The most levels for which a value is kept, and the most such values.
_REMEMBERED = 256


def depends_on_other_rows(expression: str) -> str:
    """The fault and its cure, for a message."""
    return (
        f"{expression} depends on more than its own row. Use a transform that remembers, such as "
        "center() or scale(), or make it a column of the table"
    )


def fitted_levels(seen: SeenLevels, name: str) -> FittedLevels:
    return FittedLevels(levels=seen.levels(name), is_ranked=seen.order == Order.RANKED)


def _kind_of(column: Column) -> Kind | None:
    if isinstance(column, Numbers):
        return "integers" if column.values.dtype.kind in "iu" else "numbers"
    is_text = isinstance(column, Categories) and set(map(type, column.levels)) == {str}
    return "text" if is_text else None


def _of_fitted_kind(name: str, column: Column, scope: Scope) -> Column:
    """Code would take '1' for another value than 1 without a word, and some code 1.0 too."""
    kind = _kind_of(column)
    if scope.learning == "here" and kind is not None:
        scope.kinds.setdefault(name, kind)
    if kind is None or (fitted := scope.kinds.get(name, kind)) == kind:
        return column
    if (missing := column.missing()) is not None and missing.all():
        return column
    if (kind == "text") != (fitted == "text"):
        raise ValueError(f"column {name!r} holds {kind}, but in the fit it held {fitted}")
    if fitted == "integers" and isinstance(column, Numbers) and column.values.dtype.kind == "f":
        with np.errstate(invalid="ignore"):
            whole = np.nan_to_num(column.values).astype(np.int64)
        if np.array_equal(whole, np.nan_to_num(column.values)):
            return Numbers(whole, missing)
    return column


def _as_fitted(name: str, column: Categories, factor: Factor, scope: Scope) -> Categories:
    """With the fit's categories, if the code could tell them from others."""
    matters = column.order == Order.RANKED or name in factor["usage"]["categorical"]
    if matters and name not in scope.categories and scope.learning != "done":
        if scope.learning == "survey":
            raise NotLearnt((name, column))
        scope.categories[name] = fitted_levels(SeenLevels.of(column), name)
    if (fitted := scope.categories.get(name)) is None:
        return column
    unknown = (LevelPlaces(fitted["levels"]).of(column.levels) < 0) & column.has_rows()
    if unknown.any():
        level = column.levels[unknown.argmax()]
        raise ValueError(f"{name} has the level {level!r}, which the fit never saw")
    return with_levels(
        column, fitted["levels"], Order.RANKED if fitted["is_ranked"] else Order.DECLARED
    )


def _as_numbers(column: Numbers, form: Form) -> object:
    values = column.values
    if values.dtype.kind in "iu" and form != "floats":
        values = values.astype(np.int64) if values.itemsize < 8 else values
    elif values.dtype != bool and (form != "exact" or values.dtype.kind != "f"):
        values = column.plain().astype(np.float64, copy=False)
    values = values.view()
    values.flags.writeable = False  # It may be the caller's own.
    if column.absent is None or values.dtype.kind == "f":
        return values
    nullable = require("pandas", "formula").arrays
    return (nullable.BooleanArray if values.dtype == bool else nullable.IntegerArray)(
        values, column.absent
    )


def _as_labels(column: Categories, form: Form) -> object:
    if column.order == Order.REMEMBERED:
        return as_categorical(column).remove_unused_categories()
    if column.order != Order.ACCIDENTAL:
        return as_categorical(column)
    levels = as_index([*column.levels, *[np.nan] * (column.missing() is not None)])
    if form == "times" and levels.inferred_type == "date":
        levels = require("pandas", "formula").to_datetime(levels)
    return levels.take(column.codes)


def _as_series(column: Column, form: Form, index: pandas.Index) -> pandas.Series:
    """As the column would be in the caller's own pandas table."""
    if isinstance(column, Times):
        return column.series.set_axis(index)
    values = _as_numbers(column, form) if isinstance(column, Numbers) else _as_labels(column, form)
    return require("pandas", "formula").Series(values, index, copy=False)


def _aligned(value: Any, index: pandas.Index, by_label: bool) -> Any:
    """A pandas object with the table's rows: by their labels if it has them all, or by position."""
    if not (comes_from(value, "pandas") and hasattr(value, "iloc")) or value.index.equals(index):
        return value
    if by_label and value.index.is_unique and index.isin(value.index).all():
        return value.reindex(index)
    return value.set_axis(index) if len(value) == len(index) else value


def _not_finite(values: object) -> Mask:
    array = np.asarray(values)
    lacking = (
        ~np.isfinite(array) if array.dtype.kind == "f" else require("pandas", "formula").isna(array)
    )
    return np.asarray(lacking.any(axis=1) if lacking.ndim == 2 else lacking)


class _Run:
    def __init__(self, factor: Factor, program: Program, table: Table, scope: Scope) -> None:
        self._factor, self._program, self._table, self._scope = factor, program, table, scope
        #: Rows whose missing value the result does not show.
        self.hidden: list[Mask] = []

    @cached_property
    def _index(self) -> pandas.Index:
        index = self._table.index
        return require("pandas", "formula").RangeIndex(len(self._table)) if index is None else index

    def _has_rows(self, value: object) -> bool:
        return getattr(value, "shape", ())[:1] == (len(self._table),)

    def _column(self, use: ColumnUse, is_whole: bool) -> object:
        column = _of_fitted_kind(use.name, self._table.column(use.name), self._scope)
        if is_whole:
            return column
        if isinstance(column, Categories):
            column = _as_fitted(use.name, column, self._factor, self._scope)
        form = "floats" if use.form == "integers" and self._scope.widens_integers else use.form
        return _as_series(column, form, self._index).rename(use.name)

    def _compared(self, value: object) -> object:
        if self._has_rows(value):
            self.hidden.append(np.asarray(require("pandas", "formula").isna(value)))
        return value

    def _learn(self, alias: str, arguments: tuple[Any, ...], keywords: dict[str, object]) -> object:
        """Returns the transform's result, if that is the one for all rows."""
        scope, text = self._scope, self._program.call_texts[alias]
        if scope.learning == "done":
            raise ValueError(f"the fit did not keep what {text} learnt. Fit it again")
        per_row = [place for place, argument in enumerate(arguments) if self._has_rows(argument)]
        lacking = np.logical_or.reduce([_not_finite(arguments[place]) for place in per_row])
        known = [
            a[~lacking] if k in per_row and lacking.any() else a for k, a in enumerate(arguments)
        ]
        key = self._program.references[alias].key
        if scope.learning == "survey":
            self.hidden += [lacking] if per_row else []
            raise NotLearnt(TransformCall(text, key, known, keywords, per_row))
        function: Any = scope.values[key]
        result = function(*known, **keywords, _state=scope.transforms.setdefault(text, {}))
        return None if lacking.any() else result

    def _transform(self, alias: str, /, *arguments: object, **keywords: object) -> object:
        text = self._program.call_texts[alias]
        if not arguments and "data" in keywords:
            arguments = (keywords.pop("data"),)
        function: Any = self._scope.values[self._program.references[alias].key]
        if text not in self._scope.transforms:
            check_basis(function, arguments, keywords, len(self._table))
            result = self._learn(alias, arguments, keywords)
            if result is not None:
                return result
        return function(*arguments, **keywords, _state=self._scope.transforms[text])

    def _function(self, alias: str) -> object:
        function = self._scope.values[self._program.references[alias].key]
        return partial(self._transform, alias) if is_stateful(function) else function

    def value(self) -> Value:
        names: dict[str, object] = {CALL_HOOK: self._function, COMPARE_HOOK: self._compared}
        takes_columns = True
        for alias, reference in self._program.references.items():
            names[alias] = value = self._scope.values[reference.key]
            if reference.key in self._factor["usage"]["per_row"]:
                names[alias] = _aligned(value, self._index, self._table.index is not None)
            elif reference.key in ("C()", "hashed()") and value not in (categorical, hashed):
                takes_columns = False
        for alias, use in self._program.columns.items():
            names[alias] = self._column(use, use.form == "whole" and takes_columns)
        with np.errstate(all="ignore"):  # A NaN is reported with its row.
            result = eval(self._program.code, names)
        if isinstance(result, Value) and len(result.columns[0][0]) == len(self._table):
            return result
        # A new series counts from 0, and says nothing of the table's labels.
        is_new = type(getattr(result, "index", None)).__name__ == "RangeIndex"
        by_label = not is_new or len(result) != len(self._table)
        value = as_value(_aligned(result, self._index, by_label), len(self._table))
        if any(len(column[0]) != len(self._table) for column in value.columns):
            raise ValueError(f"it does not give one value for each of the {len(self._table)} rows")
        return value


def _spread(column: Column, rows_of: Callable[[Array], Array]) -> Column:
    if isinstance(column, Times):
        return column.take(rows_of(np.arange(len(column.series))))
    if isinstance(column, Categories):
        return column._replace(codes=rows_of(column.codes))
    return Numbers(
        rows_of(column.values), None if column.absent is None else rows_of(column.absent)
    )


def _by_level(factor: Factor, program: Program, table: Table, scope: Scope) -> Value | None:
    """Code that sees one column of labels runs on its levels, and not on its rows."""
    uses = set(program.columns.values())
    if not factor["usage"]["is_pure"] or len({use.name for use in uses}) != 1:
        return None
    name, form = uses.pop()
    column = table.column(name)
    if form == "whole" or not isinstance(column, Categories):
        return None
    present = np.append(column.has_rows(), column.missing() is not None)
    codes = np.append(np.arange(len(column.levels)), -1)[present]
    # A source's chunks mostly have the same few labels, and pandas takes long over so few.
    is_short = len(column.levels) <= _REMEMBERED and all(isinstance(v, str) for v in column.levels)
    key = (factor["code"], column.order, codes.tobytes(), *column.levels) if is_short else None
    if (value := scope.by_level.get(key)) is None:
        run = _Run(
            factor,
            program,
            Table([name], len(codes), lambda _: column._replace(codes=codes)),
            scope,
        )
        value = run.value()
        if any(mask.any() for mask in run.hidden):
            return None
        if is_short and len(scope.by_level) < _REMEMBERED:
            scope.by_level[key] = value
    places = np.maximum(np.cumsum(present) - 1, 0)

    def rows_of(each: Array) -> Array:
        if present[-1]:  # Some rows are missing, and their code is -1.
            return look_up(each[places], column.codes)
        return look_up_or_view(each[places[:-1]], column.codes)

    return value._replace(columns=[_spread(c, rows_of) for c in value.columns])


def compute(factor: Factor, table: Table, scope: Scope, hidden: list[Mask]) -> Value:
    """Adds to `hidden` the rows that are incomplete although the value does not show it."""
    if (program := program_for(factor)) is None:
        return Value([table.column(factor["expression"])])
    for use in program.columns.values():
        table.column(use.name)  # A fault in reading it is not the code's.
    run = _Run(factor, program, table, scope)
    try:
        return _by_level(factor, program, table, scope) or run.value()
    except (NotLearnt, MemoryError):
        raise
    except Exception as error:
        cause = str(error) if type(error) is ValueError else f"{type(error).__name__}: {error}"
        message = f"{factor['expression']} failed: {cause}"
        if factor["usage"]["per_row"]:
            message += f". {depends_on_other_rows(factor['expression'])}"
        raise ValueError(message) from error
    finally:
        hidden += run.hidden
