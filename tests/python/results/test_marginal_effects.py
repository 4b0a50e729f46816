"""Marginal effects against statsmodels', and against brute force through its predictions."""

import pickle

import numpy as np
import pandas as pd
import patsy
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from analysed import both_fits, wages
from containers import each
from dummies import workers
from glm_cases import CASES, converged_glm
from numpy.testing import assert_allclose

import corefit


def by_brute_force(twin, changes, weights=None):
    """Each change is two tables and the distance between them. The gradient is a complex step's."""
    estimates, errors = [], []
    for low, high, distance in changes:
        first, second = (
            np.asarray(patsy.dmatrix(twin.model.data.model_spec, table)) for table in (low, high)
        )

        def effect(params, first=first, second=second, distance=distance):
            inverse = twin.family.link.inverse
            return np.average(
                (inverse(second @ params) - inverse(first @ params)) / distance, weights=weights
            )

        params = twin.params.to_numpy()
        gradient = np.array(
            [effect(params + 1e-20j * unit).imag / 1e-20 for unit in np.eye(len(params))]
        )
        estimates.append(effect(params))
        errors.append(np.sqrt(gradient @ twin.cov_params() @ gradient))
    return estimates, errors


def slope(frame, name, step=1e-4):
    return (*(frame.assign(**{name: frame[name] + each}) for each in (-step, step)), 2 * step)


def contrast(frame, name, baseline, level):
    return frame.assign(**{name: baseline}), frame.assign(**{name: level}), 1


@pytest.mark.covering
@pytest.mark.filterwarnings("ignore::statsmodels.tools.sm_exceptions.DomainWarning")
@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
@pytest.mark.parametrize("cov", ["auto", "robust"])
def test_each_family_against_statsmodels(rng, case, cov):
    X, y, truth = case.simulate(rng, 2000)
    twin = converged_glm(
        y, X, case.twin, truth, cov={"cov_type": "HC0"} if cov == "robust" else None
    )
    found, expected = (
        corefit.fit(X, y, family=case.family, cov=cov).marginal_effects(X),
        twin.get_margeff(),
    )
    assert found.names == ("x0", "x1", "x2")
    assert_allclose(found.estimates, expected.margeff, rtol=1e-5)
    assert_allclose(found.stderr, expected.margeff_se, rtol=1e-5)


def test_softmax_against_statsmodels():
    frame = wages()
    twin = sm.MNLogit(frame.region, sm.add_constant(frame[["education", "part"]])).fit(disp=0)
    fit = corefit.fit(
        "region ~ education + smsa", frame.assign(smsa=frame.part > 0), family="multinomial"
    )
    found = fit.marginal_effects(frame.assign(smsa=frame.part > 0))
    slopes = twin.get_margeff()
    on, off = (twin.model.exog * [1, 1, 0] + [0, 0, value] for value in (1, 0))

    def contrasts(params):
        params = params.reshape(3, 3).T
        return (twin.model.predict(params, on) - twin.model.predict(params, off)).mean(axis=0)

    params = twin.params.to_numpy().T.ravel()
    gradients = sm.tools.numdiff.approx_fprime(params, contrasts, centered=True)
    errors = np.sqrt(np.diag(gradients @ np.asarray(twin.cov_params()) @ gradients.T))
    assert_allclose(found.estimates.T, [slopes.margeff[0], contrasts(params)], rtol=1e-5)
    assert_allclose(found.stderr.T, [slopes.margeff_se[0], errors], rtol=1e-5)
    assert found.to_frame().index[1] == "northeast: education"
    plain = corefit.fit(frame[["education", "part"]], frame.region, family="multinomial")
    assert_allclose(plain.marginal_effects(frame).stderr.T, slopes.margeff_se, rtol=1e-5)


@pytest.mark.parametrize("is_weighted", [False, True])
def test_a_variable_acts_through_all_its_terms(is_weighted):
    frame = wages().assign(city=lambda f: f.smsa == "yes")
    formula = (
        "part ~ region * np.log(wage) + experience + I(experience ** 2) + city * center(education)"
    )
    fit = corefit.fit(formula, frame, family="binomial", sample_weight="w", tol=1e-8)
    twin = smf.glm(formula, frame, family=sm.families.Binomial(), var_weights=frame.w).fit(
        tol=1e-12
    )
    levels = ["northeast", "south", "west"]
    changes = [
        *(contrast(frame, "region", "midwest", level) for level in levels),
        slope(frame, "wage"),
        slope(frame, "experience"),
        contrast(frame, "city", False, True),
        slope(frame, "education"),
    ]
    estimates, errors = by_brute_force(twin, changes, frame.w if is_weighted else None)
    found = fit.marginal_effects(frame, sample_weight="w" if is_weighted else None)
    assert found.names == (
        *(f"region[T.{v}]" for v in levels),
        "wage",
        "experience",
        "city",
        "education",
    )
    assert_allclose(found.estimates, estimates, rtol=1e-6)
    assert_allclose(found.stderr, errors, rtol=1e-6)


