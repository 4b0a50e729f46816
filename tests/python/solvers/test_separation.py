"""Separation is named, from any start."""

import numpy as np
import pytest
import reference
from glm_cases import CASES
from real_tables import table

import corefit

sizes = pytest.mark.parametrize(("n", "p"), [(400, 3), (120_000, 60)], ids=["newton", "sampled"])


@pytest.mark.covering
@sizes
@pytest.mark.parametrize("name", ["logit", "probit", "cloglog", "poisson"])
@pytest.mark.parametrize("tol", [1e-6, 0.1])
@pytest.mark.parametrize("baseline", [False, True])
def test_quasi_separation_is_named(rng, n, p, name, tol, baseline):
    X, y, _ = CASES[name].simulate(rng, n, p)
    X[:, 1], y[:12] = (np.arange(n) < 12) != baseline, 0
    with pytest.warns(corefit.SeparationWarning, match="coefficients of column 1 grow"):
        fit = corefit.fit(X, y, family=CASES[name].family, tol=tol)
    rest = corefit.fit(np.delete(X, 1, axis=1)[12:], y[12:], family=CASES[name].family)
    reference.assert_within_errors(np.delete(fit.coef, 1), rest.coef, rest.stderr[1:], 1e-4)
    assert not fit.converged
    assert corefit.fit(X, y, family=CASES[name].family, alpha=1e-4).converged


@pytest.mark.parametrize("n", [30, 50_000])
def test_complete_separation_is_named(rng, n):
    X = rng.standard_normal((n, 3))
    with pytest.warns(corefit.SeparationWarning):
        fit = corefit.fit(X, X[:, 0] > 0, family="binomial")
    assert ((fit.predict(X) > 0.5) == (X[:, 0] > 0)).all()


@pytest.mark.parametrize(
    "function", [corefit.fit, corefit.fit_uniform, corefit.fit_optimal, corefit.fit_sketch]
)
def test_the_negative_binomial_names_separation(function):
    """Hours are 0 whenever `worked` is 0."""
    model = "hours ~ agefstm + samesex + labinc + worked + hispan + educ"
    with pytest.warns(corefit.SeparationWarning, match="'worked'"):
        fit = function(model, table("wooldridge", "labsup"), family="negative-binomial", rng=1)
    assert not fit.converged


@pytest.mark.covering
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


@pytest.mark.covering
@pytest.mark.parametrize("family", ["poisson", "tweedie", "negative-binomial"])
@pytest.mark.parametrize("far", [25, 35, 45])
def test_a_start_far_along_a_separated_baseline(family, far):
    with pytest.warns(corefit.SeparationWarning):
        corefit.fit(
            "hours ~ worked", table("wooldridge", "labsup"), family=family, start=[-far, far + 3.6]
        )
