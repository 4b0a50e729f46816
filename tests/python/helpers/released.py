"""What release 0.1 offered: its public surface, and a fit of each kind and of each formula term.

`python tests/python/helpers/released.py 0.1` stores them in formats/. It must run on that
release's build.
"""

import dataclasses
import inspect
import json
import pickle
import sys
import warnings
from functools import cache, partial
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.sparse

import corefit
import corefit.sklearn
from corefit import families

FORMATS = Path(__file__).parents[1] / "formats"

# The caller's variables that the formulas use.
CUT = 0.25
KNOTS = [-0.5, 0.5]
ORDER = ["c", "a", "b"]


def doubled(values):
    return 2 * values


def noise(k, salt):
    """Evenly spread over (0, 1), from integer arithmetic alone."""
    return ((k + salt) ** 3 % 10007 * (2 * salt + 1) % 10007 + 0.5) / 10007


@cache
def table(rows=range(600)):
    k = np.array(rows)
    frame = pd.DataFrame(
        {
            "x": 2 * noise(k, 11) - 1,
            "z": 1 + 3 * noise(k, 23),
            "two words": noise(k, 37),
            "age": (18 + 60 * noise(k, 41)).astype(int),
            "k": k % 4,
            "g": np.array(list("abc"))[k % 3],
            "h": np.array(["north", "south"])[k // 7 % 2],
            "grade": pd.Categorical.from_codes(k // 2 % 3, ["low", "mid", "high"], ordered=True),
            "flag": noise(k, 53) < 0.4,
            "day": pd.Timestamp("2020-01-01") + pd.to_timedelta(k % 5, "D"),
            "w": 0.5 + noise(k, 67),
            "shift": noise(k, 71) / 4,
            "id": k // 20,
            "t": k % 20,
        }
    )
    signal, error = frame.x + 0.5 * (frame.g == "b"), noise(k, 83)
    return frame.assign(
        y=signal + 2 * error,
        positive=np.exp(signal / 2) * (0.5 + error),
        visits=np.floor(-3 * np.exp(signal / 2) * np.log(error)),
        event=error < 1 / (1 + np.exp(-signal)),
        label=np.array(list("uvw"))[np.digitize(signal / 3 + error, [0.4, 0.8])],
    )


@cache
def new_rows():
    """Rows to predict. They lack one level of g, so that stored levels are needed."""
    return table(range(600))[lambda frame: frame.g != "a"].iloc[5::31]


FORMULAS = [
    "y ~ x + z",
    "y ~ x + age + flag",
    "y ~ `two words` + Q('z')",
    "y ~ x - 1",
    "y ~ 0 + g + x",
    "y ~ g + h",
    "y ~ grade",
    "y ~ C(k)",
    "y ~ C(flag) + C(day)",
    "y ~ C(age > 40)",
    "y ~ C(g, levels=ORDER)",
    "y ~ C(g, contr.treatment('b'))",
    "y ~ C(g, Treatment(reference='c'))",
    "y ~ C(g, contr.SAS)",
    "y ~ C(g, contr.sum)",
    "y ~ C(g, contr.helmert)",
    "y ~ C(g, contr.diff)",
    "y ~ C(grade, contr.poly)",
    "y ~ C(g, [[1, 0], [0, 2], [-1, -1]])",
    "y ~ hashed(g, levels=2) - 1",
    "y ~ x:z",
    "y ~ x * z",
    "y ~ x:g",
    "y ~ x * g",
    "y ~ g:h",
    "y ~ g * h",
    "y ~ g / x",
    "y ~ x %in% h",
    "y ~ flag:x",
    "y ~ x:g:h",
    "y ~ (x + z + h) ** 2",
    "y ~ x * z - z",
    "y ~ 2:x + z",
    "y ~ I(x ** 2) + I(age * age)",
    "y ~ {x / z}",
    "y ~ I(x > CUT)",
    "y ~ np.log(z) + np.where(flag, x, 0)",
    "y ~ log(z) + log10(age) + exp(x)",
    "y ~ doubled(x)",
    "y ~ center(x) + scale(z) + standardize(age)",
    "y ~ center(x):g",
    "y ~ poly(x, 3)",
    "y ~ poly(x, 2, raw=True)",
    "y ~ bs(x, df=5)",
    "y ~ bs(x, knots=KNOTS, degree=2)",
    "y ~ bs(x, df=4):h",
    "y ~ cr(x, df=4) - 1",
    "y ~ cc(x, df=4, constraints='center')",
    "np.log(positive) ~ x + g",
    "I(y > 1) ~ x",
]


def squared_error(params, X, y):
    return (X @ params - y) ** 2 / 2


def squared_error_gradient(params, X, y):
    return X * (X @ params - y)[:, None]


def on_table(function, formula, **keywords):
    return lambda frame: function(formula, frame, **keywords)


def on_columns(convert, **keywords):
    return lambda frame: corefit.fit(convert(frame[["x", "z"]]), frame.y, **keywords)


def of_family(response, family):
    return on_table(corefit.fit, f"{response} ~ x + g", family=family)


def sampled(function, **keywords):
    return on_table(function, "y ~ x + g", size=300, check=False, rng=1, **keywords)


def in_chunks(frame):
    return corefit.fit("y ~ center(x) + g", corefit.Chunks(lambda: [frame[:250], frame[250:]]))


def estimator(kind, response):
    return lambda frame: kind(cov="auto").fit(frame[["x", "z"]], frame[response])


panel = partial(on_table, entity="id", time="t")
own_loss = families.MEstimator(squared_error, squared_error_gradient, [0.0, 0.0])

FITS = {
    **{formula: on_table(corefit.fit, formula) for formula in FORMULAS},
    "dot": lambda frame: corefit.fit("y ~ .", frame[["y", "x", "g", "w"]], sample_weight="w"),
    "array": on_columns(np.asarray),
    "sparse": on_columns(scipy.sparse.csr_array, fit_intercept=False),
    "table": on_columns(pd.DataFrame, cov=None),
    "custom": on_columns(np.asarray, family=own_loss),
    "chunks": in_chunks,
    "logit": of_family("event", "binomial"),
    "probit": of_family("event", families.Binomial("probit")),
    "cloglog": of_family("event", families.Binomial("cloglog")),
    "poisson": of_family("visits", "poisson"),
    "negative-binomial": of_family("visits", "negative-binomial"),
    "fixed nu": of_family("visits", families.NegativeBinomial(2.0)),
    "gamma": of_family("positive", "gamma"),
    "gamma, inverse link": of_family("positive", families.Gamma("inverse")),
    "inverse-gaussian": of_family("positive", "inverse-gaussian"),
    "tweedie": of_family("visits", families.Tweedie(1.3)),
    "softmax": of_family("label", "multinomial"),
    "quantile": of_family("y", families.Quantile(0.3123)),
    "weights and ridge": on_table(corefit.fit, "y ~ x + g", sample_weight="w", alpha=0.1),
    "named offset": on_table(corefit.fit, "visits ~ x", family="poisson", offset="shift"),
    "robust": on_table(corefit.fit, "y ~ x + g", cov="robust", check=True),
    "clustered": on_table(corefit.fit, "y ~ x + g", groups="id"),
    "aliased": on_table(corefit.fit, "y ~ x + I(2 * x)"),
    "core-elements": sampled(corefit.fit_core_elements),
    "uniform": sampled(corefit.fit_uniform),
    "leverage": sampled(corefit.fit_leverage),
    "optimal": sampled(corefit.fit_optimal),
    "subdata": sampled(corefit.fit_subdata),
    "sketch": sampled(corefit.fit_sketch),
    "blocks": sampled(corefit.fit_uniform, blocks=5),
    "panel": panel(corefit.fit_panel, "y ~ x + g", ar_order=2),
    "panel clusters": panel(corefit.fit_panel, "y ~ x", clusters=2, cov="robust"),
    "coreset": lambda frame: panel(corefit.panel_coreset, "y ~ x", size=300, rng=1)(frame).fit(),
    "Regressor": estimator(corefit.sklearn.Regressor, "y"),
    "Classifier": estimator(corefit.sklearn.Classifier, "label"),
}


def fit_afresh(name):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.RankWarning)
        return FITS[name](table())


def observe(name, fit):
    """All that a user can read from a fit, as plain values."""
    frame = new_rows()
    if name in ("Regressor", "Classifier"):
        seen = {"score": fit.score(frame[["x", "z"]], frame["y" if name[0] == "R" else "label"])}
        return seen | {"coef_": fit.coef_} | observe("array", fit.result_)
    numbers = ["params", "stderr", "cov", "subsampling_cov", "deviance", "aic", "dispersion", "rho"]
    seen = {key: getattr(fit, key, None) for key in [*numbers, "n_obs", "rank", "converged"]}
    seen["feature_names"] = fit.feature_names
    seen["summary rows"] = tuple(fit.summary().to_frame().index)
    seen["warnings"] = tuple(type(warning).__name__ for warning in fit.warnings)
    seen["classes"] = None if fit.classes is None else tuple(map(str, fit.classes))
    seen["sample"] = fit.sample and fit.sample.indices
    if name != "custom":
        arrays = name in ("array", "sparse")
        seen["predictions"] = fit.predict(frame[["x", "z"]].to_numpy() if arrays else frame)
    return seen


def parameters_of(function):
    """[name, kind, default] for each parameter, with None for no default."""

    def shown(default):
        if default is inspect.Parameter.empty:
            return None
        if isinstance(default, tuple):
            return repr([getattr(item, "__name__", item) for item in default])
        return repr(default)

    parameters = inspect.signature(function).parameters.values()
    return [[p.name, p.kind.name, shown(p.default)] for p in parameters]


def is_ours(value):
    return getattr(value, "__module__", "").startswith("corefit")


def surface():
    """Every public name, with its parameters if it can be called."""
    found = {}
    for module in (corefit, families, corefit.plot, corefit.sklearn):
        for name in module.__all__:
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = parameters_of(value) if inspect.isfunction(value) else None
            if not inspect.isclass(value):
                continue
            owners = list(filter(is_ours, value.__mro__))
            bases = [base for base in owners[1:] if base.__name__ in module.__all__]
            found |= {f"{path} is a {base.__name__}": None for base in bases}
            if dataclasses.is_dataclass(value):
                found |= {f"{path}.{field.name}": None for field in dataclasses.fields(value)}
            for member in {member for owner in owners for member in vars(owner)}:
                attribute = getattr(value, member, None)
                if member in ("__init__", "__len__") or not member.startswith("_"):
                    callable_here = callable(attribute) and is_ours(attribute)
                    found[f"{path}.{member}"] = parameters_of(attribute) if callable_here else None
    return {path: found[path] for path in sorted(found)}


def store(release):
    fits = {name: fit_afresh(name) for name in FITS}
    stored = {name: (fit, observe(name, fit)) for name, fit in fits.items()}
    with (FORMATS / f"fits-of-{release}.pickle").open("xb") as file:
        pickle.dump(stored, file, protocol=4)
    lines = [f"{json.dumps(path)}: {json.dumps(value)}" for path, value in surface().items()]
    with (FORMATS / f"surface-of-{release}.json").open("x") as file:
        file.write("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    import released  # So that the pickle names the custom loss by this module.

    released.store(sys.argv[1])
