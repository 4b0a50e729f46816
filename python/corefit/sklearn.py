"""scikit-learn estimators around every fit."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import Any, Literal, TypeAlias, TypeVar

import numpy as np
import scipy.special

from . import families
from ._api import exact_fit, subsample_fits
from ._api.one_pass import fit_one_pass
from ._api.paths import fit_path
from ._core_types import Array, Floats
from ._extras import comes_from, require
from ._inputs.options import check_choice
from ._inputs.rows import NamedMatrix
from ._inputs.tables import Table, as_table, is_table
from ._results.fit import Fit
from ._results.path import Path
from ._shared_docs import ESTIMATOR, with_shared_docs
from ._types import DenseLike, MatrixLike, Seed

require("sklearn", "sklearn")

from sklearn.base import BaseEstimator, ClassifierMixin, RegressorMixin  # noqa: E402
from sklearn.metrics import accuracy_score, r2_score  # noqa: E402
from sklearn.model_selection import check_cv  # noqa: E402
from sklearn.utils import Tags, check_random_state  # noqa: E402
from sklearn.utils.class_weight import compute_class_weight  # noqa: E402
from sklearn.utils.multiclass import check_classification_targets  # noqa: E402
from sklearn.utils.validation import _check_sample_weight, check_is_fitted, validate_data  # noqa: E402

__all__ = ["Classifier", "Regressor"]

T = TypeVar("T")
_Keywords: TypeAlias = Mapping[str, object]
_RandomState: TypeAlias = Seed | np.random.RandomState

_METHODS: dict[str, Callable[..., Fit]] = {
    "exact": exact_fit.fit,
    "core-elements": subsample_fits.fit_core_elements,
    "uniform": subsample_fits.fit_uniform,
    "leverage": subsample_fits.fit_leverage,
    "optimal": subsample_fits.fit_optimal,
    "one-pass": fit_one_pass,
    "subdata": subsample_fits.fit_subdata,
    "sketch": subsample_fits.fit_sketch,
}
#: A ridge drops no column, so its path must run on until the smallest are hardly shrunk.
_RIDGE_MIN_RATIO = 1e-7
_STORAGE = {"accept_sparse": ["csr", "csc"], "dtype": [np.float64, np.float32]}
#: How the names end of the families whose y cannot be negative.
_POSITIVE = ("binomial", "poisson", "gamma", "inverse-gaussian", "tweedie")


def _collected(X: Any) -> Any:
    """scikit-learn takes no lazy frame, and would take a stored pandas index for a predictor."""
    X = X.collect() if hasattr(type(X), "collect") else X
    is_foreign = is_table(X) and comes_from(X, "pyarrow", "polars")
    return X.select(as_table(X).data_names) if is_foreign else X


def _weights(sample_weight: DenseLike | None, y: DenseLike) -> Floats | None:
    weights: Floats | None = (
        None if sample_weight is None else _check_sample_weight(sample_weight, y)
    )
    return weights


def _by_position(**fields: DenseLike | None) -> dict[str, Any]:
    """scikit-learn never aligns rows by an index."""
    return {name: None if each is None else np.asarray(each) for name, each in fields.items()}


def _folds_of(cv: Any, y: Array) -> int | Array:
    """A splitter, or a list of splits, becomes each row's fold."""
    if cv is None or isinstance(cv, int | np.integer):
        return 5 if cv is None else int(cv)
    if getattr(cv, "ndim", 0) == 1 or (isinstance(cv, list) and all(map(np.isscalar, cv))):
        return np.asarray(cv)
    if "Group" in type(cv).__name__:
        raise ValueError("fit takes no groups. Pass cv=list(splitter.split(X, y, groups))")
    folds, times_held = np.zeros((2, len(y)), dtype=np.int64)
    is_partition = True
    for number, (train, test) in enumerate(check_cv(cv).split(np.empty((len(y), 0)), y)):
        folds[test] = number
        times_held[test] += 1
        is_partition &= len(folds[train]) + len(folds[test]) == len(y)
    if not (is_partition and (times_held == 1).all()):
        raise ValueError(
            "cv must hold out each row once, and train on all the others, as KFold does. For other "
            "splits, use GridSearchCV"
        )
    return folds


