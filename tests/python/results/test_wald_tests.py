"""Wald tests, in each way that a hypothesis may be written."""

import numpy as np
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from analysed import MODELS, both_fits, wages
from dummies import few_clusters, workers

import corefit


def assert_same_test(test, twin):
    """The statistic is a square of estimates over errors, which agree to 1e-6."""
    assert test.statistic == pytest.approx(float(twin.statistic), rel=4e-6)
    assert np.log(test.pvalue + 1e-300) == pytest.approx(np.log(twin.pvalue + 1e-300), 4e-6, 1e-6)


@pytest.mark.parametrize("name", MODELS)
def test_a_matrix_and_its_values(rng, name):
    _, fit, twin = both_fits(name)
    matrix = rng.standard_normal((2, len(fit.params))) / fit.stderr
    values = matrix @ (fit.params + fit.stderr / 5)
    for hypothesis in (matrix, (matrix, values), matrix[0], (matrix[0], values[0])):
        assert_same_test(fit.wald_test(hypothesis), twin.wald_test(hypothesis, scalar=True))
    assert (fit.wald_test(matrix).df, np.isinf(fit.wald_test(matrix).df_denominator)) == (
        2,
        MODELS[name].twin is not None,
    )


@pytest.mark.parametrize(
    "text",
    [
        "education = 0",
        "(education = 0), (experience = 0.01)",
        "education = experience, region[T.south] = 0",
        "2 * education - experience / 4 = 0.1 + region[T.west]",
        "region[T.northeast] = region[T.south] = region[T.west]",
        "-Intercept = -4, ethnicity[T.cauc]",
    ],
)
@pytest.mark.parametrize("name", ["least squares", "logit"])
def test_equations(name, text):
    _, fit, twin = both_fits(name)
    assert_same_test(fit.wald_test(text), twin.wald_test(text, scalar=True))
    assert fit.wald_test(text.replace(" ", "").split(",")) == fit.wald_test(text)


@pytest.mark.parametrize(
    "formula",
    [
        "wage ~ region * education + I(experience ** 2)",
        "wage ~ region:smsa + np.log(w)",
        "wage ~ C(region, Sum) + bs(experience, df=4)",
    ],
)
def test_each_term_by_its_name(formula):
    fit, twin = corefit.fit(formula, wages()), smf.ols(formula, wages()).fit()
    for term, row in twin.wald_test_terms(scalar=True).table.iterrows():
        assert_same_test(fit.wald_test(term), row)
        assert fit.wald_test(":".join(reversed(term.split(":")))).df == row.df_constraint


def test_code_may_be_spaced_in_any_way_and_names_may_come_in_an_index():
    fit = corefit.fit("wage ~ w + I(w ** 2)", wages())
    assert fit.wald_test("I(w**2) + w = 0") == fit.wald_test([0, 1, 1])
    assert fit.wald_test(fit.summary().to_frame().index[1:]) == fit.wald_test(np.eye(3)[1:])


def test_names_that_hold_operators_or_begin_others(rng):
    names = ["a", "a b", "a-b", "ab", "1", "f(a, b)", "x = y"]
    columns = dict(zip([*names, "y"], rng.standard_normal((8, 50)), strict=True))
    fit = corefit.fit("y ~ .", columns)
    unit = dict(zip(fit.feature_names, np.eye(8)[1:], strict=True))
    for name in names:
        assert fit.wald_test(name) == fit.wald_test(unit[name])
    found = fit.wald_test("a b - a-b = 1, f(a, b) = `1`, x = y = ab")
    rows = [unit["a b"] - unit["a-b"], unit["f(a, b)"] - unit["1"], unit["x = y"] - unit["ab"]]
    assert found == fit.wald_test((rows, [1, 0, 0]))


def test_an_aliased_column_leaves_its_term_and_cannot_be_named():
    frame = wages()[(wages().region != "west") | (wages().smsa == "no")]
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit("wage ~ region * smsa", frame)
    full, main = (
        smf.ols(f"wage ~ {t}", frame).fit() for t in ("C(region + smsa)", "region + smsa")
    )
    test = fit.wald_test("region:smsa")
    assert (test.statistic, test.pvalue, test.df) == pytest.approx(full.compare_f_test(main))
    with pytest.raises(ValueError, match=r"region\[T.west\]:smsa\[T.yes\] cannot be tested"):
        fit.wald_test("region[T.west]:smsa[T.yes] = 0")


def test_softmax_tests_a_term_in_every_class():
    fit = corefit.fit("region ~ education", wages(), family="multinomial")
    twin = sm.MNLogit(wages().region, sm.add_constant(wages().education)).fit(disp=0)
    assert_same_test(fit.wald_test("education"), twin.wald_test(np.eye(6)[1::2], scalar=True))
    found = fit.wald_test("south: education = west: education")
    assert found == fit.wald_test([0, 0, 0, 1, 0, -1])


def test_absorbed_effects_and_clusters(rng):
    frame = workers(rng)
    twin = smf.ols("y ~ x + z + C(firm)", frame).fit(
        "pinv", "cluster", {"groups": frame.worker}, True
    )
    test = corefit.fit("y ~ x + z | firm", frame, groups="worker").wald_test("x = 0.5, z = -x")
    assert_same_test(test, twin.wald_test("x = 0.5, z = -x", scalar=True))
    assert test.df_denominator == 59


def test_a_repeated_restriction_counts_once():
    fit = both_fits("least squares")[1]
    once = fit.wald_test("education = 0.1, experience = 0")
    assert fit.wald_test("education = 0.1, experience = 0, education + experience = 0.1") == once


@pytest.mark.parametrize(
    ("hypothesis", "message"),
    [
        ("educaton = 0", "no parameter 'educaton'. It has 'education'"),
        ("region = education", "pass 'region' alone"),
        ("education * experience = 1", "must be linear"),
        ("education > 0", "no parameter"),
        ("education = 0, education = 1", "contradicts"),
        ("1 = 1", "involve no parameter"),
        ("", "no parameter"),
        ([1, 0], "a column for each of the 7 parameters"),
        ((np.eye(7)[:2], [1, 2, 3]), "2 restrictions, but 3 values"),
        (np.full(7, np.nan), "NaN"),
    ],
)
def test_a_bad_hypothesis(hypothesis, message):
    with pytest.raises(ValueError, match=message):
        both_fits("least squares")[1].wald_test(hypothesis)


@few_clusters
def test_a_covariance_that_cannot_serve():
    with pytest.raises(ValueError, match="no covariance"):
        corefit.fit("wage ~ region", wages(), cov=None).wald_test("region")
    with pytest.raises(ValueError, match="3 clusters cannot test 3 restrictions"):
        corefit.fit("wage ~ region", wages(), groups="w").wald_test("region")
