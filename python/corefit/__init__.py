"""Fit large regressions from the part of the data that matters, or exactly and sooner."""

import importlib as _importlib
import sys as _sys
import typing as _typing

from . import _threadpool, families, plot
from ._api.build_info import build_info
from ._api.core_elements import (
    CoreElementsBound,
    core_elements_bound,
    core_elements_size,
    core_elements_variance,
    select_core_elements,
)
from ._api.coresets import entity_sensitivities, lstsq_coreset, panel_coreset, panel_sensitivities
from ._api.exact_fit import fit
from ._api.gram import gram
from ._api.one_pass import fit_one_pass, plan_size
from ._api.panels import fit_panel, panel_objective
from ._api.paths import fit_path
from ._api.samplers import inclusion_probabilities, sample_multinomial, sample_poisson
from ._api.scores import leverage_scores, optimal_scores
from ._api.subsample_fits import (
    fit_core_elements,
    fit_leverage,
    fit_optimal,
    fit_sketch,
    fit_subdata,
    fit_uniform,
)
from ._results.fit import Fit
from ._results.hypotheses import WaldTest
from ._results.marginal_effects import MarginalEffects
from ._results.panel_coreset import PanelCoreset
from ._results.panel_fit import PanelFit
from ._results.path import Path
from ._results.sample import Sample
from ._results.summary import Summary
from ._sources.chunks import Chunks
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
    "MarginalEffects",
    "PanelCoreset",
    "PanelFit",
    "Path",
    "RankWarning",
    "Sample",
    "SeparationWarning",
    "Summary",
    "WaldTest",
    "build_info",
    "core_elements_bound",
    "core_elements_size",
    "core_elements_variance",
    "entity_sensitivities",
    "families",
    "fit",
    "fit_core_elements",
    "fit_leverage",
    "fit_one_pass",
    "fit_optimal",
    "fit_panel",
    "fit_path",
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
    "plan_size",
    "plot",
    "sample_multinomial",
    "sample_poisson",
    "select_core_elements",
]

__version__: str = build_info()["version"]

# Pickles name the public place of a class, function or method, so that private modules may move.
for _name in __all__:
    if callable(_public := globals()[_name]):
        _public.__module__ = __name__
        for _key, _member in vars(_public).items():
            if callable(_member) and not _key.startswith("_"):
                _member.__module__ = __name__

# Release 0.1 pickled functions and methods, as in partial(fit_uniform, size=100), by these modules.
for _name in ("_blocks", "_chunks", "_fits", "_panel_result", "_panels", "_result", "_summary"):
    _sys.modules[f"{__name__}.{_name}"] = _sys.modules[__name__]

_threadpool.register()

if _typing.TYPE_CHECKING:
    from . import sklearn as sklearn
else:  # Hidden from type checkers, or they would accept any misspelt name.

    def __getattr__(name: str) -> object:
        """`corefit.sklearn` is imported on use, because it needs scikit-learn."""
        if name != "sklearn":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return _importlib.import_module(f"{__name__}.sklearn")
