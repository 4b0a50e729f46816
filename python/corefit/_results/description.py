"""What a summary says of a fit beyond its numbers: where it came from, and what it lacks."""

from __future__ import annotations

from collections.abc import Iterator

from .. import _core
from .._core_types import Fact, ReportExtras
from .._formula.plan import Plan
from .._inputs.level_codes import as_objects
from .fit_state import FitState, without_cov


def predictor_labels(state: FitState) -> list[str]:
    classes = state["classes"] if state["family"][0] == "multinomial" else None
    return [] if classes is None else [str(label) for label in classes[1:]]


def parameter_names(state: FitState) -> list[str]:
    """For ``params.ravel()``, as the summary shows them."""
    return _core.parameter_names(without_cov(state), predictor_labels(state))


def _headings(state: FitState, plan: Plan | None) -> Iterator[Fact]:
    if (response := state["response"]) is not None:
        yield "Response", response
    if (classes := state["classes"]) is not None and state["family"][0] != "multinomial":
        other, event = as_objects(classes)
        yield "Event", f"{event!r}, against {other!r}"
    if plan is not None and plan["formula"] is not None:
        absorbed = " + ".join(factor["name"] for factor in state["effects"])
        yield "Formula", plan["formula"] + f" | {absorbed}" * bool(absorbed)
    for title, field in [
        ("Weights", state["sample_weight"]),
        ("Offset", state["offset"]),
        ("Exposure", state["exposure"]),
    ]:
        if field is not None:
            yield title, field if isinstance(field, str) else "given"


def _why_no_r_squared(state: FitState) -> str:
    if state["predictors"] > 1 and state["method"].startswith("panel"):
        return "each cluster has a model of its own"
    if state["family"][0] == "custom":
        return "a custom loss has no null model"
    if state["null_deviance"] is None and not state["method"].startswith("panel"):
        return "the null model needs passes of its own here, or has no valid fit"
    if state["deviance"] is None and not state["method"].startswith(("panel", "one pass")):
        return "the loss on all rows was not measured. Pass check=True"
    return "y never varies"


def _why_no_likelihood(state: FitState) -> str:
    name = state["family"][0]
    if name.startswith("quasi") or name in ("quantile", "custom"):
        return f"the {name} family has no likelihood"
    if state["l1_ratio"] is not None:
        return "compare penalised fits by the cross-validation of fit_path"
    if state["method"] != "exact":
        return "only fit measures the likelihood of all rows"
    return "they come with the covariance" if state["cov"] is None else "there is no likelihood"


def _absences(state: FitState) -> Iterator[str]:
    if state["is_migrated"]:
        yield (
            "Note: this fit was stored by an earlier release, so it lacks r_squared, "
            "null_deviance, the response's name and the count of rows dropped. Fit it again."
        )
    elif state["r_squared"] is None:
        yield f"Note: no R²: {_why_no_r_squared(state)}."
    if state["aic"] is None:
        yield f"Note: no AIC or BIC: {_why_no_likelihood(state)}."


def report_extras(state: FitState, plan: Plan | None, facts: list[Fact]) -> ReportExtras:
    dropped = [("Rows dropped", str(state["dropped_rows"]))] * bool(state["dropped_rows"])
    return ReportExtras(
        labels=predictor_labels(state),
        headings=list(_headings(state, plan)),
        facts=[*dropped, *facts],
        notes=list(_absences(state)),
    )
