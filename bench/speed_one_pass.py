"""The one-pass fit, against a read, our exact fit and the fastest peer."""

import tempfile
from dataclasses import replace

import numpy as np
import pyarrow.dataset
from harness import Row, at_most, duration, seconds, seconds_in_turn, speedup
from simulated import correlated, random_csr, response
from speed_exact import fastest_peer
from speed_tables import LINEITEM_NUMBERS, LINEITEM_TEXT, quietly, write_lineitem

import corefit


def distance(exact, *data, **model):
    fits = [corefit.fit_one_pass(*data, rng=seed, **model) for seed in range(5)]
    errors = [(fit.params - exact.params) / exact.stderr for fit in fits]
    return f"off by {np.sqrt(np.mean(np.square(errors))):.2g}"


def array_rows(work, X, y, family, most=None):
    exact, v = corefit.fit(X, y, family=family), np.ones(X.shape[1])
    ours, read, theirs = seconds_in_turn(
        lambda: corefit.fit_one_pass(X, y, family=family),
        lambda: X @ v,
        lambda: corefit.fit(X, y, family=family),
        repeats=9,
    )
    work, result = (
        f"`fit_one_pass`, {work}",
        f"{duration(ours)}, {distance(exact, X, y, family=family)}",
    )
    peer = f"a read, {duration(read)}"
    if most is None:
        yield Row(work, result, peer, f"{ours / read:.2f} reads")
    else:
        yield at_most(work, result, peer, ours / read, most, "{:.2f} reads")
    yield speedup("the same", ours, "our exact fit", theirs)


def dense_rows(rng):
    X = correlated(rng, 2_000_000, 50)
    y, work = response(rng, X, "binomial"), "logistic 2,000,000 x 50"
    yield from array_rows(work, X, y, "binomial", 2.5)
    exact = corefit.fit(X, y, family="binomial")
    row = at_most(f"`fit`, {work}, with standard errors", "", "", exact.passes, 4, "{} passes")
    yield replace(row, is_published=False)
    fits = [corefit.fit_one_pass(X, y, family="binomial", rng=seed) for seed in range(5)]
    worst = np.median([np.abs((fit.params - exact.params) / exact.stderr).max() for fit in fits])
    peer, _ = quietly(fastest_peer, "binomial", {"": X}, y, exact, worst)
    ours = seconds(lambda: corefit.fit_one_pass(X, y, family="binomial"), 9)
    yield speedup(f"`fit_one_pass`, {work}, against a peer that is as near", ours, *peer)


def other_rows(rng):
    X = correlated(rng, 1_000_000, 100)
    yield from array_rows("Poisson 1,000,000 x 100", X, response(rng, X, "poisson"), "poisson")
    X = random_csr(rng, 2_000_000, 200, 0.05)
    work = "logistic, CSR 2,000,000 x 200 at 5%"
    yield from array_rows(work, X, response(rng, X, "binomial"), "binomial")


def lineitem_rows(_rng):
    predictors = [*LINEITEM_NUMBERS, *LINEITEM_TEXT]
    formula = f"I(l_returnflag == 'R') ~ {' + '.join(predictors)}"
    with tempfile.TemporaryDirectory() as folder:
        write_lineitem(folder)
        ours, scan, theirs = seconds_in_turn(
            lambda: corefit.fit_one_pass(formula, folder, family="binomial"),
            lambda: pyarrow.dataset.dataset(folder).to_table(columns=[*predictors, "l_returnflag"]),
            lambda: corefit.fit(formula, folder, family="binomial"),
        )
        exact = corefit.fit(formula, folder, family="binomial")
        result = f"{duration(ours)}, {distance(exact, formula, folder, family='binomial')}"
    work = "`fit_one_pass`, logistic lineitem, Parquet"
    yield at_most(work, result, f"a scan, {duration(scan)}", ours / scan, 3, "{:.2f} scans")
    yield speedup("the same", ours, "our exact fit", theirs)


GROUPS = [dense_rows, other_rows, lineitem_rows]
