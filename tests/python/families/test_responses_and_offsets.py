"""Exposures, offsets in formulas, and the forms of a binomial response."""

import pickle

import dask.array as da
import numpy as np
import pandas as pd
import pytest
import real_tables
import statsmodels.api as sm
import statsmodels.formula.api as smf
from analysed import murders, wages
from containers import FEW, STREAMS, each
from dummies import fact, workers
from every_function import FITS
from glm_cases import CASES
from numpy.testing import assert_allclose

import corefit
from corefit import families


def assert_same(fit, expected):
    assert_allclose(fit.params, expected.params, rtol=0, atol=2e-6 * expected.stderr.max())
    assert_allclose(fit.stderr, expected.stderr, rtol=1e-5)


@pytest.mark.parametrize("function", [*FITS, corefit.fit_panel])
def test_every_fit_adds_the_logarithm_of_the_exposure(rng, function):
    frame = workers(rng)
    keywords = (
        {"entity": "worker", "time": "year"} if function is corefit.fit_panel else {"check": False}
    )
    keywords["rng"] = 0
    expected = function("y ~ x", frame, offset=frame.z + np.log(frame.w), **keywords)
    for fit in [
        function("y ~ x", frame, offset="z", exposure="w", **keywords),
        function("y ~ x + offset(z)", frame, exposure=frame.w, **keywords),
        function("y ~ offset(z) + x + offset(np.log(w))", frame, **keywords),
    ]:
        assert_same(fit, expected)
        assert fit.feature_names == ("x",)


@each()
def test_offsets_in_every_container(contain):
    frame = murders()[["murders", "percblack", "popul"]]
    twin = smf.glm(
        "murders ~ percblack", frame, family=sm.families.Poisson(), exposure=frame.popul
    ).fit()
    for fit in [
        corefit.fit("murders ~ .", contain(frame), family="poisson", exposure="popul"),
        corefit.fit("murders ~ . + offset(np.log(popul))", contain(frame), family="poisson"),
    ]:
        fit = pickle.loads(pickle.dumps(fit))
        assert_allclose(fit.params, twin.params, rtol=1e-7)
        assert_allclose(fit.predict(frame), twin.mu, rtol=1e-6)
        for none in ({"exposure": 1}, {"offset": 0}):
            assert_allclose(fit.predict(frame[["percblack"]], **none), twin.mu / frame.popul, 1e-6)


def test_predict_needs_each_part_of_the_offset(counts):
    X, times = counts["X"], np.exp(counts["X"][:, 0] ** 2 / 9)
    fit = corefit.fit(**counts, family="poisson", exposure=times, offset=X[:, 1] ** 2 / 9)
    with pytest.raises(ValueError, match=r"had an exposure.*or exposure=1"):
        fit.predict(X, offset=0)
    with pytest.raises(ValueError, match="had an offset"):
        fit.predict(X, exposure=times)
    assert_allclose(
        fit.predict(X, exposure=2, offset=1), 2 * np.e * fit.predict(X, exposure=1, offset=0)
    )


def test_a_keyword_must_say_which_of_several_offsets_it_replaces():
    fit = corefit.fit("wage ~ offset(w) + education", wages(), offset="part")
    with pytest.raises(ValueError, match="not clear which this one replaces"):
        fit.predict(wages(), exposure=1)
    assert_allclose(fit.predict(wages(), offset=0), fit.predict(wages()) - wages().part)


@pytest.mark.parametrize("value", [0, -1, np.inf, np.nan])
def test_an_exposure_must_be_positive(counts, value):
    exposure = np.where(np.arange(2000) == 7, value, 1.0)
    with pytest.raises(ValueError, match=r"exposure must be positive and finite.* in row 7"):
        corefit.fit(**counts, family="poisson", exposure=exposure)
    cure = {"missing": "drop"} if np.isnan(value) else {"sample_weight": exposure == 1}
    if value != np.inf:
        assert corefit.fit(**counts, family="poisson", exposure=exposure, **cure).n_obs == 1999


def test_an_exposure_under_a_linear_link_is_doubted(counts):
    with pytest.warns(corefit.CorefitWarning, match="does not multiply the mean"):
        corefit.fit(**counts, family=families.Poisson("identity"), exposure=np.ones(2000))


@pytest.mark.parametrize(
    "terms", ["w:offset(part)", "w - offset(part)", "offset(w, part)", "offset(region)"]
)
def test_an_offset_that_is_no_plain_term_is_refused(terms):
    with pytest.raises((ValueError, TypeError), match="offset"):
        corefit.fit(f"wage ~ {terms}", wages())


