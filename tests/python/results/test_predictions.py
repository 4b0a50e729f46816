"""Predictions, their intervals and residuals, on every kind of input."""

import pickle

import dask
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
import scipy.special
import statsmodels.api as sm
import statsmodels.formula.api as smf
from analysed import MODELS, both_fits, murders, wages
from containers import cut, each
from dummies import workers
from every_function import FITS
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal

import corefit


@pytest.mark.parametrize("name", MODELS)
def test_real_tables_against_statsmodels(name):
    frame, fit, twin = both_fits(name)
    fields = {key: frame[name].to_numpy() for key, name in MODELS[name].fields.items()}
    fields.pop("sample_weight", None)
    prediction = twin.get_prediction(**fields)
    assert_allclose(
        fit.predict_interval(frame, level=0.9), np.sort(prediction.conf_int(alpha=0.1)), 1e-6
    )
    if MODELS[name].twin is None:
        found = fit.predict_interval(frame, kind="observation", sample_weight=twin.model.weights)
        assert_allclose(found, prediction.conf_int(obs=True), rtol=0, atol=1e-9 * found.std())
        expected = {"response": twin.resid, "pearson": twin.wresid, "deviance": twin.wresid}
    else:
        assert_allclose(fit.predict(frame, scale="link"), twin.predict(which="linear"), 1e-6, 1e-7)
        expected = {k: getattr(twin, f"resid_{k}") for k in ("response", "pearson", "deviance")}
    for kind, values in expected.items():
        assert_allclose(fit.residuals(frame, kind=kind), values, 1e-6, 1e-6 * values.std())


@pytest.mark.parametrize("intercept", [False, True])
def test_every_storage_with_an_aliased_column(rng, store, intercept):
    X, y = linear_data(rng, 400, 12)
    X[rng.random(X.shape) < 0.9] = 0
    X = X.astype(np.float32).astype(float)
    w = rng.uniform(1, 2, 400)
    twin = sm.WLS(y, sm.add_constant(X) if intercept else X, w).fit(cov_type="HC3", use_t=True)
    X = store(np.column_stack([X, X[:, 0]]))
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit(X, y, sample_weight=w, cov="HC3", fit_intercept=intercept)
    assert_allclose(fit.predict_interval(X), twin.get_prediction().conf_int(), atol=1e-9)
    assert_allclose(fit.residuals(X, y, kind="pearson", sample_weight=w), twin.wresid, atol=1e-9)
    with pytest.raises(ValueError, match="the fit had weights"):
        fit.residuals(X, y, kind="pearson")


def test_a_far_off_column_gives_its_interval_or_says_why_not(rng):
    x, y = rng.standard_normal((2, 500))
    near = corefit.fit(x[:, None], y).predict_interval(x[:, None])
    X = 1e4 + x[:, None]  # The covariance then keeps 8 digits of a mean's variance.
    assert_allclose(corefit.fit(X, y).predict_interval(X), near, atol=1e-7)
    with pytest.raises(ValueError, match="Centre that column"):
        corefit.fit(X + 1e9, y).predict_interval(X + 1e9)


@pytest.mark.parametrize("function", FITS)
def test_every_method_has_the_interval_of_its_own_covariance(rng, function):
    X, y = linear_data(rng, 5000, 3)
    fit = function(X, y, rng=0, **{} if function is corefit.fit else {"size": 1000})
    assert_allclose(fit.predict_interval(np.zeros(3))[0], fit.conf_int()[0])


def test_what_has_no_interval_says_why(rng):
    frame = workers(rng).assign(count=lambda f: f.firm % 3)
    panel = corefit.fit_panel("y ~ x", frame, entity="worker", time="year")
    for fit, kind, message in [
        (corefit.fit("y ~ x | firm", frame), "mean", "effects have no covariance"),
        (corefit.fit("count ~ x", frame, family="multinomial"), "mean", "each class"),
        (corefit.fit("count ~ x", frame, family="poisson"), "observation", "as in least squares"),
        (corefit.fit("y ~ x", frame, cov=None), "mean", "no covariance"),
        (panel, "observation", "does not estimate"),
        (panel, "prediction", "kind must be one of"),
    ]:
        with pytest.raises(ValueError, match=message):
            fit.predict_interval(frame, kind=kind)


