"""fit_one_pass against its formula in NumPy, and against the full-data fit."""

import numpy as np
import pandas as pd
import pytest
import real_tables
import reference
import scipy.special
from glm_cases import CASES
from layouts import LAYOUTS, linear_data
from long_tests import long_except
from numpy.testing import assert_allclose, assert_array_equal
from one_pass_checks import assert_near, distance, own_errors, quietly

import corefit
from corefit import families


def logistic_data(rng, n, p=4):
    X = rng.standard_normal((n, p))
    return X, (rng.logistic(size=n) < X[:, 0] - 0.5).astype(float)


def test_least_squares_solves_the_corrected_equations(rng):
    """S (estimate - b) = (S - G)(t - b), for the Gram matrices S of the sample and G of all rows,
    and the full fit b. That gives the anchor t, and from it the covariance."""
    X, y = linear_data(rng, 20_000, 3)
    fit = corefit.fit_one_pass(X, y, 1500, rng=0)
    Z, rows, weights = np.column_stack([np.ones(len(X)), X]), fit.sample.indices, fit.sample.weights
    full = np.linalg.lstsq(Z, y, rcond=None)[0]
    sampled = (Z[rows].T * weights) @ Z[rows]
    anchor = full + np.linalg.solve(sampled - Z.T @ Z, sampled @ (fit.params - full))
    changes = Z[rows] * (Z[rows] @ (fit.params - anchor))[:, None]
    bread = np.linalg.inv(sampled)
    spread = bread @ (changes.T * weights * (weights - 1)) @ changes @ bread
    reference.assert_same_covariance(fit.subsampling_cov, spread, 1e-6)
    reference.assert_same_covariance(fit.cov, fit.dispersion * bread + spread, 1e-6)
    # The pilot has a quarter of the rows, so its error is about root 3 of the full fit's.
    assert np.abs((anchor - full) / fit.stderr).max() < 4 * np.sqrt(3)
    assert (fit.passes, fit.n_obs, fit.method) == (1, len(X), "one pass")


@pytest.mark.parametrize("name", long_except(CASES, "logit", "gamma-identity"))
@pytest.mark.parametrize("cov", long_except(["auto", "robust"], "auto"))
def test_every_family_with_weights_and_an_offset(rng, name, cov):
    case, n = CASES[name], 100_000
    offset = rng.uniform(0, 0.2, n)
    X, y, _ = case.simulate(rng, n, offset=offset)
    model = {"family": case.family, "offset": offset, "cov": cov}
    model["sample_weight"] = rng.integers(0, 3, n).astype(float)
    fit, exact = corefit.fit_one_pass(X, y, rng=0, **model), corefit.fit(X, y, **model)
    assert_near(fit, exact)
    assert fit.passes == 1
    assert_allclose(fit.dispersion, exact.dispersion, rtol=0.01)


def test_nu_is_corrected_too(rng):
    X, y, _ = CASES["negative-binomial"].simulate(rng, 200_000)
    exact = corefit.fit(X, y, family="negative-binomial")
    fit = corefit.fit_one_pass(X, y, 5000, family="negative-binomial", rng=0)
    assert_near(fit, exact)
    # The full fit's nu is good to 1%, and that of 5,000 rows alone to 6%.
    assert_allclose(fit.family.nu, exact.family.nu, rtol=0.005)


def test_softmax_with_a_ridge(rng):
    X = rng.standard_normal((120_000, 3))
    y = np.argmax(X + rng.gumbel(size=X.shape), axis=1)
    model = {"family": "multinomial", "alpha": 0.01}
    assert_near(corefit.fit_one_pass(X, y, rng=0, **model), corefit.fit(X, y, **model))


def test_a_custom_estimator(rng):
    X, y = logistic_data(rng, 60_000, 2)
    family = families.MEstimator(
        lambda b, X, y: np.logaddexp(0, X @ b) - y * (X @ b),
        lambda b, X, y: X * (scipy.special.expit(X @ b) - y)[:, None],
        start=[0.0, 0.0],
    )
    exact = corefit.fit(X, y, family="binomial", fit_intercept=False, cov="robust")
    assert_near(corefit.fit_one_pass(X, y, 15_000, family=family, rng=0), exact)


