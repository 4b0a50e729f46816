"""The caller's tables. A column is read when it is first wanted, and only once."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import scipy.sparse

from .._core_types import Integers, MatrixView
from .._extras import comes_from, require
from .arrays import as_view
from .arrow_columns import arrow_column, holds_numbers
from .columns import Column, Numbers, numbers_of
from .files import Files, is_stored
from .native_columns import read_column

if TYPE_CHECKING:
    import pandas
    import pyarrow

_UNNAMED_INDEX = re.compile(r"__index_level_\d+__")


def is_table(value: object) -> bool:
    """Of one that is in memory, or lazy."""
    return isinstance(value, Header) or (
        not isinstance(value, np.ndarray)
        and any(hasattr(type(value), name) for name in ("columns", "column_names"))
    )


def near_names(name: str, names: Collection[str]) -> str:
    """The end of a message about a name that is not among them."""
    folded = {other.strip().casefold(): other for other in names}
    near = difflib.get_close_matches(name.strip().casefold(), folded, n=2, cutoff=0.7)
    if not near and len(folded) == 1:  # As when a file was split at the wrong separator.
        return f". The table's only column is {next(iter(names))!r}"
    return f". The table has {' and '.join(repr(folded[key]) for key in near)}" if near else ""


class Header:
    """A table's column names, which are known before it is read."""

    def __init__(
        self,
        names: Sequence[str],
        load: Callable[[list[str]], Table] | None = None,
        schema: pyarrow.Schema | None = None,
    ) -> None:
        if repeated := [name for name, count in Counter(names).items() if count > 1]:
            raise ValueError(f"the table has more than one column named {repeated[0]!r}")
        self.names, self._known, self._load = list(names), set(names), load
        index_names, categories = ([], set()) if schema is None else _pandas_facts(schema)
        #: Without those in which pandas has stored its row index.
        self.data_names = [
            n for n in names if n not in index_names and not _UNNAMED_INDEX.fullmatch(n)
        ]
        #: Those that pandas wrote from a category of numbers, which Parquet does not keep.
        self.lost_categories = {
            field.name
            for field in schema or []
            if field.name in categories and holds_numbers(field.type)
        }
        #: The named levels of a pandas index. Keywords may name them, but code does not see them.
        self.index_levels: Collection[object] = ()

    def __contains__(self, name: str) -> bool:
        return name in self._known

    def can_read(self, name: str) -> bool:
        return name in self or name in self.index_levels

    def require_columns(self, names: Sequence[str]) -> None:
        if absent := [name for name in names if not self.can_read(name)]:
            listed = ", ".join(map(repr, absent))
            raise ValueError(f"the table has no column {listed}{near_names(absent[0], self.names)}")

    def loaded(self, names: Sequence[str]) -> Table:
        """In memory, with at least these columns."""
        assert self._load is not None
        self.require_columns(names)
        return self._load(list(dict.fromkeys(names)) or self.names[:1])


