"""From what the caller passed as X and y, and the keywords with a value for each row, to arrays."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .._extras import comes_from
from .._formula.formula import Design, Formula, callers_variables
from . import arrays as _arrays
from .arrays import Integers
from .tables import Table, is_table
from .times import positions

NUMBERS = ("y", "sample_weight", "offset")
LABELS = ("groups", "entity", "time")


@dataclass
class Inputs:
    """The keywords for the extension, and what the result must remember of their origin."""

    keywords: dict[str, Any]
    design: Design | None = None
    #: The distinct values of each keyword that was encoded as numbers.
    labels: dict[str, Any] = field(default_factory=dict)
    #: The caller's numbers of the rows, if some were dropped.
    kept: Integers | None = None
    #: The number that stands for each of the distinct times.
    time_positions: Integers | None = None

    def source_rows(self, rows: Integers) -> Integers:
        return rows if self.kept is None else self.kept[rows]

    def label(self, name: str, codes: Integers) -> Any:
        return self.labels[name][codes] if name in self.labels else codes

    def given(self) -> list[str]:
        """The keywords that have a value for each row."""
        return [name for name in NUMBERS + LABELS if self.keywords.get(name) is not None]

    def keep_rows(self, rows: Integers) -> None:
        self.kept = self.source_rows(rows)
        for name in self.given():
            values = self.keywords[name]
            self.keywords[name] = values.iloc[rows] if hasattr(values, "iloc") else values[rows]


def named_columns(keywords: dict[str, Any]) -> dict[str, str]:
    return {
        name: keywords[name] for name in NUMBERS + LABELS if isinstance(keywords.get(name), str)
    }


def wants_drop(keywords: dict[str, Any]) -> bool:
    missing = keywords.get("missing", "raise")
    if missing not in ("raise", "drop"):
        raise ValueError(f"missing must be 'raise' or 'drop', not {missing!r}")
    return bool(missing == "drop")


def _check_lengths(inputs: Inputs, rows: int) -> None:
    keywords = inputs.keywords
    for name in inputs.given():
        # A pandas series keeps its dtype, whose categories and time zone matter.
        if not (
            comes_from(keywords[name], "pandas")
            and hasattr(keywords[name], "iloc")
            and keywords[name].ndim == 1
        ):
            keywords[name] = _arrays.as_column(keywords[name], name)
        if len(keywords[name]) != rows:
            raise ValueError(f"{name} has {len(keywords[name])} values, but X has {rows} rows")


def _check_alignment(table: Any, keywords: dict[str, Any]) -> None:
    """Rows are matched by position, which is surely a mistake if an index is only reordered."""
    if not comes_from(table, "pandas"):
        return
    for name in NUMBERS + LABELS:
        values = keywords.get(name)
        if values is None or not comes_from(values, "pandas") or not hasattr(values, "iloc"):
            continue
        index = values.index
        if (
            len(index) == len(table)
            and not index.equals(table.index)
            and index.isin(table.index).all()
        ):
            raise ValueError(
                f"{name} and the table have their rows in different orders. "
                "Align their indexes, or pass an array to match by position"
            )


def incomplete_rows(table: Table, columns: list[str], drop: bool) -> Any:
    """The rows that lack a value in one of the columns. Unless `drop` is set, they are an error."""
    found = np.zeros(len(table), dtype=bool)
    for name in columns:
        missing = table.missing(name)
        if not drop and missing.any():
            raise ValueError(
                f"column {name!r} has a missing value in row {missing.argmax()}. "
                "Drop or fill it, or in a fit pass missing='drop'"
            )
        found |= missing
    return found


def complete_rows(
    inputs: Inputs, table: Table, columns: list[str], drop: bool, numbers_too: bool = True
) -> Table:
    """Fetches the keywords that name a column, and drops or refuses rows with a missing value.

    Without `numbers_too`, a NaN that is not to be dropped is left for a pass to find.
    """
    named = named_columns(inputs.keywords)
    used = list(dict.fromkeys([*columns, *named.values()]))
    table.require_columns(used)
    checked = [name for name in used if drop or numbers_too or table.has_nulls(name)]
    incomplete = incomplete_rows(table, checked, drop)
    inputs.keywords.update({name: table.column(column) for name, column in named.items()})
    _check_lengths(inputs, len(table))
    if not incomplete.any():
        return table
    inputs.keep_rows(rows := np.flatnonzero(~incomplete))
    return table.take(rows, columns)


def formula_for(text: str, table: Table, keywords: dict[str, Any]) -> Formula:
    reserved = named_columns(keywords).values()
    return Formula(text, table.names, keywords.get("fit_intercept", True), reserved)


def _read_formula(inputs: Inputs, drop: bool) -> None:
    keywords = inputs.keywords
    text, native = keywords["X"], keywords.pop("y")
    table = Table(native)
    _check_alignment(native, keywords)
    formula = formula_for(text, table, keywords)
    table = complete_rows(inputs, table, formula.columns, drop)
    if not len(table):
        raise ValueError(
            "the table has no rows" if inputs.kept is None else "every row has a missing value"
        )
    context = callers_variables()
    keywords["y"] = formula.response(table, context)
    inputs.design, keywords["feature_names"], keywords["X"] = formula.build(table, context)
    keywords["fit_intercept"] = formula.has_intercept


def read_matrix(keywords: dict[str, Any]) -> None:
    X, named = keywords["X"], named_columns(keywords)
    if not is_table(X):
        if named:
            raise TypeError(f"{next(iter(named))} may be a column name only if X is a table")
        keywords["X"] = _arrays.as_view(X)
        return
    table = Table(X)
    _check_alignment(X, keywords)
    keywords.update({name: table.column(column) for name, column in named.items()})
    keywords["feature_names"] = [name for name in table.names if name not in named.values()]
    keywords["X"] = table.view(keywords["feature_names"])


def check_rows(inputs: Inputs, drop: bool) -> None:
    """Checks the vectors against X, and drops the rows with a missing value if asked to."""
    keywords = inputs.keywords
    _check_lengths(inputs, _arrays.shape_of(keywords["X"])[0])
    if not drop:
        return
    incomplete = _arrays.rows_with_nan(keywords["X"])
    for name in inputs.given():
        incomplete |= _arrays.is_missing(_arrays.as_column(keywords[name], name))
    if incomplete.any():
        inputs.keep_rows(rows := np.flatnonzero(~incomplete))
        keywords["X"] = _arrays.take_rows(keywords["X"], rows)


def read_inputs(keywords: dict[str, Any], *, classes: bool) -> Inputs:
    """`classes` says that y holds labels."""
    inputs = Inputs(keywords)
    drop = wants_drop(keywords)
    if "y" in keywords and keywords["y"] is None:
        raise TypeError(
            "a formula needs a table" if isinstance(keywords["X"], str) else "y is missing"
        )
    if isinstance(keywords["X"], str) and "y" in keywords:
        _read_formula(inputs, drop)
    else:
        read_matrix(keywords)
    check_rows(inputs, drop)
    if inputs.kept is not None and inputs.kept.size == 0:
        raise ValueError("every row has a missing value")
    for name in inputs.given():
        if name in LABELS or (name == "y" and classes):
            inputs.labels[name], keywords[name] = _arrays.encode(keywords[name], name)
        if name in NUMBERS:
            keywords[name] = _arrays.as_vector(keywords[name], name)
    if "time" in inputs.labels:
        inputs.time_positions, keywords["time_step"] = positions(
            inputs.labels["time"], keywords.get("time_step")
        )
        keywords["time"] = inputs.time_positions[keywords["time"]]
    else:
        keywords["time_step"] = None
    return inputs
