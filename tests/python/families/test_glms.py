"""The exact fit against statsmodels and glum."""

import numpy as np
import pytest
import real_tables
import reference
import scipy.sparse
import scipy.special
import statsmodels.api as sm
from glm_cases import CASES, converged_glm
from glum import GeneralizedLinearRegressor
from numpy.testing import assert_allclose
from sklearn.datasets import load_svmlight_file

import corefit

cases = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


def assert_matches(fit, expected, likelihood=True):
    reference.assert_within_errors(fit.params, expected.params, expected.bse, 1e-5)
    assert_allclose(fit.stderr, expected.bse, rtol=1e-5)
    assert fit.deviance == pytest.approx(expected.deviance, rel=1e-9)
    if likelihood:
        assert fit.aic == pytest.approx(expected.aic, rel=1e-8)
    assert fit.converged


@pytest.mark.covering
@cases
@pytest.mark.parametrize("n", [300, 30_000])
def test_each_family(rng, case, n):
    offset, w = rng.uniform(0, 0.3, n), rng.integers(1, 4, n)
    X, y, truth = case.simulate(rng, n, offset=offset)
    expected = converged_glm(y, X, case.twin, truth, offset=offset, var_weights=w)
    fit = corefit.fit(X, y, family=case.family, offset=offset, sample_weight=w)
    assert_matches(fit, expected)
    assert fit.dispersion == pytest.approx(expected.scale, rel=1e-7)
    assert_allclose(fit.predict(X, offset=offset), expected.fittedvalues, rtol=1e-6, atol=1e-7)


def test_proportions_with_trials(rng):
    X, trials = rng.standard_normal((500, 2)), rng.integers(1, 30, 500)
    wins = rng.binomial(trials, scipy.special.expit(X[:, 0]))
    expected = converged_glm(np.column_stack([wins, trials - wins]), X, sm.families.Binomial())
    assert_matches(corefit.fit(X, wins / trials, family="binomial", sample_weight=trials), expected)


@pytest.mark.parametrize(
    "name",
    [
        pytest.param("flights", marks=pytest.mark.long),
        pytest.param("flights-logistic", marks=pytest.mark.long),
        pytest.param("diamonds", marks=pytest.mark.long),
        pytest.param("diamonds-gamma", marks=pytest.mark.long),
        "cps",
        "rwm",
        "countymurders",
    ],
)
def test_real_tables(name):
    X, y, keywords = real_tables.model(name)
    fits = [corefit.fit(kind(X), y, **keywords) for kind in (np.asarray, scipy.sparse.csr_array)]
    twin = CASES[{"binomial": "logit"}.get(fits[0].family.name, fits[0].family.name)].twin
    if name == "rwm":
        joint = sm.NegativeBinomial(y, sm.add_constant(X)).fit(
            method="newton", tol=1e-12, disp=False
        )
        assert fits[0].family.nu == pytest.approx(1 / joint.params[-1], rel=1e-7)
        assert fits[0].aic == pytest.approx(joint.aic, rel=1e-10)
        twin = sm.families.NegativeBinomial(alpha=joint.params[-1])
    start = fits[0].params + 0.01 * fits[0].stderr  # It saves statsmodels some slow steps.
    model = sm.GLM(y, sm.add_constant(X), twin, offset=keywords.get("offset"))
    if name == "diamonds-gamma":  # Its gross errors make statsmodels' default method diverge.
        expected = model.fit(start, method="newton", max_start_irls=0, cov_type="eim", tol=1e-12)
    else:
        expected = model.fit(start, tol=1e-8, tol_criterion="params")
    for fit in fits:
        assert_matches(fit, expected, likelihood=name != "rwm")


def newton_steps(model, count):
    """A start for statsmodels, each of whose own steps takes an SVD of all rows."""
    params = np.zeros(model.exog.shape[1])
    for _ in range(count):
        params -= np.linalg.solve(model.hessian(params, observed=False), model.score(params))
    return params


def test_a9a(reference_data):
    """Its one-hot groups are aliased, and a few rare levels have one class only."""
    X, y = load_svmlight_file(reference_data / "sparse/a9a")
    for matrix in (X, X.toarray()):
        with pytest.warns(corefit.RankWarning), pytest.warns(corefit.SeparationWarning):
            fit = corefit.fit(matrix, y, family="binomial")
        if matrix is X:
            kept = ~np.isnan(fit.stderr)
            model = sm.GLM(y, reference.with_ones(X.toarray())[:, kept], sm.families.Binomial())
            expected = model.fit(newton_steps(model, 20))
        finite = expected.bse < 100
        reference.assert_within_errors(
            fit.params[kept], expected.params, np.maximum(expected.bse, fit.stderr[kept]), 1e-3
        )
        reference.assert_within_errors(
            fit.params[kept][finite], expected.params[finite], expected.bse[finite], 1e-5
        )
        assert_allclose(fit.stderr[kept][finite], expected.bse[finite], rtol=1e-5)
        assert (fit.deviance, fit.aic) == pytest.approx((expected.deviance, expected.aic), rel=1e-9)


@pytest.mark.parametrize("name", ["gaussian", "logit", "poisson", "gamma", "tweedie"])
def test_ridge_matches_glum(rng, name):
    X, y, _ = CASES[name].simulate(rng, 20_000)
    w = rng.random(20_000)
    family = {"gaussian": "normal", "logit": "binomial"}.get(name, name)
    glum = GeneralizedLinearRegressor(
        family=family, alpha=0.05, l1_ratio=0, gradient_tol=1e-11
    ).fit(X, y, w)
    fit = corefit.fit(X, y, family=CASES[name].family, alpha=0.05, sample_weight=w)
    reference.assert_within_errors(fit.params, [glum.intercept_, *glum.coef_], fit.stderr, 1e-5)