@pytest.mark.parametrize("layout", long_except(LAYOUTS, "F-f4", "csr-f8-i4"))
def test_a_seed_draws_the_same_rows_in_every_layout(rng, layout):
    X, y = linear_data(rng, 50_000, 6)
    X[:, 5] = rng.random(len(X)) < 0.97
    y = (y + 5 * rng.logistic(size=len(y)) > np.median(y)).astype(float)
    expected = corefit.fit_one_pass(X, y, 4000, family="binomial", rng=1)
    fit = corefit.fit_one_pass(LAYOUTS[layout](X), y, 4000, family="binomial", rng=1, n_threads=1)
    assert_array_equal(fit.sample.indices, expected.sample.indices)
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 1e-5)


@pytest.mark.long
@pytest.mark.parametrize("name", ["gaussian", "logit", "gamma"])
def test_subsampling_cov_covers_the_full_fit(rng, name):
    X, y, _ = CASES[name].simulate(rng, 30_000, 9)
    exact, hits = corefit.fit(X, y, family=CASES[name].family), []
    for seed in range(200):
        fit = corefit.fit_one_pass(X, y, 1500, family=CASES[name].family, rng=seed)
        hits.append(own_errors(fit, exact) < 1.96)
    reference.assert_covers(hits)


@pytest.mark.long
@pytest.mark.parametrize("name", ["flights-logistic", "flights", "diamonds", "diamonds-gamma"])
@pytest.mark.parametrize("order", ["as given", "by y", "by a column"])
def test_real_tables_in_any_order(name, order):
    X, y, model = real_tables.model(name)
    if order != "as given":
        rows = np.argsort(y if order == "by y" else X[:, 0], kind="stable")
        X, y = X[rows], y[rows]
    assert_near(corefit.fit_one_pass(X, y, rng=0, **model), corefit.fit(X, y, **model))


@pytest.mark.parametrize("as_dummies", [False, True])
@pytest.mark.parametrize("rare", ["a", "z"])
def test_a_level_that_the_pilot_misses_is_drawn_whole(rng, rare, as_dummies):
    """The level "a" is the baseline, and so has no column."""
    n = 200_000
    frame = pd.DataFrame({"x": rng.standard_normal(n), "g": rng.choice(list("mnop"), n)})
    frame.loc[[5, 6, 7, 8], "g"] = rare
    y = frame.x + 9 * (frame.g == rare) + rng.standard_normal(n)
    X = pd.get_dummies(frame, drop_first=True).to_numpy(float) if as_dummies else frame
    fit = corefit.fit_one_pass(X, y, 8000, rng=0)
    assert {5, 6, 7, 8} <= set(fit.sample.indices[fit.sample.weights == 1])
    assert_near(fit, corefit.fit(X, y))


def test_a_baseline_among_many_levels_gets_its_share(rng):
    levels = rng.integers(0, 40, 400_000)
    X = pd.DataFrame({"g": pd.Categorical(levels)})
    fit = corefit.fit_one_pass(X, rng.standard_normal(len(X)), rng=0)
    counts = np.bincount(levels[fit.sample.indices])
    assert counts[0] > 0.8 * counts[1:].mean()


def test_levels_get_more_rows_than_dense_columns(rng):
    X = rng.standard_normal((200_000, 40))
    dummies = np.eye(41)[rng.integers(0, 41, len(X)), 1:]
    y = rng.standard_normal(len(X))
    sizes = [len(corefit.fit_one_pass(each, y, rng=0).sample.indices) for each in (X, dummies)]
    assert sizes == pytest.approx([750 * 41, 1500 * 41], rel=0.05)


def test_an_outlier_that_overflows_at_the_pilot(rng):
    X = rng.standard_normal((100_000, 2))
    y = rng.poisson(np.exp(X[:, 0] / 2)).astype(float)
    X[77, 0] = 3000
    exact = corefit.fit(X, y, family="poisson")
    # It takes the full fit some 150 standard errors from the pilot's.
    fit = quietly(corefit.fit_one_pass, X, y, family="poisson", rng=0)
    assert fit.converged
    assert distance(fit, exact) < 2
    assert own_errors(fit, exact).max() < 4


@pytest.mark.parametrize("rows", [3, 5000])
@pytest.mark.parametrize("seed", range(3))
def test_a_separated_level_is_named_and_spoils_nothing(rng, rows, seed):
    X, y = logistic_data(rng, 150_000)
    X[:, 3] = np.arange(len(X)) < rows
    y[:rows] = 0
    with pytest.warns(corefit.SeparationWarning, match="column 3"):
        fit = corefit.fit_one_pass(X, y, family="binomial", rng=seed)
    rest = corefit.fit(X[rows:, :3], y[rows:], family="binomial")
    reference.assert_within_errors(fit.params[:4], rest.params, rest.stderr, 0.5)


