"""What `Fit.marginal_effects` returns."""

from __future__ import annotations

from .. import _core
from .._core_types import Floats, MarginalEffectsOutput
from .._habits import with_hints
from .._shared_docs import NEW_ROWS, with_shared_docs
from .stored import StoredResult
from .summary import DataFrame, as_html, checked_level, frame_of


class MarginalEffectsState(MarginalEffectsOutput):
    """What a pickle holds. Each effect has a value for each label in turn, if there are any."""

    names: list[str]
    labels: list[str]


class MarginalEffects(StoredResult[MarginalEffectsState]):
    """Average slopes and contrasts of the mean. It prints as a table.

    With several classes or clusters, each array has a first axis for them.

    Attributes
    ----------
    names : tuple of str
        A variable, or a level as ``g[T.level]``, against its baseline.
    estimates, stderr, pvalues : (m,)
        The last two are None without a covariance, and NaN where an aliased column would change.
    """

    def _shaped(self, values: Floats) -> Floats:
        if not (labels := self._state["labels"]):
            return values
        return values.reshape(-1, len(labels), *values.shape[1:]).swapaxes(0, 1)

    @property
    def _has_errors(self) -> bool:
        return self._state["stderr"].size == self._state["estimates"].size

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._state["names"])

    @property
    def estimates(self) -> Floats:
        return self._shaped(self._state["estimates"])

    @property
    def stderr(self) -> Floats | None:
        return self._shaped(self._state["stderr"]) if self._has_errors else None

    @property
    def pvalues(self) -> Floats | None:
        return self._shaped(_core.p_values_of_effects(self._state)) if self._has_errors else None

    @with_hints
    @with_shared_docs(NEW_ROWS)
    def conf_int(self, level: float = 0.95) -> Floats:
        """Lower and upper limits, along a last axis of length 2."""
        return self._shaped(_core.conf_int_of_effects(self._state, checked_level(level)))

    def _row_names(self) -> list[str]:
        prefixes = [f"{label}: " for label in self._state["labels"]] or [""]
        return [prefix + name for name in self.names for prefix in prefixes]

    @with_shared_docs(NEW_ROWS)
    def to_frame(self, level: float = 0.95) -> DataFrame:
        """A pandas frame with a row for each effect."""
        state, columns = self._state, {"estimate": self._state["estimates"]}
        if self._has_errors:
            columns |= {"stderr": state["stderr"], "p_value": _core.p_values_of_effects(state)}
            bounds = _core.conf_int_of_effects(state, checked_level(level))
            columns["lower"], columns["upper"] = bounds.T
        return frame_of(columns, self._row_names())

    def __repr__(self) -> str:
        return _core.report_of_effects(self._state, self._row_names(), 0.95)[0]

    def _repr_html_(self) -> str:
        return as_html(*_core.report_of_effects(self._state, self._row_names(), 0.95)[1:])
