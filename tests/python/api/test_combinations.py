"""Features, methods and containers together: the answer in memory, or a refusal before any read."""

import re
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from combination_answers import Problem, loss_terms
from combination_data import call, contained
from combinations import (
    CONTAINERS,
    METHODS,
    MODELS,
    PAIR_CONTAINERS,
    PAIRS,
    Model,
    foreign_keywords,
    page_tables,
    refusals_of,
)
from lasso_checks import PRECISION as PATH_TOL
from long_tests import long_except
from numpy.testing import assert_allclose, assert_array_equal
from optimality import worst_violation
from reference import assert_within_errors

import corefit

pytestmark = pytest.mark.filterwarnings("ignore::corefit.AccuracyWarning")

#: The default `tol` of a fit, in standard errors. Two fits may be twice that apart.
TOL = 1e-6
#: A covariance is taken up to a step before the optimum, as in `streamed.assert_same_fit`.
ERRORS_RTOL = 1e-5
#: A normal error passes this once in 500 million times.
SIGMAS = 6


@pytest.fixture(scope="module")
def table_in(tmp_path_factory):
    return cache(lambda name, readable: contained(name, tmp_path_factory.mktemp("t"), readable))


@cache
def in_pandas(model):
    return call(model, "pandas", lambda *_: contained("pandas", None, True))


def is_lasso(model):
    return "lasso" in model or model.function is corefit.fit_path


def exact_twin(model):
    return Model(" + ".join(name for name in model if name not in (*METHODS, "blocks")))


def check_lasso(model, fit):
    problem, is_path = Problem.of(model), isinstance(fit, corefit.Path)
    alphas, params = (fit.alphas, fit.params) if is_path else ([fit.alpha], [fit.params])
    if model.family == "multinomial":
        return  # lasso/test_optimality.py has its conditions.
    worst = worst_violation(
        problem.Z[:, 1:],
        problem.y,
        alphas,
        params,
        lambda eta, y: loss_terms(model.family, eta, y)[:2],
        has_dispersion=model.family in ("gaussian", "gamma"),
        sample_weight=problem.w,
        offset=problem.offset,
    )
    assert worst <= (PATH_TOL if is_path else TOL)


def check_held_out_loss(model, path):
    """By a path on each fold's other rows."""
    whole, total = Problem.of(model), 0
    for fold in np.unique(whole.frame.fold):
        is_held = (whole.frame.fold == fold).to_numpy()
        held, rest = whole.rows(is_held), whole.rows(~is_held)
        fields = {"sample_weight": rest.w, "offset": rest.offset, "family": model.family}
        own = corefit.fit_path(rest.Z[:, 1:], rest.y, alphas=path.alphas, **fields)
        total += np.array([held.deviance(params) for params in own.params])
    assert_within_errors(path.cv_loss, total / whole.w.sum(), path.cv_stderr, 2 * PATH_TOL)


def check_panel(model, fit):
    problem, [rho] = Problem.of(model), fit.rho
    params, objective = problem.filtered(rho).least_squares()
    assert_within_errors(fit.params, params, fit.stderr, TOL)
    assert all(
        problem.filtered(rho + step).least_squares()[1] > objective for step in (-1e-4, 1e-4)
    )


def check_optimum(model, problem, fit):
    if model.family == "multinomial":
        assert problem.softmax_distance(fit.params, fit.cov) <= TOL
    elif model.family == "quantile":
        loss = problem.w @ np.abs(problem.y - problem.offset - problem.Z @ fit.params)
        assert "ridge" in model or loss == pytest.approx(problem.least_absolute_loss(), rel=TOL)
    else:
        params = problem.optimum()
        if "subdata" in model:  # Its intercept comes from the means of all rows.
            whole = Problem.of(model)
            params[0] += np.average(whole.y - whole.offset - whole.Z @ params, weights=whole.w)
        assert_within_errors(fit.params, params[: problem.n_params], fit.stderr, TOL)
        if fit.sample is None:
            assert_allclose(fit.stderr, problem.errors(params, model), rtol=ERRORS_RTOL)


def check_near_the_exact_fit(model, fit):
    exact = in_pandas(exact_twin(model))
    if "one pass" in model:
        spread = np.sqrt(np.diag(fit.subsampling_cov)).reshape(fit.params.shape)
        assert_within_errors(fit.params, exact.params, SIGMAS * spread + 2 * TOL * fit.stderr, 1)
    elif "blocks" in model:  # So few cannot estimate their spread. A median's is below a block's.
        share = model.keywords["size"] / model.keywords["blocks"] / exact.n_obs
        assert_within_errors(fit.params, exact.params, exact.stderr / np.sqrt(share), SIGMAS)
    else:
        assert_within_errors(fit.params, exact.params, fit.stderr, SIGMAS)


