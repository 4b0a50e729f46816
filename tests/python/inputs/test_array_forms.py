"""Every form of array gives the same answer, and is left unchanged."""

import pickle
import warnings

import numpy as np
import pytest
import scipy.sparse
from every_function import FITS, FUNCTIONS
from layouts import linear_data
from long_tests import long_except
from numpy.testing import assert_allclose

fits = pytest.mark.parametrize("fit", FITS)


def unaligned(array):
    moved = np.zeros(array.nbytes + 1, np.uint8)[1:].view(array.dtype).reshape(array.shape)
    moved[...] = array
    return moved


def dense_forms(X, y, folder):
    np.save(folder / "X.npy", X)
    np.save(folder / "y.npy", y)
    yield np.load(folder / "X.npy", mmap_mode="r"), np.load(folder / "y.npy", mmap_mode="r")
    yield np.repeat(X, 2, axis=1)[:, ::2], np.repeat(y, 2)[::2]
    yield X[::-1, ::-1].copy()[::-1, ::-1], y[::-1].copy()[::-1]
    yield X.astype(">f8"), y.astype(">f8")
    yield X.astype(">f4"), y[:, None]
    yield X.astype(np.longdouble), y.astype(object)
    yield unaligned(X), unaligned(y)
    yield X.tolist(), y.tolist()


def untidy(matrix):
    """Each line backwards, each entry split in two, a stored zero after it, and a stale flag."""
    data, indices = [], []
    for begin, end in zip(matrix.indptr[:-1], matrix.indptr[1:], strict=True):
        data += [*matrix.data[begin:end][::-1] / 2] * 2 + [0.0]
        indices += [*matrix.indices[begin:end][::-1]] * 2 + [0]
    indptr = 2 * matrix.indptr + np.arange(len(matrix.indptr))
    result = type(matrix)((data, indices, indptr), shape=matrix.shape)
    result.has_canonical_format = True
    return result


def sparse_forms(X):
    for name in ("csr", "csc", "coo", "bsr", "lil", "dok", "dia"):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", scipy.sparse.SparseEfficiencyWarning)
            yield from (getattr(scipy.sparse, f"{name}_{kind}")(X) for kind in ("array", "matrix"))
    yield untidy(scipy.sparse.csr_array(X))
    yield untidy(scipy.sparse.csc_array(X))
    yield untidy(scipy.sparse.csr_array(X)).tocoo()


@pytest.mark.parametrize(
    "name", long_except(FUNCTIONS, "fit", "fit_core_elements", "gram", "predict", "fit_panel")
)
def test_every_form_gives_the_clean_answer_and_is_unchanged(rng, tmp_path, name):
    function = FUNCTIONS[name]
    X, y = linear_data(rng, 600, 3)
    X[::17] = 0  # Empty rows.
    expected = function(X, y)
    for form in [*dense_forms(X, y, tmp_path), *((matrix, y) for matrix in sparse_forms(X))]:
        before = pickle.dumps(form)
        assert_allclose(function(*form), expected, rtol=1e-6, atol=1e-9)
        assert pickle.dumps(form) == before


@fits
def test_sparse_with_weights_equals_dense_with_weights(rng, fit):
    X, y = linear_data(rng, 30_000, 6)
    keywords = {"sample_weight": rng.integers(0, 4, 30_000), "check": False, "rng": 0}
    expected = fit(X, y, **keywords)
    for kind in (scipy.sparse.csr_array, scipy.sparse.csc_array):
        found = fit(kind(X), y, **keywords)
        assert_allclose([found.params, found.stderr], [expected.params, expected.stderr], rtol=1e-8)
