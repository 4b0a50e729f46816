"""A ridge fit of more columns than a square matrix can hold."""

import numpy as np
import pytest
import simulated
from sklearn.datasets import load_svmlight_file

import corefit


def ridge_logistic_gradient(X, y, fit, alpha):
    residuals = fit.predict(X) - y
    return np.append(residuals.mean(), X.T @ residuals / len(y) + alpha * fit.coef)


@pytest.mark.parametrize("alpha", [1e-2, 1e-4, 1e-5])
def test_matrix_free_on_rcv1(reference_data, alpha):
    X, y = load_svmlight_file(reference_data / "sparse/rcv1_small.svm")
    fit = corefit.fit(X, y > 0, family="binomial", alpha=alpha)
    assert fit.converged
    assert fit.cov is None
    # The Hessian is at least n * alpha, so this bounds the distance in standard errors.
    assert (
        np.linalg.norm(ridge_logistic_gradient(X, y > 0, fit, alpha)) * np.sqrt(1000 / alpha) < 1e-5
    )


def test_what_needs_a_square_matrix_refuses_wide_data(rng):
    X = simulated.random_csr(rng, 300, 20_000, 0.005)
    y = simulated.response(rng, X)
    fit = corefit.fit(X, y, alpha=0.1)
    residuals = fit.predict(X) - y
    assert np.abs(X.T @ residuals / 300 + 0.1 * fit.coef).max() < 1e-7
    for call in (
        lambda: corefit.gram(X),
        lambda: corefit.leverage_scores(X),
        lambda: corefit.fit_core_elements(X, y),
        lambda: corefit.fit_optimal(X, y),
        lambda: corefit.fit(X, y, alpha=1, cov="robust"),
        lambda: corefit.fit(X, y, alpha=1, family="quantile"),
    ):
        with pytest.raises(ValueError, match=r"limit is 5000 columns\. Use fit with alpha > 0"):
            call()
    with pytest.raises(ValueError, match=r"not unique\. Set alpha > 0"):
        corefit.fit(X, y)
