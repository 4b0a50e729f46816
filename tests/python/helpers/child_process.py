"""Runs code in a Python process of its own."""

import subprocess
import sys
import textwrap
from pathlib import Path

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


def run_python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
