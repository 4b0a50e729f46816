"""From the caller's source to a reader of its chunks."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from .._formula.computed import compute
from .._formula.doubts import lost_categories
from .._formula.encoder import Encoder
from .._formula.formula import (
    Formula,
    Intercept,
    bind,
    columns_of,
    formula_of_columns,
    read_formula,
)
from .._formula.learning import Seen, learn_plan
from .._formula.row_wise import reason_not_to_stream
from .._formula.scope import Scope
from .._formula.values import Value
from .._formula.variables import Found, callers_variables
from .._inputs.fields import Field, Fields, given
from .._inputs.files import Files, is_dataset, is_stored
from .._inputs.responses import holds_labels
from .._inputs.rows import predictor_names
from .._inputs.tables import Table, as_table, is_table
from .chunks import Chunks, IteratorSource
from .dask import DaskSource
from .dask_chunks import is_dask
from .files import FileSource
from .reader import ChunkReader
from .source import Source
from .survey import Surveyed, survey


class CannotStream(ValueError):
    """The call needs the data in memory. No pass has begun, so files can still be read whole."""


def is_source(value: object) -> bool:
    return isinstance(value, Chunks) or is_dataset(value) or is_dask(value)


def open_source(data: object, fields: Fields, has_formula: bool) -> Source:
    unnamed = {
        name: values for name, values in given(fields).items() if not isinstance(values, str)
    }
    if is_dask(data) and not (has_formula and unnamed):
        return DaskSource(data, unnamed)
    if unnamed:
        name = next(iter(unnamed))
        if name.startswith(("absorb", "groups")):
            raise TypeError(f"with a source, {name} must name a column of its tables")
        if name == "folds":
            raise TypeError("with a source, folds must be a count, or name a column of its tables")
        where = "be a column name" if has_formula or is_stored(data) else "come in the chunks"
        raise TypeError(f"with a source, {name} must {where}. Pass size by keyword")
    return IteratorSource(data) if isinstance(data, Chunks) else FileSource(Files(data))


class Opened(NamedTuple):
    reader: ChunkReader
    doubts: Sequence[str] = ()


def _shows_numbers(preview: Table, name: str) -> bool:
    """A column of text that is blank in the first chunk has been read as floats."""
    if not preview.is_numeric(name):
        return False
    missing = preview.column(name).missing()
    return missing is None or not missing.all()


class _Unplanned(NamedTuple):
    """What a formula's plan needs, beside a survey."""

    formula: Formula
    preview: Table
    variables: Mapping[str, Found]
    is_penalised: bool


class Opening(NamedTuple):
    """A reader that has yet to learn the labels and the plan."""

    reader: ChunkReader
    unplanned: _Unplanned | None = None
    #: The fields that come within the chunks.
    in_chunks: Collection[Field] = ()

    def afresh(self) -> Opening:
        """Without what a survey has taught its scope."""
        scope = Scope(self.reader.scope.values, learning="survey")
        return self._replace(reader=replace(self.reader, scope=scope))

    @property
    def learns_from_all_rows(self) -> bool:
        """After a survey: whether more rows would change the values of a factor."""
        return bool(self.reader.scope.transforms or self.reader.scope.categories)

    def survey(self, source: Source) -> Surveyed:
        """Spends a pass, if there are labels or a plan to be learnt from the rows."""
        if self.unplanned is None:
            return survey(source, self.reader, {})
        formula, preview, *_ = self.unplanned
        numeric = {
            number: Seen(Value([]), levels=None)
            for number, factor in enumerate(formula.predictors)
            if factor["code"] is None and _shows_numbers(preview, factor["expression"])
        }
        return survey(source, self.reader, numeric)

    def opened(self, surveyed: Surveyed) -> Opened:
        reader = replace(self.reader, labels=surveyed.labels)
        if self.unplanned is None:
            return Opened(reader)
        (formula, preview, variables, is_penalised), scope = self.unplanned, reader.scope
        plan, names, doubts = learn_plan(
            formula, surveyed.in_order(), scope, variables, surveyed.n_rows, is_penalised
        )
        scope.learning = "done"
        reader = replace(reader, encoder=Encoder(plan, scope.values), feature_names=names)
        return Opened(reader, doubts + lost_categories(formula, preview))


def _with_formula(
    reader: ChunkReader, formula: Formula, preview: Table, is_penalised: bool
) -> Opening:
    preview.require_columns([*columns_of(formula.factors), *reader.named.values()])
    formula, found = bind(formula, preview, callers_variables(), n_rows=None)
    scope = Scope({key: each.value for key, each in found.items()}, learning="survey")
    if reason := reason_not_to_stream(formula, scope):
        raise CannotStream(reason)
    reader = replace(reader, formula=formula, scope=scope, any_column=preview.names[0])
    return Opening(reader, _Unplanned(formula, preview, found, is_penalised))


def _shows_labels_in_y(reader: ChunkReader, preview: object) -> bool:
    if reader.formula is not None and (response := reader.formula.response) is not None:
        with suppress(ValueError):  # Code may fail for want of rows. If not, a pass will say so.
            scope = Scope(reader.scope.values)
            return compute(response, as_table(preview), scope, []).is_categorical
        return False
    X, fields = reader.unpack(preview)
    if "y" in reader.named:
        return not as_table(X).is_numeric(reader.named["y"])
    return fields.get("y") is not None and holds_labels(fields["y"])


def begin_opening(
    source: Source, reader: ChunkReader, text: str | None, intercept: Intercept, is_penalised: bool
) -> Opening:
    """Reads only the source's preview."""
    preview = source.preview()
    opening = _opening_for(preview, reader, text, intercept, is_penalised)
    if preview is None:
        return opening
    reader = opening.reader
    if reader.response_kind == "events" and _shows_labels_in_y(reader, preview):
        reader = replace(reader, label_fields=(*reader.label_fields, "y"))
    in_chunks = () if text is not None else list(given(reader.unpack(preview)[1]))
    return opening._replace(reader=reader, in_chunks=in_chunks)


def _opening_for(
    preview: object, reader: ChunkReader, text: str | None, intercept: Intercept, is_penalised: bool
) -> Opening:
    if text is not None:
        if preview is None:
            raise TypeError("a formula needs a table, and a Dask array is none")
        table = as_table(preview)
        formula = read_formula(text, table, intercept, reader.named.values())
        return _with_formula(reader, formula, table, is_penalised)
    if preview is not None and is_table(X := reader.unpack(preview)[0]):
        table = as_table(X)
        names = predictor_names(table, reader.named)
        if table.lost_categories or not all(_shows_numbers(table, name) for name in names):
            formula = formula_of_columns(names, bool(intercept))
            return _with_formula(reader, formula, table, is_penalised)
    if preview is not None:
        reader = replace(reader, feature_names=reader.open_matrix(preview).feature_names)
    return Opening(reader)
