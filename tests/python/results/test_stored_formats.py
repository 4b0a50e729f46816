"""What a release stored must open in every later one. The files in formats/ are never rewritten."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from stored_pickles import load_stored

import corefit

FORMATS = Path(__file__).parents[1] / "formats"


def stored_table():
    """The data behind the stored files, with no random numbers."""
    k = np.arange(240)
    return pd.DataFrame(
        {
            "x": np.sin(k),
            "g": np.array(list("abc"))[k % 3],
            "id": [f"e{i}" for i in k // 40],
            "t": k % 40,
        }
    ).assign(
        y=lambda f: f.x + (f.g == "b") + np.cos(k * k), label=np.array(list("uvw"))[k * k % 7 % 3]
    )


def test_pickles_of_format_1():
    table = stored_table()
    stored = load_stored("fits-1.pickle")
    fresh = {
        "formula": corefit.fit("y ~ center(x) + g", table, family=corefit.families.Gaussian()),
        "softmax": corefit.fit(table[["x"]], table.label, family="multinomial"),
        "panel": corefit.fit_panel("y ~ x", table, entity="id", time="t"),
    }
    for name, fit in fresh.items():
        assert_allclose(stored[name].conf_int(), fit.conf_int(), atol=1e-6)
        assert_allclose(stored[name].predict(table), fit.predict(table), atol=1e-6)
        assert stored[name].summary().to_frame().index.equals(fit.summary().to_frame().index)
        assert stored[name].effects == {}
    assert_allclose(stored["panel"].rho, fresh["panel"].rho, atol=1e-6)
    sample = stored["sampled"].sample
    refit = corefit.fit(
        table[["x"]].iloc[sample.indices],
        table.y.iloc[sample.indices],
        sample_weight=sample.weights,
    )
    assert_allclose(stored["sampled"].params, refit.params)
    assert len(stored["coreset"]) == len(corefit.PanelCoreset.load(FORMATS / "coreset-1.npz"))


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.InconsistentVersionWarning")
def test_other_pickles_of_format_1():
    table = stored_table()
    stored = load_stored("others-1.pickle")
    assert_array_equal([stored["sample"].indices, stored["sample"].weights], [[0, 2], [1, 1]])
    assert stored["family"] == corefit.families.Tweedie(1.2)
    fit = corefit.fit("y ~ bs(x, df=4) + C(t % 2)", table)
    assert_allclose(stored["summary"].to_frame(), fit.summary().to_frame(), atol=1e-9)
    assert_allclose(stored["spline"].predict(table[:3]), fit.predict(table[:3]))
    for name, y in [("Regressor", table.y), ("Classifier", table.label)]:
        fresh = getattr(corefit.sklearn, name)().fit(table[["x"]], y)
        assert stored[name].score(table[["x"]], y) == pytest.approx(fresh.score(table[["x"]], y))


def test_a_newer_pickle_is_refused():
    newer = [(corefit.sample_poisson([1], 1), 2), (corefit.fit([[0], [1], [3]], [0, 1, 1]), 5)]
    for result, number in newer:
        with pytest.raises(ValueError, match=rf"stored in format {number}.*Upgrade"):
            object.__new__(type(result)).__setstate__({**result.__getstate__(), "format": number})


def test_a_coreset_file_of_format_1():
    coreset, table = corefit.PanelCoreset.load(FORMATS / "coreset-1.npz"), stored_table()
    full = corefit.panel_objective(
        table[["x"]], table.y, [1], [0.2, 0.1], entity=table.id, time=table.t
    )
    assert coreset.objective([1], [0.2, 0.1]) == pytest.approx(full, rel=coreset.epsilon)
    assert 0 < coreset.epsilon < 0.5
    assert coreset.fit().feature_names == ("x",)
    assert coreset.fit().entities.tolist() == [f"e{i}" for i in range(6)]


def test_a_newer_plan_is_refused():
    state = corefit.fit("y ~ g", stored_table()).__getstate__()
    newer = {**state, "design": {**state["design"], "version": 4}}
    with pytest.raises(ValueError, match=r"formula was stored in format 4.*Upgrade"):
        object.__new__(corefit.Fit).__setstate__(newer)


def fits_with_plans(table):
    """Between them, they use each part of a stored plan."""
    knot = 0.25  # noqa: F841
    ordered = table.astype({"g": pd.CategoricalDtype(list("cab"), ordered=True)})
    return {
        "terms": corefit.fit("y ~ scale(x) * g + bs(t, df=4) + np.maximum(x, knot)", ordered),
        "contrasts": corefit.fit(
            "y ~ poly(x, 2) + C(g, contr.sum) + C(t % 2) + I(g >= 'a'):t", ordered
        ),
        "no formula": corefit.fit(table[["x", "g"]], table.label, family="multinomial", alpha=0.01),
    }


def test_plans_of_format_2():
    table = stored_table()
    stored = load_stored("plans-2.pickle")
    for name, fit in fits_with_plans(table).items():
        assert stored[name].feature_names == fit.feature_names
        assert_allclose(stored[name].predict(table[5:9]), fit.predict(table)[5:9], atol=1e-6)


def fits_with_effects(table):
    """Between them, they have an interaction, singletons, separated levels and two sets."""
    table = table.assign(count=np.floor(np.exp(table.y)) * (table.t > 1), half=table.id < "e3")
    return table, {
        "sets": corefit.fit("y ~ x | id + t:half", table.drop(index=[5, 45]), groups="t"),
        "poisson": corefit.fit("count ~ x + g | t", table, family="poisson"),
        "panel": corefit.fit_panel("y ~ x | id", table, entity="id", time="t"),
    }


def test_fits_of_format_2():
    table, fresh = fits_with_effects(stored_table())
    stored = load_stored("fits-2.pickle")
    for name, fit in fresh.items():
        assert_allclose(stored[name].predict(table), fit.predict(table), atol=1e-6)
        assert stored[name].summary().count("Levels of") == len(fit.effects)
        for factor, (levels, values) in fit.effects.items():
            assert stored[name].effects[factor][0].tolist() == levels.tolist()
            assert_allclose(stored[name].effects[factor][1], values, atol=1e-6)


def fits_of_format_3(table):
    """Between them, they use all that this format and its plan add."""
    table = table.assign(time=1.0 + table.t, count=np.floor(np.exp(table.y)), up=table.label > "u")
    table = table.assign(side=np.where(table.up, "up", "down"), gap=table.x.where(table.t > 0))
    return table, {
        "rates": corefit.fit(
            "count ~ gap:g + offset(0.1 * x)",
            table,
            family="quasi-poisson",
            exposure="time",
            sample_weight="time",
            groups="t",
            missing="drop",
        ),
        "labels": corefit.fit(table[["x", "side"]], "side", family="binomial", cov="HC3"),
    }


def test_fits_of_format_3():
    table, fresh = fits_of_format_3(stored_table())
    table, stored = table.dropna(), load_stored("fits-3.pickle")
    for name, fit in fresh.items():
        assert stored[name].summary()._parts[1][:4] == fit.summary()._parts[1][:4]
        assert stored[name].r_squared == pytest.approx(fit.r_squared)
        assert_allclose(
            stored[name].residuals(table, kind="pearson"),
            fit.residuals(table, kind="pearson"),
            atol=1e-5,
        )
    assert stored["rates"].wald_test("gap:g").df == 3
    effects = fresh["rates"].marginal_effects(table).to_frame()
    pd.testing.assert_frame_equal(stored["effects"].to_frame(), effects)
    assert stored["test"] == pytest.approx(fresh["labels"].wald_test("x"))


def penalised_results(table):
    return {
        "lasso": corefit.fit("y ~ x + g + t", table, alpha=0.1, l1_ratio=0.9),
        "path": corefit.fit_path("y ~ center(x) + g + id", table, alphas=6, folds="label"),
    }


def test_a_fit_of_format_4_and_a_path_of_format_1():
    table, stored = stored_table(), load_stored("paths-1.pickle")
    fresh = penalised_results(table)
    assert (stored["path"].__getstate__()["format"], stored["lasso"].alpha) == (1, 0.1)
    assert_allclose(stored["path"].cv_loss, fresh["path"].cv_loss)
    for old, new in [
        (stored["lasso"], fresh["lasso"]),
        (stored["path"].best(), fresh["path"].best()),
    ]:
        assert_allclose(old.predict(table), new.predict(table), atol=1e-6)
        assert "L1 penalty has no standard errors" in old.summary()
    for file, name in [("fits-1", "formula"), ("fits-3", "rates")]:
        assert load_stored(f"{file}.pickle")[name].alpha is None


@pytest.mark.parametrize(
    ("file", "name", "formula"),
    [
        ("fits-1", "formula", "y ~ center(x) + g"),
        ("plans-2", "terms", None),
    ],
)
def test_an_older_fit_does_what_it_can_and_says_what_it_lacks(file, name, formula):
    table = stored_table()
    old = load_stored(f"{file}.pickle")[name]
    fit = corefit.fit(formula, table) if formula else fits_with_plans(table)[name]
    assert (old.r_squared, old.null_deviance) == (None, None)
    assert "earlier release, so it lacks r_squared, null_deviance" in old.summary()
    assert old.bic == pytest.approx(fit.bic)
    assert_allclose(old.pvalues, fit.pvalues, atol=1e-8)
    assert old.wald_test("g") == pytest.approx(fit.wald_test("g"))
    assert_allclose(old.predict_interval(table), fit.predict_interval(table))
    assert_allclose(old.residuals(table, "y"), fit.residuals(table), atol=1e-9)
    gaps = table.assign(x=table.x.where(table.t > 0))
    assert_allclose(old.predict(gaps, missing="nan"), fit.predict(gaps, missing="nan"))
    with pytest.raises(TypeError, match=r"y is missing.*earlier release"):
        old.residuals(table)
    with pytest.raises(ValueError, match="does not remember whether it had weights"):
        old.residuals(table, "y", kind="pearson")
    if formula:
        with pytest.raises(ValueError, match=r"release 0\.1 stored.*Fit it again"):
            old.marginal_effects(table)
    assert "earlier release" in pickle.loads(pickle.dumps(old)).summary()
