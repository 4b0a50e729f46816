"""One suite over every storage and thread count. test_instruction_sets.py repeats it for each ISA.

Tolerances: the problems have condition numbers under 1e3, so 1e-9 leaves a wide margin above
rounding and lies far below the effect of one wrong element, which is about 1 / n.

A problem and its reference cost more than the call under test, so all layouts share them.
"""

from functools import cache

import numpy as np
import pytest
import reference
import scipy.special
from layouts import SEED, linear_data, mixed_columns
from numpy.testing import assert_allclose, assert_array_equal

import corefit

# None is a multiple of a vector, a register block or a tile. The last is large enough for threads.
SHAPES = [(37, 1), (211, 7), (1531, 29), (30011, 13)]
shapes = pytest.mark.parametrize(("n", "p"), SHAPES)


def shared(make):
    """Calls `make(rng, *arguments)` once for each set of arguments, with a fresh generator."""
    return cache(lambda *arguments: make(np.random.default_rng(SEED), *arguments))


@shared
def gram_problem(rng, n, p, density):
    X = mixed_columns(rng, n, p) * (rng.random((n, p)) < density)
    w = rng.random(n)
    return X, w, X.T @ X, X.T @ (w[:, None] * X)


@pytest.mark.covering
@pytest.mark.parametrize(("n", "p"), [(1, 1), (3, 50), (701, 131), *SHAPES])
@pytest.mark.parametrize("density", [1.0, 0.1])
def test_gram(store, n_threads, n, p, density):
    X, w, gram, weighted_gram = gram_problem(n, p, density)
    assert_allclose(corefit.gram(store(X), n_threads=n_threads), gram, rtol=0, atol=1e-12 * n)
    weighted = corefit.gram(store(X), sample_weight=w, n_threads=n_threads)
    assert_allclose(weighted, weighted_gram, rtol=0, atol=1e-12 * n)
    assert_array_equal(weighted, weighted.T)


def test_the_gram_of_every_narrow_width(rng):
    """Small integers have exact sums."""
    for p in range(1, 36):
        X = rng.integers(-9, 10, (1001, p)).astype(float)
        assert_array_equal(corefit.gram(X), X.T @ X)


@shared
def wide_problem(rng):
    X, w = mixed_columns(rng, 1500, 905) * (rng.random((1500, 905)) < 0.03), rng.random(1500)
    return X, w, X.T @ (w[:, None] * X)


@pytest.mark.covering
def test_a_wide_sparse_gram(store, n_threads):
    X, w, expected = wide_problem()
    found = corefit.gram(store(X), sample_weight=w, n_threads=n_threads)
    assert_allclose(found, expected, rtol=0, atol=1e-9)


@shared
def selection_problem(rng, n, p, size):
    X = mixed_columns(rng, n, p)
    return X, reference.largest_elements(X, size)


@pytest.mark.covering
@shapes
@pytest.mark.parametrize("size", [1, 30, 10**6])
def test_select_core_elements(store, n_threads, n, p, size):
    X, expected = selection_problem(n, p, size)
    star = corefit.select_core_elements(store(X), size, n_threads=n_threads)
    assert star.format == "csc"
    assert_array_equal(star.toarray(), expected)


@pytest.mark.covering
def test_selection_when_order_defeats_a_guessed_threshold(store, n_threads):
    n = 40_000
    rising = np.arange(1.0, n + 1)
    spikes = np.where(np.arange(n) % 64 == 0, 1e6 + rising, rising / n)
    hidden = np.concatenate([np.zeros(n - 50), rising[:50]])
    X = np.column_stack([rising, rising[::-1], -rising, spikes, hidden, np.exp(rising / 1000)])
    X = X.astype(np.float32).astype(float)
    for size in (40, 700):
        star = corefit.select_core_elements(store(X), size, n_threads=n_threads)
        assert_array_equal(star.toarray(), reference.largest_elements(X, size))


