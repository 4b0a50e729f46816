"""A source's transforms learn what they would in memory, in few passes."""

import numpy as np
import pandas as pd
import pytest
from containers import chunks_of, cut
from numpy.testing import assert_allclose

import corefit
from corefit._formula import transform_rows


@pytest.fixture
def skewed(rng):
    frame = pd.DataFrame({"a": np.sort(rng.lognormal(0, 1.5, 3000)), "b": rng.random(3000)})
    return frame.assign(far=1e9 + frame.b, two=frame.b < 0.3, y=frame.a + rng.standard_normal(3000))


@pytest.mark.parametrize(
    "term",
    [
        "center(a)",
        "scale(a)",
        "scale(a, center=False)",
        "scale(a, center=3, ddof=0)",
        "standardize(far)",
        "scale(two)",
        "poly(a, 4)",
        "center(poly(a, 2))",
        "center(a):scale(center(b) ** 2)",
        "cr(a, df=4) - 1",
    ],
)
def test_a_state_is_that_of_all_rows(skewed, term):
    fit = corefit.fit(f"y ~ {term}", chunks_of(*cut(skewed, [1, 3, 1500, 2999])))
    expected = corefit.fit(f"y ~ {term}", skewed)
    # A mean of `far` is rounded by 1e-7, which is a millionth of its spread.
    assert_allclose(fit.params, expected.params, rtol=1e-6 if "far" in term else 1e-9)


def test_a_spline_past_its_sample_keeps_its_extremes(skewed, monkeypatch):
    monkeypatch.setattr(transform_rows, "_SAMPLE_ROWS", 300)
    formula = "y ~ bs(np.log(a) - b, df=4)"
    fit = corefit.fit(formula, chunks_of(*cut(skewed, range(100, 3000, 100))))
    assert fit.n_obs == 3000
    assert not np.allclose(fit.params, corefit.fit(formula, skewed).params, rtol=1e-9)


@pytest.mark.parametrize(
    ("terms", "surveys"), [("a + b", 0), ("C(two) + bs(a, df=4)", 1), ("C(center(a) > 0)", 2)]
)
def test_the_passes_that_a_survey_takes(skewed, terms, surveys):
    reads = []
    fit = corefit.fit(f"y ~ {terms}", corefit.Chunks(lambda: reads.append(1) or [skewed]))
    assert len(reads) == 1 + surveys + fit.passes  # The first only shows the columns.


def test_nothing_is_parsed_for_each_chunk(skewed, monkeypatch):
    import ast

    counts, parse = [], ast.parse
    monkeypatch.setattr(ast, "parse", lambda *a, **k: counts.append(1) or parse(*a, **k))

    def parses(edges):
        counts.clear()
        corefit.fit("y ~ np.log(a):C(b > 0.5) + center(b)", chunks_of(*cut(skewed, edges)))
        return len(counts)

    assert parses([9]) >= parses([9]) == parses(range(100, 3000, 100))


def test_integers_in_one_chunk_and_floats_in_the_next():
    frame = pd.DataFrame({"k": [1, 2, 1, 2, None, 3, 1, 3], "y": np.arange(8.0)})
    fit = corefit.fit("y ~ C(k)", chunks_of(frame[:4].astype(int), frame[4:]), missing="drop")
    assert fit.feature_names == corefit.fit("y ~ C(k)", frame, missing="drop").feature_names
