import numpy as np
import pytest
import reference
import scipy.linalg
import scipy.optimize
import scipy.sparse
import simulated
from numpy.testing import assert_allclose, assert_array_equal
from panel_data import columns_of, long_form, simulate

import corefit

samplers = pytest.mark.parametrize("sampling", ["poisson", "multinomial"])


@pytest.mark.parametrize("order", [0, 2])
def test_the_scores_of_algorithm_1(rng, order):
    X, y, *_ = simulated.huang_panel(rng, 20, 30, 4, "cauchy")
    leverage = reference.leverage(np.dstack([X, y]).reshape(600, 5)).reshape(20, 30)
    lagged = sum(np.pad(leverage, ((0, 0), (k, 0)))[:, :30] for k in range(order + 1))
    expected = np.minimum(1, 2 / 0.3 * lagged)
    assert_allclose(corefit.panel_sensitivities(X, y, ar_order=order, lam=0.3), expected, rtol=1e-8)
    frame = long_form(rng, X, y)
    X, y, keys = columns_of(frame)
    found = corefit.panel_sensitivities(X, y, ar_order=order, lam=0.3, **keys)
    assert_allclose(found, expected[frame.id.str[1:].astype(int), frame.t], rtol=1e-8)


def test_the_scores_of_algorithm_2(rng):
    X = rng.standard_normal((300, 200, 3)) * rng.uniform(0.5, 2, (300, 1, 1))
    y = rng.standard_normal((300, 200))
    squares = np.linalg.svd(np.dstack([X, y]), compute_uv=False) ** 2
    top, bottom = squares[:, 0], squares[:, -1]
    assert_allclose(
        corefit.entity_sensitivities(X, y), np.minimum(1, 20 * top / (top + bottom.sum() - bottom))
    )
    assert_array_equal(corefit.entity_sensitivities(X[:, :3], y[:, :3]), 1)
    with pytest.warns(corefit.AccuracyWarning, match="entities were drawn uniformly"):
        corefit.panel_coreset(X[:, :3], y[:, :3], 200, clusters=2)


@pytest.mark.covering
@samplers
@pytest.mark.parametrize("initial", ["drop", "keep"])
@pytest.mark.parametrize(
    ("order", "noise"), [(0, "gaussian"), (1, "gaussian"), (1, "cauchy"), (3, "gaussian")]
)
def test_no_parameter_breaks_the_certificate(rng, sampling, initial, order, noise):
    X, y, beta, _ = simulated.huang_panel(rng, 150, 60, 3, noise)
    frame = long_form(rng, X, y, kept=0.95).sort_values(["id", "t"])
    X, y, keys = columns_of(frame)
    keys["entity"] = keys["entity"].factorize()[0]
    coreset = corefit.panel_coreset(X, y, 900, ar_order=order, sampling=sampling, rng=0, **keys)

    def error(v):
        rho = v[4:] / max(1, 1.000001 * np.linalg.norm(v[4:])) if initial == "keep" else v[4:]
        arguments = {"coef": v[:3], "rho": rho, "intercept": v[3], "initial": initial}
        return abs(
            coreset.objective(**arguments) / corefit.panel_objective(X, y, **arguments, **keys) - 1
        )

    starts = [
        np.append(beta + scale * rng.standard_normal(3), rng.uniform(-1, 1, order + 1))
        for scale in (0, 0.1, 3)
    ]
    worst = max(
        -scipy.optimize.minimize(lambda v: -error(v), v, options={"maxiter": 15}).fun
        for v in starts
    )
    assert coreset.epsilon / 5 < worst <= coreset.epsilon * (1 + 1e-9) < 0.7


def test_the_certificate_holds_at_a_nearly_perfect_fit(rng):
    X = rng.standard_normal((100, 100, 2)) + np.array([0, 1e7])
    y = X @ [1, 2] + 1e-6 * rng.standard_t(1.5, (100, 100))
    fit, coreset = corefit.fit_panel(X, y), corefit.panel_coreset(X, y, epsilon=0.2, rng=0)
    at_fit = {"coef": fit.coef, "rho": fit.rho, "intercept": fit.intercept}
    assert coreset.objective(**at_fit) == pytest.approx(
        corefit.panel_objective(X, y, **at_fit), rel=0.2
    )


