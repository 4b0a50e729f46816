"""Core-elements, Gram matrices and exact least squares."""

import harness
import numpy as np
import scipy.linalg
import tabmat
from harness import added_memory, at_most, duration, reads, seconds, seconds_in_turn, speedup
from simulated import correlated, random_csr, response
from sklearn.linear_model import LinearRegression

import corefit

BARE = {"check": False, "cov": None}


def normal_equations(X, y):
    """With no intercept and no standard errors, which favours NumPy."""
    return scipy.linalg.solve(X.T @ X, X.T @ y, assume_a="pos")


def core_seconds(X, y, size):
    return seconds(lambda: corefit.fit_core_elements(X, y, size, **BARE), 9)


def default_core_row(work, X, y, size):
    bare, default = seconds_in_turn(
        lambda: corefit.fit_core_elements(X, y, size, **BARE),
        lambda: corefit.fit_core_elements(X, y, size),
    )
    work, peer = f"{work}, with `check` and `cov`", f"bare, {duration(bare)}"
    return at_most(work, duration(default), peer, default / bare, 1.8, "{:.2f}x the time")


def intelex_rows(X, y, least=None):
    if intelex := harness.intelex():
        ours, theirs = seconds_in_turn(
            lambda: corefit.fit(X, y, cov=None), lambda: intelex.LinearRegression().fit(X, y)
        )
        work = "`fit`, dense {:,} x {}".format(*X.shape)
        yield speedup(work, ours, "scikit-learn-intelex", theirs, least)


def gram_row(X):
    ours = seconds(lambda: corefit.gram(X))
    return speedup(
        "`gram`, dense {:,} x {}".format(*X.shape), ours, "NumPy", seconds(lambda: X.T @ X), 1
    )


def memory_row(name, X, y):
    size = X.nbytes if isinstance(X, np.ndarray) else X.data.nbytes + X.indices.nbytes
    added = max(
        added_memory(lambda f=f: f(X, y, **BARE)) for f in (corefit.fit, corefit.fit_core_elements)
    )
    work = f"peak memory added by `fit` or core-elements, {name}"
    return at_most(
        work, f"{added / 1e6:.0f} MB", f"X, {size / 1e6:.0f} MB", added / size, 0.2, "{:.1%}"
    )


def tall_rows(rng):
    X = correlated(rng, 1_000_000, 100)
    y = response(rng, X)
    work = "core-elements, dense 1,000,000 x 100, size 1,000"
    yield reads(f"{work}, C order", core_seconds(X, y, 1000), X, 3)
    for name, other, most in [
        ("F order", np.asfortranarray(X), 6),
        ("float32", X.astype("f4"), None),
    ]:
        yield reads(f"{work}, {name}", core_seconds(other, y, 1000), other, most)
    yield default_core_row(work, X, y, 1000)
    yield gram_row(X)
    yield from intelex_rows(X, y)
    work, ours = "`fit`, dense 1,000,000 x 100, standard errors", seconds(lambda: corefit.fit(X, y))
    yield speedup(work, ours, "NumPy normal equations", seconds(lambda: normal_equations(X, y)), 1)
    yield speedup(work, ours, "scikit-learn", seconds(lambda: LinearRegression().fit(X, y)), 15)
    yield memory_row("dense 1,000,000 x 100", X, y)


def wide_rows(rng):
    X = correlated(rng, 200_000, 500)
    y = response(rng, X)
    peer = "NumPy normal equations", seconds(lambda: normal_equations(X, y))
    work = "core-elements, dense 200,000 x 500, size 5,000"
    core, exact = seconds_in_turn(
        lambda: corefit.fit_core_elements(X, y, 5000, **BARE), lambda: corefit.fit(X, y, cov=None)
    )
    yield speedup(work, core, *peer, 2)
    yield speedup(work, core, "our exact fit", exact, 2.5)
    yield default_core_row(work, X, y, 5000)
    yield speedup("`fit`, dense 200,000 x 500", exact, *peer, 1.7)
    yield from intelex_rows(X, y, 2)
    yield gram_row(X)
    yield gram_row(correlated(rng, 2_000_000, 20))


def sparse_gram_row(X, least):
    peer, ones = tabmat.SparseMatrix(X.tocsc()), np.ones(X.shape[0])
    peer.sandwich(ones)  # The first call builds its CSR copy.
    work = "`gram`, CSR {:,} x {:,} at {:.0%}".format(*X.shape, X.nnz / np.prod(X.shape))
    ours = seconds(lambda: corefit.gram(X, sample_weight=ones))
    return speedup(work, ours, "tabmat, warm", seconds(lambda: peer.sandwich(ones)), least)


def sparse_rows(rng):
    X = random_csr(rng, 100_000, 500, 0.25)
    y = response(rng, X)
    for name, matrix in [("CSR", X), ("CSC", X.tocsc())]:
        work = f"core-elements, {name} 100,000 x 500 at 25%, size 1,000"
        yield reads(work, core_seconds(matrix, y, 1000), matrix, 6)
        yield default_core_row(work, matrix, y, 1000)
        yield memory_row(f"{name} 100,000 x 500 at 25%", matrix, y)
    yield sparse_gram_row(X, 3)
    yield sparse_gram_row(random_csr(rng, 1_000_000, 500, 0.02), 10)
    yield sparse_gram_row(random_csr(rng, 1_000_000, 2000, 0.01), 3)
    X = random_csr(rng, 100_000, 3000, 0.003)
    y = response(rng, X)
    yield speedup(
        "`fit`, CSR 100,000 x 3,000 at 0.3%, standard errors",
        seconds(lambda: corefit.fit(X, y)),
        "SciPy's Gram matrix and its inverse",
        seconds(lambda: scipy.linalg.inv((X.T @ X).toarray(), assume_a="pos") @ (X.T @ y)),
    )


def iterated_rows(rng):
    X = random_csr(rng, 1_000_000, 4000, 0.005)
    y = response(rng, X)
    exact = corefit.fit(X, y)

    def is_precise(tol):
        peer = LinearRegression(tol=tol).fit(X, y)
        return (
            np.abs((np.r_[peer.intercept_, peer.coef_] - exact.params) / exact.stderr).max() < 1e-3
        )

    tol = next(filter(is_precise, 10.0 ** -np.arange(3, 12)))
    ours, alike, theirs = seconds_in_turn(
        lambda: corefit.fit(X, y, cov=None),
        lambda: corefit.fit(X, y, cov=None, tol=1e-3),
        lambda: LinearRegression(tol=tol).fit(X, y),
        repeats=9,
    )
    work = "`fit`, CSR 1,000,000 x 4,000 at 0.5%"
    yield speedup(work, ours, f"scikit-learn's LSQR, tol {tol:g}", theirs, 2)
    yield speedup(f"{work}, `tol=1e-3` as the peer", alike, "the same", theirs, 2)


GROUPS = [tall_rows, wide_rows, sparse_rows, iterated_rows]
