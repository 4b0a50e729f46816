"""What fits and samplers return."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, NoReturn, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core, families
from .._api.prepare import call
from .._formula.formula import Design, callers_variables
from .._inputs import arrays as _arrays
from .._inputs.arrays import Floats, Integers
from .._inputs.options import checked, real
from .._inputs.rows import incomplete_rows
from .._inputs.tables import Table, is_table
from .._warnings import CorefitWarning, as_warnings, warn
from .summary import Summary

T = TypeVar("T")

#: Of every pickled result. A change to a state needs a new number, and a migration in `_current`.
FORMAT_VERSION = 1


def _current(state: dict[str, Any], owner: object) -> dict[str, Any]:
    if state.get("format") != FORMAT_VERSION:
        raise ValueError(
            f"this {type(owner).__name__} was stored in format {state.get('format')}, and this "
            f"corefit reads up to {FORMAT_VERSION}. Upgrade corefit"
        )
    return state


def _confidence(level: float) -> float:
    """statsmodels takes alpha where we take the level, and its habit would pass unseen."""
    level = real("level", level)
    if 0 < level < 0.5:
        warn(
            CorefitWarning(
                f"level={level:g} gives {100 * level:g}% intervals. For alpha={level:g}, as "
                f"statsmodels takes it, pass level={1 - level:g}"
            )
        )
    return level


@dataclass(frozen=True, eq=False)
class Sample:
    """Drawn rows. ``sum(weights * f[indices])`` estimates ``sum(f)``.

    Attributes
    ----------
    indices : (m,) int
        Sorted, with one entry for each draw.
    weights : (m,) float
    """

    indices: Integers
    weights: Floats

    def __len__(self) -> int:
        return len(self.indices)

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "format": FORMAT_VERSION}

    def __setstate__(self, state: dict[str, Any]) -> None:
        state = _current(state, self)
        vars(self).update(indices=state["indices"], weights=state["weights"])


class Field(Generic[T]):
    """An attribute that reads the entry of the same name in its owner's state."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        return self if instance is None else instance._state[self._name]  # type: ignore[return-value]


class Frozen:
    """An immutable object whose whole state is a versioned dict of plain values."""

    _state: dict[str, Any]

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes from one of corefit's functions")

    @classmethod
    def _of(cls: type[T], state: dict[str, Any]) -> T:
        instance = object.__new__(cls)
        instance.__setstate__({**state, "format": FORMAT_VERSION})  # type: ignore[attr-defined]
        return instance

    def __getstate__(self) -> dict[str, Any]:
        return self._state

    def __setstate__(self, state: dict[str, Any]) -> None:
        state = _current(state, self)
        for value in state.values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
        self.__dict__["_state"] = state

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    __delattr__ = __setattr__


class Fit(Frozen):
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

    method = Field[str]()
    cov = Field[Floats | None]()
    subsampling_cov = Field[Floats | None]()
    excess_loss = Field[float | None]()
    deviance = Field[float | None]()
    log_likelihood = Field[float | None]()
    aic = Field[float | None]()
    dispersion = Field[float | None]()
    n_obs = Field[int]()
    rank = Field[int]()
    passes = Field[int]()
    converged = Field[bool]()
    classes = Field[NDArray[Any] | None]()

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
    def intercept(self) -> Any:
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
        own: families.Family | None = self._state["estimator"]
        return own or families._from_spec(*self._state["family"])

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
        return self._shaped(_core.conf_int(self._state, _confidence(level)))

    def summary(self, level: float = 0.95) -> Summary:
        """The facts of the fit and a table of its coefficients."""
        labels = [] if self.classes is None else [str(label) for label in self.classes[1:]]
        return Summary._of(self._state, _confidence(level), labels, self._more_facts())

    def _more_facts(self) -> list[tuple[str, str]]:
        return []

    def _view(self, X: Any) -> _arrays.View:
        """X as the fit saw it: through its formula, or with the columns matched by name."""
        if (design := self._state["design"]) is not None:
            table = Table(X)
            table.require_columns(design["columns"])
            incomplete_rows(table, design["columns"], drop=False)
            return Design(**design).view(table, callers_variables())
        if not is_table(X):
            return _arrays.as_view(X)
        table = Table(X)
        return table.view(self.feature_names or table.names)

    def predict(
        self, X: Any, *, offset: ArrayLike | str | None = None, n_threads: int | None = None
    ) -> Floats:
        """The mean response, (n,); or each class's probability, (n, K).

        The columns of a table are matched by name. If the fit had an offset, so must this call:
        pass ``offset=0`` to predict without it. A column name is remembered.
        """
        view = self._view(X)
        if offset is None and self._state["offset"] is not None:
            offset = self._state["offset"]
            if offset is True or not is_table(X):
                raise ValueError("the fit had an offset. Pass one to predict too, or offset=0")
        if isinstance(offset, str):
            offset = Table(X).column(offset)
        if offset is not None:
            rows = _arrays.shape_of(view)[0]
            offset = _arrays.as_vector(
                np.full(rows, offset) if np.ndim(offset) == 0 else offset, "offset"
            )
            if len(offset) != rows:
                raise ValueError(f"offset has {len(offset)} values, but X has {rows} rows")
        names = self._state["feature_names"]
        keywords = {
            "fit": {**self._state, "cov": None},
            "X": view,
            "offset": offset,
            "n_threads": n_threads,
        }
        means: Floats = call(_core.predict, checked({**keywords, "feature_names": names}))
        return means if self.params.ndim == 2 else means[:, 0]

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {self.method}, {self._state['family'][0]}, "
            f"{self.n_obs} rows, {self.params.size} parameters>"
        )


def completed(state: dict[str, Any], arguments: dict[str, Any], inputs: Any) -> dict[str, Any]:
    """Adds what only Python knows to the state that the extension returned."""
    offset, family = arguments.get("offset"), arguments.get("family")
    return {
        **state,
        "sample_indices": inputs.source_rows(state["sample_indices"]),
        "classes": inputs.labels.get("y"),
        "design": inputs.design and inputs.design.state(),
        "offset": offset if isinstance(offset, str) else state["offset"],
        "estimator": family if isinstance(family, families.MEstimator) else None,
    }
