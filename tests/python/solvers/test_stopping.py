"""Wherever a search stops, its answer is valid, is no worse than its start, and says why."""

import numpy as np
import pytest
import real_tables
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
import scipy.stats
import simulated
from glm_cases import CASES, quietly
from long_tests import long_except
from real_tables import table

import corefit
from corefit import families


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
@pytest.mark.parametrize(("n", "p"), [(500, 1), pytest.param(30_000, 3, marks=pytest.mark.long)])
def test_stopping_early_never_raises_the_loss(rng, case, n, p):
    X, y, truth = case.simulate(rng, n, p)

    def deviance(params):
        return case.twin.deviance(y, case.twin.link.inverse(params[0] + X @ params[1:]))

    bounded = truth[0] == 2
    for level, slope in [(3, 0), (0, 0.5 if bounded else 5), (4, 3), (-1 if bounded else -3, 0)]:
        start = truth + np.append(level, np.full(p, slope / p))
        if truth[0] < 0:  # The log-binomial's range ends at zero.
            start[0] = min(start[0], -0.1 - np.abs(start[1:]).sum())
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


@pytest.mark.long
@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.csr_array])
def test_flights_over_many_seeds(kind):
    X, y, keywords = real_tables.model("flights-logistic")
    X = kind(X)
    exact = corefit.fit(X, y, tol=0, **keywords)
    for seed in range(100):
        fit = corefit.fit(X, y, rng=seed, cov=None, **keywords)
        reference.assert_within_errors(fit.params, exact.params, exact.stderr, 1e-6)


@pytest.mark.parametrize(
    "case", long_except(CASES.values(), CASES["poisson"], CASES["gamma-inverse"]), ids=CASES
)
def test_tol_is_in_standard_errors(rng, case):
    X, y, _ = (
        case.simulate(rng, 150_000, 60)
        if case.twin.link.__class__.__name__ in ("Log", "Logit", "Probit") and case.intercept > 0
        else case.simulate(rng, 150_000)
    )
    exact = corefit.fit(X, y, family=case.family, tol=0)
    for tol, most_passes in [(0.1, 4), (1e-3, 6), (1e-6, 9)]:
        fit = corefit.fit(X, y, family=case.family, tol=tol, cov=None)
        reference.assert_within_errors(fit.params, exact.params, exact.stderr, tol)
        assert fit.passes <= most_passes


@pytest.mark.parametrize("family", long_except(["gaussian", "binomial", "poisson"], "binomial"))
def test_one_correcting_pass(rng, family):
    X = simulated.correlated(rng, 200_000, 60)
    y = simulated.response(rng, X, family)
    rough = corefit.fit_optimal(X, y, 5000, family=family, check=True, rng=0)
    corrected = corefit.fit(X, y, family=family, start=rough, max_passes=1, cov=None)
    best = corefit.fit(X, y, family=family).deviance
    assert corrected.passes == 1
    assert rough.excess_loss == pytest.approx(rough.deviance / best - 1, rel=0.2)
    checked = corefit.fit(X, y, family=family, start=rough, max_passes=1)
    assert checked.deviance / best - 1 < rough.excess_loss / 10


def test_running_out_of_passes_warns(rng):
    X, y, _ = CASES["logit"].simulate(rng, 400)
    with pytest.warns(corefit.ConvergenceWarning, match="Raise max_passes"):
        assert not corefit.fit(X, y, family="binomial", max_passes=2).converged
