import numpy as np
import pytest
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
from glm_cases import CASES
from numpy.testing import assert_allclose

import corefit
from corefit.families import MEstimator


def decay(params, X):
    return params[0] * np.exp(-params[1] * X[:, 0])


def decay_gradient(params, X, y):
    fitted = decay(params, X)
    return (fitted - y)[:, None] * np.column_stack([fitted / params[0], -X[:, 0] * fitted])


DECAY = MEstimator(lambda params, X, y: (y - decay(params, X)) ** 2 / 2, decay_gradient, [1.0, 3.0])


@pytest.fixture
def decaying(rng):
    """X and y, and SciPy's estimate with its covariance."""
    X = rng.uniform(0, 5, (50_000, 1))
    y = decay([3, 0.7], X) + 0.3 * rng.standard_normal(50_000)
    expected, cov = scipy.optimize.curve_fit(
        lambda X, *params: decay(params, X), X, y, [1, 1], xtol=1e-14, ftol=1e-14
    )
    return X, y, expected, cov


def test_nonlinear_least_squares(decaying):
    X, y, expected, cov = decaying
    fit = corefit.fit(X, y, family=DECAY)
    reference.assert_within_errors(fit.params, expected, fit.stderr, 1e-4)
    assert_allclose(fit.stderr, np.sqrt(np.diag(cov)), rtol=0.05)  # A sandwich against the model's.
    sampled = corefit.fit_optimal(X, y, 1000, family=DECAY, criterion="A", rng=0)
    reference.assert_within_errors(sampled.params, expected, sampled.stderr, 4)


def test_the_default_criterion_serves_a_custom_loss(decaying):
    X, y, expected, _ = decaying
    sampled = corefit.fit_optimal(X, y, 1000, family=DECAY, rng=0)
    reference.assert_within_errors(sampled.params, expected, sampled.stderr, 4)


@pytest.mark.long
def test_an_optimal_sample_beats_a_uniform_one_for_a_custom_loss(decaying):
    X, y, expected, _ = decaying

    def error(function, size, **keywords):
        found = [function(X, y, size, family=DECAY, rng=s, **keywords).params for s in range(60)]
        return np.mean((np.array(found) - expected) ** 2)

    assert error(corefit.fit_optimal, 1000, criterion="A") < error(corefit.fit_uniform, 1200) / 1.5


def test_a_custom_logistic_loss_equals_the_built_in_one(rng):
    X, y, _ = CASES["logit"].simulate(rng, 5000)
    w = rng.integers(0, 3, 5000)

    def hessian(params, X, y, weights):
        mean = scipy.special.expit(X @ params)
        return X.T @ ((weights * mean * (1 - mean))[:, None] * X)

    own = MEstimator(
        loss=lambda params, X, y: np.logaddexp(0, X @ params) - y * (X @ params),
        gradient=lambda params, X, y: (scipy.special.expit(X @ params) - y)[:, None] * X,
        hessian=hessian,
        start=np.zeros(3),
    )
    fit = corefit.fit(scipy.sparse.csc_array(X), y, family=own, sample_weight=w, alpha=0.01)
    expected = corefit.fit(
        X, y, family="binomial", sample_weight=w, alpha=0.01, fit_intercept=False, cov="robust"
    )
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 2e-6)
    reference.assert_same_covariance(fit.cov, expected.cov, 1e-6)


def test_faults_in_a_custom_estimator_reach_the_caller():
    X, y = np.ones((9, 1)), np.arange(9.0)
    with pytest.raises(ZeroDivisionError):
        corefit.fit(X, y, family=MEstimator(lambda *_: 1 / 0, decay_gradient, [1, 1]))
    with pytest.raises(ValueError, match=r"gradient must have shape \(9, 2\), not \(9,\)"):
        corefit.fit(X, y, family=MEstimator(DECAY.loss, DECAY.loss, [1, 1]))
    uphill = MEstimator(DECAY.loss, lambda *arguments: -decay_gradient(*arguments), [1, 1])
    with pytest.warns(corefit.RankWarning), pytest.warns(corefit.ConvergenceWarning):
        corefit.fit(y[:, None], y, family=uphill)