def test_least_squares_gives_its_coefficients_back():
    frame, fit, twin = both_fits("least squares")
    found = pickle.loads(pickle.dumps(fit.marginal_effects(frame)))
    expected = fit.summary().to_frame()[1:].rename(columns={"coef": "estimate"})
    pd.testing.assert_frame_equal(found.to_frame(), expected, rtol=1e-7)
    assert_allclose(found.conf_int(0.9), twin.conf_int(0.1)[1:])
    assert_allclose(found.pvalues, twin.pvalues[1:], rtol=1e-6)
    assert "region[T.west]" in repr(found)
    assert "<td>0.000</td>" in found._repr_html_()


@pytest.mark.parametrize(
    "term",
    [
        "I(experience > 10)",
        "np.floor(experience / 5)",
        "np.where(experience > 10.5, 2, 0)",
        "lag(experience)",
        "smsa.map({'no': 1.0, 'yes': 3.0})",
        "C(region, contr.treatment('south'))",
    ],
)
@pytest.mark.filterwarnings("ignore:any table but the one")
def test_a_term_with_jumps_is_a_variable_of_its_own(term):
    fit = corefit.fit(
        f"wage ~ I({term})" if "{" in term else f"wage ~ {term}", wages(), missing="drop"
    )
    found = fit.marginal_effects(wages(), missing="drop")
    assert found.names == fit.feature_names
    assert_allclose([found.estimates, found.stderr], [fit.coef, fit.stderr[1:]], rtol=1e-9)


def test_a_column_of_levels_acts_through_code_too():
    fit = corefit.fit("wage ~ C(w) + education + I(w * education)", wages())
    found, mean = fit.marginal_effects(wages()), wages().education.mean()
    second, third, education, product = fit.coef
    expected = [
        second + product * mean,
        third + 2 * product * mean,
        education + product * wages().w.mean(),
    ]
    assert_allclose(found.estimates, expected, rtol=1e-8)


def test_slopes_keep_their_digits_over_many_magnitudes_and_at_a_splines_ends(rng):
    frame = pd.DataFrame({"x": np.exp(rng.normal(0, 3, 3000)), "z": rng.uniform(0, 1, 3000)})
    frame["y"] = np.log(frame.x) + frame.z**2
    found = corefit.fit("y ~ np.log(x) + bs(z, df=3)", frame).marginal_effects(frame)
    assert_allclose(found.estimates, [np.mean(1 / frame.x), 2 * frame.z.mean()], rtol=1e-5)


@pytest.mark.parametrize("name", ["gaussian", "poisson", "logit", "gamma"])
@pytest.mark.parametrize("weights", [None, "w"])
def test_absorbed_effects_give_what_dummies_do(rng, name, weights):
    case, frame = CASES[name], workers(rng, n_workers=20, years=40)
    frame = frame.assign(
        y=1.0 * case.draw(rng, case.twin.link.inverse(frame.eta.to_numpy())), up=frame.z > 0
    )
    frame["w"] *= frame.index % 7 > 0
    keywords = {"family": case.family, "sample_weight": weights, "tol": 1e-8}
    absorbed = corefit.fit("y ~ x + I(x ** 2) + z + up | worker + firm", frame, **keywords)
    dummies = corefit.fit("y ~ x + I(x ** 2) + z + up + C(worker) + C(firm)", frame, **keywords)
    found, expected = absorbed.marginal_effects(frame), dummies.marginal_effects(frame)
    assert_allclose(found.estimates, expected.estimates[:3], rtol=1e-5)
    assert_allclose(found.stderr, expected.stderr[:3], rtol=1e-5)
    shares = np.arange(len(frame)) % 3
    found, expected = (f.marginal_effects(frame, sample_weight=shares) for f in (absorbed, dummies))
    assert_allclose(found.stderr, expected.stderr[:3], rtol=1e-5)
    if name == "gaussian":
        return
    for rows, more in [(frame[:100], {}), (frame.assign(x=1.0), {}), (frame, {"exposure": 2})]:
        with pytest.raises(ValueError, match="need the rows that were fitted"):
            absorbed.marginal_effects(rows, **more)


