"""Levels: their order, their values, and those that are in doubt."""

import datetime
import decimal
import pickle

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from child_process import run_python
from containers import FEW, chunks_of, each, to_arrow, to_polars, write_parts
from numpy.testing import assert_allclose

import corefit

ORDER = ["low", "mid", "high"]


@pytest.fixture
def grades(rng):
    """Sorted, so that no part of it has every level."""
    grade = pd.Categorical.from_codes(np.repeat([2, 0, 1], [40, 30, 30]), ORDER, ordered=True)
    return pd.DataFrame({"grade": grade, "x": rng.random(100), "y": grade.codes + rng.random(100)})


@pytest.mark.covering
@each()
@pytest.mark.parametrize("term", ["grade", "I(grade.cat.codes)", "I(grade >= 'mid')"])
def test_a_declared_order_holds_for_any_rows(grades, contain, term):
    fit, codes = corefit.fit(f"y ~ {term}", contain(grades)), grades.grade.cat.codes
    X = {"grade": np.c_[codes == 1, codes == 2], "I(grade.cat.codes)": np.c_[codes]}.get(term)
    expected = corefit.fit(np.c_[codes >= 1] if X is None else X, grades.y)
    assert_allclose(fit.params, expected.params)
    for rows in (grades[:2], grades[:2].astype({"grade": str})):
        assert_allclose(fit.predict(rows), fit.predict(grades)[:2])


@each(*FEW)
def test_classes_keep_their_order(grades, contain):
    fit = corefit.fit("grade ~ x", contain(grades), family="multinomial")
    assert fit.classes.tolist() == ORDER


