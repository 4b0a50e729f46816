"""How far a one-pass fit lies from the full-data one."""

import warnings

import numpy as np

import corefit


def quietly(function, *arguments, **keywords):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.CorefitWarning)
        return function(*arguments, **keywords)


def distance(fit, exact):
    """A root mean square, in the full fit's standard errors."""
    return np.sqrt(np.nanmean(((fit.params - exact.params) / exact.stderr) ** 2))


def own_errors(fit, exact):
    """For each parameter, in the errors that the fit claims, with room for its tolerance."""
    claimed = np.sqrt(np.diag(fit.subsampling_cov)) + 1e-4 * exact.stderr.ravel()
    return np.abs(fit.params - exact.params).ravel() / claimed


def assert_near(fit, exact):
    assert (fit.feature_names, fit.n_obs) == (exact.feature_names, exact.n_obs)
    assert distance(fit, exact) < 0.5, distance(fit, exact)
    assert np.nanmax(own_errors(fit, exact)) < 5, own_errors(fit, exact)
    assert np.nanmax(np.abs(fit.stderr / exact.stderr - 1)) < 0.05, fit.stderr / exact.stderr
