"""Li, Yu, Li and Meng's (2024) Figures 2 to 6 and Table 2, and excess losses on real tables."""

import os
import warnings
from functools import partial
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import real_tables
import scipy.sparse
from harness import duration, seconds
from report import DOCS, publish_table
from simulated import li_design, li_outliers

import corefit

BARE = {"fit_intercept": False, "check": False, "cov": None}
METHODS = {
    "CORE": corefit.fit_core_elements,
    "UNIF": partial(corefit.fit_uniform, sampling="multinomial"),
    "DOUBLY": corefit.fit_sketch,
    "BLEV": partial(corefit.fit_leverage, sampling="multinomial", uniform_mix=0),
    "SLEV": partial(corefit.fit_leverage, sampling="multinomial"),
    "IBOSS": corefit.fit_subdata,
    "OSS": partial(corefit.fit_subdata, design="oss"),
    "DOPT": partial(corefit.fit_subdata, design="d-optimal"),
}
KINDS, SPARSITIES, RUNS = ["D1", "D2", "D3"], [0.0, 0.2, 0.4, 0.6, 0.8], 8


def errors(make, sizes, blocks=1):
    """Each method's mean (MSE, prediction error) at each size, with 70% of the rows to train on."""
    found = np.zeros((len(METHODS), len(sizes), 2))
    for seed in range(RUNS):
        X, y = make(np.random.default_rng(seed))
        train = int(0.7 * len(y))
        for m, s in np.ndindex(found.shape[:2]):
            keywords = {"size": sizes[s], "blocks": blocks, "median": "coordinatewise", **BARE}
            method = partial(list(METHODS.values())[m], rng=seed, **keywords)
            residuals = y[train:] - X[train:] @ method(X[:train], y[:train]).coef
            found[m, s] += (
                np.mean((method(X, y).coef - 1) ** 2),
                residuals @ residuals / (y[train:] @ y[train:]),
            )
    return found / RUNS


def draw_grids(found, multiples, sparsities, names):
    for measure, (name, label) in enumerate(zip(names, ("MSE", "prediction error"), strict=True)):
        figure, grid = plt.subplots(
            3, len(sparsities), figsize=(12, 7), sharex=True, sharey="row", layout="constrained"
        )
        for (row, column), axes in np.ndenumerate(grid):
            for method, curve, marker in zip(METHODS, found[row][column], "osD^v<>x", strict=True):
                axes.semilogy(
                    multiples,
                    curve[:, measure],
                    marker=marker,
                    markersize=4,
                    label=method,
                    color="k" if method == "CORE" else None,
                )
            axes.set_title(f"{KINDS[row]}, {sparsities[column]:.0%} near zero", fontsize=10)
        figure.supxlabel("size / p")
        figure.supylabel(label)
        figure.legend(*grid[0, 0].get_legend_handles_labels(), loc="outside right center")
        figure.savefig(DOCS / f"images/{name}.png", dpi=75)


def figures_2_and_3():
    multiples = [2, 4, 6, 8, 10]
    found = [
        [
            errors(
                partial(li_design, n=10_000, p=100, kind=k, sparsity=s),
                [100 * m for m in multiples],
            )
            for s in SPARSITIES
        ]
        for k in KINDS
    ]
    draw_grids(found, multiples, SPARSITIES, ["li_mse", "li_prediction"])
    rows = [
        [f"{KINDS[k]}, {SPARSITIES[s]:.0%}", *(f"{v:.2g}" for v in found[k][s][:, -1, 0])]
        for k in range(3)
        for s in (0, 4)
    ]
    publish_table("li-mse", ["MSE at size 10p", *METHODS], rows)


def figure_4():
    figure, grid = plt.subplots(1, 3, figsize=(11, 3.4), layout="constrained")
    sizes = [2000, 3000, 5000, 7000, 9000, 9900]
    for kind, axes in zip(KINDS, grid, strict=True):
        X, y = li_design(np.random.default_rng(0), 10_000, 100, kind, 0.8)
        measured = [
            corefit.fit_core_elements(X, y, size, fit_intercept=False).excess_loss for size in sizes
        ]
        axes.semilogy(
            sizes,
            [corefit.core_elements_bound(X, y, size).epsilon for size in sizes],
            "s-",
            label="Theorem 1",
        )
        axes.semilogy(sizes, measured, "o-", label="measured")
        axes.set(title=f"{kind}, 80% near zero", xlabel="size", ylabel="excess loss")
    grid[0].legend()
    figure.savefig(DOCS / "images/li_bound.png", dpi=75)


