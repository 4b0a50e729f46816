"""One table for all of `combinations`, and a model's call in each container."""

from functools import cache

import dask.array as da
import dask.dataframe as dd
import formulaic
import numpy as np
import pandas as pd
import scipy.sparse
from combinations import ENTITIES, LAGGED, PERIODS, ROWS, TABLES
from containers import CONTAINERS, to_polars, write_parts
from layouts import SEED

import corefit

#: Uneven, and between entities. So are Dask's three equal partitions.
EDGES = [8 * PERIODS, 21 * PERIODS]
_PARTS = list(map(slice, [0, *EDGES], [*EDGES, None]))
_NUMBERS = ("sample_weight", "offset", "exposure", "entity", "time")
_LABELS = ("absorb", "groups", "folds")
_MAKERS = {
    "pandas": "pandas",
    "Polars": "polars",
    "lazy Polars": "lazy polars",
    "Arrow": "arrow",
    "Parquet": "parquet",
    "Chunks": "chunks",
    "Dask frame": "dask",
}


@cache
def table():
    """Each family's response has its name. The first chunk lacks the baseline of `kind`."""
    rng = np.random.default_rng(SEED)
    entity, period = np.divmod(np.arange(ROWS), PERIODS)
    frame = pd.DataFrame(rng.uniform(-1, 1, (ROWS, 7)), columns=[*"xzustq", "gappy"])
    frame[["w", "e", "r"]] = rng.uniform(0.5, 2, (ROWS, 3))
    eta = 0.6 * frame.x - 0.4 * frame.z + rng.uniform(-0.2, 0.2, ENTITIES)[entity]
    frame = frame.assign(
        entity=entity,
        period=period,
        firm=[f"firm {k}" for k in rng.integers(200, size=ROWS)],
        fold=rng.choice(["p", "q", "r"], ROWS),
        kind=np.where(entity < 8, "m", rng.choice(["a", "m", "z"], ROWS)),
        grade=rng.integers(1, 4, ROWS),
        side=pd.Categorical(rng.choice(["right", "left"], ROWS), ["right", "left"]),
        shift=rng.choice(["day", "night"], ROWS),
        gappy_kind=rng.choice(["k", "l"], ROWS),
        o=0.3 * frame.x + rng.uniform(-0.2, 0.2, ROWS),
        gaussian=rng.normal(eta),
        quantile=rng.normal(eta),
        binomial=1.0 * (rng.logistic(eta) > 0),
        poisson=rng.poisson(np.exp(eta)),
        gamma=rng.gamma(4, np.exp(eta) / 4),
        multinomial=np.array(["a", "b", "c"])[np.digitize(rng.logistic(eta), [-0.7, 0.7])],
    )
    for name in ("gappy", "gappy_kind"):
        frame.loc[rng.random(ROWS) < 0.03, name] = np.nan
    return frame


@cache
def _design(terms, drops):
    frame = table().assign(lagged=table().eval(LAGGED, engine="python"))
    terms = terms.replace(f"I({LAGGED})", "lagged")  # Lags are taken before rows are dropped.
    frame = frame.dropna() if drops else frame
    return pd.DataFrame(formulaic.model_matrix(terms, frame, context={"np": np})).iloc[:, 1:]


def design(model):
    """formulaic's own columns, without the intercept, for the complete rows."""
    return _design(model.terms, "drop" in model)


def _fail(*_):
    raise AssertionError("the data was read")


def _unreadable_parquet(folder):
    """Only the footer is left."""
    [file] = write_parts(folder, table()).iterdir()
    content = file.read_bytes()
    footer = 8 + int.from_bytes(content[-8:-4], "little")
    file.write_bytes(content[:4] + bytes(len(content) - 4 - footer) + content[-footer:])
    return folder


def contained(container, folder, is_readable):
    """An unreadable one fails when it is read. In memory it has no rows, which is an error too."""
    if is_readable:
        return CONTAINERS[_MAKERS[container]](table(), EDGES, folder)
    if container == "lazy Polars":
        return to_polars(table()).lazy().map_batches(_fail)
    if container == "Parquet":
        return _unreadable_parquet(folder)
    if container == "Chunks":
        return corefit.Chunks(_fail)
    if container == "Dask frame":
        return dd.from_pandas(table(), 3).map_partitions(_fail, meta=table()[:0])
    return CONTAINERS[_MAKERS[container]](table()[:0], [], folder)


def _columns(names, frame):
    is_one = isinstance(names, str)
    return frame[names].to_numpy() if is_one else [frame[name].to_numpy() for name in names]


def _call_on_arrays(model, container, is_readable):
    frame, keywords = table(), model.keywords
    if not is_readable and container in ("dense", "sparse"):
        frame = frame[:0]
    X = design(model).reindex(frame.index).to_numpy(float)
    numbers, labels = (
        {k: _columns(v, frame) for k, v in keywords.items() if k in keys and not isinstance(v, int)}
        for keys in (_NUMBERS, _LABELS)
    )
    numbers["y"] = frame[model.family].to_numpy()
    if container == "Chunks of arrays":
        chunks = [{k: v[part] for k, v in {"X": X, **numbers}.items()} for part in _PARTS]
        source = corefit.Chunks((lambda: chunks) if is_readable else _fail)
        return model.function(
            source, **{k: v for k, v in keywords.items() if k not in numbers} | labels
        )
    if container == "Dask array":
        X = da.from_array(X, (tuple(len(X[part]) for part in _PARTS), -1))
        X = X if is_readable else X.map_blocks(_fail, meta=X._meta)
    X = scipy.sparse.csr_array(X) if container == "sparse" else X
    return model.function(X, **keywords | numbers | labels)


def call(model, container, table_in, is_readable=True):
    """`table_in` stands for `contained`, with a folder."""
    if container not in TABLES:
        return _call_on_arrays(model, container, is_readable)
    formula = f"{model.family} ~ {model.terms}"
    return model.function(formula, table_in(container, is_readable), **model.keywords)
