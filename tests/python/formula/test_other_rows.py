"""A term that looks at other rows never gives a prediction, or a lag, that is silently wrong."""

import numpy as np
import pandas as pd
import pytest
from containers import chunks_of

import corefit


@pytest.fixture
def rows(rng):
    n = 400
    frame = pd.DataFrame({"x": rng.standard_normal(n), "g": rng.choice(list("abcd"), n)})
    frame = frame.assign(e=np.arange(n) // 10, firm=np.arange(n) // 100, t=np.arange(n) % 10)
    return frame.assign(y=frame.x + (frame.g == "d") + rng.standard_normal(n))


def by_length(x):
    return x / len(x)


def from_first(x):
    return x - x.to_numpy()[0]


CODES = ["I(g.astype('category').cat.codes)", "I(pd.Categorical(g).codes)"]


@pytest.mark.parametrize("term", ["by_length(x)", "from_first(x)", *CODES])
def test_predict_names_it(rows, term):
    fit = corefit.fit(f"y ~ {term}", rows)
    with pytest.warns(corefit.AccuracyWarning, match="more than its own row"):
        fit.predict(rows[rows.g == "d"])


def test_chunks_refuse_codes_of_their_own(rows):
    with pytest.raises(ValueError, match="more than its own row"):
        corefit.fit(f"y ~ {CODES[0]}", chunks_of(rows[rows.g < "c"], rows[rows.g >= "c"]))


@pytest.mark.parametrize(
    "term", ["I(x.diff().gt(0))", "I(g.shift().isin(['a']))", "np.digitize(lag(x), [0, 1])"]
)
def test_the_gap_of_a_lag_stays_one(rows, term):
    assert corefit.fit(f"y ~ {term}", rows, missing="drop").n_obs == len(rows) - 1


@pytest.mark.parametrize(
    ("term", "left_out"),
    [
        ("I(x.groupby(firm).shift())", -1),
        ("I(lag(x) - x.groupby(e).transform('mean'))", -1),
        ("I(x.groupby(e).shift())", 5),
    ],
)
def test_a_panels_lag_crosses_no_entity_and_no_gap(rows, term, left_out):
    with pytest.raises(ValueError, match=r"entit|gap"):
        corefit.fit_panel(
            f"y ~ {term}", rows[rows.t != left_out], entity="e", time="t", missing="drop"
        )
