"""More than 2^31 entries. `make huge` runs these; they need Linux and about 12 GB."""

import ctypes
import mmap
import os

import numpy as np
import pandas as pd
import pytest
import reference
import scipy.sparse
from numpy.testing import assert_allclose

import corefit

pytestmark = pytest.mark.skipif(
    not os.environ.get("COREFIT_HUGE"), reason="COREFIT_HUGE is not set"
)
REPEATS, PERIOD, COLUMNS = 34_000, 1024, 64
MAP_FIXED = 0x10


def mapped_repeats(values, times):
    """np.tile, but each repeat maps the same pages. The int64 indices alone would take 18 GB."""
    result = np.frombuffer(mmap.mmap(-1, values.nbytes * times), values.dtype)
    with open(os.memfd_create("repeat"), "w+b") as file:
        values.tofile(file)
        for part in result.reshape(times, -1):
            place, size = ctypes.c_void_p(part.ctypes.data), ctypes.c_size_t(part.nbytes)
            flags = mmap.MAP_SHARED | MAP_FIXED
            assert (
                ctypes.CDLL(None).mmap(place, size, mmap.PROT_READ, flags, file.fileno(), 0) != -1
            )
    return result


def huge(block, layout):
    """The block's rows over and over, in float32. A sparse matrix stores every entry."""
    by_rows = layout in ("C", "csr")
    dense = np.tile(block, (REPEATS, 1)) if by_rows else np.tile(block.T.copy(), (1, REPEATS)).T
    if layout in ("C", "F"):
        return dense
    lines, length = dense.shape if by_rows else dense.T.shape
    together = PERIOD if by_rows else 1
    matrix = getattr(scipy.sparse, f"{layout}_array")(dense.shape, dtype=np.float32)
    matrix.data, matrix.indptr = dense.ravel("K"), np.arange(lines + 1) * length
    matrix.indices = mapped_repeats(np.tile(np.arange(length), together), lines // together)
    return matrix


@pytest.mark.parametrize("layout", ["C", "F", "csr", "csc"])
def test_more_than_2_to_the_31_entries(rng, layout):
    block = rng.standard_normal((PERIOD, COLUMNS), dtype=np.float32)
    X = huge(block, layout)
    assert X.size > 2**31
    response = block.sum(axis=1, dtype=float) + rng.standard_normal(PERIOD)
    y = np.tile(response, REPEATS)
    expected = np.linalg.lstsq(block.astype(float), response, rcond=None)[0]
    assert_allclose(corefit.fit(X, y, fit_intercept=False).coef, expected, rtol=1e-8)
    # 100,000 rows of unit noise leave a standard error of 0.003.
    bare = {"fit_intercept": False, "check": False, "cov": None, "rng": 0}
    assert_allclose(corefit.fit_optimal(X, y, 100_000, **bare).coef, expected, atol=0.02)
    # Three times the repeats selects every copy of each column's three largest entries.
    by_numpy = reference.core_elements(block.astype(float), response, 3, intercept=False)[0]
    assert_allclose(corefit.fit_core_elements(X, y, 3 * REPEATS, **bare).coef, by_numpy, rtol=1e-6)
    (X.ravel("K") if layout in ("C", "F") else X.data)[-1] = np.nan
    with pytest.raises(ValueError, match=f"row {len(y) - 1}, column 63"):
        corefit.gram(X)


def test_more_than_2_to_the_31_coded_entries(rng):
    """Each category has a byte for each row, which makes 2.2 GB."""
    block = rng.integers(3, size=(PERIOD, COLUMNS), dtype=np.int8)
    response = block.sum(axis=1) + rng.standard_normal(PERIOD)
    columns = {
        f"g{k}": pd.Categorical.from_codes(np.tile(codes, REPEATS), list("abc"))
        for k, codes in enumerate(block.T)
    }
    table, y = pd.DataFrame(columns, copy=False), np.tile(response, REPEATS)
    assert table.size > 2**31
    dummies = reference.with_ones(np.eye(3)[block][:, :, 1:].reshape(PERIOD, -1))
    expected = reference.least_squares(dummies, response)
    fit = corefit.fit(table, y)
    reference.assert_within_errors(fit.params, expected, fit.stderr, 1e-6)  # The default tol.
    assert_allclose(fit.predict(table)[-PERIOD:], dummies @ fit.params, rtol=1e-12)
    drawn = corefit.fit_optimal(table, y, 100_000, check=False, rng=0)
    reference.assert_within_errors(drawn.params, expected, drawn.stderr, 6)
    table.iloc[-1, -1] = np.nan
    with pytest.raises(ValueError, match=f"'g63' has a missing value in row {len(y) - 1}"):
        corefit.fit(table, y)
