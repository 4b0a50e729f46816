"""What `fit_path` returns."""

from __future__ import annotations

import operator
from typing import TYPE_CHECKING, Literal, SupportsIndex, cast

from .. import _core
from .._core_types import CodedWarning, Floats, PathArrays
from .._formula.encoder import Encoder
from .._habits import missing_attribute
from .._warnings import CorefitWarning, as_warnings, warn_all
from .fit import Fit
from .fit_state import FIT_FORMAT, FitState, migrated
from .stored import StateEntry, StoredResult, check_format

if TYPE_CHECKING:
    from typing_extensions import Self


class PathState(PathArrays):
    """What a pickle holds."""

    #: What the fits have in common, with the format of a fit.
    shared: FitState


class Path(StoredResult[PathState]):
    """The fits at a falling series of alphas. It is immutable, pickles, and holds no rows.

    Attributes
    ----------
    alphas : (m,)
        Falling. ``len(path)`` is their number.
    cv_loss : (m,) or None
        With ``folds``: the weighted mean deviance of the held-out rows, which for least squares is
        their mean squared error.
    cv_stderr : (m,) or None
        Its standard error, from its spread over the folds, each by its weight, as in glmnet.
    """

    alphas = StateEntry[Floats]()
    cv_loss = StateEntry[Floats | None]()
    cv_stderr = StateEntry[Floats | None]()

    def __setstate__(self, state: PathState) -> None:
        check_format(state, self, self._FORMAT)
        shared = cast(FitState, {"format": FIT_FORMAT, **state["shared"]})
        check_format(shared, self, FIT_FORMAT)
        super().__setstate__({**state, "shared": migrated(shared)})

    if not TYPE_CHECKING:  # Or a type checker would accept any misspelt name.

        def __getattr__(self, name: str) -> object:
            raise missing_attribute(self, name, _CURES)

    def _with_encoder(self, encoder: Encoder | None) -> Self:
        """As for a fit."""
        self.__dict__["_encoder"] = encoder
        return self

    @property
    def params(self) -> Floats:
        """For each alpha, the parameters as in `Fit.params`: (m, k), or (m, K - 1, k)."""
        params, shared = self._state["params"], self._state["shared"]
        is_softmax = shared["family"][0] == "multinomial"
        return params.reshape(len(params), shared["predictors"], -1) if is_softmax else params

    @property
    def feature_names(self) -> tuple[str, ...] | None:
        """The names of the columns, if X had any."""
        return tuple(self._state["shared"]["feature_names"]) or None

    @property
    def passes(self) -> int:
        """The whole reads of X, for all alphas and folds."""
        return self._state["shared"]["passes"]

    @property
    def warnings(self) -> tuple[CorefitWarning, ...]:
        """Those that `fit_path` gave."""
        return as_warnings([*self._state["shared"]["warnings"], *self._state["warnings"]])

    def at(self, index: SupportsIndex) -> Fit:
        """The `Fit` at one alpha. It has no standard errors.

        Parameters
        ----------
        index : int
            A place in ``alphas``.
        """
        count = len(self.alphas)
        if isinstance(index, float):
            raise TypeError(f"at takes a place in alphas, not {index!r}. For any alpha, use fit")
        if not -count <= (place := operator.index(index)) < count:
            raise IndexError(f"the path has {count} alphas, and none at index {place}")
        return self._fit_at(place, [])

    def _fit_at(self, place: int, more_warnings: list[CodedWarning]) -> Fit:
        state = self._state
        step, shared = state["steps"][place], state["shared"]
        own = {**step, "alpha": float(self.alphas[place]), "params": state["params"][place].copy()}
        own["warnings"] = [*shared["warnings"], *step["warnings"], *more_warnings]
        fit = Fit._from_state(cast(FitState, {**shared, **own}))
        return fit._with_encoder(self.__dict__["_encoder"]) if "_encoder" in self.__dict__ else fit

    def _best_index(self, rule: str) -> int:
        return _core.best_index(
            {"rule": rule, "cv_loss": self.cv_loss, "cv_stderr": self.cv_stderr}
        )

    def best(self, rule: Literal["min", "1se"] = "min") -> Fit:
        """The `Fit` on all rows at the alpha that cross-validation chooses. It needs ``folds``.

        Parameters
        ----------
        rule : "min" or "1se"
            The least ``cv_loss``, or the largest alpha within one standard error of that.
        """
        place, doubts = self._best_index(rule), self._state["cv_warnings"]
        warn_all(each for each in doubts if each not in self._state["warnings"])
        return self._fit_at(place, doubts)

    def __len__(self) -> int:
        return len(self.alphas)

    def __repr__(self) -> str:
        shared, alphas = self._state["shared"], self.alphas
        validated = "" if self.cv_loss is None else ", cross-validated"
        return (
            f"<Path: {shared['family'][0]}, {shared['n_obs']} rows, {len(alphas)} alphas from "
            f"{alphas[0]:.3g} to {alphas[-1]:.3g}{validated}>"
        )


#: For what a fit has, and what scikit-learn and glum call a path's parts.
_CURES = {
    **{name: f"best().{name} or at(index).{name}" for name in ("predict", "summary", "coef")},
    **dict.fromkeys(("alpha", "alpha_", "lambda_min"), "best().alpha"),
    **dict.fromkeys(("alphas_", "lambdas"), "alphas"),
    **dict.fromkeys(("coefs", "coef_path_"), "params"),
    **dict.fromkeys(("mse_path_", "deviance_path_", "cvm"), "cv_loss"),
    "coef_": "best().coef",
}
