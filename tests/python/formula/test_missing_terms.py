"""Which rows a formula makes incomplete, and which terms look beyond their own row."""

import numpy as np
import pandas as pd
import pytest
import reference
import scipy.stats
from containers import FEW, chunks_of, each
from numpy.testing import assert_allclose

import corefit


@pytest.fixture
def gaps(rng):
    frame = pd.DataFrame({"x": rng.uniform(-1, 5, 200), "y": rng.standard_normal(200)})
    frame = frame.assign(flag=rng.random(200) < 0.5, g=rng.choice(list("abc"), 200))
    frame.loc[3::7, "x"] = np.nan
    frame.loc[5::11, "g"] = None
    return frame


def imputed(values):
    return np.where(np.isnan(values), 2.0, values)


def is_high(values):
    return values > 2


def least_squares(frame, column):
    known = np.isfinite(column) & frame.y.notna()
    return np.linalg.lstsq(reference.with_ones(np.c_[column][known]), frame.y[known])[0]


VALUES = {
    "x.fillna(0)": lambda f: f.x.fillna(0),
    "np.nan_to_num(x)": lambda f: f.x.fillna(0),
    "x.replace(np.nan, 1)": lambda f: f.x.fillna(1),
    "x.isna()": lambda f: 1.0 * f.x.isna(),
    "imputed(x)": lambda f: f.x.fillna(2),
    "I(x.notna() & (x > 2))": lambda f: 1.0 * (f.x > 2),
    "I(g.fillna('a') == 'a')": lambda f: 1.0 * (f.g.isna() | (f.g == "a")),
    "np.where(flag, x, 0)": lambda f: f.x.where(f.flag, 0),
    "I(x > 2)": lambda f: (f.x > 2) + 0 * f.x,
    "is_high(x)": lambda f: (f.x > 2) + 0 * f.x,
    "x.astype(int)": lambda f: np.trunc(f.x),
    "I(g == 'a')": lambda f: (1.0 * (f.g == "a")).where(f.g.notna()),
    "np.sqrt(x)": lambda f: np.sqrt(f.x.where(f.x >= 0)),
    "center(np.sqrt(x))": lambda f: (root := np.sqrt(f.x.where(f.x >= 0))) - root.mean(),
    "g.map({'a': 1.0, 'b': 3.0})": lambda f: f.g.map({"a": 1.0, "b": 3.0}),
    "pd.cut(x, [0, 2, 4])": lambda f: (1.0 * (f.x > 2)).where((f.x > 0) & (f.x <= 4)),
    "C(g, levels=['c', 'a'])": lambda f: f.g.map({"c": 0.0, "a": 1.0}),
}


@pytest.mark.covering
@each(*FEW)
@pytest.mark.parametrize("term", VALUES)
def test_a_row_is_dropped_where_its_term_has_no_value(gaps, contain, term):
    column = VALUES[term](gaps)
    formula = "y ~ " + (f"I({term})" if "{" in term else term)
    fit = corefit.fit(formula, contain(gaps), missing="drop")
    assert fit.n_obs == column.count()
    assert_allclose(fit.params, least_squares(gaps, column))
    if column.hasnans:
        with pytest.raises(ValueError, match=r"row \d.*missing='drop'"):
            fit.predict(gaps)
    else:
        assert_allclose(corefit.fit(formula, contain(gaps)).params, fit.params)


def test_a_comparison_as_the_response_drops_its_gaps(gaps):
    assert corefit.fit("I(x > 2) ~ y", gaps, missing="drop").n_obs == gaps.x.count()


def test_levels_come_only_from_complete_rows(gaps):
    gaps.loc[3, "g"] = "lost"
    fit = corefit.fit(gaps[["g"]], gaps.x, missing="drop")
    assert fit.feature_names == ("g[T.b]", "g[T.c]")


@pytest.mark.parametrize(
    ("term", "values"),
    [
        ("lag(x)", lambda f: f.x.shift()),
        ("x.diff(2)", lambda f: f.x.diff(2)),
        ("I(lag(x) > 2)", lambda f: (f.x.shift() > 2) + 0 * f.x.shift()),
        ("x.groupby(flag).shift()", lambda f: f.x.groupby(f.flag).shift()),
        ("x.fillna(x.mean())", lambda f: f.x.fillna(f.x.mean())),
    ],
)
def test_other_rows_are_seen_before_any_are_dropped(gaps, term, values):
    gaps.loc[::4, "y"] = np.nan
    fit = corefit.fit(f"y ~ {term}", gaps, missing="drop")
    assert_allclose(fit.params, least_squares(gaps, values(gaps)))


def scaled_by_maximum(values):
    return values / values.max()


def clipped_one_by_one(values):
    return np.array([max(value, 0.0) for value in values])


@pytest.mark.parametrize(
    "term",
    [
        "I(x / x.max())",
        "I(x - np.min(x))",
        "pd.cut(x, 3)",
        "pd.qcut(x, 2)",
        "I(x - x.iloc[0])",
        "I(x - x.groupby(g).transform('mean'))",
        "scaled_by_maximum(x)",
        "I(x.pipe(lambda v: v - v.mean()))",
        "scipy.stats.zscore(x)",
        "I(pd.Categorical(g).codes)",
    ],
)
def test_a_term_that_looks_at_other_rows_is_found(gaps, term):
    frame = gaps.dropna().sort_values("g")
    fit = corefit.fit(f"y ~ {term}", frame)
    with pytest.warns(corefit.AccuracyWarning, match="depends on more than its own row"):
        fit.predict(frame)
    with pytest.raises(ValueError, match="cannot stream"):
        corefit.fit(f"y ~ {term}", chunks_of(frame[:100], frame[100:]))


@pytest.mark.parametrize(
    "term",
    [
        "clipped_one_by_one(x)",
        "x.map(lambda x: max(x, 0))",
        "I(np.max([x, y ** 2], axis=0))",
        "scipy.stats.norm.cdf(x)",
        "I(g.str.count('a'))",
        "I([v ** 2 for v in x])",
    ],
)
def test_a_term_that_only_seems_to_is_accepted(gaps, term):
    frame = gaps.dropna()
    fit = corefit.fit(f"y ~ {term}", chunks_of(frame[:100], frame[100:]))
    assert_allclose(fit.predict(frame[:1]), corefit.fit(f"y ~ {term}", frame).predict(frame)[:1])
    assert scipy.stats  # The formulas use it.


def test_a_lag_in_a_panel_stays_within_its_entity(rng):
    frame = pd.DataFrame({"t": np.repeat(np.arange(6), 40), "id": np.tile(np.arange(40), 6)})
    frame["x"] = rng.standard_normal(240)
    frame["before"] = frame.groupby("id").x.shift()
    frame["y"] = 3 * frame.before + rng.standard_normal(240)
    keys = {"entity": "id", "time": "t", "missing": "drop"}
    assert_allclose(
        corefit.fit_panel("y ~ x.groupby(id).shift()", frame, **keys).params,
        corefit.fit_panel("y ~ before", frame, **keys).params,
    )
    for term, rows in [("lag(x)", frame), ("x.groupby(id).shift()", frame[::-1])]:
        with pytest.raises(ValueError, match="follows the order of the table's rows"):
            corefit.fit_panel(f"y ~ {term}", rows, **keys)
