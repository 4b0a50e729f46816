"""Changes to random problems that must leave the fit as it was."""

import numpy as np
import reference
from glm_cases import CASES
from hypothesis import given
from hypothesis import strategies as st
from layouts import LAYOUTS
from numpy.testing import assert_allclose, assert_array_equal

import corefit

LOG_SCALE = ["gaussian", "logit", "probit", "poisson", "negative-binomial", "gamma", "tweedie"]


@st.composite
def problems(draw):
    """X in sixteenths, which every layout and shift holds exactly; y; the family; a generator."""
    rng, case = (
        np.random.default_rng(draw(st.integers(0, 2**32))),
        CASES[draw(st.sampled_from(LOG_SCALE))],
    )
    X, y, _ = case.simulate(rng, draw(st.integers(300, 9000)), draw(st.integers(1, 9)))
    X = np.round(16 * X) / 16 * (rng.random(X.shape) < draw(st.sampled_from([0.3, 1])))
    return X, y, case.family, rng


@given(
    problems(), st.sampled_from(list(LAYOUTS)), st.sampled_from([corefit.fit, corefit.fit_optimal])
)
def test_layouts_agree_and_the_input_is_unchanged(problem, layout, function):
    X, y, family, _ = problem
    stored, original = LAYOUTS[layout](X), y.copy()
    size = () if function is corefit.fit else (250,)
    expected, fit = (function(matrix, y, *size, family=family, rng=0) for matrix in (X, stored))
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 2e-6)
    assert_array_equal(stored.toarray() if hasattr(stored, "toarray") else stored, X)
    assert_array_equal(y, original)


@given(problems(), st.integers(-40, 40), st.integers(-(10**11), 10**11))
def test_scaling_and_shifting_a_column(problem, power, shift):
    X, y, family, _ = problem
    expected, unit = corefit.fit(X, y, family=family), np.ones(X.shape[1])
    unit[0] = 2.0**power
    X[:, 0] += shift
    fit = corefit.fit(X * unit, y, family=family)
    reference.assert_within_errors(fit.coef * unit, expected.coef, expected.stderr[1:], 2e-6)
    assert_allclose(fit.stderr[1:] * unit, expected.stderr[1:], rtol=1e-6)
    reference.assert_within_errors(
        fit.intercept, expected.intercept - shift * expected.coef[0], fit.stderr[0], 2e-6
    )


@given(problems(), st.sampled_from([0.0, 0.1]))
def test_integer_weights_equal_repeated_rows(problem, alpha):
    X, y, family, rng = problem
    w = rng.integers(0, 4, len(y))
    expected = corefit.fit(X.repeat(w, axis=0), y.repeat(w), family=family, alpha=alpha)
    fit = corefit.fit(X, y, family=family, alpha=alpha, sample_weight=w)
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 3e-6)
    assert_allclose(fit.deviance, expected.deviance, rtol=1e-8)
