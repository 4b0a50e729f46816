"""From a public function's arguments to the extension's keywords."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple, TypeVar

from .. import _core, families
from .._core_types import Array, Integers, Keywords
from .._extras import require
from .._formula.absorbed_terms import split_absorbed
from .._formula.encoder import Encoder
from .._formula.formula import Formula, Intercept, columns_of, formula_of_columns, read_formula
from .._formula.in_memory import plan_table
from .._formula.panel_lags import check_lags
from .._inputs.absorbed import (
    FactorLevels,
    check_fold_count,
    doubts_about_levels,
    encode_clustering,
    encode_factor,
    factor_levels,
)
from .._inputs.arrays import encode_labels
from .._inputs.fields import (
    PANEL_KEYS,
    Field,
    Fields,
    Labels,
    as_keywords,
    given,
    named_columns,
)
from .._inputs.files import is_path, names_files
from .._inputs.groupings import FOLDS, Groupings, Parts, as_groupings, split_argument, with_aliases
from .._inputs.options import CheckedOptions, check_options, wants_drop
from .._inputs.records import table_of_columns
from .._inputs.responses import (
    ResponseKind,
    as_events,
    encode_events,
    holds_labels,
    number_fields,
)
from .._inputs.rows import Rows, check_rows, predictor_names, read_matrix
from .._inputs.tables import is_table, open_table
from .._inputs.times import time_positions
from .._sources.opening import CannotStream, Opening, begin_opening, is_source, open_source
from .._sources.read_once import read_once
from .._sources.reader import ChunkReader
from .._sources.source import Source
from .._sources.survey import survey_combinations
from .._types import TimeStep
from .._warnings import DOUBTFUL_INPUT, warn_all
from .arguments import Arguments
from .conflicts import check_conflicts, is_lasso, keeps_rows_message, why_not_to_stream
from .penalty_weights import weights_by_column

T = TypeVar("T")


@contextmanager
def _progress_bar(title: str, is_wanted: bool) -> Iterator[Callable[[], object] | None]:
    """Gives the function that counts a pass."""
    if not is_wanted:
        yield None
        return
    with require("tqdm.auto", "progress").tqdm(desc=title, unit=" passes") as bar:
        yield bar.update


class Prepared(NamedTuple):
    """The keywords for the extension, and what the result must remember of their origin."""

    keywords: Keywords
    progress: bool
    encoder: Encoder | None
    #: Messages about the input, which have been given as warnings.
    doubts: Sequence[str]
    labels: Labels
    #: The number that stands for each of the distinct times.
    time_positions: Integers | None
    #: The caller's numbers of the rows, if the extension does not get them all.
    kept: Integers | None = None
    absorbed: Sequence[FactorLevels] = ()
    #: Whether a source has been read already, and the keywords hold its one-pass summary.
    is_summarised: bool = False
    #: The fields that the rows had, however they came.
    given: Collection[Field] = ()
    #: The rows with a missing value. A source that is still to be read counts its own.
    n_dropped: int = 0
    cluster_names: Sequence[str] = ()

    def run(self, function: Callable[[Keywords], T], more: Keywords | None = None) -> T:
        """Calls one of the extension's functions. `more` adds to the keywords."""
        keywords = self.keywords.copy()
        keywords.update(more or {})
        with _progress_bar(function.__name__, self.progress) as advance:
            return function(keywords if advance is None else {**keywords, "progress": advance})

    def decode(self, name: Field, codes: Integers) -> Array:
        return self.labels[name][codes] if name in self.labels else codes


class _Call(NamedTuple):
    """The arguments, with a formula set apart from its table."""

    text: str | None
    data: object
    fields: Fields
    options: CheckedOptions
    time_step: TimeStep
    response_kind: ResponseKind
    groupings: Groupings
    reads_once: bool

    @property
    def drop(self) -> bool:
        return wants_drop(self.options.missing)

    @property
    def intercept(self) -> Intercept:
        return (
            "absorbed"
            if self.groupings.absorb
            else self.options.keywords.get("fit_intercept", True)
        )

    @property
    def is_penalised(self) -> bool:
        return self.options.keywords.get("alpha", 0) > 0 or is_lasso(self.options.keywords)


def _is_formula(X: object, fields: Fields) -> bool:
    if not isinstance(X, str) or "y" not in fields:
        return False
    return is_table(fields["y"]) or is_source(fields["y"]) or not names_files(X)


def _read_groupings(
    arguments: Arguments, data: object, after_bar: Sequence[Parts]
) -> tuple[Groupings, Fields]:
    if after_bar and "absorb" not in arguments.groupings:
        raise ValueError(
            "only fit and fit_panel absorb the terms after '|'. Here, give them columns with C()"
        )
    if arguments.fold_labels is not None:
        return Groupings(groups=[FOLDS]), {FOLDS.name: arguments.fold_labels}
    factors, clusterings = (
        split_argument(arguments.groupings.get(keyword), keyword, data)
        for keyword in ("absorb", "groups")
    )
    absorb, absorb_fields = as_groupings(
        with_aliases([*after_bar, *factors], arguments.aliases, data), "absorb"
    )
    groups, group_fields = as_groupings(clusterings, "groups")
    return Groupings(absorb, groups), {**absorb_fields, **group_fields}


