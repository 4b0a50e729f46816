"""Runs the speed benchmarks, and prints each row with its target.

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

import headlines
import numpy as np
from harness import THREADS, Row
from report import replace_section
from threadpoolctl import threadpool_info, threadpool_limits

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
HEADER = "| Work | corefit | Peer | Ratio |\n|---|---|---|---|"


def setting() -> str:
    info, cpu = corefit.build_info(), Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpu.read_text() if cpu.exists() else "")
    installed = {package.name for package in distributions()}
    # OPENBLAS_CORETYPE can hold the peers to slower kernels than ours.
    kernels = {each["architecture"] for each in threadpool_info() if "architecture" in each}
    return (
        f"Measured on {model[1] if model else platform.machine()} with {os.cpu_count()} cores, "
        f"{THREADS} threads, {info['simd']}, {info['compiler']}, "
        f"Python {platform.python_version()}, OpenBLAS kernels {', '.join(sorted(kernels))}.\n"
        f"Peers: {', '.join(f'{name} {version(name)}' for name in PEERS if name in installed)}."
    )


def run(name: str, states_setting: bool) -> list[Row]:
    file, _, group = name.partition(".")
    rows = []
    for measure in importlib.import_module(f"speed_{file}").GROUPS:
        if measure.__name__.startswith(group):
            with threadpool_limits(THREADS):
                for row in measure(np.random.default_rng(0)):
                    rows.append(row)
                    print(row, flush=True)
    lines = [row.markdown() for row in rows if row.is_published]
    if lines and not group:
        below = ["", setting()] if states_setting else []
        replace_section("benchmarks.md", file, "\n".join([HEADER, *lines, *below]))
    return rows


if __name__ == "__main__":
    chosen = sys.argv[1:]
    judged = [row for name in chosen or FILES for row in run(name, bool(chosen)) if row.target]
    if not chosen:
        replace_section("benchmarks.md", "setting", setting())
    missed = [row for row in judged if not row.met]
    print(f"\n{len(missed)} of {len(judged)} targets missed", *missed, sep="\n")
    headlines.publish()
