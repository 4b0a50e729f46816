"""The parameters that several functions share. Each is described here, and only here."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from typing import TypeVar

from ._numpydoc import SUMMARY, Entry, read_entries, read_sections, write_entries, write_sections

Documented = TypeVar("Documented", bound=Callable[..., object])

MODEL = read_entries("""
X, y
    An (n, p) array, sparse matrix or table, and (n,) responses or a column's name. Or a formula
    and a table. A table may have categories and text. A source (`Chunks`, Dask, or a path to
    Parquet) may stand for it, and y is None if the chunks bring their own.
family : str or Family
    A `families.Family`, or its name.
fit_intercept : bool
    An implicit, unpenalised intercept.
sample_weight : (n,) or a column name, optional
    Precision weights, as statsmodels' ``var_weights``. Integer weights give the coefficients of
    repeated rows, but not their dispersion. A row of weight 0 may hold any finite values.
offset : (n,) or a column name, optional
    A known term of the linear predictor.
exposure : (n,) or a column name, optional
    Positive. Its logarithm is added to the offset, so that a log link models a rate.
alpha : float
    The strength of a ridge: minimise the mean loss plus ``alpha / 2 * |coef|**2``, as glum does.
penalty_weights : (p,), or a dict by the name of a term or a column, optional
    Multiplies each column's penalty, by default by 1. A column with 0 is not penalised. They are
    not rescaled.
cov : "auto", "robust", "HC0", "HC1", "HC3" or None
    "auto" is model-based, or a sandwich for a fit on a weighted sample alone. "robust", or "HC0",
    is the plain sandwich. None skips the work, and gives no standard errors.
check : bool
    Measure `Fit.excess_loss`, usually for one more pass. A subsample fit then warns if it is far
    from the full-data one.
missing : "raise" or "drop"
    For a row that lacks a value. Dropping costs a copy.
""")

RUNNING = read_entries("""
rng : int, Generator or None
    Seeds every random choice. None takes a new seed at each call.
n_threads : int, optional
    By default the CPUs that this process may use, lowered by a container's CPU quota,
    ``OMP_NUM_THREADS`` or threadpoolctl.
progress : bool
    Show a tqdm bar over the passes.
""")

SUBSAMPLE = read_entries("""
size : int, optional
    Rows to use. The default is ``max(10000, 50 * k)``, or ``10 * k`` for each block if that is
    more, and at most n. A Poisson size past n takes every row. Fewer than k need a ridge.
sampling : "poisson" or "multinomial"
    Each row independently, for ``size`` rows on average; or ``size`` draws with replacement.
blocks : int
    Above 1, the median of the fits on that many random blocks, which resists outliers.
median : "decorrelated" or "coordinatewise"
    The axes of that median. The second is Li et al.'s, which predicts badly if the columns are
    correlated.
uniform_mix : float
    The uniform share of each row's probability.
keep_positives : bool
    For a rare binomial event: take every positive row, and about ``size`` of the others.
criterion : "L", "A", "prediction" or a matrix with a column for each parameter
    A row with gradient g scores ``|g|`` for "L", ``|inv(H) g|`` for "A", ``|H**-0.5 g|`` for
    "prediction" and ``|L inv(H) g|`` for a matrix L. H is the observed information.
standardize : bool
    Centre and scale the columns for the "L" score, which depends on their units. False is the
    papers' form.
residual_floor : float
    Ai et al.'s delta, as a share of the mean size of a residual. No residual scores as less.
""")

PANEL = read_entries("""
X, y
    (N, T, p) and (N, T) arrays, beside which weights and offsets are (N, T) too. Or a row for each
    entity and time, in any order and in any form that `fit` takes.
entity, time : (n,) or column names, optional
    Labels; and whole numbers, dates or periods. Without them, a pandas table's index of two levels
    is (entity, time).
time_step : int, timedelta, a string such as "3M", or "rank", optional
    The distance between consecutive periods, which by default is found from the times. "rank"
    makes the distinct times consecutive, as trading days need.
ar_order : int
    The lags of the errors. 0 is pooled least squares.
initial : "drop" or "keep"
    "drop" uses each run's first ``ar_order`` periods only as lags. "keep" is the paper's
    objective, which biases rho in short panels.
restarts : int
    With several clusters, the best of that many searches is returned. It may be a local optimum.
lam : float
    The paper's lambda, above 0 and at most 1. It assumes that ``|rho|**2 <= 1 - lam``.
coef, rho : (p,) and (ar_order,)
    Where to evaluate. With a row for each of several clusters, each entity takes its cheapest.
intercept : float, or one for each cluster
    That of ``coef``.
""")

NEW_ROWS = read_entries("""
X
    Rows in any form that a fit takes, a dict of columns or values, one row, or a list of dicts.
    The columns of a table are matched by name.
scale : "mean" or "link"
    "link" is the linear predictor, with the offset. Softmax has a first column of zeros there.
missing : "raise" or "nan"
    For a row that lacks a value. A level that the fit never saw is an error either way.
offset, exposure : a number, (n,) or a column name, optional
    Each is needed if the fit had it as values. One that was a column's name, or in the formula, is
    read from X. If the fit had only one, either keyword replaces it, so ``exposure=1`` predicts
    rates. If it had several, each replaces its own.
absorb : as in the fit, optional
    Needed if the fit had the factors as values. Named ones are read from X.
level : float
    The coverage of an interval. One below 0.5 warns, since it was probably meant as alpha.
""")

ESTIMATOR = read_entries("""
method : str
    "exact", "one-pass", "core-elements", "uniform", "leverage", "optimal", "subdata" or "sketch".
size, fit_intercept, cov, n_threads, l1_ratio
    As in the method's function. The exact fit ignores ``size``, and alone takes ``l1_ratio``.
alpha : float or "cv"
    The strength of the penalty. "cv" chooses it by `fit_path`, for the exact method. A ridge's
    ``min_ratio`` is then 1e-7 by default.
method_params : dict, optional
    The function's other keywords, such as ``{"criterion": "A"}``. With "cv" they go to `fit_path`,
    whose ``standardize`` works at a fixed alpha too.
random_state : int, RandomState, Generator or None
    The function's ``rng``.
cv : int, a label for each row, a splitter or a list of splits
    The folds for "cv", which must hold out each row once. A count deals the rows at random.
rule : "min" or "1se"
    As in `Path.best`.
X : (n, p) array, sparse matrix or table
    A table may have categories and text.
y : (n,)
    Matched to the rows by position, never by an index, as weights and offsets are too.
sample_weight : (n,), optional
    As in `fit`; or in a score, each row's weight in it.
offset : (n,), optional
    As in `fit`. After a fit with one, each prediction and score needs one.
exposure : (n,), optional
    The same, for an offset that is its logarithm.
""")


def with_shared_docs(*groups: Sequence[Entry]) -> Callable[[Documented], Documented]:
    """Completes a docstring's parameters from the first group that has each, in signature order."""

    def complete(function: Documented) -> Documented:
        sections = read_sections(function.__doc__)
        order = list(inspect.signature(function).parameters)
        entries = read_entries(sections.pop("Parameters", ""))
        lacking = set(order).difference(*(entry.names for entry in entries))
        for entry in (entry for group in groups for entry in group):
            if lacking.issuperset(entry.names):
                entries.append(entry)
                lacking.difference_update(entry.names)
        entries.sort(key=lambda entry: order.index(entry.names[0]))
        first = {SUMMARY: sections.pop(SUMMARY), "Parameters": write_entries(entries)}
        function.__doc__ = write_sections(first | sections)
        return function

    return complete
