"""Samples that keep every positive row."""

import numpy as np
import pytest
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
import statsmodels.api as sm
from numpy.testing import assert_allclose, assert_array_equal

import corefit


@pytest.mark.long
@pytest.mark.parametrize("function", [corefit.fit_uniform, corefit.fit_optimal])
@pytest.mark.parametrize("weighted", [True, False])
def test_rare_events_keep_every_positive_and_cover(rng, function, weighted):
    X, hits = rng.standard_normal((40_000, 3)), []
    mean = scipy.special.expit(-5 + 0.5 * X.sum(axis=1))
    for seed in range(600):
        y = rng.random(40_000) < mean
        fit = function(
            X, y, 2000, family="binomial", keep_positives=True, weighted=weighted, rng=seed
        )
        hits.append(reference.covered(fit, [-5, 0.5, 0.5, 0.5]))
    reference.assert_covers(hits)
    positive = y[fit.sample.indices]
    assert positive.sum() == y.sum()
    assert_array_equal(fit.sample.weights[positive], 1)


def test_the_sampling_offset(rng):
    X = rng.standard_normal((50_000, 2))
    y = rng.logistic(size=50_000) < X[:, 0] - 5
    fit = corefit.fit_uniform(
        X, y, 1000, family="binomial", keep_positives=True, weighted=False, rng=0
    )
    rows = fit.sample.indices
    offset = np.full(len(rows), np.log((~y).sum() / 1000))
    expected = sm.GLM(y[rows], sm.add_constant(X[rows]), sm.families.Binomial(), offset).fit()
    assert_allclose([fit.params, fit.stderr], [expected.params, expected.bse], rtol=1e-5)
    with pytest.raises(ValueError, match="keep_positives needs the binomial family"):
        corefit.fit_optimal(X, y, keep_positives=True)
