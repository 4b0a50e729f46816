"""threadpoolctl reaches our threads with no import hook, and is optional."""

import subprocess
import sys

import pytest


def output_of(code):
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


@pytest.mark.parametrize("order", ["corefit, threadpoolctl", "threadpoolctl, corefit"])
def test_a_limit_set_before_the_first_call_holds(order):
    code = f"import {order}\nwith threadpoolctl.threadpool_limits(7): "
    assert output_of(code + "print(corefit.build_info()['threads'])") == "7"


def test_importing_needs_no_threadpoolctl_and_adds_no_hook():
    code = (
        "import sys, numpy, scipy.sparse; sys.modules['threadpoolctl'] = None; "
        "hooks = list(sys.meta_path); import corefit; del sys.modules['threadpoolctl']; "
        "print(sys.meta_path == hooks, corefit.gram([[2]])[0, 0])"
    )
    assert output_of(code) == "True 4.0"


def test_a_limit_leaves_nothing_behind():
    code = (
        "import os, corefit, threadpoolctl; os.environ.pop('OMP_NUM_THREADS', None)\n"
        "with threadpoolctl.threadpool_limits(7): pass\n"
        "os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])\n"
    )
    assert output_of(code + "print(corefit.build_info()['threads'])") == "1"


def test_another_library_named_core_does_no_harm():
    """As in threadpoolctl 3.2, which checks no symbols. SciPy's optimiser has such a library."""
    pytest.importorskip("scipy.optimize._highspy._core")
    code = (
        "import corefit, scipy.optimize, threadpoolctl\n"
        "del threadpoolctl._ALL_CONTROLLERS[-1].check_symbols\n"
        "found = threadpoolctl.ThreadpoolController().select(user_api='corefit')\n"
        "with found.limit(limits=7): print(len(found) > 1, corefit.build_info()['threads'])"
    )
    assert output_of(code) == "True 7"