def test_past_a_falling_links_edge_there_is_no_interval():
    fit = both_fits("gamma-inverse")[1]
    assert np.isnan(fit.predict_interval({"ethnicity": "cauc", "education": 99})).all()


def test_softmax():
    frame = wages()
    fit = corefit.fit("region ~ education", frame, family="multinomial")
    means = fit.predict(frame)
    assert_allclose(scipy.special.softmax(fit.predict(frame, scale="link"), axis=1), means)
    assert_allclose(fit.residuals(frame), pd.get_dummies(frame.region) - means)
    with pytest.raises(ValueError, match="only response residuals"):
        fit.residuals(frame, kind="deviance")
    with pytest.raises(ValueError, match="label 'north' in row 0"):
        fit.residuals(frame, ["north"] * len(frame))


def test_absorbed_effects_with_separated_levels(rng):
    frame = workers(rng).assign(y=lambda f: rng.poisson(np.exp(f.eta + 1)) * (f.worker > 2))
    fit, kept = corefit.fit("y ~ x | worker + year", frame, family="poisson"), frame.worker > 2
    twin = smf.glm("y ~ x + C(worker) + C(year)", frame[kept], family=sm.families.Poisson()).fit()
    assert_array_equal(fit.predict(frame, scale="link")[~kept], -np.inf)
    assert_allclose(fit.predict(frame, scale="link")[kept], np.log(twin.mu), atol=1e-6)
    for kind in ("pearson", "deviance"):
        found = fit.residuals(frame, kind=kind)
        assert_allclose(found[kept], getattr(twin, f"resid_{kind}"), atol=1e-6)
        assert not found[~kept].any()


@pytest.fixture(scope="module")
def rates():
    """The fit, a table with gaps in each kind of column, and where they are."""
    columns = ["murders", "percblack", "statefips", "popul", "density", "year"]
    frame = (
        murders()[columns].assign(year=lambda f: "y" + f.year.astype(str)).astype({"popul": float})
    )
    formula = "murders ~ np.log(percblack + 1) + year + offset(density / 1e5) | statefips"
    fit = corefit.fit(formula, frame, family="poisson", exposure="popul")
    gaps = frame.copy()
    for row, column in enumerate(columns[1:]):
        gaps[column] = gaps[column].where(gaps.index != 700 * row)
    return fit, frame, gaps, gaps.isna().any(axis=1).to_numpy()


@each()
def test_every_container_with_nan_for_incomplete_rows(contain, rates):
    fit, frame, gaps, incomplete = rates
    for method in (fit.predict, fit.residuals):
        found = method(contain(gaps), missing="nan")
        assert_allclose(np.asarray(found), np.where(incomplete, np.nan, method(frame)), atol=1e-9)
    with pytest.raises(ValueError, match="missing='nan'"):
        np.asarray(fit.predict(contain(gaps)))


def test_nan_for_incomplete_rows_of_a_matrix(rng, store):
    X, y = linear_data(rng, 50, 3)
    offset = np.where(np.arange(50) == 9, np.nan, 0)
    fit, X[4, 1] = corefit.fit(X, y, offset=np.zeros(50)), np.nan
    found = fit.predict_interval(store(X), missing="nan", offset=offset)
    assert np.flatnonzero(np.isnan(found).any(axis=1)).tolist() == [4, 9]
    assert np.isnan(fit.predict(store(X[4:5]), missing="nan", offset=0)).all()
    X[7, 0] = np.inf
    with pytest.raises(ValueError, match="infinity"):
        fit.predict(store(X), missing="nan", offset=0)


def test_a_dict_or_one_row(rates):
    fit, frame = rates[:2]
    expected = fit.predict(frame[:3])
    row = frame.iloc[0]
    for one in (row, row.to_dict(), next(frame.itertuples())):
        assert_allclose(fit.predict(one), expected[:1])
    for few in (frame[:3].to_dict("list"), frame[:3].to_dict("records"), dict(frame[:3].items())):
        assert_allclose(fit.predict(few), expected)
    for few in (frame[:3].to_dict(), frame[:3].to_records(), list(frame[:3].itertuples())):
        assert_allclose(fit.predict(few), expected)
    grid = fit.predict({**row, "popul": np.array([1, 2]) * row.popul})
    assert_allclose(grid, expected[0] * np.array([1, 2]))
    assert np.isnan(fit.predict({**row, "percblack": None}, missing="nan")).all()
    with pytest.raises(ValueError, match="must have one length"):
        fit.predict({**row, "popul": [1, 2], "density": [1, 2, 3]})
    with pytest.raises(ValueError, match="no column 'percblack'"):
        fit.predict(row.drop("percblack").to_dict())


