"""Calls after a fork, from several threads, and under a limit on threads."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from child_process import output_of, run_python
from every_function import FUNCTIONS
from layouts import linear_data
from numpy.testing import assert_array_equal

import corefit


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


@pytest.mark.parametrize("order", ["corefit, threadpoolctl", "threadpoolctl, corefit"])
def test_threadpoolctl_limits_our_threads(order):
    show = "print(corefit.build_info()['threads'])"
    result = run_python(
        f"import {order}\n{show}\nwith threadpoolctl.threadpool_limits(1): {show}\n{show}"
    )
    default = str(corefit.build_info()["threads"])
    assert result.stdout.split() == [default, "1", default], result.stderr