@each("pandas", "chunks")
def test_a_function_without_an_offset_refuses_one_in_its_formula(contain, rng):
    data, keys = contain(workers(rng)), {"entity": "worker", "time": "year"}
    for function, arguments, keywords in [
        (corefit.panel_coreset, [100], keys),
        (corefit.panel_objective, [[1], [0.5]], keys),
        (corefit.lstsq_coreset, [100], {}),
        (corefit.core_elements_bound, [100], {}),
    ]:
        cannot_stream = isinstance(data, corefit.Chunks) and function is corefit.lstsq_coreset
        cause = "cannot stream" if cannot_stream else r"takes no offset, such as offset\(z\)"
        with pytest.raises(ValueError, match=cause):
            function("y ~ x + offset(z)", data, *arguments, **keywords)


def test_the_callers_own_function_named_offset_still_makes_a_predictor():
    def offset(values):
        return values + 1

    assert corefit.fit("wage ~ offset(w)", wages()).feature_names == ("offset(w)",)


@pytest.mark.covering
@each()
@pytest.mark.parametrize("function", [corefit.fit, corefit.fit_one_pass])
@pytest.mark.parametrize("response", ["parttime", "np.where(part > 0, 'yes', 'no')"])
def test_the_second_label_is_the_event(contain, function, response):
    frame = wages()[["parttime", "part", "education"]].sort_values("part")
    fit = function(f"{response} ~ education", contain(frame), family="binomial")
    expected = corefit.fit("part ~ education", frame, family="binomial")
    assert_same(fit, expected)
    assert (list(fit.classes), fact(fit, "Event")) == (["no", "yes"], "'yes', against 'no'")
    assert_allclose(fit.residuals(frame), expected.residuals(frame), atol=1e-6)
    assert_allclose(fit.residuals(frame, "part"), fit.residuals(frame))


def test_labels_beside_an_array():
    frame = wages()
    X, expected = (
        frame[["education"]].to_numpy(),
        corefit.fit("part ~ education", frame, family="binomial"),
    )
    text = frame.parttime.to_numpy(str)
    for y, sign in [
        (text, 1),
        (text.tolist(), 1),
        (frame.parttime, 1),
        (pd.Categorical(text, ["yes", "unused", "no"]), -1),
        (pd.Series(frame.part + 1, dtype="category"), 1),
        (pd.Series(pd.Categorical(frame.part, [1, 0])), 1),  # These numbers mean themselves.
    ]:
        assert_allclose(corefit.fit(X, y, family="binomial").params, sign * expected.params, 1e-6)
    assert_same(corefit.fit(corefit.Chunks(lambda: [(X, text)]), family="binomial"), expected)
    assert_same(
        corefit.fit(da.from_array(X, 2000), da.from_array(text, 2000), family="binomial"), expected
    )
    with pytest.raises(ValueError, match=r"as with C\(y\)"):
        corefit.fit(X, frame.part + 1, family="binomial")
    with pytest.raises(TypeError, match="two labels in y, but it has 1"):
        corefit.fit(X, ["no"] * len(X), family="binomial")


@pytest.fixture(scope="module")
def cancers():
    frame = real_tables.table("datasets", "esoph")[["alcgp", "ncases", "ncontrols"]]
    return frame, smf.glm("ncases + ncontrols ~ alcgp", frame, family=sm.families.Binomial())


@pytest.mark.covering
@each(*dict.fromkeys([*FEW, *STREAMS]))
@pytest.mark.parametrize("response", ["cbind(ncases, ncontrols)", "ncases + ncontrols"])
@pytest.mark.parametrize("family", ["binomial", "quasibinomial"])
def test_successes_and_failures(contain, cancers, response, family):
    frame, model = cancers
    twin = model.fit(tol=1e-12)
    no_trials = frame[:1].assign(ncases=0, ncontrols=0)
    fit = corefit.fit(
        f"{response} ~ .", contain(pd.concat([frame, no_trials], ignore_index=True)), family=family
    )
    dispersion = twin.pearson_chi2 / twin.df_resid if "quasi" in family else 1
    assert_allclose([fit.params, fit.stderr], [twin.params, twin.bse * dispersion**0.5], rtol=1e-6)
    assert fit.null_deviance == pytest.approx(twin.null_deviance)
    assert fit.bic == (None if "quasi" in family else pytest.approx(twin.bic_llf))
    assert_allclose(fit.residuals(frame, kind="pearson"), twin.resid_pearson, atol=1e-6)


