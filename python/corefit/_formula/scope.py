"""What a formula's code sees beside its rows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypedDict

from .._inputs.columns import Categories
from .formulaic_adapter import TransformState
from .values import Value

Kind = Literal["integers", "numbers", "text"]


class FittedLevels(TypedDict):
    """Of a column whose codes or order the code uses."""

    levels: list[object]
    is_ranked: bool


@dataclass
class Scope:
    #: By each reference's key.
    values: Mapping[str, object]
    #: By the text of each call.
    transforms: dict[str, TransformState] = field(default_factory=dict)
    #: By column.
    categories: dict[str, FittedLevels] = field(default_factory=dict)
    #: What to do where one of those two lacks an entry: learn it from the rows at hand, raise
    #: `NotLearnt` for a survey to do that, or nothing, as all has been learnt.
    learning: Literal["here", "survey", "done"] = "here"
    #: What each column that code uses held, if that was learnt in memory.
    kinds: dict[str, Kind] = field(default_factory=dict)
    #: Release 0.1 made floats of integers even where no arithmetic is done on them.
    widens_integers: bool = False
    #: The values of code on a few labels.
    by_level: dict[object, Value] = field(default_factory=dict)


class TransformCall(NamedTuple):
    """With only the rows from which it can learn."""

    text: str
    #: The key of its function.
    function: str
    arguments: list[object]
    keywords: dict[str, object]
    #: The places of the arguments that have a value for each row.
    per_row: list[int]


class NotLearnt(Exception):
    """Carries the rows' part in what a factor needs first."""

    def __init__(self, needed: TransformCall | tuple[str, Categories]) -> None:
        self.needed = needed
