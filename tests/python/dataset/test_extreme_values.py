"""Values of extreme size or spread give the clean answer, or a named cause."""

import numpy as np
import pytest
import reference
import scipy.sparse
import scipy.special
from every_function import FITS, FUNCTIONS
from layouts import linear_data
from numpy.testing import assert_allclose

import corefit

fits = pytest.mark.parametrize("fit", FITS)


@pytest.mark.parametrize("family", ["gaussian", "binomial"])
def test_float32_with_a_nearly_constant_dummy(rng, family):
    X = rng.standard_normal((1_000_000, 3), dtype=np.float32)
    X[:, 2] = np.arange(1_000_000) >= 12
    y = (X[:, 0] + rng.logistic(size=1_000_000) > 0).astype(np.float32)
    fit = corefit.fit(X, y, family=family)
    Z = reference.with_ones(
        X * np.array([1, 1, -1]) + [0, 0, 1]
    )  # The same model, well conditioned.
    gradient = Z.T @ (fit.predict(X) - y)
    assert np.abs(gradient / np.linalg.norm(Z, axis=0)).max() < 1e-6
    reference.assert_within_errors(
        corefit.fit_optimal(X, y, family=family, rng=0).coef[2], fit.coef[2], fit.stderr[3], 0.3
    )


@fits
@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.csr_array])
def test_columns_near_1e14(rng, fit, kind):
    X, y = linear_data(rng, 30_000, 3)
    X = np.round(16 * X) / 16  # Exact beside 1e14.
    expected, found = (
        fit(X, y, check=False, rng=0),
        fit(kind(X + np.array([1e14, -1e14, 0])), y, check=False, rng=0),
    )
    reference.assert_within_errors(found.coef, expected.coef, expected.stderr[1:], 1e-6)
    assert_allclose(found.stderr[1:], expected.stderr[1:], rtol=1e-8)


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"gram", "select_core_elements"}))
@pytest.mark.parametrize("unit", [1e-155, 1e-320])
def test_a_column_whose_squares_underflow(rng, name, unit):
    X, y = linear_data(rng, 600, 3)
    with pytest.raises(ValueError, match=r"column 0 .* squares underflow"):
        FUNCTIONS[name](X * [unit, 1, 1], y)


def test_a_rare_column_whose_squares_underflow(rng):
    X, y = linear_data(rng, 3000, 2)
    X[3:, 1] = 0
    with pytest.raises(ValueError, match=r"column 1 .* squares underflow"):
        corefit.fit(X * [1, 1e-160], y)


def test_a_column_that_is_tiny_in_most_rows_is_fitted(rng):
    X, y = linear_data(rng, 3000, 2)
    X[3:, 1] *= 1e-200
    assert_allclose(corefit.fit(X, y).params, np.linalg.lstsq(reference.with_ones(X), y)[0])


@fits
@pytest.mark.parametrize("weight", [1e-300, 1e160])
def test_weights_whose_squares_are_out_of_range(rng, fit, weight):
    with pytest.raises(ValueError, match=r"sample_weight is about .* Rescale"):
        fit(*linear_data(rng, 600, 3), sample_weight=np.full(600, weight))


@pytest.mark.parametrize("family", ["gaussian", "poisson", "gamma", "quantile"])
@pytest.mark.parametrize("function", [corefit.fit, corefit.fit_optimal])
def test_zero_weights_on_wild_rows(rng, function, family):
    X, w = rng.standard_normal((5000, 3)), (np.arange(5000) % 5 > 0).astype(float)
    y, offset = rng.gamma(2, np.exp(X[:, 0] / 3)), np.zeros(5000)
    expected = corefit.fit(X[w > 0], y[w > 0], family=family)
    X[w == 0], y[w == 0], offset[w == 0] = 1e300, -1e300, 1e300
    fit = function(X, y, family=family, sample_weight=w, offset=offset, check=True)
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 1e-4)
    assert fit.n_obs == 4000


def test_a_response_whose_squares_underflow(rng):
    with pytest.raises(ValueError, match="underflow"):
        corefit.fit(rng.random((9, 2)), 1e-170 * rng.random(9))
