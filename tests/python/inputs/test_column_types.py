"""Each library's column types give the numbers or the levels that they hold."""

import decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest
import scipy.sparse
from dummies import few_clusters
from numpy.testing import assert_allclose, assert_array_equal

import corefit

WORDS = ["", "ab", "eight 88", "nine  999", "twelve 12 12", "thirteen 13 13", "thirteen 13 14", "ü"]
TEXT = {
    "string": lambda v: pa.array(v, pa.string()),
    "large": lambda v: pa.array(v, pa.large_string()),
    "view": lambda v: pa.array(v, pa.string_view()),
    "dictionary": lambda v: pa.array(v).dictionary_encode(),
    "null in the dictionary": lambda v: pa.array(v).dictionary_encode(null_encoding="encode"),
    "narrow dictionary": lambda v: pa.array(v, pa.dictionary(pa.int8(), pa.string())),
    "runs": lambda v: pc.run_end_encode(pa.array(v)),
}


def sliced_in_chunks(make, values):
    """Each chunk starts within its buffers, and has a dictionary of its own."""
    return pa.chunked_array(
        [make([values[-1], *part])[1:] for part in (values[:7], [], values[7:])]
    )


@pytest.mark.parametrize("has_nulls", [False, True])
@pytest.mark.parametrize("kind", TEXT)
def test_arrow_text(rng, kind, has_nulls):
    if kind == "view" and not hasattr(pa, "string_view"):
        pytest.skip("pyarrow has string views from version 16")
    choices = [*WORDS, *[None] * has_nulls]
    values, y = [choices[k] for k in rng.integers(0, len(choices), 200)], rng.random(200)
    values[-1] = "ab"
    table = pa.table({"g": sliced_in_chunks(TEXT[kind], values), "y": y})
    fit = corefit.fit("y ~ 0 + g", table, missing="drop")
    means = pd.Series(y).groupby(np.array(values, dtype=object)).mean()
    assert fit.feature_names == tuple(f"g[{word}]" for word in means.index)
    assert_allclose(fit.params, means)


@pytest.mark.parametrize("count", [255, 256, 257, 70_000])
@pytest.mark.parametrize("kind", ["objects", "arrow", "polars", "integers"])
def test_many_levels(kind, count):
    numbers = np.arange(2 * count) % count
    words = [f"w{k:05}" for k in numbers.tolist()]
    table = {
        "objects": lambda: pd.DataFrame({"g": pd.Series(words, dtype=object), "y": numbers}),
        "arrow": lambda: pa.table({"g": words, "y": numbers}),
        "polars": lambda: pl.DataFrame({"g": pl.Series(words, dtype=pl.Categorical), "y": numbers}),
        "integers": lambda: pa.table({"g": numbers << 40, "y": numbers}),
    }[kind]()
    # Each level has 2 of the rows, so this ridge halves its mean.
    fit = corefit.fit("y ~ 0 + C(g)", table, alpha=1 / count, cov=None)
    assert_allclose(fit.coef, np.arange(count) / 2, atol=1e-6)


@pytest.mark.parametrize(
    ("kind", "largest"),
    [
        (pa.decimal128(15, 2), "1234567890123.45"),
        (pa.decimal128(38, 2), "12345.67"),
        (pa.decimal128(38, 2), "1e25"),
        (pa.decimal256(60, 2), "12345.67"),
        (pa.decimal256(60, 2), "-1e45"),
    ],
)
def test_arrow_decimals(kind, largest):
    values = [*map(decimal.Decimal, ["0.07", "-19.99", largest] * 4), None, decimal.Decimal(3)]
    column = sliced_in_chunks(lambda v: pa.array(v, kind), values)
    doubling = corefit.fit(pa.table({"x": [1.0, 2.0]}), [2.0, 4.0], fit_intercept=False)
    known = [float(value) for value in values if value is not None]
    assert_allclose(doubling.predict(pa.table({"x": column.drop_null()})) / 2, known, rtol=5e-16)
    with pytest.raises(ValueError, match="column 'x' has a missing value in row 12"):
        corefit.fit("y ~ x", pa.table({"x": column, "y": np.arange(14)}))


@pytest.mark.parametrize(
    "dtype", ["?", "i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f2", ">f8"]
)
def test_numbers_of_every_type(rng, dtype):
    low, high = (np.iinfo(dtype).min, np.iinfo(dtype).max) if dtype[0] in "iu" else (0, 1)
    x, y = (np.array([low, high], dtype)[rng.integers(0, 2, 50)] for _ in range(2))
    fit = corefit.fit("y ~ x", pd.DataFrame({"x": x, "y": y}))
    assert_allclose(fit.params, corefit.fit(x[:, None].astype(float), y.astype(float)).params)


