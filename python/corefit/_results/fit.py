"""What a fit returns."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike

from .. import _core, families
from .._core_types import Array, Fact, Floats, Keywords
from .._formula.encoder import Encoder
from .._habits import missing_attribute, with_hints
from .._inputs.fields import Fields
from .._inputs.options import check_choice, check_options, wants_drop
from .._sources.chunks import Chunks
from .._types import (
    ArrowDataset,
    ColumnsLike,
    DaskCollection,
    MatrixLike,
    Missing,
    Path,
    PerRow,
    PerRowLabels,
)
from .._warnings import CorefitWarning, as_warnings
from .description import parameter_names, report_extras
from .effect_averaging import average_effects
from .fit_state import FIT_FORMAT, FitState, migrated, without_cov
from .hypotheses import Parameters, WaldTest, restrictions_of
from .marginal_effects import MarginalEffects
from .new_rows import NewRows
from .paper_tables import PaperTables
from .row_results import RowTask
from .sample import Sample
from .stored import StateEntry
from .summary import Summary, checked_level

if TYPE_CHECKING:
    from typing_extensions import Self

#: Rows whose result is an array, and those whose result comes later.
_Rows: TypeAlias = MatrixLike | ColumnsLike | Path | ArrowDataset
_LazyRows: TypeAlias = DaskCollection | Chunks
_Scale: TypeAlias = Literal["mean", "link"]
_Incomplete: TypeAlias = Literal["raise", "nan"]


def _threads(n_threads: int | None) -> Keywords:
    return check_options({"n_threads": n_threads}).keywords


class Fit(PaperTables):
    """The result of a fit. It is immutable, pickles, and holds no reference to X.

    With K classes, ``params``, ``coef``, ``intercept`` and ``stderr`` have a first axis of
    length K - 1, and ``cov`` is that of ``params.ravel()``.

    Attributes
    ----------
    params : (k,)
        The intercept, if there is one, and then ``coef``.
    alpha : float or None
        The strength of the penalty. None for a fit that release 0.1 stored.
    cov, subsampling_cov : (k, k) or None
        The covariance about the true parameters, and about the full-data estimate.
    sample : Sample or None
        The rows used, if the method chose rows.
    excess_loss : float or None
        loss / (the full-data optimum) - 1, if ``check`` was set.
    deviance, log_likelihood, aic, bic, dispersion : float or None
        None where the fit did not compute them. The summary says why.
    null_deviance, r_squared : float or None
        Of an intercept alone, with the offset; and 1 - deviance / null_deviance. Least squares with
        no constant among its columns is measured against a prediction of zero.
    n_obs, rank, passes : int
        The rows of positive weight, the parameters estimated, and the whole reads of X. With
        absorbed effects, singletons and separated rows do not count, and the effects do. Under
        an L1 penalty, a coefficient of zero does not.
    classes : (K,) or None
        The labels of a multinomial or binomial y. The first is the baseline.
    """

    _FORMAT = FIT_FORMAT

    method = StateEntry[str]()
    alpha = StateEntry[float | None]()
    cov = StateEntry[Floats | None]()
    subsampling_cov = StateEntry[Floats | None]()
    excess_loss = StateEntry[float | None]()
    deviance = StateEntry[float | None]()
    null_deviance = StateEntry[float | None]()
    r_squared = StateEntry[float | None]()
    log_likelihood = StateEntry[float | None]()
    aic = StateEntry[float | None]()
    dispersion = StateEntry[float | None]()
    n_obs = StateEntry[int]()
    rank = StateEntry[int]()
    passes = StateEntry[int]()
    converged = StateEntry[bool]()
    classes = StateEntry[Array | None]()

    def __setstate__(self, state: FitState) -> None:
        super().__setstate__(migrated(state))

    if not TYPE_CHECKING:  # Or a type checker would accept any misspelt name.

        def __getattr__(self, name: str) -> object:
            raise missing_attribute(self, name)

    @cached_property
    def _new_rows(self) -> NewRows:
        plan = self._state["design"]
        is_current = plan is not None and "version" in plan
        return NewRows(self._state, Encoder(plan) if is_current else None)  # type: ignore[arg-type]

    def _with_encoder(self, encoder: Encoder | None) -> Self:
        """That of the fit itself, which has all of the caller's functions."""
        self.__dict__["_new_rows"] = NewRows(self._state, encoder)
        return self

    def _shaped(self, values: Floats) -> Floats:
        several = self._state["predictors"] > 1 or self._state["family"][0] == "multinomial"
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
    def pvalues(self) -> Floats | None:
        """Of each parameter's being zero, shaped as ``stderr``. Least squares uses Student's t."""
        return None if self.cov is None else self._shaped(_core.p_values(self._state))

    @property
    def bic(self) -> float | None:
        """As ``aic``, with log(n_obs) for each parameter in place of 2."""
        return _core.bic(without_cov(self._state))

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
    def effects(self) -> dict[str, tuple[Array, Floats]]:
        """For each absorbed factor, its levels and their values. A separated level's is infinite.

        The factor with most levels takes the intercept's part. Every other one has 0 at its first
        estimated level, or at the first in each set of levels that rows connect.
        """
        return self._new_rows.effects.by_level()

    @property
    def sample(self) -> Sample | None:
        indices = self._state["sample_indices"]
        return Sample(indices, self._state["sample_weights"]) if indices.size else None

    @property
    def warnings(self) -> tuple[CorefitWarning, ...]:
        """Those that the fit gave."""
        return as_warnings(self._state["warnings"])

    @with_hints
    def conf_int(self, level: float = 0.95) -> Floats:
        """Lower and upper limits for ``params``, along a last axis of length 2."""
        return self._shaped(_core.conf_int(self._state, checked_level(level)))

    @with_hints
    def summary(self, level: float = 0.95) -> Summary:
        """The facts of the fit and a table of its coefficients."""
        extras = report_extras(self._state, self._new_rows.plan, self._more_facts())
        return Summary._from_state(self._state, checked_level(level), extras)

    def _more_facts(self) -> list[Fact]:
        return []

    @with_hints
    def wald_test(self, hypothesis: str | Sequence[str] | ArrayLike | tuple[Any, Any]) -> WaldTest:
        """Tests linear restrictions on ``params`` jointly, by the fit's own covariance.

        Parameters
        ----------
        hypothesis
            Equations in the summary's names, as ``"a = 2 * b, c = 0"``; a term's name, for all its
            columns that are not aliased; or a list of those. Or a matrix R, or a pair (R, q), for
            ``R @ params.ravel() == q``.
        """
        state, new_rows = self._state, self._new_rows
        parameters = Parameters(
            names=parameter_names(state),
            is_estimated=np.isfinite(_core.standard_errors(state)).tolist(),
            columns=new_rows.column_names,
            n_predictors=state["predictors"],
            plan=new_rows.plan,
        )
        return WaldTest(*_core.wald_test(state, *restrictions_of(hypothesis, parameters)))

    def _for_rows(
        self,
        function: Literal["predict", "predict_interval", "residuals"],
        X: object,
        fields: Fields,
        options: Keywords,
        missing: str,
    ) -> Any:
        check_choice("missing", missing, "raise", "nan")
        check_choice("scale", options.get("scale", "mean"), "mean", "link")
        return RowTask(function, self._new_rows, fields, options, missing == "nan").on(X)

    @overload
    def predict(
        self,
        X: _LazyRows,
        *,
        scale: _Scale = ...,
        missing: _Incomplete = ...,
        offset: PerRow = ...,
        exposure: PerRow = ...,
        absorb: PerRowLabels = ...,
        n_threads: int | None = ...,
    ) -> Any: ...
    @overload
    def predict(
        self,
        X: _Rows,
        *,
        scale: _Scale = ...,
        missing: _Incomplete = ...,
        offset: PerRow = ...,
        exposure: PerRow = ...,
        absorb: PerRowLabels = ...,
        n_threads: int | None = ...,
    ) -> Floats: ...
    @with_hints
    def predict(
        self,
        X: _Rows | _LazyRows,
        *,
        scale: _Scale = "mean",
        missing: _Incomplete = "raise",
        offset: PerRow = None,
        exposure: PerRow = None,
        absorb: PerRowLabels = None,
        n_threads: int | None = None,
    ) -> Any:
        """The mean response, (n,); or each class's probability, (n, K).

        Parameters
        ----------
        X
            Rows in any form that a fit takes, a dict of columns, or one row. The columns of a table
            are matched by name. Dask gives a lazy result, and `Chunks` an iterator of arrays.
        scale : "mean" or "link"
        missing : "raise" or "nan"
            For a row that lacks a value.
        offset, exposure, absorb
            Each is needed if the fit had it, unless it was a column's name or in the formula. Pass
            ``offset=0`` or ``exposure=1`` to do without. A row whose absorbed levels the fit could
            not compare gets NaN, with a warning.
        """
        fields: Fields = {"offset": offset, "exposure": exposure, "absorb": absorb}
        return self._for_rows(
            "predict", X, fields, {**_threads(n_threads), "scale": scale}, missing
        )

    @with_hints
    def predict_interval(
        self,
        X: _Rows | _LazyRows,
        *,
        level: float = 0.95,
        kind: Literal["mean", "observation"] = "mean",
        scale: _Scale = "mean",
        missing: _Incomplete = "raise",
        offset: PerRow = None,
        exposure: PerRow = None,
        sample_weight: PerRow = None,
        n_threads: int | None = None,
    ) -> Any:
        """Lower and upper limits for each row, (n, 2): the link's, carried over to the mean.

        Parameters
        ----------
        kind : "mean" or "observation"
            The second is for least squares, and adds the variance of a new row.
        sample_weight : optional
            That row's weight, by default 1.

        The other arguments are those of `predict`.
        """
        check_choice("kind", kind, "mean", "observation")
        if self._state["effects"]:
            raise ValueError(
                "absorbed effects have no covariance, so a prediction has no interval. Give their "
                "levels columns instead, as with C(g)"
            )
        fields: Fields = {"offset": offset, "exposure": exposure, "sample_weight": sample_weight}
        options: Keywords = {"level": checked_level(level), "kind": kind, "scale": scale}
        return self._for_rows("predict_interval", X, fields, options | _threads(n_threads), missing)

    @with_hints
    def residuals(
        self,
        X: _Rows | _LazyRows,
        y: PerRow = None,
        *,
        kind: Literal["response", "pearson", "deviance"] = "response",
        missing: _Incomplete = "raise",
        sample_weight: PerRow = None,
        offset: PerRow = None,
        exposure: PerRow = None,
        absorb: PerRowLabels = None,
        n_threads: int | None = None,
    ) -> Any:
        """Of these rows, shaped as `predict`, whose other arguments it takes.

        Parameters
        ----------
        y : optional
            By default the formula's response, or the column that was named in the fit.
        kind : "response", "pearson" or "deviance"
            y less its mean; that over the root of its variance function; or the signed root of the
            row's deviance. The last two carry the root of the weight, and no dispersion.
        sample_weight : optional
            Those two need it after a weighted fit, unless it was a column's name.
        """
        check_choice("kind", kind, "response", "pearson", "deviance")
        fields: Fields = {"y": y, "sample_weight": sample_weight, "absorb": absorb}
        fields = {**fields, "offset": offset, "exposure": exposure}
        return self._for_rows(
            "residuals", X, fields, {**_threads(n_threads), "kind": kind}, missing
        )

    @with_hints
    def marginal_effects(
        self,
        X: _Rows | DaskCollection,
        *,
        missing: Missing = "raise",
        sample_weight: PerRow = None,
        offset: PerRow = None,
        exposure: PerRow = None,
        absorb: PerRowLabels = None,
        n_threads: int | None = None,
    ) -> MarginalEffects:
        """The change of the mean with each variable, averaged over these rows, in memory.

        After a formula, a number's slope runs through all its terms, and each level or True is set
        against its baseline. Otherwise each column has a slope. Errors are by the delta method.

        Parameters
        ----------
        missing : "raise" or "drop"
        sample_weight : optional
            For the average, which is otherwise unweighted, even after a weighted fit.

        The other arguments are those of `predict`. After absorbed effects and a link other than the
        identity, X must be the rows that were fitted.
        """
        fields: Fields = {"sample_weight": sample_weight, "absorb": absorb}
        fields = {**fields, "offset": offset, "exposure": exposure}
        return average_effects(self._new_rows, X, fields, _threads(n_threads), wants_drop(missing))

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {self.method}, {self._state['family'][0]}, "
            f"{self.n_obs} rows, {self.params.size} parameters>"
        )