def _response_kind(family: families.Family) -> ResponseKind:
    if isinstance(family, families.Multinomial):
        return "classes"
    return "events" if families._is_binomial(family) else "numbers"


def _doubts_about_exposure(family: families.Family, fields: Collection[Field]) -> list[str]:
    """Least squares is left alone, since its y may be a logarithm."""
    link = getattr(family, "link", "log")
    is_linear = link.startswith(("identity", "inverse")) and family != families.Gaussian()
    doubt = (
        f"exposure adds its logarithm to the linear predictor, which under the {link} link does "
        "not multiply the mean. Use the log link, or fit the rate, weighted by the exposure"
    )
    return [doubt] * (is_linear and "exposure" in fields)


def prepare(arguments: Arguments) -> Prepared:
    """Checks and converts the options, then the family, and then the data."""
    options = check_options(arguments.options)
    family = families._resolve(arguments.family)
    keywords: Keywords = {**options.keywords, "family": family._spec()}
    if isinstance(family, families.MEstimator):
        keywords["n_threads"] = 1  # The callables need the interpreter's lock.
    text, data, fields = None, arguments.X, arguments.fields
    after_bar: Sequence[Parts] = []
    if isinstance(data, str) and _is_formula(data, fields):
        if fields["y"] is None:
            raise TypeError("a formula needs a table")
        text, after_bar = split_absorbed(data)
        data, fields = fields["y"], {k: v for k, v in fields.items() if k != "y"}
        data = table_of_columns(data) if isinstance(data, Mapping) else data
    kind = _response_kind(family)
    fields = as_events(fields) if kind == "events" else fields
    groupings, label_fields = _read_groupings(arguments, data, after_bar)
    keywords["absorbed_names"] = [factor.name for factor in groupings.absorb]
    options = options._replace(keywords=keywords)
    fields = {**fields, **label_fields}
    # A check reads the source again, and a custom loss cannot be recoded.
    is_custom = isinstance(family, families.MEstimator)
    reads_once = arguments.reads_once and not (keywords.get("check") or is_custom)
    call = _Call(text, data, fields, options, arguments.time_step, kind, groupings, reads_once)
    check_conflicts(arguments.method, keywords, family, groupings, given(fields))
    if arguments.has_start and groupings.absorb:
        raise ValueError("start cannot be used with absorb, since it has no effects")
    obstacle = why_not_to_stream(keywords, family, groupings)

    prepared = None
    if is_source(data):
        if arguments.needs_memory and "entity" not in fields:  # A panel streams, though not a path.
            obstacle = keeps_rows_message("this function")
        if obstacle:
            raise CannotStream(obstacle)
        prepared = _prepare_source(call)
    elif _is_in_files(call) and not (obstacle or arguments.needs_memory):
        prepared = _stream_files(call)
    prepared = prepared or _prepare_in_memory(call)
    if isinstance(weights := keywords.get("penalty_weights"), Mapping):
        plan = None if prepared.encoder is None else prepared.encoder.plan
        names = prepared.keywords["feature_names"]
        prepared.keywords["penalty_weights"] = weights_by_column(weights, names, plan)
    doubts = [*prepared.doubts, *_doubts_about_exposure(family, prepared.given)]
    warn_all((DOUBTFUL_INPUT, doubt) for doubt in doubts)
    cluster_names = [each.name for each in groupings.clusterings]
    return prepared._replace(doubts=doubts, cluster_names=cluster_names)


def _is_in_files(call: _Call) -> bool:
    return is_path(call.data) if call.text is not None else names_files(call.data)


def _stream_files(call: _Call) -> Prepared | None:
    """None if they must be read into memory."""
    if len(named_columns(call.fields)) < len(given(call.fields)):
        return None
    try:
        prepared = _prepare_source(call)
    except CannotStream:
        return None
    is_wide = len(prepared.keywords["feature_names"] or ()) > _core.MAX_COLUMNS
    return None if is_wide and is_lasso(call.options.keywords) else prepared


def _check_takes_offsets(call: _Call, formula: Formula | None) -> None:
    if formula is not None and formula.offsets and "offset" not in call.fields:
        raise ValueError(
            f"this function takes no offset, such as {formula.offsets[0]['expression']}. "
            "Subtract it from the response, as in I(y - z)"
        )


def _read_in_memory(call: _Call) -> tuple[Rows, Formula | None, Encoder | None, Sequence[str]]:
    data, fields, formula = call.data, call.fields, None
    reserved = named_columns(fields).values()
    if call.text is not None:
        data = open_table(data)
        formula = read_formula(call.text, data, call.intercept, reserved)
        _check_takes_offsets(call, formula)
    elif is_table(data) or _is_in_files(call):
        header = open_table(data)
        names = predictor_names(header, fields)
        data = header.loaded([*names, *reserved])
        if header.lost_categories or not all(map(data.is_numeric, names)):
            formula = formula_of_columns(names, bool(call.intercept))
    if formula is not None:
        header = open_table(data)
        table = header.loaded([*columns_of(formula.factors), *reserved])
        planned = plan_table(formula, header, table, fields, call.drop, call.is_penalised)
        check_lags(planned.formula, table, fields, call.time_step)
        return planned
    rows = check_rows(read_matrix(data, fields), call.drop)
    if rows.kept is not None and rows.kept.size == 0:
        raise ValueError("every row has a missing value")
    return rows, None, None, ()


