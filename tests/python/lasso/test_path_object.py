"""What a path and a fit with an L1 penalty show, and what they refuse."""

import copy
import pickle

import numpy as np
import pandas as pd
import pytest
from containers import chunks_of
from glm_cases import CASES
from lasso_checks import NOT_CONVEX, SHAPES, simulate
from numpy.testing import assert_allclose, assert_array_equal

import corefit
from corefit import families


@pytest.mark.covering
@pytest.mark.parametrize("name", ["gaussian", "logit", "gamma"])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_paths_fit_is_that_of_fit(rng, name, shape):
    X, y = simulate(rng, name, *SHAPES[shape])
    twin, keywords = CASES[name].twin, {"family": CASES[name].family, "l1_ratio": 0.8}
    path = corefit.fit_path(X, y, alphas=12, min_ratio=0.05, tol=1e-7, **keywords)
    for index in (0, 5, -1):
        own, fit = path.at(index), corefit.fit(X, y, alpha=path.alphas[index], **keywords)
        assert_allclose(own.params, fit.params, atol=1e-5)
        assert_array_equal(own.params == 0, fit.params == 0)
        deviance = twin.deviance(y, own.predict(X))
        assert (own.deviance, fit.deviance) == pytest.approx((deviance, deviance))
        assert own.r_squared == pytest.approx(
            1 - deviance / twin.deviance(y, y.mean() + 0 * y), abs=1e-8
        )
        assert (own.rank, own.alpha) == (1 + np.count_nonzero(own.coef), path.alphas[index])
    warm = corefit.fit(X, y, alpha=fit.alpha, start=path.at(-2), check=True, **keywords)
    assert_allclose(warm.params, fit.params, atol=1e-5)
    assert 0 <= warm.excess_loss < 1e-12


def test_there_are_no_standard_errors_and_it_says_so(frame):
    fit = corefit.fit("y ~ size + kind", frame, family="poisson", alpha=0.01, l1_ratio=1)
    assert (fit.cov, fit.stderr, fit.pvalues, fit.aic, fit.bic) == (None,) * 5
    assert "L1 penalty has no standard errors" in fit.summary()
    for call in (
        fit.conf_int,
        lambda: fit.wald_test("size"),
        lambda: fit.predict_interval(frame),
    ):
        with pytest.raises(ValueError, match="L1 penalty has no standard errors"):
            call()
    assert fit.marginal_effects(frame).stderr is None
    assert_allclose(fit.residuals(frame), frame.y - fit.predict(frame))
    assert corefit.fit("y ~ size", frame, alpha=0, l1_ratio=1).stderr is not None


@pytest.mark.parametrize("shape", ["tall", "wide"])
def test_a_path_that_does_not_converge_names_the_alphas(rng, shape):
    X, y = simulate(rng, "logit", *SHAPES[shape])
    keywords = {"family": "binomial", "max_passes": 1, "tol": 1e-9, "alphas": [9.0, 0.02, 0.01]}
    with pytest.warns(corefit.ConvergenceWarning, match=r"alphas 0.02 to 0.01 \(indices 1 to 2\)"):
        path = corefit.fit_path(X, y, **keywords)
    assert [path.at(k).converged for k in range(3)] == [True, False, False]
    assert "alpha 0.01 (index 2)" in str(path.at(2).warnings[0])
    assert not path.at(0).warnings
    with pytest.warns(corefit.ConvergenceWarning) as caught:
        corefit.fit_path(X, y, folds=2, **keywords)
    assert "without one of the folds" in str(caught[-1].message)


def test_an_optimum_at_the_edge_of_the_link_is_not_called_converged():
    x = np.linspace(0, 1, 200)
    with pytest.warns(corefit.ConvergenceWarning, match="edge of the link's range"):
        corefit.fit(x[:, None], x > 0.5, family=families.Binomial("log"), alpha=1e-3, l1_ratio=1)


