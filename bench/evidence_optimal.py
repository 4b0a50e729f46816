"""Ai et al.'s Tables 1 and 2, Wang and Zou's Figures 1 and 2, and real tables."""

import warnings
from functools import partial

import numpy as np
import real_tables
import scipy.sparse
from report import DOCS, publish_table
from simulated import ai_design, wang_zou_design

import corefit

BARE = {"check": False, "cov": None}
# The papers' plain forms.
PLAIN = {"pilot": "uniform", "cap": "pilot", "standardize": False}
# Ai et al.'s mean lengths of the 95% interval, for A, L and uniform, by nu, case and size.
AI_LENGTHS = {
    None: {
        1: {300: (0.2037, 0.2066, 0.2275), 1000: (0.1254, 0.1281, 0.1471)},
        2: {300: (1.9067, 2.0776, 2.2549), 1000: (1.1379, 1.2919, 1.4559)},
        3: {300: (0.177, 0.1816, 0.2), 1000: (0.1082, 0.1132, 0.1291)},
        4: {300: (0.2097, 0.2179, 0.2402), 1000: (0.1276, 0.1347, 0.1552)},
    },
    2: {
        1: {300: (0.2122, 0.2147, 0.2354), 1000: (0.1305, 0.1331, 0.152)},
        2: {300: (2.0228, 2.216, 2.3913), 1000: (1.2065, 1.3849, 1.5439)},
        3: {300: (0.1878, 0.1925, 0.211), 1000: (0.115, 0.1197, 0.1361)},
        4: {300: (0.2288, 0.2366, 0.2573), 1000: (0.1396, 0.1469, 0.1662)},
    },
}
REAL_TABLES = ["flights-logistic", "flights", "countymurders", "rwm", "diamonds", "diamonds-gamma"]
NEW_MODELS = ["softmax", "quantile", "rare-uniform", "rare-optimal", "rare-unweighted"]


def ai_intervals(case, nu, size, runs):
    """(mean length, coverage of the full-data estimate) of the second coefficient's interval."""
    X, y = ai_design(np.random.default_rng(case), 100_000 if nu else 10_000, case, nu)
    model = {
        "family": corefit.families.NegativeBinomial(nu) if nu else "poisson",
        "fit_intercept": False,
        "check": False,
    }
    full = corefit.fit(X, y, **model).coef[1]
    optimal = partial(corefit.fit_optimal, size=size, pilot_size=200, uniform_mix=0, **PLAIN)
    found = []
    for method in (
        partial(optimal, criterion="A"),
        optimal,
        partial(corefit.fit_uniform, size=size + 200),
    ):
        fits = [method(X, y, sampling="multinomial", rng=seed, **model) for seed in range(runs)]
        half = 1.96 * np.sqrt([fit.subsampling_cov[1, 1] for fit in fits])
        found.append(
            (2 * half.mean(), np.mean(np.abs([fit.coef[1] - full for fit in fits]) < half))
        )
    return found


def wang_zou_errors(family, kind, shares, runs, n=100_000):
    """Each method's mean squared distance from the full-data estimate, by share of the rows."""
    X, y = wang_zou_design(np.random.default_rng(0), n, family, kind)
    full, pilot = corefit.fit(X, y, family=family).params, n // 100

    def optimal(size, **keywords):
        return corefit.fit_optimal(
            X, y, size - pilot, pilot_size=pilot, combine="average", **PLAIN | keywords
        )

    methods = {
        "optimal Poisson": optimal,
        "optimal Poisson, no cap": partial(optimal, cap="none"),
        "optimal multinomial": partial(optimal, sampling="multinomial"),
        "uniform Poisson": partial(corefit.fit_uniform, X, y),
        "uniform multinomial": partial(corefit.fit_uniform, X, y, sampling="multinomial"),
    }

    def error(method, share):
        fits = (method(int(share * n), family=family, rng=seed, **BARE) for seed in range(runs))
        return np.mean([np.sum((fit.params - full) ** 2) for fit in fits])

    return {name: [error(method, share) for share in shares] for name, method in methods.items()}


