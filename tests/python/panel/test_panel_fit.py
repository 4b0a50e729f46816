import numpy as np
import pandas as pd
import pytest
import real_tables
import reference
import scipy.optimize
import scipy.sparse
import statsmodels.api as sm
from numpy.testing import assert_allclose, assert_array_equal
from panel_data import columns_of, entity_costs, long_form, simulate

import corefit

initials = pytest.mark.parametrize("initial", ["drop", "keep"])
RHO = np.array([0.4, -0.3, 0.2])


@pytest.mark.covering
@initials
@pytest.mark.parametrize("order", [0, 1, 2, 3])
@pytest.mark.parametrize(("periods", "kept"), [(40, 0.85), (300, 0.99)], ids=["short", "long"])
def test_the_objective_with_gaps_in_any_order(rng, store, order, initial, periods, kept):
    X, y = simulate(rng, 2400 // periods, periods)
    frame = long_form(rng, X.astype("f4").astype(float), y, kept=kept)
    X, y, keys = columns_of(frame)
    found = corefit.panel_objective(
        store(X), y, [1, 2], RHO[:order], intercept=3, initial=initial, **keys
    )
    assert found == pytest.approx(
        entity_costs(frame, [1, 2], RHO[:order], 3, initial).sum(), rel=1e-12
    )


def test_each_entity_takes_its_cheapest_cluster(rng):
    X, y = simulate(rng, 30, 9)
    coef, rho, frame = (
        rng.standard_normal((3, 2)),
        rng.uniform(-0.5, 0.5, (3, 2)),
        long_form(rng, X, y),
    )
    costs = [entity_costs(frame, coef[k], rho[k], k) for k in range(3)]
    assert corefit.panel_objective(X, y, coef, rho, intercept=[0, 1, 2]) == pytest.approx(
        np.min(costs, axis=0).sum()
    )


@pytest.mark.covering
@initials
@pytest.mark.parametrize("order", [0, 1, 2, 3])
def test_the_fit_is_a_minimum(rng, order, initial):
    frame = long_form(rng, *simulate(rng, 25, 12), kept=0.9)
    X, y, keys = columns_of(frame)
    fit = corefit.fit_panel(X, y, ar_order=order, initial=initial, **keys)

    def objective(v):
        return entity_costs(frame, v[1:3], v[3:], v[0], initial).sum()

    found = np.append(fit.params, fit.rho)
    assert fit.objective == pytest.approx(objective(found), rel=1e-10)
    assert fit.objective <= scipy.optimize.minimize(objective, found + 0.02).fun * (1 + 1e-12)


@pytest.mark.covering
@pytest.mark.parametrize(
    "kind", [np.asfortranarray, scipy.sparse.csr_array, scipy.sparse.csc_array]
)
@pytest.mark.parametrize("shuffled", [False, True])
def test_long_and_array_forms_agree(rng, n_threads, kind, shuffled):
    X, y = simulate(rng, 37, 911, rho=RHO)
    X[:, :, 1] += 1e9
    expected, frame = corefit.fit_panel(X, y, ar_order=3, initial="keep"), long_form(rng, X, y)
    X, y, keys = columns_of(frame if shuffled else frame.sort_values(["id", "t"]))
    fit = corefit.fit_panel(kind(X), y, ar_order=3, initial="keep", n_threads=n_threads, **keys)
    assert_allclose(
        np.append(fit.params, fit.rho), np.append(expected.params, expected.rho), rtol=1e-8
    )
    assert fit.entities[[0, -1]].tolist() == ["e00000", "e00036"]


def test_one_long_series_against_glsar(rng):
    X, y = simulate(rng, 1, 20_000, rho=(0.5, 0.2))
    fit = corefit.fit_panel(X, y, ar_order=2)
    at_our_rho = sm.GLSAR(y[0], sm.add_constant(X[0]), rho=fit.rho).fit()
    assert_allclose([fit.params, fit.stderr], [at_our_rho.params, at_our_rho.bse], rtol=1e-9)
    model = sm.GLSAR(y[0], sm.add_constant(X[0]), rho=2)
    model.iterative_fit(maxiter=20)
    assert_allclose(fit.rho, model.rho, atol=10 / 20_000)  # Yule-Walker differs by end terms.


def test_clustered_errors_weights_offset_and_ridge(rng):
    X, y = simulate(rng, 40, 15)
    w, offset = rng.uniform(0.5, 2, y.shape), rng.standard_normal(y.shape)
    Z = np.dstack([np.ones(y.shape), X])
    for alpha in (0.0, 0.3):
        fit = corefit.fit_panel(
            X, y + offset, sample_weight=w, offset=offset, cov="robust", alpha=alpha
        )
        design, response = ((v[:, 1:] - fit.rho[0] * v[:, :-1]).reshape(560, -1) for v in (Z, y))
        weights, groups = w[:, 1:].ravel(), np.repeat(np.arange(40), 14)
        if alpha:
            penalty = alpha * weights.sum() * np.diag([0, 1, 1])
            assert_allclose(
                (design.T * weights @ design + penalty) @ fit.params,
                design.T * weights @ response[:, 0],
            )
            continue
        expected = sm.WLS(response, design, weights).fit(
            cov_type="cluster", cov_kwds={"groups": groups}
        )
        assert_allclose([fit.params, fit.stderr], [expected.params, expected.bse], rtol=1e-9)


def test_rho_is_unbiased_in_a_short_panel(rng):
    X, y = simulate(rng, 40_000, 5)
    assert corefit.fit_panel(X, y).rho[0] == pytest.approx(0.5, abs=0.007)  # 3 standard errors.
    assert corefit.fit_panel(X, y, initial="keep").rho[0] == pytest.approx(0.67, abs=0.01)


@pytest.mark.long
@pytest.mark.parametrize("cov", ["auto", "robust"])
def test_intervals_cover(rng, cov):
    fits = (corefit.fit_panel(*simulate(rng, 80, 8), cov=cov) for _ in range(700))
    reference.assert_covers([reference.covered(fit, [0.5, 1, -2]) for fit in fits])


@initials
def test_planted_clusters_are_recovered(rng, initial):
    truth = [(50, (0.6,), (1, 0)), (30, (-0.4,), (1, 1.5)), (10, (0.1,), (-1, 0))]
    parts = [simulate(rng, count, 60, rho, coef) for count, rho, coef in truth]
    X, y = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
    fit = corefit.fit_panel(X, y, clusters=3, initial=initial, cov="robust")
    assert_array_equal(fit.labels, np.repeat([0, 1, 2], [50, 30, 10]))
    for k, part in enumerate(parts):
        alone = corefit.fit_panel(*part, initial=initial, cov="robust")
        assert_allclose([fit.params[k], fit.stderr[k]], [alone.params, alone.stderr], atol=1e-6)
    objective = corefit.panel_objective(
        X, y, fit.coef, fit.rho, intercept=fit.intercept, initial=initial
    )
    assert fit.objective == pytest.approx(objective)
    assert_allclose(
        fit.params, corefit.fit_panel(X, y, clusters=3, initial=initial, n_threads=1).params
    )
    assert fit.predict(X[0]) == pytest.approx(X[0] @ fit.coef.T + fit.intercept)


def test_no_cluster_is_left_empty(rng):
    X, y = simulate(rng, 1, 30)
    fit = corefit.fit_panel(np.repeat(X, 5, axis=0), np.repeat(y, 5, axis=0), clusters=4)
    assert set(fit.labels) == {0, 1, 2, 3}
    with pytest.raises(ValueError, match="clusters is 2, but only 1 entities"):
        corefit.fit_panel(X, y, clusters=2)


@pytest.mark.parametrize("rho", [(1.03,), (0.6, 0.45)], ids=["explosive", "inside-the-unit-ball"])
def test_a_process_that_is_not_stationary_warns(rng, rho):
    with pytest.warns(corefit.ConvergenceWarning, match="not stationary"):
        corefit.fit_panel(*simulate(rng, 50, 30, rho), ar_order=len(rho))
    assert np.hypot(*corefit.fit_panel(*simulate(rng, 50, 200, (1.2, -0.5)), ar_order=2).rho) > 1


@pytest.mark.parametrize(
    "function",
    [
        corefit.fit_panel,
        corefit.panel_coreset,
        corefit.panel_sensitivities,
        corefit.entity_sensitivities,
        lambda X, y: corefit.panel_objective(X, y, [1, 1], [0.5]),
    ],
)
def test_a_nan_is_found_even_in_a_dropped_period(rng, function):
    X, y = simulate(rng, 400, 9)
    X[333, 0, 1] = np.nan
    with pytest.raises(ValueError, match="NaN in row 2997, column 1"):
        function(X, y)


def test_real_panels():
    births = real_tables.table("mosaicData", "Birthdays").assign(
        date=lambda f: pd.to_datetime(f.date)
    )
    keys = {"entity": "state", "time": "date", "ar_order": 7}
    with pytest.raises(ValueError, match="duplicate key"):
        corefit.fit_panel("births ~ wday", births, **keys)
    daily = births.groupby(["state", "date", "wday"], as_index=False).births.sum()
    assert corefit.fit_panel("np.log(births) ~ wday + state", daily, **keys).n_obs == 51 * (
        7305 - 7
    )

    counties = real_tables.table("wooldridge", "countymurders")
    fit = corefit.fit_panel(
        "murdrate ~ density + percblack", counties, entity="countyid", time="year", missing="drop"
    )
    assert len(fit.entities) == 2197
    assert 0 < fit.rho[0] < 1

    women = real_tables.table("sampleSelection", "nlswork").dropna(subset=["tenure", "age"])
    fit = corefit.fit_panel("ln_wage ~ tenure + age", women, entity="idcode", time="year")
    frame = pd.DataFrame(
        {
            "x0": women.tenure,
            "x1": women.age,
            "y": women.ln_wage,
            "id": women.idcode,
            "t": women.year,
        }
    )
    assert fit.objective == pytest.approx(
        entity_costs(frame, fit.coef, fit.rho, fit.intercept).sum()
    )
