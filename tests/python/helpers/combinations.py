"""Which features go together, and on which data. Run it for docs/combinations.md's tables."""

import inspect
from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

import corefit

ENTITIES, PERIODS = 42, 30
ROWS = ENTITIES * PERIODS
LAGGED = "q.groupby(entity).shift().fillna(0)"


class Feature(NamedTuple):
    #: What it adds to the formula ``y ~ x + z``.
    terms: str = ""
    keywords: Mapping[str, object] = {}
    #: Features that make the same choice are alternatives.
    choices: tuple[str, ...] = ()
    function: object = None


def _option(*choices, **keywords):
    return Feature("", keywords, choices)


def _method(function, *choices, **keywords):
    return Feature("", keywords, ("method", *choices), function)


TERMS = {
    "categories": Feature("kind + C(grade)"),
    "interactions": Feature("side * u + side:shift"),
    "splines": Feature("bs(s, df=4) + scale(t)"),
    "computed terms": Feature("np.log(r) + I(x * z > 0)"),
    "lags": Feature(f"I({LAGGED})"),
}
OPTIONS = {
    "weights": _option(sample_weight="w"),
    "offset": _option(offset="o"),
    "exposure": _option(exposure="e"),
    "drop": Feature("gappy + gappy_kind", {"missing": "drop"}),
    "absorb": _option("absorb", absorb=["entity"]),
    "absorb 2": _option("absorb", absorb=["entity", "period"]),
    "groups": _option("groups", groups=["entity"]),
    "groups 2": _option("groups", groups=["entity", "firm"]),
    "HC3": _option(cov="HC3"),
    "ridge": _option("penalty", alpha=0.05),
    "lasso": _option("penalty", alpha=0.01, l1_ratio=1.0),
    "blocks": _option(blocks=3),
}
FAMILIES = {
    name: _option("family", family=name)
    for name in ("binomial", "poisson", "gamma", "multinomial", "quantile")
}
_DRAWN = {"size": ROWS // 2, "rng": 1}
METHODS = {
    "path": _method(corefit.fit_path, "penalty", alphas=4, min_ratio=0.05, folds=3),
    "path by labels": _method(corefit.fit_path, "penalty", alphas=4, min_ratio=0.05, folds="fold"),
    "one pass": _method(corefit.fit_one_pass, **_DRAWN),
    "core-elements": _method(corefit.fit_core_elements, **_DRAWN),
    "uniform": _method(corefit.fit_uniform, **_DRAWN),
    "leverage": _method(corefit.fit_leverage, **_DRAWN),
    "optimal": _method(corefit.fit_optimal, **_DRAWN),
    "subdata": _method(corefit.fit_subdata, **_DRAWN),
    "sketch": _method(corefit.fit_sketch, size=ROWS // 6, rng=1),
    "panel": _method(corefit.fit_panel, entity="entity", time="period"),
}
FEATURES = TERMS | OPTIONS | FAMILIES | METHODS

TABLES = ("pandas", "Polars", "lazy Polars", "Arrow", "Parquet", "Chunks", "Dask frame")
ARRAYS = ("dense", "sparse", "Chunks of arrays", "Dask array")
CONTAINERS = TABLES + ARRAYS
#: Parquet is not among them, since it is read into memory by a call that cannot stream.
STREAMS = ("Chunks", "Dask frame", "Chunks of arrays", "Dask array")


class Model(tuple):
    """The names of some features."""

    def __new__(cls, text):
        return super().__new__(cls, filter(None, text.split(" + ")))

    def __str__(self):
        return " + ".join(self) or "least squares"

    @property
    def function(self):
        return next(filter(None, (FEATURES[name].function for name in self)), corefit.fit)

    @property
    def keywords(self):
        return {key: value for name in self for key, value in FEATURES[name].keywords.items()}

    @property
    def family(self):
        return self.keywords.get("family", "gaussian")

    @property
    def terms(self):
        return " + ".join(filter(None, ["x + z", *(FEATURES[name].terms for name in self)]))


class Refusal(NamedTuple):
    """It applies to a model that has a feature from each of the sets."""

    sets: tuple[tuple[str, ...], ...]
    #: Words of the error.
    cause: str
    containers: tuple[str, ...] = CONTAINERS


_ABSORB, _GROUPS = ("absorb", "absorb 2"), ("groups", "groups 2")
_PATHS, _NOT_GLM = ("path", "path by labels"), ("multinomial", "quantile")
REFUSALS = [
    Refusal((("lasso",), _ABSORB), "an L1 penalty cannot be used with absorb"),
    Refusal((("lasso",), (*_GROUPS, "HC3")), "an L1 penalty has no standard errors"),
    Refusal((("lasso", *_PATHS), ("quantile",)), "takes no L1 penalty and has no path"),
    Refusal((_ABSORB, _NOT_GLM), "cannot absorb effects"),
    Refusal((("HC3",), _GROUPS), "HC3 is for independent rows"),
    Refusal((("HC3",), ("panel",)), "HC3 is for independent rows"),
    Refusal((("HC3",), ("absorb 2", *_NOT_GLM)), "HC3 needs each row's leverage"),
    Refusal((("HC3",), ("core-elements",)), "core-elements does not define"),
    Refusal((("multinomial",), ("offset", "exposure")), "the multinomial family takes no offset"),
    Refusal((("leverage", "sketch"), _NOT_GLM), "family. Use fit, fit_optimal or fit_uniform"),
    Refusal((("one pass",), ("quantile",)), "needs a smooth loss"),
    Refusal((("blocks",),), "blocks cannot stream", STREAMS),
    Refusal((("fit",), ("quantile",)), "the exact quantile fit cannot stream", STREAMS),
    Refusal(
        (_ABSORB, ("binomial", "poisson", "gamma", "panel")),
        "with absorbed effects cannot stream",
        STREAMS,
    ),
    Refusal((("lags",),), "depends on more than its own row", ("Chunks", "Dask frame")),
    Refusal(
        ((*_ABSORB, *_GROUPS, "path by labels"),), "name a column of its", ("Chunks of arrays",)
    ),
]


def foreign_keywords(model):
    return [
        key for key in model.keywords if key not in inspect.signature(model.function).parameters
    ]


def refusals_of(model, container):
    names = {*model, model.function.__name__}
    return [
        refusal
        for refusal in REFUSALS
        if container in refusal.containers and all(names.intersection(s) for s in refusal.sets)
    ]


#: Each is tried in every container.
MODELS = [
    Model(""),
    *(Model(name) for name in FEATURES if name != "blocks"),
    *map(
        Model,
        [
            "core-elements + blocks",
            "uniform + blocks + poisson",
            "categories + interactions + splines + computed terms + drop",
            "absorb 2 + weights + offset + groups 2",
            "absorb 2 + ridge + categories + drop",
            "absorb + HC3 + weights + splines",
            "absorb + poisson + exposure + weights + groups",
            "binomial + weights + offset + groups 2 + drop",
            "lasso + weights + offset + categories",
            "lasso + absorb",
            "HC3 + groups",
            "path by labels + poisson + exposure + weights + drop",
            "one pass + poisson + exposure + weights + interactions + drop",
            "one pass + quantile",
            "optimal + binomial + weights + offset + ridge + drop",
            "optimal + quantile",
            "optimal + groups",
            "panel + weights + offset + categories + drop",
            "panel + absorb 2 + weights",
        ],
    ),
]


def _pair(first, second):
    """None for alternatives."""
    are_alternatives = set(FEATURES[first].choices) & set(FEATURES[second].choices)
    return None if are_alternatives or first == second else Model(f"{first} + {second}")


#: Each is tried in memory and on a stream.
PAIRS = list(filter(None, (_pair(*names) for names in combinations(FEATURES, 2))))
PAIR_CONTAINERS = ("pandas", "Chunks")


def _mark(model, container):
    if foreign_keywords(model):
        return "no"
    refusals = refusals_of(model, container)
    return f"no ({REFUSALS.index(refusals[0]) + 1})" if refusals else "yes"


def _pair_mark(first, second):
    if (model := _pair(first, second)) is None:
        return ""
    in_memory, streamed = (_mark(model, container) for container in PAIR_CONTAINERS)
    return streamed.replace("no", "memory") if in_memory == "yes" else in_memory


def _markdown(header, rows):
    lines = ["| " + " | ".join(row) + " |" for row in [header, *rows]]
    return "\n".join([lines[0], "|---" * len(header) + "|", *lines[1:]])


def _pair_table(rows, columns):
    return _markdown(["", *columns], [[a, *(_pair_mark(a, b) for b in columns)] for a in rows])


def _call_of(feature):
    keywords = [f"{k}={v!r}" for k, v in feature.keywords.items() if k not in ("size", "rng")]
    parts = [getattr(feature.function, "__name__", ""), feature.terms, *keywords]
    return ", ".join(f"`{part}`".replace("'", '"') for part in parts if part)


def page_tables():
    """Those of docs/combinations.md, in order."""
    causes = [[str(k), f"... {each.cause} ..."] for k, each in enumerate(REFUSALS, 1)]
    return [
        _markdown(
            ["", *CONTAINERS], [[str(m), *(_mark(m, each) for each in CONTAINERS)] for m in MODELS]
        ),
        _pair_table(TERMS | OPTIONS | FAMILIES, METHODS),
        _pair_table(TERMS | OPTIONS | FAMILIES, [name for name in OPTIONS if name != "blocks"]),
        _markdown(["", "The error says"], causes),
        _markdown(["Name", "In the test"], [[k, _call_of(each)] for k, each in FEATURES.items()]),
    ]


if __name__ == "__main__":
    print(*page_tables(), sep="\n\n")
