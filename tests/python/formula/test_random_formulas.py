"""Random formulas on random tables, against formulaic's own matrix."""

import pickle
import warnings

import dask
import formulaic
import numpy as np
import pandas as pd
import pytest
from containers import CONTAINERS, IN_MEMORY
from long_tests import long_except
from numpy.testing import assert_allclose

import corefit

NUMERIC = [
    "x",
    "k",
    "small",
    "flag",
    "`odd name`",
    "np.log(z)",
    "I(x * k)",
    "I(g == 'b')",
    "center(z)",
    "scale(x + z)",
    "poly(z, 2)",
    "bs(x, df=4)",
    "bs(z, df=4, include_intercept=True)",
    "np.where(flag, x, 0)",
    "I(grade > 'low')",
]
CATEGORICAL = [
    "g",
    "h",
    "grade",
    "C(k)",
    "C(flag)",
    "C(x > 0)",
    "C(center(z) > 0)",
    "C(g, contr.sum)",
    "C(h, contr.SAS)",
    "C(grade, contr.poly)",
    "C(k, contr.helmert)",
    "C(g, levels=['c', 'a', 'd', 'b'])",
    "g.str.upper()",
    "pd.cut(z, [0, 2, 3, 9])",
]
ALPHA = 0.05  # So that aliased columns have coefficients too, which shows each column's values.


def random_table(rng):
    n = rng.integers(60, 400)
    frame = pd.DataFrame(
        {
            "x": rng.standard_normal(n),
            "z": rng.uniform(1, 4, n),
            "k": rng.integers(-1, 3, n).astype(rng.choice(["int8", "int32", "int64"])),
            "small": rng.integers(0, 64, n).astype("float32") / 8,
            "odd name": rng.integers(0, 200, n).astype("uint8"),
            "flag": rng.random(n) < 0.4,
            "g": rng.choice(list("dbca"), n, p=[0.05, 0.5, 0.25, 0.2]),
            "h": rng.choice(["west", "a rather long name for the east"], n),
            "grade": pd.Categorical.from_codes(rng.integers(0, 3, n), ["low", "mid", "high"], True),
            "y": rng.standard_normal(n),
        }
    )
    # Sorted rows leave some chunks without some levels.
    return frame.sort_values(rng.choice(["y", "g", "grade", "x"]), ignore_index=True)


def random_formula(rng):
    factors = rng.permutation([*rng.choice(NUMERIC, 2, False), *rng.choice(CATEGORICAL, 3, False)])
    terms = [
        rng.choice([":", ":", "*"]).join(rng.choice(factors, rng.choice([1, 1, 2, 2, 3]), False))
        for _ in range(rng.integers(1, 4))
    ]
    return f"y ~ {rng.choice(['', '', '0 + '])}{' + '.join(terms)}"


def ridge_by_formulaic(formula, frame):
    wide = frame.astype({"k": "int64", "small": "float64", "odd name": "float64"})
    y, X = formulaic.model_matrix(formula, wide, context={"pd": pd})
    penalty = len(X) * ALPHA * np.diag([name != "Intercept" for name in X.columns])
    names, X = tuple(name for name in X.columns if name != "Intercept"), X.to_numpy(float)
    system = X.T @ X + penalty
    params = np.linalg.solve(system, X.T @ y.to_numpy()[:, 0])
    # Both solve normal equations, and each may lose the digits of their condition number.
    scaled = system / np.sqrt(np.outer(system.diagonal(), system.diagonal()))
    return names, params, X @ params, len(X) * np.finfo(float).eps * np.linalg.cond(scaled)


@pytest.mark.parametrize("seed", long_except(range(120), *range(6)))
def test_every_container_gives_formulaics_matrix(seed, tmp_path_factory):
    rng = np.random.default_rng(seed)
    frame, formula = random_table(rng), random_formula(rng)
    names, params, fitted, tolerance = ridge_by_formulaic(formula, frame)
    for name, contain in CONTAINERS.items():
        edges = np.sort(rng.integers(0, len(frame), rng.integers(1, 4))).tolist()
        data = contain(frame, edges, tmp_path_factory.mktemp("parts"))
        with dask.config.set(scheduler="synchronous"):
            fit = corefit.fit(formula, data, alpha=ALPHA, tol=0, cov=None)
        where = f"{formula} on {name}"
        assert fit.feature_names == names, where
        assert_allclose(fit.params, params, atol=tolerance * np.abs(params).max(), err_msg=where)

        rows = rng.choice(len(frame), rng.choice([1, 2, 20]))
        few = IN_MEMORY[rng.choice(list(IN_MEMORY))](frame.iloc[rows], [], None)
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            predicted = pickle.loads(pickle.dumps(fit)).predict(few)
        assert_allclose(predicted, fit.predict(frame)[rows], rtol=0, atol=1e-12, err_msg=where)
        assert_allclose(
            predicted, fitted[rows], atol=tolerance * np.abs(fitted).max(), err_msg=where
        )
