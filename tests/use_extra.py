"""Runs the feature of the extra that is named. check_extras.sh calls it in a clean venv."""

import contextlib
import io
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose

import corefit

rng = np.random.default_rng(0)
x, is_b = rng.standard_normal(2000), rng.random(2000) < 0.5
X = np.column_stack([x, is_b])
y = 1 + X @ [2.0, -1.0] + rng.standard_normal(len(X))
COLUMNS = {"x": x, "kind": np.where(is_b, "b", "a"), "y": y}
EXPECTED = np.linalg.lstsq(np.column_stack([np.ones(len(X)), X]), y, rcond=None)[0]


def check(fit: corefit.Fit) -> None:
    assert_allclose(fit.params, EXPECTED, rtol=1e-8)
    assert str(fit.summary())


def check_names(extra: str, call: Callable[[], object]) -> None:
    try:
        call()
    except ModuleNotFoundError as error:
        assert f"pip install 'corefit[{extra}]'" in str(error), error
    else:
        raise AssertionError(f"this ran without the extra {extra}")


def none() -> None:
    fit = corefit.fit(X, y)
    check(fit)
    Path("empty.parquet").touch()
    check_names("tables", fit.summary().to_frame)
    check_names("formula", lambda: corefit.fit("y ~ x", {"x": x, "y": y}))
    check_names("sklearn", lambda: corefit.sklearn)
    check_names("plot", lambda: corefit.plot.coefficients(fit))
    check_names("progress", lambda: corefit.fit(X, y, progress=True))
    check_names("parquet", lambda: corefit.fit("empty.parquet", "y"))


def tables() -> None:
    import pandas as pd

    fit = corefit.fit(pd.DataFrame(COLUMNS), "y")
    check(fit)
    assert len(fit.summary().to_frame()) == 3


def formula() -> None:
    import pandas as pd

    check(corefit.fit("y ~ x + C(kind)", pd.DataFrame(COLUMNS)))


def sklearn() -> None:
    model = corefit.sklearn.Regressor().fit(X, y)
    assert_allclose(model.predict(X), EXPECTED[0] + X @ EXPECTED[1:], atol=1e-8)
    labels = np.where(y > 0.5, "high", "low")
    assert corefit.sklearn.Classifier().fit(X, labels).score(X, labels) > 0.8


def plot() -> None:
    import matplotlib

    matplotlib.use("agg")
    axes = corefit.plot.coefficients(corefit.fit(X, y))
    assert_allclose(axes.lines[-1].get_xdata(), EXPECTED[1:], rtol=1e-8)
    axes.figure.savefig(io.BytesIO())


def progress() -> None:
    with contextlib.redirect_stderr(io.StringIO()) as shown:
        fit = corefit.fit(X, y, progress=True)
    check(fit)
    assert "passes" in shown.getvalue()


def parquet() -> None:
    import pyarrow.parquet

    pyarrow.parquet.write_table(pyarrow.table(COLUMNS), "rows.parquet", row_group_size=700)
    check(corefit.fit("y ~ x + kind", "rows.parquet"))


def dask() -> None:
    import dask.array as da
    import dask.dataframe as dd
    import pandas as pd
    from distributed import Client

    check(corefit.fit(da.from_array(X, (700, 2)), da.from_array(y, 700)))
    loopback = {"protocol": "tcp", "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with Client(processes=False, **loopback):
        check(corefit.fit("y ~ x + kind", dd.from_pandas(pd.DataFrame(COLUMNS), npartitions=3)))


FEATURES = [tables, formula, sklearn, plot, progress, parquet, dask]

if __name__ == "__main__":
    runs = {run.__name__: [run] for run in [none, *FEATURES]} | {"all": FEATURES}
    for run in runs[sys.argv[1]]:
        run()
