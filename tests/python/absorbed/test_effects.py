"""The forms of `absorb`, the values in `effects`, and predictions from them."""

import pickle

import numpy as np
import pandas as pd
import polars as pl
import pytest
import scipy.linalg
from containers import each
from dummies import workers
from numpy.testing import assert_allclose, assert_array_equal

import corefit

FORMULA = "y ~ x + z | worker + firm"


@pytest.fixture
def table(rng):
    return workers(rng)


def test_the_normalisation_is_that_of_baselines(table):
    fit = corefit.fit("y ~ x | year + worker + firm", table)
    plain = corefit.fit("y ~ 0 + C(worker) + C(year) + C(firm) + x", table)
    assert list(fit.effects) == ["year", "worker", "firm"]
    assert_array_equal(fit.effects["year"][0], np.arange(2000, 2008))
    year, worker, firm = (values for _, values in fit.effects.values())
    assert year[0] == firm[0] == 0
    assert_allclose(np.r_[worker, year[1:], firm[1:], fit.params], plain.params, atol=1e-6)
    assert plain.effects == {}


def test_each_connected_set_has_its_own_baseline(table):
    table["firm"] += 100 * (table.worker % 2)
    fit = corefit.fit(FORMULA, table)
    levels, values = fit.effects["firm"]
    assert_array_equal(levels[values == 0], [0, 100])
    moved = table[:3].assign(firm=[1, 101, 2])
    with pytest.warns(
        corefit.RankWarning, match="1 rows combine levels that no fitted rows connect"
    ):
        assert_array_equal(np.isnan(fit.predict(moved)), [False, True, False])


def test_predictions_add_up_the_effects(table):
    table["start"] = 1.7e9 + 100 * table.z
    table["region"] = np.array(["north", "south", "east"])[table.firm % 3]
    fit = corefit.fit("y ~ x + start | worker + year:region", table)
    worker, cell = (dict(zip(*pair, strict=True)) for pair in fit.effects.values())
    assert list(cell)[:2] == [(2000, "east"), (2000, "north")]
    new = table.sample(20, random_state=0).assign(year=2003)
    effects = [worker[row.worker] + cell[row.year, row.region] for row in new.itertuples()]
    expected = new[["x", "start"]].to_numpy() @ fit.params + effects
    for each_fit in (fit, pickle.loads(pickle.dumps(fit))):
        assert_allclose(each_fit.predict(new), expected, atol=1e-8)
        assert_allclose(each_fit.predict(pl.from_pandas(new)), expected, atol=1e-8)
    assert fit.predict(new[:0]).shape == (0,)


LABELS = {
    "text": lambda k: k.map("firm {}".format),
    "category": lambda k: pd.Categorical(k, categories=range(20, -1, -1)),
    "floats": lambda k: k / 4 - 1,
    "negative": lambda k: (k * 20 - 120).astype("int8"),
    "huge": lambda k: k.astype("uint64") * 2**60 + 1,
    "far": lambda k: k + 10**17,
    "dates": lambda k: pd.Timestamp("2020-01-01") + pd.to_timedelta(k, "D"),
    "zoned": lambda k: pd.Timestamp("2020-01-01", tz="Asia/Tokyo") + pd.to_timedelta(k, "h"),
    "periods": lambda k: pd.arrays.PeriodArray(np.array(k, np.int64), dtype=pd.PeriodDtype("M")),
    "nullable": lambda k: k.astype("Int64"),
}


@pytest.mark.parametrize("kind", LABELS)
def test_labels_of_any_type(table, kind):
    expected, relabelled = corefit.fit(FORMULA, table), table.assign(firm=LABELS[kind](table.firm))
    levels = [relabelled.worker, relabelled.firm]
    by_name = corefit.fit(FORMULA, relabelled)
    by_array = corefit.fit(table[["x", "z"]], table.y, absorb=levels)
    for fit in (by_name, by_array):
        assert_allclose(fit.conf_int(), expected.conf_int())
        assert_allclose(fit.predict(table, absorb=levels), expected.predict(table), atol=1e-6)
        assert len(fit.effects["firm"][0]) == 12
    assert_allclose(by_name.predict(relabelled[5:9]), expected.predict(table[5:9]), atol=1e-6)


