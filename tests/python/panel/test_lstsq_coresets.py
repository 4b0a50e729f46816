import numpy as np
import pytest
import reference
import scipy.linalg
import scipy.optimize
import scipy.sparse
import simulated
from layouts import linear_data
from numpy.testing import assert_allclose

import corefit


def distortion(X, y, sample):
    """The largest relative error of the residual sum of squares, over all coefficients."""
    basis = scipy.linalg.orth(np.column_stack([np.ones(len(y)), X - X[0], y]))[sample.indices]
    assert (sample.weights > 0).all()
    return np.abs(np.linalg.eigvalsh(basis.T @ (sample.weights[:, None] * basis)) - 1).max()


@pytest.mark.parametrize(("n", "d"), [(4, 2), (500, 1), (20_000, 2), (30_000, 12)])
@pytest.mark.parametrize("kind", ["mixed", "dummies", "aliased"])
def test_caratheodory_is_exact(rng, n, d, kind):
    X, y = linear_data(rng, n, d)
    if kind == "dummies":
        X = np.sort(rng.random((n, d)) < 0.3, axis=0) + 1e6
    if kind == "aliased":
        X[:, -1] = 2 * X[:, 0]
    sample = corefit.lstsq_coreset(scipy.sparse.csr_array(X), y, method="caratheodory")
    assert len(sample) <= max((d + 1) ** 2 + 1, 6)
    assert distortion(X, y, sample) < 1e-9


def test_caratheodory_does_not_pivot_on_rounding(rng):
    """Runs of equal rows give ties. The bound is ten times the size of a neglected direction."""
    for _ in range(20):
        X = np.sort(rng.random((30_000, 12)) < 0.3, axis=0) + 1e6
        y = X.sum(axis=1) - 12e6 + rng.standard_normal(len(X))
        assert distortion(X, y, corefit.lstsq_coreset(X, y, method="caratheodory")) < 1e-11


@pytest.mark.parametrize("size", [25, 60])
def test_the_spectral_guarantee(rng, size):
    X, y = simulated.li_design(rng, 20_000, 12, "D3")
    sample = corefit.lstsq_coreset(X, y, size, method="spectral")
    assert len(sample) <= size
    assert distortion(X, y, sample) <= 2 * np.sqrt(14 * size) / (14 + size)


def test_sensitivity_sampling(rng):
    X, y = simulated.li_design(rng, 50_000, 8, "D3")
    y[7] = 1e6
    sample = corefit.lstsq_coreset(X, y, 2000, rng=0)
    q = reference.capped(reference.leverage(np.column_stack([np.ones(50_000), X, y])), 2000)
    assert_allclose(sample.weights, 1 / q[sample.indices], rtol=1e-6)
    assert distortion(X, y, sample) < 1.5 * 2 * np.sqrt(10 / 2000)


@pytest.mark.parametrize("method", ["spectral", "caratheodory"])
def test_the_limit_on_columns(rng, method):
    with pytest.raises(ValueError, match="at most 40 columns, not 41"):
        corefit.lstsq_coreset(*linear_data(rng, 100, 41), method=method)
