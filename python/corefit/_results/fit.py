"""What a fit returns."""

from __future__ import annotations

from typing import Any, TypedDict

import numpy as np

from .. import _core, families
from .._core_types import Array, Fact, FitOutput, Floats, MatrixView
from .._formula.formula import callers_variables
from .._formula.plan import Plan, apply_plan
from .._inputs.arrays import as_vector, as_view, given_shape, shape_of
from .._inputs.options import as_real, check_options
from .._inputs.rows import incomplete_rows
from .._inputs.tables import Table, is_table
from .._types import MatrixLike, PerRow
from .._warnings import CorefitWarning, as_warnings, warn
from .sample import Sample
from .stored import StateEntry, StoredResult
from .summary import Summary


class FitOrigin(TypedDict):
    """What only Python knows of a fit."""

    classes: Array | None
    #: The formula's plan.
    design: Plan | None
    estimator: families.MEstimator | None


class FitState(FitOutput, FitOrigin):
    """What a pickle holds."""


def _checked_level(level: float) -> float:
    """statsmodels takes alpha where we take the level, and its habit would pass unseen."""
    level = as_real("level", level)
    if 0 < level < 0.5:
        warn(
            CorefitWarning(
                f"level={level:g} gives {100 * level:g}% intervals. For alpha={level:g}, as "
                f"statsmodels takes it, pass level={1 - level:g}"
            )
        )
    return level


class Fit(StoredResult[FitState]):
    """The result of a fit. It is immutable, pickles, and holds no reference to X.

    With K classes, ``params``, ``coef``, ``intercept`` and ``stderr`` have a first axis of
    length K - 1, and ``cov`` is that of ``params.ravel()``.

    Attributes
    ----------
    params : (k,)
        The intercept, if there is one, and then ``coef``.
    cov, subsampling_cov : (k, k) or None
        The covariance about the true parameters, and about the full-data estimate.
    sample : Sample or None
        The rows used, if the method chose rows.
    excess_loss : float or None
        loss / (the full-data optimum) - 1, if ``check`` was set.
    deviance, log_likelihood, aic, dispersion : float or None
        None where the fit did not compute them.
    n_obs, rank, passes : int
        The rows of positive weight, the parameters estimated, and the whole reads of X.
    classes : (K,) or None
        The labels of a multinomial fit. The first is the baseline.
    """

    method = StateEntry[str]()
    cov = StateEntry[Floats | None]()
    subsampling_cov = StateEntry[Floats | None]()
    excess_loss = StateEntry[float | None]()
    deviance = StateEntry[float | None]()
    log_likelihood = StateEntry[float | None]()
    aic = StateEntry[float | None]()
    dispersion = StateEntry[float | None]()
    n_obs = StateEntry[int]()
    rank = StateEntry[int]()
    passes = StateEntry[int]()
    converged = StateEntry[bool]()
    classes = StateEntry[Array | None]()

    def _shaped(self, values: Floats) -> Floats:
        several = self._state["predictors"] > 1 or self.classes is not None
        return (
            values.reshape(self._state["predictors"], -1, *values.shape[1:]) if several else values
        )

    @property
    def params(self) -> Floats:
        return self._shaped(self._state["params"])

    @property
    def coef(self) -> Floats:
        """One coefficient for each column. An aliased column has 0."""
        return self.params[..., int(self._state["has_intercept"]) :]

    @property
    def intercept(self) -> Any:  # With float | Floats, every caller would have to narrow it.
        """0.0 if none was fitted."""
        first = (
            self.params[..., 0]
            if self._state["has_intercept"]
            else np.zeros(self.params.shape[:-1])
        )
        return first if first.ndim else float(first)

    @property
    def stderr(self) -> Floats | None:
        """Shaped as ``params``. NaN for an aliased column, and None without ``cov``."""
        return None if self.cov is None else self._shaped(_core.standard_errors(self._state))

    @property
    def family(self) -> families.Family:
        """With ``nu`` filled in, if it was estimated."""
        custom = self._state["estimator"]
        return custom or families._from_spec(*self._state["family"])

    @property
    def feature_names(self) -> tuple[str, ...] | None:
        """The names of the columns, if X had any."""
        return tuple(self._state["feature_names"]) or None

    @property
    def sample(self) -> Sample | None:
        indices = self._state["sample_indices"]
        return Sample(indices, self._state["sample_weights"]) if indices.size else None

    @property
    def warnings(self) -> tuple[CorefitWarning, ...]:
        """Those that the fit gave."""
        return as_warnings(self._state["warnings"])

    def conf_int(self, level: float = 0.95) -> Floats:
        """Lower and upper limits for ``params``, along a last axis of length 2."""
        return self._shaped(_core.conf_int(self._state, _checked_level(level)))

    def summary(self, level: float = 0.95) -> Summary:
        """The facts of the fit and a table of its coefficients."""
        labels = [] if self.classes is None else [str(label) for label in self.classes[1:]]
        return Summary._from_state(self._state, _checked_level(level), labels, self._more_facts())

    def _more_facts(self) -> list[Fact]:
        return []

    def _matrix_view(self, X: object) -> MatrixView:
        """X as the fit saw it: through its formula, or with the columns matched by name."""
        if (plan := self._state["design"]) is not None:
            table = Table(X)
            table.require_columns(plan["columns"])
            incomplete_rows(table, plan["columns"], drop=False)
            return apply_plan(plan, table, callers_variables())
        if not is_table(X):
            return as_view(X)
        table = Table(X)
        return table.view(self.feature_names or table.names)

    def _offset_for(self, X: object, offset: PerRow, n_rows: int) -> Floats | None:
        if offset is None and (fitted := self._state["offset"]) is not None:
            if fitted is True or not is_table(X):
                raise ValueError("the fit had an offset. Pass one to predict too, or offset=0")
            offset = fitted
        if offset is None:
            return None
        if isinstance(offset, str):
            offset = Table(X).column(offset)
        values = as_vector(offset if given_shape(offset) else np.full(n_rows, offset), "offset")
        if len(values) != n_rows:
            raise ValueError(f"offset has {len(values)} values, but X has {n_rows} rows")
        return values

    def predict(
        self, X: MatrixLike, *, offset: PerRow = None, n_threads: int | None = None
    ) -> Floats:
        """The mean response, (n,); or each class's probability, (n, K).

        The columns of a table are matched by name. If the fit had an offset, so must this call:
        pass ``offset=0`` to predict without it. A column name is remembered.
        """
        view = self._matrix_view(X)
        offsets = self._offset_for(X, offset, shape_of(view)[0])
        without_cov: FitState = {**self._state, "cov": None}
        means = _core.predict(
            {
                **check_options({"n_threads": n_threads}).keywords,
                "fit": without_cov,
                "X": view,
                "offset": offsets,
                "feature_names": self._state["feature_names"],
            }
        )
        return means if self.params.ndim == 2 else means[:, 0]

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {self.method}, {self._state['family'][0]}, "
            f"{self.n_obs} rows, {self.params.size} parameters>"
        )
