"""What a stored fit holds, and how an older one comes to hold it. See docs/formats.md."""

from __future__ import annotations

from typing import TypeAlias, TypedDict, cast

from .. import families
from .._core_types import Array, FitOutput
from .._formula.first_format import FirstPlan
from .._formula.plan import Plan, upgraded
from .._inputs.absorbed import FactorLevels

FIT_FORMAT = 4

#: Of a field: its column's name, True if it came as values, or None if the fit had none.
Remembered: TypeAlias = bool | str | None


class FitOrigin(TypedDict):
    """What only Python knows of a fit."""

    #: The labels of y, for softmax or the binomial.
    classes: Array | None
    #: Of a formula, or of a table with categories.
    design: Plan | FirstPlan | None
    estimator: families.MEstimator | None
    absorbed: list[FactorLevels]
    exposure: Remembered
    sample_weight: Remembered
    #: The column, if y was given by name; and what to call the response.
    y: str | None
    response: str | None
    #: For a missing value.
    dropped_rows: int
    cluster_names: list[str]
    #: Whether it was stored before format 3, and so has only the defaults of what that added.
    is_migrated: bool


class FitState(FitOutput, FitOrigin):
    """What a pickle holds."""


def unknown_origin() -> FitOrigin:
    return FitOrigin(
        classes=None,
        design=None,
        estimator=None,
        absorbed=[],
        exposure=None,
        sample_weight=None,
        y=None,
        response=None,
        dropped_rows=0,
        cluster_names=[],
        is_migrated=False,
    )


def without_cov(state: FitState) -> FitState:
    """For a call of the extension that would copy the covariances for nothing."""
    return {**state, "cov": None, "subsampling_cov": None}


def migrated(state: FitState) -> FitState:
    design = upgraded(state.get("design"))
    if state.get("format") not in (1, 2, 3):
        return state
    fourth = {"alpha": None, "l1_ratio": None, "format": FIT_FORMAT}
    if state.get("format") == 3:
        return cast(FitState, {**state, **fourth})
    second: dict[str, object] = {"effects": [], "cluster_counts": [], "within_r_squared": None}
    second |= {"singleton_rows": 0, "separated_rows": 0}
    third = {**unknown_origin(), "has_weights": False, "null_deviance": None, "r_squared": None}
    third |= {"effects_noise": None}
    changed = {"design": design, "is_migrated": True, **fourth}
    return cast(FitState, {**second, **third, **state, **changed})