def figures_5_and_6():
    def make(rng, kind, sparsity):
        X, y = li_design(rng, 50_000, 20, kind, sparsity)
        li_outliers(rng, X, y)
        return X, y

    # IBOSS needs 2p rows in each of the 40 blocks, so the sizes are twice the paper's.
    multiples, sparsities = [80, 100, 120, 140, 160], [0.0, 0.4, 0.8]
    found = [
        [
            errors(partial(make, kind=k, sparsity=s), [20 * m for m in multiples], 40)
            for s in sparsities
        ]
        for k in KINDS
    ]
    draw_grids(found, multiples, sparsities, ["li_outliers_mse", "li_outliers_prediction"])
    rows = [
        [f"{kind}, 40%", *(f"{v:.2g}" for v in found[k][1][:, 0, 0])]
        for k, kind in enumerate(KINDS)
    ]
    publish_table("li-outliers", ["MSE at size 80p, 40 blocks", *METHODS], rows)


def table_2():
    rows = []
    for n, p in [
        (100_000, 50),
        (100_000, 100),
        (100_000, 500),
        (50_000, 100),
        (500_000, 100),
        (5_000_000, 100),
    ]:
        X, y = li_design(np.random.default_rng(0), n, p)
        calls = [partial(method, X, y, 10 * p, **BARE) for method in METHODS.values()]
        calls.append(partial(corefit.fit, X, y, **BARE))
        rows.append([f"{n:,} x {p}", *(duration(seconds(call, 2)) for call in calls)])
    publish_table("li-times", ["Size 10p", *METHODS, "exact `fit`"], rows)


def excess_losses():
    rng, flights = np.random.default_rng(0), real_tables.table("nycflights13", "flights").dropna()
    numbers = ["dep_delay", "distance", "air_time", "hour", "month", "day"]
    cases = {
        "D1, dense": (*li_design(rng, 10_000, 100), 10),
        "D1, 80% near zero": (*li_design(rng, 10_000, 100, "D1", 0.8), 10),
        "flights, 6 numeric columns": (flights[numbers].to_numpy(float), flights.arr_delay, 100),
        "flights, 48 columns": (*real_tables.model("flights")[:2], 100),
        "diamonds": (*real_tables.model("diamonds")[:2], 100),
    }
    if folder := os.environ.get("COREFIT_REFERENCE_DATA"):
        counts = scipy.sparse.load_npz(
            Path(folder, "single-cell/tenx_10k_subset_counts.npz")
        ).toarray()
        genes = np.argsort(-counts.sum(axis=0))[:101]
        cases["10x counts, top gene on the next 100"] = (
            counts[:, genes[1:]],
            counts[:, genes[0]],
            10,
        )
    rows = []
    for name, (X, y, multiple) in cases.items():
        size, best = multiple * X.shape[1], corefit.fit(X, y).deviance
        core = corefit.fit_core_elements(X, y, size)
        corrected = corefit.fit(X, y, start=core, max_passes=1, cov=None)
        uniform = np.median([corefit.fit_uniform(X, y, size, rng=s).excess_loss for s in range(9)])
        true = [np.sum((y - fit.predict(X)) ** 2) / best - 1 for fit in (core, corrected)]
        rows.append(
            [
                name,
                f"{multiple}p",
                *(
                    f"{v:.2g}" if v > 1e-12 else "0"
                    for v in (true[0], core.excess_loss, uniform, true[1])
                ),
            ]
        )
    publish_table(
        "excess",
        [
            "Data",
            "Size",
            "Core-elements",
            "As `check` measures it",
            "Uniform rows",
            "After one correcting pass",
        ],
        rows,
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore", corefit.CorefitWarning)
    for part in (excess_losses, figures_2_and_3, figure_4, figures_5_and_6, table_2):
        part()
