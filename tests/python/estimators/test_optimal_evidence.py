"""Short runs of the evidence for optimal subsampling: the papers' tables, and real ones."""

import evidence_optimal
import numpy as np
import pytest
import simulated
from long_tests import long_except
from numpy.testing import assert_allclose


def test_ai_table_1_in_brief():
    lengths = [length for length, _ in evidence_optimal.ai_intervals(4, None, 1000, runs=60)]
    assert_allclose(lengths, evidence_optimal.AI_LENGTHS[None][4][1000], rtol=0.07)


@pytest.mark.long
def test_ai_table_2_in_brief():
    """The printed lengths lie below the information bound, so only their ratios can be matched."""
    lengths = np.array([length for length, _ in evidence_optimal.ai_intervals(4, 2, 1000, runs=60)])
    printed = np.array(evidence_optimal.AI_LENGTHS[2][4][1000])
    assert_allclose(lengths / lengths[2], printed / printed[2], rtol=0.07)
    X = simulated.ai_design(np.random.default_rng(0), 100_000, 4)[0]
    mean = np.exp(X.sum(axis=1) / 2)
    information = X.T @ ((2 * mean / (2 + mean))[:, None] * X) / len(X)
    bound = 2 * 1.96 * np.sqrt(np.linalg.inv(1200 * information)[1, 1])
    assert lengths[2] == pytest.approx(bound, rel=0.03)
    assert printed[2] < 0.6 * bound


@pytest.mark.long
def test_wang_and_zou_in_brief():
    """Their Example 5 at half the rows: optimal beats uniform, and Poisson beats multinomial."""
    error = evidence_optimal.wang_zou_errors("gaussian", "t3", [0.5], runs=8, n=40_000)
    order = ["optimal Poisson", "uniform Poisson", "uniform multinomial"]
    assert sorted(order, key=lambda name: error[name][0]) == order
    assert error["optimal Poisson"][0] < error["optimal multinomial"][0] / 1.5


@pytest.mark.parametrize(
    "name", long_except(evidence_optimal.REAL_TABLES, "diamonds", "countymurders")
)
def test_the_defaults_beat_uniform_sampling_on_real_tables(name):
    optimal, uniform, _ = evidence_optimal.real_errors(name, runs=10)
    assert optimal < uniform


@pytest.mark.parametrize(
    "name",
    long_except(evidence_optimal.NEW_MODELS, "rare-uniform", "rare-optimal", "rare-unweighted"),
)
def test_each_estimator_beats_uniform_sampling(name):
    optimal, uniform, _ = evidence_optimal.real_errors(name, runs=10)
    assert optimal < uniform
