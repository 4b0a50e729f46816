"""scikit-learn estimators around every fit."""

from __future__ import annotations

from typing import Any

import numpy as np
import scipy.special
from numpy.typing import ArrayLike, NDArray

from . import families
from ._api import fits as _fits
from ._extras import require
from ._inputs.arrays import Floats

require("sklearn", "sklearn")

from sklearn.base import BaseEstimator, ClassifierMixin, RegressorMixin  # noqa: E402
from sklearn.utils import check_random_state  # noqa: E402
from sklearn.utils.multiclass import check_classification_targets  # noqa: E402
from sklearn.utils.validation import _check_sample_weight, check_is_fitted, validate_data  # noqa: E402

__all__ = ["Classifier", "Regressor"]

_METHODS: dict[str, Any] = {
    "exact": _fits.fit,
    "core-elements": _fits.fit_core_elements,
    "uniform": _fits.fit_uniform,
    "leverage": _fits.fit_leverage,
    "optimal": _fits.fit_optimal,
    "subdata": _fits.fit_subdata,
    "sketch": _fits.fit_sketch,
}
_STORAGE = {"accept_sparse": ["csr", "csc"], "dtype": [np.float64, np.float32]}


class _Estimator(BaseEstimator):
    method: str
    size: int | None
    alpha: float
    fit_intercept: bool
    cov: Any
    method_params: dict[str, Any] | None
    random_state: Any
    n_threads: int | None

    def _keep(self, parameters: dict[str, Any]) -> None:
        for name in self._get_param_names():
            setattr(self, name, parameters[name])

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        return tags

    def _fit(self, X: Any, y: Any, family: str | families.Family, weights: Any) -> None:
        if self.method not in _METHODS:
            raise ValueError(
                f"method must be one of {', '.join(map(repr, _METHODS))}, not {self.method!r}"
            )
        keywords = {
            name: getattr(self, name) for name in ("alpha", "fit_intercept", "cov", "n_threads")
        }
        if self.method != "exact":
            keywords["size"] = self.size
        if self.method not in ("core-elements", "subdata"):
            keywords["family"] = family
        elif family not in ("gaussian", families.Gaussian()):
            raise ValueError(f"method {self.method!r} is for least squares only")
        seed = self.random_state
        if not isinstance(seed, int | np.integer | np.random.Generator):
            seed = check_random_state(seed).randint(2**31)
        if hasattr(self, "feature_names_in_"):
            keywords["feature_names"] = list(self.feature_names_in_)
        function = _METHODS[self.method]
        self.result_ = _fits.call_with(
            function,
            X,
            y,
            {**keywords, "sample_weight": weights, "rng": seed},
            self.method_params or {},
        )

    def _mean(self, X: Any) -> Floats:
        check_is_fitted(self)
        return self.result_.predict(
            validate_data(self, X, reset=False, **_STORAGE), n_threads=self.n_threads
        )


class Regressor(RegressorMixin, _Estimator):
    """A GLM or quantile regression.

    Parameters
    ----------
    method : "exact", "core-elements", "uniform", "leverage", "optimal", "subdata" or "sketch"
    family, size, alpha, fit_intercept, cov, n_threads
        As in the method's function. The exact fit ignores ``size``.
    method_params : dict, optional
        Its other keywords, such as ``{"criterion": "A"}``.
    random_state : int, RandomState, Generator or None

    Attributes
    ----------
    coef_, intercept_
    result_ : corefit.Fit
    """

    def __init__(
        self,
        method: str = "exact",
        *,
        family: str | families.Family = "gaussian",
        size: int | None = None,
        alpha: float = 0.0,
        fit_intercept: bool = True,
        cov: Any = None,
        method_params: dict[str, Any] | None = None,
        random_state: Any = 0,
        n_threads: int | None = None,
    ) -> None:
        self._keep(locals())

    def fit(self, X: Any, y: ArrayLike, sample_weight: ArrayLike | None = None) -> Regressor:
        X, y = validate_data(self, X, y, y_numeric=True, **_STORAGE)
        if families._resolve(self.family).name in ("multinomial", "custom"):
            raise ValueError("Regressor needs a family with one mean. For classes, use Classifier")
        self._fit(
            X,
            y,
            self.family,
            None if sample_weight is None else _check_sample_weight(sample_weight, X),
        )
        self.coef_, self.intercept_ = self.result_.coef.copy(), self.result_.intercept
        return self

    def predict(self, X: Any) -> Floats:
        return self._mean(X)


class Classifier(ClassifierMixin, _Estimator):
    """Logistic regression, or softmax regression for more than two classes.

    It takes the parameters of `Regressor`, without ``family``. There is no penalty by default.
    The methods "leverage" and "sketch" take two classes only.

    Attributes
    ----------
    classes_
    coef_, intercept_
        A row for the second of two classes, or else for each class; the first is then zero.
    result_ : corefit.Fit
    """

    def __init__(
        self,
        method: str = "exact",
        *,
        size: int | None = None,
        alpha: float = 0.0,
        fit_intercept: bool = True,
        cov: Any = None,
        method_params: dict[str, Any] | None = None,
        random_state: Any = 0,
        n_threads: int | None = None,
    ) -> None:
        self._keep(locals())

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = self.method not in ("leverage", "sketch")
        return tags

    def fit(self, X: Any, y: ArrayLike, sample_weight: ArrayLike | None = None) -> Classifier:
        X, labels = validate_data(self, X, y, **_STORAGE)
        check_classification_targets(labels)
        weights = None if sample_weight is None else _check_sample_weight(sample_weight, X)
        # A class whose rows all have weight zero is absent, as it would be if they were left out.
        self.classes_ = np.unique(labels if weights is None else labels[weights != 0])
        if len(self.classes_) < 2:
            raise ValueError("y has only one class of positive weight, and at least 2 are needed")
        binary = len(self.classes_) == 2
        if not (binary or self.__sklearn_tags__().classifier_tags.multi_class):
            raise ValueError(f"Only binary classification is supported by method {self.method!r}")
        codes = np.minimum(np.searchsorted(self.classes_, labels), len(self.classes_) - 1)
        self._fit(X, codes, "binomial" if binary else "multinomial", weights)
        baseline = 0 if binary else 1
        self.coef_ = np.pad(np.atleast_2d(self.result_.coef), ((baseline, 0), (0, 0)))
        self.intercept_ = np.pad(np.atleast_1d(self.result_.intercept), (baseline, 0))
        return self

    def decision_function(self, X: Any) -> Floats:
        check_is_fitted(self)
        scores: Floats = (
            validate_data(self, X, reset=False, **_STORAGE) @ self.coef_.T + self.intercept_
        )
        return scores[:, 0] if len(self.classes_) == 2 else scores

    def predict_proba(self, X: Any) -> Floats:
        mean = self._mean(X)
        return np.column_stack([1 - mean, mean]) if mean.ndim == 1 else mean

    def predict_log_proba(self, X: Any) -> Floats:
        scores = self.decision_function(X)
        if scores.ndim == 1:
            scores = np.column_stack([np.zeros_like(scores), scores])
        result: Floats = scipy.special.log_softmax(scores, axis=1)
        return result

    def predict(self, X: Any) -> NDArray[Any]:
        best = self.predict_proba(X).argmax(axis=1)
        labels: NDArray[Any] = self.classes_[best]
        return labels
