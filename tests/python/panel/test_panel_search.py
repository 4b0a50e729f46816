"""fit_panel finds the least objective over all rho, and says when the rows do not support it."""

import warnings

import certificates
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from panel_data import simulate
from real_tables import table

import corefit

not_stationary = pytest.mark.filterwarnings("ignore:.*not stationary")
STATES = {"entity": "state", "time": "year"}


def test_a_narrow_valley_beside_the_unit_root():
    """Descent from rho = 0 stops at 0.81, with an objective of 1430 for 832."""
    states, model = table("plm", "Produc"), "unemp ~ np.log(emp)"
    fit = corefit.fit_panel(model, states, **STATES)
    known = corefit.panel_objective(model, states, [-33.613], [0.995], intercept=432.73, **STATES)
    assert fit.objective <= known
    assert_allclose([fit.rho[0], fit.coef[0]], [0.995, -33.613], rtol=1e-3)


def test_the_search_crosses_the_unit_root():
    with pytest.warns(corefit.ConvergenceWarning, match="not stationary"):
        fit = corefit.fit_panel(
            "capital ~ inv + value", table("plm", "Grunfeld"), entity="firm", time="year"
        )
    assert fit.rho[0] == pytest.approx(1.1381, abs=1e-3)
    assert fit.converged


@pytest.mark.covering
@not_stationary
@pytest.mark.parametrize("order", [1, 2, 3])
@pytest.mark.parametrize(
    ("name", "response", "terms"),
    [
        (("plm", "Produc"), "gsp", ["pcap"]),
        (("plm", "Produc"), "unemp", ["emp", "pc", "year"]),
        (("AER", "Guns"), "male", ["income", "year", "afam"]),
        (("plm", "Cigar"), "sales", ["price", "pop"]),
    ],
)
def test_real_panels_against_a_grid(name, response, terms, order):
    frame = table(*name)
    X, y = frame[terms].to_numpy(float), frame[response].to_numpy(float)
    keys = {"entity": frame.state.to_numpy(), "time": frame.year.to_numpy(), "ar_order": order}
    assert certificates.judge_panel(corefit.fit_panel(X, y, **keys), X, y, keys) is None


@not_stationary
def test_a_lagged_response_among_the_columns(rng):
    """The two roots can change places, which makes two minima, and Durbin's bound flat."""
    X, y = simulate(rng, 60, 25, rho=(0.85,), coef=(0.3,))
    for t in range(1, 25):
        y[:, t] += 0.1 * y[:, t - 1]
    X, y = np.dstack([X[:, 1:], y[:, :-1]]).reshape(-1, 2), y[:, 1:].ravel()
    entity, time = np.divmod(np.arange(len(y)), 24)
    keys = {"entity": entity, "time": time, "ar_order": 1}
    assert certificates.judge_panel(corefit.fit_panel(X, y, **keys), X, y, keys) is None


@not_stationary
@pytest.mark.parametrize("keywords", [{"initial": "keep"}, {"alpha": 1e-4}], ids=str)
def test_no_rho_on_a_grid_is_better(keywords):
    states = table("plm", "Produc")
    Z = np.column_stack([np.ones(816), np.log(states.emp), states.unemp]).reshape(48, 17, 3)
    fit = corefit.fit_panel(Z[..., 1:2], Z[..., 2], **keywords)
    ridge = 48 * 16 * keywords.get("alpha", 0)

    def least_at(rho):
        rows = [(Z[:, 1:] - rho * Z[:, :-1]).reshape(-1, 3), [[0, ridge**0.5, 0]]]
        rows += [np.sqrt(1 - rho**2) * Z[:, 0]] * ("initial" in keywords)
        return np.linalg.qr(np.vstack(rows), mode="r")[-1, -1] ** 2

    best = min(map(least_at, 1 - np.geomspace(1e-5, 1.9, 300)))
    assert fit.objective + ridge * fit.coef[0] ** 2 <= best * (1 + 1e-9)


@not_stationary
def test_each_cluster_and_a_coreset_get_the_search():
    states, model = table("plm", "Produc"), "unemp ~ np.log(emp)"
    fit = corefit.fit_panel(model, states, **STATES, clusters=2)
    members = (states[states.state.isin(fit.entities[fit.labels == k])] for k in (0, 1))
    alone = sum(corefit.fit_panel(model, part, **STATES).objective for part in members)
    assert fit.objective == pytest.approx(alone, rel=1e-9)
    whole = corefit.panel_coreset(model, states, 10**6, **STATES, rng=0).fit()
    assert whole.rho[0] == pytest.approx(0.995, abs=1e-3)


@not_stationary
@pytest.mark.parametrize("response", ["exper", "school"], ids=["a trend", "a constant"])
def test_a_minimum_at_the_unit_root_is_named(response):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.RankWarning)
        with pytest.warns(corefit.ConvergenceWarning, match="runs into a unit root"):
            fit = corefit.fit_panel(
                f"{response} ~ wage", table("plm", "Males"), entity="nr", time="year"
            )
    assert not fit.converged


def off_schedule(rng):
    frame = pd.DataFrame({"id": np.repeat(np.arange(200), 6), "x": rng.normal(size=1200)})
    frame["year"] = np.tile(np.arange(2000, 2012, 2), 200)
    frame["y"] = frame.x + rng.normal(size=1200)
    frame.loc[np.arange(1, 120, 6), "year"] = 2001
    return frame


@not_stationary
@pytest.mark.parametrize("streamed", [False, True])
@pytest.mark.parametrize(
    ("function", "keywords"),
    [
        (corefit.fit_panel, {}),
        (corefit.fit_panel, {"initial": "keep"}),
        (corefit.fit_panel, {"clusters": 2}),
        (corefit.panel_coreset, {"rng": 0}),
        (corefit.panel_coreset, {"rng": 0, "clusters": 2}),
    ],
)
def test_gaps_that_leave_few_rows_warn(rng, function, keywords, streamed):
    frame = off_schedule(rng)
    rows = corefit.Chunks(lambda: [frame[:600], frame[600:]]) if streamed else frame
    with pytest.warns(corefit.AccuracyWarning, match="only 20 of 1200 rows.*time_step"):
        function("y ~ x", rows, entity="id", time="year", **keywords)


@not_stationary
def test_short_entities_warn_only_if_most_are_too_short(rng):
    X, y = simulate(rng, 300, 4)
    assert corefit.fit_panel(X, y, ar_order=3).warnings == ()
    entity, time = np.divmod(np.arange(1200), 4)
    kept = (time < 3) | (entity < 30)
    with pytest.warns(corefit.AccuracyWarning, match="only 30 of 930 rows"):
        corefit.fit_panel(
            X.reshape(-1, 2)[kept],
            y.ravel()[kept],
            entity=entity[kept],
            time=time[kept],
            ar_order=3,
        )