def test_every_form_of_the_argument(table):
    expected, X = corefit.fit(FORMULA, table), table[["x", "z"]].to_numpy()
    pair = table[["worker", "firm"]]
    for absorb in [pair, pair.to_numpy(), pair.to_numpy().tolist(), pair.to_numpy().T.tolist()]:
        fit = corefit.fit(X, table.y, absorb=absorb)
        assert_allclose(fit.predict(X, absorb=absorb), expected.predict(table))
    narrow = table[["x", "z", "worker", "firm", "y"]]
    for fit in [
        corefit.fit(narrow, "y", absorb=["worker", "firm"]),
        corefit.fit(narrow.set_index(["worker", "firm"]), "y", absorb=("worker", "firm")),
        corefit.fit("y ~ .", narrow, absorb="worker + firm"),
        corefit.fit("y ~ . | C(worker) + `firm` + worker", narrow),
        corefit.fit("y ~ x + z | worker", table, absorb=table.firm),
    ]:
        assert (fit.feature_names, list(fit.effects)) == (("x", "z"), ["worker", "firm"])
        assert_allclose(fit.params, expected.params)
    flag = corefit.fit("y ~ I((x > 0) | (z > 0)) | `a|b`", table.assign(**{"a|b": table.w > 1}))
    assert_array_equal(flag.effects["a|b"][0], [False, True])


@each()
def test_every_container(table, contain):
    table["firm"], table["year"] = table.firm.map("f{}".format), table.year.map("in {}".format)
    table.loc[[3, 200], "firm"], table.loc[7, "x"], table.loc[9, "worker"] = None, np.nan, 999
    formula = "y ~ x + C(year) | worker + firm"
    keywords = {"groups": ["worker", "worker:year"], "sample_weight": "w"}
    fit = corefit.fit(formula, contain(table), missing="drop", **keywords)
    expected = corefit.fit(formula, table.dropna(), **keywords)
    assert_allclose(fit.conf_int(), expected.conf_int(), atol=1e-8)
    assert_allclose([fit.n_obs, fit.aic], [len(table) - 4, expected.aic])
    assert_allclose(fit.predict(table.dropna()), expected.predict(table.dropna()), atol=1e-6)
    with pytest.raises(ValueError, match="missing value in row"):
        corefit.fit("y ~ z | firm", contain(table))


@pytest.mark.parametrize(
    ("formula", "keywords", "message"),
    [
        ("y ~ x | frim", {}, "no column 'frim'. The table has 'firm'"),
        ("y ~ x |", {}, "must read 'response ~ terms | absorbed columns'"),
        ("y ~ x | .", {}, "no column '.'"),
        ("y ~ x + (1 | firm)", {}, "no random effects"),
        ("y ~ x | firm[z]", {}, "varying slope"),
        ("y ~ x | firm | z", {}, "must read"),
        ("y ~ x | I(firm // 2)", {}, r"Make I\(firm // 2\) a column"),
        ("y ~ x", {"absorb": np.arange(5)}, "absorb has 5 values, but X has 480 rows"),
        ("y ~ x", {"absorb": np.full(480, np.nan)}, "absorb has a missing value in row 0"),
        (FORMULA, {"family": "quantile"}, "quantile family cannot absorb"),
        (FORMULA, {"family": "multinomial"}, "multinomial family cannot absorb"),
        (FORMULA, {"start": [0, 0]}, "start cannot be used with absorb"),
        ("y ~ I(x / 0) | firm", {}, "infinity in row 0"),
    ],
)
def test_bad_calls(table, formula, keywords, message):
    with pytest.raises(ValueError, match=message):
        corefit.fit(formula, table, **keywords)


def test_functions_that_cannot_absorb_say_so(table):
    with pytest.raises(ValueError, match="only fit and fit_panel absorb"):
        corefit.fit_uniform(FORMULA, table)
    with pytest.raises(ValueError, match="the pilot absorbed effects"):
        corefit.optimal_scores(table[["x", "z"]], table.y, corefit.fit(FORMULA, table))


def test_bad_predictions(table):
    fit = corefit.fit("y ~ x | worker + firm:year", table[table.worker != 5])
    for rows, message in [
        (table, "worker has the level 5 in row 40, which the fit never saw"),
        (
            table[:2].assign(firm=[0, 77], year=2000),
            r"firm:year has the level \(77, 2000\) in row 1",
        ),
        (table[:2].assign(worker="0"), "worker has the level '0'"),
        (table[["x", "worker"]], "no column 'firm', 'year'"),
    ]:
        with pytest.raises(ValueError, match=message):
            fit.predict(rows)
    by_array = corefit.fit(table[["x"]], table.y, absorb=table.firm.to_numpy())
    with pytest.raises(ValueError, match="Pass absorb to predict too"):
        by_array.predict(table)
    with pytest.raises(ValueError, match="same factors as in the fit"):
        by_array.predict(table, absorb=["firm", "year"])
    with pytest.raises(ValueError, match="absorbed no effects"):
        corefit.fit("y ~ x", table).predict(table, absorb="firm")


