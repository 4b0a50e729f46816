"""Data frames as X, and their missing values."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from table_libraries import libraries

import corefit

NUMERIC = ["size", "count", "flag", "plain flag"]


@libraries
def test_a_table_as_x(frame, convert):
    expected = corefit.fit(frame[NUMERIC].to_numpy(float), frame.y, sample_weight=frame.w)
    table = convert(frame[[*NUMERIC, "w"]])
    fit = corefit.fit(table, convert(frame)["y"], sample_weight="w")
    assert_allclose(fit.params, expected.params)
    assert fit.feature_names == tuple(NUMERIC)
    assert "plain flag" in fit.summary()
    assert_allclose(
        fit.predict(convert(frame.iloc[:, ::-1])), expected.predict(frame[NUMERIC].to_numpy(float))
    )
    with pytest.raises(ValueError, match="no column 'count'"):
        fit.predict(convert(frame.drop(columns="count")))
    with pytest.raises(TypeError, match="column 'size' must hold numbers here"):
        fit.predict(convert(frame.assign(size=frame.kind)))
    with pytest.warns(corefit.RankWarning, match="column 'twice'"):
        corefit.fit(convert(frame[NUMERIC].assign(twice=2 * frame["size"])), frame.y)


@libraries
@pytest.mark.parametrize("column", ["size", "count", "flag", "kind", "w"])
def test_missing_values(frame, convert, column):
    frame.loc[[17, 300], column] = None
    formula, whole = "y ~ size + count + flag + kind", frame.dropna()
    with pytest.raises(
        ValueError, match=f"column '{column}' has a missing value in row 17.*missing='drop'"
    ):
        corefit.fit(formula, convert(frame), sample_weight="w")
    fit = corefit.fit_uniform(formula, convert(frame), 10**6, sample_weight="w", missing="drop")
    assert_allclose(fit.params, corefit.fit(formula, whole, sample_weight="w").params)
    assert_array_equal(fit.sample.indices, whole.index)
    if column in NUMERIC:
        with pytest.raises(ValueError, match=f"NaN in row 17, column '{column}'"):
            corefit.fit(convert(frame[NUMERIC]), frame.y)
        assert corefit.fit(convert(frame[NUMERIC]), frame.y, missing="drop").n_obs == 598


def test_a_reordered_index_is_refused(frame):
    with pytest.raises(ValueError, match="y and the table have their rows in different orders"):
        corefit.fit(frame[NUMERIC], frame.y.sort_values())


def test_names_stay_text(frame):
    name = "<script>print(1/0)</script> $x$ {0}"
    summary = corefit.fit(frame[["size"]].set_axis([name], axis=1), frame.y).summary()
    assert name in summary
    assert summary.to_frame().index.tolist() == ["intercept", name]
    assert "<script>" not in summary._repr_html_()
    assert "&lt;script&gt;print(1/0)" in summary._repr_html_()
    assert (
        corefit.fit("y ~ .", frame[["y", "size"]].set_axis(["y", "print(1/0)"], axis=1)).rank == 2
    )


def test_sparse_pandas_columns(frame):
    sparse, dense = (
        pd.get_dummies(frame[["size", "kind"]], drop_first=True, sparse=s) for s in (True, False)
    )
    fit = corefit.fit(sparse, frame.y)
    assert_allclose(fit.predict(sparse), corefit.fit(dense, frame.y).predict(dense))
    assert_allclose(
        corefit.fit("y ~ size + kind_m + kind_z", sparse.assign(y=frame.y)).params, fit.params
    )
