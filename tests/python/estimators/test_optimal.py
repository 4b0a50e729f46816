import numpy as np
import pytest
import real_tables
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
import simulated
import statsmodels.api as sm
from glm_cases import CASES
from softmax_data import draw_classes

import corefit

cases = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


@cases
@pytest.mark.parametrize("sampling", ["poisson", "multinomial"])
def test_the_fit_is_the_weighted_fit_of_its_sample(rng, case, sampling):
    offset, w = rng.uniform(0, 0.3, 20_000), rng.uniform(0.5, 2, 20_000)
    X, y, truth = case.simulate(rng, 20_000, offset=offset)
    fit = corefit.fit_optimal(
        X, y, 1000, family=case.family, sampling=sampling, offset=offset, sample_weight=w, rng=0
    )
    rows, weights = fit.sample.indices, fit.sample.weights
    model = sm.GLM(
        y[rows], sm.add_constant(X[rows]), case.twin, offset[rows], var_weights=w[rows] * weights
    )
    expected = model.fit(truth, tol=1e-11, tol_criterion="params")
    reference.assert_within_errors(fit.params, expected.params, fit.stderr, 1e-5)
    assert len(rows) == pytest.approx(1200, rel=0.25)
    assert weights.sum() == pytest.approx(20_000, rel=0.2)


VARIANTS = {
    "default": {},
    "A": {"criterion": "A"},
    "multinomial": {"sampling": "multinomial"},
    "average": {"combine": "average", "pilot_size": 500},
    "exact-cap": {"cap": "exact", "standardize": False},
    "no-cap": {"cap": "none", "pilot": "uniform"},
    "paper": {"cap": "pilot", "pilot": "uniform"},
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_variant_lands_near_the_full_fit(rng, variant):
    X, y, _ = CASES["logit"].simulate(rng, 30_000)
    fit = corefit.fit_optimal(X, y, 2000, family="binomial", rng=0, **VARIANTS[variant])
    full = corefit.fit(X, y, family="binomial")
    reference.assert_within_errors(
        fit.params, full.params, np.sqrt(np.diag(fit.subsampling_cov)), 4
    )


@pytest.mark.long
@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("share", [0.02, 0.5])
def test_both_covariances_cover(rng, variant, share):
    n = 30_000 if share < 0.1 else 4000
    X = rng.standard_t(5, (n, 4))
    mean, overall, around_full = scipy.special.expit(0.5 + 0.5 * X.sum(axis=1)), [], []
    for seed in range(600):
        y = rng.random(n) < mean
        fit = corefit.fit_optimal(
            X, y, int(share * n), family="binomial", rng=seed, **VARIANTS[variant]
        )
        overall.append(reference.covered(fit, 0.5))
        full = corefit.fit(X, y, family="binomial", cov=None, tol=0.01).params
        around_full.append(np.abs(fit.params - full) < 1.96 * np.sqrt(np.diag(fit.subsampling_cov)))
    reference.assert_covers(overall)
    reference.assert_covers(around_full)


def test_the_exact_cap_draws_the_size_asked_for(rng):
    X, y = simulated.wang_zou_design(rng, 20_000, "gaussian", "t3")
    sizes = {
        cap: len(corefit.fit_optimal(X[:, :3], y, 10_000, cap=cap, pilot_size=100, rng=0).sample)
        for cap in ("exact", "none")
    }
    assert abs(sizes["exact"] - 10_050) < 250 < 10_050 - sizes["none"]  # The deviation is under 70.


@pytest.mark.covering
@pytest.mark.parametrize("baseline", [False, True])
@pytest.mark.parametrize("family", ["gaussian", "binomial"])
def test_a_category_with_25_rows_in_400000(rng, family, baseline):
    X = rng.standard_normal((400_000, 4))
    X[:, 2] = rng.random(400_000) < 0.5
    X[:, 3] = 1 - X[:, 2] if baseline else 0
    rare = rng.choice(400_000, 25, replace=False)
    X[rare, 2:] = [0, 0 if baseline else 1]
    y = X[:, 0] + rng.logistic(size=400_000)
    y = y > 0 if family == "binomial" else y
    full = corefit.fit(X, y, family=family)
    for seed in range(5):
        fit = corefit.fit_optimal(scipy.sparse.csr_array(X), y, family=family, rng=seed)
        assert abs(fit.coef[3] - full.coef[3]) < 0.3 * full.stderr[4]


def test_the_plain_pilot_makes_one_pass_and_may_lose_a_column(rng):
    X, y, _ = CASES["poisson"].simulate(rng, 200_000)
    assert corefit.fit_optimal(X, y, 1000, family="poisson", check=False, rng=0).passes == 1
    X[:, 1] = np.arange(200_000) == 9
    with pytest.warns(corefit.RankWarning, match="sample lost column 1"):
        corefit.fit_optimal(X, y, 1000, family="poisson", pilot="uniform", rng=0)


@pytest.mark.parametrize(
    "name", ["diamonds", pytest.param("diamonds-gamma", marks=pytest.mark.long)]
)
def test_gross_outliers_are_drawn_and_do_not_derail_the_fit(name):
    X, y, model = real_tables.model(name)
    outlier = X[:, 4].argmax()
    samples = [corefit.fit_optimal(X, y, rng=seed, **model).sample for seed in range(20)]
    assert np.mean([outlier in sample.indices for sample in samples]) >= 0.9


def test_a_separated_sample_is_named(rng):
    X = rng.standard_normal((50_000, 2))
    with pytest.warns(corefit.SeparationWarning, match="of the sample.*Raise size"):
        corefit.fit_optimal(X, X[:, 0] > 0, 500, family="binomial", rng=0)


def test_nu_is_estimated_from_the_sample(rng):
    X, y, truth = CASES["negative-binomial"].simulate(rng, 100_000)
    for function in (
        corefit.fit_optimal,
        corefit.fit_uniform,
        corefit.fit_leverage,
        corefit.fit_sketch,
    ):
        fit = function(X, y, 8000, family="negative-binomial", rng=0)
        assert fit.family.nu == pytest.approx(2, rel=0.15)
        reference.assert_within_errors(fit.params, truth, fit.stderr, 4)


def test_the_pilot_holds_every_class(rng):
    X = rng.standard_normal((200_000, 3))
    y = draw_classes(rng, X)
    y[:30] = 3
    fit = corefit.fit_optimal(X, y, 2000, family="multinomial", rng=0)
    assert np.isin(np.arange(30), fit.sample.indices).all()