def test_a_table_of_factors_in_another_order_is_refused(table):
    shuffled, pair = table[::-1], table[["worker", "firm"]]
    fit = corefit.fit(FORMULA, table)
    for call in [
        lambda: corefit.fit("y ~ x", shuffled, absorb=pair),
        lambda: corefit.fit("y ~ x", shuffled, groups=pair),
        lambda: fit.predict(shuffled, absorb=pair),
    ]:
        with pytest.raises(ValueError, match="rows in different orders"):
            call()


def test_predict_takes_the_factors_in_the_order_of_the_fit(table):
    fit = corefit.fit("y ~ x | worker + firm:year", table)
    for absorb in (["worker", "year:firm"], ["firm:year", "worker"]):
        with pytest.raises(ValueError, match="in order: worker, firm:year"):
            fit.predict(table, absorb=absorb)
    plain = corefit.fit(FORMULA, table)
    with pytest.raises(ValueError, match="in order"):
        plain.predict(table, absorb=table[["firm", "worker"]])
    assert_allclose(plain.predict(table[:2], absorb=["worker", "firm"]), plain.predict(table)[:2])


@pytest.mark.filterwarnings("ignore::corefit.RankWarning")
@pytest.mark.parametrize("terms", ["worker firm", "worker firm year", "cohort year age"])
@pytest.mark.parametrize("seed", range(3))
def test_just_the_rows_that_no_fit_determines_are_nan(terms, seed):
    """Singletons, islands and three-way redundancies, against the span of the fitted rows."""
    rng, terms = np.random.default_rng(seed), terms.split()
    frame = workers(rng, 40, 6, 25, mobility=0.1).sample(frac=0.5, random_state=seed)
    frame = frame.assign(cohort=frame.worker % 5, age=frame.year - frame.worker % 5)
    mixed = frame.assign(**{term: rng.permutation(frame[term]) for term in terms})
    rows = pd.concat([frame, mixed], ignore_index=True)
    levels = pd.get_dummies(rows[terms], columns=terms).to_numpy(float)
    outside = np.linalg.norm(levels @ scipy.linalg.null_space(levels[: len(frame)]), axis=1) > 1e-8
    assert 0 < outside.sum() < len(mixed)
    fit = corefit.fit("y ~ x", frame, absorb=terms)
    assert_array_equal(np.isnan(fit.predict(rows)), outside)


def test_long_integers_beside_a_missing_one_stay_apart(table):
    labels = (table.worker + 10**17).astype("Int64").mask(table.index == 0)
    expected = corefit.fit("y ~ x | worker", table[1:], groups="worker").conf_int()
    for ids in (labels, pl.from_pandas(labels), pl.from_pandas(labels).to_arrow()):
        fit = corefit.fit("y ~ x", table, absorb=ids, groups=ids, missing="drop")
        assert_allclose(fit.conf_int(), expected)
    X = pl.from_pandas(table[["x"]].assign(id=labels))
    assert_allclose(
        corefit.fit(X, table.y, absorb="id", groups="id", missing="drop").conf_int(), expected
    )
    rows = [[worker + 10**17, 0.5] for worker in table.worker]
    assert len(corefit.fit("y ~ x", table, absorb=rows).effects["absorb[0]"][0]) == 60


def test_a_number_and_its_text_warn(table):
    table["firm"] = table.firm.astype(object).where(table.index % 2 == 0, table.firm.astype(str))
    with pytest.warns(corefit.CorefitWarning, match="look the same but differ in type"):
        corefit.fit(FORMULA, table)


def test_habits_from_fixest(table):
    expected = corefit.fit("y ~ x | firm:year", table).params
    assert_allclose(corefit.fit("y ~ x | firm^year", table).params, expected)
    assert_allclose(corefit.fit("y ~ x", table, absorb="firm ^ year").params, expected)
    assert corefit.fit("y ~ x | 0", table).effects == {}
    assert list(corefit.fit("y ~ x", table, absorb=table.columns[:2]).effects) == ["worker", "firm"]
    with pytest.raises(TypeError, match="a list of them, not a dict"):
        corefit.fit(FORMULA, table, groups={"CRV1": "firm"})
    with pytest.raises(ValueError, match=r"It is in the index, so call reset_index"):
        corefit.fit("y ~ C(year) | firm", table.set_index(["firm", "year"]))
