"""The optimality conditions, in NumPy, at every alpha."""

import numpy as np
import pandas as pd
import pytest
import real_tables
import scipy.sparse
import scipy.special
from glm_cases import CASES
from hypothesis import given, settings
from hypothesis import strategies as st
from lasso_checks import CONVEX, PRECISION, SHAPES, checked_path, simulate
from layouts import mixed_columns
from long_tests import long_except
from numpy.testing import assert_allclose, assert_array_equal
from optimality import logistic, violation, worst_violation
from sklearn.datasets import load_svmlight_file

import corefit

shapes = pytest.mark.parametrize("shape", SHAPES)
both_losses = pytest.mark.parametrize("name", ["gaussian", "logit"])


@pytest.mark.covering
@pytest.mark.parametrize("name", CONVEX)
@shapes
@pytest.mark.parametrize("l1_ratio", [1.0, 0.3, 0.0])
@pytest.mark.parametrize("extras", ["plain", "weights and offset", "standardized"])
def test_every_convex_family(rng, name, shape, l1_ratio, extras):
    n, p = SHAPES[shape]
    offset = rng.uniform(0, 0.2, n) * (extras == "weights and offset")
    X, y = simulate(rng, name, n, p, offset)
    keywords = {"l1_ratio": l1_ratio, "alphas": 30}
    if extras == "weights and offset":
        keywords |= {"offset": offset, "sample_weight": rng.integers(0, 4, n).astype(float)}
    if extras == "standardized":
        X *= 10.0 ** rng.integers(-3, 4, p)
        keywords |= {"standardize": True, "penalty_weights": np.r_[0, rng.uniform(0.5, 2, p - 1)]}
    # With few rows, these two links have their optimum at the edge of their range.
    if shape == "wide" and name in ("log-binomial", "poisson-identity"):
        keywords["min_ratio"] = 0.7
    path = checked_path(X, y, name, **keywords)
    assert (np.diff(path.alphas) < 0).all()
    if l1_ratio > 0:
        n_free = 1 + (extras == "standardized")
        assert np.count_nonzero(path.params[0]) == n_free < np.count_nonzero(path.params[1])


@pytest.mark.covering
@both_losses
@shapes
@pytest.mark.parametrize("fit_intercept", [True, False])
def test_every_storage(rng, store, name, shape, fit_intercept, n_threads):
    n, p = SHAPES[shape]
    X = mixed_columns(rng, n, p)
    X[:, 3] = 1024 + rng.integers(0, 9, n)  # It is shifted.
    y = X[:, 0] + X[:, 2] + rng.logistic(size=n)
    y = (y > 0).astype(float) if name == "logit" else y
    keywords = {"sample_weight": rng.integers(0, 3, n).astype(float), "n_threads": n_threads}
    keywords |= {"fit_intercept": fit_intercept, "alphas": 25}
    expected = corefit.fit_path(
        X, y, family="binomial" if name == "logit" else name, folds=3, **keywords
    )
    path = checked_path(X, y, name, store(X), folds=3, **keywords)
    assert_allclose(path.cv_loss, expected.cv_loss, rtol=PRECISION)


@pytest.mark.covering
@both_losses
@pytest.mark.parametrize("levels", [5, 400])
@pytest.mark.parametrize("folds", [None, 4])
def test_coded_columns(rng, name, levels, folds):
    n = 5000
    table = pd.DataFrame({"x": rng.normal(size=n), "h": rng.choice(list("abc"), n)})
    table["g"] = pd.Categorical(rng.integers(0, levels, n))
    y = table.x + rng.normal(size=levels)[table.g.cat.codes] + rng.logistic(size=n)
    table["y"] = (y > 0).astype(float) if name == "logit" else y
    dummies = [pd.get_dummies(table[each], drop_first=True, dtype=float) for each in "gh"]
    X = np.column_stack([table.x, *dummies, dummies[1].mul(table.x, axis=0)])
    family = "binomial" if name == "logit" else name
    path = corefit.fit_path("y ~ x + g + h + x:h", table, family=family, alphas=30, folds=folds)
    terms = [logistic] * (name == "logit")
    assert worst_violation(X, table.y.values, path.alphas, path.params, *terms) <= PRECISION
    assert_allclose(
        path.at(-1).predict(table, scale="link"), X @ path.params[-1, 1:] + path.params[-1, 0]
    )


@pytest.mark.covering
@both_losses
@shapes
@pytest.mark.parametrize("keywords", [{}, {"standardize": True}, {"l1_ratio": 0.5}], ids=str)
def test_duplicate_and_constant_columns(rng, name, shape, keywords):
    X, y = simulate(rng, name, *SHAPES[shape])
    sides = np.eye(3)[rng.integers(0, 3, len(y))]  # They add up to the intercept.
    constants = np.full((len(y), 3), [0.0, 1.0, 0.25])
    X = np.column_stack([X, X[:, 0], -X[:, 0], 2 * X[:, 2], sides, constants])
    path = checked_path(X, y, name, alphas=40, **keywords)
    assert_array_equal(path.params[:, -3:], 0)
    if keywords == {"l1_ratio": 0.5}:  # Its ridge shares a coefficient evenly.
        assert_allclose(path.params[:, 1], path.params[:, -9], atol=PRECISION)
    if not keywords:  # The doubled column does the same for half the penalty.
        assert_array_equal(path.params[:, 3], 0)


