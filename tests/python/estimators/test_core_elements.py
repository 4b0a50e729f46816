import warnings

import numpy as np
import pandas as pd
import pytest
import real_tables
import reference
import scipy.sparse
import scipy.stats
import simulated
from layouts import LAYOUTS, linear_data
from numpy.testing import assert_allclose, assert_array_equal

import corefit


@pytest.mark.parametrize("cov", ["auto", "robust"])
def test_weights_and_offset(rng, cov):
    X, y = linear_data(rng, 3000, 6)
    w, offset = rng.uniform(0.5, 2, 3000), rng.standard_normal(3000)
    fit = corefit.fit_core_elements(X, y + offset, 300, sample_weight=w, offset=offset, cov=cov)
    params, expected = reference.core_elements(X, y, 300, w=w, robust=cov == "robust")
    assert_allclose(fit.params, params, rtol=1e-9)
    reference.assert_same_covariance(fit.cov, expected, 1e-9)


@pytest.mark.parametrize("alpha", [0.0, 0.3])
def test_every_element_gives_the_exact_fit(rng, alpha):
    X = simulated.random_csr(rng, 4000, 9, 0.05)
    y = simulated.response(rng, X)
    fit = corefit.fit_core_elements(X, y, 400, alpha=alpha)
    assert_allclose(fit.params, corefit.fit(X, y, alpha=alpha).params, rtol=1e-9)
    assert fit.excess_loss < 1e-12


def test_ties_are_spread_by_the_seed_and_not_by_row_order():
    X = np.ones((20_000, 2))
    first, again, other = (corefit.select_core_elements(X, 2000, rng=s) for s in (1, 1, 2))
    assert_array_equal(first.indices, again.indices)
    assert_array_equal(np.diff(first.indptr), 2000)
    # Each tenth of the rows expects 400 of the 4,000, with a standard deviation under 20.
    assert np.abs(np.bincount(first.indices // 2000) - 400).max() < 80
    assert np.intersect1d(first.indices[:2000], other.indices[:2000]).size < 300
    assert np.intersect1d(first.indices[:2000], first.indices[2000:]).size < 300


@pytest.mark.parametrize(
    ("n", "p"), [(3000, 10), pytest.param(100_000, 80, marks=pytest.mark.long)]
)
def test_excess_loss_is_within_a_fifth_of_the_truth(rng, n, p):
    X, y = simulated.li_design(rng, n, p)
    fit = corefit.fit_core_elements(X, y, 1000)
    truth = reference.excess_loss(reference.with_ones(X), y, fit.params)
    assert fit.excess_loss == pytest.approx(truth, rel=0.2)


def test_a_perfect_fit_has_no_excess_loss(rng):
    X = rng.standard_normal((5000, 4))
    assert corefit.fit_core_elements(X, X @ [1, 2, 3, 4] + 5, 50).excess_loss < 1e-6


def test_a_nonlinear_model_warns_and_names_the_cure():
    X, y, _ = real_tables.model("diamonds")
    with pytest.warns(corefit.AccuracyWarning, match=r"Raise size.*max_passes=1") as caught:
        fit = corefit.fit_core_elements(X, y, 2300)
    assert caught[0].filename == __file__
    truth = reference.excess_loss(reference.with_ones(X), y, fit.params)
    assert fit.excess_loss == pytest.approx(truth, rel=0.2)
    corrected = corefit.fit(X, y, start=fit, max_passes=1, check=True)
    assert corrected.excess_loss < fit.excess_loss / 10


def test_sorted_dummies_do_not_ruin_flights():
    X, y = real_tables.flights_matrix(), real_tables.flights().arr_delay
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.AccuracyWarning)
        assert corefit.fit_core_elements(X, y, 4800).excess_loss < 0.3  # By row order it is 189.


@pytest.mark.long
@pytest.mark.parametrize(("sparsity", "expected"), [(0.0, 0.019), (0.8, 0.0008)])
def test_excess_loss_on_the_papers_design(rng, sparsity, expected):
    """The expected figures come from a plain NumPy version, at n = 10,000, p = 100, r = 10p."""
    found = []
    for _ in range(5):
        X, y = simulated.li_design(rng, 10_000, 100, "D1", sparsity)
        params = corefit.fit_core_elements(X, y, 1000, check=False).params
        found.append(reference.excess_loss(reference.with_ones(X), y, params))
    assert expected / 2 < np.mean(found) < expected * 2


def test_single_cell_counts(reference_data):
    counts = scipy.sparse.load_npz(
        reference_data / "single-cell/tenx_10k_subset_counts.npz"
    ).tocsc()
    genes = np.argsort(-np.asarray(counts.sum(axis=0)).ravel())[:101]
    X, y = counts[:, genes[1:]], counts[:, genes[:1]].toarray()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.AccuracyWarning)
        core = corefit.fit_core_elements(X, y, 1000)
        uniform = corefit.fit_uniform(X, y, 1000, check=True, rng=0)
    assert core.excess_loss < uniform.excess_loss / 2