def _prepare_in_memory(call: _Call) -> Prepared:
    if "y" in call.fields and call.fields["y"] is None:
        raise TypeError("y is missing")
    rows, formula, encoder, doubts = _read_in_memory(call)
    keywords = call.options.keywords.copy()
    arrays, labels = _encode_fields(given(rows.fields), call.response_kind)
    positions = None
    if "time" in labels:
        positions, keywords["time_step"] = time_positions(labels["time"], call.time_step)
        arrays["time"] = positions[arrays["time"]]
    if formula is not None:
        keywords["fit_intercept"] = formula.has_intercept
    keywords = {**keywords, **as_keywords(arrays), "X": rows.X, "feature_names": rows.feature_names}
    encoded = [encode_factor(each, call.fields, rows.fields) for each in call.groupings.absorb]
    keywords["absorb"] = [codes for _, codes in encoded]
    keywords["groups"] = [encode_clustering(each, rows.fields) for each in call.groupings.groups]
    absorbed = [levels for levels, _ in encoded]
    doubts = [*doubts, *doubts_about_levels(call.groupings.absorb, absorbed)]
    return Prepared(
        keywords,
        call.options.progress,
        encoder,
        doubts,
        labels,
        positions,
        rows.kept,
        absorbed,
        given=list(given(rows.fields)),
        n_dropped=rows.n_dropped,
    )


def _has_labels_in_y(fields: Fields, kind: ResponseKind) -> bool:
    """As far as the fields show. Those of a source may come in its chunks."""
    if kind != "events":
        return kind == "classes"
    y = fields.get("y")
    return y is not None and not isinstance(y, str) and "failures" not in fields and holds_labels(y)


def _encode_fields(fields: Fields, kind: ResponseKind) -> tuple[dict[Field, Array], Labels]:
    codes: dict[Field, Array] = {}
    labels: dict[Field, Array] = {}
    for name, values in fields.items():
        has_labels = name == "y" and _has_labels_in_y(fields, kind)
        if has_labels and kind == "events":
            labels[name], codes[name] = encode_events(values)
        elif has_labels or name in PANEL_KEYS:
            labels[name], codes[name] = encode_labels(values, name)
    return codes | number_fields({**fields, **codes}, kind), labels


def _summarise_source(call: _Call, source: Source, opening: Opening) -> Prepared | None:
    """None if the source must be surveyed first."""
    try:
        with _progress_bar("fit_one_pass", call.options.progress) as advance:
            read = read_once(source, opening, call.options.keywords)
            if advance is not None and read is not None:
                advance()
    except (TypeError, ValueError):
        # The pilot lacks a class, or a level that contrasts name. If the fault is the data's, the
        # survey or the first pass meets it again, and says where.
        return None
    if read is None:
        return None
    (reader, doubts), keywords, kept, n_dropped = read
    prepared = Prepared(keywords, False, reader.encoder, doubts, reader.labels, None, kept)
    return prepared._replace(is_summarised=True, n_dropped=n_dropped)


def _prepare_source(call: _Call) -> Prepared:
    keywords = call.options.keywords.copy()
    source = open_source(call.data, call.fields, has_formula=call.text is not None)
    label_fields = (*(PANEL_KEYS if "entity" in call.fields else ()), *call.groupings.fields)
    if _has_labels_in_y(call.fields, kind := call.response_kind):
        label_fields += ("y",)
    reader = ChunkReader(named_columns(call.fields), call.drop, label_fields, call.groupings, kind)
    opening = begin_opening(source, reader, call.text, call.intercept, call.is_penalised)
    _check_takes_offsets(call, opening.reader.formula)
    fields = [*given(call.fields), *opening.in_chunks]
    if call.reads_once and (prepared := _summarise_source(call, source, opening.afresh())):
        return prepared._replace(given=fields)
    reader, doubts = opening.opened(opening.survey(source))
    check_fold_count(len(reader.labels.get(FOLDS.name, ())))
    reader = replace(reader, combinations=survey_combinations(source, reader))
    if reader.formula is not None:
        keywords["fit_intercept"] = reader.formula.has_intercept
    keywords["time_step"] = call.time_step
    if "time" in reader.labels:
        positions, keywords["time_step"] = time_positions(reader.labels["time"], call.time_step)
        reader = replace(reader, time_positions=positions)
    keywords["source"] = source.for_extension(reader)
    keywords["feature_names"] = reader.feature_names
    absorbed = [
        factor_levels(each, call.fields, reader.labels, reader.combinations.get(each.name))
        for each in call.groupings.absorb
    ]
    return Prepared(
        keywords,
        call.options.progress,
        reader.encoder,
        doubts,
        reader.labels,
        reader.time_positions,
        absorbed=absorbed,
        given=fields,
    )
