"""P-values, R², the null deviance and BIC, and the summary that shows them."""

import numpy as np
import pandas as pd
import pytest
import scipy.sparse
import scipy.stats
import statsmodels.api as sm
import statsmodels.formula.api as smf
from analysed import MODELS, WAGE_TERMS, both_fits, murders, wages
from containers import STREAMS, cut, each
from dummies import fact, workers
from every_function import FITS
from glm_cases import CASES, converged_glm
from numpy.testing import assert_allclose

import corefit


@pytest.mark.parametrize("name", MODELS)
def test_real_tables_against_statsmodels(name):
    _, fit, twin = both_fits(name)
    assert_allclose(fit.stderr, twin.bse, rtol=1e-6)
    # A log p-value is about half the squared statistic, which has twice the errors' 1e-6.
    assert_allclose(np.log(fit.pvalues + 1e-300), np.log(twin.pvalues + 1e-300), 3e-6, 1e-6)
    if MODELS[name].twin is None:
        expected = twin.rsquared, twin.centered_tss, twin.bic
    else:
        expected = 1 - twin.deviance / twin.null_deviance, twin.null_deviance, twin.bic_llf
    assert (fit.r_squared, fit.null_deviance) == pytest.approx(expected[:2], rel=1e-7)
    if "quasi" in name:
        assert (fit.bic, fit.aic, fit.log_likelihood) == (None, None, None)
        assert "quasi-poisson family has no likelihood" in fit.summary()
    else:
        assert fit.bic == pytest.approx(expected[2], rel=1e-8)


@pytest.mark.covering
@pytest.mark.filterwarnings("ignore::statsmodels.tools.sm_exceptions.DomainWarning")
@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
@pytest.mark.parametrize("has_offset", [False, True])
@pytest.mark.parametrize("n", [500, 30_000])
def test_the_null_deviance_is_that_of_a_fit_without_columns(rng, case, has_offset, n):
    offset, w = rng.uniform(0, 0.3, n) * has_offset, rng.integers(0, 4, n) * 1.0
    X, y, _ = case.simulate(rng, n, offset=offset)
    used, start = w > 0, [case.twin.link(y.mean()) - offset.mean()]
    null = converged_glm(
        y[used], np.ones(used.sum()), case.twin, start, offset=offset[used], var_weights=w[used]
    )
    offset = offset if has_offset else None
    for data in [(X, y, w, offset), None]:
        source = corefit.Chunks(lambda: [(X, y, w, offset)])
        fields = {"sample_weight": w, "offset": offset} if data else {}
        fit = corefit.fit(*(data[:2] if data else [source]), family=case.family, **fields)
        assert fit.null_deviance == pytest.approx(null.deviance, rel=1e-8)


def test_an_aliased_column_counts_for_nothing():
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit("wage ~ education + schooling + experience", wages(), sample_weight="w")
    twin = smf.wls("wage ~ education + experience", wages(), weights=wages().w).fit()
    assert (fit.r_squared, fit.bic) == pytest.approx((twin.rsquared, twin.bic), rel=1e-10)
    assert_allclose(fit.pvalues, np.insert(twin.pvalues.to_numpy(), 2, np.nan), rtol=1e-7)


@pytest.mark.parametrize(
    "terms",
    ["education", "region + education", "scale(education) + region", "education + I(0 * w + 3)"],
)
@pytest.mark.parametrize("form", ["formula", "dense", "sparse"])
def test_without_an_intercept_r_squared_is_centred_if_the_columns_span_one(terms, form):
    twin = smf.ols(f"wage ~ 0 + {terms}", wages()).fit()
    X = scipy.sparse.csc_array(twin.model.exog) if form == "sparse" else twin.model.exog
    data = (f"wage ~ 0 + {terms}", wages()) if form == "formula" else (X, wages().wage)
    assert corefit.fit(*data, fit_intercept=False).r_squared == pytest.approx(twin.rsquared, 1e-10)


def test_a_far_off_response_keeps_its_digits(rng):
    x, noise = rng.standard_normal((2, 5000))
    near, far = (corefit.fit(x[:, None], shift + x + noise) for shift in (0, 1e9))
    assert far.r_squared == pytest.approx(near.r_squared, rel=1e-6)  # y itself rounds by 1e-7.


def test_a_constant_response_has_no_r_squared(rng):
    fit = corefit.fit(rng.standard_normal((3000, 2)), np.full(3000, 0.1))
    assert fit.r_squared is None
    assert "y never varies" in fit.summary()


