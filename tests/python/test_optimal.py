import evidence_optimal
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
from numpy.testing import assert_allclose

import corefit
from corefit.families import MEstimator

cases = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


@cases
@pytest.mark.parametrize("criterion", ["L", "A", "prediction", "matrix"])
def test_scores_by_finite_differences(rng, case, criterion):
    """The gradients and the observed Hessian are differences of statsmodels' unit deviance."""
    X, y, _ = case.simulate(rng, 400)
    X[:, 0] += 500  # A column that the library shifts.
    pilot = corefit.fit(X[:200], y[:200], family=case.family)
    eta, step = pilot.intercept + X @ pilot.coef, 1e-4
    before, here, after = (
        case.twin._resid_dev(y, case.twin.link.inverse(eta + k * step)) / 2 for k in (-1, 0, 1)
    )
    Z = reference.with_ones(X)
    gradients = ((after - before) / (2 * step))[:, None] * Z
    inverse = np.linalg.inv(Z.T @ (((after - 2 * here + before) / step**2)[:, None] * Z))
    L = rng.standard_normal((2, 4))
    maps = {
        "L": np.eye(4),
        "A": inverse,
        "prediction": np.linalg.cholesky(inverse),
        "matrix": inverse @ L.T,
    }
    scores = corefit.optimal_scores(
        X, y, pilot, criterion=L if criterion == "matrix" else criterion
    )
    expected = np.linalg.norm(gradients @ maps[criterion], axis=1)
    assert_allclose(scores, expected, rtol=1e-4, atol=1e-5 * expected.mean())


def test_the_residual_is_floored(rng):
    X = rng.standard_normal((100, 2))
    pilot = corefit.fit(X, rng.standard_normal(100))
    residuals = np.append(0, np.ones(99))
    scores = corefit.optimal_scores(X, pilot.predict(X) + residuals, pilot)
    assert scores[0] == pytest.approx(0.99e-6 * np.hypot(1, np.linalg.norm(X[0])))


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


@pytest.mark.parametrize("name", ["diamonds", "diamonds-gamma"])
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


def decay(params, X):
    return params[0] * np.exp(-params[1] * X[:, 0])


def decay_gradient(params, X, y):
    fitted = decay(params, X)
    return (fitted - y)[:, None] * np.column_stack([fitted / params[0], -X[:, 0] * fitted])


DECAY = MEstimator(lambda params, X, y: (y - decay(params, X)) ** 2 / 2, decay_gradient, [1.0, 3.0])


def test_nonlinear_least_squares(rng):
    X = rng.uniform(0, 5, (50_000, 1))
    y = decay([3, 0.7], X) + 0.3 * rng.standard_normal(50_000)
    expected, cov = scipy.optimize.curve_fit(
        lambda X, *params: decay(params, X), X, y, [1, 1], xtol=1e-14, ftol=1e-14
    )
    fit = corefit.fit(X, y, family=DECAY)
    reference.assert_within_errors(fit.params, expected, fit.stderr, 1e-4)
    assert_allclose(fit.stderr, np.sqrt(np.diag(cov)), rtol=0.05)  # A sandwich against the model's.

    def error(function, size, **keywords):
        found = [function(X, y, size, family=DECAY, rng=s, **keywords).params for s in range(60)]
        return np.mean((np.array(found) - expected) ** 2)

    assert error(corefit.fit_optimal, 1000, criterion="A") < error(corefit.fit_uniform, 1200) / 1.5


def test_an_own_logistic_loss_equals_the_built_in_one(rng):
    X, y, _ = CASES["logit"].simulate(rng, 5000)
    w = rng.integers(0, 3, 5000)

    def hessian(params, X, y, weights):
        mean = scipy.special.expit(X @ params)
        return X.T @ ((weights * mean * (1 - mean))[:, None] * X)

    own = MEstimator(
        loss=lambda params, X, y: np.logaddexp(0, X @ params) - y * (X @ params),
        gradient=lambda params, X, y: (scipy.special.expit(X @ params) - y)[:, None] * X,
        hessian=hessian,
        start=np.zeros(3),
    )
    fit = corefit.fit(scipy.sparse.csc_array(X), y, family=own, sample_weight=w, alpha=0.01)
    expected = corefit.fit(
        X, y, family="binomial", sample_weight=w, alpha=0.01, fit_intercept=False, cov="robust"
    )
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 2e-6)
    reference.assert_same_covariance(fit.cov, expected.cov, 1e-6)


def test_faults_in_an_own_estimator_reach_the_caller():
    X, y = np.ones((9, 1)), np.arange(9.0)
    with pytest.raises(ZeroDivisionError):
        corefit.fit(X, y, family=MEstimator(lambda *_: 1 / 0, decay_gradient, [1, 1]))
    with pytest.raises(ValueError, match=r"gradient must have shape \(9, 2\), not \(9,\)"):
        corefit.fit(X, y, family=MEstimator(DECAY.loss, DECAY.loss, [1, 1]))
    uphill = MEstimator(DECAY.loss, lambda *arguments: -decay_gradient(*arguments), [1, 1])
    with pytest.warns(corefit.RankWarning), pytest.warns(corefit.ConvergenceWarning):
        corefit.fit(y[:, None], y, family=uphill)


def test_ai_table_1_in_brief():
    lengths = [length for length, _ in evidence_optimal.ai_intervals(4, None, 1000, runs=60)]
    assert_allclose(lengths, evidence_optimal.AI_LENGTHS[None][4][1000], rtol=0.07)


def test_ai_table_2_in_brief():
    """The printed lengths lie below the information bound, so only their ratios can be matched."""
    lengths = np.array([length for length, _ in evidence_optimal.ai_intervals(4, 2, 1000, runs=60)])
    printed = np.array(evidence_optimal.AI_LENGTHS[2][4][1000])
    assert_allclose(lengths / lengths[2], printed / printed[2], rtol=0.07)
    X = simulated.ai_design(np.random.default_rng(0), 100_000, 4)[0]
    mean = np.exp(X.sum(axis=1) / 2)
    information = X.T @ ((2 * mean / (2 + mean))[:, None] * X) / len(X)
    bound = 2 * 1.96 * np.sqrt(np.linalg.inv(1200 * information)[1, 1])
    assert lengths[2] == pytest.approx(bound, rel=0.03)
    assert printed[2] < 0.6 * bound


def test_wang_and_zou_in_brief():
    """Their Example 5 at half the rows: optimal beats uniform, and Poisson beats multinomial."""
    error = evidence_optimal.wang_zou_errors("gaussian", "t3", [0.5], runs=8, n=40_000)
    order = ["optimal Poisson", "uniform Poisson", "uniform multinomial"]
    assert sorted(order, key=lambda name: error[name][0]) == order
    assert error["optimal Poisson"][0] < error["optimal multinomial"][0] / 1.5


@pytest.mark.parametrize("name", evidence_optimal.REAL_TABLES)
def test_the_defaults_beat_uniform_sampling_on_real_tables(name):
    optimal, uniform, _ = evidence_optimal.real_errors(name, runs=10)
    assert optimal < uniform