def test_a_level_with_two_events_is_not_separated(rng):
    X, y = logistic_data(rng, 150_000)
    X[:, 3] = np.arange(len(X)) < 5000
    y[:5000] = np.arange(5000) < 2
    fit = corefit.fit_one_pass(X, y, family="binomial", rng=0)
    assert distance(fit, corefit.fit(X, y, family="binomial")) < 0.5


def test_an_aliased_column_costs_no_pass(rng):
    X, y = logistic_data(rng, 100_000)
    X[:, 3] = X[:, 0] - 2 * X[:, 1]
    with pytest.warns(corefit.RankWarning, match="Aliased.*column 3"):
        fit = corefit.fit_one_pass(X, y, family="binomial", rng=0)
    assert (fit.passes, fit.rank, fit.params[4]) == (1, 4, 0)
    assert_near(fit, quietly(corefit.fit, X, y, family="binomial"))


@pytest.mark.parametrize("cov", ["auto", None])
def test_a_far_fit_warns(rng, cov):
    X, y = logistic_data(rng, 300_000, 20)
    with pytest.warns(corefit.AccuracyWarning, match="standard errors from the full-data"):
        fit = corefit.fit_one_pass(X, y, 400, family="binomial", cov=cov, rng=0)
    assert distance(fit, corefit.fit(X, y, family="binomial")) > 1
    assert ("Distance from full fit" in str(fit.summary())) == (cov is not None)


def test_overdispersed_counts_get_more_rows(rng):
    X = rng.standard_normal((400_000, 20))
    y = rng.poisson(np.exp(3 + X[:, 0] / 4) * rng.gamma(4, 1 / 4, len(X)))
    fit = corefit.fit_one_pass(X, y, family="poisson", rng=0)
    assert len(fit.sample.indices) > 50_000
    assert_near(fit, corefit.fit(X, y, family="poisson"))


def test_a_size_of_all_rows_gives_the_exact_fit(rng):
    X, y = logistic_data(rng, 2000)
    fit, exact = (f(X, y, family="binomial") for f in (corefit.fit_one_pass, corefit.fit))
    reference.assert_within_errors(fit.params, exact.params, exact.stderr, 2e-6)
    assert_allclose(fit.stderr, exact.stderr, rtol=1e-5)
    assert not fit.subsampling_cov.any()


def test_the_check_gives_the_deviance(rng):
    X, y = logistic_data(rng, 100_000)
    fit = corefit.fit_one_pass(X, y, family="binomial", check=True, rng=0)
    eta = fit.intercept + X @ fit.coef
    assert_allclose(fit.deviance, 2 * np.sum(np.logaddexp(0, eta) - y * eta), rtol=1e-10)
    assert 0 <= fit.excess_loss < 1e-5


def test_bad_input(rng):
    X, y = logistic_data(rng, 100_000)
    with pytest.raises(ValueError, match="smooth loss"):
        corefit.fit_one_pass(X, y, family="quantile")
    with pytest.raises(ValueError, match="size must be at least 5"):
        corefit.fit_one_pass(X, y, 4)
    X[99_998, 2] = np.nan
    with pytest.raises(ValueError, match="NaN in row 99998, column 2"):
        corefit.fit_one_pass(X, y, 2000, family="binomial", rng=0)


def test_no_subsampling_variance_is_negative(rng):
    """The intercept is that of a rare baseline, whose rows are all drawn."""
    X = pd.DataFrame({"g": np.where(np.arange(100_000) < 5, "a", rng.choice(["b", "c"], 100_000))})
    y = rng.standard_normal(len(X))
    for seed in range(5):
        assert np.diag(corefit.fit_one_pass(X, y, rng=seed).subsampling_cov).min() >= 0


def test_the_pilot_is_even_on_sorted_rows(rng):
    """With 2.45 rows for each of the pilot's, some stretches must be longer than others."""
    X, y = rng.standard_normal((73_500, 3)), np.sort(rng.standard_normal(73_500))
    fit = corefit.fit_one_pass(X, y, rng=0)
    assert np.sqrt(fit.subsampling_cov[0, 0]) < 0.05 * fit.stderr[0]
