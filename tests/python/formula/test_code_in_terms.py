"""Code in a term sees a column as pandas would, whatever the rows and the container."""

import numpy as np
import pandas as pd
import pytest
from containers import FEW, chunks_of, each
from numpy.testing import assert_allclose

import corefit

SCORES = np.array([1.0, 4, 2, 8, 3])


@pytest.fixture
def rows(rng):
    n = 400
    frame = pd.DataFrame({"x": rng.standard_normal(n), "z": rng.uniform(1, 5, n)})
    frame = frame.assign(k=rng.integers(0, 5, n), g=rng.choice(list("abcd"), n))
    return frame.assign(y=frame.x + frame.k + rng.standard_normal(n))


def assert_fits_as(term, table, frame, column):
    expected = corefit.fit(np.asarray(column, float)[:, None], frame.y)
    assert_allclose(corefit.fit(f"y ~ {term}", table).params, expected.params)


VALUES = {
    "I(k.astype(str) == '1')": lambda f: f.k == 1,
    "I(SCORES[k - 1])": lambda f: SCORES[f.k - 1],
    "I(narrow > 0.1)": lambda f: f.narrow.astype(float) > 0.1,
    "I(narrow.abs() > 0.1)": lambda f: f.narrow.astype(float) > 0.1,
    "I(~flag.fillna(False))": lambda f: ~f.flag.fillna(False),
    "I(g.str.contains('a', na=False))": lambda f: f.g == "a",
    "I(x.add(z, fill_value=0))": lambda f: f.x.fillna(0) + f.z,
    "I(g.fillna('').str.strip().str.upper() == 'A')": lambda f: f.g == "a",
    "poly(z, 1, raw=True)": lambda f: f.z,
    "center(data=z)": lambda f: f.z - f.z.mean(),
}


@pytest.mark.covering
@each(*FEW)
@pytest.mark.parametrize("term", VALUES)
def test_a_terms_values(rows, contain, term):
    rows["narrow"] = (rows.k / 10).astype("float32")
    rows["flag"] = (rows.x > 0).astype("boolean").mask(rows.k == 0)
    rows.loc[3::9, ["g", "x"]] = np.nan
    assert_fits_as(term, contain(rows), rows, VALUES[term](rows))


def test_nullable_integers_stay_integers(rows):
    rows["m"] = rows.k.astype("Int64").mask(rows.x > 1)
    fit, known = corefit.fit("y ~ C(m.fillna(9).astype(str))", rows), rows.m.notna()
    assert fit.feature_names[0].endswith("[T.1]")
    assert_allclose(fit.predict(rows[known]), fit.predict(rows)[known])


def fills_only_x(x, z):
    return x.fillna(0) + (z > 2)


def test_filling_one_column_does_not_excuse_another(rows):
    rows.loc[:49, "z"] = np.nan
    with pytest.raises(ValueError, match="missing"):
        corefit.fit("y ~ fills_only_x(x, z)", rows)


def test_predict_takes_whole_floats_for_integers_and_refuses_text(rows):
    hashed = corefit.fit("y ~ hashed(k, levels=2) - 1", rows)
    assert_allclose(hashed.predict(rows.astype({"k": float})), hashed.predict(rows))
    with pytest.raises((TypeError, ValueError), match="'k'"):
        corefit.fit("y ~ I(k == 1)", rows).predict(rows.astype({"k": str}))


def test_a_function_whose_array_has_changed(rows):
    knots = np.array([1.0])

    def hinge(x):
        return np.maximum(x - knots[0], 0)

    fit = corefit.fit("y ~ hinge(x)", rows)
    knots[0] = 0
    with pytest.warns(corefit.CorefitWarning, match="hinge"):
        fit.predict(rows)


def test_scores_take_the_pilots_levels_and_centres(rows):
    formula = "y ~ center(x) + g"
    pilot = corefit.fit(formula, rows)
    other = rows[rows.x > 0].astype({"g": pd.CategoricalDtype(list("dcba"))})
    design = np.c_[other.x - rows.x.mean(), other.g.to_numpy(str)[:, None] == list("bcd")]
    all_design = np.c_[rows.x - rows.x.mean(), rows.g.to_numpy(str)[:, None] == list("bcd")]
    expected = corefit.optimal_scores(design, other.y.to_numpy(), corefit.fit(all_design, rows.y))
    assert_allclose(corefit.optimal_scores(formula, other, pilot), expected, rtol=1e-7)
    with pytest.raises(ValueError, match="'e'"):
        corefit.optimal_scores(formula, rows.replace({"g": {"a": "e"}}), pilot)


def test_a_first_chunk_whose_text_is_all_missing(rows):
    """As `read_csv(chunksize=)` gives: the column is then of floats."""
    source = chunks_of(rows[:100].assign(g=np.nan), rows[100:])
    fit = corefit.fit("y ~ g", source, missing="drop")
    assert_allclose(fit.params, corefit.fit("y ~ g", rows[100:]).params)
