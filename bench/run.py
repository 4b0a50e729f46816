"""Runs the speed benchmarks.

python bench/run.py               all of them, and rewrite the tables in docs/benchmarks.md
python bench/run.py exact         one file, speed_exact.py, and rewrite its table, with its setting
python bench/run.py exact.dense   one group of it, printed only
"""

import importlib
import os
import platform
import re
import sys
from importlib.metadata import distributions, version
from pathlib import Path

import numpy as np
from harness import THREADS
from report import replace_section
from threadpoolctl import threadpool_limits

import corefit

FILES = [
    "least_squares",
    "sampling",
    "exact",
    "one_pass",
    "lasso",
    "tables",
    "effects",
    "panels",
    "large",
    "instruction_sets",
]
PEERS = [
    "numpy",
    "scipy",
    "scikit-learn",
    "scikit-learn-intelex",
    "glum",
    "skglm",
    "adelie",
    "tabmat",
    "statsmodels",
    "pyfixest",
    "pandas",
    "polars",
    "pyarrow",
    "dask",
    "dask-glm",
]
HEADER = "| Work | corefit | Peer | Result | Target | |\n|---|---|---|---|---|---|"


def setting() -> str:
    info, cpu = corefit.build_info(), Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpu.read_text() if cpu.exists() else "")
    installed = {package.name for package in distributions()}
    return (
        f"Measured on {model[1] if model else platform.machine()} with {os.cpu_count()} cores, "
        f"{THREADS} threads, {info['simd']}, {info['compiler']}, "
        f"Python {platform.python_version()}.\n"
        f"Peers: {', '.join(f'{name} {version(name)}' for name in PEERS if name in installed)}."
    )


def run(name: str, states_setting: bool) -> None:
    file, _, group = name.partition(".")
    lines = []
    for rows in importlib.import_module(f"speed_{file}").GROUPS:
        if rows.__name__.startswith(group):
            with threadpool_limits(THREADS):
                for row in rows(np.random.default_rng(0)):
                    lines.append(row.markdown())
                    print(lines[-1], flush=True)
    if lines and not group:
        below = ["", setting()] if states_setting else []
        replace_section("benchmarks.md", file, "\n".join([HEADER, *lines, *below]))


if __name__ == "__main__":
    chosen = sys.argv[1:]
    for argument in chosen or FILES:
        run(argument, states_setting=bool(chosen))
    if not chosen:
        replace_section("benchmarks.md", "setting", setting())
