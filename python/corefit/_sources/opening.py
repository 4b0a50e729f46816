"""Recognises data that is not in memory, and fixes how its chunks are read."""

from __future__ import annotations

from dataclasses import replace

from .._formula.formula import Formula, callers_variables
from .._formula.plan import learn_plan
from .._inputs.fields import Fields, given
from .._inputs.tables import Table
from .arrow import ArrowSource, is_arrow_dataset
from .chunks import Chunks, IteratorSource
from .dask import DaskSource, is_dask
from .reader import ChunkReader
from .source import Source
from .survey import survey


def is_source(value: object) -> bool:
    return isinstance(value, Chunks) or is_arrow_dataset(value) or is_dask(value)


def open_source(data: object, fields: Fields, has_formula: bool) -> Source:
    unnamed = {
        name: values for name, values in given(fields).items() if not isinstance(values, str)
    }
    if fields.get("groups") is not None:
        raise ValueError(
            "a covariance clustered by groups cannot stream. It needs the data in memory"
        )
    if is_dask(data) and not (has_formula and unnamed):
        return DaskSource(data, unnamed)
    if unnamed:
        where = "be a column name" if has_formula else "come in the blocks"
        raise TypeError(f"with a source, {next(iter(unnamed))} must {where}. Pass size by keyword")
    if isinstance(data, Chunks):
        return IteratorSource(data)
    if not has_formula:
        raise TypeError("a pyarrow dataset needs a formula, as in fit('y ~ a + b', dataset)")
    return ArrowSource(data)


def with_feature_names(reader: ChunkReader, preview: object) -> ChunkReader:
    """For a source with no formula."""
    if preview is None:
        return reader
    return replace(reader, feature_names=reader.open_matrix(preview).feature_names)


def with_formula(
    reader: ChunkReader, text: str, preview: Table, fit_intercept: bool
) -> ChunkReader:
    """It has its plan too, if the columns' types are enough to learn it."""
    formula = Formula(text, preview.names, fit_intercept, reserved=reader.named.values())
    reader = replace(reader, formula=formula)
    preview.require_columns(reader.columns or [])
    reader = replace(reader, variables=formula.variables_used(callers_variables()))
    return _with_plan(reader, formula, preview) if formula.numeric_columns(preview) else reader


def with_survey(reader: ChunkReader, source: Source) -> ChunkReader:
    """Spends a pass, if there are labels or a plan still to be learnt."""
    if not reader.label_fields and (reader.formula is None or reader.plan is not None):
        return reader
    found = survey(source, reader)
    if reader.formula is not None and found.reference is not None:
        reader = _with_plan(reader, reader.formula, Table(found.reference.frame))
    return replace(reader, labels=found.labels)


def _with_plan(reader: ChunkReader, formula: Formula, table: Table) -> ChunkReader:
    plan, feature_names, _ = learn_plan(formula, table, reader.variables)
    return replace(reader, plan=plan, feature_names=feature_names)
