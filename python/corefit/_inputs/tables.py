"""pandas, Polars and Arrow tables, through narwhals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import scipy.sparse

from .._core_types import Floats, Integers, Mask, MatrixView
from .._extras import comes_from, require
from .._types import DenseLike
from .arrays import as_vector, as_view

if TYPE_CHECKING:
    import pandas

_NUMBERS_AS_OBJECTS = ("floating", "integer", "mixed-integer-float", "decimal", "boolean")


def is_table(value: object) -> bool:
    return not isinstance(value, np.ndarray) and (
        hasattr(type(value), "columns") or hasattr(type(value), "column_names")
    )


class Table:
    """The caller's data frame, in memory, whose columns have text names."""

    def __init__(self, native: Any) -> None:
        self._narwhals = require("narwhals", "tables")
        if not is_table(native):
            raise TypeError(
                f"expected a pandas, Polars or Arrow table, not {type(native).__name__}"
            )
        if comes_from(native, "pandas"):
            if not all(isinstance(name, str) for name in native.columns):
                native = native.set_axis([str(name) for name in native.columns], axis=1)
            _check_distinct(list(native.columns))
        elif comes_from(native, "pyarrow"):
            _check_distinct(native.column_names)
            native = require("pyarrow", "parquet").table(native)
        elif hasattr(native, "collect"):
            raise TypeError("the table is lazy. Call its collect() first")
        self._frame = self._narwhals.from_native(native, eager_only=True)
        self.native = native
        self._schema = self._frame.schema
        self.names: list[str] = list(self._schema)

    def __len__(self) -> int:
        return len(self._frame)

    def require_columns(self, names: Sequence[str]) -> None:
        if absent := [name for name in names if name not in self._schema]:
            raise ValueError(f"the table has no column {', '.join(map(repr, absent))}")

    def _typed_as_numbers(self, name: str) -> bool:
        dtype = self._schema[name]
        return bool(dtype.is_numeric() or dtype == self._narwhals.Boolean)

    def is_numeric(self, name: str) -> bool:
        """pandas' sparse columns count, and so do its objects if all are numbers, as from SQL."""
        if self._typed_as_numbers(name) or not comes_from(self.native, "pandas"):
            return self._typed_as_numbers(name)
        if self._schema[name] not in (self._narwhals.Object, self._narwhals.Unknown):
            return False
        column = self.native[name]
        if column.dtype.kind != "O":
            return column.dtype.kind in "biuf"
        return require("pandas", "tables").api.types.infer_dtype(column) in _NUMBERS_AS_OBJECTS

    def column(self, name: str) -> DenseLike:
        """The column as its own library has it."""
        self.require_columns([name])
        column: DenseLike = self._frame.get_column(name).to_native()
        return column

    def floats(self, name: str) -> Floats:
        """A missing value becomes NaN."""
        series = self._frame.get_column(name)
        if not self.is_numeric(name):
            raise TypeError(
                f"column {name!r} is {self._schema[name]}, not numeric. "
                "Drop it, or use a formula, which encodes categories"
            )
        if not self._typed_as_numbers(name):
            return as_vector(series.to_native(), f"column {name!r}")
        if self._schema[name] != self._narwhals.Float64:
            series = series.cast(self._narwhals.Float64)
        return as_vector(series.to_numpy(), f"column {name!r}")

    def _is_sparse(self, name: str) -> bool:
        return self._schema[name] == self._narwhals.Unknown and hasattr(self.column(name), "sparse")

    def view(self, names: Sequence[str]) -> MatrixView:
        self.require_columns(names)
        if not names:
            return np.empty((len(self), 0))
        native = self.native
        if any(map(self._is_sparse, names)):
            # One column at a time is dense.
            columns = (scipy.sparse.csc_array(self.floats(name)[:, None]) for name in names)
            return as_view(scipy.sparse.hstack(list(columns), format="csc"))
        if comes_from(native, "pandas") and list(names) == self.names:
            # A frame around one row-major array is used as that array.
            first = np.asarray(native.iloc[:, 0])
            if not first.flags.contiguous and set(native.dtypes) in (
                {np.dtype("f8")},
                {np.dtype("f4")},
            ):
                return as_view(native.to_numpy())
        return [self.floats(name) for name in names]

    def has_nulls(self, name: str) -> bool:
        """A NaN need not count."""
        return bool(self._frame.get_column(name).null_count())

    def is_missing(self, name: str) -> Mask:
        if self.is_numeric(name):
            return np.isnan(self.floats(name))
        nulls: Mask = self._frame.get_column(name).is_null().to_numpy()
        return nulls

    def take(self, rows: Integers, names: Sequence[str]) -> Table:
        return Table(self._frame.select(names)[rows].to_native())

    def to_pandas(self, names: Sequence[str]) -> pandas.DataFrame:
        """Nullable numbers become plain ones."""
        pandas = require("pandas", "formula")
        columns = {}
        for name in names:
            series = self._frame.get_column(name)
            if self.is_numeric(name):
                plain = series.to_numpy()
                if plain.dtype == object and comes_from(self.native, "pandas"):
                    plain = pandas.Series(plain).infer_objects().to_numpy()
                columns[name] = plain if plain.dtype.kind in "biuf" else self.floats(name)
                continue
            try:
                column = series.to_pandas().reset_index(drop=True)
            except ModuleNotFoundError:
                column = pandas.Series(series.to_numpy())
            if self._schema[name] == self._narwhals.Categorical and not comes_from(
                self.native, "pandas"
            ):
                # Outside pandas, the order of the categories is an accident of the rows' order.
                column = column.astype(object)
            if column.dtype == object or self._schema[name] == self._narwhals.String:
                column = column.astype("category")
            columns[name] = column
        frame = pandas.DataFrame(columns, index=pandas.RangeIndex(len(self)), copy=False)
        if comes_from(self.native, "pandas"):
            frame.index = self.native.index  # A formula may combine it with the caller's series.
        return frame


def _check_distinct(names: Sequence[str]) -> None:
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        raise ValueError(f"the table has more than one column named {repeated[0]!r}")
