"""Forks, threads, signals and memory. The risky ones run in a process of their own."""

import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import harness
import pytest
import simulated
from every_function import FUNCTIONS
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal

import corefit

SETUP = """
import os, resource, signal, threading, time
import numpy as np, scipy.sparse
import corefit
from every_function import FUNCTIONS
rng = np.random.default_rng(0)
def cap(spare_megabytes):
    used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + spare_megabytes * 2**20, -1))
"""


def output_of(code):
    result = subprocess.run(
        [sys.executable, "-c", SETUP + textwrap.dedent(code)],
        capture_output=True,
        cwd=Path(__file__).parent,
        text=True,
        timeout=45,
        check=False,
    )
    assert result.returncode == 0, result.stderr
    return result.stdout.split()


def test_a_call_after_fork_while_another_thread_computes():
    code = """
        X = rng.standard_normal((100_000, 20))
        expected, busy = corefit.gram(X, n_threads=2), True
        def work():
            while busy:
                corefit.gram(X, n_threads=2)
        thread = threading.Thread(target=work)
        thread.start()
        for _ in range(10):
            if (child := os.fork()) == 0:
                signal.alarm(30)
                os._exit(int((corefit.gram(X, n_threads=2) != expected).any()))
            print(os.waitpid(child, 0)[1])
        busy = False
    """
    assert output_of(code) == ["0"] * 10


def test_every_function_after_fork():
    code = """
        X, y = rng.standard_normal((40_000, 8)), rng.standard_normal(40_000)
        for call in FUNCTIONS.values():
            expected = call(X, y)
            if (child := os.fork()) == 0:
                signal.alarm(30)
                os._exit(not np.array_equal(call(X, y), expected))
            print(os.waitpid(child, 0)[1])
    """
    assert output_of(code) == ["0"] * len(FUNCTIONS)


@pytest.mark.filterwarnings("ignore::corefit.CorefitWarning")
def test_calls_from_several_threads_at_once(rng):
    X, y = linear_data(rng, 40_000, 8)
    calls = list(FUNCTIONS.values())
    with ThreadPoolExecutor(6) as pool:
        together = list(pool.map(lambda call: call(X, y), calls * 2))
    for call, found in zip(calls * 2, together, strict=True):
        assert_array_equal(found, call(X, y))


@pytest.mark.parametrize("data", ["X, y", "corefit.Chunks(lambda: [(X, y)])"])
def test_ctrl_c_stops_a_long_fit(data):
    """Left alone, the first pass would take minutes, and the process would time out."""
    code = f"""
        X = np.zeros((200_000, 5000), np.float32)  # Untouched pages, which take no memory.
        y = rng.random(len(X))
        threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()
        try:
            corefit.fit({data}, n_threads=1)
        except KeyboardInterrupt:
            print("stopped", corefit.gram([[2]])[0, 0])
    """
    assert output_of(code) == ["stopped", "4.0"]


def test_ctrl_c_stops_the_helper_threads():
    """Left alone, each thread's clustering would take minutes."""
    code = """
        X, y = rng.standard_normal((40_000, 20, 10)), rng.standard_normal((40_000, 20))
        threading.Timer(2, signal.raise_signal, [signal.SIGINT]).start()
        try:
            corefit.fit_panel(X, y, clusters=1000, n_threads=2)
        except KeyboardInterrupt:
            print("stopped")
    """
    assert output_of(code) == ["stopped"]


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
@pytest.mark.parametrize("spare", [1, 30, 150])
def test_a_failed_allocation_is_a_memory_error(spare):
    code = f"""
        X = scipy.sparse.random_array((20_000, 4500), density=0.002, format="csr", rng=rng)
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
@pytest.mark.parametrize("function", [corefit.gram, corefit.leverage_scores])
def test_many_threads_share_a_cap_on_their_summaries(rng, function):
    """A summary is 50 MB here, so 64 of them would be 3.2 GB. The cap is 1 GiB."""
    X = simulated.random_csr(rng, 100_000, 2500, 0.01)
    found = []
    assert harness.added_memory(lambda: found.append(function(X, n_threads=64))) < 1.5 * 2**30
    assert_allclose(found[0], function(X, n_threads=1), atol=1e-9)
