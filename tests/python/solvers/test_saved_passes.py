"""The routes that save a pass or a Hessian give the same answers as those that do not."""

import numpy as np
import pytest
import reference
import scipy.sparse
import simulated
from long_tests import long_except
from numpy.testing import assert_allclose
from one_pass_checks import quietly

import corefit


def wide_sparse(rng):
    """Its Hessian would cost hundreds of passes."""
    X = simulated.random_csr(rng, 12_000, 1200, 0.01)
    return X, simulated.response(rng, X)


def assert_iterates_to_the_exact_fit(X, y, **model):
    fit, exact = quietly(corefit.fit, X, y, cov=None, **model), quietly(corefit.fit, X, y, **model)
    known = np.isfinite(exact.stderr)
    reference.assert_within_errors(
        fit.params[known], exact.params[known], exact.stderr[known], 2e-6
    )
    assert_allclose(fit.deviance, exact.deviance, rtol=1e-10)
    assert (fit.rank, list(map(str, fit.warnings))) == (exact.rank, list(map(str, exact.warnings)))
    assert not fit.params[~known].any()
    return fit


@pytest.mark.parametrize("storage", long_except(["csr", "csc"], "csr"))
def test_least_squares_iterates_where_a_hessian_is_dear(rng, storage):
    X, y = wide_sparse(rng)
    weights = rng.integers(0, 5, len(y)).astype(float)
    for model in ({}, {"sample_weight": weights, "alpha": 1e-3, "fit_intercept": False}):
        assert assert_iterates_to_the_exact_fit(X.asformat(storage), y, **model).passes > 5


@pytest.mark.parametrize("kind", ["empty", "twice", "nearly twice"])
def test_the_iteration_hides_no_aliased_column(rng, kind):
    X, y = wide_sparse(rng)
    extra = X[:, [7]] * (0 if kind == "empty" else 2)
    if kind == "nearly twice":
        extra = extra + 1e-4 * simulated.random_csr(rng, len(y), 1, 0.01)
    fit = assert_iterates_to_the_exact_fit(scipy.sparse.hstack([X, extra], format="csr"), y)
    assert fit.rank == X.shape[1] + 1 + (kind == "nearly twice")


def test_the_iteration_ends_at_a_perfect_fit(rng):
    X, _ = wide_sparse(rng)
    coef = rng.standard_normal(X.shape[1])
    fit = corefit.fit(X, 3 + X @ coef, cov=None)
    assert_allclose(fit.coef, coef, atol=1e-10)
    assert fit.converged


@pytest.mark.parametrize(
    "kind", long_except(["plain", "aliased", "outlier", "huge", "year", "columns"], "aliased")
)
def test_a_single_precision_hessian_only_steers(rng, kind):
    X = simulated.correlated(rng, 60_000, 400)
    y = simulated.response(rng, X)
    if kind == "aliased":
        X[:, 399] = X[:, 3] - X[:, 200]
    elif kind == "outlier":
        X[31_007, 5] = 1e4
    elif kind == "huge":
        X[:, 9] *= 1e25  # Its squares overflow a float.
    elif kind == "year":
        X[:, 9] += 1e6
    X = np.asfortranarray(X) if kind == "columns" else X
    assert assert_iterates_to_the_exact_fit(X, y).passes > 2


@pytest.mark.long
@pytest.mark.parametrize("family", ["binomial", "poisson"])
def test_the_pass_for_the_covariance_makes_the_last_step(rng, family):
    X = simulated.correlated(rng, 1_000_000, 50)
    y = simulated.response(rng, X, family)
    fit = corefit.fit(X, y, family=family)
    eta = fit.intercept + X @ fit.coef
    mean = np.exp(eta) if family == "poisson" else 1 / (1 + np.exp(-eta))
    Z = np.column_stack([np.ones(len(X)), X])
    cov = np.linalg.inv((Z.T * (mean if family == "poisson" else mean * (1 - mean))) @ Z)
    gradient = Z.T @ (mean - y)
    assert np.sqrt(gradient @ cov @ gradient) <= 1e-6
    reference.assert_same_covariance(fit.cov, cov, 2e-6)
    assert fit.passes <= corefit.fit(X, y, family=family, cov=None).passes
