"""From what the caller passed as X and y, and the keywords with a value for each row, to arrays."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from . import _arrays
from ._arrays import Integers
from ._extras import comes_from
from ._formula import Design, Formula, callers_variables
from ._tables import Table, is_table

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

    def source_rows(self, rows: Integers) -> Integers:
        return rows if self.kept is None else self.kept[rows]


def named_columns(keywords: dict[str, Any]) -> dict[str, str]:
    return {
        name: keywords[name] for name in NUMBERS + LABELS if isinstance(keywords.get(name), str)
    }


def _check_length(name: str, values: Any, rows: int) -> None:
    count = len(values) if hasattr(values, "__len__") and np.ndim(values) else None
    if count != rows:
        found = "is not an array" if count is None else f"has {count} values"
        raise ValueError(f"{name} {found}, but X has {rows} rows")


def _check_alignment(table: Any, keywords: dict[str, Any]) -> None:
    """Rows are matched by position, which is surely a mistake if an index is only reordered."""
    if not comes_from(table, "pandas"):
        return
    for name in NUMBERS + LABELS:
        values = keywords.get(name)
        if not comes_from(values, "pandas") or not hasattr(values, "iloc"):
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


def _take(values: Any, rows: Integers, name: str) -> Any:
    return values.iloc[rows] if hasattr(values, "iloc") else _arrays.as_column(values, name)[rows]


def _keep_rows(inputs: Inputs, rows: Integers) -> None:
    if rows.size == 0:
        raise ValueError("every row has a missing value")
    inputs.kept = inputs.source_rows(rows)
    for name in NUMBERS + LABELS:
        if inputs.keywords.get(name) is not None:
            inputs.keywords[name] = _take(inputs.keywords[name], rows, name)


def incomplete_rows(table: Table, columns: list[str], drop: bool) -> Any:
    """The rows that lack a value in one of the columns. Unless `drop` is set, they are an error."""
    found = np.zeros(len(table), dtype=bool)
    for name in columns:
        missing = table.missing(name)
        if not drop and missing.any():
            raise ValueError(
                f"column {name!r} has a missing value in row {missing.argmax()}. "
                "Drop or fill it, or pass missing='drop'"
            )
        found |= missing
    return found


def _read_formula(inputs: Inputs, drop: bool) -> None:
    keywords = inputs.keywords
    text, native = keywords["X"], keywords.pop("y", None)
    table = Table(native)
    _check_alignment(native, keywords)
    formula = Formula(text, table.names, keywords.get("fit_intercept", True))
    named = named_columns(keywords)
    table.require_columns(list(named.values()))
    incomplete = incomplete_rows(
        table, list(dict.fromkeys([*formula.columns, *named.values()])), drop
    )
    keywords.update({name: table.column(column) for name, column in named.items()})
    for name in NUMBERS + LABELS:
        if keywords.get(name) is not None:
            _check_length(name, keywords[name], len(table))
    if incomplete.any():
        _keep_rows(inputs, rows := np.flatnonzero(~incomplete))
        table = table.take(rows, formula.columns)
    context = callers_variables()
    keywords["y"] = formula.response(table, context)
    inputs.design, keywords["feature_names"], keywords["X"] = formula.build(table, context)
    keywords["fit_intercept"] = formula.has_intercept


def _read_matrix(keywords: dict[str, Any]) -> None:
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


def _drop_missing(inputs: Inputs) -> None:
    keywords = inputs.keywords
    incomplete = _arrays.rows_with_nan(keywords["X"])
    for name in NUMBERS + LABELS:
        if keywords.get(name) is not None:
            incomplete |= _arrays.is_missing(_arrays.as_column(keywords[name], name))
    if incomplete.any():
        _keep_rows(inputs, rows := np.flatnonzero(~incomplete))
        keywords["X"] = _arrays.take_rows(keywords["X"], rows)


def wants_drop(keywords: dict[str, Any]) -> bool:
    missing = keywords.get("missing", "raise")
    if missing not in ("raise", "drop"):
        raise ValueError(f"missing must be 'raise' or 'drop', not {missing!r}")
    return bool(missing == "drop")


def read_inputs(keywords: dict[str, Any], *, classes: bool = False) -> Inputs:
    """`classes` says that y holds labels. `time` is left as it is."""
    inputs = Inputs(keywords)
    drop = wants_drop(keywords)
    if "y" in keywords and keywords["y"] is None:
        raise TypeError(
            "a formula needs a table" if isinstance(keywords["X"], str) else "y is missing"
        )
    if isinstance(keywords["X"], str) and "y" in keywords:
        _read_formula(inputs, drop)
    else:
        _read_matrix(keywords)
    for name in NUMBERS + LABELS:
        if keywords.get(name) is not None:
            if not comes_from(keywords[name], "pandas"):
                keywords[name] = _arrays.as_column(keywords[name], name)
            _check_length(name, keywords[name], _arrays.shape_of(keywords["X"])[0])
    if drop:
        _drop_missing(inputs)
    for name in ("groups", "entity", *["y"] * classes):
        if keywords.get(name) is not None:
            inputs.labels[name], keywords[name] = _arrays.encode(keywords[name], name)
    for name in NUMBERS:
        if keywords.get(name) is not None:
            keywords[name] = _arrays.as_vector(keywords[name], name)
    return inputs
