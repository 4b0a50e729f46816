"""The types of the public functions' arguments.

Optional libraries are described by protocols. So their objects type-check whether or not they or
their stubs are installed, and nothing is imported for an annotation.
"""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike


class TableLike(Protocol):
    """A pandas, Polars or Arrow table."""

    @property
    def columns(self) -> object: ...


class SparseLike(Protocol):
    """A SciPy sparse array or matrix."""

    @property
    def nnz(self) -> int: ...


class SparseMatrixBase(Protocol):
    """A value that is declared as SciPy's `spmatrix`, to which its stubs give no `nnz`."""

    def getnnz(self) -> object: ...


class ArrowDataset(Protocol):
    """A pyarrow dataset."""

    def get_fragments(self) -> object: ...


class DaskCollection(Protocol):
    """A Dask array, series or data frame."""

    def __dask_graph__(self) -> object: ...


#: NumPy's own alias leaves out lists that hold None, dates or decimals.
DenseLike: TypeAlias = ArrayLike | Sequence[object]
#: An X in memory.
MatrixLike: TypeAlias = DenseLike | SparseLike | SparseMatrixBase | TableLike
#: By each column's name, its values or one value.
ColumnsLike: TypeAlias = Mapping[Any, Any]
#: A value for each row, which may be a table of one column; or a column's name.
PerRow: TypeAlias = DenseLike | TableLike | DaskCollection | str | None
#: One or several: each is a label for each row, or a column's name.
PerRowLabels: TypeAlias = PerRow | Sequence[PerRow]
#: A number for each column of X; or by the name of a term or a column, with 1 for the rest.
PenaltyWeights: TypeAlias = ArrayLike | Mapping[str, float] | None

#: Of Parquet: a file, a folder or a glob.
Path: TypeAlias = str | os.PathLike[str]
Count: TypeAlias = int | np.integer
Cov: TypeAlias = Literal["auto", "robust", "HC0", "HC1", "HC3"] | None
Initial: TypeAlias = Literal["drop", "keep"]
Median: TypeAlias = Literal["decorrelated", "coordinatewise"]
Missing: TypeAlias = Literal["raise", "drop"]
Sampling: TypeAlias = Literal["poisson", "multinomial"]
Seed: TypeAlias = Count | np.random.Generator | np.random.SeedSequence | None
TimeStep: TypeAlias = Count | str | datetime.timedelta | np.timedelta64 | None
