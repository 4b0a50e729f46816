"""Leverage scores, the samplers, IBOSS and optimal subsampling."""

import numpy as np
import scipy.linalg
import statsmodels.api as sm
from glum import GeneralizedLinearRegressor
from harness import reads, seconds, speedup
from simulated import correlated, random_csr, response

import corefit


def leverage_by_cholesky(X):
    """The quickest form tried: an explicit inverse root, applied in cache-sized bands."""
    root = scipy.linalg.solve_triangular(scipy.linalg.cholesky(X.T @ X), np.eye(X.shape[1]))
    bands = (X[first : first + 4096] @ root for first in range(0, len(X), 4096))
    return np.concatenate([np.einsum("ij,ij->i", band, band) for band in bands])


def leverage_by_qr(X):
    q = np.linalg.qr(X)[0]
    return np.einsum("ij,ij->i", q, q)


def leverage_rows(rng):
    X = correlated(rng, 1_000_000, 100)
    y = response(rng, X)
    work, ours = (
        "exact leverage, dense 1,000,000 x 100",
        seconds(lambda: corefit.leverage_scores(X)),
    )
    yield speedup(work, ours, "NumPy by Cholesky", seconds(lambda: leverage_by_cholesky(X)), 1.4)
    yield speedup(work, ours, "NumPy by QR", seconds(lambda: leverage_by_qr(X), 1))
    ours = seconds(lambda: corefit.fit_subdata(X, y, 1000, check=False, cov=None))
    yield reads("IBOSS, dense 1,000,000 x 100, size 1,000", ours, X, 4)
    X = random_csr(rng, 1_000_000, 500, 0.02)
    ours = seconds(lambda: corefit.leverage_scores(X))
    yield reads("exact leverage, CSR 1,000,000 x 500 at 2%", ours, X, 15)
    X = correlated(rng, 200_000, 500)
    ours, exact = (
        seconds(lambda m=m: corefit.leverage_scores(X, method=m)) for m in ("sketch", "exact")
    )
    yield speedup("sketched leverage, dense 200,000 x 500", ours, "our exact scores", exact, 3)


def sampler_rows(rng):
    scores, size = rng.exponential(size=10_000_000), 100_000
    p = scores / scores.sum()

    def compare():
        return np.flatnonzero(rng.random(scores.size) < scores * (size / scores.sum()))

    work = "100,000 {} draws from 10,000,000 scores"
    ours = seconds(lambda: corefit.sample_multinomial(scores, size))
    theirs = seconds(lambda: rng.choice(p.size, size, p=p))
    yield speedup(work.format("multinomial"), ours, "`Generator.choice`", theirs, 3)
    ours = seconds(lambda: corefit.sample_poisson(scores, size))
    yield speedup(work.format("Poisson"), ours, "NumPy normalise-and-compare", seconds(compare), 2)


def optimal_seconds(X, y, family, criterion="L", check=False):
    keywords = {"family": family, "criterion": criterion, "check": check}
    return seconds(lambda: corefit.fit_optimal(X, y, 10_000, **keywords), 9)


def optimal_rows(rng):
    X = correlated(rng, 2_000_000, 50)
    y = response(rng, X, "binomial")
    work, ours = (
        "`fit_optimal`, logistic, L, dense 2,000,000 x 50",
        optimal_seconds(X, y, "binomial"),
    )
    yield reads(work, ours, X, 2.5)
    yield reads(f"{work}, with `check`", optimal_seconds(X, y, "binomial", check=True), X)
    glum = GeneralizedLinearRegressor(family="binomial", alpha=0)
    yield speedup(work, ours, "glum on all rows", seconds(lambda: glum.fit(X, y), 1))
    model = sm.GLM(y, sm.add_constant(X), sm.families.Binomial())
    yield speedup(work, ours, "statsmodels on all rows", seconds(model.fit, 1))
    del model
    X = correlated(rng, 1_000_000, 80)
    y = response(rng, X, "poisson")
    for criterion, most in [("L", 3), ("A", 10)]:
        ours = optimal_seconds(X, y, "poisson", criterion)
        yield reads(f"`fit_optimal`, Poisson, {criterion}, dense 1,000,000 x 80", ours, X, most)
    X = random_csr(rng, 2_000_000, 200, 0.05)
    ours = optimal_seconds(X, response(rng, X, "binomial"), "binomial")
    yield reads("`fit_optimal`, logistic, L, CSR 2,000,000 x 200 at 5%", ours, X, 5)


GROUPS = [leverage_rows, sampler_rows, optimal_rows]
