"""A panel's coreset, which stands in for the data."""

from __future__ import annotations

import os

from numpy.typing import ArrayLike

from .. import _core
from .._core_types import Floats
from .._inputs.options import Options, check_options
from .._inputs.panels import panel_parameters
from .._shared_docs import MODEL, PANEL, RUNNING, with_shared_docs
from .._types import Cov, Initial, Seed
from .._warnings import warn_all
from . import coreset_file
from .coreset_file import CoresetState
from .fit_state import unknown_origin
from .panel_fit import PanelFit, PanelFitState
from .stored import StateEntry, StoredResult


class PanelCoreset(StoredResult[CoresetState]):
    """Weighted (entity, time) pairs with their lags: enough to evaluate and fit without the data.

    It holds real rows and their entities' labels, so it is no privacy guarantee.

    Attributes
    ----------
    epsilon : float or None
        For every coefficient and rho, `objective` is within ``1 ± epsilon`` times the full data's.
        None for more than one cluster.
    weights : (m,)
        One for each pair. ``len(coreset)`` is their number.
    ar_order, clusters : int
        What it was built for.
    """

    epsilon = StateEntry[float | None]()
    weights = StateEntry[Floats]()
    ar_order = StateEntry[int]()
    clusters = StateEntry[int]()

    def __len__(self) -> int:
        return len(self.weights)

    @with_shared_docs(PANEL, RUNNING)
    def objective(
        self,
        coef: ArrayLike,
        rho: ArrayLike,
        *,
        intercept: ArrayLike = 0.0,
        initial: Initial = "drop",
        n_threads: int | None = None,
    ) -> float:
        """The estimate of `panel_objective` on the full data."""
        keywords = check_options(Options(initial=initial, n_threads=n_threads)).keywords
        parameters = panel_parameters(coef, rho, intercept)
        return _core.coreset_objective({**keywords, **parameters, "coreset": self._state})

    @with_shared_docs(PANEL, MODEL, RUNNING)
    def fit(
        self,
        *,
        initial: Initial = "drop",
        restarts: int = 10,
        alpha: float = 0.0,
        cov: Cov = "auto",
        rng: Seed = 0,
        n_threads: int | None = None,
    ) -> PanelFit:
        """As `fit_panel`, on the coreset's pairs.

        Parameters
        ----------
        cov : "auto", "robust" or None
            "auto" is a sandwich that includes the sampling. "robust" clusters it by entity, as
            "auto" does too for several clusters.

        Returns
        -------
        PanelFit
        """
        options = Options(
            initial=initial, restarts=restarts, alpha=alpha, cov=cov, rng=rng, n_threads=n_threads
        )
        output = _core.coreset_fit({**check_options(options).keywords, "coreset": self._state})
        warn_all(output["warnings"])
        state: PanelFitState = {
            **output,
            **unknown_origin(),
            "entities": self._state["entities"][output["entities"]],
        }
        return PanelFit._from_state(state)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes one ``.npz`` file, atomically and with no pickle.

        Parameters
        ----------
        path : str or path
            No suffix is added.
        """
        coreset_file.write(path, self._state)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> PanelCoreset:
        """A class method that reads what `save` wrote.

        Parameters
        ----------
        path : str or path
            A damaged file, another kind of file, or a newer format raises ValueError.
        """
        return cls._from_state(coreset_file.read(path))

    def __repr__(self) -> str:
        epsilon = "no certificate" if self.epsilon is None else f"epsilon {self.epsilon:.3g}"
        return f"<PanelCoreset: {len(self)} pairs, AR({self.ar_order}), {epsilon}>"
