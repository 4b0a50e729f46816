"""The fits that stream, and the check that they match the fits in memory."""

from functools import partial

import numpy as np
import pandas as pd
import reference
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal

import corefit

METHODS = {
    "exact": corefit.fit,
    "exact-robust": partial(corefit.fit, cov="robust", alpha=0.01),
    "logistic": partial(corefit.fit, family="binomial"),
    "negative-binomial": partial(corefit.fit, family="negative-binomial"),
    "core-elements": partial(corefit.fit_core_elements, size=500),
    "uniform": partial(corefit.fit_uniform, size=900),
    "leverage": partial(corefit.fit_leverage, size=900, check=True),
    "optimal": partial(corefit.fit_optimal, size=900, family="binomial"),
    "optimal-A": partial(corefit.fit_optimal, size=900, criterion="A", cap="exact"),
    "sketch": partial(corefit.fit_sketch, size=300),
    "iboss": partial(corefit.fit_subdata, size=900, check=False),
    "d-optimal": partial(corefit.fit_subdata, size=900, design="d-optimal", check=False),
}


def data_for(rng, method, n=20_000):
    """X, y, weights and an offset. One column is rare, and one is a timestamp."""
    X, y = linear_data(rng, n, 6)
    X[:, 4] = 1.7e9 + rng.integers(0, 1000, n)
    X[:, 5] = rng.random(n) < (0.002 if "optimal" in method else 0.1)
    y = X[:, 0] + rng.logistic(size=n)
    family = getattr(METHODS[method], "keywords", {}).get("family")
    if family:
        y = y > 0 if family == "binomial" else rng.poisson(np.exp(y / 3))
    return X, y.astype(float), rng.integers(0, 4, n).astype(float), rng.uniform(0, 0.2, n)


def assert_same_fit(fit, expected):
    if expected.sample is not None:
        assert_array_equal(fit.sample.indices, expected.sample.indices)
        assert_allclose(fit.sample.weights, expected.sample.weights, rtol=1e-6)
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 2e-6)
    assert_allclose(fit.stderr, expected.stderr, rtol=1e-5)
    assert (fit.n_obs, fit.feature_names) == (expected.n_obs, expected.feature_names)
    assert (fit.aic is None) == (expected.aic is None)
    assert_allclose(fit.aic or 0, expected.aic or 0, rtol=1e-9)


def table_with_a_late_level(rng, n=9000):
    frame = pd.DataFrame(
        {
            "a": np.sort(rng.uniform(0, 5, n)),
            "g": rng.choice(["m", "q", "z"], n),
            "k": rng.integers(0, 3, n),
        }
    )
    frame.loc[n - 40 :, ["g", "k"]] = "first", 7
    frame.loc[n - 80 : n - 21, "k"] = 1
    return frame.assign(
        y=frame.a + (frame.g == "q") + rng.standard_normal(n), w=rng.random(n), unused="text"
    )


FORMULAS = ["y ~ a", "y ~ center(a) + g + C(k)", "I(2 * y) ~ bs(a, df=4) + np.log1p(a):C(k > 0)"]
