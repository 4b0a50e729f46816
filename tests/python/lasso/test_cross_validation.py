"""The cross-validated losses, against a loop over the folds."""

import numpy as np
import pandas as pd
import pytest
from child_process import output_of
from glm_cases import CASES
from lasso_checks import SHAPES, simulate
from numpy.testing import assert_allclose, assert_array_equal

import corefit


def by_a_loop(X, y, folds, alphas, name, w, offset, **keywords):
    """The mean deviance and its standard error, as glmnet defines them."""
    case, losses, weights = CASES[name], [], []
    for fold in np.unique(folds):
        held, kept = folds == fold, folds != fold
        path = corefit.fit_path(
            X[kept],
            y[kept],
            family=case.family,
            alphas=alphas,
            sample_weight=w[kept],
            offset=offset[kept],
            **keywords,
        )
        means = case.twin.link.inverse(
            path.params[:, 1:] @ X[held].T + path.params[:, :1] + offset[held]
        )
        weights.append(w[held].sum())
        losses.append([case.twin.deviance(y[held], mean, w[held]) / weights[-1] for mean in means])
    mean = np.average(losses, 0, weights)
    return mean, np.sqrt(np.average((losses - mean) ** 2, 0, weights) / (len(weights) - 1))


@pytest.mark.covering
@pytest.mark.parametrize("name", ["gaussian", "logit", "poisson", "gamma", "probit"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("standardize", [False, True])
@pytest.mark.parametrize("n_alphas", [2, 30])
def test_the_losses_match_a_loop(rng, name, shape, standardize, n_alphas):
    n, p = SHAPES[shape]
    offset, w = rng.uniform(0, 0.3, n), rng.integers(0, 4, n).astype(float)
    X, y = simulate(rng, name, n, p, offset)
    folds = rng.choice([2, 7, 8], n, p=[0.2, 0.3, 0.5])
    X[:, 4] *= folds == 7  # Without that fold it is constant.
    keywords = {"standardize": standardize, "l1_ratio": 0.9, "tol": 1e-7}
    path = corefit.fit_path(
        X,
        y,
        family=CASES[name].family,
        folds=folds,
        alphas=n_alphas,
        min_ratio=0.05,
        sample_weight=w,
        offset=offset,
        **keywords,
    )
    loss, error = by_a_loop(X, y, folds, path.alphas, name, w, offset, **keywords)
    assert_allclose(path.cv_loss, loss, rtol=1e-6)
    assert_allclose(path.cv_stderr, error, atol=1e-6 * loss.max())


@pytest.mark.parametrize("shape", SHAPES)
def test_softmax_losses(rng, shape):
    X = rng.standard_normal(SHAPES[shape])
    y, folds = np.digitize(X[:, 0] + rng.normal(size=len(X)), [-0.5, 0.5]), np.arange(len(X)) % 2
    keywords = {"family": "multinomial", "alphas": np.geomspace(0.2, 0.05, 5), "tol": 1e-7}
    losses = np.zeros(5)
    for held in (folds == 0, folds == 1):
        path = corefit.fit_path(X[~held], y[~held], **keywords)
        for k in range(5):
            losses[k] -= (
                2 * np.log(path.at(k).predict(X[held])[np.eye(3, dtype=bool)[y[held]]]).sum()
            )
    assert_allclose(
        corefit.fit_path(X, y, folds=folds, **keywords).cv_loss, losses / len(y), rtol=1e-6
    )


@pytest.mark.parametrize("name", ["gaussian", "poisson"])
@pytest.mark.parametrize("p", [3, 50])
def test_as_many_folds_as_rows_leave_each_out(rng, name, p):
    X, y = simulate(rng, name, 40, p)
    path = corefit.fit_path(X, y, family=name, folds=40, alphas=[0.1, 0.05], tol=1e-7)
    loss, _ = by_a_loop(X, y, np.arange(40), path.alphas, name, np.ones(40), np.zeros(40), tol=1e-7)
    assert_allclose(path.cv_loss, loss, rtol=1e-6)


def test_dealt_folds_are_random_even_and_repeatable(rng):
    """y has the period of the folds, so folds by position would each hold one of its values."""
    X, y = rng.standard_normal((5000, 2)), np.arange(5000) % 5 + np.arange(5000) / 1000
    paths = [
        corefit.fit_path(X, y, folds=5, rng=seed, n_threads=1 + seed % 2) for seed in (0, 0, 1)
    ]
    assert_array_equal(paths[0].cv_loss, paths[1].cv_loss)
    assert (paths[0].cv_loss != paths[2].cv_loss).all()
    assert paths[0].cv_loss[0] == pytest.approx(y.var(), rel=0.01)


def test_the_two_rules(rng):
    X, y = simulate(rng, "gaussian", 200, 30)
    path = corefit.fit_path(X, y, folds=10)
    least = path.cv_loss.argmin()
    within = np.flatnonzero(path.cv_loss <= path.cv_loss[least] + path.cv_stderr[least])[0]
    assert within < least < 99
    assert (path.best().alpha, path.best(rule="1se").alpha) == tuple(path.alphas[[least, within]])
    assert_array_equal(path.best().params, path.params[least])
    assert_allclose(path.params, corefit.fit_path(X, y).params, atol=1e-9)


def test_any_labels_serve(frame):
    table = frame[["size", "kind", "y"]]
    numbers = np.unique(table.kind, return_inverse=True)[1]
    expected = corefit.fit_path("y ~ size", table, folds=numbers).cv_loss
    forms = ["kind", table.kind, list(table.kind), pd.Categorical(table.kind, ["q", "z", "m", "b"])]
    for folds in [*forms, numbers + 2019, numbers * 10**9, numbers - 1, numbers / 2]:
        assert_allclose(corefit.fit_path("y ~ size", table, folds=folds).cv_loss, expected)
    for path in (
        corefit.fit_path("y ~ .", table, folds="kind"),
        corefit.fit_path(table, "y", folds="kind"),
    ):
        assert path.feature_names == ("size",)


def test_labels_follow_the_rows_that_are_dropped(frame):
    gaps = frame.assign(size=frame["size"].where(frame.index % 7 > 0))
    path = corefit.fit_path("y ~ size", gaps, folds=frame.kind.to_numpy(), missing="drop")
    assert_allclose(path.cv_loss, corefit.fit_path("y ~ size", gaps.dropna(), folds="kind").cv_loss)


def test_an_outlier_in_one_fold_leaves_that_folds_fit_its_digits(rng):
    X, y = simulate(rng, "gaussian", 600, 4)
    X[0, 1], folds = 1e9, np.arange(600) % 3
    path = corefit.fit_path(X, y, folds=folds, alphas=[1e-4])
    loss, _ = by_a_loop(X, y, folds, path.alphas, "gaussian", np.ones(600), np.zeros(600))
    assert_allclose(path.cv_loss, loss, rtol=1e-6)


@pytest.mark.parametrize("shape", ["tall", "wide"])
def test_a_fold_that_holds_every_event_gives_a_warning(rng, shape):
    X, _ = simulate(rng, "logit", *SHAPES[shape])
    y = np.arange(len(X)) < 4
    with pytest.warns(corefit.SeparationWarning, match="without one of the folds has no finite"):
        corefit.fit_path(
            X, y, family="binomial", folds=np.arange(len(X)) // 20, alphas=5, min_ratio=0.1
        )


@pytest.mark.long
@pytest.mark.parametrize("family", ["gaussian", "binomial"])
def test_folds_do_not_copy_x(family):
    code = f"""
        import resource
        X = rng.standard_normal((1_000_000, 40))
        y = X[:, 0] + rng.logistic(size=len(X)) > 0
        before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        corefit.fit_path(X, y, family={family!r}, folds=5, alphas=12)
        print((resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) * 1024 / X.nbytes)
    """
    assert float(output_of(code)[0]) < 0.15  # One fold alone would be 0.2.


def test_an_infinite_held_out_loss_is_named_and_best_carries_that(rng):
    X = rng.uniform(-1, 1, (300, 3))
    y = rng.poisson(np.exp(X[:, 0]))
    X[0, 0] = 9999
    with pytest.warns(
        corefit.AccuracyWarning, match=r"infinite at alphas .* to 0.001 \(indices 1 to 2"
    ):
        path = corefit.fit_path(X, y, family="poisson", folds=5, alphas=[1e4, 0.01, 0.001])
    assert np.isinf(path.cv_stderr[1:]).all()
    assert list(map(str, path.best().warnings)) == list(map(str, path.warnings))
    assert not path.at(0).warnings


def test_a_path_that_ends_too_soon_says_so(rng):
    X = rng.standard_normal((500, 2))
    y = 1e6 * (X[:, 0] + rng.standard_normal(500))
    path = corefit.fit_path(X, y, l1_ratio=0.5, folds=5)
    with pytest.warns(corefit.AccuracyWarning, match="still falls quickly"):
        assert path.best().warnings
    assert not corefit.fit_path(X, y, l1_ratio=0.5, folds=5, min_ratio=1e-9).best().warnings


@pytest.mark.parametrize("shape", ["tall", "wide"])
def test_a_ridges_alphas_do_not_depend_on_the_units_of_y(rng, shape):
    X, y = simulate(rng, "gaussian", *SHAPES[shape])
    eigenvalues = np.linalg.svd(X - X.mean(0), compute_uv=False) ** 2 / len(X)
    for unit in (1, 1e6):
        assert corefit.fit_path(X, unit * y, l1_ratio=0).alphas[0] == pytest.approx(
            10 * eigenvalues.mean()
        )