def test_a_dictionary_of_numbers_is_a_category():
    table = pa.table({"g": pa.array([70, 10, 20] * 9).dictionary_encode(), "y": np.arange(27)})
    for data in (table, table.to_pandas(types_mapper=pd.ArrowDtype)):
        assert corefit.fit("y ~ g", data).feature_names == ("g[T.20]", "g[T.70]")


def test_a_nested_column_is_named():
    with pytest.raises(TypeError, match="column 'g' holds neither numbers nor labels"):
        corefit.fit("y ~ g", pa.table({"g": [[1], [2]], "y": [1, 2]}))


@pytest.mark.parametrize("make", [pa.table, pl.DataFrame])
@few_clusters
def test_labels_keep_what_floats_or_text_would_lose(rng, make):
    ids, (x, y) = np.arange(120) // 12, rng.standard_normal((2, 120))
    days = pd.date_range("2021-03-22", periods=12, tz="Europe/Berlin")[np.arange(120) % 12]
    table = make(pa.table({"id": 2**60 + ids, "t": days, "x": x, "y": y}))
    expected = corefit.fit(x[:, None], y, groups=ids).stderr
    assert_allclose(corefit.fit("y ~ x", table, groups="id").stderr, expected)
    assert_allclose(corefit.fit(x[:, None], y, groups=table["id"]).stderr, expected)
    assert corefit.fit_panel("y ~ x", table, entity="id", time="t").n_obs == 110


def test_a_null_among_dictionary_classes(rng):
    table = pa.table({"x": rng.random(80), "g": pa.array([*"abc", None] * 20).dictionary_encode()})
    assert corefit.fit(table, "g", family="multinomial", missing="drop").n_obs == 60


def test_a_repeated_boolean_entry_is_still_one():
    X = scipy.sparse.coo_array((np.ones(3, bool), ([0, 0, 1], [0, 0, 1])))
    assert_array_equal(corefit.gram(X), np.eye(2))


@pytest.mark.parametrize(
    ("formula", "keywords"),
    [
        ("flag ~ x", {}),
        ("flag ~ x", {"family": "binomial"}),
        ("flag ~ x", {"family": "multinomial"}),
        ("y ~ x * flag", {}),
        ("y ~ x + C(flag)", {}),
        ("y ~ x + I(flag)", {}),
        ("y ~ x | flag", {}),
        ("y ~ x", {"sample_weight": "flag"}),
        ("y ~ x", {"offset": "flag"}),
        ("y ~ x", {"groups": "flag"}),
    ],
)
@pytest.mark.parametrize("kind", [bool, "boolean"])
@few_clusters
def test_any_byte_but_zero_is_true(rng, formula, keywords, kind):
    """Masks from images store 255, and the comparisons of NumPy 1.24.0 store 254."""
    stored = rng.choice(np.array([0, 0, 1, 254, 255], np.uint8), 300)
    frame = pd.DataFrame({"x": rng.random(300), "y": rng.random(300)})
    found, expected = (
        corefit.fit(formula, frame.assign(flag=pd.array(flags, kind)), **keywords)
        for flags in (stored.view(bool), stored > 0)
    )
    assert_allclose(found.params, expected.params)
    assert_allclose(found.stderr, expected.stderr)


def test_any_byte_but_zero_is_true_in_arrays(rng):
    stored = rng.choice(np.array([0, 0, 1, 255], np.uint8), (300, 3))
    ones = (stored > 0).astype(float)
    expected = np.linalg.lstsq(ones[:, :2], ones[:, 2], rcond=None)[0]
    flags = stored.view(bool)
    for X in (flags[:, :2], scipy.sparse.csr_array(flags[:, :2]), pd.DataFrame(flags[:, :2])):
        assert_allclose(corefit.fit(X, flags[:, 2], fit_intercept=False).params, expected)


def test_a_panels_message_leaves_a_name_alone():
    X, k = pd.DataFrame({"lead time 30": [np.inf, *range(11)]}), np.arange(12)
    with pytest.raises(ValueError, match="column 'lead time 30'"):
        corefit.fit_panel(X, k, entity=k // 4, time=k % 4)


def test_arrows_dates_have_parts(rng):
    days = pd.Series(pd.to_datetime(rng.integers(0, 999, 200), unit="D"))
    y = rng.random(200)
    table = pa.table({"day": pa.array(days).cast(pa.date32()), "y": y})
    expected = corefit.fit(days.dt.month.to_frame(), y)
    assert_allclose(corefit.fit("y ~ day.dt.month", table).params, expected.params)
