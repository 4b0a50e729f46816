"""Standard errors of quantile fits, where the spread varies or the responses tie."""

from functools import partial

import certificates
import numpy as np
import pytest
import scipy.special
from numpy.testing import assert_allclose
from real_tables import table

import corefit
from corefit.families import Quantile


def populations(rng):
    x = table("gapminder", "gapminder")["pop"].to_numpy(float)
    return x[:, None], x


def lognormal(rng):
    x = np.exp(1.5 * rng.standard_normal(1000))
    return x[:, None], x


def groups(rng):
    level = np.repeat([0, 1, 2, 3], [500, 500, 200, 100])
    return np.eye(4)[level][:, 1:], np.array([1, 0.01, 100, 1000])[level]


@pytest.mark.long
@pytest.mark.parametrize("design", [populations, lognormal, groups])
@pytest.mark.parametrize("tau", [0.2, 0.5])
@pytest.mark.parametrize(
    "function", [corefit.fit, partial(corefit.fit_uniform, size=800, check=False)]
)
def test_intervals_cover_where_the_spread_varies(rng, design, tau, function):
    """With 200 runs, a coverage of 93% gives less than 87% about once in 2,000."""
    X, spread = design(rng)
    hits = []
    for seed in range(200):
        y = spread * (rng.standard_normal(len(X)) - scipy.special.ndtri(tau))
        fit = function(X, y, family=Quantile(tau), rng=seed)
        hits.append(np.abs(fit.params) < 1.96 * fit.stderr)
    assert np.mean(hits, axis=0).min() >= 0.87
    assert np.mean(hits) < 0.99


@pytest.mark.parametrize(
    "keywords", [{}, {"groups": np.arange(60_000) // 2}], ids=["rows", "pairs"]
)
def test_each_group_gets_the_error_of_its_own_spread(rng, keywords):
    spreads, level = np.array([1e-3, 1, 1e3]), np.arange(60_000) % 3
    y = spreads[level] * rng.standard_normal(60_000)
    fit = corefit.fit(np.eye(3)[level], y, family="quantile", fit_intercept=False, **keywords)
    # The kernel's own noise is about 2.5% here.
    assert_allclose(fit.stderr, spreads * np.sqrt(np.pi / 2 / 20_000), rtol=0.1)


@pytest.mark.parametrize(
    ("name", "response", "terms", "tau"),
    [
        (("MASS", "mammals"), "brain", ["body"], 0.5),
        pytest.param(
            ("Ecdat", "Hedonic"),
            "crim",
            ["indus", "rad", "townid", "lstat"],
            0.9,
            marks=pytest.mark.long,
        ),
        pytest.param(
            ("Ecdat", "ModeChoice"),
            "invc",
            ["psize", "gc", "hinc", "ttme", "mode", "invt"],
            0.5,
            marks=pytest.mark.long,
        ),
        (("Ecdat", "Mroz"), "educwf", ["child6"], 0.9),
    ],
    ids=["one great row", "a thin side", "a narrow cluster", "ties"],
)
def test_real_tables_against_the_bootstrap(name, response, terms, tau):
    X, y = table(*name)[terms].to_numpy(float), table(*name)[response].to_numpy(float)
    assert certificates.judge_fit(corefit.fit(X, y, family=Quantile(tau)), X, y, {}) is None


@pytest.mark.parametrize("far", [3e3, 1e5, 1e12])
def test_a_row_that_alone_decides_a_slope_is_named(rng, far):
    """The only row of a category, here row 0, is no such row."""
    x = np.append(rng.uniform(1, 10, 199), far)
    X, y = np.column_stack([x, np.arange(200) == 0]), x * rng.normal(1, 0.2, 200)
    with pytest.warns(corefit.AccuracyWarning, match="row 199 lies so far out"):
        corefit.fit(X, y, family="quantile")
    assert corefit.fit(X[:-1], y[:-1], family="quantile").warnings == ()


def test_a_group_with_no_row_near_the_plane_has_an_error():
    model = "provnum ~ age80 + hmo + white + died + type1 + type"
    assert np.isfinite(corefit.fit(model, table("COUNT", "medpar"), family="quantile").stderr).all()


def test_ties_give_a_small_error_only_well_inside_their_mass(rng):
    X, y = np.ones((4000, 1)), np.repeat([0.0, 1, 2], [1000, 2000, 1000])
    inside, edge = (
        corefit.fit(X, y, family=Quantile(tau), fit_intercept=False).stderr[0]
        for tau in (0.5, 0.748)
    )
    assert inside < 0.01
    assert 0.25 < edge < 2  # Another sample gives 1 or 2 about equally often.