def test_softmax_and_quantiles():
    softmax = corefit.fit("region ~ education", wages(), family="multinomial")
    twin = sm.MNLogit(wages().region, sm.add_constant(wages().education)).fit(disp=0)
    assert (softmax.r_squared, softmax.bic) == pytest.approx((twin.prsquared, twin.bic), rel=1e-5)
    assert_allclose(softmax.pvalues, twin.pvalues.T, atol=1e-6)
    y, w = wages().wage.to_numpy(), wages().w.to_numpy()
    fit = corefit.fit(
        "wage ~ education", wages(), family=corefit.families.Quantile(0.8), sample_weight="w"
    )
    least = min(w @ np.maximum(0.8 * (y - v), 0.2 * (v - y)) for v in np.unique(y))
    assert fit.null_deviance == pytest.approx(2 * least, rel=1e-12)


@pytest.mark.parametrize("tau", [0.001, 0.5, 0.999])
@pytest.mark.parametrize("has_heavy_row", [False, True])
def test_the_null_quantile_of_many_rows(rng, tau, has_heavy_row):
    """A heavy row that the probe misses takes the quantile out of its bracket."""
    x, y = rng.standard_normal((2, 100_000))
    y, w = np.round(y, 2), rng.integers(0, 3, len(y)) * 1.0
    w[y.argmax()] += 5e4 * has_heavy_row
    family = corefit.families.Quantile(tau)
    fit = corefit.fit_uniform(
        x[:, None], y, 500, family=family, sample_weight=w, check=False, cov=None, rng=0
    )
    order = np.argsort(y)
    gaps = y - y[order][np.searchsorted(np.cumsum(w[order]), tau * w.sum())]
    assert fit.null_deviance == pytest.approx(
        2 * w @ np.maximum(tau * gaps, (tau - 1) * gaps), 1e-10
    )


def test_an_estimated_nu_serves_the_null_model_too():
    frame = murders()
    for data in (frame, corefit.Chunks(lambda: cut(frame, [900]))):
        fit = corefit.fit("murders ~ percblack", data, family="negative-binomial", exposure="popul")
        null = corefit.fit("murders ~ 1", frame, family=fit.family, exposure="popul")
        assert fit.null_deviance == pytest.approx(null.deviance, rel=1e-8)
        assert fit.bic == pytest.approx(fit.aic + 3 * (np.log(len(frame)) - 2))


@pytest.mark.parametrize(("family", "streams"), [("gaussian", 0), ("gaussian", 1), ("poisson", 0)])
def test_absorbed_effects_count_the_rows_that_are_left(rng, family, streams):
    frame = workers(rng).assign(y=lambda f: rng.poisson(np.exp(f.eta + 1)))
    frame = frame[(frame.worker > 5) | (frame.year == 2000)]
    data = corefit.Chunks(lambda: cut(frame, [100])) if streams else frame
    fit = corefit.fit("y ~ x | worker", data, family=family, sample_weight="w")
    left = frame[frame.worker > 5]
    twin = smf.glm("y ~ C(worker) + x", left, family=CASES[family].twin, var_weights=left.w).fit()
    assert (fit.null_deviance, fit.bic) == pytest.approx((twin.null_deviance, twin.bic_llf), 1e-8)
    assert fit.r_squared == pytest.approx(1 - twin.deviance / twin.null_deviance, 1e-8)


def test_a_panel_has_the_r_squared_of_its_filtered_rows(rng):
    frame = workers(rng)
    for formula, terms in [("y ~ x", "x"), ("y ~ x | worker", "x + C(worker)")]:
        fit = corefit.fit_panel(formula, frame, entity="worker", time="year")
        lags = frame.groupby("worker")[["x", "y"]].shift()
        filtered = (frame[["x", "y"]] - fit.rho[0] * lags).assign(worker=frame.worker).dropna()
        assert fit.r_squared == pytest.approx(
            smf.ols(f"y ~ {terms}", filtered).fit().rsquared, 1e-7
        )
        assert fit.bic is None


@pytest.mark.filterwarnings("ignore::corefit.AccuracyWarning")
@pytest.mark.parametrize("function", FITS)
def test_every_method_has_the_r_squared_of_its_own_predictions(function):
    frame, size = wages(), {} if function is corefit.fit else {"size": 1500}
    fit = function(f"wage ~ {WAGE_TERMS}", frame, check=True, rng=0, **size)
    total = np.sum((frame.wage - frame.wage.mean()) ** 2)
    assert fit.null_deviance == pytest.approx(total, rel=1e-12)
    assert fit.r_squared == pytest.approx(1 - np.sum(fit.residuals(frame) ** 2) / total, rel=1e-9)
    assert_allclose(fit.pvalues, fit.summary().to_frame().p_value)


