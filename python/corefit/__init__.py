"""Fit large regressions from the part of the data that matters, or exactly and sooner."""

from . import _threadpool, families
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
from ._fits import (
    fit,
    fit_core_elements,
    fit_leverage,
    fit_optimal,
    fit_sketch,
    fit_subdata,
    fit_uniform,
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
    "ConvergenceWarning",
    "CoreElementsBound",
    "CorefitWarning",
    "Fit",
    "RankWarning",
    "Sample",
    "SeparationWarning",
    "Summary",
    "build_info",
    "core_elements_bound",
    "families",
    "fit",
    "fit_core_elements",
    "fit_leverage",
    "fit_optimal",
    "fit_sketch",
    "fit_subdata",
    "fit_uniform",
    "gram",
    "inclusion_probabilities",
    "leverage_scores",
    "optimal_scores",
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
