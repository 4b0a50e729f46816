"""The lasso and its paths, against the fastest peer at equal precision."""

import os
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections import deque
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import scipy.sparse
import scipy.special
from glum import GeneralizedLinearRegressor
from harness import THREADS, duration, seconds, speedup
from optimality import least_squares, logistic, worst_violation
from simulated import correlated
from sklearn.datasets import load_svmlight_file
from sklearn.linear_model import LassoCV, LogisticRegression, lasso_path
from sklearn.model_selection import PredefinedSplit

import corefit

PRECISION = 1e-3  # Of the optimality conditions, in standard errors.

# A peer takes X, y, the family, the alphas and a tolerance. It returns its seconds and parameters.


def timed(function):
    last = deque(maxlen=1)
    return seconds(lambda: last.append(function())), last[0]


def by_columns(X):
    """What coordinate descent wants. The peers get it for nothing."""
    if not scipy.sparse.issparse(X):
        return np.asfortranarray(X)
    X = scipy.sparse.csc_matrix(X)
    X.indices, X.indptr = X.indices.astype(np.int32), X.indptr.astype(np.int32)
    return X


def sklearn_path(X, y, _family, alphas, tol):
    """It fits no intercept, so it gets centred data for nothing too."""
    means = X.mean(axis=0)
    centred, target = X - means, y - y.mean()
    elapsed, (_, coefs, _) = timed(lambda: lasso_path(centred, target, alphas=alphas, tol=tol))
    return elapsed, np.column_stack([y.mean() - means @ coefs, coefs.T])


def liblinear(X, y, _family, alphas, tol):
    """It penalises the intercept, but hardly at this scale."""
    model = LogisticRegression(
        C=1 / (alphas[0] * len(y)), l1_ratio=1, solver="liblinear", tol=tol, intercept_scaling=1e6
    )
    elapsed, _ = timed(lambda: model.fit(X, y))
    return elapsed, np.column_stack([model.intercept_, model.coef_])


def glum(X, y, family, alphas, tol):
    model = GeneralizedLinearRegressor(
        family=family, l1_ratio=1, alpha=list(alphas), alpha_search=True, gradient_tol=tol
    )
    elapsed, _ = timed(lambda: model.fit(X, y))
    return elapsed, np.column_stack([model.intercept_path_, model.coef_path_])


def skglm(X, y, _family, alphas, tol):
    from skglm import SparseLogisticRegression

    def path(X, y):
        model = SparseLogisticRegression(tol=tol, warm_start=True, max_iter=100)
        fits = (model.set_params(alpha=alpha).fit(X, y) for alpha in alphas)
        return np.array([[np.ravel(fit.intercept_)[0], *fit.coef_[0]] for fit in fits])

    path(by_columns(X[:100, :5]), np.arange(100) % 2)  # Numba compiles.
    return timed(lambda: path(X, y))


def adelie(X, y, family, alphas, tol):
    import adelie as ad

    def path():
        store = ad.matrix.sparse if scipy.sparse.issparse(X) else ad.matrix.dense
        threads = 1 if scipy.sparse.issparse(X) else THREADS  # More would slow short columns.
        return ad.grpnet(
            store(X, method="naive", n_threads=threads),
            getattr(ad.glm, family)(y),
            lmda_path=alphas,
            tol=tol,
            irls_tol=tol,
            max_iters=10**7,
            early_exit=False,
            progress_bar=False,
            n_threads=threads,
        )

    elapsed, state = timed(path)
    return elapsed, np.column_stack([state.intercepts, state.betas.toarray()])


def glmnet(X, y, family, alphas, tol):
    """It runs in R, which times the call alone."""
    is_sparse = scipy.sparse.issparse(X)
    arrays = {"X": X.data, "indices": X.indices, "indptr": X.indptr} if is_sparse else {"X": X.T}
    with tempfile.TemporaryDirectory() as folder:
        for name, values in {**arrays, "y": y, "alphas": alphas}.items():
            np.asarray(values, float).tofile(Path(folder) / name)
        script = Path(__file__).with_name("glmnet.R")
        subprocess.run(["Rscript", script, folder, family, str(tol)], check=True)
        result = np.fromfile(Path(folder) / "result")
    return result[0], result[1:].reshape(-1, X.shape[1] + 1)


def has_glmnet():
    command = ["Rscript", "-e", "library(glmnet)"]
    return shutil.which("Rscript") and subprocess.run(command, capture_output=True).returncode == 0