class _Estimator(BaseEstimator):
    method: str
    size: int | None
    alpha: float | Literal["cv"]
    fit_intercept: bool
    cov: str | None
    method_params: Mapping[str, object] | None
    random_state: _RandomState
    n_threads: int | None
    #: With values, for an estimator that an earlier release stored.
    l1_ratio: float = 0.0
    cv: Any = 5
    rule: Literal["min", "1se"] = "min"

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        return tags

    def _checked(self, X: MatrixLike, y: DenseLike, **checks: bool) -> tuple[Any, Array]:
        """A table with categories stays a table. Its rows are matched to y's by position."""
        X = _collected(X)
        table = as_table(X) if is_table(X) else None
        if table is None or all(map(table.is_numeric, table.names)):
            checked: tuple[Any, Array] = validate_data(self, X, y, **checks, **_STORAGE)
            return checked
        y = validate_data(self, y=y, **checks)
        validate_data(self, X, skip_check_array=True)
        return table, np.asarray(y)

    def _checked_again(self, X: MatrixLike) -> Any:
        check_is_fitted(self)
        X = _collected(X)
        if self.result_._new_rows.encoder is None:
            return validate_data(self, X, reset=False, **_STORAGE)
        return validate_data(self, X, reset=False, skip_check_array=True)

    def _fit(
        self, X: MatrixLike, y: DenseLike, family: str | families.Family, **fields: DenseLike | None
    ) -> None:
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
        keywords |= {**_by_position(**fields), "rng": seed}
        if hasattr(self, "feature_names_in_") and not isinstance(X, Table):
            X = NamedMatrix(X, list(self.feature_names_in_))
        is_validated = isinstance(self.alpha, str)
        if self.method == "exact":
            keywords["l1_ratio"] = self.l1_ratio
        elif is_validated or self.l1_ratio != 0:
            raise ValueError(f"l1_ratio and alpha='cv' need method='exact', not {self.method!r}")
        self.__dict__.pop("path_", None)
        if is_validated:
            self.path_ = self._cross_validate(X, y, keywords)
            self.result_ = self.path_.best(self.rule)
        elif self.method == "exact" and "standardize" in (self.method_params or {}):
            self.result_ = self._fit_path(X, y, {**keywords, "alphas": [self.alpha]}).at(0)
        else:
            self.result_ = self._call(_METHODS[self.method], X, y, keywords)
        self.alpha_ = self.result_.alpha if is_validated else self.alpha

    def _call(self, function: Callable[..., T], X: object, y: object, keywords: _Keywords) -> T:
        bound = inspect.signature(function).bind(X, y, **keywords, **(self.method_params or {}))
        return function(*bound.args, **bound.kwargs)

    def _cross_validate(self, X: object, y: DenseLike, keywords: _Keywords) -> Path:
        if self.alpha != "cv":
            raise ValueError(f"alpha must be a number or 'cv', not {self.alpha!r}")
        if "folds" in (given := self.method_params or {}):
            raise ValueError("give the folds as cv, and not in method_params")
        if (n_samples := len(np.asarray(y))) < 2:
            raise ValueError(f"cross-validation needs several rows, but n_samples = {n_samples}")
        check_choice("rule", self.rule, "min", "1se")
        keywords = {**keywords, "folds": _folds_of(self.cv, np.asarray(y))}
        if self.l1_ratio == 0 and "min_ratio" not in given:
            keywords["min_ratio"] = _RIDGE_MIN_RATIO
        return self._fit_path(X, y, keywords)

    def _fit_path(self, X: object, y: DenseLike, keywords: _Keywords) -> Path:
        if self.cov not in (None, "auto"):
            raise ValueError("a path's fit has no standard errors, so cov must be None")
        own = {name: each for name, each in keywords.items() if name not in ("alpha", "cov")}
        return self._call(fit_path, X, y, own)

    def _predict(
        self, X: MatrixLike, scale: Literal["mean", "link"] = "mean", **fields: DenseLike | None
    ) -> Floats:
        rows = self._checked_again(X)
        result: Floats = self.result_.predict(
            rows, scale=scale, n_threads=self.n_threads, **_by_position(**fields)
        )
        return result


