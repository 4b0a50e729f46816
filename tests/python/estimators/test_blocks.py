"""The median of blocks on correlated columns, and its check by a robust loss."""

import numpy as np
import pytest
import real_tables
import released
import simulated
from numpy.testing import assert_allclose
from stored_pickles import load_stored

import corefit
from corefit import families

PRICE = "price ~ carat + cut + color + clarity + depth + table + x + y + z"
FUNCTIONS = [corefit.fit_uniform, corefit.fit_leverage, corefit.fit_optimal, corefit.fit_sketch]


def typical_miss(fit, frame):
    return np.median(np.abs(frame.price - fit.predict(frame)))


@pytest.mark.covering
@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize("seed", [0, 3])
def test_diamonds_are_predicted_as_well_as_by_the_full_fit(function, seed):
    diamonds = real_tables.table("ggplot2", "diamonds")
    fit = function(PRICE, diamonds, blocks=20, rng=seed)
    assert typical_miss(fit, diamonds) < 1.1 * typical_miss(corefit.fit(PRICE, diamonds), diamonds)


def test_the_papers_median_fails_there_and_the_check_says_so():
    diamonds = real_tables.table("ggplot2", "diamonds")
    with pytest.warns(corefit.AccuracyWarning, match="fit worst.*decorrelated median"):
        fit = corefit.fit_optimal(PRICE, diamonds, blocks=20, median="coordinatewise", rng=3)
    assert typical_miss(fit, diamonds) > np.median(np.abs(diamonds.price - diamonds.price.mean()))


@pytest.mark.filterwarnings("ignore:Trying to unpickle estimator")
def test_the_papers_median_is_that_of_release_0_1():
    stored = load_stored("fits-of-0.1.pickle")["blocks"][0]
    fit = released.sampled(corefit.fit_uniform, blocks=5, median="coordinatewise")(released.table())
    assert_allclose(fit.params, stored.params, rtol=1e-9)
    assert_allclose(fit.cov, stored.cov, rtol=1e-9)


def raw_cubic(rng, n=40_000):
    t = rng.uniform(20, 21, n)
    return t[:, None] ** [1, 2, 3], np.sin(3 * t)


@pytest.mark.parametrize("family", ["gaussian", "binomial", "poisson", "multinomial", "quantile"])
def test_a_raw_cubic_in_every_kind_of_family(rng, family):
    X, signal = raw_cubic(rng)
    noisy = signal + rng.logistic(size=len(X))
    responses = {"binomial": noisy > 0, "multinomial": np.digitize(noisy, [-1, 1])}
    y = (responses | {"poisson": rng.poisson(np.exp(signal))}).get(family, noisy)
    assert corefit.fit_uniform(X, y, family=family, blocks=15, rng=0).excess_loss < 0.01


def test_a_custom_loss_on_correlated_columns(rng):
    X = simulated.correlated(rng, 30_000, 4, 0.9999)
    squares = families.MEstimator(
        lambda b, X, y: (X @ b - y) ** 2 / 2, lambda b, X, y: X * (X @ b - y)[:, None], np.zeros(4)
    )
    y = X[:, 0] + rng.standard_normal(30_000)
    assert corefit.fit_uniform(X, y, family=squares, blocks=15, rng=0).excess_loss < 0.01


@pytest.mark.parametrize("function", [*FUNCTIONS, corefit.fit_core_elements, corefit.fit_subdata])
def test_outliers_among_correlated_columns(rng, function):
    """They must not set the axes either."""
    X = raw_cubic(rng, 8000)[0]
    clean, y = X.copy(), X[:, 0] + rng.standard_normal(8000)
    X[:7], y[:7] = X[:7] * rng.uniform(-50, 50, (7, 3)), 1e5
    fit = function(X, y, 6000, blocks=25, rng=0)
    assert np.mean((fit.predict(clean) - clean[:, 0]) ** 2) < 0.02


def test_levels_that_some_blocks_lack(rng):
    """With the baseline among them, a block's other coefficients change their meaning."""
    level = np.searchsorted([25, 50, 10_000], np.arange(20_000), side="right")
    X, means = np.eye(4)[level][:, 1:], np.array([0.0, 10, 20, 30])
    y = means[level] + 0.1 * rng.standard_normal(20_000)
    fit = corefit.fit_uniform(X, y, 20_000, blocks=21, rng=0)
    assert_allclose(fit.predict(np.eye(4)[:, 1:]), means, atol=0.15)


def test_an_aliased_column_stays_zero(rng):
    X = simulated.correlated(rng, 9000, 3, 0.99)
    wide = np.column_stack([X[:, :2], X[:, 0] - X[:, 1], X[:, 2]])
    with pytest.warns(corefit.RankWarning, match="could not estimate column 2"):
        fit = corefit.fit_uniform(wide, X.sum(axis=1), blocks=9, rng=0)
    assert_allclose(fit.coef, [1, 1, 0, 1], atol=1e-9)


def test_too_many_outliers_for_the_blocks_warn(rng):
    X, y = simulated.li_design(rng, 20_000, 5)
    simulated.li_outliers(rng, X, y, 40)
    with pytest.warns(corefit.AccuracyWarning, match="more resistant fit.*use more blocks"):
        corefit.fit_optimal(X, y, blocks=5, rng=0)


@pytest.mark.parametrize("function", [corefit.fit_uniform, corefit.fit_core_elements])
def test_a_slope_that_outliers_in_most_blocks_flatten_warns(rng, function):
    X = rng.standard_normal((100_000, 3))
    y = X.sum(axis=1) + rng.standard_normal(100_000)
    X[::300, 0] = 1000
    with pytest.warns(corefit.AccuracyWarning, match="more resistant fit"):
        assert function(X, y, blocks=20, rng=0).coef[0] < 0.1


@pytest.mark.parametrize("seed", range(5))
def test_a_response_that_is_mostly_zero_raises_no_alarm(seed):
    flights = real_tables.flights()
    y = np.maximum(flights.dep_delay - 120, 0)
    assert corefit.fit_optimal(flights[["hour", "distance"]], y, blocks=20, rng=seed).warnings == ()


def test_a_model_that_core_elements_cannot_trust_warns():
    X, y, _ = real_tables.model("diamonds")
    with pytest.warns(corefit.AccuracyWarning, match="above the full-data optimum"):
        corefit.fit_core_elements(X, y, blocks=5)


@pytest.mark.parametrize("family", ["gaussian", "gamma", "poisson", "binomial"])
def test_long_tails_and_rare_events_raise_no_alarm(rng, family):
    X = rng.standard_normal((100_000, 4))
    y = np.exp(X[:, 0] / 3 + rng.standard_normal(100_000))
    y = y > 12 if family in ("poisson", "binomial") else y
    assert corefit.fit_uniform(X, y, 50_000, family=family, blocks=9, rng=0).warnings == ()


def test_an_unknown_median_is_refused(rng):
    with pytest.raises(ValueError, match="median must be one of 'decorrelated', 'coordinatewise'"):
        corefit.fit_uniform(rng.random((50, 1)), rng.random(50), blocks=3, median="mean")
