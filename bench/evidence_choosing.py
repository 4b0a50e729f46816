"""The picture in docs/choosing.md: error against time, for every method."""

import time
import warnings
from functools import partial

import matplotlib.pyplot as plt
import numpy as np
import real_tables
from report import DOCS
from simulated import correlated, response

import corefit

SIZES = [5000, 15_000, 50_000, 150_000]
SEEDS = 5
#: Errors below this are drawn at it.
FLOOR = 1e-3


def sized(function, sizes=SIZES, **keywords):
    return [partial(function, size=size, check=False, **keywords) for size in sizes]


METHODS = {
    "fit": [partial(corefit.fit, tol=tol) for tol in (1.0, 1e-2, 1e-6)],
    "fit_one_pass": sized(corefit.fit_one_pass),
    "fit_optimal": sized(corefit.fit_optimal),
    "fit_leverage": sized(corefit.fit_leverage),
    "fit_uniform": sized(corefit.fit_uniform),
    "fit_sketch": sized(corefit.fit_sketch, SIZES[:3]),
}
LEAST_SQUARES_METHODS = {
    "fit_core_elements": sized(corefit.fit_core_elements, [1000, 3000, 10_000, 30_000]),
    "fit_subdata (IBOSS)": sized(corefit.fit_subdata),
}


def time_and_error(function, X, y, exact):
    times, errors = [], []
    for seed in range(SEEDS):
        start = time.perf_counter()
        fit = function(X, y, rng=seed)
        times.append(time.perf_counter() - start)
        errors.append(np.sqrt(np.mean(((fit.params - exact.params) / exact.stderr) ** 2)))
    return 1e3 * min(times), max(np.median(errors), FLOOR)


def draw(axes, X, y, family):
    exact, model = corefit.fit(X, y, family=family), {}
    methods = METHODS | LEAST_SQUARES_METHODS
    if family != "gaussian":
        methods, model = METHODS, {"family": family}
    for (name, calls), marker in zip(methods.items(), "*osD^vPX", strict=False):
        points = [time_and_error(partial(call, **model), X, y, exact) for call in calls]
        width = 2.5 if name in ("fit", "fit_one_pass") else 1
        axes.loglog(*np.transpose(points), marker=marker, linewidth=width, label=name)
    axes.axhline(1, color="grey", linestyle="--", linewidth=1)
    axes.xaxis.set_major_locator(plt.LogLocator(subs=(1, 3)))
    axes.xaxis.set_minor_formatter(plt.NullFormatter())
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter("{x:g}")


def publish():
    rng = np.random.default_rng(0)
    X, flights = correlated(rng, 2_000_000, 50), real_tables.flights()
    figure, grid = plt.subplots(2, 2, figsize=(10, 7.5), sharey=True, layout="constrained")
    for row, family, real in zip(
        grid, ("binomial", "gaussian"), ("late", "arr_delay"), strict=True
    ):
        name = "Logistic" if family == "binomial" else "Least squares"
        draw(row[0], X, response(rng, X, family), family)
        draw(row[1], real_tables.flights_matrix(), flights[real].to_numpy(), family)
        row[0].set_title(f"{name}, simulated, dense 2,000,000 x 50")
        row[1].set_title(f"{name}, flights, CSR 327,346 x 48")
    figure.supxlabel("milliseconds")
    figure.supylabel(f"distance from the full-data fit, in standard errors (at least {FLOOR:g})")
    figure.legend(*grid[1, 0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    figure.savefig(DOCS / "images/choosing.png", dpi=80)


if __name__ == "__main__":
    warnings.simplefilter("ignore", corefit.CorefitWarning)
    publish()