def test_a_singular_system_falls_back_and_warns(rng):
    X, y = linear_data(rng, 4000, 4)
    wide = np.column_stack([X, X[:, 0], np.zeros(4000), np.full(4000, 0.1)])
    with pytest.warns(corefit.RankWarning, match="generalised inverse.*columns 4, 5, 6"):
        fit = corefit.fit_core_elements(wide, y, 400)
    assert_allclose(fit.params, [*reference.core_elements(X, y, 400)[0], 0, 0, 0], rtol=1e-9)
    assert_array_equal(np.isnan(fit.stderr), [False] * 5 + [True] * 3)
    assert fit.rank == 5


@pytest.mark.long
def test_intervals_cover(rng):
    X = simulated.correlated(rng, 2000, 4) + 1
    fits = (
        corefit.fit_core_elements(
            X, 1 + X.sum(axis=1) + rng.standard_normal(2000), 100, check=False
        )
        for _ in range(800)
    )
    reference.assert_covers([reference.covered(fit, 1) for fit in fits])


def test_median_of_means_resists_the_papers_outliers(rng):
    X, y = simulated.li_design(rng, 50_000, 20, "D1", 0.4)
    simulated.li_outliers(rng, X, y)

    def error(fit):
        return np.mean((fit.coef - 1) ** 2)

    robust = corefit.fit_core_elements(X, y, 1600, blocks=40)
    assert robust.excess_loss > 0  # Measured, but no cause for a warning.
    assert error(robust) < 0.02
    assert error(robust) < error(corefit.fit_core_elements(X, y, 1600, check=False)) / 100
    assert error(robust) < error(corefit.fit_uniform(X, y, 1600, blocks=40, rng=0)) / 2


@pytest.mark.long
def test_median_of_means_intervals_cover(rng):
    hits = []
    for seed in range(500):
        X = rng.standard_normal((3000, 4))
        y = 1 + X.sum(axis=1) + rng.standard_normal(3000)
        fit = corefit.fit_core_elements(X, y, 900, blocks=30, check=False, rng=seed)
        hits.append(reference.covered(fit, 1))
    reference.assert_covers(hits)


def test_the_bound_of_theorem_1(rng):
    X = rng.standard_normal((3000, 5)) * np.where(rng.random((3000, 5)) < 0.05, 1, 1e-3)
    y = X.sum(axis=1) + rng.standard_normal(3000)
    bound = corefit.core_elements_bound(X, y, 200)
    kappa = np.linalg.cond(X)
    error = np.linalg.norm(X - reference.largest_elements(X, 200), 2) / np.linalg.norm(X, 2)
    residual = np.linalg.norm(y - X @ reference.least_squares(X, y))
    ratio = (
        error * kappa**2 * (kappa**2 + 1) * np.linalg.norm(y) / (1 - error * kappa**2) / residual
    )
    assert_allclose(bound, [ratio**2, error, kappa], rtol=1e-6)
    assert corefit.fit_core_elements(X, y, 200, fit_intercept=False).excess_loss <= bound.epsilon
    dense = simulated.correlated(rng, 3000, 5)
    assert corefit.core_elements_bound(dense, y, 200).epsilon == np.inf


def numerically_sparse(rng):
    X = rng.standard_normal((3000, 5)) * np.where(rng.random((3000, 5)) < 0.05, 1, 1e-2)
    return X, X.sum(axis=1) + rng.standard_normal(3000)


