"""Recognises data that is not in memory, and readies it for the extension."""

from __future__ import annotations

from functools import partial
from typing import Any

from .._extras import comes_from
from .._formula.formula import callers_variables
from .._inputs.rows import LABELS, NUMBERS, Inputs, formula_for, named_columns, wants_drop
from .._inputs.tables import Table
from .._inputs.times import positions
from . import survey as _survey
from .chunks import ArrowSource, Chunks, IteratorSource
from .dask import DaskSource
from .reader import BlockReader, is_dask


def _is_source(value: Any) -> bool:
    arrow_dataset = comes_from(value, "pyarrow") and hasattr(value, "get_fragments")
    return isinstance(value, Chunks) or arrow_dataset or is_dask(value)


def has_source(keywords: dict[str, Any]) -> bool:
    X = keywords["X"]
    return _is_source(keywords.get("y") if isinstance(X, str) else X)


def _make_source(keywords: dict[str, Any], data: Any, has_formula: bool) -> Any:
    given = {name: keywords.get(name) for name in NUMBERS + LABELS}
    vectors = {
        name: values
        for name, values in given.items()
        if values is not None and not isinstance(values, str)
    }
    if keywords.get("groups") is not None:
        raise ValueError(
            "a covariance clustered by groups cannot stream. It needs the data in memory"
        )
    if is_dask(data) and not (has_formula and vectors):
        return DaskSource(data, vectors)
    if vectors:
        where = "be a column name" if has_formula else "come in the blocks"
        raise TypeError(f"with a source, {next(iter(vectors))} must {where}. Pass size by keyword")
    if isinstance(data, Chunks):
        return IteratorSource(data)
    if not has_formula:
        raise TypeError("a pyarrow dataset needs a formula, as in fit('y ~ a + b', dataset)")
    return ArrowSource(data)


def read_source(keywords: dict[str, Any], *, classes: bool) -> Inputs:
    text = keywords["X"] if isinstance(keywords["X"], str) else None
    data = keywords.pop("y") if text else keywords["X"]
    source = _make_source(keywords, data, text is not None)
    encoded = ("entity", "time") * ("entity" in keywords) + ("y",) * classes
    reader = source.reader = BlockReader(named_columns(keywords), wants_drop(keywords), encoded)
    sample = source.sample()
    if text:
        table = Table(data if sample is None else sample)
        reader.formula = formula = formula_for(text, table, keywords)
        table.require_columns(reader.columns or [])
        reader.context = formula.variables_in(callers_variables())
        keywords["fit_intercept"] = formula.has_intercept
        if formula.is_plain(table):
            reader.design, reader.feature_names, _ = formula.build(table, reader.context)
    elif sample is not None:
        reader.feature_names = reader.open(sample)[0].keywords.get("feature_names")

    if encoded or (text and reader.design is None):
        found = source.reduce(partial(_survey.summarise, reader), partial(_survey.merge, reader))
        if found is None:
            raise ValueError("the source has no rows")
        reader.labels = found.labels
        if text and reader.design is None:
            reader.design, reader.feature_names, _ = formula.build(
                Table(found.frame), reader.context
            )
        if "time" in found.labels:
            reader.time_positions, keywords["time_step"] = positions(
                found.labels["time"], keywords.get("time_step")
            )
    keywords |= dict.fromkeys(NUMBERS + LABELS) | {
        "source": source,
        "feature_names": reader.feature_names,
    }
    return Inputs(keywords, reader.design, reader.labels, time_positions=reader.time_positions)
