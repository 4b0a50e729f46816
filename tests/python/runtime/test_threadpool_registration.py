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
