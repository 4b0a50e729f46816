"""Tiny, constant and empty problems give an answer, or a named cause."""

import re
import warnings

import numpy as np
import pytest
import scipy.sparse
from every_function import FITS, FUNCTIONS
from layouts import linear_data
from long_tests import long_except
from numpy.testing import assert_allclose

import corefit

functions = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
fits = pytest.mark.parametrize("fit", FITS)


@pytest.mark.parametrize("fit", long_except(FITS, corefit.fit_optimal))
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
    causes = "in every row|between 2 and 100 classes|consecutive periods|no standard errors in"
    causes += "|3 folds, but only"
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
