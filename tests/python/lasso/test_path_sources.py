"""A path on chunks, Parquet and Dask is the path in memory, from few passes."""

import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from containers import CONTAINERS, chunks_of, write_parts
from numpy.testing import assert_allclose

import corefit

FORMULA = "y ~ x + stamp + rare + g"


def table_of(rng, n, family):
    table = pd.DataFrame({"x": np.sort(rng.normal(size=n)), "g": rng.choice(list("abcd"), n)})
    table["stamp"], table["rare"] = 1.7e9 + np.arange(n), 1.0 * (abs(np.arange(n) - 0.6 * n) < 15)
    table["w"], table["fold"] = rng.integers(0, 3, n), rng.choice(["u", "v", "w"], n)
    table.loc[: n // 4, "fold"] = "u"  # The first chunk has no other.
    y = table.x + (table.g == "b") + rng.logistic(size=n)
    return table.assign(y=1.0 * (y > 0) if family == "binomial" else 1e6 + y)


@pytest.mark.covering
@pytest.mark.parametrize("contain", CONTAINERS, indirect=True)
@pytest.mark.parametrize("family", ["gaussian", "binomial"])
@pytest.mark.parametrize("folds", [None, 4, "fold"])
def test_every_container_gives_the_same_path(rng, contain, family, folds):
    table = table_of(rng, 3000, family)
    keywords = {"family": family, "folds": folds, "sample_weight": "w", "alphas": 20, "tol": 1e-7}
    expected = corefit.fit_path(FORMULA, table, standardize=True, **keywords)
    path = corefit.fit_path(FORMULA, contain(table), standardize=True, **keywords)
    errors = corefit.fit(FORMULA, table, family=family, sample_weight="w").stderr
    assert_allclose(path.alphas, expected.alphas)
    assert (np.abs(path.params - expected.params) < 1e-5 * errors).all()
    assert path.at(-1).r_squared == pytest.approx(expected.at(-1).r_squared)
    if folds is not None:
        assert_allclose(path.cv_loss, expected.cv_loss, rtol=1e-6)


@pytest.mark.parametrize("fit_intercept", [True, False])
@pytest.mark.parametrize(("family", "most"), [("gaussian", 1), ("binomial", 6), ("poisson", 6)])
def test_the_reads_of_a_source(rng, family, most, fit_intercept):
    X, reads = rng.standard_normal((120_000, 8)), []
    X[:, 3] += 40
    y = (
        rng.poisson(np.exp(X[:, 0] / 2))
        if family != "binomial"
        else X[:, 0] > rng.logistic(size=len(X))
    )

    def parts():
        yield from zip(np.array_split(X, 5), np.array_split(y, 5), strict=True)
        reads.append(1)

    keywords = {"family": family, "folds": 5, "fit_intercept": fit_intercept}
    path, expected = (
        corefit.fit_path(corefit.Chunks(parts), **keywords),
        corefit.fit_path(X, y, **keywords),
    )
    assert len(reads) == path.passes <= most
    errors = corefit.fit(X, y, family=family, fit_intercept=fit_intercept).stderr
    assert (np.abs(path.params - expected.params) < 2e-3 * errors).all()
    assert_allclose(path.cv_loss, expected.cv_loss, rtol=1e-6)


@pytest.mark.parametrize("family", ["gaussian", "poisson"])
def test_one_alpha_on_chunks_with_offsets_and_a_chunk_of_no_weight(rng, family):
    X, y, offset = rng.standard_normal((900, 5)), rng.poisson(2, 900), rng.uniform(0, 1, 900)
    w = 1.0 * (np.arange(900) >= 300)
    source = chunks_of(*zip(*(np.split(each, 3) for each in (X, y, w, offset)), strict=True))
    keywords = {"family": family, "alpha": 0.03, "l1_ratio": 0.9}
    expected = corefit.fit(X[300:], y[300:], offset=offset[300:], **keywords)
    fit = corefit.fit(source, **keywords)
    assert_allclose(fit.params, expected.params, atol=1e-6)
    assert fit.null_deviance == pytest.approx(expected.null_deviance)


@pytest.mark.parametrize("family", ["gaussian", "poisson"])
def test_a_wide_source_is_refused_and_a_wide_file_is_loaded(rng, family, tmp_path):
    X = scipy.sparse.csr_array(scipy.sparse.eye(6000))
    y = rng.poisson(2, 6000)
    with pytest.raises(ValueError, match="Load the data into memory"):
        corefit.fit_path(chunks_of((X, y)), family=family)
    table = pd.DataFrame({"g": [f"g{k}" for k in range(6000)], "y": y})
    keywords = {"family": family, "alphas": 3, "min_ratio": 0.5}
    path = corefit.fit_path("y ~ C(g)", write_parts(tmp_path, table), **keywords)
    assert_allclose(path.params, corefit.fit_path("y ~ C(g)", table, **keywords).params)
