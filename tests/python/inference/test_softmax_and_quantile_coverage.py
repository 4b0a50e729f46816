"""Intervals of softmax and quantile fits cover, from all rows and from a sample."""

import pytest
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
from softmax_data import TRUTH, draw_classes

import corefit
from corefit.families import Quantile

FUNCTIONS = {
    "exact": lambda X, y, **keywords: corefit.fit(X[:1500], y[:1500], **keywords),
    "uniform": lambda X, y, **keywords: corefit.fit_uniform(X, y, 1500, **keywords),
    "optimal": lambda X, y, **keywords: corefit.fit_optimal(X, y, 1500, **keywords),
}


@pytest.mark.long
@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_intervals_cover(rng, function):
    X = rng.uniform(-1.5, 1.5, (15_000, 3))
    fits = (function(X, draw_classes(rng, X), family="multinomial", rng=s) for s in range(300))
    reference.assert_covers([reference.covered(fit, TRUTH) for fit in fits])
    z = scipy.special.ndtri(0.75)
    responses = (X[:, 1] + (1 + 0.3 * X[:, 0]) * rng.standard_normal(15_000) for _ in range(600))
    fits = (function(X, y, family=Quantile(0.75), rng=s) for s, y in enumerate(responses))
    reference.assert_covers([reference.covered(fit, [z, 0.3 * z, 1, 0]) for fit in fits])
