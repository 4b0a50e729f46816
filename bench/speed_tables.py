"""Real tables, from the frame or the files to a fit with standard errors."""

import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.dataset
import pyarrow.parquet as pq
import pyfixest
import real_tables
import statsmodels.api as sm
import statsmodels.formula.api as smf
from formulaic import model_matrix
from glum import GeneralizedLinearRegressor
from harness import Row, added_memory, at_most, duration, seconds, seconds_in_turn, speedup
from simulated import correlated, response
from speed_exact import PRECISION, TOLERANCES, params_of

import corefit

LINEITEM_NUMBERS = ["l_quantity", "l_discount", "l_tax"]
LINEITEM_TEXT = ["l_shipmode", "l_shipinstruct"]


def quietly(function, *arguments, **keywords):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return function(*arguments, **keywords)


def glum_fit(X: pd.DataFrame, y: np.ndarray, exact: corefit.Fit, family: str = "binomial"):
    """At the loosest tolerance that is precise enough, in the columns that are not separated."""
    determined = (exact.stderr < 100) | (family != "binomial")
    for tol in TOLERANCES:
        model = GeneralizedLinearRegressor(
            family=family, alpha=0, drop_first=True, gradient_tol=tol, robust=False
        )
        errors = np.abs(params_of(quietly(model.fit, X, y)) - exact.params) / exact.stderr
        if errors[determined].max() <= PRECISION:
            break

    def fit(X=X, y=y):
        return quietly(model.fit, X, y, store_covariance_matrix=True)

    return f"glum, tol {tol:g}", fit


def logistic(formula: str, data: object):
    return lambda: quietly(corefit.fit, formula, data, family="binomial")


def memory_row(name: str, fit, frame: pd.DataFrame) -> Row:
    added, size = added_memory(fit), frame.memory_usage(deep=True).sum()
    work = f"peak memory added by the fit, {name}"
    return at_most(
        work,
        f"{added / 1e6:.1f} MB",
        f"the frame, {size / 1e6:.1f} MB",
        added / size,
        0.2,
        "{:.1%}",
    )


def flights_rows(rng):
    categories = [*real_tables.FLIGHT_CATEGORIES, "dest"]
    columns = [*real_tables.FLIGHT_NUMBERS, *categories]
    text = real_tables.flights()[["late", *columns]]
    frame = text.astype(dict.fromkeys(categories, "category"))
    terms = f"{real_tables.FLIGHT_TERMS} + dest"
    ours = logistic(f"late ~ {terms}", frame)
    fit = ours()
    name, theirs = glum_fit(frame[columns], frame.late.to_numpy(), fit)
    words = [name for name in categories if text[name].dtype.kind != "i"]
    forms = {
        "categorical frame": (frame, 10),
        "text, pandas objects": (text.astype(dict.fromkeys(words, object)), 6),
        "text, pandas strings": (text.astype(dict.fromkeys(words, "string[pyarrow]")), 6),
        "text, Polars": (pl.from_pandas(text), 6),
    }
    peer, *times = seconds_in_turn(
        theirs, *(logistic(f"late ~ {terms}", t) for t, _ in forms.values())
    )
    for (form, (_, least)), time in zip(forms.items(), times, strict=True):
        yield speedup(f"logistic wide flights, {form}", time, name, peer, least)
    yield memory_row("wide flights", ours, frame)

    # As a fit that kept formulaic's own specification would predict.
    spec = model_matrix(terms, frame, output="sparse").model_spec
    for form in ("categorical frame", "text, pandas objects"):
        for size, rows in (("all rows", forms[form][0]), ("one row", forms[form][0][:1])):
            pair = seconds_in_turn(
                lambda rows=rows: fit.predict(rows),
                lambda rows=rows: spec.get_model_matrix(rows) @ fit.params,
            )
            work = f"`predict` on wide flights, {form}, {size}"
            yield speedup(work, pair[0], "formulaic's matrix", pair[1])


def formula_rows(rng):
    flights, formula = real_tables.flights(), f"late ~ {real_tables.FLIGHT_TERMS}"

    def by_glum():
        model = GeneralizedLinearRegressor(
            family="binomial", alpha=0, formula=formula, drop_first=True
        )
        return model.fit(flights, store_covariance_matrix=True).coef_table()

    def by_statsmodels():
        return smf.glm(formula, flights, family=sm.families.Binomial()).fit().summary()

    work = "logistic flights, from data frame and formula to summary"
    ours = seconds(lambda: corefit.fit(formula, flights, family="binomial").summary())
    yield speedup(work, ours, "statsmodels", seconds(by_statsmodels, 2), 10)
    yield speedup(work, ours, "glum", seconds(by_glum), 1)