@shapes
@pytest.mark.parametrize("kind", ["complete", "rare level"])
def test_a_penalty_keeps_separated_rows_finite(rng, shape, kind):
    X, y = simulate(rng, "logit", *SHAPES[shape])
    if kind == "complete":
        y = (X[:, 0] + X[:, 1] > 0).astype(float)
    else:
        X[:, 4] = np.arange(len(y)) < 3
        y[:3] = 1
    path = corefit.fit_path(X, y, family="binomial", min_ratio=1e-6)
    assert worst_violation(X, y, path.alphas, path.params, logistic) <= PRECISION
    # Standard errors are no measure here, so the conditions must hold beside alpha as well.
    slope, _ = logistic(X @ path.params[-1, 1:] + path.params[-1, 0], y)
    gaps = violation(X.T @ slope / len(y), path.params[-1, 1:], path.alphas[-1], 0)
    assert gaps[path.params[-1, 1:] != 0].max() < 0.1 * path.alphas[-1] or kind == "rare level"
    fit = corefit.fit(X, y, family="binomial", alpha=path.alphas[-1], l1_ratio=1)
    assert worst_violation(X, y, [fit.alpha], [fit.params], logistic) <= 1e-6


@shapes
@pytest.mark.parametrize("l1_ratio", [0.0, 1.0])
def test_separation_by_an_unpenalised_column_is_named(rng, shape, l1_ratio):
    X, y = simulate(rng, "logit", *SHAPES[shape])
    X[:, 4] = y * (np.arange(len(y)) < 20)
    keywords = {"family": "binomial", "l1_ratio": l1_ratio}
    keywords["penalty_weights"] = np.arange(X.shape[1]) != 4
    with pytest.warns(corefit.SeparationWarning, match="column 4"):
        assert not corefit.fit(X, y, alpha=0.01, **keywords).converged
    with pytest.warns(corefit.SeparationWarning, match="column 4"):
        corefit.fit_path(X, y, alphas=20, **keywords)


@shapes
@pytest.mark.parametrize("fit_intercept", [True, False])
def test_softmax(rng, shape, fit_intercept):
    n, p = SHAPES[shape]
    X, w = rng.standard_normal((n, p)), rng.integers(0, 3, n).astype(float)
    y = (np.c_[np.zeros(n), X[:, 0] + 1, X[:, 1], -X[:, 0]] + rng.gumbel(size=(n, 4))).argmax(1)
    path = corefit.fit_path(
        X,
        y,
        family="multinomial",
        l1_ratio=0.8,
        alphas=30,
        sample_weight=w,
        fit_intercept=fit_intercept,
    )
    assert path.params.shape == (30, 3, p + fit_intercept)
    design = np.c_[np.ones((n, int(fit_intercept))), X]
    is_penalised = np.arange(design.shape[1]) >= fit_intercept
    for alpha, params in zip(path.alphas, path.params, strict=True):
        shares = scipy.special.softmax(np.c_[np.zeros(n), design @ params.T], axis=1)[:, 1:]
        gradient = (shares - np.eye(4)[y, 1:]).T * w @ design
        strength = alpha * w.sum() * is_penalised
        gaps = violation(gradient, params, 0.8 * strength, 0.2 * strength)
        assert (gaps <= PRECISION * np.sqrt((shares * (1 - shares)).T * w @ design**2)).all()
    assert not path.params[0][:, is_penalised].any()
    assert path.params[1][:, is_penalised].any()


@both_losses
@pytest.mark.parametrize("n", [40, 3000])
def test_collinear_columns_reach_the_solution_on_their_support(rng, name, n):
    """Small gradients do not show that here, so Newton's step on the support is measured."""
    x = rng.uniform(1, 3, n)
    X = np.column_stack([x**k for k in range(1, 7)])
    y = np.sin(4 * x) + rng.logistic(size=n) * (1 if name == "logit" else 0.01)
    y = (y > 0).astype(float) if name == "logit" else y
    path = checked_path(X, y, name, min_ratio=1e-9, standardize=True)
    for alpha, params in zip(path.alphas, path.params, strict=True):
        kept = params != 0
        design = np.c_[np.ones(n), X][:, kept]
        eta = design @ params[kept]
        slope, curvature = logistic(eta, y) if name == "logit" else (eta - y, np.ones(n))
        gradient = design.T @ slope + (n * alpha * np.r_[0, X.std(0)] * np.sign(params))[kept]
        root = np.linalg.qr(design * np.sqrt(curvature)[:, None], mode="r")
        unit = 1 if name == "logit" else slope.std()
        # A Gram matrix rounds each product of a column with a term of the fit, in sums of n.
        norms = np.linalg.norm(root, axis=0)
        noise = np.sqrt(n) * np.finfo(float).eps * np.linalg.norm(norms * params[kept])
        rounding = noise * np.linalg.norm(np.linalg.inv(root / norms), 2) * (name == "gaussian")
        assert np.linalg.norm(np.linalg.solve(root.T, gradient)) <= PRECISION * unit + rounding


