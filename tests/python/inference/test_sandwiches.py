"""Robust and clustered covariances of each family, against statsmodels."""

import pytest
import reference
from glm_cases import CASES, converged_glm

import corefit

cases = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


@cases
@pytest.mark.parametrize("kind", ["HC0", "cluster"])
def test_sandwich_covariances(rng, case, kind):
    X, y, truth = case.simulate(rng, 2000)
    clustered = {"groups": rng.integers(0, 40, 2000)} if kind == "cluster" else {}
    expected = converged_glm(y, X, case.twin, truth, {"cov_type": kind, "cov_kwds": clustered})
    labels = {name: codes.astype(str) for name, codes in clustered.items()}
    fit = corefit.fit(X, y, family=case.family, cov="robust", **labels)
    reference.assert_same_covariance(fit.cov, expected.cov_params(), 1e-5)
