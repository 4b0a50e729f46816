"""Wherever a search stops, its answer is valid, is no worse than its start, and says why."""

import warnings

import certificates
import numpy as np
import pytest
import scipy.optimize
import scipy.stats
from glm_cases import CASES
from real_tables import table

import corefit
from corefit import families


def quietly(*arguments, **keywords):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.ConvergenceWarning)
        return corefit.fit(*arguments, **keywords)


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
@pytest.mark.parametrize(("n", "p"), [(500, 1), (30_000, 3)])
def test_stopping_early_never_raises_the_loss(rng, case, n, p):
    X, y, truth = case.simulate(rng, n, p)

    def deviance(params):
        return case.twin.deviance(y, case.twin.link.inverse(params[0] + X @ params[1:]))

    bounded = truth[0] == 2
    for level, slope in [(3, 0), (0, 0.5 if bounded else 5), (4, 3), (-1 if bounded else -3, 0)]:
        start = truth + np.append(level, np.full(p, slope / p))
        for passes in (1, 2, 3, 4, 6):
            fit = quietly(X, y, family=case.family, start=start, max_passes=passes, cov=None)
            assert deviance(fit.params) <= deviance(start) * (1 + 1e-12)
            assert not bounded or fit.predict(X).min() > 0
            # An abandoned start takes passes of its own, and so does an indefinite Hessian.
            assert fit.passes <= passes + 2 or case.family == families.InverseGaussian()


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_the_correcting_step_corrects_every_family(rng, case):
    X, y, _ = case.simulate(rng, 40_000)
    rough = corefit.fit_uniform(X, y, 2000, family=case.family, rng=0)
    corrected = corefit.fit(X, y, family=case.family, start=rough, max_passes=1, check=True)
    assert corrected.excess_loss < rough.excess_loss / 10


def test_a_custom_loss_never_gets_a_rejected_step(rng):
    X, y = np.ones((200, 1)), rng.standard_normal(200)

    def loss(params, X, y):
        return np.hypot(1, params[0] - y)

    def gradient(params, X, y):
        return ((params[0] - y) / loss(params, X, y))[:, None]

    for passes in (1, 2, 3):
        fit = quietly(X, y, family=families.MEstimator(loss, gradient, [9.0]), max_passes=passes)
        assert loss(fit.params, X, y).sum() <= loss([9.0], X, y).sum()


def beyond_the_inverse_link():
    rng = np.random.default_rng(0)
    X = rng.uniform(0, 3, (80, 2))
    return X, rng.gamma(2, np.exp(X @ [1, -0.5]) / 2)


@pytest.mark.parametrize("name", ["simulated", "wool"])
def test_an_optimum_outside_the_links_range(name):
    wool = table("boot", "wool")
    X, y = beyond_the_inverse_link() if name == "simulated" else (wool[["value"]], wool.time)
    family = families.InverseGaussian("inverse")
    with pytest.warns(corefit.ConvergenceWarning) as caught:
        fit = corefit.fit(X, y, family=family)
    assert "max_passes" not in str(caught[0].message)
    for found in (fit, *(quietly(X, y, family=family, max_passes=k, tol=0.5) for k in range(1, 9))):
        assert found.predict(X).min() > 0
        assert np.isfinite(found.deviance)


@pytest.mark.parametrize("passes", [1, 2, 3, 5, 8])
@pytest.mark.parametrize("streamed", [False, True])
def test_the_negative_binomial_keeps_to_max_passes(rng, passes, streamed):
    X = rng.standard_normal((20_000, 3))
    y = rng.negative_binomial(5, 5 / (5 + np.exp(1 + 0.3 * X[:, 0])))
    rows = (corefit.Chunks(lambda: [(X, y)]),) if streamed else (X, y)
    with pytest.warns(corefit.ConvergenceWarning, match="Raise max_passes"):
        fit = corefit.fit(*rows, family="negative-binomial", max_passes=passes, cov=None, tol=1e-8)
    assert fit.passes <= passes + streamed


@pytest.mark.parametrize(
    "function", [corefit.fit, corefit.fit_uniform, corefit.fit_optimal, corefit.fit_sketch]
)
def test_the_negative_binomial_names_separation(function):
    """Hours are 0 whenever `worked` is 0."""
    model = "hours ~ agefstm + samesex + labinc + worked + hispan + educ"
    with pytest.warns(corefit.SeparationWarning, match="'worked'"):
        fit = function(model, table("wooldridge", "labsup"), family="negative-binomial", rng=1)
    assert not fit.converged


@pytest.mark.parametrize("name", ["logit", "poisson", "negative-binomial", "tweedie"])
@pytest.mark.parametrize("far", [-30.0, -90.0])
@pytest.mark.parametrize(("n", "p"), [(600, 3), (100_000, 50)], ids=["newton", "sampled"])
@pytest.mark.parametrize("others", [0.0, 1.0], ids=["from zero", "from their optimum"])
def test_a_start_far_along_a_separating_direction(rng, name, far, n, p, others):
    X, y, _ = CASES[name].simulate(rng, n, p)
    X[:, 1], y[:12] = np.arange(n) < 12, 0
    with pytest.warns(corefit.SeparationWarning):
        start = others * corefit.fit(X, y, family=CASES[name].family).params
    start[2] = far
    with pytest.warns(corefit.SeparationWarning, match="column 1"):
        corefit.fit(X, y, family=CASES[name].family, start=start)


@pytest.mark.parametrize("family", ["poisson", "tweedie", "negative-binomial"])
@pytest.mark.parametrize("far", [25, 35, 45])
def test_a_start_far_along_a_separated_baseline(family, far):
    with pytest.warns(corefit.SeparationWarning):
        corefit.fit(
            "hours ~ worked", table("wooldridge", "labsup"), family=family, start=[-far, far + 3.6]
        )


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