class Table(Header):
    """Rows in memory, whose columns have text names."""

    def __init__(
        self,
        names: Sequence[str],
        n_rows: int,
        read: Callable[[str], Column],
        schema: pyarrow.Schema | None = None,
    ) -> None:
        super().__init__(names, schema=schema)
        self._n_rows, self._read = n_rows, read
        self._columns: dict[str, Column] = {}
        #: The caller's own, if it is pandas' and has these very rows.
        self.frame: pandas.DataFrame | None = None
        self._get_index: Callable[[], pandas.Index | None] = lambda: None

    def __len__(self) -> int:
        return self._n_rows

    def loaded(self, names: Sequence[str]) -> Table:
        self.require_columns(names)
        return self

    @property
    def index(self) -> pandas.Index | None:
        """The rows' labels, if the table is pandas'."""
        return self._get_index()

    def column(self, name: str) -> Column:
        if name not in self._columns:
            self.require_columns([name])
            try:
                self._columns[name] = self._read(name)
            except TypeError as error:
                raise TypeError(
                    f"column {name!r} holds neither numbers nor labels: {error}"
                ) from None
            except ValueError as error:
                raise ValueError(f"in column {name!r}: {error}") from error
        return self._columns[name]

    def take(self, rows: Integers) -> Table:
        part = Table(self.names, len(rows), lambda name: self.column(name).take(rows))
        part.index_levels = self.index_levels
        part._get_index = lambda: None if (index := self.index) is None else index[rows]
        return part

    def with_column(self, name: str, column: Column) -> Table:
        """In place of that one."""
        changed = Table(self.names, len(self), lambda n: column if n == name else self.column(n))
        changed.index_levels, changed._get_index = self.index_levels, self._get_index
        return changed

    def is_numeric(self, name: str) -> bool:
        """It reads no column whose type shows that."""
        if self.frame is not None and self.frame[name].dtype.kind in "biuf":
            return True
        return isinstance(self.column(name), Numbers)

    def view(self, names: Sequence[str]) -> MatrixView:
        """Of numeric columns."""
        self.require_columns(names)
        if not names:
            return np.empty((len(self), 0))
        if (frame := self.frame) is not None:
            dtypes = dict(zip(self.names, frame.dtypes, strict=True))
            if any(hasattr(dtypes[name], "fill_value") for name in names):
                # One column at a time is dense.
                dense = (np.asarray(frame[name], dtype=np.float64)[:, None] for name in names)
                return as_view(scipy.sparse.hstack(list(map(scipy.sparse.csc_array, dense)), "csc"))
            uniform = set(dtypes.values()) in ({np.dtype("f8")}, {np.dtype("f4")})
            whole = uniform and list(names) == self.names
            # A frame around one row-major array is used as that array.
            if whole and not np.asarray(frame.iloc[:, 0]).flags.contiguous:
                return as_view(frame.to_numpy())
        return [numbers_of(self.column(name), f"column {name!r}") for name in names]


def _pandas_table(frame: pandas.DataFrame) -> Table:
    labels = frame.columns.tolist()
    if (names := list(map(str, labels))) != labels:
        frame = frame.set_axis(names, axis=1)

    def read(name: str) -> Column:
        return read_column(
            frame[name] if name in frame.columns else frame.index.get_level_values(name)
        )

    table = Table(names, len(frame), read)
    table.index_levels = frame.index.names
    table.frame, table._get_index = frame, lambda: frame.index
    return table


def _pandas_facts(schema: pyarrow.Schema) -> tuple[list[object], set[str]]:
    """The columns that hold its index, and those that were categories."""
    facts = schema.pandas_metadata or {}
    columns = facts.get("columns", [])
    categories = {c.get("field_name") for c in columns if c.get("pandas_type") == "categorical"}
    return facts.get("index_columns", []), categories


def _arrow_table(table: pyarrow.Table | pyarrow.RecordBatch) -> Table:
    categories = _pandas_facts(table.schema)[1]

    def read(name: str) -> Column:
        return arrow_column(table.column(name), name in categories)

    return Table(table.column_names, table.num_rows, read, table.schema)


def open_table(value: Any) -> Header:
    """Reads no rows of a lazy table, or of one in files."""
    if isinstance(value, Header):
        return value
    if is_stored(value):
        files = Files(value)
        return Header(files.schema.names, lambda names: as_table(files.read(names)), files.schema)
    narwhals = require("narwhals", "tables")
    if not is_table(value):
        raise TypeError(f"expected a pandas, Polars or Arrow table, not {type(value).__name__}")
    if comes_from(value, "pandas"):
        return _pandas_table(value)
    if comes_from(value, "pyarrow"):
        return _arrow_table(value)
    if comes_from(value, "dask", "dask_expr"):
        labels = {str(label): label for label in value.columns}
        return Header(
            list(labels), lambda names: as_table(value[[*map(labels.get, names)]].compute())
        )
    frame = narwhals.from_native(value)
    if isinstance(frame, narwhals.LazyFrame):
        return Header(
            frame.collect_schema().names(),
            lambda names: as_table(frame.select(names).collect().to_native()),
        )
    if comes_from(value, "polars"):
        return Table(frame.columns, len(frame), lambda name: read_column(value.get_column(name)))
    return Header(frame.columns, lambda names: _pandas_table(frame.select(names).to_pandas()))


def as_table(value: object) -> Table:
    """With all of its columns."""
    header = open_table(value)
    return header if isinstance(header, Table) else header.loaded(header.names)
