"""More columns than one block of the factorisations, against NumPy.

The columns are independent, so the condition number of the Gram matrix is below 100, and rounding
stays under p * 100 * eps, which is 3e-11.
"""

import numpy as np
import pytest
import reference
from numpy.testing import assert_allclose, assert_array_equal

import corefit

pytestmark = pytest.mark.parametrize(
    "p", [127, 128, 300, pytest.param(1100, marks=pytest.mark.long)]
)


def data(rng, p):
    X = rng.standard_normal((4 * p, p))
    return X, X[:, 0] + rng.standard_normal(4 * p)


def test_aliased_columns_in_any_block(rng, p):
    X, y = data(rng, p)
    aliased = [p // 2, p - 1]
    X[:, aliased] = X[:, [0, 1]] - X[:, [p // 2 - 1, p - 2]]
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit(X, y, cov="robust")
    kept = np.delete(np.arange(p + 1), np.add(aliased, 1))
    Z = reference.with_ones(X)[:, kept]
    influence = np.linalg.solve(Z.T @ Z, Z.T)
    assert_array_equal(np.flatnonzero(np.isnan(fit.stderr[1:])), aliased)
    assert_allclose(fit.params[kept], influence @ y, atol=3e-11)
    influence *= y - Z @ (influence @ y)
    reference.assert_same_covariance(fit.cov[np.ix_(kept, kept)], influence @ influence.T, 3e-11)


def test_core_elements_for_any_threads(rng, p):
    X, y = data(rng, p)
    params, cov = reference.core_elements(X, y, 2 * p)
    for threads in (1, 3):
        fit = corefit.fit_core_elements(X, y, 2 * p, check=False, n_threads=threads)
        assert_allclose(fit.params, params, atol=3e-11)
        reference.assert_same_covariance(fit.cov, cov, 3e-11)