@pytest.mark.long
@pytest.mark.parametrize("name", ["logit", "poisson"])
def test_sampled_and_single_precision_hessians(rng, name):
    """They need many columns. The rare ones would be missed by a uniform sample."""
    X, y = simulate(rng, name, 150_000, 130)
    X[:, -5:] = rng.random((len(y), 5)) < 5e-5
    checked_path(X, y, name, standardize=True)
    checked_path(X, y, name, alphas=[1e-5])


@pytest.mark.parametrize(
    "table",
    long_except(["flights-logistic", "diamonds", "diamonds-gamma", "countymurders"], "diamonds"),
)
@pytest.mark.parametrize("standardize", [False, True])
def test_real_tables(table, standardize):
    X, y, keywords = real_tables.model(table)
    name = keywords.get("family", "gaussian").replace("binomial", "logit")
    offset = {key: keywords[key] for key in keywords if key == "offset"}
    checked_path(X, y, name, standardize=standardize, min_ratio=1e-6, **offset)


@pytest.mark.parametrize("file", ["a9a", "rcv1_small.svm"])
@both_losses
def test_sparse_reference_data(reference_data, file, name):
    X, labels = load_svmlight_file(reference_data / "sparse" / file)
    checked_path(X, (labels > 0).astype(float), name)


def test_a_column_that_the_strong_rule_misses_is_found(rng):
    """It is unrelated to y until its partner is in the fit."""
    shared, signal = rng.standard_normal((2, 200))
    X = rng.standard_normal((200, 500))
    X[:, 0], X[:, 1] = 10 * shared + signal, 10 * shared
    path = checked_path(X, signal + 0.01 * rng.standard_normal(200), alphas=30, min_ratio=0.01)
    assert path.params[-1, 1] > 0.5 > -0.5 > path.params[-1, 2]


def test_more_columns_than_a_matrix_may_have(rng):
    X = scipy.sparse.csr_array(rng.standard_normal((100, 8000)) * (rng.random((100, 8000)) < 0.02))
    checked_path(X, X[:, :300].sum(axis=1) + rng.standard_normal(100), alphas=20, folds=3)


@settings(max_examples=60)
@given(
    st.integers(0, 2**32),
    st.sampled_from(["gaussian", "logit", "poisson"]),
    st.integers(4, 300),
    st.integers(1, 25),
    st.sampled_from([1.0, 0.9, 0.1]),
    st.booleans(),
)
def test_small_awkward_problems(seed, name, n, p, l1_ratio, is_discrete):
    rng = np.random.default_rng(seed)
    X = rng.standard_t(2, (n, p)) + rng.standard_normal((n, 1)) * rng.choice([0, 10])
    X = (X > 1).astype(float) if is_discrete else X * 10.0 ** rng.integers(-2, 3, p)
    y = np.tanh(X[:, 0]) + rng.standard_normal(n)
    y = {"gaussian": y, "logit": y > np.median(y), "poisson": 1 + rng.poisson(np.exp(2 * y))}[name]
    checked_path(X, y.astype(float), name, l1_ratio=l1_ratio, alphas=int(rng.choice([2, 40])))


@both_losses
@shapes
@pytest.mark.parametrize("folds", [None, 3])
def test_a_far_off_column_keeps_its_spread_without_an_intercept(rng, name, shape, folds):
    X, y = simulate(rng, name, *SHAPES[shape])
    X[:, 1] += 1e7
    keywords = {
        "family": CASES[name].family,
        "fit_intercept": False,
        "alphas": 3,
        "min_ratio": 0.01,
        "folds": folds,
    }
    path = corefit.fit_path(X, y, standardize=True, **keywords)
    assert_allclose(
        path.params, corefit.fit_path(X, y, penalty_weights=X.std(0), **keywords).params, rtol=1e-6
    )


@pytest.mark.long
@pytest.mark.parametrize("seed", range(4))
def test_a_few_wild_values_decide_a_columns_curvature(seed):
    rng = np.random.default_rng(seed)
    X, y = simulate(rng, "logit", 17_000, 35)
    X *= np.abs(rng.standard_t(1.5, X.shape))
    path = corefit.fit_path(X, y, family="binomial", alphas=10)
    assert worst_violation(X, y, path.alphas, path.params, logistic) <= PRECISION
