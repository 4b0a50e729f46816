"""Formulas: their terms, their levels, and prediction from them."""

import decimal
import pickle

import numpy as np
import pandas as pd
import pytest
import real_tables
import statsmodels.api as sm
import statsmodels.formula.api as smf
from dummies import few_clusters
from numpy.testing import assert_allclose, assert_array_equal
from table_libraries import libraries

import corefit


@libraries
@pytest.mark.parametrize(
    "terms",
    [
        "size + w",
        "np.log(size) * kind",
        "0 + kind + center(size)",
        "C(y > 2):size + Q('plain flag'):w - 1",
    ],
)
@few_clusters
def test_formulas_against_statsmodels(frame, convert, terms):
    frame["plain flag"] = frame["plain flag"].astype(float)
    expected = smf.glm(f"y ~ {terms}", frame, family=sm.families.Poisson(), offset=frame.w).fit(
        cov_type="cluster", cov_kwds={"groups": frame["count"].astype(int)}
    )
    fit = corefit.fit(f"y ~ {terms}", convert(frame), family="poisson", offset="w", groups="count")
    assert_allclose(np.sort(fit.params), np.sort(expected.params), rtol=1e-6)
    assert_allclose(np.sort(fit.stderr), np.sort(expected.bse), rtol=1e-5)
    few = frame[frame.kind == "m"][:5]  # One level, and another mean.
    assert_allclose(
        pickle.loads(pickle.dumps(fit)).predict(convert(few)),
        expected.fittedvalues[few.index],
        rtol=1e-6,
    )


@pytest.mark.parametrize(
    "function",
    [f for f in corefit.__all__ if f.startswith("fit_") and f not in ("fit_panel", "fit_path")],
)
def test_every_fit_takes_a_formula(frame, function):
    X = real_tables.encode(frame, ["size"], ["kind"])
    fit, expected = (
        getattr(corefit, function)(*data, 200, rng=0, check=False)
        for data in (("y ~ size + kind", frame), (X, frame.y))
    )
    assert_allclose(fit.params, expected.params)
    assert fit.feature_names == ("size", "kind[T.m]", "kind[T.z]")


def test_responses_and_the_callers_variables(frame):
    def shifted(values):
        return values + 1

    frame["kind"] = pd.Categorical(frame.kind, ["z", "b", "m"])
    fit = corefit.fit("kind ~ shifted(size)", frame, family="multinomial")
    assert fit.classes.tolist() == ["z", "b", "m"]
    assert fit.predict(frame).shape == (600, 3)
    by_expression = corefit.fit("I(y > 2) ~ .", frame[["y", "size", "w"]], family="binomial")
    assert_allclose(
        by_expression.params,
        corefit.fit(frame[["size", "w"]], frame.y > 2, family="binomial").params,
    )
    assert len(corefit.fit("y ~ kind", frame, fit_intercept=False).coef) == 3


def test_categories_are_never_made_dense(rng):
    """As a dense matrix these would take 16 GB."""
    frame = pd.DataFrame({"g": rng.integers(0, 10_000, 200_000), "y": rng.standard_normal(200_000)})
    assert len(corefit.fit("y ~ C(g)", frame, alpha=0.01).coef) == 9999


@pytest.mark.parametrize("term", ["kind", "C(kind)", "size:kind"])
def test_an_unseen_level_is_an_error(frame, term):
    fit = corefit.fit(f"y ~ {term}", frame)
    with pytest.raises(ValueError, match="has the level 'new', which the fit never saw"):
        fit.predict(frame.replace("m", "new"))


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("y ~ sise", "sise"),
        ("size + w", "must read 'response ~ terms'"),
        ("y ~ (size", "in the formula"),
        ("y ~ np.log(size 2)", "in the formula"),
        ("y ~ np.log(size - 2)", r"NaN in row \d+, column 'np.log"),
    ],
)
def test_bad_formulas(frame, formula, message):
    with pytest.raises(ValueError, match=message):
        corefit.fit(formula, frame)


def test_dates_and_unused_categories(frame):
    with pytest.raises(TypeError, match="column 'day' holds times"):
        corefit.fit("y ~ size + day", frame.assign(day=pd.date_range("2020", periods=600)))
    fit = corefit.fit("y ~ kind", frame)
    recoded = frame.assign(kind=pd.Categorical(frame.kind, ["z", "unused", "b", "m"]))
    assert_array_equal(fit.predict(recoded), fit.predict(frame))