@pytest.mark.covering
@samplers
@pytest.mark.parametrize("noise", ["gaussian", "cauchy"])
def test_the_papers_panel_certifies_a_tenth_with_few_pairs(rng, sampling, noise):
    X, y, *_ = simulated.huang_panel(rng, noise=noise)
    coreset = corefit.panel_coreset(
        X, y, epsilon=0.1, sampling=sampling, fit_intercept=False, rng=0
    )
    assert coreset.epsilon <= 0.1
    assert len(coreset) <= 12_000
    best, found = corefit.fit_panel(X, y, fit_intercept=False), coreset.fit()
    assert corefit.panel_objective(X, y, found.coef, found.rho) <= best.objective * 1.1 / 0.9


def test_size_and_the_whole_panel(rng):
    X, y = simulate(rng, 50, 100)
    assert len(corefit.panel_coreset(X, y, 2000, rng=0)) == pytest.approx(2000, abs=140)
    for whole in (corefit.panel_coreset(X, y, 5000), corefit.panel_coreset(X, y, epsilon=1e-9)):
        assert (len(whole), whole.epsilon) == (5000, 0)
        assert_allclose(
            whole.fit(initial="keep").params, corefit.fit_panel(X, y, initial="keep").params
        )
    with pytest.warns(corefit.AccuracyWarning, match="certifies nothing"):
        corefit.panel_coreset(X, y, 4, rng=0)


def test_a_seed_gives_the_same_coreset_in_any_row_order(rng):
    X, y = simulate(rng, 200, 150)
    expected = corefit.panel_coreset(X, y, 800, rng=1, n_threads=1)
    X, y, keys = columns_of(long_form(rng, X, y))
    assert_allclose(
        corefit.panel_coreset(scipy.sparse.csc_array(X), y, 800, rng=1, **keys).weights,
        expected.weights,
    )


@pytest.mark.long
def test_a_coresets_intervals_cover(rng):
    fits = (
        corefit.panel_coreset(*simulate(rng, 100, 60), 900, rng=seed).fit() for seed in range(600)
    )
    reference.assert_covers([reference.covered(fit, [0.5, 1, -2]) for fit in fits])


@samplers
def test_the_two_stage_coreset_finds_the_clusters(rng, sampling):
    parts = [
        simulate(rng, 400, 200, (rho,), coef)
        for rho, coef in [(0.6, (1, 0)), (-0.4, (1, 1)), (0, (0, 0))]
    ]
    X, y = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
    coreset = corefit.panel_coreset(X, y, 4800, clusters=3, sampling=sampling, rng=0)
    assert coreset.epsilon is None
    fit, best = coreset.fit(), corefit.fit_panel(X, y, clusters=3)
    assert (
        corefit.panel_objective(X, y, fit.coef, fit.rho, intercept=fit.intercept)
        < 1.02 * best.objective
    )
    assert coreset.objective(best.coef, best.rho, intercept=best.intercept) == pytest.approx(
        best.objective, rel=0.25
    )
    assert len(set(zip(fit.entities // 400, fit.labels, strict=True))) == 3


def test_a_coreset_refuses_what_it_does_not_cover(rng):
    X, y = simulate(rng, 50, 50)
    coreset = corefit.panel_coreset(X, y, 900, fit_intercept=False, rng=0)
    for call, message in [
        (lambda: coreset.objective([1, 1], [0.1, 0.1]), "ar_order is 1"),
        (lambda: coreset.objective([1, 1], [0.1], intercept=1), "serves no intercept"),
        (lambda: coreset.objective(np.ones((2, 2)), np.zeros((2, 1))), "built for 1 cluster"),
        (lambda: coreset.objective([1, 1], [1.5], initial="keep"), r"\|rho\| <= 1"),
        (lambda: corefit.panel_coreset(X, y, 100, epsilon=0.1), "not both"),
        (lambda: corefit.panel_coreset(X, y, epsilon=0.1, clusters=2), "no certificate"),
        (lambda: corefit.panel_coreset(X, y, epsilon=1.0), "strictly between"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