@with_shared_docs(ESTIMATOR)
class Regressor(RegressorMixin, _Estimator):
    """A GLM or quantile regression.

    Parameters
    ----------
    family : str or Family
        Any with one mean. "core-elements" and "subdata" are for least squares only.

    Attributes
    ----------
    coef_, intercept_
        For a table with categories, ``result_.feature_names`` names the coefficients.
    alpha_ : float
        The given one, or the one that "cv" chose.
    result_ : Fit
        With the summary, and all else that a `Fit` has.
    path_ : Path
        Only with ``alpha="cv"``.
    """

    def __init__(
        self,
        method: str = "exact",
        *,
        family: str | families.Family = "gaussian",
        size: int | None = None,
        alpha: float | Literal["cv"] = 0.0,
        fit_intercept: bool = True,
        cov: str | None = None,
        method_params: Mapping[str, object] | None = None,
        random_state: _RandomState = 0,
        n_threads: int | None = None,
        l1_ratio: float = 0.0,
        cv: Any = 5,
        rule: Literal["min", "1se"] = "min",
    ) -> None:
        self.method = method
        self.family = family
        self.size = size
        self.alpha = alpha
        self.fit_intercept = fit_intercept
        self.cov = cov
        self.method_params = method_params
        self.random_state = random_state
        self.n_threads = n_threads
        self.l1_ratio = l1_ratio
        self.cv = cv
        self.rule = rule

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.positive_only = str(getattr(self.family, "name", self.family)).endswith(
            _POSITIVE
        )
        return tags

    @with_shared_docs(ESTIMATOR)
    def fit(
        self,
        X: MatrixLike,
        y: DenseLike,
        sample_weight: DenseLike | None = None,
        *,
        offset: DenseLike | None = None,
        exposure: DenseLike | None = None,
    ) -> Regressor:
        """Fits the model, and returns the estimator."""
        X, y = self._checked(X, y, y_numeric=True)
        if families._resolve(self.family).name in ("multinomial", "custom"):
            raise ValueError("Regressor needs a family with one mean. For classes, use Classifier")
        weights = _weights(sample_weight, y)
        self._fit(X, y, self.family, sample_weight=weights, offset=offset, exposure=exposure)
        self.coef_, self.intercept_ = self.result_.coef.copy(), self.result_.intercept
        return self

    @with_shared_docs(ESTIMATOR)
    def predict(
        self, X: MatrixLike, *, offset: DenseLike | None = None, exposure: DenseLike | None = None
    ) -> Floats:
        """The mean response, (n,)."""
        return self._predict(X, offset=offset, exposure=exposure)

    @with_shared_docs(ESTIMATOR)
    def score(
        self,
        X: MatrixLike,
        y: DenseLike,
        sample_weight: DenseLike | None = None,
        *,
        offset: DenseLike | None = None,
        exposure: DenseLike | None = None,
    ) -> float:
        """R² of the predictions."""
        means = self.predict(X, offset=offset, exposure=exposure)
        return float(r2_score(y, means, sample_weight=sample_weight))


