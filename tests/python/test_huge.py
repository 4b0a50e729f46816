"""More than 2^31 entries. `make huge` runs these; they need about 20 GB."""

import os

import numpy as np
import pytest
import scipy.sparse
from numpy.testing import assert_allclose

import corefit

pytestmark = pytest.mark.skipif(
    not os.environ.get("COREFIT_HUGE"), reason="COREFIT_HUGE is not set"
)
REPEATS, PERIOD, COLUMNS = 34_000, 1000, 64


def huge(block, layout):
    """The block's rows over and over, in float32."""
    rows = REPEATS * PERIOD
    if layout == "C":
        return np.tile(block, (REPEATS, 1))
    if layout == "F":
        return np.tile(block.T, (1, REPEATS)).T
    # int64 indices this long would take 17 GB. Untouched zeros take none, so the rows' entries are
    # all at index 0 and add up, bar the last block's, which lie past 2^31.
    data, indices = np.zeros(rows * COLUMNS, np.float32), np.zeros(rows * COLUMNS, np.int64)
    data[-block.size :], indices[-block.size :] = block.ravel(), np.tile(np.arange(COLUMNS), PERIOD)
    matrix = scipy.sparse.csr_array((rows, COLUMNS), dtype=np.float32)
    matrix.data, matrix.indices, matrix.indptr = data, indices, np.arange(rows + 1) * COLUMNS
    return matrix


@pytest.mark.parametrize("layout", ["C", "F", "csr"])
def test_more_than_2_to_the_31_entries(rng, layout):
    block = rng.standard_normal((PERIOD, COLUMNS), dtype=np.float32)
    X = huge(block, layout)
    assert X.size > 2**31
    response = block.sum(axis=1, dtype=float) + rng.standard_normal(PERIOD)
    y = np.tile(response, REPEATS)
    expected = np.linalg.lstsq(block.astype(float), response, rcond=None)[0]
    assert_allclose(corefit.fit(X, y, fit_intercept=False).coef, expected, rtol=1e-8)
    for function in (corefit.fit_optimal, corefit.fit_core_elements):
        fit = function(
            X,
            y,
            1000 if layout == "csr" else 100_000,
            fit_intercept=False,
            check=False,
            cov=None,
            rng=0,
        )
        assert np.abs(fit.coef - expected).max() < (0.1 if function is corefit.fit_optimal else 0.9)
    if layout != "csr":
        X[-1, -1] = np.nan
        with pytest.raises(ValueError, match=f"row {len(y) - 1}, column 63"):
            corefit.gram(X)
