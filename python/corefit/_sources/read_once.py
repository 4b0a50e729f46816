"""A one-pass fit that reads each chunk of a source once, without a survey of its levels.

A few chunks, spread over the source, are held in memory. They give the pilot, and the pass then
takes them from there. It sums each chunk in the columns of its own levels, and those sums are
recoded when all levels are known.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np
import scipy.sparse

from .. import _core
from .._core_types import (
    Anchor,
    Chunk,
    Correction,
    DrawnRows,
    Floats,
    GroupedView,
    Integers,
    Keywords,
    SourceSummary,
)
from .._formula.learning import Seen
from .._formula.open_levels import OpenEncoder, OpenLevels
from .._inputs.arrays import sparse_view
from .._inputs.fields import NUMBER_FIELDS
from .._inputs.rows import Rows
from .._inputs.views import shape_of
from .opening import Opened, Opening
from .reader import ChunkReader
from .source import Held, Source
from .survey import Surveyed

_Matrix: TypeAlias = Floats | scipy.sparse.csr_array


class _Part(NamedTuple):
    """The rows that were drawn from one chunk, in its own columns."""

    X: _Matrix
    drawn: DrawnRows
    #: Of the chunk, with those of weight zero.
    n_rows: int
    levels: OpenLevels = ()


class _Summary(NamedTuple):
    """Of consecutive chunks."""

    parts: list[_Part]
    corrections: dict[OpenLevels, Correction]
    #: By the number of each categorical factor.
    seen: dict[int, Seen]
    n_dropped: int = 0


def _added(corrections: Iterable[Correction]) -> Correction:
    return cast(Correction, tuple(map(sum, zip(*corrections, strict=True))))


def _merge(summaries: list[_Summary | None]) -> _Summary | None:
    total = _Summary([], {}, {}, sum(each.n_dropped for each in filter(None, summaries)))
    for parts, corrections, seen, _ in filter(None, summaries):
        total.parts.extend(parts)
        for levels, sums in corrections.items():
            earlier = total.corrections.get(levels)
            total.corrections[levels] = sums if earlier is None else _added([earlier, sums])
        for number, each in seen.items():
            total.seen[number] = total.seen[number].merge(each) if number in total.seen else each
    return total


def _part_of(drawn: DrawnRows, chunk: Chunk, levels: OpenLevels = ()) -> _Part:
    X, (n_rows, n_columns) = drawn["X"], shape_of(chunk["X"])
    if isinstance(X, tuple):
        X = scipy.sparse.csr_array((X[0], X[1:]), (len(drawn["indices"]), n_columns))
    return _Part(X, {**drawn, "X": np.empty(0)}, n_rows, levels)


def _for_each_predictor(anchor: Anchor, options: Keywords) -> tuple[Floats, Floats]:
    """The intercepts, if there are any, and the coefficients: a row of each."""
    name, _, classes = anchor["family"]
    params = anchor["params"].reshape(int(classes or 0) - 1 if name == "multinomial" else 1, -1)
    first = int(options["fit_intercept"])
    return params[:, :first], params[:, first:]


class _OpenChunk(NamedTuple):
    chunk: Chunk
    levels: OpenLevels
    seen: dict[int, Seen]


def _read_open(
    reader: ChunkReader, encoder: OpenEncoder | None, name: str, raw: object
) -> _OpenChunk | None:
    """In the columns of its own levels. None if it has no rows."""
    if encoder is None or (formula := reader.formula) is None:
        chunk = reader.read(name, raw)
        return None if chunk is None else _OpenChunk(chunk, (), {})
    if (found := reader.factor_values(raw)) is None:
        return None
    values, fields, n_rows = found
    X, levels = encoder.matrix(values, n_rows)
    categorical = (k for k, own in enumerate(levels) if own is not None)
    seen = {k: Seen.of(formula.predictors[k], values[k]) for k in categorical}
    chunk = reader.as_chunk(name, Rows(X, fields))
    return _OpenChunk({**chunk, "feature_names": None}, levels, seen)


class _Pass(NamedTuple):
    """All that a chunk needs. It pickles, so workers get a copy."""

    reader: ChunkReader
    options: Keywords
    anchor: Anchor
    encoder: OpenEncoder | None
    #: The anchor in each set of open columns that has been met.
    anchors: dict[OpenLevels, Anchor]

    def anchor_for(self, levels: OpenLevels) -> Anchor:
        if self.encoder is None or self.reader.encoder is None:
            return self.anchor
        if levels in self.anchors:
            return self.anchors[levels]
        recoding = self.encoder.recoding(levels, self.reader.encoder.plan)
        intercepts, coef = _for_each_predictor(self.anchor, self.options)
        params, shift = np.hstack([intercepts, coef @ recoding.T]).ravel(), self.anchor["shift"]
        shift = recoding @ self.encoder.numeric_part(shift) if shift.size else shift
        own: Anchor = {**self.anchor, "params": params, "shift": shift}
        known = self.encoder.are_known(levels)
        own["means"], own["squares"] = spread = np.zeros((2, len(known)))
        spread[:, known] = self.anchor["means"], self.anchor["squares"]
        return self.anchors.setdefault(levels, own)

    def summarise(self, number: int, name: str, raw: object) -> _Summary | None:
        found = _read_open(self.reader, self.encoder, name, raw)
        n_rows = 0 if found is None else shape_of(found.chunk["X"])[0]
        n_dropped = self.reader.count_given(raw) - n_rows if self.reader.drop else 0
        if found is None:
            return _Summary([], {}, {}, n_dropped)
        chunk, levels, seen = found
        keywords: Any = {**chunk, **self.options}
        drawn, correction = _core.summarise_chunk(keywords, self.anchor_for(levels), number)
        return _Summary([_part_of(drawn, chunk, levels)], {levels: correction}, seen, n_dropped)


def _draw_pilot(
    read: Callable[[str, object], _OpenChunk | None],
    options: Keywords,
    n_chunks: int,
    number: int,
    name: str,
    raw: object,
) -> _Summary | None:
    if (found := read(name, raw)) is None:
        return None
    keywords: Any = {**found.chunk, **options}
    drawn = _core.draw_pilot_part(keywords, number, n_chunks)
    return _Summary([_part_of(drawn, found.chunk, found.levels)], {}, {})


def _stacked(matrices: Sequence[_Matrix]) -> _Matrix:
    if all(isinstance(X, np.ndarray) for X in matrices):
        return np.ascontiguousarray(np.concatenate(matrices))
    return scipy.sparse.csr_array(scipy.sparse.vstack(list(map(scipy.sparse.csr_array, matrices))))


def _joined(parts: Sequence[_Part], name: str) -> Floats:
    return np.concatenate([cast(Any, part.drawn)[name] for part in parts])


def _rows_as_keywords(X: _Matrix, parts: Sequence[_Part]) -> Keywords:
    fields = {name: values for name in NUMBER_FIELDS if (values := _joined(parts, name)).size}
    view = X if isinstance(X, np.ndarray) else sparse_view(X)
    return cast(Keywords, {"X": view if X.shape[1] else GroupedView([], X.shape[0]), **fields})


def _reduced(source: Source, reader: ChunkReader, summarise: Callable[..., Any]) -> _Summary:
    if (summary := source.reduce(reader.columns, summarise, _merge)) is None or not summary.parts:
        raise ValueError("the source has no rows")
    return cast(_Summary, summary)


def _for_chunks(held: Held, options: Keywords) -> Keywords:
    return {**options, "n_threads": 1} if held.is_remote else options


def _fit_pilot(
    held: Held, reader: ChunkReader, encoder: OpenEncoder | None, options: Keywords
) -> Anchor:
    read = partial(_read_open, reader, encoder)
    draw = partial(_draw_pilot, read, _for_chunks(held, options), held.n_chunks)
    parts = _reduced(held.pilot, reader, draw).parts
    if encoder is None or reader.encoder is None:
        X = open_X = _stacked([part.X for part in parts])
    else:
        known = {levels: encoder.are_known(levels) for levels in {part.levels for part in parts}}
        open_X = _stacked([part.X[:, known[part.levels]] for part in parts])
        levels = parts[0].levels
        X = _stacked([open_X @ encoder.recoding(levels, reader.encoder.plan)[known[levels]]])
    weights = _joined(parts, "sample_weight")
    weights = (weights if weights.size else 1) / _joined(parts, "probabilities") / held.share
    n_obs = sum(part.drawn["n_obs"] for part in parts) / held.share
    return _core.fit_shared_anchor(
        {**options, **_rows_as_keywords(X, parts), "sample_weight": weights},
        {**options, **_rows_as_keywords(open_X, parts), "sample_weight": weights},
        round(n_obs),
        round(held.n_chunks / held.share),
    )


def _recoded(correction: Correction, recoding: scipy.sparse.csr_array) -> Correction:
    """Each predictor has the intercept's slot first."""
    scalars, gradient, recentring, hessian = correction
    one = scipy.sparse.block_diag([np.ones((1, 1)), recoding])
    slots = scipy.sparse.csr_array(scipy.sparse.block_diag([one] * (len(gradient) // one.shape[0])))
    hessian = np.ascontiguousarray(slots.T @ (slots.T @ hessian).T)
    return scalars, slots.T @ gradient, slots.T @ recentring, hessian


def _moved_anchor(job: _Pass, final: ChunkReader, X: _Matrix, parts: Sequence[_Part]) -> Anchor:
    """The same linear predictors in the final columns, which new levels may have changed."""
    places = {name: k for k, name in enumerate(job.reader.feature_names or [])}
    old = np.array([places.get(name, -1) for name in final.feature_names or []], int)
    intercepts, coef = _for_each_predictor(job.anchor, job.options)
    shift = job.anchor["shift"]
    if shift.size and job.encoder is not None:
        shift = np.append(job.encoder.numeric_part(shift), 0.0)[old]
    if job.reader.encoder is None or final.encoder is None or job.encoder is None:
        return job.anchor
    if final.encoder.plan["factors"] == job.reader.encoder.plan["factors"]:
        return {**job.anchor, "shift": shift}

    coef = np.pad(coef, [(0, 0), (0, 1)])[:, old]
    own = {
        levels: _for_each_predictor(job.anchor_for(levels), job.options)[1]
        for levels in {part.levels for part in parts}
    }
    gaps = np.concatenate([part.X @ own[part.levels].T for part in parts]) - X @ coef.T
    rows: Keywords = {"X": _rows_as_keywords(X, parts)["X"], "family": ("gaussian", "", None)}
    rows["fit_intercept"] = job.options["fit_intercept"]
    change = [_core.fit({**rows, "y": gap.copy(), "tol": 0.0})["params"] for gap in gaps.T]
    params = np.hstack([intercepts, coef]) + change
    return {**job.anchor, "params": params.ravel(), "shift": shift}


class ReadOnce(NamedTuple):
    opened: Opened
    #: For `fit_summarised`.
    keywords: Keywords
    #: The drawn rows' numbers in the source.
    indices: Integers
    n_dropped: int


def read_once(source: Source, opening: Opening, options: Keywords) -> ReadOnce | None:
    """None if the source cannot give some chunks alone."""
    if (held := source.hold(opening.reader.columns)) is None:
        return None
    surveyed = opening.survey(held.pilot)
    if opening.learns_from_all_rows:
        opening = opening.afresh()
        surveyed = opening.survey(held.whole)
    pilot = opening.opened(surveyed).reader
    options = options.copy()
    encoder = None
    if pilot.formula is not None and pilot.encoder is not None:
        options["fit_intercept"] = pilot.formula.has_intercept
        encoder = OpenEncoder(pilot.formula, surveyed.in_order(), pilot.encoder)
    anchor = _fit_pilot(held, pilot, encoder, options)
    job = _Pass(pilot, _for_chunks(held, options), anchor, encoder, {})
    parts, corrections, seen, n_dropped = _reduced(held.whole, pilot, job.summarise)

    first_rows = np.cumsum([0, *(part.n_rows for part in parts)])
    opened = opening.opened(Surveyed(first_rows[-1], surveyed.labels, {**surveyed.seen, **seen}))
    matrices = [part.X for part in parts]
    if encoder is not None and (final := opened.reader.encoder) is not None:
        recodings = {levels: encoder.recoding(levels, final.plan) for levels in corrections}
        corrections = {key: _recoded(sums, recodings[key]) for key, sums in corrections.items()}
        matrices = [part.X @ recodings[part.levels] for part in parts]
    X = _stacked(matrices)
    summary = SourceSummary(
        anchor=_moved_anchor(job, opened.reader, X, parts),
        correction=_added(corrections.values()),
        probabilities=_joined(parts, "probabilities"),
        own_anchors=_joined(parts, "own_anchors"),
        n_obs=sum(part.drawn["n_obs"] for part in parts),
        weight=sum(part.drawn["weight"] for part in parts),
    )
    indices = [
        first + part.drawn["indices"] for first, part in zip(first_rows, parts, strict=False)
    ]
    keywords: Keywords = {**options, **_rows_as_keywords(X, parts), "summary": summary}
    keywords["feature_names"] = opened.reader.feature_names
    return ReadOnce(opened, keywords, np.concatenate(indices), n_dropped)
