"""The sandwiches with a small-sample correction."""

import numpy as np
import pytest
import reference
import statsmodels.formula.api as smf
from analysed import WAGE_TERMS, wages
from containers import each
from dummies import workers
from every_function import FITS
from glm_cases import CASES
from layouts import linear_data
from numpy.testing import assert_allclose

import corefit

kinds = pytest.mark.parametrize("cov", ["HC1", "HC3"])


@pytest.mark.covering
@each("pandas", "chunks", "dask")
@pytest.mark.parametrize("cov", ["HC0", "HC1", "HC3"])
@pytest.mark.parametrize("absorbs", [False, True])
def test_weighted_least_squares_with_an_aliased_column(contain, cov, absorbs):
    frame = wages()[::15]
    twin = smf.wls(
        "wage ~ C(state) + education + experience", frame, weights=frame.w + frame.part
    ).fit(cov_type=cov)
    formula = f"wage ~ education + experience + schooling {'|' if absorbs else '+'} C(state)"
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit(
            formula, contain(frame.assign(w=frame.w + frame.part)), sample_weight="w", cov=cov
        )
    assert_allclose(fit.stderr[1 - absorbs :][:2], twin.bse[-2:], rtol=1e-8)


@kinds
@pytest.mark.parametrize("name", ["logit", "poisson", "gamma-inverse"])
@pytest.mark.parametrize("absorbs", [False, True])
def test_a_glm_by_its_definition(rng, cov, name, absorbs):
    """statsmodels gives HC0 for a GLM whatever is asked. These links are canonical."""
    case = CASES[name]
    X, y, _ = case.simulate(rng, 300)
    g = np.arange(300) % 4
    Z = np.column_stack([X, np.eye(4)[g]])
    keywords = {"family": case.family, "cov": cov, "tol": 1e-9, "fit_intercept": False}
    fit = corefit.fit(X, y, absorb=g, **keywords) if absorbs else corefit.fit(Z, y, **keywords)
    mean = fit.predict(X, absorb=g) if absorbs else fit.predict(Z)
    root = Z * np.sqrt(case.twin.variance(mean))[:, None]
    stretch = 1 / (1 - reference.leverage(root)) if cov == "HC3" else np.sqrt(300 / 293)
    scores = Z * ((y - mean) * stretch)[:, None] @ np.linalg.inv(root.T @ root)
    assert_allclose(fit.stderr[:3], np.linalg.norm(scores, axis=0)[:3], rtol=1e-5)


def test_hc3_is_the_jackknife_even_on_nearly_aliased_columns(rng):
    X, y = linear_data(rng, 60, 2)
    X[:, 1] = X[:, 0] + 1e-4 * X[:, 1]
    Z = reference.with_ones(X)
    changes = [reference.least_squares(np.delete(Z, i, 0), np.delete(y, i)) for i in range(60)]
    expected = np.linalg.norm(changes - reference.least_squares(Z, y), axis=0)
    assert_allclose(corefit.fit(X, y, cov="HC3").stderr, expected, rtol=1e-8)


def test_a_row_that_is_alone_in_its_level_adds_nothing():
    frame = wages()[:200].assign(alone=lambda f: f.index == 5)
    with pytest.warns(corefit.AccuracyWarning, match="1 row of leverage 1"):
        fit = corefit.fit("wage ~ education + alone", frame, cov="HC3")
    without = corefit.fit("wage ~ education", frame[~frame.alone], cov="HC3")
    assert_allclose(fit.stderr[:2], without.stderr, rtol=1e-9)


@kinds
def test_a_large_category(rng, cov):
    frame = workers(rng, 450, 3)
    fit = corefit.fit("y ~ x + C(worker)", frame, cov=cov)
    assert fit.stderr[1] == pytest.approx(corefit.fit("y ~ x | worker", frame, cov=cov).stderr[0])


@kinds
@pytest.mark.filterwarnings("ignore::corefit.AccuracyWarning")
@pytest.mark.parametrize("function", FITS[1:])
def test_a_subsample(function, cov):
    formula, frame = f"np.log(wage) ~ {WAGE_TERMS}", wages()
    if function is corefit.fit_core_elements and cov == "HC3":
        with pytest.raises(ValueError, match="core-elements does not define"):
            function(formula, frame, cov=cov)
        return
    whole = function(formula, frame, 2 * len(frame), cov=cov, rng=0)
    assert_allclose(whole.stderr, corefit.fit(formula, frame, cov=cov).stderr, rtol=1e-6)
    part, plain = (function(formula, frame, 1500, cov=each, rng=0) for each in (cov, "robust"))
    assert cov in part.summary()
    assert_allclose(part.stderr, plain.stderr, rtol=0.05)  # No leverage is as large.
    assert cov == "HC1" or (part.stderr > plain.stderr).all()


def test_where_they_have_no_meaning(rng):
    frame = workers(rng)
    for formula, keywords, message in [
        ("y ~ x | firm + year", {}, "several absorbed factors"),
        ("y ~ x", {"groups": "worker"}, "independent rows"),
        ("y ~ x", {"family": "quantile"}, "quantile family does not define"),
        ("firm ~ x", {"family": "multinomial"}, "multinomial family does not define"),
    ]:
        with pytest.raises(ValueError, match=message):
            corefit.fit(formula, frame, cov="HC3", **keywords)
        hc1, hc0 = (corefit.fit(formula, frame, cov=cov, **keywords) for cov in ("HC1", "robust"))
        ratio = 1 if "groups" in keywords else hc1.n_obs / (hc1.n_obs - hc1.rank)
        assert_allclose(
            hc1.stderr, hc0.stderr * np.sqrt(ratio), rtol=1e-3 if "family" in keywords else 1e-9
        )
    with pytest.raises(ValueError, match="clusters them by entity"):
        corefit.fit_panel("y ~ x", frame, entity="worker", time="year", cov="HC1")


@kinds
def test_a_mean_alone(rng, cov):
    y = rng.normal(size=500)
    fit = corefit.fit("y ~ 1", {"y": y}, cov=cov)
    stretch = 500 / 499 if cov == "HC3" else 1  # Every leverage is 1 / 500.
    assert_allclose(fit.stderr, y.std(ddof=1) * np.sqrt(stretch / 500), rtol=1e-10)
    interval = fit.predict_interval({"y": y[:2]})
    assert_allclose(np.asarray(interval)[0][-2:], np.asarray(fit.conf_int())[0], rtol=1e-10)