def test_penalty_weights_by_name(frame):
    def params(weights):
        return corefit.fit(
            "y ~ size + kind", frame, alpha=0.02, l1_ratio=0.5, penalty_weights=weights
        ).params

    expected = params([1, 0, 3])
    assert expected[2] != 0
    for weights in ({"kind[T.z]": 3, "kind": 0}, pd.Series({"kind[T.z]": 3, "kind[T.m]": 0})):
        assert_array_equal(params(weights), expected)
    with pytest.raises(ValueError, match="names 'sise', which is no term or column"):
        params({"sise": 0})


@pytest.mark.parametrize("absorb", [False, True])
@pytest.mark.parametrize("family", ["gaussian", "poisson", families.Quantile(0.5)], ids=str)
def test_a_weighted_ridge_is_a_ridge_on_scaled_columns(rng, absorb, family):
    if absorb and isinstance(family, families.Quantile):
        family = "gamma"
    X, y, weights = (
        rng.standard_normal((500, 3)),
        rng.gamma(3, size=500),
        np.array([4, 0.25, 1e-12]),
    )
    keywords = {
        "family": family,
        "alpha": 0.5,
        "absorb": rng.integers(0, 9, 500) if absorb else None,
    }
    scaled = corefit.fit(X / np.sqrt(weights), y, **keywords)
    fit = corefit.fit(X, y, penalty_weights=[4, 0.25, 0], **keywords)
    assert_allclose(fit.coef, scaled.coef / np.sqrt(weights), atol=1e-6)
    assert_allclose(fit.stderr[-3:], scaled.stderr[-3:] / np.sqrt(weights), rtol=1e-4)


def test_alphas_in_any_order_and_a_response_that_never_varies(counts):
    assert_array_equal(
        corefit.fit_path(**counts, alphas=[0.1, 1, 0.1, 0.5]).alphas, [1, 0.5, 0.1, 0.1]
    )
    assert len(corefit.fit_path(**counts, alphas=1)) == 1
    assert_array_equal(
        corefit.fit_path(counts["X"], np.full(2000, 3.0), folds=2).best().params, [3, 0, 0]
    )


def test_a_path_pickles_and_cannot_be_changed(frame):
    path = corefit.fit_path("y ~ center(size) + kind", frame, family="poisson", folds=3, alphas=8)
    for opened in (pickle.loads(pickle.dumps(path)), copy.deepcopy(path)):
        assert_array_equal(opened.best("1se").predict(frame), path.best("1se").predict(frame))
        assert_array_equal(opened.cv_stderr, path.cv_stderr)
        assert opened.at(3).summary() == path.at(3).summary()
        assert not opened.params.flags.writeable
    assert repr(path).startswith("<Path: poisson, 600 rows, 8 alphas from")
    with pytest.raises(AttributeError, match=r"Use best\(\).predict"):
        path.predict  # noqa: B018
    state = path.__getstate__()
    for newer in ({**state, "format": 2}, {**state, "shared": {**state["shared"], "format": 99}}):
        with pytest.raises(ValueError, match="Upgrade corefit"):
            object.__new__(corefit.Path).__setstate__(newer)