def military_rows(rng):
    frame = real_tables.table("openintro", "military").drop(columns="rownames").astype("category")
    X, y = frame.drop(columns="gender"), (frame.gender == "male").to_numpy(float)
    ours = logistic(f"I(gender == 'male') ~ {' + '.join(X.columns)}", frame)
    name, theirs = glum_fit(X, y, ours())
    time, peer = seconds_in_turn(ours, theirs)
    yield speedup("logistic military, categorical frame", time, name, peer, 25)
    yield memory_row("military", ours, frame)


def write_lineitem(folder: str) -> None:
    """TPC-H's table at scale 1: 6,001,215 rows of decimals, dates and text."""
    program = Path(sys.executable).with_name("tpchgen-cli")
    options = ["-s", "1", "--tables=lineitem", "--parts=4", "--output-dir", folder]
    subprocess.run([program, "parquet", *options], check=True)


def read_lineitem(folder: str, columns: list[str]) -> pd.DataFrame:
    """As a peer needs it, by the quickest way: text comes as the dictionaries that are stored."""
    text = {*LINEITEM_TEXT, "l_returnflag"}.intersection(columns)
    table = pq.read_table(folder, columns=columns, read_dictionary=text)
    numbers = {name: table[name].cast("float64") for name in columns if name not in text}
    frame = pa.table({name: numbers.get(name, table[name]) for name in columns}).to_pandas()
    for name in text:
        frame[name] = frame[name].cat.reorder_categories(sorted(frame[name].cat.categories))
    return frame


def lineitem_rows(rng):
    categories = [*LINEITEM_TEXT, "l_returnflag"]
    numbers, text = " + ".join(LINEITEM_NUMBERS), " + ".join(categories)
    least_squares = f"l_extendedprice ~ {numbers} + {text}"
    returned = f"I(l_returnflag == 'R') ~ {numbers} + {' + '.join(LINEITEM_TEXT)}"
    columns = [*LINEITEM_NUMBERS, *categories, "l_extendedprice"]

    def parquet_rows(name, formula, family, read, response_of, most):
        """The last column that is read holds the response."""

        def ours():
            return corefit.fit(formula, folder, family=family)

        def inputs():
            rows = read_lineitem(folder, read)
            return rows[read[:-1]], response_of(rows[read[-1]]).to_numpy(float)

        peer, by_glum = glum_fit(*inputs(), ours(), family)
        time, scan, theirs = seconds_in_turn(
            ours,
            lambda: pa.dataset.dataset(folder).to_table(columns=read),
            lambda: by_glum(*inputs()),
            repeats=3,
        )
        work = f"{name} lineitem, Parquet"
        yield speedup(work, time, f"pyarrow and {peer}", theirs)
        beside = f"a scan, {duration(scan)}"
        yield at_most("the same", duration(time), beside, time / scan, most, "{:.2f} scans")

    with tempfile.TemporaryDirectory() as folder:
        write_lineitem(folder)
        yield from parquet_rows("least squares", least_squares, "gaussian", columns, pd.Series, 4)
        yield from parquet_rows(
            "logistic", returned, "binomial", columns[:-1], lambda y: y == "R", 8
        )
        frame = read_lineitem(folder, columns)

    def by_pyfixest(formula):
        return seconds(
            lambda: pyfixest.feols(formula, frame, vcov="iid", lean=True, copy_data=False), 2
        )

    def ours():
        return corefit.fit(least_squares, frame)

    work, time = "least squares lineitem, categorical frame", seconds(ours)
    peer, by_glum = glum_fit(frame[columns[:-1]], frame[columns[-1]].to_numpy(), ours(), "gaussian")
    yield speedup(work, time, peer, seconds(by_glum, 2))
    yield speedup("the same", time, "pyfixest", by_pyfixest(least_squares), 25)
    absorbed = by_pyfixest(f"l_extendedprice ~ {numbers} | {text}")
    yield speedup("the same", time, "pyfixest, with the categories absorbed", absorbed, 25)
    yield memory_row("least squares lineitem", ours, frame)
    yield memory_row("logistic lineitem", logistic(returned, frame), frame)


def dense_rows(rng):
    """Each pair is the same model, so that the searches take the same steps."""
    X = correlated(rng, 1_000_000, 50)
    X[:, 7] = np.round(3 * X[:, 7])
    y, years = response(rng, X, "binomial"), X + 2000 * (np.arange(50) == 7)
    weights = (rng.random(len(y)) > 0.05).astype(float)
    plain, *times = seconds_in_turn(
        lambda: corefit.fit(X, y, family="binomial"),
        lambda: corefit.fit(years, y, family="binomial"),
        lambda: corefit.fit(X, y, family="binomial", sample_weight=weights),
        repeats=15,
    )
    for name, time in zip(("a year column", "5% zero weights"), times, strict=True):
        work, peer = f"logistic, dense 1,000,000 x 50, {name}", f"without, {duration(plain)}"
        yield at_most(work, duration(time), peer, time / plain, 1.1, "{:.2f}x the time")


GROUPS = [flights_rows, formula_rows, military_rows, lineitem_rows, dense_rows]
