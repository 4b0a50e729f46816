"""A plan: all that turns a table into X. It is plain data, and a fit stores it."""

from __future__ import annotations

from typing import TypedDict

from .._core_types import Floats, Integers
from .formula import Factor
from .formulaic_adapter import TransformState
from .scope import FittedLevels, Kind
from .variables import Captured

#: docs/formats.md describes each. Release 0.1's, which is 1, has no number.
PLAN_VERSION = 2


class FactorPlan(Factor):
    #: None if it is numeric.
    levels: list[object] | None
    #: The places of the levels that had no rows, and so cannot be predicted.
    empty: list[int]
    #: Of a numeric one's columns.
    names: list[str]


class Contrasts(TypedDict):
    """A CSR matrix with a row for each level."""

    data: Floats
    indices: Integers
    indptr: Integers


class Coding(TypedDict):
    """One factor's part in a product."""

    factor: int
    width: int
    #: For a numeric factor, the columns that it gives. Otherwise each level's column, or -1.
    columns: Integers
    #: In place of those, where a level has other entries than a single 1.
    contrasts: Contrasts | None


class Product(TypedDict):
    """Adjacent columns of X: each column of one factor times each of the others'.

    The first factor's column changes fastest.
    """

    codings: list[Coding]
    scale: float


class Plan(TypedDict):
    version: int
    #: None for a table that served as X.
    formula: str | None
    factors: list[FactorPlan]
    products: list[Product]
    transforms: dict[str, TransformState]
    categories: dict[str, FittedLevels]
    kinds: dict[str, Kind]
    #: The caller's, by each reference's key.
    variables: dict[str, Captured]


def check_version(plan: object) -> None:
    version = plan.get("version", 1) if isinstance(plan, dict) else 1
    if version > PLAN_VERSION:
        raise ValueError(
            f"this fit's formula was stored in format {version}, and this corefit reads up to "
            f"{PLAN_VERSION}. Upgrade corefit"
        )
