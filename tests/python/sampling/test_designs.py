"""The rows that each deterministic design picks, against its definition."""

import numpy as np
import pytest
import reference
import simulated
from numpy.testing import assert_allclose, assert_array_equal

import corefit


@pytest.mark.parametrize("rho", [0.0, 0.9999])
def test_iboss(rng, rho):
    X = simulated.correlated(rng, 5000, 12, rho) + 2
    y = simulated.response(rng, X)
    taken = []
    for column in X.T:
        order = [i for i in np.argsort(column) if i not in taken]
        taken += order[:8] + order[-8:]
    fit = corefit.fit_subdata(X, y, 200, check=False)
    assert_array_equal(fit.sample.indices, np.sort(taken))
    coef = reference.least_squares(reference.with_ones(X[taken]), y[taken])[1:]
    assert_allclose(fit.params, [y.mean() - X.mean(axis=0) @ coef, *coef], rtol=1e-8)


@pytest.mark.parametrize("diagonal", [False, True])
@pytest.mark.parametrize("intercept", [False, True])
def test_d_optimal(rng, diagonal, intercept):
    X, y = simulated.li_design(rng, 5000, 6, "D2")
    cov = np.diag(X.var(axis=0)) if diagonal else np.cov(X.T)
    distance = np.sum(X @ np.linalg.inv(cov) * X, axis=1)
    design = "d-optimal" + "-diagonal" * diagonal
    fit = corefit.fit_subdata(X + 3, y, 150, design=design, fit_intercept=intercept, check=False)
    assert_array_equal(fit.sample.indices, np.sort(np.argsort(-distance)[:150]))


@pytest.mark.parametrize("size", [20, 90])
def test_oss(rng, size):
    X, y = simulated.li_design(rng, 2000, 5)
    Z = 2 * (X - X.min(axis=0)) / np.ptp(X, axis=0) - 1
    half = np.sum(Z**2, axis=1) / 2
    chosen, left, loss = [], np.arange(2000), np.zeros(2000)
    best = half.argmax()
    while len(chosen) < size:
        chosen.append(best)
        i = len(chosen)
        keep = 2000 / i if size**2 <= 2000 else 2000 / i ** (np.log(2000) / np.log(size) - 1)
        left = left[left != best]
        left = left[np.argsort(loss[left])[: int(keep)]]
        loss += (5 - half - half[best] + np.sum(np.sign(Z) == np.sign(Z[best]), axis=1)) ** 2
        best = left[loss[left].argmin()]
    fit = corefit.fit_subdata(X, y, size, design="oss", check=False)
    assert_array_equal(fit.sample.indices, np.sort(chosen))


def test_oss_scales_the_columns_alike_on_one_thread_and_on_two(rng):
    X, y = simulated.li_design(rng, 40_000, 5)
    one, two = (
        corefit.fit_subdata(X, y, 20, design="oss", check=False, n_threads=n) for n in (1, 2)
    )
    assert_array_equal(one.sample.indices, two.sample.indices)
