"""What a fit minimises. Pass one of these, or its name, as ``family``."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from numbers import Real
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ._core_types import CustomEstimator, FamilySpec, Floats
from ._inputs.arrays import as_floats_like, as_vector

__all__ = [
    "Binomial",
    "Family",
    "Gamma",
    "Gaussian",
    "InverseGaussian",
    "MEstimator",
    "Multinomial",
    "NegativeBinomial",
    "Poisson",
    "Quantile",
    "QuasiBinomial",
    "QuasiPoisson",
    "Tweedie",
]


@dataclass(frozen=True)
class Family:
    """The base of the families. To bring a loss of your own, use `MEstimator`.

    Attributes
    ----------
    name : str
        Such as "poisson". As ``family``, a name stands for its class with the default parameters.
    """

    name: ClassVar[str]

    def _spec(self) -> FamilySpec | CustomEstimator:
        """The family as the extension takes it."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        link = values.pop("link", "")
        if not isinstance(link, str):
            raise TypeError(f"link must be a string, not {link!r}")
        name, parameter = next(iter(values.items()), ("nu", None))
        if not isinstance(parameter, Real) and not (parameter is None and name == "nu"):
            raise TypeError(f"{name} must be a number, not {parameter!r}")
        return self.name, link, None if parameter is None else float(parameter)


@dataclass(frozen=True)
class Gaussian(Family):
    """Least squares, for any y.

    Its name is "gaussian".

    Parameters
    ----------
    link : str
        "identity" or "log".
    """

    name = "gaussian"
    link: str = "identity"


@dataclass(frozen=True)
class Binomial(Family):
    """Events.

    y is boolean, or 0 and 1; two labels, of which the second in their order is the event; two
    columns, of successes and failures; or a proportion whose trials are its ``sample_weight``. Its
    name is "binomial".

    Parameters
    ----------
    link : str
        "logit", "probit", "cloglog" or "log".
    """

    name = "binomial"
    link: str = "logit"


@dataclass(frozen=True)
class Poisson(Family):
    """Counts, or any y of at least 0.

    Its name is "poisson".

    Parameters
    ----------
    link : str
        "log" or "identity".
    """

    name = "poisson"
    link: str = "log"


@dataclass(frozen=True)
class QuasiBinomial(Family):
    """As `Binomial`, with an estimated dispersion and no likelihood.

    Its name is "quasi-binomial".

    Parameters
    ----------
    link : str
        One of the binomial's.
    """

    name = "quasi-binomial"
    link: str = "logit"


@dataclass(frozen=True)
class QuasiPoisson(Family):
    """As `Poisson`, with an estimated dispersion and no likelihood.

    Its name is "quasi-poisson".

    Parameters
    ----------
    link : str
        One of the Poisson's.
    """

    name = "quasi-poisson"
    link: str = "log"


@dataclass(frozen=True)
class NegativeBinomial(Family):
    """Counts: y of at least 0 and of variance ``mu + mu**2 / nu``, with the log link.

    Its name is "negative-binomial".

    Parameters
    ----------
    nu : float, optional
        Positive. By default it is estimated, and the result's ``family.nu`` holds it. The estimate
        is at most a million times the largest count, where the fit is Poisson's.
    """

    name = "negative-binomial"
    nu: float | None = None


@dataclass(frozen=True)
class Gamma(Family):
    """Positive y, whose variance is a multiple of ``mu**2``.

    Its name is "gamma".

    Parameters
    ----------
    link : str
        "log", "identity", "inverse" or "inverse-squared".
    """

    name = "gamma"
    link: str = "log"


@dataclass(frozen=True)
class InverseGaussian(Family):
    """Positive y, whose variance is a multiple of ``mu**3``.

    Its name is "inverse-gaussian".

    Parameters
    ----------
    link : str
        One of `Gamma`'s.
    """

    name = "inverse-gaussian"
    link: str = "log"


