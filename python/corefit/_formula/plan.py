"""A plan: all that turns a table into X. It is plain data, and a fit stores it."""

from __future__ import annotations

import itertools
import math
from typing import Any, TypedDict

from .._core_types import Floats, Integers
from .formula import Factor
from .formulaic_adapter import TransformState
from .scope import FittedLevels, Kind
from .variables import Captured

#: docs/formats.md describes each. Release 0.1's, which is 1, has no number.
PLAN_VERSION = 3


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
    #: The factors of the formula's term that it belongs to.
    term: list[int]


class Plan(TypedDict):
    version: int
    #: None for a table that served as X.
    formula: str | None
    factors: list[FactorPlan]
    products: list[Product]
    offsets: list[Factor]
    response: Factor | None
    transforms: dict[str, TransformState]
    categories: dict[str, FittedLevels]
    kinds: dict[str, Kind]
    #: The caller's, by each reference's key.
    variables: dict[str, Captured]


def columns_of_products(plan: Plan) -> list[range]:
    """Those of X."""
    widths = (math.prod(coding["width"] for coding in each["codings"]) for each in plan["products"])
    return list(itertools.starmap(range, itertools.pairwise([0, *itertools.accumulate(widths)])))


def upgraded(plan: Any) -> Any:
    """Of a stored plan, or None. Version 1 stays as it is, for `first_format`."""
    version = plan.get("version", 1) if isinstance(plan, dict) else 1
    if version > PLAN_VERSION:
        raise ValueError(
            f"this fit's formula was stored in format {version}, and this corefit reads up to "
            f"{PLAN_VERSION}. Upgrade corefit"
        )
    if version != 2:
        return plan
    products = [{**p, "term": [c["factor"] for c in p["codings"]]} for p in plan["products"]]
    return {**plan, "version": 3, "products": products, "offsets": [], "response": None}
