"""The exact GLM, softmax and quantile fits, against the fastest peer at equal precision."""

import warnings

import numpy as np
import real_tables
import statsmodels.api as sm
from glum import GeneralizedLinearRegressor
from harness import Row, duration, intelex, seconds, speedup
from simulated import correlated, random_csr, response
from sklearn.linear_model import LogisticRegression, PoissonRegressor

import corefit

PRECISION = 1e-3  # In standard errors.
# They start far above 1, where scikit-learn-intelex can still be precise enough.
TOLERANCES = [10.0**-k for k in range(-4, 13)]
DEFAULT_TOLERANCE = 10.0**-4  # That of every peer.


def make_peers(family, is_dense):
    """Each name gives a function from a tolerance to an estimator."""

    def sklearn(solver):
        if family == "poisson":
            return lambda tol: PoissonRegressor(alpha=0, solver=solver, tol=tol, max_iter=3000)
        return lambda tol: LogisticRegression(C=np.inf, solver=solver, tol=tol, max_iter=3000)

    def glum(tol):
        return GeneralizedLinearRegressor(family=family, alpha=0, gradient_tol=tol, drop_first=True)

    peers = {f"scikit-learn {solver}": sklearn(solver) for solver in ("lbfgs", "newton-cholesky")}
    if family == "multinomial":
        peers["scikit-learn newton-cg"] = sklearn("newton-cg")
    else:
        peers["glum"] = glum
    if family != "poisson" and is_dense and (linear := intelex()):
        # With no penalty at all it would hand the work to scikit-learn.
        peers["scikit-learn-intelex"] = lambda tol: linear.LogisticRegression(
            C=1e12, tol=tol, max_iter=3000
        )
    return peers


def params_of(estimator):
    params = np.column_stack([np.atleast_1d(estimator.intercept_), np.atleast_2d(estimator.coef_)])
    return params[0] if len(params) == 1 else params[1:] - params[0]


def try_peer(make, tol, X, y, exact):
    """The time of one run, and its error in standard errors."""
    estimator = make(tol)
    elapsed = seconds(lambda: estimator.fit(X, y), 1)
    return elapsed, np.max(np.abs(params_of(estimator) - exact.params) / exact.stderr)


def fastest_peer(family, inputs, y, exact, precision=PRECISION):
    """Each peer gets the loosest tolerance, in steps of ten, that is precise enough."""
    best, defaults = ("none", np.inf), []
    for name, make in reversed(make_peers(family, isinstance(inputs[""], np.ndarray)).items()):
        for form, X in inputs.items():
            if form and name != "glum":
                continue
            elapsed, error = try_peer(make, DEFAULT_TOLERANCE, X, y, exact)
            defaults.append(f"{name}{form} {duration(elapsed)}, off by {error:.1g}")
            candidates = [t for t in TOLERANCES if error <= precision or t < DEFAULT_TOLERANCE]
            for tol in candidates:
                elapsed, error = try_peer(make, tol, X, y, exact)
                if elapsed > 2 * best[1] + 0.1:
                    break
                if error <= precision:
                    elapsed = min(elapsed, seconds(lambda e=make(tol), X=X: e.fit(X, y), 9))  # noqa: B008
                    best = min(best, (f"{name}{form}, tol {tol:g}", elapsed), key=lambda b: b[1])
                    break
    return best, "; ".join(defaults)


def compare(work, X, y, family, least, frame=None):
    exact = corefit.fit(X, y, family=family)
    inputs = {"": X} if frame is None else {"": X, " on a categorical frame": frame}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        peer, defaults = fastest_peer(family, inputs, y, exact)
    ours = seconds(lambda: corefit.fit(X, y, family=family, cov=None), 9)
    yield speedup(work, ours, *peer, least)
    with_errors = duration(seconds(lambda: corefit.fit(X, y, family=family)))
    yield Row(
        "the same: ours with standard errors, peers at their default tolerance",
        with_errors,
        defaults,
        "",
        is_published=False,
    )


def dense_rows(rng):
    for family, n, p, least in [
        ("binomial", 2_000_000, 50, 8),
        ("poisson", 1_000_000, 80, 8),
        ("binomial", 1000, 10, 1),
        ("binomial", 20_000, 50, 1),
    ]:
        X = correlated(rng, n, p)
        name = "logistic" if family == "binomial" else "Poisson"
        yield from compare(f"{name}, dense {n:,} x {p}", X, response(rng, X, family), family, least)


def sparse_rows(rng):
    flights, categories = real_tables.flights(), real_tables.FLIGHT_CATEGORIES
    frame = flights[real_tables.FLIGHT_NUMBERS + categories].astype(
        dict.fromkeys(categories, "category")
    )
    yield from compare(
        "logistic flights, CSR",
        real_tables.flights_matrix(),
        flights.late.to_numpy(),
        "binomial",
        4,
        frame,
    )
    X = random_csr(rng, 1_000_000, 500, 0.02)
    yield from compare(
        "logistic, CSR 1,000,000 x 500 at 2%", X, response(rng, X, "binomial"), "binomial", 3
    )


def softmax_rows(rng):
    X = correlated(rng, 1_000_000, 30)
    y = np.argmax(X @ rng.normal(0, 0.2, (30, 5)) + rng.gumbel(size=(len(X), 5)), axis=1)
    yield from compare("softmax, dense 1,000,000 x 30, 5 classes", X, y, "multinomial", 4)


def quantile_rows(rng):
    X, y = real_tables.flights_matrix(), real_tables.flights().arr_delay.to_numpy()
    model, results = sm.QuantReg(y, sm.add_constant(X.toarray())), []
    theirs = seconds(lambda: results.append(model.fit(0.5)), 1)
    ours = seconds(lambda: results.append(corefit.fit(X, y, family="quantile")))
    row = speedup("median regression on flights", ours, "statsmodels QuantReg", theirs, 10)
    losses = np.abs(results[0].resid).sum() / 2, np.abs(y - results[-1].predict(X)).sum() / 2
    row.target += f" at no greater loss ({losses[1]:.4f} against {losses[0]:.4f})"
    row.met = row.met and bool(losses[1] <= losses[0])
    yield row


GROUPS = [dense_rows, sparse_rows, softmax_rows, quantile_rows]
