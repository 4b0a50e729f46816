"""Warnings blame the caller's line, and formulas see its variables, however deep we are."""

import numpy as np
import pandas as pd
import pytest

import corefit
import corefit.sklearn

#: The caller's `__name__` and `__package__`.
CALLERS = [
    ("__main__", None),
    ("corefit_tools", ""),
    ("corefit_tools.models", "corefit_tools"),
    ("tools.corefit.models", "tools.corefit"),
]


@pytest.fixture(params=CALLERS, ids=lambda caller: caller[0])
def run(request, rng):
    """Evaluates an expression on line 3 of a caller's file, where `cut` is a local variable."""
    table = pd.DataFrame(rng.standard_normal((200, 2)), columns=["x", "y"])
    table = table.assign(twice=2 * table.x, id=np.arange(200) // 20, t=np.arange(200) % 20)
    variables = {
        "__name__": request.param[0],
        "__package__": request.param[1],
        "corefit": corefit,
        "table": table,
        "chunks": corefit.Chunks(lambda: [table[:90], table[90:]]),
        "keys": {"entity": "id", "time": "t"},
        "SCALE": 3.0,
    }

    def run(expression):
        code = f"def call():\n    cut = 0.5\n    return {expression}"
        exec(compile(code, "caller.py", "exec"), variables)
        return variables["call"]()

    return run


@pytest.mark.parametrize(
    "expression",
    [
        "corefit.fit('y ~ x + twice', table)",
        "corefit.fit('y ~ x + twice', chunks)",
        "corefit.fit_panel('y ~ x + twice', table, **keys)",
        "corefit.panel_coreset('y ~ x + twice', table, 150, rng=0, **keys).fit()",
        "corefit.fit('y ~ x', table).conf_int(0.05)",
        "corefit.fit('y ~ I(x - x.mean())', table).predict(table)",
        "corefit.sklearn.Regressor().fit(table[['x', 'twice']], table.y)",
    ],
)
def test_a_warning_blames_the_callers_line(run, expression):
    with pytest.warns(corefit.CorefitWarning) as caught:
        run(expression)
    assert {(warning.filename, warning.lineno) for warning in caught} == {("caller.py", 3)}


@pytest.mark.parametrize(
    "expression",
    [
        "corefit.fit({}, table).params",
        "corefit.fit({}, chunks).params",
        "corefit.fit_panel({}, table, **keys).params",
        "corefit.fit({}, table).predict(table)",
        "corefit.lstsq_coreset({}, table, 50, rng=0).weights",
    ],
)
def test_a_formula_sees_the_callers_variables(run, expression):
    found = run(expression.format("'y ~ I(SCALE * (x > cut))'"))
    np.testing.assert_array_equal(found, run(expression.format("'y ~ I(3.0 * (x > 0.5))'")))


def test_a_plot_passes_on_the_callers_variables_and_line(run):
    figure = pytest.importorskip("matplotlib.figure").Figure()
    run("globals()")["ax"] = figure.subplots()
    with pytest.warns(corefit.RankWarning) as caught:
        run("corefit.plot.error_by_size('y ~ x + I(cut * x)', table, [99], repeats=1, ax=ax)")
    assert caught.pop(corefit.RankWarning).filename == "caller.py"