def test_choosing_a_fit_wrongly(counts):
    path = corefit.fit_path(**counts, alphas=5)
    assert path.cv_loss is None
    for error, words, call in [
        (ValueError, "not cross-validated", path.best),
        (ValueError, "rule must be one of 'min', '1se'", lambda: path.best("least")),
        (IndexError, "5 alphas", lambda: path.at(5)),
        (TypeError, "a place in alphas", lambda: path.at(path.alphas[1])),
    ]:
        with pytest.raises(error, match=words):
            call()


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"l1_ratio": 1.5}, "between 0 and 1"),
        ({"l1_ratio": np.nan}, "between 0 and 1"),
        ({"alphas": 0}, "at least 1"),
        ({"alphas": 10**9}, "from 1 to 10000 alphas"),
        ({"alphas": 0.1}, "a count or a list"),
        ({"alphas": []}, "not be empty"),
        ({"alphas": [1, 0]}, "For no penalty, use fit"),
        ({"alphas": [np.nan]}, "positive and finite"),
        ({"min_ratio": 1}, "strictly between"),
        ({"folds": 1}, "at least 2"),
        ({"folds": True}, "must be an integer"),
        ({"folds": 2.5}, "a count, or a label"),
        ({"folds": 1001}, "between 2 and 1000"),
        ({"folds": np.arange(2000)}, "2000 labels, and the limit is 1000"),
        ({"folds": np.zeros(2000)}, "at least 2 folds"),
        ({"folds": [0, 1]}, "folds has 2 values"),
        ({"folds": 5, "sample_weight": np.arange(2000) < 3}, "5 folds, but only 3 rows"),
        ({"penalty_weights": [1]}, "has 1 values, but X has 2 columns"),
        ({"penalty_weights": [1, -1]}, "not negative, but is -1 for column 1"),
        ({"penalty_weights": [0, 0]}, "zero for every column"),
        ({"penalty_weights": {"a": 0}}, "X has none"),
        ({"family": "negative-binomial"}, "needs a fixed nu"),
        ({"family": "quantile"}, "takes no L1 penalty"),
        ({"family": families.Poisson("identity"), "fit_intercept": False}, "Fit an intercept"),
        ({"family": "poisson", "offset": np.arange(2000.0)}, "pass exposure instead"),
        ({"alphas": [[1.0], [2.0]]}, "one dimension"),
        ({"alpha": 0.1}, r"Call fit_path\(X, y, alphas=\[0.1\]\)"),
        ({"groups": "g"}, "folds='g'"),
        ({"cv": 5}, r"Call fit_path\(.*folds=5\)"),
        *(({"family": CASES[name].family}, "not convex") for name in NOT_CONVEX),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_arguments(counts, keywords, words):
    with pytest.raises((TypeError, ValueError), match=words):
        corefit.fit_path(counts["X"], counts["y"], **keywords)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("family", ["gaussian", "binomial"])
def test_values_that_are_not_finite(rng, shape, family):
    X, y = simulate(rng, "logit", *SHAPES[shape])
    for value, words in ((np.nan, "NaN in row 7, column 2"), (1e200, "overflow")):
        X[7, 2] = value
        with pytest.raises(ValueError, match=words):
            corefit.fit_path(X, y, family=family, folds=2)


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"absorb": "g"}, "with absorb"),
        ({"groups": "g"}, "takes no groups"),
        ({"cov": "HC1"}, "takes no cov"),
    ],
)
def test_what_cannot_go_with_an_l1_penalty_is_refused_before_a_read(keywords, words):
    with pytest.raises(ValueError, match=words):
        corefit.fit("y ~ x", chunks_of(object()), alpha=1, l1_ratio=0.5, **keywords)


@pytest.mark.parametrize(
    "names", [list("abc"), [0, 1, 2], pd.CategoricalIndex(list("abc"))], ids=str
)
def test_a_series_of_weights_is_matched_by_its_index(rng, names):
    table = pd.DataFrame(rng.normal(size=(50, 3)), columns=names)
    weights = pd.Series([0, 1, 1], index=table.columns)
    for each in (weights, weights.iloc[::-1]):
        fit = corefit.fit(table, rng.normal(size=50), alpha=9, l1_ratio=1, penalty_weights=each)
        assert list(fit.coef != 0) == [True, False, False]


def test_advice_fits_the_call(counts):
    X, y = counts["X"], counts["y"]
    with pytest.warns(corefit.RankWarning, match="set their penalty_weights above 0"):
        corefit.fit(X[:, [0, 1, 0]], y, alpha=0.1, penalty_weights=[0, 1, 0])
    with pytest.raises(TypeError, match=r"use fit_path\(.*standardize=True"):
        corefit.fit(X, y, alpha=0.1, standardize=True)
    with pytest.raises(TypeError, match=r"folds must be a count, or name a column of its tables$"):
        corefit.fit_path(chunks_of((X, y)), folds=y)
