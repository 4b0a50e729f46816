"""Brute-force NumPy versions of the methods, written from their definitions."""

import numpy as np


def with_ones(X):
    return np.column_stack([np.ones(len(X)), X])


def least_squares(Z, y, w=None):
    root = np.ones(len(y)) if w is None else np.sqrt(w)
    return np.linalg.lstsq(Z * root[:, None], y * root, rcond=None)[0]


def largest_elements(X, size):
    """Assumes no tie at the cut."""
    kept = np.zeros_like(X)
    rows = np.argsort(-np.abs(X), axis=0)[:size]
    np.put_along_axis(kept, rows, np.take_along_axis(X, rows, axis=0), axis=0)
    return kept


def core_elements(X, y, size, intercept=True, w=None, robust=False):
    """Instrumental variables with the selected elements. Returns params and their covariance."""
    w = np.ones(len(y)) if w is None else w
    dense = 2 * np.count_nonzero(X, axis=0) >= len(X)
    star = largest_elements(X - np.average(X, axis=0, weights=w) * dense * intercept, size)
    Z, star = (with_ones(X), with_ones(star)) if intercept else (X, star)
    bread = np.linalg.inv(star.T @ (w[:, None] * Z))
    params = bread @ (star.T @ (w * y))
    squares = w * (y - Z @ params) ** 2
    noise = w * (squares if robust else squares.sum() / (len(y) - Z.shape[1]))
    return params, bread @ (star.T @ (noise[:, None] * star)) @ bread.T


def excess_loss(Z, y, params):
    return np.sum((y - Z @ params) ** 2) / np.sum((y - Z @ least_squares(Z, y)) ** 2) - 1


def leverage(Z):
    u, s, _ = np.linalg.svd(Z, full_matrices=False)
    return np.sum(u[:, s > 1e-12 * s[0]] ** 2, axis=1)


def capped(scores, size):
    """Tries each number of capped scores in turn."""
    ordered = np.sort(scores)[::-1]
    for count in range(size):
        factor = (size - count) / ordered[count:].sum()
        if factor * ordered[count] <= 1:
            return np.minimum(1, factor * scores)
    raise AssertionError


def assert_covers(hits):
    """95% intervals must cover 93 to 97% of the time."""
    assert np.size(hits) >= 1500, "too few intervals for that band to be 3.5 standard errors wide"
    assert 0.93 <= np.mean(hits) <= 0.97, np.mean(hits)


def covered(fit, truth):
    lower, upper = np.moveaxis(fit.conf_int(), -1, 0)
    return (lower <= truth) & (truth <= upper)


def assert_within_errors(params, expected, stderr, tol):
    assert np.max(np.abs(params - expected) / stderr) <= tol


def assert_same_covariance(actual, expected, rtol):
    """Each entry is compared on the scale of its two standard errors."""
    scale = np.sqrt(np.outer(np.diag(expected), np.diag(expected)))
    assert np.max(np.abs(actual - expected) / scale) <= rtol
