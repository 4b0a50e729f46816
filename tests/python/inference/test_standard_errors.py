"""Standard errors stay right on ill-conditioned tables, and a missing one has a warning."""

import certificates
import numpy as np
import pytest
import scipy.sparse
from numpy.testing import assert_allclose
from panel_data import simulate
from real_tables import table

import corefit
from corefit import families

NOT_CONVEX = [
    families.InverseGaussian(),
    families.InverseGaussian("identity"),
    families.Gamma("identity"),
    families.Tweedie(2.5),
]


def in_chunks(X, y):
    return (corefit.Chunks(lambda: [(X[:1000], y[:1000]), (X[1000:], y[1000:])]),)


def pupils():
    """classNR is nearly 100 times schoolNR."""
    frame = table("nlme", "bdf")
    return frame[["classNR", "schoolNR"]].to_numpy(float), frame.currmeet.to_numpy(float), frame


@pytest.mark.parametrize("family", NOT_CONVEX, ids=str)
@pytest.mark.parametrize(
    "source", [lambda X, y: (X, y), lambda X, y: (scipy.sparse.csc_array(X), y), in_chunks]
)
def test_robust_errors_with_curvatures_of_both_signs(family, source):
    X, y, _ = pupils()
    fit = corefit.fit(*source(X, y), family=family, cov="robust")
    assert certificates.judge_fit(fit, X, y, {"cov": "robust"}) is None
    if family == families.InverseGaussian():
        assert_allclose(fit.stderr[:2], [1.86126, 0.0232343], rtol=1e-4)


@pytest.mark.parametrize("family", NOT_CONVEX, ids=str)
def test_clustered_errors_with_curvatures_of_both_signs(family):
    X, y, frame = pupils()
    keywords = {"groups": frame.meetings.to_numpy()}
    assert (
        certificates.judge_fit(corefit.fit(X, y, family=family, **keywords), X, y, keywords) is None
    )


@pytest.mark.parametrize(
    ("family", "keywords"),
    [
        (families.InverseGaussian(), {}),
        (families.Gamma("identity"), {"alpha": 0.0, "sampling": "multinomial"}),
        (families.Gaussian(), {"sampling": "multinomial", "weighted": False}),
    ],
    ids=["inverse-gaussian", "gamma", "drawn twice"],
)
def test_a_samples_errors_do_not_depend_on_the_columns_basis(family, keywords):
    """The intercept and the first slope mean the same in both."""
    X, y, _ = pupils()
    plain = np.column_stack([X[:, 0] - 100 * X[:, 1], X[:, 1]])
    fit, expected = (
        corefit.fit_uniform(Z, y, 1500, family=family, check=False, rng=0, **keywords)
        for Z in (X, plain)
    )
    assert_allclose(fit.stderr[:2], expected.stderr[:2], rtol=1e-5)


def test_a_mean_that_overflows_leaves_the_errors_finite():
    """The inverse Gaussian's loss is bounded, so its optimum can give a row a vast mean."""
    trade = table("stevedata", "usa_tradegdp").dropna(subset=["expo", "gdpb"])
    X, y = trade[["year", "gdpb"]].to_numpy(float), trade.expo.to_numpy(float)
    assert certificates.judge_fit(corefit.fit(X, y, family="inverse-gaussian"), X, y, {}) is None


SATURATED = {
    "least squares": lambda X, y: corefit.fit(X, y),
    "robust": lambda X, y: corefit.fit(X, y, family="poisson", cov="robust"),
    "gamma": lambda X, y: corefit.fit(X, y, family="gamma"),
    "quantile": lambda X, y: corefit.fit(X, y, family="quantile"),
    "uniform": lambda X, y: corefit.fit_uniform(X, y, rng=0),
    "core-elements": lambda X, y: corefit.fit_core_elements(X, y),
    "panel": lambda X, y: corefit.fit_panel(X[None], y[None], ar_order=0),
}


@pytest.mark.parametrize("function", SATURATED.values(), ids=SATURATED)
def test_as_many_parameters_as_rows(rng, function):
    with pytest.warns(corefit.RankWarning, match="no standard errors"):
        fit = function(rng.standard_normal((4, 3)), np.array([1.0, 2, 4, 7]))
    assert np.isnan(fit.stderr).all()


def test_a_cluster_with_no_spare_row_warns(rng):
    X, y = simulate(rng, 3, 3)
    with pytest.warns(corefit.RankWarning, match="standard errors"):
        corefit.fit_panel(X, y, ar_order=0, clusters=3)


def test_a_wide_ridge_is_charged_the_trace_of_its_hat_matrix(rng):
    Z, y = np.column_stack([np.ones(6), rng.standard_normal((6, 9))]), rng.standard_normal(6)
    influence = np.linalg.solve(Z.T @ Z + 6 * 0.7 * np.diag([0] + [1] * 9), Z.T)
    dispersion = np.sum((y - Z @ influence @ y) ** 2) / (6 - np.trace(Z @ influence))
    fit = corefit.fit(Z[:, 1:], y, alpha=0.7)
    assert_allclose(fit.stderr, np.sqrt(dispersion * np.sum(influence**2, axis=1)), rtol=1e-9)
