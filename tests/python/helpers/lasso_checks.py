"""What the tests of the lasso share: its families, and the check of a whole path."""

import numpy as np
from glm_cases import CASES
from optimality import worst_violation

import corefit

#: In standard errors: the default `tol` of a path.
PRECISION = 1e-3
NOT_CONVEX = ["gaussian-log", "gamma-identity", "inverse-gaussian"]
CONVEX = [name for name in CASES if name not in NOT_CONVEX]
#: The rows and columns of data for each solver: whole Hessians, with a pilot too, and working sets.
SHAPES = {"tall": (600, 6), "pilot": (20_000, 6), "wide": (60, 90)}


def terms_of(name):
    """Each row's slope and expected curvature, from statsmodels' link and variance."""
    twin = CASES[name].twin

    def terms(eta, y):
        mean = twin.link.inverse(eta)
        rate = twin.link.inverse_deriv(eta)
        weight = rate / twin.variance(mean)
        return (mean - y) * weight, rate * weight

    return terms


def simulate(rng, name, n, p, offset=0.0):
    """Three columns matter, and the others are correlated with the first."""
    X, y, _ = CASES[name].simulate(rng, n, offset=offset)
    return np.column_stack([X, 0.5 * X[:, :1] + rng.uniform(-0.5, 0.5, (n, p - 3))]), y


def spreads(X, weights=None):
    return np.sqrt(np.average((X - np.average(X, 0, weights)) ** 2, 0, weights))


def checked_path(X, y, name="gaussian", stored=None, **keywords):
    """The path, once its optimality conditions are found to hold. `stored` stands in for X."""
    path = corefit.fit_path(
        X if stored is None else stored, y, family=CASES[name].family, **keywords
    )
    shared = ("l1_ratio", "penalty_weights", "sample_weight", "offset", "fit_intercept")
    options = {key: keywords[key] for key in shared if key in keywords}
    if keywords.get("standardize"):
        options["scales"] = spreads(X, keywords.get("sample_weight"))
    options["has_dispersion"] = name.startswith(("gaussian", "gamma", "inverse", "tweedie"))
    assert worst_violation(X, y, path.alphas, path.params, terms_of(name), **options) <= PRECISION
    return path
