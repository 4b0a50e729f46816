"""A user's program, for mypy and not to be run. Each ignored error must occur, or mypy fails."""

import datetime

import numpy as np
from numpy.typing import ArrayLike, NDArray
from typing_extensions import assert_type

import corefit
from corefit.sklearn import Regressor

Floats = NDArray[np.float64]


class Frame:
    """As much of a table as a type checker asks for."""

    columns: list[str]


def correct(X: Floats, y: ArrayLike, table: Frame, family: str) -> None:
    fit = corefit.fit(X, y, family=family, sample_weight=[1, 2], rng=np.int64(1))
    assert_type(fit, corefit.Fit)
    assert_type(fit.params, Floats)
    assert_type(fit.stderr, Floats | None)
    assert_type(fit.n_obs, int)
    assert_type(fit.predict(table, offset=0), Floats)
    assert_type(fit.sample, corefit.Sample | None)
    assert_type(corefit.build_info()["threads"], int)
    corefit.fit([[1.0, None]], ["yes"], missing="drop")
    corefit.fit("y ~ x", table, groups="firm")
    corefit.fit("y ~ x", corefit.Chunks(lambda: [table]))
    corefit.fit_optimal(corefit.Chunks(lambda: [(X, y)]), size=100)
    corefit.fit_uniform(X, y, np.int64(50), rng=np.random.SeedSequence(1))
    assert_type(corefit.sklearn.Regressor(), Regressor)
    days = [datetime.date(2020, 1, 1)]
    panel = corefit.fit_panel(X, y, entity=["a"], time=days, time_step=datetime.timedelta(1))
    assert_type(panel.objective, float)
    path = corefit.fit_path(X, y, alphas=[1, 0.1], folds=5, penalty_weights={"x": 0})
    assert_type(path.best("1se"), corefit.Fit)
    assert_type(corefit.panel_coreset(X, y).fit(), corefit.PanelFit)
    assert_type(corefit.PanelCoreset.load("path").epsilon, float | None)
    assert_type(Regressor(random_state=np.random.RandomState()).fit(table, y).predict(X), Floats)


def wrong(X: Floats, y: Floats) -> None:
    corefit.fit(None, y)  # type: ignore[arg-type]
    corefit.fit({"x": y}, y)  # type: ignore[arg-type]
    corefit.fit(iter([(X, y)]))  # type: ignore[arg-type]
    corefit.fit(X, y, sample_weight={1.0})  # type: ignore[arg-type]
    corefit.fit(X, y, missing="omit")  # type: ignore[arg-type]
    corefit.fit(X, y, weights=y)  # type: ignore[call-arg]
    corefit.fit_panel(X, y, time_step=0.5)  # type: ignore[arg-type]
    corefit.fit(X, y).predict(X, scale="response")  # type: ignore[call-overload]
    corefit.fit(X, y).bse  # type: ignore[attr-defined]  # noqa: B018
    corefit.fitt(X, y)  # type: ignore[attr-defined]
    corefit.build_info()["thread"]  # type: ignore[typeddict-item]
