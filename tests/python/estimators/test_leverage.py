import numpy as np
import pytest
import reference
import simulated
from layouts import linear_data
from numpy.testing import assert_allclose

import corefit


@pytest.mark.parametrize("sampling", ["poisson", "multinomial"])
@pytest.mark.parametrize("mix", [0.0, 0.1, 1.0])
@pytest.mark.parametrize("weighted", [True, False])
def test_the_fit_follows_from_its_sample(rng, sampling, mix, weighted):
    X, y = simulated.li_design(rng, 4000, 5, "D3")
    Z = reference.with_ones(X)
    fit = corefit.fit_leverage(
        X, y, 500, sampling=sampling, uniform_mix=mix, weighted=weighted, rng=0
    )
    p = (1 - mix) * reference.leverage(Z) / 6 + mix / 4000
    rows, chance = (
        fit.sample.indices,
        reference.capped(p, 500) if sampling == "poisson" else 500 * p,
    )
    assert_allclose(fit.sample.weights, 1 / chance[rows], rtol=1e-6)
    expected = reference.least_squares(Z[rows], y[rows], fit.sample.weights if weighted else None)
    assert_allclose(fit.params, expected, rtol=1e-9)


def test_a_glm_takes_the_leverages_of_its_working_weights(rng):
    X, y = simulated.ai_design(rng, 20_000, 4)
    fit = corefit.fit_leverage(
        X, y, 4000, family="poisson", uniform_mix=0, fit_intercept=False, rng=0
    )
    h = reference.leverage(np.exp(X.sum(axis=1) / 4)[:, None] * X)[fit.sample.indices]
    assert np.median(np.abs(fit.sample.weights * 4000 * h / 7 - 1)) < 0.05  # The pilot's error.


@pytest.mark.long
@pytest.mark.parametrize("weighted", [True, False], ids=["lemma2", "lemma4"])
def test_variances_agree_with_ma_and_sun(rng, weighted):
    """With 1,500 runs a variance is known to 4%; the lemmas drop terms of higher order in 1 / r."""
    X = simulated.li_design(rng, 3000, 4, "D3")[0]
    h, size = reference.leverage(X), 1600
    p = h / 4

    def fit(y, seed):
        keywords = {"sampling": "multinomial", "uniform_mix": 0, "fit_intercept": False}
        return corefit.fit_leverage(X, y, size, weighted=weighted, rng=seed, **keywords)

    def sandwich(outer, inner):
        bread = np.linalg.inv(X.T @ (outer[:, None] * X))
        return np.diag(bread @ (X.T @ (inner[:, None] * X)) @ bread)

    w0 = np.ones(3000) if weighted else size * p
    y = rng.standard_normal(3000)
    residuals = y - X @ reference.least_squares(X, y, w0)
    conditional = sandwich(w0, (w0 * residuals) ** 2 / (size * p))
    fits = [fit(y, seed) for seed in range(1500)]
    assert_allclose(np.var([f.coef for f in fits], axis=0), conditional, rtol=0.15)
    assert_allclose(
        np.mean([np.diag(f.subsampling_cov) for f in fits], axis=0), conditional, rtol=0.15
    )

    h0 = reference.leverage(np.sqrt(w0)[:, None] * X)
    overall = sandwich(w0, w0**2) + sandwich(w0, w0**2 * (1 - h0) / (size * p))
    fits = [fit(rng.standard_normal(3000), seed) for seed in range(1500)]
    assert_allclose(np.var([f.coef for f in fits], axis=0), overall, rtol=0.15)
    reference.assert_covers([reference.covered(f, 0) for f in fits])


@pytest.mark.parametrize("function", [corefit.fit_uniform, corefit.fit_leverage])
@pytest.mark.parametrize("size", [2000, 10**9])
def test_a_size_past_the_rows_gives_the_exact_fit(rng, function, size):
    X, y = linear_data(rng, 2000, 3)
    fit = function(X, y, size)
    assert_allclose(fit.params, corefit.fit(X, y).params, rtol=1e-10)
    assert not fit.subsampling_cov.any()