def check_against_numpy(model, fit):
    if is_lasso(model):
        check_lasso(model, fit)
        if "path by labels" in model and model.family != "multinomial":
            check_held_out_loss(model, fit)
    elif "panel" in model:
        check_panel(model, fit)
    elif {"one pass", "core-elements", "sketch", "blocks"} & set(model):
        check_near_the_exact_fit(model, fit)
    else:
        problem = Problem.of(model)
        if fit.sample is not None:
            rows = problem.frame.index.get_indexer(fit.sample.indices)
            problem = problem.rows(rows, fit.sample.weights)
        check_optimum(model, problem, fit)


def check_same(model, fit, expected):
    assert fit.params.shape == expected.params.shape
    if is_lasso(model):
        errors = in_pandas(Model(" + ".join(n for n in exact_twin(model) if n != "lasso"))).stderr
        tol = TOL if "lasso" in model else PATH_TOL
        assert_within_errors(fit.params, expected.params, errors, 2 * tol)
        if "lasso" not in model:
            assert_allclose(fit.alphas, expected.alphas, rtol=TOL)
            assert_within_errors(fit.cv_loss, expected.cv_loss, expected.cv_stderr, 2 * tol)
        return
    assert fit.n_obs == expected.n_obs
    if "one pass" in model:  # A source draws its own rows.
        check_near_the_exact_fit(model, fit)
        return
    if expected.sample is not None and "drop" not in model:  # A source numbers the rows it keeps.
        assert_array_equal(fit.sample.indices, expected.sample.indices)
    assert_within_errors(fit.params, expected.params, expected.stderr, 2 * TOL)
    assert_allclose(fit.stderr, expected.stderr, rtol=ERRORS_RTOL)


def check_cell(model, container, table_in):
    causes = foreign_keywords(model) or [each.cause for each in refusals_of(model, container)]
    if causes:
        # Chunks show their columns only in the first of them, and the formula needs those.
        is_readable = container == "Chunks" and causes == ["depends on more than its own row"]
        with pytest.raises((TypeError, ValueError), match="|".join(map(re.escape, causes))):
            call(model, container, table_in, is_readable)
    elif container == "pandas":
        check_against_numpy(model, in_pandas(model))
    else:
        check_same(model, call(model, container, table_in), in_pandas(model))


@pytest.mark.covering
@pytest.mark.parametrize("container", CONTAINERS)
@pytest.mark.parametrize("model", MODELS, ids=str)
def test_each_model_in_each_container(model, container, table_in):
    check_cell(model, container, table_in)


@pytest.mark.parametrize("container", long_except(PAIR_CONTAINERS, "pandas"))
@pytest.mark.parametrize("model", PAIRS, ids=str)
def test_each_pair_of_features(model, container, table_in):
    check_cell(model, container, table_in)


@pytest.mark.parametrize("container", ["Chunks", "Dask frame"])
@pytest.mark.parametrize(
    "function",
    [
        lambda source: corefit.leverage_scores(source),
        lambda source: corefit.lstsq_coreset("gaussian ~ x", source, 50),
        lambda source: corefit.fit_uniform("gaussian ~ kind", source, sampling="multinomial"),
        lambda source: corefit.fit_subdata("gaussian ~ kind", source, design="oss"),
    ],
)
def test_the_other_calls_that_cannot_stream_read_nothing(function, container, table_in):
    with pytest.raises(ValueError, match="cannot stream"):
        function(table_in(container, False))


def test_the_page_shows_these_tables():
    """`python tests/python/helpers/combinations.py` prints them."""
    page = (Path(__file__).parents[3] / "docs/combinations.md").read_text()
    assert re.findall(r"^\|.*(?:\n\|.*)*", page, re.M)[1:] == page_tables()


def test_a_clustered_coreset_streams_with_multinomial_sampling(table_in):
    keywords = {"entity": "entity", "time": "period", "clusters": 2, "sampling": "multinomial"}
    streamed, in_memory = (
        corefit.panel_coreset("gaussian ~ x", table_in(name, True), 300, rng=0, **keywords)
        for name in ("Chunks", "pandas")
    )
    assert_allclose(streamed.weights, in_memory.weights)