def test_the_bound_of_lemma_1(rng):
    X, y = numerically_sparse(rng)
    star, inverse = reference.largest_elements(X, 100), np.linalg.inv(X.T @ X)
    noise = np.sum((y - X @ reference.least_squares(X, y)) ** 2) / (3000 - 5)
    expected = np.trace(inverse) + np.linalg.norm(inverse, 2) ** 2 * np.sum((X - star) ** 2)
    assert_allclose(corefit.core_elements_variance(X, y, 100), noise * expected, rtol=1e-9)
    assert np.sum(np.linalg.solve(star.T @ X, star.T) ** 2) <= expected
    twins = X[:, :1] + 1e-3 * rng.standard_normal(X.shape)
    assert corefit.core_elements_variance(twins, y, 10) == np.inf


def test_the_variance_is_a_bound_where_the_lemma_falls_short(rng):
    X = rng.standard_normal((20_000, 5))
    y = X.sum(axis=1) + rng.standard_normal(len(X))
    star = reference.largest_elements(X, 50)
    noise = np.sum((y - X @ reference.least_squares(X, y)) ** 2) / (len(X) - 5)
    exact = noise * np.sum(np.linalg.solve(star.T @ X, star.T) ** 2)
    assert_allclose(corefit.core_elements_variance(X, y, 50), exact, rtol=1e-9)


@pytest.mark.parametrize("name", ["bound", "variance", "size"])
def test_the_bounds_give_a_category_all_of_its_levels(rng, name):
    function = getattr(corefit, f"core_elements_{name}")
    frame = pd.DataFrame({"x": rng.standard_normal(900), "g": rng.choice(list("abc"), 900)})
    X, y = pd.get_dummies(frame).to_numpy(float), 10 + rng.standard_normal(900)
    expected = function(X, y, 800)
    assert_allclose(function("y ~ x + g", frame.assign(y=y), 800), expected)
    assert_allclose(function(frame, y, 800), expected)


@pytest.mark.parametrize("entries", ["normal", "uniform"])
def test_the_size_of_remark_1(rng, entries):
    n, p, epsilon = 20_000, 4, 0.5
    values = rng.standard_normal((n, p)) if entries == "normal" else rng.uniform(-1, 1, (n, p))
    X = values * (rng.permuted(np.arange(n)[:, None].repeat(p, 1), axis=0) < 0.4 * n)
    y = X.sum(axis=1) + rng.standard_normal(n)
    kappa, residual = np.linalg.cond(X), np.linalg.norm(y - X @ reference.least_squares(X, y))
    error = 1 / kappa**2 / (1 + (kappa**2 + 1) * np.linalg.norm(y) / epsilon**0.5 / residual)
    room = (error * np.linalg.norm(X, 2)) ** 2 / (2 * n * p)
    phi = np.linspace(0.001, 0.999, 10_000)
    left_out = np.cbrt(0.4**2 * room)
    if entries == "normal":
        left_out = np.minimum(0.4 * phi, room / scipy.stats.chi2.ppf(phi, 1)).max()
    size = corefit.core_elements_size(7 * X, y, epsilon, entries=entries)
    # The entries' variance, which sets their scale, is estimated to 1%.
    assert 0.4 * n - size == pytest.approx(n * left_out, rel=0.01)
    assert corefit.core_elements_bound(X, y, size).epsilon <= epsilon


@pytest.mark.parametrize("layout", ["C-f8", "F-f8", "csr-f8-i4", "csc-f4-i8"])
def test_rows_in_many_columns_are_summed_by_bands(rng, layout):
    X = rng.standard_normal((2500, 150)) * (rng.random((2500, 150)) < 0.4)
    X = X.astype(np.float32).astype(float)
    y, star = X.sum(axis=1) + rng.standard_normal(2500), reference.largest_elements(X, 200)
    fit = corefit.fit_core_elements(LAYOUTS[layout](X), y, 200, fit_intercept=False, check=False)
    assert_allclose(fit.params, np.linalg.solve(star.T @ X, star.T @ y), rtol=1e-10)


@pytest.mark.parametrize("spread", [1, 1000])
def test_stored_zeros_do_not_make_a_column_dense(rng, spread):
    """Columns of one scale are scanned another way than those of many."""
    X = scipy.sparse.csr_array(rng.standard_normal((20_000, 30)) * np.geomspace(1, spread, 30) + 1)
    X.data[(X.indices == 7) & (rng.random(X.nnz) < 0.55)] = 0
    y = X @ np.geomspace(1, 1 / spread, 30) + rng.standard_normal(20_000)
    fit, dense = (corefit.fit_core_elements(each, y, 200) for each in (X, X.toarray()))
    reference.assert_within_errors(fit.params, dense.params, dense.stderr, 1e-8)
