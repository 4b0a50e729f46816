"""The search for the negative binomial's nu."""

import certificates
import numpy as np
import pytest
import scipy.optimize
import scipy.sparse
import scipy.special
import scipy.stats
from glm_cases import quietly
from numpy.testing import assert_allclose
from real_tables import table

import corefit


def test_counts_without_overdispersion_warn_of_nu(rng):
    X = rng.standard_normal((2000, 2))
    y = rng.binomial(4, 0.5, 2000)
    with pytest.warns(corefit.ConvergenceWarning, match="not overdispersed"):
        fit = corefit.fit(X, y, family="negative-binomial")
    assert_allclose(fit.params, corefit.fit(X, y, family="poisson").params, atol=1e-6)


@pytest.mark.parametrize("passes", [1, 2, 3, 5, 8])
@pytest.mark.parametrize("streamed", [False, True])
def test_the_negative_binomial_keeps_to_max_passes(rng, passes, streamed):
    X = rng.standard_normal((20_000, 3))
    y = rng.negative_binomial(5, 5 / (5 + np.exp(1 + 0.3 * X[:, 0])))
    rows = (corefit.Chunks(lambda: [(X, y)]),) if streamed else (X, y)
    with pytest.warns(corefit.ConvergenceWarning, match="Raise max_passes"):
        fit = corefit.fit(*rows, family="negative-binomial", max_passes=passes, cov=None, tol=1e-8)
    assert fit.passes <= passes + streamed


@pytest.mark.parametrize("seed", range(4))
def test_poisson_counts_take_few_passes_for_nu(seed):
    rng = np.random.default_rng(seed)
    X = rng.standard_normal((100_000, 3))
    assert quietly(X, rng.poisson(np.exp(X[:, 0] / 3)), family="negative-binomial").passes <= 25


def test_nu_of_large_counts():
    india = table("tidyr", "population").query("country == 'India'")
    fit = corefit.fit("population ~ year + I((year - 2004)**2)", india, family="negative-binomial")
    assert fit.family.nu == pytest.approx(8.3e6, rel=0.01)


@pytest.mark.parametrize(("mean", "nu"), [(0.2, 0.05), (5, 40), (1e4, 3), (1e7, 1e8), (1e12, 1e4)])
@pytest.mark.parametrize("n", [60, 5000])
def test_nu_at_every_scale(rng, mean, nu, n):
    """With one mean, that is the sample's, and nu maximises SciPy's likelihood."""
    y = rng.poisson(rng.gamma(nu, mean / nu, n))
    y[0] += np.sqrt(n * mean) // 1  # So that even a few rows are overdispersed.
    fit = corefit.fit(np.ones((n, 1)), y, family="negative-binomial", fit_intercept=False)

    def loss(log_nu):
        if mean < 1e6:
            return -scipy.stats.nbinom.logpmf(
                y, np.exp(log_nu), 1 / (1 + y.mean() / np.exp(log_nu))
            ).sum()
        spread = np.sqrt(y.mean() + y.mean() ** 2 / np.exp(log_nu))  # Such counts are normal.
        return -scipy.stats.norm.logpdf(y, y.mean(), spread).sum()

    bounds = np.log(fit.family.nu) + np.array([-2, 2])
    best = scipy.optimize.minimize_scalar(loss, bounds=bounds, options={"xatol": 1e-6})
    assert np.log(fit.family.nu) == pytest.approx(best.x, abs=1e-3 if mean < 1e6 else 1e-2)


def test_large_counts_without_overdispersion(rng):
    X = rng.standard_normal((300, 2))
    y = np.round(np.exp(18 + X[:, 0]))
    with pytest.warns(corefit.ConvergenceWarning, match="not overdispersed"):
        fit = corefit.fit(X, y, family="negative-binomial")
    assert certificates.judge_fit(fit, X, y, {}) is None