@pytest.mark.covering
@libraries
@pytest.mark.parametrize("dtype", ["int8", "uint8", "int32", "int64", "float32"])
@pytest.mark.parametrize("terms", ["a:b + kind", "I(a - b)", "I(a**12) + C(b)", "C(b % 2) + a:b"])
def test_integers_do_not_wrap_around(rng, frame, convert, dtype, terms):
    frame = frame.assign(a=rng.integers(0, 120, 600), b=rng.integers(100, 104, 600))
    wide, narrow = (frame.astype({"a": kind, "b": kind}) for kind in (float, dtype))
    expected = smf.ols(f"y ~ {terms}", wide.assign(a=wide.a / (100 if "**" in terms else 1))).fit()
    fit = corefit.fit(f"y ~ {terms}", convert(narrow))
    assert_allclose(fit.predict(convert(narrow)), expected.fittedvalues, rtol=1e-8)


def test_integer_levels_keep_their_names(frame):
    frame["count"] = (frame["count"] % 2).astype("int8")
    assert corefit.fit("y ~ C(count)", frame).feature_names == ("C(count)[T.1]",)
    fit = corefit.fit("y ~ count", frame.astype({"count": "category"}))
    assert_array_equal(fit.predict(frame), corefit.fit("y ~ C(count)", frame).predict(frame))


@pytest.mark.parametrize("kind", [float, decimal.Decimal])
def test_numbers_held_as_objects_are_not_categories(frame, kind):
    held = frame.assign(size=pd.Series(map(kind, frame["size"]), dtype=object))
    for terms in ("size", "np.log(size) + kind"):
        fit, expected = (corefit.fit(f"y ~ {terms}", table) for table in (held, frame))
        assert_allclose(fit.params, expected.params)


def test_a_callers_series_lines_up_with_a_shuffled_table(frame):
    shuffled = frame.sample(frac=1, random_state=0)
    expected = corefit.fit("y ~ size:w", frame)
    assert_allclose(corefit.fit("y ~ I(size * shuffled.w)", shuffled).params, expected.params)


@pytest.mark.parametrize(
    "term", ["I(size - size.mean())", "size.rank()", "I(size.shift().fillna(0))"]
)
def test_a_term_that_depends_on_other_rows(frame, term):
    fit = corefit.fit(f"y ~ {term}", frame)
    with pytest.warns(corefit.AccuracyWarning, match="depends on more than its own row"):
        fit.predict(frame[:5])
    for formula in (f"y ~ {term}", f"{term} ~ w", "center(y) ~ w"):
        with pytest.raises(ValueError, match="cannot stream"):
            corefit.fit(formula, corefit.Chunks(lambda: [frame[:300], frame[300:]]))


def test_an_outside_array_cannot_follow_dropped_rows(frame):
    outside = frame.w.to_numpy()  # noqa: F841
    assert_allclose(corefit.fit("y ~ outside", frame).params, corefit.fit("y ~ w", frame).params)
    frame.loc[3, "size"] = np.nan
    with pytest.raises(ValueError, match="outside depends on more than its own row"):
        corefit.fit("y ~ size + outside", frame, missing="drop")


@pytest.mark.parametrize(
    "term", ["bs(size, df=5)", "poly(size, 3)", "C(kind, contr.sum)", "hashed(kind, levels=2) - 1"]
)
def test_one_row_is_encoded_as_it_was_in_the_fit(frame, term):
    fit = pickle.loads(pickle.dumps(corefit.fit(f"y ~ {term}", frame, alpha=1e-3)))
    assert_allclose(fit.predict(frame[7:8]), fit.predict(frame)[7:8])


def test_a_dot_leaves_out_the_columns_that_keywords_name(frame):
    table = frame[["y", "size", "kind", "w"]]
    fit = corefit.fit("y ~ . + I(w**2)", table, sample_weight="w")
    assert fit.feature_names == ("size", "kind[T.m]", "kind[T.z]", "I(w ** 2)")
    assert len(fit.predict(table)) == 600


def test_labels_as_a_binomial_response_name_the_cure(frame):
    with pytest.raises(TypeError, match="name the event"):
        corefit.fit("kind ~ size", frame, family="binomial")
