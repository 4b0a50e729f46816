"""What the panel functions return."""

from __future__ import annotations

import os
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._api.panel_calls import parameters
from .._api.prepare import call
from .._inputs.arrays import Floats, Integers
from .._inputs.options import Cov, Seed, checked
from .._warnings import emit
from . import coreset_file as _coreset_file
from .fit import Field, Fit, Frozen


class PanelFit(Fit):
    """A `Fit` with autoregressive errors, and perhaps clusters of entities.

    With k > 1 clusters, ``params``, ``coef``, ``intercept``, ``stderr`` and ``rho`` have a first
    axis of length k, and ``predict`` gives a column for each cluster.

    Attributes
    ----------
    objective : float
        The least sum of squared, filtered residuals.
    entities : (N,)
        The sorted labels of the entities.
    labels : (N,) int
        Each entity's cluster. The largest cluster is 0.
    """

    objective = Field[float]()
    entities = Field[NDArray[Any]]()
    labels = Field[Integers]()

    @property
    def rho(self) -> Floats:
        """The coefficients of lags 1 to ``ar_order``."""
        rho: Floats = self._state["rho"]
        return rho if len(rho) > 1 else rho[0]

    def _more_facts(self) -> list[tuple[str, str]]:
        facts = [("Entities", str(len(self.entities))), ("Objective", f"{self.objective:.7g}")]
        rho = self._state["rho"]
        for (cluster, lag), value in np.ndenumerate(rho):
            prefix = f"{cluster}: " if len(rho) > 1 else ""
            facts.append((f"{prefix}rho {lag + 1}", f"{value:.4f}"))
        return facts


class PanelCoreset(Frozen):
    """Weighted (entity, time) pairs with their lags: enough to evaluate and fit without the data.

    It holds real rows and their entities' labels, so it is no privacy guarantee.

    Attributes
    ----------
    epsilon : float or None
        For every coefficient and rho, `objective` is within ``1 ± epsilon`` times the full data's.
        None for more than one cluster.
    weights : (len(coreset),)
    """

    epsilon = Field[float | None]()
    weights = Field[Floats]()
    ar_order = Field[int]()
    clusters = Field[int]()

    def __len__(self) -> int:
        return len(self.weights)

    def objective(
        self,
        coef: ArrayLike,
        rho: ArrayLike,
        *,
        intercept: ArrayLike = 0.0,
        initial: Literal["drop", "keep"] = "drop",
        n_threads: int | None = None,
    ) -> float:
        """The estimate of `panel_objective` on the full data."""
        keywords = checked({"initial": initial, "n_threads": n_threads, "coreset": self._state})
        return float(call(_core.coreset_objective, keywords | parameters(coef, rho, intercept)))

    def fit(
        self,
        *,
        initial: Literal["drop", "keep"] = "drop",
        restarts: int = 10,
        alpha: float = 0.0,
        cov: Cov = "auto",
        rng: Seed = 0,
        n_threads: int | None = None,
    ) -> PanelFit:
        """As `fit_panel`. The covariance is a sandwich that includes the sampling."""
        state = call(_core.coreset_fit, checked({**locals(), "coreset": self._state}))
        emit(state["warnings"])
        unused = dict.fromkeys(("classes", "design", "estimator"))
        return PanelFit._of(
            {**state, **unused, "entities": self._state["entities"][state["entities"]]}
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes one ``.npz`` file at exactly this path, atomically and with no pickle."""
        _coreset_file.write(path, self._state)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> PanelCoreset:
        """Raises ValueError for a damaged file, another kind of file, or a newer format."""
        return cls._of(_coreset_file.read(path))

    def __repr__(self) -> str:
        epsilon = "no certificate" if self.epsilon is None else f"epsilon {self.epsilon:.3g}"
        return f"<PanelCoreset: {len(self)} pairs, AR({self.ar_order}), {epsilon}>"
