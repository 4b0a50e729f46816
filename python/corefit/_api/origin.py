"""What a fit remembers of the call that made it."""

from __future__ import annotations

from .. import families
from .._core_types import FitOutput
from .._inputs.fields import Field
from .._inputs.responses import are_event_labels
from .._results.fit_state import FitState, Remembered
from .._warnings import DOUBTFUL_INPUT
from .arguments import Arguments
from .prepare import Prepared


def _response_name(y: object, prepared: Prepared) -> str | None:
    if prepared.encoder is not None and (response := prepared.encoder.plan["response"]):
        return response["expression"]
    is_lazy_array = hasattr(type(y), "chunks")  # Its name is a task's.
    name = y if isinstance(y, str) or is_lazy_array else getattr(y, "name", None)
    return name if isinstance(name, str) and name else None


def fit_state(output: FitOutput, arguments: Arguments, prepared: Prepared) -> FitState:
    """Adds what only Python knows to what the extension returned."""

    def remembered(name: Field) -> Remembered:
        value = arguments.fields.get(name)
        return value if isinstance(value, str) else name in prepared.given or None

    family, drawn, y = arguments.family, output["sample_indices"], arguments.fields.get("y")
    classes, source = prepared.labels.get("y"), prepared.keywords.get("source")
    if classes is not None and output["family"][0] != "multinomial":
        classes = classes if are_event_labels(classes) else None
    plan = None if prepared.encoder is None else prepared.encoder.plan
    has_formula = plan is not None and plan["formula"] is not None
    return {
        **output,
        "sample_indices": drawn if prepared.kept is None else prepared.kept[drawn],
        "classes": classes,
        "design": plan,
        "absorbed": list(prepared.absorbed),
        "warnings": [*((DOUBTFUL_INPUT, doubt) for doubt in prepared.doubts), *output["warnings"]],
        "estimator": family if isinstance(family, families.MEstimator) else None,
        "offset": remembered("offset"),
        "exposure": remembered("exposure"),
        "sample_weight": remembered("sample_weight"),
        "y": y if isinstance(y, str) and not has_formula else None,
        "response": _response_name(y, prepared),
        "dropped_rows": prepared.n_dropped if source is None else source.n_dropped,
        "cluster_names": list(prepared.cluster_names),
        "is_migrated": False,
    }