def test_one_row_of_an_array(rng):
    X, y = linear_data(rng, 50, 3)
    fit = corefit.fit(X, y)
    for row in (
        X[0],
        X[0].tolist(),
        tuple(X[0]),
        pd.Series(X[0]),
        {f"x{j}": X[0, j] for j in (2, 0, 1)},
    ):
        assert_allclose(fit.predict(row), fit.predict(X[:1]))
    with pytest.raises(ValueError, match="must have 2 dimensions"):
        fit.predict(X[:, 0])


def test_dask_is_lazy_and_fits_its_frame(rates):
    fit, frame = rates[:2]
    lazy = dd.from_pandas(frame, 4)
    with dask.config.set(scheduler=lambda *_, **__: pytest.fail("it was computed")):
        means = fit.predict(lazy)
        doubled = fit.predict(lazy, exposure=2 * lazy.popul, offset=None)
        with pytest.raises(ValueError, match="no column 'year'"):
            fit.predict(lazy.drop(columns="year"))
    assert isinstance(means, dd.Series)
    assert_allclose(lazy.assign(mean=means).compute()["mean"], fit.predict(frame))
    assert_allclose(doubled.compute(), 2 * fit.predict(frame))


@pytest.mark.parametrize("how", ["files", "shuffled"])
def test_a_dask_prediction_stays_with_its_rows(tmp_path, how):
    frame, fit, _ = both_fits("least squares")
    dd.from_pandas(frame, 8).to_parquet(tmp_path)
    lazy = (
        dd.read_parquet(tmp_path) if how == "files" else dd.from_pandas(frame, 8).shuffle("state")
    )
    found = lazy.assign(mean=fit.predict(lazy), low=fit.predict_interval(lazy)[0]).compute()
    assert_allclose(found["mean"], fit.predict(found))
    assert_allclose(found.low, fit.predict_interval(found)[:, 0])


def test_dask_arrays(rng):
    X, y = linear_data(rng, 500, 4)
    fit = pickle.loads(pickle.dumps(corefit.fit(pd.DataFrame(X), y, offset=X[:, 0] ** 2)))
    lazy = da.from_array(X, (120, 3))
    bounds = fit.predict_interval(lazy, offset=lazy[:, 0] ** 2)
    assert bounds.shape == (500, 2)
    assert_allclose(bounds.compute(), fit.predict_interval(X, offset=X[:, 0] ** 2))
    assert_allclose(fit.residuals(lazy, y, offset=0).compute(), fit.residuals(X, y, offset=0))


def test_chunks_come_block_by_block(rng):
    X, y = linear_data(rng, 90, 2)
    w, offset = rng.uniform(1, 2, (2, 90))
    made = []

    def chunks():
        for rows in np.split(np.arange(90), 9):
            made.append(None)
            yield X[rows], y[rows], w[rows], offset[rows]

    fit = corefit.fit(X, y, sample_weight=w, offset=offset)
    blocks = fit.predict(corefit.Chunks(chunks))
    assert_allclose(next(blocks), fit.predict(X, offset=offset)[:10])
    assert len(made) <= 2  # One is read ahead.
    assert [len(block) for block in blocks] == [10] * 8
    found = fit.residuals(corefit.Chunks(chunks), kind="pearson")
    assert_allclose(np.asarray(found), np.sqrt(w) * fit.residuals(X, y, offset=offset))
    with pytest.raises(TypeError, match="offset must come in the chunks"):
        fit.predict(corefit.Chunks(chunks), offset=offset)


def test_a_response_that_was_named_is_remembered():
    frame = wages()[["education", "wage"]]
    fit = corefit.fit(frame, "wage")
    assert_allclose(fit.residuals(frame), frame.wage - fit.predict(frame))
    assert_allclose(
        np.asarray(fit.residuals(corefit.Chunks(lambda: cut(frame, [9])))), fit.residuals(frame)
    )
    with pytest.raises(TypeError, match="y is missing"):
        corefit.fit(frame[["education"]], frame.wage).residuals(frame)
