import numpy as np
import pandas as pd
import pytest
from layouts import linear_data
from long_tests import long_except
from numpy.testing import assert_allclose
from sklearn.base import clone
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import check_estimator

import corefit
from corefit.sklearn import Classifier, Regressor

GLM_METHODS = ["exact", "one-pass", "uniform", "leverage", "optimal", "sketch"]
ESTIMATORS = [
    *map(Regressor, [*GLM_METHODS, "core-elements", "subdata"]),
    *map(Classifier, GLM_METHODS),
]


@pytest.mark.filterwarnings(
    "ignore::corefit.CorefitWarning"
)  # The checks' data is tiny, and separable.
@pytest.mark.parametrize(
    "estimator", long_except(ESTIMATORS, ESTIMATORS[0], ESTIMATORS[-1]), ids=repr
)
def test_check_estimator(estimator):
    results = check_estimator(estimator, on_fail=None, on_skip=None)
    assert len(results) > 40
    assert [
        (r["check_name"], r["exception"])
        for r in results
        if r["status"] not in ("passed", "skipped")
    ] == []


@pytest.mark.parametrize("estimator", ESTIMATORS, ids=repr)
def test_each_method_scores_well(rng, estimator):
    X = rng.standard_normal((3000, 2))
    y = 5 * X[:, 0] + rng.logistic(size=3000)
    y = y > 0 if isinstance(estimator, Classifier) else y
    assert clone(estimator).fit(X, y).score(X, y) > 0.8


def test_against_scikit_learn(rng):
    X, y = linear_data(rng, 3000, 4)
    assert_allclose(Regressor(alpha=0.1).fit(X, y).coef_, Ridge(alpha=300).fit(X, y).coef_)
    for classes in (["no", "yes"], ["a", "b", "c"]):
        labels = pd.qcut(y + 3 * rng.standard_normal(3000), len(classes), classes).astype(str)
        expected = LogisticRegression(C=np.inf, tol=1e-10, max_iter=1000).fit(X, labels)
        ours = Classifier().fit(X, labels)
        assert_allclose(ours.predict_proba(X), expected.predict_proba(X), atol=1e-5)
        assert_allclose(np.exp(ours.predict_log_proba(X)), ours.predict_proba(X))


def test_a_grid_search_in_two_processes(rng):
    X, y = linear_data(rng, 4000, 4)
    grid = {"regressor__method": ["exact", "optimal"], "regressor__alpha": [0.0, 50.0]}
    search = GridSearchCV(
        make_pipeline(StandardScaler(), Regressor(size=100)), grid, n_jobs=2, error_score="raise"
    )
    assert search.fit(X, y).best_params_ == {"regressor__method": "exact", "regressor__alpha": 0.0}


def test_names_and_method_params_reach_the_fit(rng):
    X, y = linear_data(rng, 4000, 2)
    estimator = Regressor("optimal", size=300, method_params={"criterion": "A"}).fit(
        pd.DataFrame(X, columns=["a", "b"]), y
    )
    assert estimator.result_.feature_names == ("a", "b")
    assert_allclose(estimator.coef_, corefit.fit_optimal(X, y, 300, criterion="A", rng=0).coef)


@pytest.mark.parametrize(("family", "positive"), [("gamma", True), ("gaussian", False)])
def test_the_tags_say_whether_y_must_be_positive(family, positive):
    assert Regressor(family=family).__sklearn_tags__().target_tags.positive_only == positive
