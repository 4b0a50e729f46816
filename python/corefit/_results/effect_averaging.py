"""From a fit and some rows to their average marginal effects."""

from __future__ import annotations

from collections.abc import Iterator

from .. import _core
from .._core_types import Array, EffectStep, Keywords
from .._formula.perturbations import NamedStep, Perturbations
from .._inputs.arrays import as_vector
from .._inputs.fields import Fields
from .._inputs.responses import number_fields
from .._inputs.views import shape_of
from .._sources.chunks import Chunks
from .marginal_effects import MarginalEffects
from .new_rows import NewRows, Read, has_names
from .row_results import cure_for_missing, fitted_weights


def _steps(new_rows: NewRows, read: Read) -> Iterator[NamedStep]:
    if new_rows.encoder is None or read.evaluated is None:
        return (NamedStep(name, ("column", j)) for j, name in enumerate(new_rows.column_names))
    rows, scope = read.evaluated
    values = rows.learnt[: len(new_rows.encoder.plan["factors"])]
    absorbed = [name for factor in new_rows.state["absorbed"] for name in factor["columns"]]
    return Perturbations(new_rows.encoder, rows.table, values, scope, absorbed).steps()


def _weights_in_fit(fields: Fields) -> Array | None:
    """With the numbers of trials, if the formula's response gave some."""
    weights = fields.get("fitted_weight", fields.get("sample_weight"))
    if "failures" not in fields:
        return None if weights is None else as_vector(weights, "sample_weight")
    own = {name: fields[name] for name in ("y", "failures")}
    own |= {} if weights is None else {"sample_weight": weights}
    return number_fields(own, "events")["sample_weight"]


def average_effects(
    new_rows: NewRows, X: object, fields: Fields, options: Keywords, drop: bool
) -> MarginalEffects:
    state, first_plan = new_rows.state, new_rows.first_plan
    if first_plan is not None and first_plan["learnt"] is not None:
        raise ValueError(
            "a formula that release 0.1 stored does not tell which columns of X belong to each "
            "variable, so it has no marginal effects. Fit it again"
        )
    if isinstance(X, Chunks):
        raise TypeError(
            "marginal_effects needs its rows in memory. Pass a table, or a sample of one"
        )
    X = X if has_names(X) else new_rows.as_rows(X)
    request = new_rows.request(X, fields)
    if state["effects"] and state["family"][1] != "identity" and state["has_weights"]:
        weights = fitted_weights(new_rows, X, None)
        response = new_rows.plan["response"] if new_rows.plan else None
        has_trials = response is not None and response["expression"].startswith("cbind(")
        weights = 1 if has_trials and state["sample_weight"] is None else weights
        request = request._replace(
            fields={**request.fields, "fitted_weight": weights},
            response=response if has_trials else None,
        )
    names: list[str] = []

    def steps() -> Iterator[EffectStep]:
        for name, step in _steps(new_rows, read):
            names.extend([] if name is None else [name])
            yield step

    with cure_for_missing("missing='drop'"):
        read = new_rows.read(X, request, drop)
        if not shape_of(read.rows.X)[0]:
            raise ValueError("there are no complete rows to average over")
        own = {k: v for k, v in read.rows.fields.items() if k not in ("y", "failures")}
        keywords = new_rows.keywords(read.rows._replace(fields=own), needs_cov=True)
        weights = _weights_in_fit(read.rows.fields)
        output = _core.marginal_effects({**keywords, **options}, weights, steps())
    outputs = state["classes"] if state["family"][0] == "multinomial" else None
    labels = list(map(str, range(state["predictors"]) if outputs is None else outputs))
    return MarginalEffects._from_state(
        {**output, "names": names, "labels": labels if len(labels) > 1 else []}
    )
