"""Panel fits and coresets, on the paper's design."""

import numpy as np
from harness import at_most, duration, reads, seconds, speedup
from simulated import huang_panel

import corefit

PLAIN = {"fit_intercept": False}  # The design has its own column of ones.


def cochrane_orcutt(X, y):
    """By the normal equations, until rho moves by under 1e-6 of its standard error."""
    rho, d = 0.0, X.shape[2]
    while True:
        filtered = (X[:, 1:] - rho * X[:, :-1]).reshape(-1, d)
        beta = np.linalg.solve(
            filtered.T @ filtered, filtered.T @ (y[:, 1:] - rho * y[:, :-1]).ravel()
        )
        e = y - (X.reshape(-1, d) @ beta).reshape(y.shape)
        last, rho = (
            rho,
            np.einsum("it,it", e[:, 1:], e[:, :-1]) / np.einsum("it,it", e[:, :-1], e[:, :-1]),
        )
        if abs(rho - last) < 1e-6 / np.sqrt(y.size):
            return beta, rho


def certified_rows(rng):
    for entities in (500, 5000):
        X, y, *_ = huang_panel(rng, entities, rho=0.5)
        shape = f"{entities:,} x 500 x 10"
        sizes = [len(corefit.panel_coreset(X, y, epsilon=0.1, rng=s, **PLAIN)) for s in range(20)]
        work = f"pairs for a certified epsilon of 0.1, {shape}, most of 20 seeds"
        yield at_most(
            work,
            f"median {np.median(sizes):,.0f}",
            "the paper, 116,481",
            max(sizes),
            12_000,
            "{:,}",
        )
        ours = seconds(lambda X=X, y=y: corefit.panel_coreset(X, y, epsilon=0.1, rng=0, **PLAIN), 9)
        yield reads(f"building that coreset, {shape}", ours, X.reshape(-1, 10), 40)
        np.testing.assert_allclose(corefit.fit_panel(X, y, **PLAIN).coef, cochrane_orcutt(X, y)[0])
        ours = seconds(lambda X=X, y=y: corefit.fit_panel(X, y, **PLAIN), 9)
        theirs = seconds(lambda X=X, y=y: cochrane_orcutt(X, y))
        yield speedup(f"`fit_panel`, {shape}", ours, "NumPy Cochrane-Orcutt", theirs, 10)


def cluster_rows(rng):
    parts = [huang_panel(rng, count)[:2] for count in (2500, 1500, 1000)]
    X, y = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))

    def on_coreset(seed=0):
        return corefit.panel_coreset(X, y, y.size // 50, clusters=3, rng=seed, **PLAIN).fit()

    def on_all():
        return corefit.fit_panel(X, y, clusters=3, **PLAIN)

    worst = max(
        corefit.panel_objective(X, y, fit.coef, fit.rho) for fit in map(on_coreset, range(5))
    )
    work = "3 clusters, 5,000 x 500 x 10: excess objective from 2% of the pairs, worst of 5 seeds"
    ours, peer = (
        f"build and fit, {duration(seconds(on_coreset))}",
        f"our full fit, {duration(seconds(on_all))}",
    )
    yield at_most(work, ours, peer, worst / on_all().objective - 1, 0.02, "{:.2%}")


GROUPS = [certified_rows, cluster_rows]