@shared
def core_elements_problem(rng, n, p, intercept):
    X, y = linear_data(rng, n, p)
    params, cov = reference.core_elements(X, y, n // 8, intercept)
    return X, y, params, cov


@pytest.mark.covering
@pytest.mark.parametrize(("n", "p"), [*SHAPES, (2503, 113)])
@pytest.mark.parametrize("intercept", [True, False])
def test_fit_core_elements(store, n_threads, n, p, intercept):
    X, y, params, cov = core_elements_problem(n, p, intercept)
    fit = corefit.fit_core_elements(
        store(X), y, n // 8, fit_intercept=intercept, check=False, n_threads=n_threads
    )
    assert_allclose(fit.params, params, rtol=1e-9, atol=1e-9)
    reference.assert_same_covariance(fit.cov, cov, 1e-9)


@shared
def least_squares_problem(rng, n, p):
    X, y = linear_data(rng, n, p)
    w = rng.random(n) * (rng.random(n) < 0.9)
    Z = reference.with_ones(X)
    params = reference.least_squares(Z, y, w)
    return X, y, w, Z, params


@pytest.mark.covering
@shapes
def test_least_squares(store, n_threads, n, p):
    X, y, w, Z, params = least_squares_problem(n, p)
    fit = corefit.fit(store(X), y, sample_weight=w, n_threads=n_threads)
    assert_allclose(fit.params, params, rtol=1e-9, atol=1e-9)
    variance = w @ (y - Z @ params) ** 2 / (np.count_nonzero(w) - p - 1)
    reference.assert_same_covariance(
        fit.cov, variance * np.linalg.inv(Z.T @ (w[:, None] * Z)), 1e-9
    )
    assert_allclose(fit.predict(store(X)), Z @ params, atol=1e-9)


@pytest.mark.covering
@pytest.mark.parametrize(("n", "p"), SHAPES[1:])
def test_logistic_gradient_vanishes(rng, store, n_threads, n, p):
    X = mixed_columns(rng, n, p)
    y = rng.logistic(size=n) < X[:, 0]
    fit = corefit.fit(store(X), y, family="binomial", n_threads=n_threads)
    Z = reference.with_ones(X)
    mean = scipy.special.expit(Z @ fit.params)
    cov = np.linalg.inv(Z.T @ ((mean * (1 - mean))[:, None] * Z))
    gradient = Z.T @ (mean - y)
    assert np.sqrt(gradient @ cov @ gradient) <= 1e-6
    reference.assert_same_covariance(fit.cov, cov, 1e-9)


@shared
def leverage_problem(rng, n, p):
    X = mixed_columns(rng, n, p)
    return X, reference.leverage(reference.with_ones(X))


@pytest.mark.covering
@shapes
def test_leverage_scores(store, n_threads, n, p):
    X, expected = leverage_problem(n, p)
    scores = corefit.leverage_scores(store(X), fit_intercept=True, n_threads=n_threads)
    assert_allclose(scores, expected, rtol=1e-9)


SAMPLED = {
    "uniform": (corefit.fit_uniform, {}),
    "leverage": (corefit.fit_leverage, {}),
    "leverage-multinomial": (corefit.fit_leverage, {"sampling": "multinomial"}),
    "optimal": (corefit.fit_optimal, {"family": "binomial"}),
    "optimal-A": (corefit.fit_optimal, {"criterion": "A", "sampling": "multinomial"}),
    "blocks": (corefit.fit_uniform, {"blocks": 3}),
    "sketch": (corefit.fit_sketch, {}),
    **{d: (corefit.fit_subdata, {"design": d}) for d in ("iboss", "oss", "d-optimal")},
}


@pytest.mark.covering
@pytest.mark.parametrize("method", SAMPLED)
def test_a_seed_gives_the_same_rows_for_every_layout(rng, store, n_threads, method):
    function, keywords = SAMPLED[method]
    X, y = linear_data(rng, 30011, 7)
    X[:, 5] = X[:, 5] != 0  # Ties.
    y = y + 4 * rng.logistic(size=y.size) > y.mean() if "family" in keywords else y
    keywords = {**keywords, "rng": 5, "check": False}
    expected = function(X, y, 600, n_threads=1, **keywords)
    fit = function(store(X), y, 600, n_threads=n_threads, **keywords)
    if method != "sketch":
        assert_array_equal(fit.sample.indices, expected.sample.indices)
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 1e-6)
    assert_array_equal(
        fit.params, function(store(X), y, 600, n_threads=n_threads, **keywords).params
    )