@dataclass(frozen=True)
class Tweedie(Family):
    """The variance is a multiple of ``mu**power``.

    Its name is "tweedie".

    Parameters
    ----------
    power : float
        Above 1. Below 2, y may be 0, and from there on it must be positive.
    link : str
        One of `Gamma`'s.
    """

    name = "tweedie"
    power: float = 1.5
    link: str = "log"


@dataclass(frozen=True)
class Multinomial(Family):
    """Softmax regression, for labels of any type.

    The first class is the baseline, and `Fit.classes` has them all. Its name is "multinomial".
    """

    name = "multinomial"


@dataclass(frozen=True)
class Quantile(Family):
    """A conditional quantile of any y.

    Its name is "quantile".

    Parameters
    ----------
    tau : float
        Strictly between 0 and 1.
    """

    name = "quantile"
    tau: float = 0.5


@dataclass(frozen=True, eq=False)
class MEstimator(Family):
    """Any smooth loss, summed over the rows (Wang and Zou 2021).

    The callables get a dense batch of m rows at a time, on one thread. There is no implicit
    intercept.

    Parameters
    ----------
    loss : callable ``(params, X, y) -> (m,)``
        Each row's loss.
    gradient : callable ``(params, X, y) -> (m, k)``
        Each row's gradient.
    start : (k,)
        Where the search for a local minimum begins.
    hessian : callable ``(params, X, y, weights) -> (k, k)``, optional
        The weighted sum of the rows' Hessians. By default the gradient is differentiated
        numerically.
    """

    name = "custom"
    loss: Callable[[Floats, Floats, Floats], ArrayLike]
    gradient: Callable[[Floats, Floats, Floats], ArrayLike]
    start: ArrayLike
    hessian: Callable[[Floats, Floats, Floats, Floats], ArrayLike] | None = None

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __post_init__(self) -> None:
        if not (callable(self.loss) and callable(self.gradient)):
            raise TypeError("loss and gradient must be callable")
        object.__setattr__(self, "start", tuple(as_vector(self.start, "start").tolist()))

    def _spec(self) -> CustomEstimator:
        return self

    def _call(self, name: str, shape: tuple[int, ...], *arguments: Floats) -> Floats:
        # The line search tries points that may overflow, and backs away from them.
        with np.errstate(all="ignore"):
            result = np.asarray(getattr(self, name)(*arguments))
        if result.shape != shape:
            raise ValueError(f"the estimator's {name} must have shape {shape}, not {result.shape}")
        return as_floats_like(result, f"the estimator's {name}")

    def _evaluate(self, params: Floats, X: Floats, y: Floats) -> tuple[Floats, Floats]:
        for array in (params, X, y):
            array.flags.writeable = False
        return (
            self._call("loss", y.shape, params, X, y),
            self._call("gradient", y.shape + params.shape, params, X, y),
        )

    def _hessian(self, params: Floats, X: Floats, y: Floats, weights: Floats) -> Floats:
        return self._call("hessian", params.shape * 2, params, X, y, weights)


_BY_NAME = {cls.name: cls for cls in Family.__subclasses__() if cls is not MEstimator}
_AS_IN_R = {"quasibinomial": QuasiBinomial, "quasipoisson": QuasiPoisson}


def _resolve(family: str | Family) -> Family:
    if isinstance(family, Family):
        return family
    if isinstance(family, str) and (cls := (_BY_NAME | _AS_IN_R).get(family)):
        return cls()
    kind = ValueError if isinstance(family, str) else TypeError
    names = ", ".join(map(repr, _BY_NAME))
    raise kind(f"family must be one of {names}, or an object from corefit.families, not {family!r}")


def _is_binomial(family: Family) -> bool:
    return isinstance(family, Binomial | QuasiBinomial)


def _from_spec(name: str, link: str, parameter: float | None) -> Family:
    cls = _BY_NAME[name]
    return cls(**{field.name: link if field.name == "link" else parameter for field in fields(cls)})
