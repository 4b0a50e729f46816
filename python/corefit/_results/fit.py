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
from .._shared_docs import NEW_ROWS, RUNNING, with_shared_docs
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
    length K - 1, and ``cov`` is that of ``params.ravel()``. A statistic that the fit did not
    compute is None, and the summary says why.

    Attributes
    ----------
    params : (k,)
        The intercept, if there is one, and then ``coef``.
    cov, subsampling_cov : (k, k) or None
        The covariance about the true parameters, and about the full-data estimate.
    method : str
        As the summary names it, such as "exact".
    alpha : float or None
        The strength of the penalty. None for a fit that release 0.1 stored.
    converged : bool
        Whether the search reached an optimum.
    excess_loss : float or None
        The loss over the full-data optimum, less 1, if ``check`` was set.
    deviance, log_likelihood : float or None
        On all rows. A quantile's deviance is twice its loss.
    null_deviance : float or None
        Of an intercept alone, with the offset and the fit's own nu, on the rows that ``n_obs``
        counts. Least squares without a constant is measured against a prediction of zero.
    r_squared : float or None
        ``1 - deviance / null_deviance``. That is McFadden's for a binary y, and Koenker and
        Machado's for a quantile.
    aic : float or None
        ``2 * (rank - log_likelihood)``, plus 2 for an estimated nu. Tweedie powers above 2, other
        than 3, have none.
    dispersion : float or None
        Pearson's. 1 for the binomial, Poisson, negative binomial and multinomial.
    n_obs, rank : int
        The rows of positive weight, and the parameters estimated. With absorbed effects,
        singletons and separated rows do not count, and the effects do. Under an L1 penalty, a
        coefficient of zero does not.
    passes : int
        The whole reads of X.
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
        """A float, or an array for several classes or clusters. 0 if none was fitted."""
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
        """Two-sided, shaped as ``stderr``: by Student's t for least squares, or else the normal."""
        return None if self.cov is None else self._shaped(_core.p_values(self._state))

    @property
    def bic(self) -> float | None:
        """As ``aic``, with log(n_obs) for each parameter in place of 2."""
        return _core.bic(without_cov(self._state))

    @property
    def family(self) -> families.Family:
        """The `families.Family`, with ``nu`` filled in if it was estimated."""
        custom = self._state["estimator"]
        return custom or families._from_spec(*self._state["family"])

    @property
    def feature_names(self) -> tuple[str, ...] | None:
        """The names of the columns, if X had any."""
        return tuple(self._state["feature_names"]) or None

    @property
    def effects(self) -> dict[str, tuple[Array, Floats]]:
        """By each absorbed factor's name, a pair of its levels and their values.

        An interaction's levels are tuples, and a separated level's value is infinite.
        """
        return self._new_rows.effects.by_level()

    @property
    def sample(self) -> Sample | None:
        """The `Sample` of the rows used, or None if the method chose none."""
        indices = self._state["sample_indices"]
        return Sample(indices, self._state["sample_weights"]) if indices.size else None

    @property
    def warnings(self) -> tuple[CorefitWarning, ...]:
        """Those that the fit gave."""
        return as_warnings(self._state["warnings"])

    @with_hints
    @with_shared_docs(NEW_ROWS)
    def conf_int(self, level: float = 0.95) -> Floats:
        """Lower and upper limits for ``params``, along a last axis of length 2."""
        return self._shaped(_core.conf_int(self._state, checked_level(level)))

    @with_hints
    @with_shared_docs(NEW_ROWS)
    def summary(self, level: float = 0.95) -> Summary:
        """The facts of the fit and a table of its coefficients, as a `Summary`."""
        extras = report_extras(self._state, self._new_rows.plan, self._more_facts())
        return Summary._from_state(self._state, checked_level(level), extras)

    def _more_facts(self) -> list[Fact]:
        return []

    @with_hints
    def wald_test(self, hypothesis: str | Sequence[str] | ArrayLike | tuple[Any, Any]) -> WaldTest:
        """Tests linear restrictions on ``params`` jointly, by the fit's own covariance.

        Parameters
        ----------
        hypothesis : str, a list of them, a matrix, or a pair
            Equations in the summary's names, as ``"a = 2 * b, g[T.x] = 0"`` or ``"a = b = c"``; or
            a term's name, for all its columns that are not aliased, in every class. Or a matrix R,
            or a pair (R, q), for ``R @ params.ravel() == q``. A restriction that follows from the
            others counts once, and one on an aliased column is an error.

        Returns
        -------
        WaldTest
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
    @with_shared_docs(NEW_ROWS, RUNNING)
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

        Dask gives a lazy result, and `Chunks` an iterator of arrays.
        """
        fields: Fields = {"offset": offset, "exposure": exposure, "absorb": absorb}
        return self._for_rows(
            "predict", X, fields, {**_threads(n_threads), "scale": scale}, missing
        )

    @with_hints
    @with_shared_docs(NEW_ROWS, RUNNING)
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

        There are none for softmax, or after absorbed effects.

        Parameters
        ----------
        kind : "mean" or "observation"
            The second is for least squares, and adds the variance of a new row.
        sample_weight : a number, (n,) or a column name, optional
            That row's weight, by default 1.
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
    @with_shared_docs(NEW_ROWS, RUNNING)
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
        """The residuals of these rows, shaped as by `Fit.predict`. A panel's are not filtered.

        Parameters
        ----------
        y : (n,) or a column name, optional
            By default the formula's response, or the column that was named in the fit.
        kind : "response", "pearson" or "deviance"
            y less its mean; that over the root of its variance function; or the signed root of the
            row's deviance. The last two carry the root of the weight, and no dispersion. They are
            not for softmax or quantiles.
        sample_weight : a number, (n,) or a column name, optional
            Those two need it after a weighted fit, unless it was a column's name.
        """
        check_choice("kind", kind, "response", "pearson", "deviance")
        fields: Fields = {"y": y, "sample_weight": sample_weight, "absorb": absorb}
        fields = {**fields, "offset": offset, "exposure": exposure}
        return self._for_rows(
            "residuals", X, fields, {**_threads(n_threads), "kind": kind}, missing
        )

    @with_hints
    @with_shared_docs(NEW_ROWS, RUNNING)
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
            For a row that lacks a value.
        sample_weight : a number, (n,) or a column name, optional
            For the average, which is otherwise unweighted, even after a weighted fit.

        Returns
        -------
        MarginalEffects
        """
        fields: Fields = {"sample_weight": sample_weight, "absorb": absorb}
        fields = {**fields, "offset": offset, "exposure": exposure}
        return average_effects(self._new_rows, X, fields, _threads(n_threads), wants_drop(missing))

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {self.method}, {self._state['family'][0]}, "
            f"{self.n_obs} rows, {self.params.size} parameters>"
        )
