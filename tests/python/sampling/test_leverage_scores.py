import numpy as np
import pytest
import reference
import scipy.sparse
import simulated
from long_tests import long_except
from numpy.testing import assert_allclose

import corefit


@pytest.mark.parametrize("kind", [np.array, scipy.sparse.csr_array])
@pytest.mark.parametrize("condition", [1e3, 1e6, 1e9])
def test_ill_conditioned_and_rank_deficient(rng, kind, condition):
    u, v = (
        np.linalg.qr(rng.standard_t(3, (3000, 8)))[0],
        np.linalg.qr(rng.standard_normal((8, 8)))[0],
    )
    X = u * np.geomspace(1, 1 / condition, 8) @ v
    scores = corefit.leverage_scores(kind(np.column_stack([X[:, 0], X, np.zeros(3000)])))
    assert_allclose(scores, np.sum(u**2, axis=1), rtol=max(1e-9, 1e-14 * condition))
    assert scores.sum() == pytest.approx(8, abs=1e-5)


def test_very_sparse_rows_with_weights(rng):
    X, w = (
        simulated.random_csr(rng, 20_000, 150, 0.02),
        rng.random(20_000) * (rng.random(20_000) < 0.9),
    )
    expected = reference.leverage(np.sqrt(w)[:, None] * reference.with_ones(X.toarray()))
    assert_allclose(
        corefit.leverage_scores(X, fit_intercept=True, sample_weight=w), expected, atol=1e-12
    )


@pytest.mark.parametrize("kind", long_except(["D1", "D3", "coherent", "sparse"], "D1", "sparse"))
def test_the_stated_error_of_the_sketch(rng, kind):
    X = simulated.li_design(rng, 20_000, 150, "D3" if kind == "D3" else "D1")[0]
    if kind == "coherent":
        X[:150] = 1e5 * np.eye(150)
    if kind == "sparse":
        X = scipy.sparse.csr_array(X * (rng.random(X.shape) < 0.1))
    ratio = corefit.leverage_scores(X, method="sketch") / corefit.leverage_scores(X)
    assert 0.1 < np.sqrt(np.mean((ratio - 1) ** 2)) < 0.25
    assert np.mean((ratio > 0.5) & (ratio < 2)) >= 0.99