def tolerances(peer):
    """From loose to tight. Those of glmnet and adelie are on a square."""
    return 10.0 ** -(np.arange(7, 21) if peer in (glmnet, adelie) else np.arange(4, 15))


NAMES = {sklearn_path: "scikit-learn `lasso_path`", liblinear: "scikit-learn liblinear"}


def fastest_peer(peers, X, y, family, alphas):
    """Its name, seconds and tolerance: the loosest, in steps of ten, that is precise enough."""
    columns, terms = by_columns(X), logistic if family == "binomial" else least_squares
    best = ("none", np.inf, None)
    for peer in peers:
        if not (has_glmnet() if peer is glmnet else peer in NAMES or find_spec(peer.__name__)):
            print(f"{peer.__name__} is not installed", file=sys.stderr)
            continue
        error = 0.0
        for tol in tolerances(peer):
            if (error := error / 10) > 10 * PRECISION:  # No peer gains more than that in a step.
                continue
            with warnings.catch_warnings(action="ignore"):
                elapsed, params = peer(X if peer in NAMES else columns, y, family, alphas, tol)
            is_whole = len(params) == len(alphas)
            error = worst_violation(X, y, alphas, params, terms) if is_whole else 0.0
            name = NAMES.get(peer, peer.__name__)
            print(f"  {name}, {tol:g}: {duration(elapsed)}, off by {error:.1g}", file=sys.stderr)
            if elapsed > best[1] or not is_whole:
                break
            if error <= PRECISION:
                best = (f"{name}, tol {tol:g}", elapsed, tol)
                break
    return best


def path_row(work, peers, X, y, family, least):
    ours, path = timed(lambda: corefit.fit_path(X, y, family=family))
    terms = logistic if family == "binomial" else least_squares
    assert worst_violation(X, y, path.alphas, path.params, terms) <= PRECISION
    name, theirs, tol = fastest_peer(peers, X, y, family, path.alphas.copy())
    return speedup(work, ours, name, theirs, least), tol


def tall_data(rng):
    X, coef = correlated(rng, 500_000, 100), np.zeros(100)
    coef[rng.choice(100, 20, replace=False)] = 0.5 * rng.standard_normal(20)
    return X, X @ coef


def least_squares_rows(rng):
    X, eta = tall_data(rng)
    y = eta + rng.standard_normal(eta.size)
    peers = [sklearn_path, glmnet, adelie]  # glum takes several times as long on a path.
    row, tol = path_row("least-squares path, 500,000 x 100", peers, X, y, "gaussian", 8)
    yield row
    folds = rng.integers(0, 5, y.size)
    ours, path = timed(lambda: corefit.fit_path(X, y, folds=folds))
    models = [
        LassoCV(alphas=path.alphas.copy(), cv=PredefinedSplit(folds), tol=tol, n_jobs=jobs)
        for jobs in (1, THREADS)
    ]
    theirs = min(seconds(lambda model=model: model.fit(X, y), 2) for model in models)
    yield speedup("the same with 5 folds", ours, f"`LassoCV`, tol {tol:g}", theirs, 40)


def logistic_rows(rng):
    X, eta = tall_data(rng)
    y = (rng.random(eta.size) < scipy.special.expit(eta)).astype(float)
    alphas = corefit.fit_path(X, y, family="binomial", alphas=2, min_ratio=0.01).alphas[1:].copy()
    options = {"family": "binomial", "alpha": alphas[0], "l1_ratio": 1, "tol": PRECISION}
    ours, fit = timed(lambda: corefit.fit(X, y, **options))
    assert worst_violation(X, y, alphas, [fit.params], logistic) <= PRECISION
    peers = [adelie, glmnet, glum, skglm]
    name, theirs, _ = fastest_peer([*peers, liblinear], X, y, "binomial", alphas)
    yield speedup("logistic, one alpha at 0.01 of the largest", ours, name, theirs, 8)
    yield path_row("logistic path", peers[:2], X, y, "binomial", 6)[0]


def real_rows(_rng):
    peers = [glmnet, adelie, skglm]
    folder = os.environ.get("COREFIT_REFERENCE_DATA")
    for name in ("a9a", "rcv1_small.svm") if folder else ():
        X, labels = load_svmlight_file(Path(folder) / "sparse" / name)
        work = f"logistic path, `{name}`, {X.shape[0]:,} x {X.shape[1]:,}"
        yield path_row(work, peers, X, (labels > 0).astype(float), "binomial", 1)[0]


GROUPS = [least_squares_rows, logistic_rows, real_rows]
