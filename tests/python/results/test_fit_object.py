import copy
import gc
import pickle
import weakref

import numpy as np
import pytest
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal

import corefit


@pytest.fixture
def fit(rng):
    return corefit.fit_uniform(*linear_data(rng, 2000, 3), 500, rng=0, check=True)


def test_a_fit_is_immutable(fit):
    with pytest.raises(AttributeError, match="cannot be changed"):
        fit.coef = 0
    for array in (fit.coef, fit.params, fit.cov, fit.subsampling_cov, fit.sample.indices):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 1


def test_a_fit_holds_no_reference_to_its_data(rng):
    X, y = linear_data(rng, 200, 3)
    alive = [weakref.ref(X), weakref.ref(y)]
    fit = corefit.fit(X, y)
    del X, y
    gc.collect()
    assert [ref() for ref in alive] == [None, None]
    assert fit.n_obs == 200


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda fit: pickle.loads(pickle.dumps(fit))])
def test_a_copy_is_whole(fit, clone):
    twin = clone(fit)
    assert twin.summary() == fit.summary()
    assert_array_equal(twin.subsampling_cov, fit.subsampling_cov)
    assert_array_equal(twin.sample.weights, fit.sample.weights)
    assert not twin.params.flags.writeable


def test_a_newer_pickle_is_refused(fit):
    with pytest.raises(ValueError, match=r"format 99.*Upgrade"):
        corefit.Fit.__new__(corefit.Fit).__setstate__({**fit.__getstate__(), "format": 99})


def test_summary(fit):
    lines = fit.summary().splitlines()
    header = next(k for k, line in enumerate(lines) if "std err" in line)
    assert lines[header].split() == ["coef", "std", "err", "t", "P>|t|", "[0.025", "0.975]"]
    name, *numbers = lines[header + 3].split()
    expected = [fit.coef[0], fit.stderr[1], fit.coef[0] / fit.stderr[1], 0, *fit.conf_int()[1]]
    assert name == "x0"
    assert np.array(numbers, float) == pytest.approx(expected, abs=1e-3)
    assert "uniform sampling" in lines[2]
    assert f"{fit.excess_loss:.7g}" in fit.summary()


def test_without_a_covariance(rng):
    fit = corefit.fit(*linear_data(rng, 50, 2), cov=None, fit_intercept=False)
    assert (fit.cov, fit.stderr, fit.sample, fit.excess_loss, fit.intercept) == (*[None] * 4, 0.0)
    assert "std err" not in fit.summary()
    with pytest.raises(ValueError, match="no covariance"):
        fit.conf_int()


def test_predict_checks_its_input(rng):
    X, y = linear_data(rng, 50, 2)
    fit = corefit.fit(X, y, offset=y / 2)
    with pytest.raises(ValueError, match="had an offset"):
        fit.predict(X)
    with pytest.raises(ValueError, match="X has 1 columns, but the fit has 2"):
        fit.predict(X[:, :1], offset=0)
    assert fit.predict(X, offset=y) == pytest.approx(fit.intercept + X @ fit.coef + y)
    assert fit.predict(X[:0], offset=0).shape == (0,)


@pytest.mark.parametrize("method", ["conf_int", "summary"])
def test_a_level_that_was_meant_as_alpha(rng, method):
    fit = corefit.fit(rng.standard_normal((30, 1)), rng.standard_normal(30))
    with pytest.warns(corefit.CorefitWarning, match=r"5% intervals.*pass level=0\.95") as caught:
        getattr(fit, method)(0.05)
    assert caught[0].filename == __file__
    assert fit.conf_int(0.5).shape == (2, 2)


@pytest.mark.parametrize("family", ["binomial", "poisson", "gaussian", "multinomial"])
def test_an_overflow_in_predict_stays_in_its_row(rng, family):
    X = rng.standard_normal((400, 2)) / 10
    y = np.digitize(
        10 * X.sum(axis=1) + rng.logistic(size=400), [0] if family == "binomial" else [0, 2]
    )
    fit = corefit.fit(X, y, family=family)
    for wild in ([1.7e308, 0], [-1.7e308, 0], [1.7e308, -1.7e308]):
        found = fit.predict(np.vstack([X[:5], wild, X[5:9]]))
        assert_allclose(np.delete(found, 5, axis=0), fit.predict(X[:9]), rtol=1e-12)
    with pytest.raises(ValueError, match="infinity in row 2, column 1"):
        fit.predict([[0, 0], [1, 1], [0, -np.inf]])
