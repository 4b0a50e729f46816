"""Every method gives on a table's categories what it gives on their dummies."""

import numpy as np
import pandas as pd
import pytest
import real_tables
from containers import chunks_of, cut, each
from every_function import FUNCTIONS
from harness import added_memory
from numpy.testing import assert_allclose
from streamed import METHODS, assert_same_fit

import corefit
from corefit.sklearn import Classifier, Regressor


def table_and_dummies(rng, n):
    """One level is rare, and one column is a year."""
    table = pd.DataFrame(
        {
            "g": pd.Categorical(rng.choice(list("abcd"), n, p=[0.2, 0.58, 0.2, 0.02])),
            "x": rng.standard_normal(n).astype(np.float32),
            "h": rng.choice([f"h{k:02}" for k in range(12)], n),
            "year": 2000 + rng.uniform(0, 20, n),
        }
    )
    parts = [real_tables.encode(table, *([[], [c]] if c in "gh" else [[c], []])) for c in table]
    return table, np.hstack(parts), table.x + (table.g == "b") + rng.logistic(size=n)


@pytest.mark.parametrize("method", METHODS)
def test_each_fit_in_memory_and_on_a_stream(rng, method):
    table, X, y = table_and_dummies(rng, 12_000)
    if family := getattr(METHODS[method], "keywords", {}).get("family"):
        y = y > 0 if family == "binomial" else rng.poisson(np.exp(y / 3))
    table = table.assign(y=y, w=rng.integers(0, 4, len(y)))
    fit = METHODS[method](table, "y", sample_weight="w", rng=3)
    dummies = pd.DataFrame(X, columns=fit.feature_names)
    assert_same_fit(fit, METHODS[method](dummies, y, sample_weight=table.w, rng=3))
    source = chunks_of(*cut(table, [10, 5000]))
    assert_same_fit(METHODS[method](source, "y", sample_weight="w", rng=3), fit)


@pytest.mark.filterwarnings("ignore::corefit.AccuracyWarning")
@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"panel_objective"}))
def test_each_function(rng, name):
    table, X, y = table_and_dummies(rng, 600)
    if name.endswith(("sensitivities", "bound", "leverage_scores")):  # They have no intercept.
        X = np.c_[table.g == "a", X]
    # The bound's condition number comes from X'X, which has its square.
    rtol = np.finfo(float).eps * np.linalg.cond(X) ** 2 if name.endswith("bound") else 1e-7
    assert_allclose(FUNCTIONS[name](table, y), FUNCTIONS[name](X, y), rtol=rtol, atol=1e-5)


@each("pandas", "polars", "arrow")
def test_the_scikit_learn_estimators(rng, contain):
    table, X, y = table_and_dummies(rng, 900)
    for estimator, target in [(Regressor, y), (Classifier, np.digitize(y, [0, 1]))]:
        found, expected = (estimator(alpha=0.01).fit(d, target) for d in (contain(table), X))
        assert (found.n_features_in_, list(found.feature_names_in_)) == (4, list(table))
        assert_allclose(found.coef_, expected.coef_, atol=1e-6)
        for member in {"predict", "predict_proba", "decision_function"} & set(dir(found)):
            seen = getattr(found, member)(contain(table[:9]))
            assert_allclose(seen, getattr(expected, member)(X[:9]), atol=1e-5)


def test_neither_narrow_numbers_nor_codes_are_copied(rng):
    n = 2_000_000
    frame = pd.DataFrame({name: rng.integers(0, 9, n, "i1") for name in ("a", "b", "g", "h", "y")})
    frame = frame.astype({"a": "float32", "g": "category", "h": "category"})
    corefit.fit("y ~ a + b + g + a:h", frame[:999])
    # One column of doubles would be 8 bytes for each row.
    assert added_memory(lambda: corefit.fit("y ~ a + b + g + a:h", frame, n_threads=2)) < n
