import re
from fractions import Fraction

import numpy as np
import pytest
import reference
import scipy.io
import scipy.linalg
import simulated
import statsmodels.api as sm
from dummies import few_clusters
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal

import corefit

NIST = [
    "Norris",
    "Pontius",
    "NoInt1",
    "NoInt2",
    "Filip",
    "Longley",
    *(f"Wampler{k}" for k in range(1, 6)),
]


def correct_digits(found, certified):
    return -np.log10(max(np.max(np.abs(found / certified - 1)), 1e-15))


def exact_solution(X, y):
    """Of the doubles as they are, by Gauss-Jordan elimination in fractions."""
    both = np.vectorize(Fraction)(np.c_[X, y])
    system = both.T[:-1] @ both
    for k, row in enumerate(system):
        pivot_row = row / row[k]
        system -= np.outer(system[:, k], pivot_row)
        system[k] = pivot_row
    return system[:, -1].astype(float)


@pytest.mark.parametrize("name", NIST)
def test_nist(reference_data, name):
    path = reference_data / "nist" / f"{name}.dat"
    certified, errors = np.array(
        re.findall(r"^\s*B\d+\s+(\S+)\s+(\S+)", path.read_text(), re.M), float
    ).T
    y, X = np.hsplit(np.loadtxt(path, skiprows=60), [1])
    intercept = not name.startswith("NoInt")
    if X.shape[1] == 1 and intercept:
        X = X ** np.arange(1, len(certified))
    design = reference.with_ones(X) if intercept else X
    q, r = np.linalg.qr(design)
    by_numpy = scipy.linalg.solve_triangular(r, q.T @ y[:, 0])
    fit = corefit.fit(X, y, fit_intercept=intercept)
    # Rounding the data to doubles costs digits, which NumPy can get back only by luck.
    attainable = min(correct_digits(b, certified) for b in (by_numpy, exact_solution(design, y)))
    assert correct_digits(fit.params, certified) >= attainable - 1
    assert_allclose(fit.stderr, errors, rtol=1e-6, atol=1e-8 * (not errors.any()))


@pytest.mark.parametrize(("name", "norm"), [("well1033", 0.75215787), ("illc1850", 1.27813935)])
def test_harwell_boeing(reference_data, name, norm):
    matrix, right = sorted((reference_data / "sparse").glob(f"{name}*"), key=lambda f: len(f.name))
    X, y = scipy.io.mmread(matrix), scipy.io.mmread(right).ravel()
    fit = corefit.fit(X, y, fit_intercept=False)
    assert np.linalg.norm(y - X @ fit.coef) == pytest.approx(norm, abs=1e-8)
    assert np.sqrt(fit.deviance) == pytest.approx(norm, abs=1e-8)


@pytest.mark.parametrize("n", [60, 40_000], ids=["qr", "gram"])
@pytest.mark.parametrize("cov", ["nonrobust", "HC0", "cluster"])
@few_clusters
def test_against_statsmodels(rng, n, cov):
    X, y = linear_data(rng, n, 6)
    w, groups = rng.uniform(0.2, 3, n), rng.integers(0, 12, n)
    clustered = {"groups": groups} if cov == "cluster" else {}
    expected = sm.WLS(y, sm.add_constant(X), w).fit(cov_type=cov, cov_kwds=clustered, use_t=True)
    fit = corefit.fit(X, y, sample_weight=w, cov="robust" if cov == "HC0" else "auto", **clustered)
    assert_allclose(fit.params, expected.params, rtol=1e-9)
    assert_allclose(fit.stderr, expected.bse, rtol=1e-9)
    assert_allclose(fit.conf_int(0.9), expected.conf_int(0.1), rtol=1e-8)
    assert_allclose(fit.summary().to_frame().p_value, expected.pvalues, rtol=1e-6, atol=1e-300)
    assert_allclose(
        [fit.deviance, fit.log_likelihood, fit.aic, fit.dispersion],
        [expected.ssr, expected.llf, expected.aic, expected.scale],
        rtol=1e-9,
    )


@pytest.mark.parametrize("n", [5, 60, 40_000])
def test_ridge(rng, n):
    X, y = linear_data(rng, n, 8)
    Z = reference.with_ones(X)
    inverse = np.linalg.inv(Z.T @ Z + 0.7 * n * np.diag([0] + [1] * 8))
    fit = corefit.fit(X, y, alpha=0.7)
    assert_allclose(fit.params, inverse @ Z.T @ y, rtol=1e-9, atol=1e-12)
    if n > 9:
        reference.assert_same_covariance(
            fit.cov, fit.dispersion * inverse @ Z.T @ Z @ inverse, 1e-9
        )


@pytest.mark.parametrize("n", [100, 50_000])
@pytest.mark.parametrize("start", [None, np.arange(8.0)])
def test_aliased_columns_are_dropped_in_order(rng, n, start):
    X, y = linear_data(rng, n, 3)
    dummy = rng.random(n) < 0.3
    wide = np.column_stack([X[:, :2], X[:, 0] - 2 * X[:, 1], np.zeros(n), dummy, ~dummy, X[:, 2]])
    with pytest.warns(corefit.RankWarning, match="columns 2, 3, 5"):
        fit = corefit.fit(wide, y, start=start)
    expected = corefit.fit(wide[:, [0, 1, 4, 6]], y)
    kept = [0, 1, 2, 5, 7]
    assert_allclose(fit.params[kept], expected.params, rtol=1e-8)
    assert_allclose(fit.stderr[kept], expected.stderr, rtol=1e-8)
    assert_array_equal(np.delete(fit.params, kept), 0)
    assert np.isnan(np.delete(fit.stderr, kept)).all()
    assert fit.rank == 5


@pytest.mark.parametrize("gap", [1e-3, 1e-5, 1e-8])
def test_nearly_aliased_columns_keep_their_digits(rng, gap):
    X, y = linear_data(rng, 50_000, 5)
    X[:, 4] = X[:, 0] + gap * X[:, 4]
    q, r = np.linalg.qr(reference.with_ones(X))
    influence, residuals = scipy.linalg.solve_triangular(r, q.T), y - q @ (q.T @ y)
    fit = corefit.fit(X, y)
    # Either QR is off by about epsilon * sqrt(n) / gap standard errors.
    reference.assert_within_errors(fit.params, influence @ y, fit.stderr, 1e-12 / gap)
    assert_allclose(
        fit.stderr, np.linalg.norm(influence, axis=1) * residuals.std(ddof=6), rtol=1e-6
    )
    robust = np.linalg.norm(influence * residuals, axis=1)
    assert_allclose(corefit.fit(X, y, cov="robust").stderr, robust, rtol=1e-6)


def test_a_nearly_perfect_fit_keeps_its_residual(rng):
    X = rng.standard_normal((60_000, 5))
    y = X @ np.arange(1, 6) + 1e-9 * rng.standard_normal(60_000)
    assert corefit.fit(X, y).dispersion == pytest.approx(1e-18, rel=0.03)


def test_the_sampled_hessian_reaches_the_exact_answer(rng):
    X = simulated.correlated(rng, 100_000, 600)
    X[:, 7] = np.arange(100_000) < 3
    y = simulated.response(rng, X)
    exact, fit = corefit.fit(X, y), corefit.fit(X, y, cov=None)
    assert exact.passes == 1 < fit.passes
    reference.assert_within_errors(fit.params, exact.params, exact.stderr, 1e-6)
    assert fit.deviance == pytest.approx(exact.deviance, rel=1e-10)
