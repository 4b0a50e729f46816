"""Labels keep their declared order and their missing values, whatever holds them."""

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from numpy.testing import assert_allclose

import corefit

N_ROWS = 600


def arrow_labels(labels):
    return pa.DictionaryArray.from_arrays(labels.codes, list(labels.categories), ordered=True)


def arrow_series(labels):
    return pd.Series(pd.arrays.ArrowExtensionArray(arrow_labels(labels)))


def lazy(table):
    return dd.from_pandas(table, npartitions=3)


IN_MEMORY = {
    "categorical": lambda labels: labels,
    "index": pd.CategoricalIndex,
    "series": pd.Series,
    "series of Arrow": arrow_series,
    "pandas column": lambda labels: pd.DataFrame({"y": labels}),
    "Polars column": lambda labels: pl.DataFrame(
        {"y": pl.Series(list(labels), dtype=pl.Enum(list(labels.categories)))}
    ),
    "Arrow column": lambda labels: pa.table({"y": arrow_labels(labels)}),
}
LAZY = {
    "Dask series": lambda labels: lazy(pd.Series(labels)),
    "Dask series, levels unknown": lambda labels: lazy(pd.Series(labels)).cat.as_unknown(),
    "Dask column": lambda labels: lazy(pd.DataFrame({"y": labels})),
}
MATRICES = {
    "array": lambda X: X,
    "shuffled frame": lambda X: pd.DataFrame(X, np.arange(len(X))[::-1]).add_prefix("x"),
    "Dask array": lambda X: da.from_array(X, (250, 2)),
    "Dask frame": lambda X: lazy(pd.DataFrame(X).add_prefix("x")),
}
HAVE_NO_INDEX = ("categorical", "index", "Polars column", "Arrow column")
PAIRS = [
    *((matrix, form) for matrix in ("array", "Dask array", "Dask frame") for form in IN_MEMORY),
    *(("shuffled frame", form) for form in HAVE_NO_INDEX),
    *((matrix, form) for matrix in ("Dask array", "Dask frame") for form in LAZY),
]


def labelled(rng, levels):
    X = rng.normal(size=(N_ROWS, 2))
    codes = (X[:, :1] * np.arange(len(levels)) + rng.gumbel(size=(N_ROWS, len(levels)))).argmax(1)
    return X, pd.Categorical.from_codes(codes, levels)


@pytest.mark.parametrize(("matrix", "form"), PAIRS)
@pytest.mark.parametrize(
    ("family", "levels"), [("binomial", ["well", "ill"]), ("multinomial", ["low", "mid", "high"])]
)
def test_a_response_keeps_its_declared_order(rng, matrix, form, family, levels):
    X, labels = labelled(rng, levels)
    fit = corefit.fit(MATRICES[matrix](X), (IN_MEMORY | LAZY)[form](labels), family=family)
    expected = corefit.fit(X, labels.codes, family=family)
    assert list(fit.classes) == levels
    assert_allclose(fit.params, expected.params, atol=2e-6 * np.nanmax(expected.stderr))


@pytest.mark.parametrize("matrix", ["array", "Dask array"])
@pytest.mark.parametrize("form", ["categorical", "index", "series", "series of Arrow"])
def test_absorbed_levels_keep_their_declared_order(rng, matrix, form):
    X, labels = labelled(rng, ["low", "mid", "high"])
    y = X[:, 0] + 10 * labels.codes + rng.normal(size=N_ROWS)
    [(levels, effects)] = corefit.fit(
        MATRICES[matrix](X), y, absorb=IN_MEMORY[form](labels)
    ).effects.values()
    assert list(levels) == ["low", "mid", "high"]
    dummies = np.eye(3)[labels.codes]
    assert_allclose(effects, np.linalg.lstsq(np.c_[dummies, X], y, rcond=None)[0][:3], atol=1e-6)


@pytest.mark.parametrize("field", ["y", "absorb", "groups"])
def test_nan_in_a_list_of_text_is_missing(rng, field):
    X = rng.normal(size=(N_ROWS, 2))
    labels = list(map(str, rng.integers(3 if field == "y" else 30, size=N_ROWS)))
    others = {"family": "multinomial"} if field == "y" else {"y": rng.normal(size=N_ROWS)}
    with pytest.raises(ValueError, match="missing value in row 0"):
        corefit.fit(X, **others, **{field: [np.nan, *labels[1:]]})
    for first, n_obs in [(np.nan, N_ROWS - 10), ("nan", N_ROWS)]:
        fit = corefit.fit(X, **others, **{field: [first] * 10 + labels[10:]}, missing="drop")
        assert fit.n_obs == n_obs


@pytest.mark.parametrize("contain", [lambda frame: frame, lazy])
@pytest.mark.parametrize("keyword", ["", "contrasts="])
def test_contrasts_on_the_response_are_doubted(rng, contain, keyword):
    X, labels = labelled(rng, ["case", "control"])
    table = contain(pd.DataFrame({"x": X[:, 0], "y": labels}))
    with pytest.warns(corefit.CorefitWarning, match="no effect on the response"):
        corefit.fit(f"C(y, {keyword}contr.treatment('control')) ~ x", table, family="binomial")
    fit = corefit.fit("C(y, levels=['control', 'case']) ~ x", table, family="binomial")
    assert list(fit.classes) == ["control", "case"]
