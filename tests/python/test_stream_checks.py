"""A source meets the checks that rows in memory do, and workers refuse doubtful bytes."""

import pickle

import dask.array as da
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import corefit
from corefit import families


def chunks(**parts):
    return corefit.Chunks(lambda: [{name: v[k::2] for name, v in parts.items()} for k in (0, 1)])


@pytest.fixture
def counts(rng):
    return {"X": rng.standard_normal((2000, 2)), "y": rng.poisson(3, 2000) % 4}


PANEL = {"entity": np.arange(2000) % 20, "time": np.arange(2000) // 20}
OFFSET = np.full(2000, 3.0)


@pytest.mark.parametrize(
    "function",
    [
        corefit.fit,
        corefit.fit_uniform,
        corefit.fit_optimal,
        corefit.fit_core_elements,
        corefit.fit_panel,
    ],
)
@pytest.mark.parametrize("kind", ["chunks", "dask"])
def test_an_offset_is_remembered(counts, function, kind):
    more = {"offset": OFFSET} | (PANEL if function is corefit.fit_panel else {})
    if kind == "chunks":
        fit = function(chunks(**counts, **more))
    else:
        fit = function(da.from_array(counts["X"]), counts["y"], **more)
    for copy in (fit, pickle.loads(pickle.dumps(fit))):
        with pytest.raises(ValueError, match="had an offset"):
            copy.predict(counts["X"])
    assert np.mean(fit.predict(counts["X"], offset=OFFSET)) == pytest.approx(1.6, abs=0.2)


@pytest.mark.parametrize("function", [corefit.fit, corefit.fit_uniform])
@pytest.mark.parametrize(
    "family", ["multinomial", families.MEstimator(np.add, np.add, [0.0])], ids=["softmax", "custom"]
)
def test_an_offset_is_refused_where_memory_refuses_it(counts, function, family):
    frame = pd.DataFrame({"x": counts["X"][:, 0], "y": counts["y"], "shift": OFFSET})
    for arguments, keywords in [
        ((counts["X"], counts["y"]), {"offset": OFFSET}),
        ((chunks(**counts, offset=OFFSET),), {}),
        (("y ~ x", corefit.Chunks(lambda: [frame])), {"offset": "shift"}),
    ]:
        with pytest.raises(ValueError, match="family takes no offset"):
            function(*arguments, family=family, **keywords)


@pytest.mark.parametrize("name", ["offset", "sample_weight"])
def test_a_function_without_that_keyword_refuses_it_in_a_chunk(counts, name):
    with pytest.raises(ValueError, match=f"panel_coreset takes no {name}"):
        corefit.panel_coreset(chunks(**counts, **PANEL, **{name: OFFSET}))
    with pytest.raises(ValueError, match=f"core_elements_bound takes no {name}"):
        corefit.core_elements_bound(chunks(**counts, **{name: OFFSET}), None, 50)


@pytest.mark.parametrize(("weight", "words"), [(1e-200, "underflow"), (0.0, "zero in every row")])
def test_a_panels_weights(counts, weight, words):
    rows = {**counts, **PANEL, "sample_weight": np.full(2000, weight)}
    for call in (lambda: corefit.fit_panel(**rows), lambda: corefit.fit_panel(chunks(**rows))):
        with pytest.raises(ValueError, match=words):
            call()


@pytest.mark.parametrize("family", ["binomial", "poisson", "gaussian", "multinomial"])
def test_an_overflow_in_predict_stays_in_its_row(rng, family):
    X = rng.standard_normal((400, 2)) / 10
    y = np.digitize(
        10 * X.sum(axis=1) + rng.logistic(size=400), [0] if family == "binomial" else [0, 2]
    )
    fit = corefit.fit(X, y, family=family)
    for wild in ([1.7e308, 0], [-1.7e308, 0], [1.7e308, -1.7e308]):
        found = fit.predict(np.vstack([X[:5], wild, X[5:9]]))
        assert_allclose(np.delete(found, 5, axis=0), fit.predict(X[:9]), rtol=1e-12)
    with pytest.raises(ValueError, match="infinity in row 2, column 1"):
        fit.predict([[0, 0], [1, 1], [0, -np.inf]])


def fit_with_bytes_changed(monkeypatch, counts, change_job=bytes, change_result=bytes):
    run_job = corefit._core.run_job
    monkeypatch.setattr(
        corefit._core, "run_job", lambda job, *rest: change_result(run_job(change_job(job), *rest))
    )
    try:
        return corefit.fit(da.from_array(counts["X"], 1000), counts["y"])
    finally:
        monkeypatch.undo()


@pytest.mark.parametrize("side", ["change_job", "change_result"])
def test_another_build_of_the_same_version_is_refused(monkeypatch, counts, side):
    def other_sources(message):
        place = message.index(b"sources ") + 8
        return message[:place] + b"x" + message[place + 1 :]

    with pytest.raises(ValueError, match=rf"different builds.*{corefit.__version__} \(sources x"):
        fit_with_bytes_changed(monkeypatch, counts, **{side: other_sources})


@pytest.mark.parametrize("side", ["change_job", "change_result"])
def test_damaged_bytes_are_refused(monkeypatch, counts, side):
    whole = fit_with_bytes_changed(monkeypatch, counts)
    assert_allclose(whole.params, corefit.fit(**counts).params)
    for place in [0, 7, *range(9, 260, 13), -1]:
        for change in (
            lambda m, k=place: m[: k % len(m)],
            lambda m, k=place: bytes(b ^ 64 * (i == k % len(m)) for i, b in enumerate(m)),
        ):
            with pytest.raises(ValueError, match=r"is damaged|different builds"):
                fit_with_bytes_changed(monkeypatch, counts, **{side: change})
