"""One pandas table in each of the forms that a formula takes."""

from itertools import pairwise

import dask.dataframe as dd
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import corefit


def cut(frame, edges):
    edges = [0, *edges, len(frame)]
    return [frame.iloc[first:end] for first, end in pairwise(edges)]


def chunks_of(*parts):
    return corefit.Chunks(lambda: iter(parts))


def to_arrow(frame):
    return pa.Table.from_pandas(frame, preserve_index=False)


def on_arrow(frame):
    """Categories stay pandas' own."""
    types = {field.name: pd.ArrowDtype(field.type) for field in to_arrow(frame).schema}
    return frame.astype({name: types[name] for name in frame if frame[name].dtype != "category"})


def to_polars(frame):
    """`from_pandas` would forget the categories' order."""
    enums = {name: pl.Enum(c.cat.categories) for name, c in frame.items() if c.dtype == "category"}
    return pl.from_pandas(frame).cast(dict.fromkeys(enums, pl.String)).cast(enums)


def write_parts(folder, *parts):
    for number, part in enumerate(parts):
        table = part if isinstance(part, pa.Table) else to_arrow(part)
        pq.write_table(table, folder / f"{number:02}.parquet")
    return folder


#: Each takes a frame, the rows at which to cut it, and an empty folder.
IN_MEMORY = {
    "pandas": lambda frame, edges, folder: frame,
    "pandas on Arrow": lambda frame, edges, folder: on_arrow(frame),
    "polars": lambda frame, edges, folder: to_polars(frame),
    "lazy polars": lambda frame, edges, folder: to_polars(frame).lazy(),
    "arrow": lambda frame, edges, folder: pa.concat_tables(
        to_arrow(frame).slice(part.start, len(part)) for part in _ranges(len(frame), edges)
    ),
}
STREAMS = {
    "chunks": lambda frame, edges, folder: chunks_of(*cut(frame, edges)),
    "polars chunks": lambda frame, edges, folder: chunks_of(*map(to_polars, cut(frame, edges))),
    "parquet": lambda frame, edges, folder: write_parts(folder, *cut(frame, edges)),
    "dask": lambda frame, edges, folder: dd.from_pandas(frame, len(edges) + 1, sort=False),
}
CONTAINERS = IN_MEMORY | STREAMS


def _ranges(count, edges):
    return map(range, [0, *edges], [*edges, count])


def each(*names):
    """Runs a test with the fixture `contain` for each of these containers, or for all."""
    return pytest.mark.parametrize("contain", names or CONTAINERS, indirect=True)


#: One for each way in which columns are read, and one stream of each kind.
FEW = ("pandas", "polars", "arrow", "chunks", "parquet")
