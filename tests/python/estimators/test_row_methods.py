"""What all row-wise fits share."""

from functools import partial

import numpy as np
import pytest
import reference
import simulated
from layouts import linear_data

import corefit

METHODS = {
    "uniform": corefit.fit_uniform,
    "uniform-multinomial": partial(corefit.fit_uniform, sampling="multinomial"),
    "leverage": corefit.fit_leverage,
    "leverage-unweighted": partial(corefit.fit_leverage, weighted=False),
    "optimal": corefit.fit_optimal,
    "sketch": corefit.fit_sketch,
    **{
        d: partial(corefit.fit_subdata, design=d)
        for d in ("iboss", "oss", "d-optimal", "d-optimal-diagonal")
    },
}
methods = pytest.mark.parametrize("function", METHODS.values(), ids=METHODS)


@pytest.mark.long
@methods
@pytest.mark.parametrize("size", [200, 1500])
def test_intervals_cover(rng, function, size):
    X = simulated.li_design(rng, 3000, 4)[0] + 1
    fits = (
        function(X, 1 + X.sum(axis=1) + rng.standard_normal(3000), size, check=False, rng=seed)
        for seed in range(700)
    )
    reference.assert_covers([reference.covered(fit, 1) for fit in fits])


@pytest.mark.long
@pytest.mark.parametrize(
    "function", [corefit.fit_uniform, corefit.fit_leverage, corefit.fit_sketch]
)
def test_glm_intervals_cover(rng, function):
    X = rng.standard_normal((10_000, 4))
    mean = np.exp(0.3 + 0.3 * X.sum(axis=1))
    fits = (function(X, rng.poisson(mean), 400, family="poisson", rng=seed) for seed in range(500))
    reference.assert_covers([reference.covered(fit, 0.3) for fit in fits])


@methods
def test_blocks_resist_outliers_and_check_measures_the_loss(rng, function):
    X, y = simulated.li_design(rng, 20_000, 5)
    fit = function(X, y, 2000, check=True, rng=0)
    truth = reference.excess_loss(reference.with_ones(X), y, fit.params)
    assert fit.excess_loss == pytest.approx(truth, rel=0.2)
    simulated.li_outliers(rng, X, y, 8)
    robust = function(X, y, 6000, blocks=30, check=True, rng=0)
    assert np.abs(robust.coef - 1).max() < 0.2 < np.abs(corefit.fit(X, y).coef - 1).max()


@methods
def test_rows_of_weight_zero_are_never_used(rng, function):
    X, y = linear_data(rng, 6000, 3)
    w = np.arange(6000) % 3
    truth = corefit.fit(X, y, sample_weight=w)
    X[w == 0], y[w == 0] = 1e30, -1e30
    fit = function(X, y, 900, sample_weight=w, check=False, rng=0)
    assert fit.sample is None or w[fit.sample.indices].all()
    reference.assert_within_errors(fit.params, truth.params, fit.stderr, 4)


@pytest.mark.parametrize("function", [corefit.fit_uniform, corefit.fit_sketch])
def test_a_lost_column_is_named_with_its_cure(rng, function):
    X, y = linear_data(rng, 200_000, 3)
    X[:, 1] = np.arange(200_000) == 5
    with pytest.warns(corefit.RankWarning, match="sample lost column 1.*Raise size"):
        fit = function(X, y, 100, rng=0)
    assert fit.coef[1] == 0
    assert np.isnan(fit.stderr[2])
    X[:, 1] = 0
    with pytest.warns(corefit.RankWarning, match="X is rank-deficient.*column 1"):
        function(X, y, 100, rng=0)


@methods
def test_a_size_below_the_parameters_is_refused(rng, function):
    X, y = linear_data(rng, 500, 9)
    with pytest.raises(ValueError, match="size must be at least 10, the number of parameters"):
        function(X, y, 9)
    with pytest.raises(ValueError, match="blocks is too large"):
        function(X, y, blocks=100)
