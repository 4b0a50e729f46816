"""What a panel fit returns."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from .._core_types import Array, Fact, Floats, Integers, PanelFitOutput
from .fit import Fit
from .fit_state import FitOrigin
from .stored import StateEntry


class PanelFitState(PanelFitOutput, FitOrigin):
    """What a pickle holds."""


class PanelFit(Fit):
    """A `Fit` with autoregressive errors, and perhaps clusters of entities.

    With several clusters, ``params``, ``coef``, ``intercept``, ``stderr`` and ``rho`` have a first
    axis for them, and ``predict`` gives a column for each.

    Attributes
    ----------
    objective : float
        The least sum of squared, filtered residuals.
    entities : (N,)
        The sorted labels of the entities.
    labels : (N,) int
        Each entity's cluster. The largest cluster is 0.
    """

    if TYPE_CHECKING:  # get_type_hints would look for the name in the public module.
        _state: PanelFitState

    objective = StateEntry[float]()
    entities = StateEntry[Array]()
    labels = StateEntry[Integers]()

    @property
    def rho(self) -> Floats:
        """The coefficients of lags 1 to ``ar_order``."""
        rho = self._state["rho"]
        return rho if len(rho) > 1 else rho[0]

    def _more_facts(self) -> list[Fact]:
        facts = [("Entities", str(len(self.entities))), ("Objective", f"{self.objective:.7g}")]
        rho = self._state["rho"]
        for (cluster, lag), value in np.ndenumerate(rho):
            prefix = f"{cluster}: " if len(rho) > 1 else ""
            facts.append((f"{prefix}rho {lag + 1}", f"{value:.4f}"))
        return facts
