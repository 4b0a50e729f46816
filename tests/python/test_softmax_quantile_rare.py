import evidence_optimal
import numpy as np
import pytest
import real_tables
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
import statsmodels.api as sm
from numpy.testing import assert_allclose, assert_array_equal

import corefit
from corefit.families import Quantile

TRUTH = np.array([[0.3, 1, 0, -0.5], [-1, 0.2, 0.8, 0]])


def draw_classes(rng, X):
    eta = np.column_stack([np.zeros(len(X)), reference.with_ones(X) @ TRUTH.T])
    return np.argmax(eta + rng.gumbel(size=eta.shape), axis=1)


@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.csr_array])
@pytest.mark.parametrize("cov", ["nonrobust", "HC0"])
def test_softmax_matches_mnlogit(kind, cov):
    frame = real_tables.table("AER", "CPS1988")
    X = real_tables.encode(frame, ["education", "experience"], ["ethnicity", "smsa", "parttime"])
    expected = sm.MNLogit(frame.region.factorize(sort=True)[0], sm.add_constant(X)).fit(
        disp=False, tol=1e-12, cov_type=cov
    )
    fit = corefit.fit(
        kind(X), frame.region, family="multinomial", cov="auto" if cov == "nonrobust" else "robust"
    )
    assert fit.classes.tolist() == ["midwest", "northeast", "south", "west"]
    reference.assert_within_errors(fit.params, expected.params.T, expected.bse.T, 1e-5)
    assert_allclose(fit.stderr, expected.bse.T, rtol=1e-6)
    assert fit.aic == pytest.approx(expected.aic, rel=1e-10)
    assert_allclose(fit.predict(X), expected.predict(), atol=1e-7)
    assert "south: x1" in fit.summary()


def test_softmax_by_the_sampled_hessian_with_an_aliased_column(rng):
    X = rng.standard_normal((100_000, 20))
    y = draw_classes(rng, X[:, :3])
    with pytest.warns(corefit.RankWarning, match="column 20"):
        fit = corefit.fit(np.column_stack([X, X[:, 0] + 1]), y, family="multinomial")
    expected = sm.MNLogit(y, sm.add_constant(X)).fit(
        fit.params[:, :-1].ravel(), disp=False, tol=1e-12
    )
    reference.assert_within_errors(fit.params[:, :-1], expected.params.T, expected.bse.T, 1e-5)


def test_softmax_separation_and_limits(rng):
    X = rng.standard_normal((600, 3))
    y = draw_classes(rng, X)
    X[:, 2] = (y != 2) & (np.arange(600) < 50)
    with pytest.warns(corefit.SeparationWarning, match="column 2"):
        corefit.fit(X, y, family="multinomial")
    for labels in (np.arange(600), ["one"] * 600):
        with pytest.raises(ValueError, match="between 2 and 100 classes"):
            corefit.fit(X, labels, family="multinomial")


def test_l_scores(rng):
    X = rng.standard_normal((500, 3))
    y, norms = draw_classes(rng, X), np.linalg.norm(reference.with_ones(X), axis=1)
    pilot = corefit.fit(X, y, family="multinomial")
    expected = np.linalg.norm(np.eye(3)[y] - pilot.predict(X), axis=1) * norms
    assert_allclose(corefit.optimal_scores(X, y, pilot), expected, rtol=1e-10)
    y = rng.standard_normal(500)
    pilot = corefit.fit(X, y + rng.standard_normal(500), family=Quantile(0.8))
    assert_allclose(
        corefit.optimal_scores(X, y, pilot), np.abs(0.8 - (y < pilot.predict(X))) * norms
    )


def test_the_pilot_holds_every_class(rng):
    X = rng.standard_normal((200_000, 3))
    y = draw_classes(rng, X)
    y[:30] = 3
    fit = corefit.fit_optimal(X, y, 2000, family="multinomial", rng=0)
    assert np.isin(np.arange(30), fit.sample.indices).all()


def check_loss(residuals, tau, w=1.0):
    return np.sum(w * np.maximum(tau * residuals, (tau - 1) * residuals))


def optimal_loss_by_highs(X, y, tau, w):
    """The dual linear program."""
    Z = scipy.sparse.csr_array(reference.with_ones(X))
    bounds = np.column_stack([(tau - 1) * w, tau * w])
    return -scipy.optimize.linprog(
        -y, A_eq=Z.T, b_eq=np.zeros(Z.shape[1]), bounds=bounds, method="highs-ipm"
    ).fun