def _real_case(name):
    """X, y, the model, and the subsample fit to try."""
    if name in REAL_TABLES:
        return *real_tables.model(name), corefit.fit_optimal
    X, flights = real_tables.flights_matrix(), real_tables.flights()
    if name == "quantile":
        return X, flights.arr_delay, {"family": "quantile"}, corefit.fit_optimal
    if name == "softmax":
        classes = np.digitize(flights.arr_delay, [0, 15, 60])
        return X[:, :2], classes, {"family": "multinomial"}, corefit.fit_optimal
    columns = flights.assign(summer=flights.month.isin([6, 7]))
    X = real_tables.encode(columns, ["distance", "hour", "summer"], ["origin"])
    function = corefit.fit_uniform if name == "rare-uniform" else corefit.fit_optimal
    method = partial(function, size=5000, keep_positives=True, weighted=name != "rare-unweighted")
    return X, flights.dep_delay > 300, {"family": "binomial"}, method


def real_errors(name, runs):
    """The root mean squared error in full-data standard errors: ours, uniform's; and the rows."""
    X, y, model, method = _real_case(name)
    X = scipy.sparse.csr_array(X) if name.startswith("flights") else X
    full = corefit.fit(X, y, **model)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.CorefitWarning)  # Uniform samples lose columns.
        ours = [method(X, y, rng=seed, **BARE, **model) for seed in range(runs)]
        uniform = [
            corefit.fit_uniform(X, y, len(f.sample), rng=s, **BARE, **model)
            for s, f in enumerate(ours)
        ]
    errors = (
        np.sqrt(np.mean([((f.params - full.params) / full.stderr) ** 2 for f in fits]))
        for fits in (ours, uniform)
    )
    return *errors, np.mean([len(fit.sample) for fit in ours])


def publish_ai():
    rows = []
    for nu, cases in AI_LENGTHS.items():
        for case, sizes in cases.items():
            for size, theirs in sizes.items():
                found = ai_intervals(case, nu, size, runs=2000)
                cells = (
                    f"{ours:.4f} / {paper:.4f}, {hits:.1%}"
                    for (ours, hits), paper in zip(found, theirs, strict=True)
                )
                rows.append(["negative binomial" if nu else "Poisson", case, size, *cells])
    publish_table("ai", ["Model", "Case", "Size", "A", "L", "Uniform"], rows)


def publish_wang_zou():
    import matplotlib.pyplot as plt

    shares = [0.02, 0.05, 0.1, 0.2, 0.5]
    figure, grid = plt.subplots(2, 3, figsize=(11, 6.5), sharex=True, layout="constrained")
    for family, axes_row in zip(("binomial", "gaussian"), grid, strict=True):
        for kind, axes in zip(("normal", "lognormal", "t3"), axes_row, strict=True):
            errors = wang_zou_errors(family, kind, shares, runs=60)
            for (name, values), marker in zip(errors.items(), "o+s^v", strict=True):
                axes.loglog(shares, values, marker=marker, label=name)
            axes.set(
                title=f"{'logistic' if family == 'binomial' else 'linear'}, {kind}",
                xticks=shares,
                xticklabels=shares,
            )
    grid[0, 0].xaxis.set_minor_locator(plt.NullLocator())
    figure.supxlabel("share of the rows")
    figure.supylabel("mean squared distance from the full-data estimate")
    figure.legend(*grid[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=5)
    figure.savefig(DOCS / "images/wang_zou.png", dpi=80)
    rows = [
        [name, f"{values[0] * 1e4:.0f}", f"{values[-1] * 1e4:.1f}"]
        for name, values in errors.items()
    ]
    publish_table("wang-zou", ["Linear, t3: MSE x 10,000", "2% of the rows", "50%"], rows)


def publish_real():
    for section, names in [("real", REAL_TABLES), ("new-models", NEW_MODELS)]:
        found = {name: real_errors(name, runs=50) for name in names}
        rows = [
            [name, f"{size:,.0f}", f"{ours:.2f}", f"{uniform:.2f}"]
            for name, (ours, uniform, size) in found.items()
        ]
        publish_table(section, ["Model", "Rows used", "Ours", "Uniform"], rows)


if __name__ == "__main__":
    publish_ai()
    publish_wang_zou()
    publish_real()
