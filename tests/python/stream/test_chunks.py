"""A fit from chunks equals the fit in memory, in few passes and little memory."""

import tracemalloc
from itertools import pairwise

import numpy as np
import pytest
import scipy.sparse
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal
from panel_data import long_form, simulate
from streamed import METHODS, assert_same_fit, data_for

import corefit

CUTS = {"whole": [], "ragged": [0, 1, 777, 777, 12_001], "many": range(500, 20_000, 500)}


def chunks_of(arrays, cuts, kind=np.asarray):
    edges = list(pairwise([0, *cuts, len(arrays[0])]))
    return corefit.Chunks(
        lambda: ((kind(arrays[0][a:b]), *(v[a:b] for v in arrays[1:])) for a, b in edges)
    )


@pytest.mark.covering
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("cuts", "kind"),
    [("whole", np.asarray), ("ragged", scipy.sparse.csc_array), ("many", np.asfortranarray)],
)
def test_any_chunking_gives_the_fit_in_memory(rng, method, cuts, kind):
    X, y, w, offset = arrays = data_for(rng, method)
    expected = METHODS[method](X, y, sample_weight=w, offset=offset, rng=3)
    assert_same_fit(METHODS[method](chunks_of(arrays, CUTS[cuts], kind), rng=3), expected)


@pytest.mark.parametrize(
    ("method", "passes"),
    [
        ("exact", 2),
        ("logistic", 5),
        ("uniform", 3),
        ("optimal", 3),
        ("iboss", 3),
        ("d-optimal", 4),
        ("core-elements", 4),
        ("leverage", 4),
        ("sketch", 3),
    ],
)
def test_the_passes_on_a_long_stream(rng, method, passes):
    """It is longer than what the first pass keeps. The counts include any check."""
    X = rng.standard_normal((400_000, 4))
    y = (X[:, 0] + rng.logistic(size=400_000) > 3).astype(float)
    y = y if method in ("logistic", "optimal") else X[:, 0] + rng.logistic(size=400_000)
    reads = []

    def blocks():
        for first in range(0, 400_000, 30_000):
            yield X[first : first + 30_000], y[first : first + 30_000]
        reads.append(1)

    fit = METHODS[method](corefit.Chunks(blocks), rng=3)
    assert fit.passes == len(reads) <= passes
    assert_same_fit(fit, METHODS[method](X, y, rng=3))


def test_gram_classes_and_an_ill_conditioned_fit(rng):
    X, y = linear_data(rng, 20_000, 4)
    assert_allclose(corefit.gram(corefit.Chunks(lambda: np.array_split(X, 7))), X.T @ X)
    labels = np.where(np.arange(20_000) > 19_900, "late", rng.choice(["a", "z"], 20_000))
    fit = corefit.fit(chunks_of((X, labels), CUTS["many"]), family="multinomial")
    assert fit.classes.tolist() == ["a", "late", "z"]
    assert_same_fit(fit, corefit.fit(X, labels, family="multinomial"))
    X[:, 3] = X[:, 0] + 1e-6 * X[:, 3]
    assert_same_fit(corefit.fit(chunks_of((X, y), CUTS["ragged"])), corefit.fit(X, y))


def test_few_blocks_are_alive_at_once():
    def blocks():
        for seed in range(60):
            X = np.random.default_rng(seed).random((10_000, 10))
            yield X, X[:, 0] > X[::-1, 1]

    tracemalloc.start()
    corefit.fit(corefit.Chunks(blocks), family="binomial")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5 * 900_000


@pytest.mark.parametrize("clusters", [1, 2])
def test_panels(rng, clusters):
    frame = long_form(rng, *simulate(rng, 60, 80), kept=0.95)
    parts = [frame[frame.id.str[1:].astype(int) // 17 == k] for k in range(4)]
    keys = {"entity": "id", "time": "t", "clusters": clusters, "rng": 0}
    source = corefit.Chunks(lambda: parts)
    fit, expected = (
        corefit.fit_panel("y ~ x0 + x1", data, cov="robust", **keys) for data in (source, frame)
    )
    assert_allclose([fit.params, fit.stderr], [expected.params, expected.stderr], rtol=1e-6)
    assert_array_equal([fit.entities, fit.labels], [expected.entities, expected.labels])
    coreset, expected = (
        corefit.panel_coreset("y ~ x0 + x1", data, 900, **keys) for data in (source, frame)
    )
    assert_allclose(coreset.weights, expected.weights)
    with pytest.raises(ValueError, match="entity 'e00000' has rows in more than one chunk"):
        corefit.fit_panel("y ~ x0", corefit.Chunks(lambda: [frame[:2000], frame[2000:]]), **keys)
