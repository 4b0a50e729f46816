"""Inputs that break other regression libraries give the clean answer, or a named cause."""

import pickle
import re
import warnings

import numpy as np
import pytest
import reference
import scipy.sparse
from every_function import FUNCTIONS
from layouts import linear_data
from numpy.testing import assert_allclose

import corefit

functions = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
FITS = [
    getattr(corefit, name)
    for name in corefit.__all__
    if name.startswith("fit") and name != "fit_panel"
]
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


@functions
def test_every_form_gives_the_clean_answer_and_is_unchanged(rng, tmp_path, function):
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


@pytest.mark.parametrize("family", ["gaussian", "binomial"])
def test_float32_with_a_nearly_constant_dummy(rng, family):
    X = rng.standard_normal((1_000_000, 3), dtype=np.float32)
    X[:, 2] = np.arange(1_000_000) >= 12
    y = (X[:, 0] + rng.logistic(size=1_000_000) > 0).astype(np.float32)
    fit = corefit.fit(X, y, family=family)
    Z = reference.with_ones(
        X * np.array([1, 1, -1]) + [0, 0, 1]
    )  # The same model, well conditioned.
    gradient = Z.T @ (fit.predict(X) - y)
    assert np.abs(gradient / np.linalg.norm(Z, axis=0)).max() < 1e-6
    reference.assert_within_errors(
        corefit.fit_optimal(X, y, family=family, rng=0).coef[2], fit.coef[2], fit.stderr[3], 0.3
    )


@fits
@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.csr_array])
def test_columns_near_1e14(rng, fit, kind):
    X, y = linear_data(rng, 30_000, 3)
    X = np.round(16 * X) / 16  # Exact beside 1e14.
    expected, found = (
        fit(X, y, check=False, rng=0),
        fit(kind(X + np.array([1e14, -1e14, 0])), y, check=False, rng=0),
    )
    reference.assert_within_errors(found.coef, expected.coef, expected.stderr[1:], 1e-6)
    assert_allclose(found.stderr[1:], expected.stderr[1:], rtol=1e-8)


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"gram", "select_core_elements"}))
@pytest.mark.parametrize("unit", [1e-155, 1e-320])
def test_a_column_whose_squares_underflow(rng, name, unit):
    X, y = linear_data(rng, 600, 3)
    with pytest.raises(ValueError, match=r"column 0 .* squares underflow"):
        FUNCTIONS[name](X * [unit, 1, 1], y)


def test_a_rare_column_whose_squares_underflow(rng):
    X, y = linear_data(rng, 3000, 2)
    X[3:, 1] = 0
    with pytest.raises(ValueError, match=r"column 1 .* squares underflow"):
        corefit.fit(X * [1, 1e-160], y)


def test_a_column_that_is_tiny_in_most_rows_is_fitted(rng):
    X, y = linear_data(rng, 3000, 2)
    X[3:, 1] *= 1e-200
    assert_allclose(corefit.fit(X, y).params, np.linalg.lstsq(reference.with_ones(X), y)[0])


@fits
@pytest.mark.parametrize("weight", [1e-300, 1e160])
def test_weights_whose_squares_are_out_of_range(rng, fit, weight):
    with pytest.raises(ValueError, match=r"sample_weight is about .* Rescale"):
        fit(*linear_data(rng, 600, 3), sample_weight=np.full(600, weight))


@pytest.mark.parametrize("family", ["gaussian", "poisson", "gamma", "quantile"])
@pytest.mark.parametrize("function", [corefit.fit, corefit.fit_optimal])
def test_zero_weights_on_wild_rows(rng, function, family):
    X, w = rng.standard_normal((5000, 3)), (np.arange(5000) % 5 > 0).astype(float)
    y, offset = rng.gamma(2, np.exp(X[:, 0] / 3)), np.zeros(5000)
    expected = corefit.fit(X[w > 0], y[w > 0], family=family)
    X[w == 0], y[w == 0], offset[w == 0] = 1e300, -1e300, 1e300
    fit = function(X, y, family=family, sample_weight=w, offset=offset, check=True)
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 1e-4)
    assert fit.n_obs == 4000


@fits
def test_an_unused_category_among_2000000_rows(rng, fit):
    levels = rng.choice([0, 1, 3], 2_000_000)
    X = scipy.sparse.csr_array((np.ones(levels.size), levels, np.arange(levels.size + 1)))[:, 1:]
    with pytest.warns(corefit.RankWarning, match="column 1"):
        found = fit(X, levels + rng.standard_normal(levels.size), rng=0)
    assert_allclose(found.params, [0, 1, 0, 3], atol=0.15)


@functions
@pytest.mark.parametrize(("n", "p"), [(1, 1), (1, 4), (2, 1), (3, 3), (3, 8), (40, 1)])
@pytest.mark.parametrize("fill", ["random", "constant y", "zeros"])
def test_tiny_and_constant_problems_give_an_answer_or_a_cause(rng, function, n, p, fill):
    X, y = linear_data(rng, n, p)
    X, y = (
        X * (fill != "zeros"),
        {"random": y, "constant y": np.full(n, 3.0), "zeros": np.zeros(n)}[fill],
    )
    causes = "in every row|between 2 and 100 classes|consecutive periods"
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.CorefitWarning)
        try:
            assert not np.isnan(function(X, y)).any()
        except ValueError as error:
            assert re.search(causes, str(error))


@fits
@pytest.mark.parametrize(("n", "p"), [(1, 2), (3, 3), (4, 9)])
def test_too_few_rows_are_interpolated_with_a_warning(rng, fit, n, p):
    X, y = rng.standard_normal((n, p)), rng.standard_normal(n)
    with pytest.warns(corefit.RankWarning):
        found = fit(X, y)
    assert_allclose(found.predict(X), y)
    assert np.isnan(found.stderr).all()


@fits
def test_a_constant_y(rng, fit):
    found = fit(rng.standard_normal((30_000, 2)), np.full(30_000, 0.1), check=True)
    assert_allclose(found.params, [0.1, 0, 0], atol=1e-13)
    assert found.excess_loss < 1e-3