@each("polars", "arrow", "chunks", "parquet")
def test_periods_keep_their_order(rng, contain):
    frame = pd.DataFrame(rng.standard_normal((90, 2)), columns=["x", "y"])
    frame = frame.assign(id=np.arange(90) // 3, t=pd.Categorical(ORDER * 30, ORDER, ordered=True))
    fit = corefit.fit_panel("y ~ x", contain(frame), entity="id", time="t", time_step="rank")
    expected = corefit.fit_panel("y ~ x", frame, entity="id", time=frame.t.cat.codes)
    assert_allclose(fit.rho, expected.rho)


def test_chunks_that_each_declare_some_levels(grades):
    parts = [
        part.assign(grade=part.grade.cat.remove_unused_categories())
        for part in (grades[:50], grades[50:80], grades[75:], grades[::99])
    ]
    assert corefit.fit("y ~ grade", chunks_of(*parts)).feature_names[1] == "grade[T.high]"
    reverse = grades.assign(grade=grades.grade.cat.reorder_categories(ORDER[::-1]))
    with pytest.raises(ValueError, match="disagree on the order of grade's levels"):
        corefit.fit("y ~ grade", chunks_of(grades, reverse))


def test_an_unordered_category_keeps_the_order_that_pandas_stored(grades, tmp_path):
    grades["grade"] = grades.grade.cat.as_unordered().cat.add_categories("unused")
    for data in (to_arrow(grades), write_parts(tmp_path, grades[:50], grades[50:])):
        assert corefit.fit("y ~ grade", data).feature_names == ("grade[T.mid]", "grade[T.high]")
    accidental = pa.table({"g": pa.array(ORDER * 3).dictionary_encode(), "y": np.arange(9)})
    assert corefit.fit("y ~ g", accidental).feature_names == ("g[T.low]", "g[T.mid]")


@pytest.mark.long
def test_polars_needs_no_pyarrow():
    result = run_python(
        "import sys; sys.modules['pyarrow'] = None; import corefit, polars as pl\n"
        "g, h = pl.Series(['b', 'a'] * 9, dtype=pl.Enum(['b', 'a'])), ['v', None, 'u'] * 6\n"
        "table = pl.DataFrame({'g': g, 'h': h, 'y': range(18)})\n"
        "print(corefit.fit('y ~ g + h', table, missing='drop').feature_names)"
    )
    assert result.stdout.strip() == "('g[T.a]', 'h[T.v]')", result.stderr


def test_a_declared_level_with_no_rows(grades):
    rest = grades[grades.grade != "low"]
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit("y ~ grade", rest)
    assert len(fit.predict(rest)) == len(rest)
    with pytest.raises(ValueError, match="has the level 'low', which the fit never saw"):
        fit.predict(grades)
    ridge = corefit.fit("y ~ grade", rest, alpha=0.1)
    assert_allclose(ridge.predict(grades[40:41]), ridge.intercept)


def test_levels_are_matched_by_value(frame):
    fit, means = corefit.fit("y ~ C(flag)", frame), frame.groupby("flag").y.mean().to_numpy(float)
    for values in ([0, 1], [0.0, 1.0], pd.Categorical([False, True], [True, False])):
        assert_allclose(fit.predict(pd.DataFrame({"flag": values})), means)
    with pytest.raises(ValueError, match="'flag' holds text, but in the fit it held numbers"):
        fit.predict(pd.DataFrame({"flag": ["True"]}))
    bare = corefit.fit("y ~ k", pd.DataFrame({"k": pd.Categorical([1, 2, 1]), "y": [0, 1, 2]}))
    with pytest.raises(ValueError, match=r"level '1', .* It saw 1, of another type"):
        bare.predict(pd.DataFrame({"k": ["1"]}))


def test_a_date_is_one_level_in_every_library(frame):
    frame["day"] = [datetime.date(2020, 1, 1 + k % 3) for k in range(600)]
    fit = corefit.fit("y ~ C(day)", frame)
    for rows in (to_polars(frame), to_arrow(frame), frame.astype({"day": "M8[s]"})):
        assert_allclose(fit.predict(rows), fit.predict(frame))


@pytest.mark.parametrize("term", ["g", "C(g, contr.sum)"])
@pytest.mark.parametrize("odd", ["__other__", "", "{0}", "a]:b[", "nan", "None", "\x00"])
def test_every_level_has_a_column(term, odd):
    frame = pd.DataFrame({"g": ["A", "B", odd] * 9, "y": [0.0, 1.0, 5.0] * 9})
    assert_allclose(corefit.fit(f"y ~ {term}", frame).predict(frame), frame.y, atol=1e-12)


@pytest.mark.parametrize(
    ("term", "count"),
    [("kind.map(scores)", 1), ("C(kind + kind)", 2), ("np.where(size > 2, 'up', 'down')", 1)],
)
def test_a_terms_result_decides_its_kind(frame, term, count):
    scores = {"b": 0.0, "m": 1.0, "z": 5.0}  # noqa: F841
    assert len(corefit.fit(f"y ~ {term}", frame).coef) == count


def test_integers_are_exact_only_where_that_matters(rng):
    n = rng.integers(10**6, 5 * 10**6, 200)
    frame = pd.DataFrame({"n": n, "id": 2**60 + n % 2, "y": (n / 1e6) ** 3 + n % 2})
    fit = corefit.fit(f"y ~ C(n > 3000000) + I(n**3) + I(id == {2**60 + 1})", frame)
    assert_allclose(fit.coef[1:], [1e-18, 1])


@pytest.mark.covering
@each("pandas", "chunks")
@pytest.mark.parametrize(
    ("levels", "message", "meant"),
    [
        (["1.5", "2,000", "-3", "#DIV/0!"], "numbers as text, beside '#DIV/0!'", "C(g)"),
        ([datetime.date(2020, 1, day) for day in (1, 2, 3)], "holds dates", "C(g)"),
        (["b", "B", "b ", "c"], "'B' and 'b' and 'b '", "C(g, levels=levels)"),
        (["one", "two", 1, "1", "three"], "1 and '1'", "C(g, levels=levels)"),
    ],
)
def test_doubtful_levels_are_fitted_with_a_warning(contain, levels, message, meant):
    frame = pd.DataFrame({"g": pd.Series(levels * 9, dtype=object), "y": [*range(len(levels))] * 9})
    with pytest.warns(corefit.CorefitWarning, match=message):
        fit = pickle.loads(pickle.dumps(corefit.fit("y ~ g", contain(frame))))
    assert len(set(fit.feature_names)) == len(levels) - 1
    assert_allclose(fit.predict(frame), frame.y, atol=1e-12)
    assert message in str(fit.warnings[0])
    assert message in fit.summary()._repr_html_().replace("&#x27;", "'")
    assert corefit.fit(f"y ~ {meant}", contain(frame)).warnings == ()


def test_an_identifier_among_the_predictors(frame):
    table = frame[["size"]].assign(name=[f"row {k % 400}" for k in range(600)])
    with pytest.warns(corefit.CorefitWarning, match="looks like an identifier of the 600 rows"):
        corefit.fit(table, frame.y, cov=None)


def test_decimals_beside_an_integer_are_numbers(frame):
    held = pd.Series([None, *map(decimal.Decimal, frame["size"][1:])], dtype=object).fillna(0)
    fit = corefit.fit("y ~ size", frame.assign(size=held))
    assert_allclose(
        fit.params, corefit.fit("y ~ size", frame.assign(size=held.astype(float))).params
    )


@pytest.mark.parametrize("twin", ["cafe\u0301", "\uff43af\u00e9", "caf\u00e9\0", "\u200bcaf\u00e9"])
def test_levels_that_look_the_same(rng, twin):
    table = pa.table({"g": ["caf\u00e9", twin, "tea"] * 10, "y": rng.random(30)})
    with pytest.warns(corefit.CorefitWarning, match="look the same"):
        assert len(corefit.fit("y ~ g", table).coef) == 2