@pytest.mark.parametrize("keywords", [{"cov": "robust"}, {"groups": "worker"}])
def test_a_sandwich_after_absorbing_comes_near_dummies_in_any_unit(rng, keywords):
    frame = workers(rng, n_workers=30, years=200)
    counts = rng.poisson(rng.gamma(2, np.exp(frame.eta)))
    for unit in (1, 1e-6):
        frame["y"] = counts * unit
        absorbed, dummies = (
            corefit.fit(f"y ~ x {effects}", frame, family="poisson", **keywords).marginal_effects(
                frame
            )
            for effects in ("| worker", "+ C(worker)")
        )
        # The effects have a twentieth of the variance, so a correlation of 0.2 would change 4%.
        assert absorbed.stderr[0] == pytest.approx(dummies.stderr[0], rel=0.05)


def test_an_absorbed_column_gets_no_effect():
    fit = corefit.fit("wage ~ education:region + experience:w | region + w", wages())
    assert fit.marginal_effects(wages()).names == ("education", "experience")


@pytest.mark.parametrize(
    ("term", "at", "slope"),
    [
        ("I(x ** 2)", 0, 0),
        ("I(x ** 3)", 0, 0),
        ("np.maximum(x - 12, 0)", 8, 0),
        ("I(x * (x > 12))", 12, 0),
        ("I(x * (x >= 12))", 12, 1),
        ("I(x % 5)", 10, 1),
    ],
)
def test_the_rows_do_not_decide_which_terms_have_a_slope(term, at, slope):
    fit = corefit.fit(f"wage ~ x + {term}", wages().assign(x=wages().education))
    found = fit.marginal_effects({"x": at})
    assert found.names == ("x",)
    assert found.estimates[0] == pytest.approx(fit.coef @ [1, slope], rel=1e-7)


def test_a_splines_end_and_a_pole():
    frame = wages().assign(y=lambda f: f.education**2)
    at_end = corefit.fit("y ~ bs(education, df=3)", frame).marginal_effects({"education": 18})
    assert at_end.estimates == pytest.approx([36], rel=1e-4)  # It is one-sided there.
    fit = corefit.fit("wage ~ np.sqrt(education) + experience", frame)
    with pytest.warns(corefit.CorefitWarning, match="no finite slope where education is 0"):
        found = fit.marginal_effects(frame)
    assert_allclose(
        [found.estimates, found.stderr], [[np.nan, fit.coef[1]], [np.nan, fit.stderr[2]]]
    )


def test_labels_that_only_code_compares_get_their_contrasts():
    fit = corefit.fit("wage ~ I(education * (smsa == 'yes'))", wages())
    found = fit.marginal_effects(wages()).to_frame().estimate
    assert found["smsa[T.yes]"] == pytest.approx(fit.coef[0] * wages().education.mean())
    assert found["education"] == pytest.approx(fit.coef[0] * np.mean(wages().smsa == "yes"))


def test_an_effect_that_moves_an_aliased_column_has_no_error():
    frame = wages()[(wages().region != "west") | (wages().smsa == "no")]
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit("part ~ region * smsa + education + schooling", frame, family="binomial")
    errors = fit.marginal_effects(frame).to_frame().stderr
    assert list(errors.index[errors.isna()]) == ["region[T.west]", "smsa[T.yes]", "schooling"]


@each("polars", "arrow", "parquet", "dask")
def test_any_table(contain):
    frame, fit, _ = both_fits("rates")
    found = fit.marginal_effects(contain(frame[["year", "percblack", "percmale", "popul"]]))
    assert_allclose(found.to_frame(), fit.marginal_effects(frame).to_frame(), rtol=1e-9)
    assert found.estimates[-1] == pytest.approx(fit.coef[-1] * fit.predict(frame).mean())


def test_without_a_covariance_and_at_one_row():
    fit = corefit.fit("wage ~ poly(experience, 2, raw=True)", wages(), cov=None)
    found = fit.marginal_effects({"experience": 7})
    assert found.estimates == pytest.approx([fit.coef[0] + 14 * fit.coef[1]])
    assert (found.stderr, found.pvalues) == (None, None)
    with pytest.raises(ValueError, match="no standard errors"):
        found.conf_int()
