"""The elastic net's optimality conditions, in NumPy."""

import numpy as np
import scipy.sparse
import scipy.special


def least_squares(eta, y):
    """Each row's slope and expected curvature by its linear predictor."""
    return eta - y, np.ones_like(eta)


def logistic(eta, y):
    mean = scipy.special.expit(eta)
    return mean - y, mean * scipy.special.expit(-eta)


def violation(gradient, coef, l1, ridge):
    """How far each coefficient's gradient lies from what its penalty allows."""
    away_from_zero = np.abs(gradient + ridge * coef + l1 * np.sign(coef))
    return np.where(coef == 0, np.maximum(np.abs(gradient) - l1, 0), away_from_zero)


def worst_violation(
    X,
    y,
    alphas,
    params,
    terms=least_squares,
    *,
    has_dispersion=None,
    l1_ratio=1.0,
    penalty_weights=1.0,
    scales=1.0,
    sample_weight=None,
    offset=0.0,
    fit_intercept=True,
):
    """Over all alphas and columns, in standard errors of the gradient."""
    w = np.ones(len(y)) if sample_weight is None else sample_weight
    if not w.all():  # Such a row may lie outside the link's range.
        X, y, offset, w = X[w > 0], y[w > 0], np.broadcast_to(offset, y.shape)[w > 0], w[w > 0]
    squares = X.multiply(X) if scipy.sparse.issparse(X) else X * X
    worst = 0.0
    for alpha, own in zip(alphas, params, strict=True):
        intercept, coef = (own[0], own[1:]) if fit_intercept else (0.0, own)
        slope, curvature = terms(X @ coef + intercept + offset, y)
        dispersion = 1.0
        if terms is least_squares if has_dispersion is None else has_dispersion:
            dispersion = np.sum(w * slope**2 / curvature) / np.count_nonzero(w)
        strength = alpha * w.sum() * penalty_weights * scales
        l1, ridge = strength * l1_ratio, strength * scales * (1 - l1_ratio)
        gaps = violation(X.T @ (w * slope), coef, l1, ridge)
        variances = dispersion * (squares.T @ (w * curvature))
        if fit_intercept:
            gaps, variances = (
                np.append(gaps, abs(w @ slope)),
                np.append(variances, dispersion * (w @ curvature)),
            )
        worst = np.max(gaps[gaps != 0] / np.sqrt(variances[gaps != 0]), initial=worst)
    return worst
