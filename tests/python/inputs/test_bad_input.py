"""Bad input gets an error that names the place, from every function that can meet it."""

import numpy as np
import pytest
import scipy.sparse
from layouts import linear_data

import corefit

FITS = [
    corefit.fit,
    corefit.fit_core_elements,
    corefit.fit_uniform,
    corefit.fit_leverage,
    corefit.fit_optimal,
    corefit.fit_subdata,
    corefit.fit_sketch,
]
READERS = {
    **{f.__name__: f for f in FITS[:1]},
    **{f.__name__: lambda X, y, f=f: f(X, y, 200) for f in FITS[1:]},
    **{d: lambda X, y, d=d: corefit.fit_subdata(X, y, 200, design=d) for d in ("oss", "d-optimal")},
    "logistic": lambda X, y: corefit.fit(X, y > y.mean(), family="binomial"),
    "quantile": lambda X, y: corefit.fit(X, y, family="quantile"),
    "multinomial-draws": lambda X, y: corefit.fit_optimal(X, y, 200, sampling="multinomial"),
    "gram": lambda X, y: corefit.gram(X),
    "select": lambda X, y: corefit.select_core_elements(X, 10),
    "bound": lambda X, y: corefit.core_elements_bound(X, y, 10),
    "leverage_scores": lambda X, y: corefit.leverage_scores(X),
    "predict": lambda X, y: corefit.fit(np.eye(9)[:, :4], np.arange(9)).predict(X),
}
readers = pytest.mark.parametrize("read", READERS.values(), ids=READERS)
fits = pytest.mark.parametrize("function", FITS)


@pytest.fixture
def data(rng):
    return linear_data(rng, 20_000, 4)


@readers
@pytest.mark.parametrize(
    "kind", [np.array, np.asfortranarray, scipy.sparse.csr_array, scipy.sparse.csc_array]
)
@pytest.mark.parametrize(("value", "word"), [(np.nan, "NaN"), (-np.inf, "infinity")])
def test_non_finite_x(data, read, kind, value, word):
    X, y = data
    X[12345, 2] = value
    with pytest.raises(ValueError, match=f"X has {word} in row 12345, column 2"):
        read(kind(X), y)


@readers
@pytest.mark.parametrize("kind", [scipy.sparse.csr_array, scipy.sparse.csc_array])
@pytest.mark.parametrize(
    ("part", "place", "value"),
    [
        ("indices", 777, -1),
        ("indices", 777, 10**6),
        ("indptr", 2, 10**8),
        ("indptr", 2, -5),
        ("indptr", 0, 1),
    ],
)
def test_corrupt_structure(data, read, kind, part, place, value):
    X = kind(data[0])
    getattr(X, part)[place] = value
    with pytest.raises(ValueError, match=rf"X\.{part} is corrupt at position \d"):
        read(X, data[1])


@fits
@pytest.mark.parametrize("name", ["y", "sample_weight", "offset"])
def test_bad_vectors(data, function, name):
    X, y = data
    values = np.ones_like(y)
    with pytest.raises(ValueError, match=f"{name} has 19999 values, but X has 20000 rows"):
        function(X, **{"y": y, name: values[1:]})
    with pytest.raises(ValueError, match=f"{name} has 0 values"):
        function(X, **{"y": y, name: []})
    with pytest.raises(TypeError, match=f"{name} must hold real numbers, but has complex"):
        function(X, **{"y": y, name: values + 0j})
    values[77] = np.nan
    with pytest.raises(ValueError, match=f"{name} has NaN in row 77"):
        function(X, **{"y": y, name: values})


@fits
@pytest.mark.parametrize(
    ("X", "error", "message"),
    [
        (np.empty((0, 2)), ValueError, "X has no rows"),
        (np.empty((3, 0)), ValueError, "X has no columns"),
        (np.ones(3), ValueError, r"reshape\(-1, 1\)"),
        (np.ones((3, 2), complex), TypeError, "complex"),
        (scipy.sparse.csr_array(np.ones((3, 2), complex)), TypeError, "complex"),
        (np.ma.masked_array(np.ones((3, 2))), TypeError, "masked"),
        ([["a"], ["b"], ["c"]], TypeError, "real numbers"),
        ([[1], [2, 3], [4]], ValueError, "rectangular"),
    ],
)
def test_bad_x(function, X, error, message):
    with pytest.raises(error, match=message):
        function(X, np.arange(0 if getattr(X, "shape", "") == (0, 2) else 3))


@pytest.mark.parametrize("function", FITS[1:])
@pytest.mark.parametrize(
    ("size", "error"), [(0, ValueError), (-3, ValueError), (2.5, TypeError), (True, TypeError)]
)
def test_bad_size(data, function, size, error):
    with pytest.raises(error, match="size must be"):
        function(*data, size)


@fits
@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"alpha": -1}, ValueError, "alpha must be finite and not negative"),
        ({"alpha": np.nan}, ValueError, "alpha must be finite"),
        ({"cov": "HC2"}, ValueError, "cov must be one of 'auto', 'robust'"),
        ({"n_threads": 0}, ValueError, "n_threads must be at least 1"),
        ({"rng": -1}, ValueError, "rng must be"),
        ({"fit_intercept": "no"}, TypeError, "fit_intercept must be True or False"),
        ({"sample_weight": np.zeros(20_000)}, ValueError, "zero in every row"),
        (
            {"sample_weight": -np.ones(20_000)},
            ValueError,
            "must not be negative, but is -1 in row 0",
        ),
    ],
)
def test_bad_keywords(data, function, keywords, error, message):
    with pytest.raises(error, match=message):
        function(*data, **keywords)


@readers
def test_overflow_is_named(data, read, request):
    X, y = data
    if request.node.callspec.id in ("select", "predict"):
        assert np.isfinite(read(X * 1e200, y).sum())  # They form no products of entries.
        return
    with pytest.raises(ValueError, match="overflow"):
        read(X * 1e200, y)