def test_an_unchecked_subsample_says_why_it_has_no_r_squared():
    fit = corefit.fit_uniform("wage ~ education", wages(), 500, check=False, cov=None, rng=0)
    assert (fit.r_squared, fit.pvalues, fit.bic) == (None, None, None)
    assert "Pass check=True" in fit.summary()


@pytest.mark.covering
@pytest.mark.filterwarnings("ignore::corefit.AccuracyWarning")
@each("pandas", *STREAMS)
@pytest.mark.parametrize("name", ["least squares", "logit", "rates", "gamma"])
def test_one_pass_has_the_null_deviance_and_nearly_the_r_squared(contain, name):
    frame, exact, _ = both_fits(name)
    _, formula, family, _, fields = MODELS[name]
    fit = corefit.fit_one_pass(formula, contain(frame), 2500, family=family, rng=0, **fields)
    assert fit.null_deviance == pytest.approx(exact.null_deviance, rel=1e-9)
    assert fit.r_squared == pytest.approx(exact.r_squared, abs=0.01)


@pytest.mark.parametrize("name", ["least squares", "logit", "cloglog", "rates"])
def test_a_stream_is_read_no_more_often_than_the_passes_say(name):
    """Reads of y alone are passes too on a stream, and would be counted."""
    frame, exact, twin = both_fits(name)
    _, _, family, _, fields = MODELS[name]
    X, y, reads = twin.model.exog[:, 1:], twin.model.endog, []

    def chunks():
        reads.append(None)
        return [{"X": X, "y": y, **{key: frame[column] for key, column in fields.items()}}]

    fit = corefit.fit(corefit.Chunks(chunks), family=family)
    assert len(reads) == fit.passes + 1  # The preview opens it once.
    assert fit.null_deviance == pytest.approx(exact.null_deviance, rel=1e-9)


@pytest.mark.parametrize("degrees", [1, 3, 40, 10**5])
def test_tails_against_scipy(rng, degrees):
    X = rng.standard_normal((degrees + 13, 12))
    for signal in (0, 0.01, 0.1, 3):
        fit = corefit.fit(X, signal * X[:, 0] + rng.standard_normal(len(X)))
        expected = 2 * scipy.stats.t.sf(np.abs(fit.params / fit.stderr), degrees)
        assert_allclose(fit.pvalues, expected, rtol=1e-9, atol=1e-300)
        for count in (1, 2, 12):
            test = fit.wald_test(np.eye(13)[1 : count + 1])
            expected = scipy.stats.f.sf(test.statistic, count, degrees)
            assert test.pvalue == pytest.approx(expected, rel=1e-9, abs=1e-300)


@pytest.mark.covering
@each()
@pytest.mark.parametrize("function", [corefit.fit, corefit.fit_one_pass])
def test_the_summary_says_where_a_fit_came_from(contain, function):
    frame = wages()[:1000][["wage", "education", "schooling", "w"]]
    frame = frame.assign(education=frame.education.where(frame.index >= 230))
    formula = "np.log(wage) ~ education + schooling"
    with pytest.warns(corefit.RankWarning):
        fit = function(formula, contain(frame), missing="drop", sample_weight="w")
    facts = {name: fact(fit, name) for name in ("Response", "Formula", "Rows dropped", "Weights")}
    assert list(facts.values()) == ["np.log(wage)", formula, "230", "w"]
    assert fact(fit, "R²") == f"{fit.r_squared:.4f}"
    assert f"Formula: {formula}\n" in fit.summary()
    assert "Warning: X is rank-deficient" in fit.summary()


def test_the_summary_of_arrays_and_of_a_glm(counts):
    X, y = counts["X"].copy(), pd.Series(counts["y"], name="visits")
    X[:7, 0] = np.nan
    fit = corefit.fit(X, y, family="poisson", missing="drop")
    assert [fact(fit, name) for name in ("Response", "Formula", "Rows dropped")] == [
        "visits",
        None,
        "7",
    ]
    assert float(fact(fit, "Null deviance")) == pytest.approx(fit.null_deviance, rel=1e-6)
    assert "<th>Response</th><td>visits</td>" in fit.summary().to_html()
