"""A shortage of memory is a MemoryError, and threads share one cap."""

import sys
import tracemalloc

import harness
import numpy as np
import pandas as pd
import pytest
import simulated
from child_process import output_of
from long_tests import long_except
from numpy.testing import assert_allclose

import corefit

needs_memory_cap = pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS and /proc")


@needs_memory_cap
def test_every_function_answers_or_refuses_under_a_memory_cap():
    code = """
        X, y = rng.standard_normal((10_000, 20)), rng.standard_normal(10_000)
        for call in FUNCTIONS.values():
            for spare in (0, 1, 4, 16):
                if (child := os.fork()) == 0:
                    cap(spare)
                    try:
                        found = call(X, y)
                    except MemoryError:
                        os._exit(77)
                    resource.setrlimit(resource.RLIMIT_AS, (-1, -1))
                    os._exit(not np.allclose(found, call(X, y)))
                print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
    """
    assert set(output_of(code)) == {"0", "77"}


@needs_memory_cap
@pytest.mark.parametrize("spare", long_except([1, 30, 150], 30))
def test_a_failed_allocation_is_a_memory_error(spare):
    code = f"""
        X = scipy.sparse.random(20_000, 4500, density=0.002, format="csr", random_state=rng)
        y = rng.standard_normal(20_000)
        cap({spare})
        for name in ("fit", "fit_core_elements", "fit_leverage", "fit_optimal"):
            try:
                getattr(corefit, name)(X, y, n_threads=2)
            except MemoryError:
                print("refused")
        print(corefit.gram([[2]])[0, 0])
    """
    assert output_of(code) == ["refused"] * 4 + ["4.0"]


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize(
    "function", [corefit.gram, pytest.param(corefit.leverage_scores, marks=pytest.mark.long)]
)
def test_many_threads_share_a_cap_on_their_summaries(rng, function):
    """A summary is 50 MB here, so 64 of them would be 3.2 GB. The cap is 1 GiB."""
    X = simulated.random_csr(rng, 100_000, 2500, 0.01)
    found = []
    assert harness.added_memory(lambda: found.append(function(X, n_threads=64))) < 1.5 * 2**30
    assert_allclose(found[0], function(X, n_threads=1), atol=1e-9)


@pytest.mark.parametrize("response", ["answer", "I(answer == 'yes')", "I(answer == 'no')"])
@pytest.mark.parametrize("levels", [["no", "yes"], ["no", "maybe", "yes"]])
def test_a_response_of_labels_takes_at_most_a_byte_for_each_row(rng, response, levels):
    n = 500_000
    x = rng.standard_normal(n)
    is_yes = rng.logistic(size=n) < x
    frame = pd.DataFrame({"x": x, "answer": pd.Categorical(np.where(is_yes, "yes", "no"), levels)})
    corefit.fit(f"{response} ~ x", frame[:100], family="binomial")  # It imports what it needs.
    tracemalloc.start()
    try:
        fit = corefit.fit(f"{response} ~ x", frame, family="binomial")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 2 * n
    expected = corefit.fit(x[:, None], is_yes ^ ("no" in response), family="binomial")
    assert_allclose(fit.params, expected.params, rtol=0, atol=2e-6 * expected.stderr.max())
