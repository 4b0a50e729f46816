import certificates
import numpy as np
import pytest
import real_tables
import reference
import scipy.optimize
import scipy.sparse
import scipy.special
import statsmodels.api as sm
from numpy.testing import assert_allclose
from real_tables import table
from softmax_data import draw_classes

import corefit


@pytest.mark.covering
@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.csr_array])
@pytest.mark.parametrize("cov", ["nonrobust", "HC0"])
def test_softmax_matches_mnlogit(kind, cov):
    frame = real_tables.table("AER", "CPS1988")
    X = real_tables.encode(frame, ["education", "experience"], ["ethnicity", "smsa", "parttime"])
    expected = sm.MNLogit(frame.region.factorize(sort=True)[0], sm.add_constant(X)).fit(
        disp=False, tol=1e-12, cov_type=cov
    )
    fit = corefit.fit(
        kind(X), frame.region, family="multinomial", cov="auto" if cov == "nonrobust" else "robust"
    )
    assert fit.classes.tolist() == ["midwest", "northeast", "south", "west"]
    reference.assert_within_errors(fit.params, expected.params.T, expected.bse.T, 1e-5)
    assert_allclose(fit.stderr, expected.bse.T, rtol=1e-6)
    assert fit.aic == pytest.approx(expected.aic, rel=1e-10)
    assert_allclose(fit.predict(X), expected.predict(), atol=1e-7)
    assert "south: x1" in fit.summary()


def test_softmax_by_the_sampled_hessian_with_an_aliased_column(rng):
    X = rng.standard_normal((100_000, 20))
    y = draw_classes(rng, X[:, :3])
    with pytest.warns(corefit.RankWarning, match="column 20"):
        fit = corefit.fit(np.column_stack([X, X[:, 0] + 1]), y, family="multinomial")
    expected = sm.MNLogit(y, sm.add_constant(X)).fit(
        fit.params[:, :-1].ravel(), disp=False, tol=1e-12
    )
    reference.assert_within_errors(fit.params[:, :-1], expected.params.T, expected.bse.T, 1e-5)


def test_softmax_separation_and_limits(rng):
    X = rng.standard_normal((600, 3))
    y = draw_classes(rng, X)
    X[:, 2] = (y != 2) & (np.arange(600) < 50)
    with pytest.warns(corefit.SeparationWarning, match="column 2"):
        corefit.fit(X, y, family="multinomial")
    for labels in (np.arange(600), ["one"] * 600):
        with pytest.raises(ValueError, match="between 2 and 100 classes"):
            corefit.fit(X, labels, family="multinomial")


def raw_cubic():
    homes = table("modeldata", "Sacramento")
    powers = homes.longitude.to_numpy()[:, None] ** [1, 2, 3]
    return np.column_stack([powers, homes.beds, homes.latitude]), homes.type.factorize(sort=True)[0]


@pytest.mark.parametrize("keywords", [{}, {"cov": "robust"}], ids=str)
def test_softmax_on_a_raw_cubic(keywords):
    X, y = raw_cubic()
    fit = corefit.fit(X, y, family="multinomial", **keywords)
    assert fit.deviance == pytest.approx(340.3, abs=0.05)
    assert certificates.judge_fit(fit, X, y, keywords) is None


def test_ill_conditioned_softmax_still_names_aliases_and_separation():
    X, y = raw_cubic()
    with pytest.warns(corefit.RankWarning, match="Aliased.*column 5"):
        fit = corefit.fit(np.column_stack([X, 2 * X[:, 3]]), y, family="multinomial")
    assert fit.deviance == pytest.approx(340.3, abs=0.05)
    rare = (y == 2) & (np.arange(len(y)) < 40)
    with pytest.warns(corefit.SeparationWarning):
        corefit.fit(np.column_stack([X, rare]), y, family="multinomial")


def test_a_weak_ridge_on_ill_conditioned_softmax():
    X, y = raw_cubic()
    fit = corefit.fit(X, y, family="multinomial", alpha=1e-14)
    slopes = (fit.predict(X) - np.eye(3)[y])[:, 1:]
    q, to_params = certificates.basis_of(X)
    ridge = 1e-14 * len(y) * fit.params * (np.arange(6) > 0)
    assert np.abs(q.T @ slopes + to_params.T @ ridge.T).max() < 1e-5
