"""Fit large regressions from the part of the data that matters, or exactly and sooner."""

import importlib as _importlib

from . import _threadpool, families, plot
from ._blocks import (
    CoreElementsBound,
    build_info,
    core_elements_bound,
    gram,
    inclusion_probabilities,
    leverage_scores,
    optimal_scores,
    sample_multinomial,
    sample_poisson,
    select_core_elements,
)
from ._chunks import Chunks
from ._fits import (
    fit,
    fit_core_elements,
    fit_leverage,
    fit_optimal,
    fit_sketch,
    fit_subdata,
    fit_uniform,
)
from ._panel_result import PanelCoreset, PanelFit
from ._panels import (
    entity_sensitivities,
    fit_panel,
    lstsq_coreset,
    panel_coreset,
    panel_objective,
    panel_sensitivities,
)
from ._result import Fit, Sample
from ._summary import Summary
from ._warnings import (
    AccuracyWarning,
    ConvergenceWarning,
    CorefitWarning,
    RankWarning,
    SeparationWarning,
)

__all__ = [
    "AccuracyWarning",
    "Chunks",
    "ConvergenceWarning",
    "CoreElementsBound",
    "CorefitWarning",
    "Fit",
    "PanelCoreset",
    "PanelFit",
    "RankWarning",
    "Sample",
    "SeparationWarning",
    "Summary",
    "build_info",
    "core_elements_bound",
    "entity_sensitivities",
    "families",
    "fit",
    "fit_core_elements",
    "fit_leverage",
    "fit_optimal",
    "fit_panel",
    "fit_sketch",
    "fit_subdata",
    "fit_uniform",
    "gram",
    "inclusion_probabilities",
    "leverage_scores",
    "lstsq_coreset",
    "optimal_scores",
    "panel_coreset",
    "panel_objective",
    "panel_sensitivities",
    "plot",
    "sample_multinomial",
    "sample_poisson",
    "select_core_elements",
]

__version__: str = build_info()["version"]

# Pickles name the public place of a class, so that private modules are free to move.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__

_threadpool.register_when_imported()


def __getattr__(name: str) -> object:
    """`corefit.sklearn` is imported on use, because it needs scikit-learn."""
    if name != "sklearn":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return _importlib.import_module(f"{__name__}.sklearn")
