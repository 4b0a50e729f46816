"""What a public function was given."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple, TypeAlias

from .._inputs.fields import Fields
from .._inputs.groupings import Keyword
from .._inputs.options import Options
from .._sources.chunks import Chunks
from .._types import ArrowDataset, ColumnsLike, DaskCollection, MatrixLike, Path, PerRow, TimeStep
from ..families import Family

#: X, in memory or as a source.
Data: TypeAlias = MatrixLike | Chunks | DaskCollection | ArrowDataset | Path
#: X, or a formula.
DataOrFormula: TypeAlias = Data
#: y; or, after a formula, its table or source.
ResponseOrData: TypeAlias = PerRow | ColumnsLike | Chunks | ArrowDataset | Path


class Arguments(NamedTuple):
    """Nothing in it has been checked."""

    X: object
    #: Every field that the function takes, with None for those that were not given.
    fields: Fields
    options: Options
    family: str | Family = "gaussian"
    time_step: TimeStep = None
    #: Whether the function itself needs all rows at once, so that a path is read whole.
    needs_memory: bool = False
    #: Whether a source is to be summarised in one read, where it can be.
    reads_once: bool = False
    #: `absorb` and `groups`, if the function takes them.
    groupings: Mapping[Keyword, object] = MappingProxyType({})
    #: Gives what some names in `absorb` stand for, if no column has them.
    aliases: Callable[[], Fields] = dict
    #: A path's folds, as a label for each row or a column's name.
    fold_labels: object = None
    #: The function's name, where that rules out some families or options.
    method: str = ""
    has_start: bool = False
