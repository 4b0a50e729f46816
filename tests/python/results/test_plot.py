import matplotlib
import numpy as np
import pandas as pd
import pytest
import reference
import scipy.sparse
from layouts import linear_data
from numpy.testing import assert_allclose

import corefit

matplotlib.use("agg")


def test_coefficients(rng):
    X, y = linear_data(rng, 200, 2)
    with pytest.warns(corefit.RankWarning):
        fit = corefit.fit(pd.DataFrame({"a": X[:, 0], r"$\bad$": X[:, 1], "copy": X[:, 0]}), y)
    ax = corefit.plot.coefficients(fit, level=0.9)
    ax.figure.canvas.draw()
    assert [label.get_text() for label in ax.get_yticklabels()] == [
        "a",
        r"$\bad$",
        "copy (aliased)",
    ]
    assert_allclose(
        [segment[:, 0] for segment in ax.collections[0].get_segments()[:2]], fit.conf_int(0.9)[1:3]
    )


@pytest.mark.parametrize("keywords", [{"cov": None}, {"alpha": 1e9, "l1_ratio": 1}])
def test_coefficients_without_standard_errors_are_bare_points(rng, keywords):
    fit = corefit.fit(*linear_data(rng, 200, 2), **keywords)
    ax = corefit.plot.coefficients(fit)
    assert_allclose(ax.lines[-1].get_xdata(), fit.coef)
    assert [label.get_text() for label in ax.get_yticklabels()] == ["x0", "x1"]
    assert (len(ax.collections), ax.get_xlabel()) == (0, "coefficient")


def test_an_intercept_is_not_drawn_as_a_coefficient(frame):
    with pytest.raises(ValueError, match="no coefficients to draw"):
        corefit.plot.coefficients(corefit.fit("y ~ 1", frame))


def test_coefficients_of_a_path_need_one_alpha(rng):
    with pytest.raises(TypeError, match=r"not a Path\. Pass its best"):
        corefit.plot.coefficients(corefit.fit_path(*linear_data(rng, 200, 2), alphas=2))


@pytest.mark.parametrize("form", ["dense", "sparse", "formula"])
def test_subsample(rng, form):
    X, y = linear_data(rng, 20_000, 2)
    frame = pd.DataFrame({"x0": X[:, 0], "x1": X[:, 1], "y": y})
    data = {"dense": (X, y), "sparse": (scipy.sparse.csc_array(X), y), "formula": (frame, "y")}[
        form
    ]
    fit = corefit.fit_leverage(
        *(("y ~ x0 + x1", frame) if form == "formula" else data), 2000, rng=0
    )
    left, right = corefit.plot.subsample(fit, *data, column="x1")
    rows = fit.sample.indices
    assert_allclose(left.collections[0].get_offsets(), np.column_stack([X[rows, 1], y[rows]]))
    leverage, residuals = right.collections[0].get_offsets().T
    assert_allclose(leverage, reference.leverage(reference.with_ones(X))[rows], rtol=0.15)
    assert_allclose(residuals, (y - fit.intercept - X @ fit.coef)[rows], atol=1e-10)


def test_other_data_than_was_fitted_is_refused(rng):
    X, y = linear_data(rng, 500, 2)
    fit = corefit.fit_leverage(X, y, 50, rng=0)
    with pytest.raises(ValueError, match="X has only 499 rows"):
        corefit.plot.subsample(fit, X[1:], y[1:])
    with pytest.raises(ValueError, match="no column 2"):
        corefit.plot.subsample(fit, X, y, column=2)


def test_error_falls_with_the_root_of_the_size(rng):
    ax = corefit.plot.error_by_size(*linear_data(rng, 50_000, 8), [200, 3200], repeats=15)
    uniform, optimal = (line.get_ydata() for line in ax.lines)
    assert_allclose(uniform, np.sqrt(50_000 / np.array([200, 3200]) - 1), rtol=0.25)
    assert (optimal < uniform).all()


@pytest.mark.filterwarnings("error::UserWarning", "ignore::DeprecationWarning")
def test_a_path(rng):
    X, y = linear_data(rng, 300, 14)
    table = pd.DataFrame(X, columns=[r"$\bad$", *"bcdefghijklmn"]).assign(idle=0.0)
    path = corefit.fit_path(table, y + 9 * X[:, 0], folds=4, alphas=30)
    left, right = corefit.plot.path(path)
    left.figure.canvas.draw()
    curves = [line.get_ydata() for line in left.lines if len(line.get_xdata()) == 30]
    assert set(map(tuple, curves)) == set(map(tuple, path.params[:, 1:].T)) - {(0,) * 30}
    names = [text.get_text() for text in left.get_legend().get_texts()]
    assert (len(names), names[0]) == (10, r"$\bad$")
    loss, least, sparser = right.lines
    assert_allclose(loss.get_ydata(), path.cv_loss)
    assert (least.get_xdata()[0], sparser.get_xdata()[0]) == (
        path.best().alpha,
        path.best("1se").alpha,
    )
    for other in (
        corefit.fit_path(X, y, alphas=[1e9]),
        corefit.fit_path(X, np.digitize(y, [-1, 1]), family="multinomial", alphas=3, min_ratio=0.5),
    ):
        (only,) = corefit.plot.path(other)
        assert len(only.lines) == 1 + np.count_nonzero(other.params[..., 1:].any(axis=0))
    with pytest.raises(ValueError, match="a list of 2"):
        corefit.plot.path(path, axes=[left])
    with pytest.raises(TypeError, match="result of fit_path, not a Fit"):
        corefit.plot.path(path.best())