@with_shared_docs(ESTIMATOR)
class Classifier(ClassifierMixin, _Estimator):
    """Logistic regression, or softmax regression for more than two classes.

    Unlike scikit-learn's, it has no penalty by default. The methods "leverage" and "sketch" take
    two classes only, and so does ``offset``. "core-elements" and "subdata" do not apply.

    Parameters
    ----------
    class_weight : dict or "balanced", optional
        Multiplies the rows' weights. "balanced" gives each class the same total.

    Attributes
    ----------
    classes_ : (K,)
        The sorted labels that have a positive weight.
    coef_, intercept_
        A row for the second of two classes, or else for each class; the first is then zero.
    alpha_, result_, path_
        As in `Regressor`.
    """

    #: For an estimator that an earlier release stored.
    class_weight: Mapping[Any, float] | str | None = None

    def __init__(
        self,
        method: str = "exact",
        *,
        size: int | None = None,
        alpha: float | Literal["cv"] = 0.0,
        fit_intercept: bool = True,
        cov: str | None = None,
        method_params: Mapping[str, object] | None = None,
        random_state: _RandomState = 0,
        n_threads: int | None = None,
        class_weight: Mapping[Any, float] | str | None = None,
        l1_ratio: float = 0.0,
        cv: Any = 5,
        rule: Literal["min", "1se"] = "min",
    ) -> None:
        self.class_weight = class_weight
        self.method = method
        self.size = size
        self.alpha = alpha
        self.fit_intercept = fit_intercept
        self.cov = cov
        self.method_params = method_params
        self.random_state = random_state
        self.n_threads = n_threads
        self.l1_ratio = l1_ratio
        self.cv = cv
        self.rule = rule

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = self.method not in ("leverage", "sketch")
        return tags

    def _with_class_weights(self, labels: Array, weights: Floats | None) -> Floats | None:
        if self.class_weight is None:
            return weights
        classes, codes = np.unique(labels, return_inverse=True)
        weights = np.ones(len(labels)) if weights is None else weights
        if self.class_weight == "balanced":  # Older releases of scikit-learn ignore the weights.
            totals = np.bincount(codes, weights)
            each = totals.sum() / np.count_nonzero(totals) / np.where(totals > 0, totals, 1)
        else:
            each = compute_class_weight(self.class_weight, classes=classes, y=labels)
        weighted: Floats = weights * each[codes]
        return weighted

    @with_shared_docs(ESTIMATOR)
    def fit(
        self,
        X: MatrixLike,
        y: DenseLike,
        sample_weight: DenseLike | None = None,
        *,
        offset: DenseLike | None = None,
    ) -> Classifier:
        """Fits the model, and returns the estimator."""
        X, labels = self._checked(X, y)
        check_classification_targets(labels)
        weights = self._with_class_weights(labels, _weights(sample_weight, labels))
        # A class whose rows all have weight zero is absent, as it would be if they were left out.
        self.classes_ = np.unique(labels if weights is None else labels[weights != 0])
        if len(self.classes_) < 2:
            raise ValueError("y has only one class of positive weight, and at least 2 are needed")
        binary = len(self.classes_) == 2
        if not (binary or self.__sklearn_tags__().classifier_tags.multi_class):
            raise ValueError(f"Only binary classification is supported by method {self.method!r}")
        codes = np.minimum(np.searchsorted(self.classes_, labels), len(self.classes_) - 1)
        family = "binomial" if binary else "multinomial"
        self._fit(X, codes, family, sample_weight=weights, offset=offset)
        baseline = 0 if binary else 1
        self.coef_ = np.pad(np.atleast_2d(self.result_.coef), ((baseline, 0), (0, 0)))
        self.intercept_ = np.pad(np.atleast_1d(self.result_.intercept), (baseline, 0))
        return self

    @with_shared_docs(ESTIMATOR)
    def decision_function(self, X: MatrixLike, *, offset: DenseLike | None = None) -> Floats:
        """The log-odds against the first class: (n,) for two classes, or else (n, K)."""
        return self._predict(X, "link", offset=offset)

    @with_shared_docs(ESTIMATOR)
    def predict_proba(self, X: MatrixLike, *, offset: DenseLike | None = None) -> Floats:
        """Each class's probability, (n, K)."""
        mean = self._predict(X, offset=offset)
        return np.column_stack([1 - mean, mean]) if mean.ndim == 1 else mean

    @with_shared_docs(ESTIMATOR)
    def predict_log_proba(self, X: MatrixLike, *, offset: DenseLike | None = None) -> Floats:
        """The logarithm of each class's probability, (n, K), without underflow."""
        scores = self.decision_function(X, offset=offset)
        if scores.ndim == 1:
            scores = np.column_stack([np.zeros_like(scores), scores])
        result: Floats = scipy.special.log_softmax(scores, axis=1)
        return result

    @with_shared_docs(ESTIMATOR)
    def predict(self, X: MatrixLike, *, offset: DenseLike | None = None) -> Array:
        """The likeliest class, (n,)."""
        best = self.predict_proba(X, offset=offset).argmax(axis=1)
        labels: Array = self.classes_[best]
        return labels

    @with_shared_docs(ESTIMATOR)
    def score(
        self,
        X: MatrixLike,
        y: DenseLike,
        sample_weight: DenseLike | None = None,
        *,
        offset: DenseLike | None = None,
    ) -> float:
        """The share of right predictions."""
        return float(accuracy_score(y, self.predict(X, offset=offset), sample_weight=sample_weight))
