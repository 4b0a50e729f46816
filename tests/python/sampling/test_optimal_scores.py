import numpy as np
import pytest
import reference
from glm_cases import CASES
from numpy.testing import assert_allclose
from softmax_data import draw_classes

import corefit
from corefit.families import Quantile

cases = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


@cases
@pytest.mark.parametrize("criterion", ["L", "A", "prediction", "matrix"])
def test_scores_by_finite_differences(rng, case, criterion):
    """The gradients and the observed Hessian are differences of statsmodels' unit deviance."""
    X, y, _ = case.simulate(rng, 400)
    X[:, 0] += 500  # A column that the library shifts.
    pilot = corefit.fit(X[:200], y[:200], family=case.family)
    eta, step = pilot.intercept + X @ pilot.coef, 1e-4
    before, here, after = (
        case.twin._resid_dev(y, case.twin.link.inverse(eta + k * step)) / 2 for k in (-1, 0, 1)
    )
    Z = reference.with_ones(X)
    gradients = ((after - before) / (2 * step))[:, None] * Z
    inverse = np.linalg.inv(Z.T @ (((after - 2 * here + before) / step**2)[:, None] * Z))
    L = rng.standard_normal((2, 4))
    maps = {
        "L": np.eye(4),
        "A": inverse,
        "prediction": np.linalg.cholesky(inverse),
        "matrix": inverse @ L.T,
    }
    scores = corefit.optimal_scores(
        X, y, pilot, criterion=L if criterion == "matrix" else criterion
    )
    expected = np.linalg.norm(gradients @ maps[criterion], axis=1)
    assert_allclose(scores, expected, rtol=1e-4, atol=1e-5 * expected.mean())


def test_the_residual_is_floored(rng):
    X = rng.standard_normal((100, 2))
    pilot = corefit.fit(X, rng.standard_normal(100))
    residuals = np.append(0, np.ones(99))
    scores = corefit.optimal_scores(X, pilot.predict(X) + residuals, pilot)
    assert scores[0] == pytest.approx(0.99e-6 * np.hypot(1, np.linalg.norm(X[0])))


def test_l_scores(rng):
    X = rng.standard_normal((500, 3))
    y, norms = draw_classes(rng, X), np.linalg.norm(reference.with_ones(X), axis=1)
    pilot = corefit.fit(X, y, family="multinomial")
    expected = np.linalg.norm(np.eye(3)[y] - pilot.predict(X), axis=1) * norms
    assert_allclose(corefit.optimal_scores(X, y, pilot), expected, rtol=1e-10)
    y = rng.standard_normal(500)
    pilot = corefit.fit(X, y + rng.standard_normal(500), family=Quantile(0.8))
    assert_allclose(
        corefit.optimal_scores(X, y, pilot), np.abs(0.8 - (y < pilot.predict(X))) * norms
    )


@pytest.mark.parametrize("floor", [0.0, 0.8])
def test_the_residual_floor(rng, floor):
    X, y = rng.standard_normal((500, 3)), rng.standard_normal(500)
    pilot = corefit.fit(X, y, fit_intercept=False)
    sizes = np.abs(y - pilot.predict(X))
    expected = np.maximum(sizes, floor * sizes.mean()) * np.linalg.norm(X, axis=1)
    assert_allclose(corefit.optimal_scores(X, y, pilot, residual_floor=floor), expected, rtol=1e-9)
    with pytest.raises(ValueError, match="residual_floor must be finite and not negative"):
        corefit.fit_optimal(X, y, 100, residual_floor=-1.0)


def test_a_high_floor_draws_without_regard_to_y(rng):
    X, y = np.ones((20_000, 1)), rng.standard_normal(20_000)
    keywords = {"fit_intercept": False, "residual_floor": 100.0, "check": False, "rng": 0}
    assert np.ptp(corefit.fit_optimal(X, y, 2000, **keywords).sample.weights) < 1e-9
