"""A quantile fit reaches the least loss, also with ties and ill-conditioned columns."""

import certificates
import numpy as np
import pandas as pd
import pytest
import real_tables
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
from numpy.testing import assert_allclose
from real_tables import table

import corefit
from corefit.families import Quantile


def mostly_zeros(n):
    rng = np.random.default_rng(0)
    frame = pd.DataFrame({"g": rng.integers(0, 20, n), "k": rng.integers(0, 3, n)})
    return frame.assign(y=np.where(rng.random(n) < 0.8, 0, rng.exponential(50, n)))


@pytest.mark.parametrize(("sign", "tau"), [(1, 0.8), pytest.param(-1, 0.2, marks=pytest.mark.long)])
def test_cells_at_the_edge_of_a_mass_of_zeros(sign, tau):
    frame = mostly_zeros(150_000).assign(y=lambda f: sign * f.y)
    fit = corefit.fit("y ~ C(k) * C(g)", frame, family=Quantile(tau))
    assert fit.passes < 100
    cells = frame.groupby(["g", "k"]).y
    residuals = frame.y - cells.transform(lambda y: np.quantile(y, tau, method="inverted_cdf"))
    least = np.maximum(tau * residuals, (tau - 1) * residuals).sum()
    assert fit.deviance / 2 == pytest.approx(least, rel=1e-9)


@pytest.mark.parametrize("n", [3000, 30_000])
def test_a_tilted_plane_at_the_edge_of_a_mass_of_zeros(rng, n):
    X, y = rng.standard_normal((n, 5)), mostly_zeros(n).y.to_numpy()
    fit = corefit.fit(X, y, family=Quantile(np.mean(y == 0) + 0.001), cov=None)
    assert fit.passes < 100
    least = certificates.quantile_by_highs(np.column_stack([np.ones(n), X]), y, fit.family.tau)[0]
    assert fit.deviance / 2 == pytest.approx(least, rel=1e-9)


def test_a_ridge_and_weights_at_the_edge(rng):
    """Weights of 2 are repeated rows, which take another way through the solver."""
    X, y = rng.standard_normal((10_000, 3)), mostly_zeros(10_000).y.to_numpy()
    keywords = {"family": Quantile(0.803), "alpha": 0.01, "cov": None}
    w = 1 + np.arange(10_000) % 2
    weighted = corefit.fit(X, y, sample_weight=w, **keywords)
    repeated = corefit.fit(np.repeat(X, w, axis=0), np.repeat(y, w), **keywords)
    assert_allclose(weighted.params, repeated.params, atol=1e-6)


def test_ill_conditioned_columns_reach_the_least_loss():
    """One amount is a thousand times the others, and is cubed."""
    frame = table("Stat2Data", "Clothing")
    X = frame[["Card", "Amount", "Dollar12", "Freq12", "Freq24", "Recency"]].to_numpy(float)
    X, y = np.column_stack([X, X[:, 1] ** 2, X[:, 1] ** 3]), frame.ID.to_numpy(float)
    fit = corefit.fit(X, y, family=Quantile(0.9), cov=None)
    least = certificates.quantile_by_highs(certificates.basis_of(X)[0], y, 0.9)[0]
    assert fit.deviance / 2 == pytest.approx(least, rel=1e-7)


def check_loss(residuals, tau, w=1.0):
    return np.sum(w * np.maximum(tau * residuals, (tau - 1) * residuals))


def optimal_loss_by_highs(X, y, tau, w):
    """The dual linear program."""
    Z = scipy.sparse.csr_array(reference.with_ones(X))
    bounds = np.column_stack([(tau - 1) * w, tau * w])
    return -scipy.optimize.linprog(
        -y, A_eq=Z.T, b_eq=np.zeros(Z.shape[1]), bounds=bounds, method="highs-ipm"
    ).fun


@pytest.mark.parametrize(
    ("name", "step"),
    [
        pytest.param("cps", 1, marks=pytest.mark.long),
        ("cps", 200),
        pytest.param("flights", 8, marks=pytest.mark.long),
    ],
)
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
