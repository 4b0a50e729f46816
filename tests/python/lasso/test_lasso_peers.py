"""The same fits as glum's and scikit-learn's."""

import numpy as np
import pytest
import real_tables
from glum import GeneralizedLinearRegressor
from long_tests import long_except
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.datasets import load_diabetes, load_svmlight_file
from sklearn.linear_model import ElasticNet, LassoCV, enet_path
from sklearn.model_selection import PredefinedSplit
from sklearn.preprocessing import StandardScaler

import corefit


@pytest.mark.parametrize(
    "table", long_except(["cps", "diamonds-gamma", "countymurders", "flights-logistic"], "cps")
)
@pytest.mark.parametrize("l1_ratio", [1.0, 0.5, 0.0])
def test_glum_on_real_tables(rng, table, l1_ratio):
    X, y, keywords = real_tables.model(table)
    w, weights = rng.uniform(0.5, 2, len(y)), np.r_[0, rng.uniform(0.5, 2, X.shape[1] - 1)]
    options = {"alpha": 0.002, "l1_ratio": l1_ratio}
    fit = corefit.fit(X, y, sample_weight=w, penalty_weights=weights, **options, **keywords)
    family = keywords.get("family", "gaussian")
    peer = GeneralizedLinearRegressor(
        family=family, P1=weights, P2=weights, gradient_tol=1e-8, max_iter=100, **options
    ).fit(X, y, sample_weight=w, offset=keywords.get("offset"))
    errors = corefit.fit(X, y, sample_weight=w, **keywords).stderr
    assert (np.abs(fit.params - np.r_[peer.intercept_, peer.coef_]) < 1e-3 * errors).all()
    assert_array_equal(fit.coef == 0, peer.coef_ == 0)


@pytest.mark.parametrize("l1_ratio", [1.0, 0.4])
def test_scikit_learns_path_and_its_alphas(l1_ratio):
    X, y = load_diabetes(return_X_y=True)  # Its columns are centred.
    alphas, coefs, _ = enet_path(X, y - y.mean(), l1_ratio=l1_ratio, tol=1e-13, max_iter=10**6)
    path = corefit.fit_path(X, y, l1_ratio=l1_ratio)
    assert_allclose(path.alphas, alphas, rtol=1e-12)
    errors = corefit.fit(X, y).stderr[1:]
    assert (np.abs(path.params[:, 1:] - coefs.T) < 1e-4 * errors).all()


def test_standardize_is_a_scaler_and_back():
    X, y, _ = real_tables.model("cps")
    scaler = StandardScaler().fit(X)
    peer = ElasticNet(0.02, l1_ratio=0.7, tol=1e-13, max_iter=10**5).fit(scaler.transform(X), y)
    fit = corefit.fit_path(X, y, alphas=[0.02], l1_ratio=0.7, standardize=True).at(0)
    assert_allclose(fit.coef * scaler.scale_, peer.coef_, atol=1e-8)
    assert_allclose(fit.predict(X), peer.predict(scaler.transform(X)), atol=1e-7)


def test_lasso_cv(rng):
    X, y = load_diabetes(return_X_y=True)
    X, y, folds = X[:440], y[:440], rng.permutation(440) % 5  # It gives each fold the same weight.
    peer = LassoCV(cv=PredefinedSplit(folds), tol=1e-13, max_iter=10**6).fit(X, y)
    path = corefit.fit_path(X, y, folds=folds)
    assert_allclose(path.cv_loss, peer.mse_path_.mean(axis=1), rtol=1e-7)
    assert_allclose(path.cv_stderr, peer.mse_path_.std(axis=1, ddof=1) / np.sqrt(5), rtol=1e-5)
    assert path.best().alpha == pytest.approx(peer.alpha_)


@pytest.mark.long
@pytest.mark.parametrize("l1_ratio", [1.0, 0.5])
def test_a9a(reference_data, l1_ratio):
    """Its dummies are collinear, so only the predictions are sure to be unique."""
    X, labels = load_svmlight_file(reference_data / "sparse/a9a")
    X.indices, X.indptr = X.indices.astype(np.int32), X.indptr.astype(np.int32)
    y = (labels > 0).astype(float)
    options = {"alpha": 1e-3, "l1_ratio": l1_ratio}
    peers = {
        "binomial": GeneralizedLinearRegressor(family="binomial", gradient_tol=1e-8, **options),
        "gaussian": ElasticNet(tol=1e-12, max_iter=10**5, **options),
    }
    for family, peer in peers.items():
        peer.fit(X, y)
        eta = corefit.fit(X, y, family=family, **options).predict(X, scale="link")
        # A thousandth of a standard error, which for a row of many dummies is about 0.01 at least.
        assert_allclose(eta, X @ peer.coef_ + peer.intercept_, atol=1e-5)