def test_two_columns_beside_an_array(cancers):
    frame, model = cancers
    X, pairs = model.exog[:, 1:], frame[["ncases", "ncontrols"]]
    expected = corefit.fit(
        "ncases + ncontrols ~ alcgp", frame, family="binomial", sample_weight=X[:, 0] + 1
    )
    for y in (pairs, pairs.to_numpy(), pairs.to_numpy().tolist()):
        assert_same(corefit.fit(X, y, family="binomial", sample_weight=X[:, 0] + 1), expected)
    source = corefit.Chunks(lambda: [(X, pairs.to_numpy(), X[:, 0] + 1)])
    assert_same(corefit.fit(source, family="binomial"), expected)
    with pytest.raises(ValueError, match="failures must be counts, but are -1 in row 0"):
        corefit.fit(X, pairs.assign(ncontrols=-1), family="binomial")
    with pytest.raises(ValueError, match="Only the binomial families take two"):
        corefit.fit("ncases + ncontrols ~ alcgp", frame, family="poisson")


@pytest.mark.parametrize("how", ["plain", "absorbed", "one pass", "stream", "many levels"])
def test_a_quasi_family_scales_its_namesakes_errors(rng, how):
    frame = workers(rng, 500 if how == "many levels" else 100, 30 if how != "many levels" else 4)
    frame["y"] = 1 + rng.poisson(rng.gamma(2, np.exp(frame.eta)))
    formula = {"absorbed": "y ~ x | firm", "many levels": "y ~ x + C(worker)"}.get(how, "y ~ x")
    plain = corefit.fit(formula, frame, family="poisson")
    pearson = np.sum(plain.residuals(frame, kind="pearson") ** 2) / (plain.n_obs - plain.rank)
    if how == "one pass":
        fit = corefit.fit_one_pass(formula, frame, 1500, family="quasi-poisson", rng=0)
        assert fit.dispersion == pytest.approx(pearson, rel=0.02)
        return
    data = corefit.Chunks(lambda: [frame]) if how == "stream" else frame
    fit = corefit.fit(formula, data, family=families.QuasiPoisson())
    assert fit.dispersion == pytest.approx(pearson, rel=1e-6)
    assert_allclose(fit.stderr, plain.stderr * np.sqrt(pearson), rtol=1e-5)


def test_the_new_links_say_when_they_do_not_suit(rng):
    x, g = rng.standard_normal(2000), rng.choice(list("abc"), 2000)
    frame = pd.DataFrame({"x": x, "g": g, "sure": x + rng.normal(0, 0.5, 2000) > 0})
    frame = frame.assign(
        rare=(rng.random(2000) < 0.2) & (g != "c"), count=rng.poisson(np.exp(2 * x))
    )
    with pytest.warns(corefit.ConvergenceWarning, match="logit link"):
        fit = corefit.fit("sure ~ x", frame, family=families.Binomial("log"))
    assert fit.predict(frame).max() <= 1
    with pytest.warns(corefit.SeparationWarning, match="g"):
        corefit.fit("rare ~ x + g", frame, family=families.Binomial("log"))
    with pytest.warns(corefit.ConvergenceWarning, match="log link"):
        corefit.fit("count ~ x", frame, family=families.Poisson("identity"))
    with pytest.raises(ValueError, match="needs a positive mean"):
        corefit.fit("I(x - 1) ~ g", frame, family=families.Gaussian("log"))


@pytest.mark.parametrize("formula", ["y ~ x + C(g)", "y ~ 0 + x + C(g)", "y ~ x | g"])
@pytest.mark.parametrize("name", ["log-binomial", "poisson-identity", "gamma-identity"])
def test_a_bounded_link_finds_a_start_whatever_the_offset(rng, name, formula):
    case, (x, share) = CASES[name], rng.uniform(0, 1, (2, 4000))
    # The offset's mean is far from its end nearest to the link's edge.
    frame = pd.DataFrame(
        {"x": x, "g": np.arange(4000) % 3, "o": np.sign(case.intercept) * 3 * share**0.2}
    )
    frame.loc[0, "o"] = 0
    eta = case.intercept + x / 2 + frame.o.to_numpy()
    frame["y"] = 1.0 * case.draw(rng, case.twin.link.inverse(eta))
    fit = corefit.fit(formula, frame, family=case.family, offset="o")
    assert abs(fit.wald_test("x = 0.5").statistic) < 16
