import numpy as np
import pandas as pd
import pytest
import real_tables
import sklearn
from layouts import linear_data
from long_tests import long_except
from numpy.testing import assert_allclose
from sklearn.base import clone
from sklearn.linear_model import ElasticNet, ElasticNetCV, LogisticRegression, Ridge
from sklearn.metrics import r2_score
from sklearn.model_selection import (
    GridSearchCV,
    GroupKFold,
    KFold,
    TimeSeriesSplit,
    cross_val_score,
)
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
    if isinstance(estimator, Classifier) and estimator.method == "sketch":
        # The checks of weights in 1.6.0 give a binary classifier's two copies different labels.
        pytest.importorskip("sklearn", minversion="1.7")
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


@pytest.mark.parametrize("field", ["offset", "exposure"])
def test_metadata_routing_brings_each_fold_its_own_offsets(rng, field):
    X, time = rng.standard_normal((300, 2)), rng.uniform(1, 9, 300)
    y, values = (
        rng.poisson(time * np.exp(X[:, 0] / 2)),
        time if field == "exposure" else np.log(time),
    )
    with sklearn.config_context(enable_metadata_routing=True):
        model = Regressor(family="poisson").set_fit_request(**{field: True})
        model = model.set_predict_request(**{field: True}).set_score_request(**{field: True})
        pipeline = make_pipeline(StandardScaler(), model)
        scores = cross_val_score(model, X, y, cv=3, params={field: values})
        means = pipeline.fit(X, y, **{field: values}).predict(X, **{field: values})
    assert_allclose(
        means, corefit.fit(X, y, family="poisson", exposure=time).predict(X, exposure=time), 1e-6
    )
    first = corefit.fit(X[100:], y[100:], family="poisson", exposure=time[100:])
    assert scores[0] == pytest.approx(
        r2_score(y[:100], first.predict(X[:100], exposure=time[:100]))
    )
    with pytest.raises(ValueError, match=f"the fit had an {field}"):
        model.predict(X)


def test_a_classifiers_offset(rng):
    X, offset = rng.standard_normal((300, 2)), rng.standard_normal(300)
    y = X[:, 0] + offset + rng.logistic(size=300) > 0
    model, fit = (
        Classifier().fit(X, y, offset=offset),
        corefit.fit(X, y, family="binomial", offset=offset),
    )
    means = fit.predict(X, offset=offset)
    assert_allclose(np.exp(model.predict_log_proba(X, offset=offset))[:, 1], means)
    assert model.score(X, y, offset=offset) == np.mean((means > 0.5) == y)


@pytest.mark.parametrize("class_weight", ["balanced", {"a": 3.0}])
@pytest.mark.parametrize("labels", ["aaab", "aabbbc"])
def test_class_weights_as_in_scikit_learn(rng, class_weight, labels):
    X, y, w = rng.standard_normal((400, 2)), rng.choice(list(labels), 400), rng.uniform(1, 2, 400)
    found = Classifier(class_weight=class_weight).fit(X, y, w).predict_proba(X)
    if class_weight == "balanced":  # scikit-learn 1.6 balances the counts, and not the weights.
        class_weight = {label: w.sum() / w[y == label].sum() for label in labels}
    twin = LogisticRegression(C=np.inf, class_weight=class_weight, solver="newton-cg", tol=1e-10)
    assert_allclose(found, twin.fit(X, y, w).predict_proba(X), atol=1e-6)


@pytest.mark.long
@pytest.mark.filterwarnings("ignore::corefit.CorefitWarning")
@pytest.mark.parametrize("kind", [Regressor, Classifier])
@pytest.mark.parametrize("alpha", [0.01, "cv"])
def test_check_estimator_with_an_l1_penalty(kind, alpha):
    estimator = kind(alpha=alpha, l1_ratio=0.5, method_params={"tol": 1e-9})
    results = check_estimator(estimator, on_fail=None, on_skip=None)
    failures = [r for r in results if r["status"] not in ("passed", "skipped")]
    assert [(r["check_name"], r["exception"]) for r in failures] == []


def test_an_elastic_net_and_its_cross_validated_alpha(rng):
    X, y = linear_data(rng, 120, 30)
    y, keywords = y + rng.normal(0, 6, 120), {"l1_ratio": 0.9, "tol": 1e-12, "max_iter": 10**5}
    assert_allclose(
        Regressor(alpha=0.5, l1_ratio=0.9).fit(X, y).coef_,
        ElasticNet(0.5, **keywords).fit(X, y).coef_,
        atol=1e-7,
    )
    peer = ElasticNetCV(cv=KFold(4), **keywords).fit(X, y)
    for cv in (KFold(4), list(KFold(4).split(X)), np.arange(120) // 30):
        ours = Regressor(alpha="cv", l1_ratio=0.9, cv=cv).fit(X, y)
        assert ours.alpha_ == pytest.approx(peer.alpha_)
        assert_allclose(ours.coef_, peer.coef_, atol=1e-7)
    assert ours.set_params(rule="1se").fit(X, y).alpha_ > peer.alpha_
    assert not hasattr(ours.set_params(alpha=1.0).fit(X, y), "path_")
    labels = np.where(y > 0, "up", "down")
    model = Classifier(alpha="cv", l1_ratio=1, cv=3, method_params={"alphas": 9}).fit(X, labels)
    expected = corefit.fit_path(X, y > 0, family="binomial", folds=3, alphas=9).best()
    assert_allclose(model.predict_proba(X)[:, 1], expected.predict(X))


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"method": "uniform", "l1_ratio": 1}, "need method='exact'"),
        ({"alpha": "auto"}, "a number or 'cv'"),
        ({"alpha": "cv", "cv": TimeSeriesSplit(3)}, "hold out each row once"),
        ({"alpha": "cv", "cov": "HC1"}, "cov must be None"),
        ({"alpha": "cv", "cv": GroupKFold(3)}, "Pass cv=list"),
        ({"alpha": "cv", "method_params": {"folds": 3}}, "give the folds as cv"),
        ({"alpha": "cv", "rule": "best"}, "rule must be"),
    ],
)
def test_penalties_that_an_estimator_refuses(counts, keywords, words):
    with pytest.raises(ValueError, match=words):
        Regressor(**keywords).fit(**counts)


def test_a_cross_validated_ridge_and_a_standardised_refit():
    table = real_tables.table("ggplot2", "diamonds")
    X, y = table[["carat", "depth", "table", "x"]], table.price
    assert Regressor(alpha="cv").fit(X, y).score(X, y) > 0.999 * Regressor().fit(X, y).score(X, y)
    chosen = Regressor(alpha="cv", l1_ratio=1, rule="1se", method_params={"standardize": True}).fit(
        X, y
    )
    assert_allclose(clone(chosen).set_params(alpha=chosen.alpha_).fit(X, y).coef_, chosen.coef_)
