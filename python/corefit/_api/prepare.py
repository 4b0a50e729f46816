"""From a public function's arguments to the extension's keywords."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, TypeVar

from .. import families
from .._core_types import Array, FitOutput, Integers, Keywords
from .._extras import require
from .._formula.formula import Formula, callers_variables
from .._formula.plan import Plan, learn_plan
from .._inputs.arrays import as_vector, encode_labels
from .._inputs.fields import (
    LABEL_FIELDS,
    Field,
    Fields,
    Labels,
    as_keywords,
    check_alignment,
    named_columns,
)
from .._inputs.options import CheckedOptions, check_options, wants_drop
from .._inputs.rows import Rows, check_rows, complete_rows, read_matrix
from .._inputs.tables import Table
from .._inputs.times import time_positions
from .._results.fit import FitState
from .._sources.opening import is_source, open_source, with_feature_names, with_formula, with_survey
from .._sources.reader import ChunkReader
from .arguments import Arguments

T = TypeVar("T")


class Prepared(NamedTuple):
    """The keywords for the extension, and what the result must remember of their origin."""

    keywords: Keywords
    progress: bool
    plan: Plan | None
    labels: Labels
    #: The number that stands for each of the distinct times.
    time_positions: Integers | None
    #: The caller's numbers of the rows, if some were dropped.
    kept: Integers | None = None

    def run(self, function: Callable[[Keywords], T], more: Keywords | None = None) -> T:
        """Calls one of the extension's functions. `more` adds to the keywords."""
        keywords = self.keywords.copy()
        keywords.update(more or {})
        if not self.progress:
            return function(keywords)
        with require("tqdm.auto", "progress").tqdm(desc=function.__name__, unit=" passes") as bar:
            return function({**keywords, "progress": bar.update})

    def decode(self, name: Field, codes: Integers) -> Array:
        return self.labels[name][codes] if name in self.labels else codes


def prepare(arguments: Arguments) -> Prepared:
    """Checks and converts the options, then the family, and then the data."""
    options = check_options(arguments.options)
    family = families._resolve(arguments.family)
    keywords: Keywords = {**options.keywords, "family": family._spec()}
    if isinstance(family, families.MEstimator):
        keywords["n_threads"] = 1  # The callables need the interpreter's lock.
    X = arguments.X
    streams = is_source(arguments.fields.get("y") if isinstance(X, str) else X)
    read = _prepare_source if streams else _prepare_in_memory
    has_classes = isinstance(family, families.Multinomial)
    return read(arguments, options._replace(keywords=keywords), has_classes)


def _split_table(fields: Fields) -> tuple[object, Fields]:
    """After a formula, the table or source comes in the place of y."""
    return fields["y"], {name: values for name, values in fields.items() if name != "y"}


def _read_formula(
    text: str, fields: Fields, fit_intercept: bool, drop: bool
) -> tuple[Rows, Plan, bool]:
    """Also says whether the formula has an intercept."""
    native, fields = _split_table(fields)
    table = Table(native)
    check_alignment(fields, native)
    formula = Formula(text, table.names, fit_intercept, reserved=named_columns(fields).values())
    table, fields, kept = complete_rows(table, formula.columns, fields, drop)
    if not len(table):
        raise ValueError(
            "the table has no rows" if kept is None else "every row has a missing value"
        )
    variables = callers_variables()
    y = formula.response(table, variables)
    plan, feature_names, X = learn_plan(formula, table, variables)
    return Rows(X, {**fields, "y": y}, feature_names, kept), plan, formula.has_intercept


def _prepare_in_memory(
    arguments: Arguments, options: CheckedOptions, has_classes: bool
) -> Prepared:
    X, fields, keywords = arguments.X, arguments.fields, options.keywords.copy()
    drop = wants_drop(options.missing)
    if "y" in fields and fields["y"] is None:
        raise TypeError("a formula needs a table" if isinstance(X, str) else "y is missing")
    if isinstance(X, str) and "y" in fields:
        fit_intercept = keywords.get("fit_intercept", True)
        rows, plan, keywords["fit_intercept"] = _read_formula(X, fields, fit_intercept, drop)
    else:
        rows, plan = read_matrix(X, fields), None
    rows = check_rows(rows, drop)
    if rows.kept is not None and rows.kept.size == 0:
        raise ValueError("every row has a missing value")
    arrays, labels = _encode_fields(rows.fields, has_classes)
    positions = None
    if "time" in labels:
        positions, keywords["time_step"] = time_positions(labels["time"], arguments.time_step)
        arrays["time"] = positions[arrays["time"]]
    keywords = {**keywords, **as_keywords(arrays), "X": rows.X, "feature_names": rows.feature_names}
    return Prepared(keywords, options.progress, plan, labels, positions, rows.kept)


def _encode_fields(fields: Fields, has_classes: bool) -> tuple[dict[Field, Array], Labels]:
    arrays: dict[Field, Array] = {}
    labels: dict[Field, Array] = {}
    for name, values in fields.items():
        if name in LABEL_FIELDS:
            labels[name], arrays[name] = encode_labels(values, name)
        elif name == "y" and has_classes:
            labels[name], codes = encode_labels(values, name)
            arrays[name] = as_vector(codes, name)
        else:
            arrays[name] = as_vector(values, name)
    return arrays, labels


def _prepare_source(arguments: Arguments, options: CheckedOptions, has_classes: bool) -> Prepared:
    X, keywords = arguments.X, options.keywords.copy()
    text = X if isinstance(X, str) else None
    data, fields = _split_table(arguments.fields) if text else (X, arguments.fields)
    source = open_source(data, fields, has_formula=text is not None)
    label_fields: tuple[Field, ...] = ("entity", "time") if "entity" in fields else ()
    if has_classes:
        label_fields += ("y",)
    reader = ChunkReader(named_columns(fields), wants_drop(options.missing), label_fields)
    preview = source.preview()
    if text:
        table = Table(data if preview is None else preview)
        reader = with_formula(reader, text, table, keywords.get("fit_intercept", True))
    else:
        reader = with_feature_names(reader, preview)
    reader = with_survey(reader, source)
    if reader.formula is not None:
        keywords["fit_intercept"] = reader.formula.has_intercept
    keywords["time_step"] = arguments.time_step
    if "time" in reader.labels:
        positions, keywords["time_step"] = time_positions(
            reader.labels["time"], arguments.time_step
        )
        reader = replace(reader, time_positions=positions)
    keywords["source"] = source.for_extension(reader)
    keywords["feature_names"] = reader.feature_names
    return Prepared(keywords, options.progress, reader.plan, reader.labels, reader.time_positions)


def fit_state(output: FitOutput, arguments: Arguments, prepared: Prepared) -> FitState:
    """Adds what only Python knows to what the extension returned."""
    offset, family, drawn = (
        arguments.fields.get("offset"),
        arguments.family,
        output["sample_indices"],
    )
    return {
        **output,
        "sample_indices": drawn if prepared.kept is None else prepared.kept[drawn],
        "classes": prepared.labels.get("y"),
        "design": prepared.plan,
        "offset": offset if isinstance(offset, str) else output["offset"],
        "estimator": family if isinstance(family, families.MEstimator) else None,
    }
