"""The exact fit converges, or says why not."""

import numpy as np
import pytest
import reference
import scipy.sparse
import scipy.special
from glm_cases import CASES
from numpy.testing import assert_allclose

import corefit

sizes = pytest.mark.parametrize(("n", "p"), [(400, 3), (120_000, 60)], ids=["newton", "sampled"])
costly_sizes = pytest.mark.parametrize(
    ("n", "p"),
    [(400, 3), pytest.param(120_000, 60, marks=pytest.mark.long)],
    ids=["newton", "sampled"],
)
log_scale = pytest.mark.parametrize("name", ["logit", "probit", "poisson", "gamma"])


def distance_from_poisson_optimum(Z, y, params, offset=0.0):
    mean = np.exp(Z @ params + offset)
    q = np.linalg.qr(np.sqrt(mean)[:, None] * Z)[0]
    return np.linalg.norm(q.T @ ((y - mean) / np.sqrt(mean)))


@pytest.mark.covering
@sizes
@log_scale
@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.csc_array])
def test_scales_and_timestamps(rng, n, p, name, kind):
    X, y, _ = CASES[name].simulate(rng, n, p)
    X[:, 2] = np.round(1000 * X[:, 2])
    plain = corefit.fit(X, y, family=CASES[name].family)
    units = np.array([1e-6, 1e6, *[1] * (p - 2)])
    fit = corefit.fit(kind(X * units + 1.7e9 * (np.arange(p) == 2)), y, family=CASES[name].family)
    reference.assert_within_errors(fit.coef * units, plain.coef, plain.stderr[1:], 2e-6)
    assert_allclose(fit.stderr[1:] * units, plain.stderr[1:], rtol=1e-6)


@costly_sizes
def test_a_timestamp_beside_an_explicit_constant(rng, n, p):
    X, y, _ = CASES["logit"].simulate(rng, n, p)
    X[:, 0] = np.round(1e4 * X[:, 0])
    plain = corefit.fit(X, y, family="binomial")
    Z = reference.with_ones(X + 1.7e9 * (np.arange(p) == 0))
    fit = corefit.fit(Z, y, family="binomial", fit_intercept=False)
    reference.assert_within_errors(fit.coef[1:], plain.coef, plain.stderr[1:], 1e-5)


@pytest.mark.covering
@sizes
@log_scale
def test_aliased_and_empty_columns(rng, n, p, name):
    X, y, _ = CASES[name].simulate(rng, n, p)
    plain = corefit.fit(X, y, family=CASES[name].family)
    wide = np.column_stack([X, np.zeros(n), 2 - X[:, 0] + X[:, 1]])
    with pytest.warns(corefit.RankWarning, match=f"columns {p}, {p + 1}"):
        fit = corefit.fit(wide, y, family=CASES[name].family)
    reference.assert_within_errors(fit.params[:-2], plain.params, plain.stderr, 2e-6)
    assert (fit.coef[-2:] == 0).all()
    assert fit.aic == pytest.approx(plain.aic)


@costly_sizes
def test_rare_categories_and_wild_rows(rng, n, p):
    X, y, _ = CASES["poisson"].simulate(rng, n, p)
    X[:, 1], y[:3] = np.arange(n) < 3, [900, 1100, 1000]
    X[77, 0] = 3000
    fit = corefit.fit(X, y, family="poisson")
    assert distance_from_poisson_optimum(reference.with_ones(X), y, fit.params) < 1e-6


@costly_sizes
@pytest.mark.parametrize("level", [-700.0, 0.0, 300.0])
def test_huge_counts_and_large_offsets(rng, n, p, level):
    X = rng.standard_normal((n, p))
    offset = rng.uniform(-8, 8, n)
    y = rng.poisson(np.exp(20 + X[:, 0] + offset)).astype(float)
    fit = corefit.fit(X, y, family="poisson", offset=offset + level)
    params = fit.params + level * (np.arange(p + 1) == 0)
    # Rounding of a linear predictor near 700 is worth 1e-13 * sqrt(sum(y)) standard errors.
    assert distance_from_poisson_optimum(
        reference.with_ones(X), y, params, offset
    ) < 1e-12 * np.sqrt(y.sum())


@pytest.mark.covering
@sizes
@pytest.mark.parametrize("family", ["poisson", "gamma", "binomial", "gaussian"])
def test_a_perfect_fit_stops_at_the_rounding_floor(rng, n, p, family):
    X = rng.standard_normal((n, p))
    mean = {"binomial": scipy.special.expit, "gaussian": np.positive}.get(family, np.exp)
    fit = corefit.fit(X, mean(1 + X[:, 0] / 2), family=family, tol=0, cov=None)
    assert fit.converged
    assert_allclose(fit.params, [1, 0.5, *[0] * (p - 1)], atol=1e-11)


@pytest.mark.covering
@sizes
@pytest.mark.parametrize("name", ["logit", "poisson"])
@pytest.mark.parametrize("size", [5.0, 1e4])
def test_a_wild_start_does_not_matter(rng, n, p, name, size):
    X, y, _ = CASES[name].simulate(rng, n, p)
    plain = corefit.fit(X, y, family=CASES[name].family)
    fit = corefit.fit(X, y, family=CASES[name].family, start=np.full(p + 1, size))
    reference.assert_within_errors(fit.params, plain.params, plain.stderr, 2e-6)


@pytest.mark.covering
@pytest.mark.parametrize("signal", [0.0, 1.0])
@pytest.mark.parametrize("family", ["binomial", "poisson"])
@pytest.mark.parametrize(("n", "p"), [(2000, 5), (150_000, 40)])
def test_heavy_tailed_columns(rng, n, p, family, signal):
    """A far-out row has no curvature until a step takes it across the boundary."""
    X = rng.standard_cauchy((n, p))
    y = signal * X[:, 0] + rng.logistic(size=n) > 0
    fit = corefit.fit(X, y, family=family)
    gradient = reference.with_ones(X).T @ (fit.predict(X) - y)
    assert np.sqrt(gradient @ fit.cov @ gradient) < 1e-6


def test_a_sampled_hessian_that_is_ill_conditioned_gives_way_to_the_exact_one(rng):
    X = rng.standard_normal((120_000, 60))
    y = X[:, 0] + rng.logistic(size=120_000) > 0
    plain = corefit.fit(X, y, family="binomial")
    mixing = np.eye(60)
    mixing[:2, 1] = 1, 1e-5
    fit = corefit.fit(X @ mixing, y, family="binomial", cov=None)
    # Each of the two fits is within its `tol` of the same optimum.
    reference.assert_within_errors(mixing @ fit.coef, plain.coef, plain.stderr[1:], 2e-6)
