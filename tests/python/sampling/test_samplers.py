"""Statistical tests are seeded, and reject at the 0.1% level."""

import numpy as np
import pytest
import reference
import scipy.stats
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

import corefit

SAMPLERS = [corefit.sample_poisson, corefit.sample_multinomial]
SCORES = {
    "even": lambda rng: rng.random(9000),
    "heavy": lambda rng: rng.pareto(0.4, 9000),
    "geometric": lambda rng: 0.9 ** np.arange(3000.0),
    "tied": lambda rng: rng.choice([0, 1, 1000.0], 9000, p=[0.5, 0.49, 0.01]),
}


@pytest.mark.parametrize("kind", SCORES)
@pytest.mark.parametrize("size", [1, 50, 2500])
def test_inclusion_probabilities(rng, kind, size):
    scores = SCORES[kind](rng)
    q = corefit.inclusion_probabilities(scores, size)
    assert_allclose(q, reference.capped(scores, size), rtol=1e-10)
    assert q.sum() == pytest.approx(size, rel=1e-12)


@pytest.mark.parametrize("unit", [1e-310, 1e-250, 1e307])
def test_the_scale_of_the_scores_does_not_matter(unit):
    assert_allclose(
        corefit.inclusion_probabilities(np.array([1, 1, 2, 16]) * unit, 2), [0.25, 0.25, 0.5, 1]
    )


def test_multinomial_distribution(rng):
    scores = rng.uniform(0.5, 3, 10_000) * (rng.random(10_000) < 0.7)
    sample = corefit.sample_multinomial(scores, 500_000, rng=1)
    counts, p = np.bincount(sample.indices, minlength=10_000), scores / scores.sum()
    assert not counts[p == 0].any()
    assert 0.001 < scipy.stats.chisquare(counts[p > 0], 500_000 * p[p > 0]).pvalue < 0.999
    assert (np.diff(sample.indices) >= 0).all()
    assert_allclose(sample.weights, 1 / (500_000 * p[sample.indices]))


def test_multinomial_draws_are_independent():
    counts = [
        np.sum(corefit.sample_multinomial([3, 7], 6, rng=s).indices == 0) for s in range(5000)
    ]
    expected = 5000 * scipy.stats.binom.pmf(np.arange(7), 6, 0.3)
    assert scipy.stats.chisquare(np.bincount(counts, minlength=7), expected).pvalue > 0.001


def test_poisson_distribution(rng):
    scores = rng.pareto(1, 300) * (rng.random(300) < 0.8)
    q, taken = reference.capped(scores, 60), np.zeros((4000, 300))
    for seed, row in enumerate(taken):
        sample = corefit.sample_poisson(scores, 60, rng=seed)
        row[sample.indices] = 1
        assert_allclose(sample.weights, 1 / q[sample.indices])
    free = (q > 0.005) & (q < 1)
    assert_array_equal(taken.mean(axis=0)[(q == 0) | (q == 1)], q[(q == 0) | (q == 1)])
    z = (taken.mean(axis=0) - q)[free] / np.sqrt((q * (1 - q))[free] / 4000)
    assert 0.001 < scipy.stats.chi2.sf(z @ z, free.sum()) < 0.999
    # Independent rows make the size's variance the sum of theirs. The estimate is good to 2.2%.
    assert taken.sum(axis=1).var() == pytest.approx(q @ (1 - q), rel=0.08)


@pytest.mark.parametrize("size", [3, 4, 10**30])
def test_a_large_poisson_size_takes_every_positive_score(size):
    sample = corefit.sample_poisson([0, 1e-9, 5, 0, 2], size)
    assert (sample.indices.tolist(), sample.weights.tolist()) == ([1, 2, 4], [1, 1, 1])


@pytest.mark.parametrize("sampler", SAMPLERS)
def test_a_seed_gives_the_same_rows_for_any_thread_count(rng, sampler):
    scores = rng.pareto(1, 700_001)
    first, second = (sampler(scores, 9000, rng=3, n_threads=k) for k in (1, 2))
    assert_array_equal(first.indices, second.indices)
    assert_array_equal(first.weights, second.weights)
    draws = [sampler(scores, 50, rng=source).indices.tolist() for source in (rng, rng, None, None)]
    assert len(set(map(tuple, draws))) == 4


@pytest.mark.parametrize("function", [*SAMPLERS, corefit.inclusion_probabilities])
@pytest.mark.parametrize(
    ("scores", "size", "message"),
    [
        ([1, -2], 1, "score 1 is -2"),
        ([1, 1, np.nan], 1, "score 2 is NaN"),
        ([np.inf], 1, "score 0 is inf"),
        ([0, 0], 1, "all zero"),
        ([], 1, "empty"),
        ([1, 2], 0, "size must be at least 1"),
    ],
)
def test_bad_scores(function, scores, size, message):
    with pytest.raises(ValueError, match=message):
        function(scores, size)


@given(
    st.lists(st.just(0.0) | st.floats(1e-280, 1e308), min_size=1).filter(any), st.integers(1, 30)
)
def test_inclusion_probabilities_sum_to_the_size_and_keep_the_order(scores, size):
    q, scores = corefit.inclusion_probabilities(scores, size), np.array(scores)
    assert_allclose(q.sum(), min(size, np.count_nonzero(scores)))
    assert (np.diff(q[np.argsort(scores)]) >= 0).all()
    assert q.max() <= 1
    assert not q[scores == 0].any()