@pytest.mark.parametrize(("name", "step"), [("cps", 1), ("cps", 200), ("flights", 8)])
@pytest.mark.parametrize("tau", [0.1, 0.5, 0.97])
def test_quantiles_reach_the_loss_of_highs(rng, name, step, tau):
    X, y, _ = real_tables.model(name)
    X, y = X[::step], y[::step]
    X, w = X[:, X.any(axis=0)], rng.integers(0, 3, len(y)) if tau == 0.1 else np.ones(len(y))
    best = optimal_loss_by_highs(X, y, tau, w)
    for kind in (np.asarray, scipy.sparse.csr_array):
        fit = corefit.fit(kind(X), y, family=Quantile(tau), sample_weight=w)
        assert check_loss(y - fit.predict(X), tau, w) == pytest.approx(best, rel=1e-9)


@pytest.mark.parametrize("n", [40, 30_000])
def test_degenerate_quantiles(rng, n):
    X = (rng.random((n, 3)) < 0.5).astype(float)
    for y in (np.full(n, 7.0), np.zeros(n), X @ [1, 2, 3], X[:, 0] + (rng.random(n) < 0.2)):
        fit = corefit.fit(X, y, family="quantile")
        assert check_loss(y - fit.predict(X), 0.5) == pytest.approx(
            optimal_loss_by_highs(X, y, 0.5, np.ones(n)), abs=1e-7 * n
        )


@pytest.mark.parametrize("n", [200, 20_000])
def test_a_ridge_quantile_is_optimal(rng, n):
    X = rng.standard_normal((n, 3))
    y = X.sum(axis=1) + rng.standard_t(2, n)
    fit = corefit.fit(X, y, family=Quantile(0.3), alpha=0.2)

    def objective(params):
        return check_loss(y - params[0] - X @ params[1:], 0.3) / n + 0.1 * params[1:] @ params[1:]

    search = scipy.optimize.minimize(
        objective, fit.params, method="Nelder-Mead", options={"xatol": 1e-9, "fatol": 1e-13}
    )
    assert objective(fit.params) <= search.fun * (1 + 1e-10)


FUNCTIONS = {
    "exact": lambda X, y, **keywords: corefit.fit(X[:1500], y[:1500], **keywords),
    "uniform": lambda X, y, **keywords: corefit.fit_uniform(X, y, 1500, **keywords),
    "optimal": lambda X, y, **keywords: corefit.fit_optimal(X, y, 1500, **keywords),
}


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_intervals_cover(rng, function):
    X = rng.uniform(-1.5, 1.5, (15_000, 3))
    fits = (function(X, draw_classes(rng, X), family="multinomial", rng=s) for s in range(300))
    reference.assert_covers([reference.covered(fit, TRUTH) for fit in fits])
    z = scipy.special.ndtri(0.75)
    responses = (X[:, 1] + (1 + 0.3 * X[:, 0]) * rng.standard_normal(15_000) for _ in range(600))
    fits = (function(X, y, family=Quantile(0.75), rng=s) for s, y in enumerate(responses))
    reference.assert_covers([reference.covered(fit, [z, 0.3 * z, 1, 0]) for fit in fits])


@pytest.mark.parametrize("function", [corefit.fit_uniform, corefit.fit_optimal])
@pytest.mark.parametrize("weighted", [True, False])
def test_rare_events_keep_every_positive_and_cover(rng, function, weighted):
    X, hits = rng.standard_normal((40_000, 3)), []
    mean = scipy.special.expit(-5 + 0.5 * X.sum(axis=1))
    for seed in range(600):
        y = rng.random(40_000) < mean
        fit = function(
            X, y, 2000, family="binomial", keep_positives=True, weighted=weighted, rng=seed
        )
        hits.append(reference.covered(fit, [-5, 0.5, 0.5, 0.5]))
    reference.assert_covers(hits)
    positive = y[fit.sample.indices]
    assert positive.sum() == y.sum()
    assert_array_equal(fit.sample.weights[positive], 1)


def test_the_sampling_offset(rng):
    X = rng.standard_normal((50_000, 2))
    y = rng.logistic(size=50_000) < X[:, 0] - 5
    fit = corefit.fit_uniform(
        X, y, 1000, family="binomial", keep_positives=True, weighted=False, rng=0
    )
    rows = fit.sample.indices
    offset = np.full(len(rows), np.log((~y).sum() / 1000))
    expected = sm.GLM(y[rows], sm.add_constant(X[rows]), sm.families.Binomial(), offset).fit()
    assert_allclose([fit.params, fit.stderr], [expected.params, expected.bse], rtol=1e-5)
    with pytest.raises(ValueError, match="keep_positives needs the binomial family"):
        corefit.fit_optimal(X, y, keep_positives=True)


@pytest.mark.parametrize("name", evidence_optimal.NEW_MODELS)
def test_each_estimator_beats_uniform_sampling(name):
    optimal, uniform, _ = evidence_optimal.real_errors(name, runs=10)
    assert optimal < uniform
