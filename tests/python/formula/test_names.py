"""Odd column names, the dot, and messages whose advice works."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from containers import FEW, chunks_of, each
from numpy.testing import assert_allclose

import corefit

ODD = ["1", "0", ".", "a.b", "\u00b5g", "class", "a b", "a b c", "a:b", "log(x)", "C", "np", "é"]


@pytest.mark.parametrize("name", ODD)
def test_a_column_of_any_name(frame, name):
    table = frame[["y", "size", "w"]].set_axis(["y", name, "a b c d"], axis=1)
    dotted = corefit.fit("y ~ .", table)
    assert dotted.feature_names == (name, "a b c d")
    assert_allclose(dotted.params, corefit.fit("y ~ size + w", frame).params)
    in_code = corefit.fit(f"y ~ center(`a b c d`) + exp(`{name}` * center(`{name}`))", table)
    expected = corefit.fit("y ~ center(w) + exp(size * center(size))", frame)
    assert_allclose(in_code.predict(table[:3]), expected.predict(frame[:3]))


def test_names_that_differ_in_punctuation_learn_apart(frame):
    table = frame.rename(columns={"size": "rate ($)", "w": "rate (%)"})
    fit = corefit.fit("y ~ center(`rate ($)`) + center(`rate (%)`)", table)
    rate____ = 3  # noqa: F841
    assert_allclose(fit.intercept, frame.y.mean())
    assert_allclose(fit.predict(table[:2]), corefit.fit("y ~ size + w", frame).predict(frame[:2]))


def test_a_dotted_name_needs_no_backticks(frame):
    table = frame.rename(columns={"size": "Sepal.Length"})
    fit = corefit.fit("y ~ Sepal.Length + np.log(Sepal.Length)", table)
    assert_allclose(fit.params, corefit.fit("y ~ size + np.log(size)", frame).params)


@pytest.mark.parametrize(
    ("response", "name"),
    [("scale(y)", "y"), ("Q('y')", "y"), ("np.log(`a.b c`)", "a.b c"), ("I(y.abs())", "y")],
)
def test_a_dot_leaves_out_what_the_response_uses(frame, response, name):
    table = frame[["w", "size"]].set_axis([name, "size"], axis=1)
    assert corefit.fit(f"{response} ~ .", table).feature_names == ("size",)


def test_a_stored_index_is_no_predictor(frame, tmp_path):
    table = frame.loc[frame.w > 1, ["y", "size"]]
    table.to_parquet(path := tmp_path / "rows.parquet")
    for data in (path, pa.Table.from_pandas(table)):
        assert corefit.fit("y ~ .", data).feature_names == ("size",)
        assert corefit.fit(data, "y").feature_names == ("size",)


@each(*FEW, "lazy polars", "dask")
def test_the_intercept_alone(frame, contain):
    fit = corefit.fit("y ~ 1", contain(frame), family="poisson", offset="w")
    assert_allclose(fit.params, [np.log(frame.y.sum() / np.exp(frame.w).sum())])
    assert_allclose(fit.stderr, frame.y.sum() ** -0.5)
    assert_allclose(fit.predict(frame[:2]), np.exp(fit.intercept + frame.w[:2]))
    assert (fit.coef.size, list(fit.summary().to_frame().index)) == (0, ["intercept"])


@pytest.mark.parametrize("name", ["fit_uniform", "fit_leverage", "fit_optimal", "fit_sketch"])
def test_a_sample_fits_the_intercept_alone(frame, name):
    fit = getattr(corefit, name)("y ~ 1", frame, 300, rng=0, check=False)
    assert abs(fit.intercept - frame.y.mean()) < 4 * frame.y.std() / 300**0.5


@pytest.mark.parametrize("source", [lambda f: f, chunks_of], ids=["memory", "stream"])
@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("y ~ Size", "no column or variable 'Size'. The table has 'size'"),
        ("y ~ np.log(sise)", "no column or variable 'sise'. The table has 'size'"),
        ("y ~ id", "no column or variable 'id'"),
        ("y ~ lgo(size)", "no function 'lgo'"),
        ("y ~ np.lgo(size)", "np.lgo failed with AttributeError"),
        ("y ~ np.log(kind)", r"np.log\(kind\) failed"),
        ("y ~ size + (1 | kind)", r"^in the formula [^\x1b]*$"),
        ("y ~ 0", "no columns and no intercept"),
    ],
)
def test_a_mistake_is_named(frame, source, formula, message):
    with pytest.raises(ValueError, match=message):
        corefit.fit(formula, source(frame))


def test_too_many_columns_are_refused_at_once():
    k = np.arange(4000)
    with pytest.raises(ValueError, match=r"C\(a\):C\(b\) has 15996000 columns"):
        corefit.fit("y ~ C(a) + C(a):C(b)", pd.DataFrame({"a": k, "b": k, "y": k}))


def test_the_advice_for_labels_can_be_followed(frame):
    with pytest.raises(TypeError, match=r"in a formula I\(y == 'yes'\)"):
        corefit.fit("kind ~ size", frame, family="binomial")
    assert corefit.fit("I(kind == 'm') ~ size", frame, family="binomial").converged


@pytest.mark.parametrize("make", [pd.date_range, pd.period_range])
@pytest.mark.parametrize("term", ["`the day`", "I(`the day`)"])
def test_the_advice_for_times_can_be_followed(frame, make, term):
    frame["the day"] = make("2020-01-01", periods=3, freq="D").repeat(200)
    with pytest.raises(TypeError, match=r"the day.* holds times") as error:
        corefit.fit(f"y ~ {term}", frame)
    assert corefit.fit("y ~ " + str(error.value).partition("write ")[2], frame).rank == 3


def test_a_file_that_was_split_at_the_wrong_separator():
    with pytest.raises(ValueError, match="only column is 'price;carat;cut'"):
        corefit.fit("price ~ carat", pd.DataFrame({"price;carat;cut": ["1;2;a"]}))
