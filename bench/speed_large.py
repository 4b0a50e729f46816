"""Parquet, Dask, and growth with the rows. It needs 7 GB of temporary disk."""

import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
from harness import Row, added_memory, at_most, duration, seconds, speedup
from simulated import correlated, random_csr, response

import corefit

COLUMNS, FILES, FILE_ROWS = 30, 50, 500_000
FORMULA = "y ~ " + " + ".join(f"x{j}" for j in range(COLUMNS))
TUNED_SCAN = {
    "fragment_scan_options": ds.ParquetFragmentScanOptions(
        pre_buffer=False, use_buffered_stream=True
    ),
}
PEAK = """
import sys, corefit, pyarrow.dataset
for function in (corefit.fit, corefit.fit_optimal):
    function(sys.argv[1], pyarrow.dataset.dataset(sys.argv[2:]), family="binomial")
print(next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")))
"""


def logistic_block(seed, rows):
    rng = np.random.default_rng(seed)
    X = correlated(rng, rows, COLUMNS)
    return X, (rng.logistic(size=rows) < X @ np.linspace(-0.3, 0.3, COLUMNS) - 0.5).astype(float)


def peak_bytes(paths):
    """Of a whole new process, Python and its libraries included."""
    return 1024 * int(subprocess.check_output([sys.executable, "-c", PEAK, FORMULA, *paths]))


def scan_seconds(dataset, **options):
    return seconds(lambda: sum(batch.num_rows for batch in dataset.to_batches(**options)), 3)


def parquet_rows(rng):
    with tempfile.TemporaryDirectory() as folder:
        paths = [f"{folder}/{k:02}.parquet" for k in range(FILES)]
        for seed, path in enumerate(paths):
            X, y = logistic_block(seed, FILE_ROWS)
            pq.write_table(
                pa.table({"y": y} | {f"x{j}": X[:, j] for j in range(COLUMNS)}),
                path,
                row_group_size=250_000,
            )
        dataset, size = ds.dataset(paths), sum(Path(path).stat().st_size for path in paths)
        work = f"logistic, {size / 1e9:.1f} GB of Parquet, {FILES * FILE_ROWS:,} x {COLUMNS}"
        plain, tuned = (scan_seconds(dataset, **options) for options in ({}, TUNED_SCAN))
        scan = min(plain, tuned)
        for function, most in [(corefit.fit_optimal, 2.5), (corefit.fit, 6)]:
            fits = []
            ours = seconds(
                lambda f=function, fits=fits: fits.append(
                    f(FORMULA, dataset, family="binomial", check=False)
                ),
                2,
            )
            name = f"`{function.__name__}`, {work}"
            peer = f"a bare pyarrow scan, {duration(scan)}; {duration(plain)} at its defaults"
            yield at_most(
                name,
                f"{duration(ours)}, {fits[0].passes} passes",
                peer,
                ours / scan,
                most,
                "{:.2f} scans",
            )
        tenth, peak = peak_bytes(paths[: FILES // 10]), peak_bytes(paths)
        yield at_most(
            f"peak memory of the process, {work}",
            "",
            f"a tenth of it, {tenth / 1e6:.0f} MB",
            peak / 1e6,
            1000,
            "{:.0f} MB",
        )


def dask_rows(rng):
    import dask.array as da
    from dask_glm import algorithms
    from distributed import Client, wait

    settings = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with (
        Client(worker_dashboard_address="127.0.0.1:0", **settings) as client,
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("ignore")
        parts = [client.submit(logistic_block, seed, 500_000) for seed in range(16)]

        def gathered(place, shape):
            blocks = (client.submit(lambda part: part[place], part) for part in parts)
            return da.concatenate(
                [da.from_delayed(block, shape, float) for block in blocks]
            ).persist()

        X, y = gathered(0, (500_000, COLUMNS)), gathered(1, (500_000,))
        Z = da.hstack([da.ones_like(y)[:, None], X]).rechunk({1: -1}).persist()
        wait([X, y, Z])
        exact = corefit.fit(X, y, family="binomial")
        best = ("none", np.inf)
        for solver in (algorithms.newton, algorithms.lbfgs):
            for tol in (1.0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-6):
                found = []
                elapsed = seconds(lambda s=solver, t=tol, f=found: f.append(s(Z, y, tol=t)), 1)
                if elapsed > best[1]:
                    break
                if np.max(np.abs(found[0] - exact.params) / exact.stderr) <= 1e-3:
                    best = (f"dask-glm {solver.__name__}, tol {tol:g}", elapsed)
                    break
        ours = seconds(lambda: corefit.fit(X, y, family="binomial", cov=None), 3)
        yield speedup(f"logistic, Dask array 8,000,000 x {COLUMNS}, 2 workers", ours, *best, 5)


def growth_rows(rng):
    """The largest sizes that fit in 24 GB: ten times the rows of the other benchmarks, or fewer."""
    calls = {
        "`fit`, logistic": lambda X, y: corefit.fit(X, y, family="binomial"),
        "`fit_optimal`": lambda X, y: corefit.fit_optimal(
            X, y, 10_000, family="binomial", check=False, rng=0
        ),
        "core-elements": lambda X, y: corefit.fit_core_elements(X, y, 1000, check=False),
        "`leverage_scores`": lambda X, y: corefit.leverage_scores(X),
    }
    designs = {
        "dense 20,000,000 x 50": lambda: correlated(rng, 20_000_000, 50),
        "CSR 10,000,000 x 500 at 2%": lambda: random_csr(rng, 10_000_000, 500, 0.02),
    }
    for design, make in designs.items():
        X = make()
        y = response(rng, X, "binomial")
        tenth = X[: len(y) // 10], y[: len(y) // 10]
        for name, call in calls.items():
            runs = [lambda call=call, data=data: call(*data) for data in ((X, y), tenth)]
            times, memory = (
                [seconds(run, 3) for run in runs],
                [added_memory(run) / 1e6 for run in runs],
            )
            ours, small = (
                f"{duration(t)}, +{m:.0f} MB" for t, m in zip(times, memory, strict=True)
            )
            yield Row(
                f"{name}, {design}",
                ours,
                f"a tenth of the rows, {small}",
                f"{times[0] / times[1]:.1f}x the time",
            )
        del X, tenth, runs


GROUPS = [parquet_rows, dask_rows, growth_rows]
