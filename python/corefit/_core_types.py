"""What goes into the extension, and what comes back. `_core.pyi` has its functions."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, Protocol, TypeAlias, TypedDict

import numpy as np
from numpy.typing import NDArray

#: Of a dtype that is known only at run time.
Array: TypeAlias = NDArray[Any]
Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]


class SparseView(NamedTuple):
    """The arrays of a CSR matrix, or of a CSC one."""

    by_rows: bool
    data: Array
    indices: Array
    indptr: Array
    n_rows: int
    n_columns: int


class CodedView(NamedTuple):
    """A categorical column. Row i has a 1, or its multiplier, in the column of its level."""

    codes: Array
    #: -1 for a level that has none.
    column_of_level: Integers
    n_columns: int
    multiplier: Array | None


class GroupedView(NamedTuple):
    """Column groups side by side."""

    groups: list[list[Array] | SparseView | CodedView]
    n_rows: int


#: X as the extension reads it, without a copy. A list holds columns, each of any numeric type.
MatrixView: TypeAlias = Array | list[Array] | SparseView | GroupedView
#: The name, the link and the parameter.
FamilySpec: TypeAlias = tuple[str, str, float | None]
#: The kind's place in the C++ enumeration, and the message.
CodedWarning: TypeAlias = tuple[int, str]
#: A line above a summary's coefficients: what it is, and its value.
Fact: TypeAlias = tuple[str, str]


class CustomEstimator(Protocol):
    """A user's loss. The extension also reads its `start` and `hessian`."""

    def _evaluate(self, params: Floats, X: Floats, y: Floats) -> tuple[Floats, Floats]: ...
    def _hessian(self, params: Floats, X: Floats, y: Floats, weights: Floats) -> Floats: ...


class FieldArrays(TypedDict, total=False):
    """A value for each row: labels as int64, y in any numeric type, and the rest as float64."""

    y: Array | None
    sample_weight: Array | None
    offset: Array | None
    #: For each absorbed factor its codes, and for each clustering its labels, of any integer type.
    absorb: Sequence[Array]
    groups: Sequence[Array]
    entity: Array | None
    time: Array | None


class Chunk(FieldArrays):
    """One piece of a source."""

    X: MatrixView
    #: For error messages.
    name: str
    feature_names: Sequence[str] | None
    n_threads: int


class Scanner(Protocol):
    """A source whose chunks come to this process, in order."""

    #: After a pass: the rows that it left out for a missing value.
    n_dropped: int

    def scan(self, visit: Callable[[Chunk], None]) -> None: ...


class Workers(Protocol):
    """A source whose chunks stay where they are. A job goes to them as bytes."""

    n_dropped: int

    def count_rows(self) -> int: ...
    def map_reduce(self, job: bytes) -> bytes: ...


class PlainOptions(TypedDict, total=False):
    """The options that have the same type for the caller as for the extension."""

    alpha: float
    ar_order: int | np.integer
    blocks: int | np.integer
    cap: str
    cap_factor: float
    check: bool
    clusters: int | np.integer
    combine: str
    cov: str | None
    design: str
    entities: int | np.integer | None
    entries: str
    epsilon: float | None
    error: float
    fit_intercept: bool
    initial: str
    keep_positives: bool
    l1_ratio: float
    lam: float
    max_passes: int | np.integer
    median: str
    method: str
    min_ratio: float
    n_threads: int | np.integer | None
    pilot_size: int | np.integer | None
    residual_floor: float
    restarts: int | np.integer
    sampling: str
    size: int | np.integer | None
    standardize: bool
    tol: float
    uniform_mix: float
    weighted: bool


class PanelParameters(TypedDict, total=False):
    """Each has a row, or a value, for every cluster."""

    coef: Floats
    rho: Floats
    intercept: Floats


class Keywords(PlainOptions, FieldArrays, PanelParameters, total=False):
    """The one argument of most functions. Each reads what it needs, and takes None as absent."""

    X: MatrixView
    #: In place of X and the fields.
    source: Scanner | Workers
    feature_names: Sequence[str] | None
    absorbed_names: list[str]
    family: FamilySpec | CustomEstimator
    rng: int
    #: Called after each pass.
    progress: Callable[[], object]
    start: list[float]
    #: By name until X has its columns.
    penalty_weights: Floats | Mapping[str, float] | None
    #: Their number, or their values.
    alphas: int | Floats
    #: Their number. Their labels come as the one entry of `groups`.
    folds: int | None
    criterion: str | Floats
    #: The kind of pilot for `fit_optimal`, and the pilot itself for `optimal_scores`.
    pilot: str | FitOutput
    scores: Floats
    #: Of each entity, in place of `entity` and `time`.
    periods: int | None
    #: A whole number, in the unit of `time`. The extension refuses anything else.
    time_step: object
    fit: FitOutput
    #: These three are of a fit that is applied to rows.
    scale: str
    kind: str
    level: float
    #: These three choose among a path's fits.
    rule: str
    cv_loss: Floats | None
    cv_stderr: Floats | None
    coreset: CoresetArrays
    summary: SourceSummary


class DrawnRows(TypedDict):
    """Of one chunk. A field that it lacks is empty."""

    #: Dense, or the values, rows and columns of its entries.
    X: Floats | tuple[Floats, Integers, Integers]
    y: Floats
    sample_weight: Floats
    offset: Floats
    indices: Integers
    probabilities: Floats
    own_anchors: Floats
    #: These two are of the whole chunk.
    n_obs: int
    weight: float


class Anchor(TypedDict):
    """`SharedAnchor` in C++."""

    family: FamilySpec
    params: Floats
    shift: Floats
    n_rows: float
    rate: float
    spare_rows: float
    #: These two are of the open columns.
    means: Floats
    squares: Floats
    null_intercept: float


#: Sums that add up over the chunks: some scalars, a gradient, its recentring and a Hessian.
Correction: TypeAlias = tuple[Floats, Floats, Floats, Floats]


class SourceSummary(TypedDict):
    anchor: Anchor
    correction: Correction
    probabilities: Floats
    own_anchors: Floats
    n_obs: int
    weight: float


class EffectsOutput(TypedDict):
    """By code. `Effects` in the C++ header describes them."""

    name: str
    values: Floats
    kinds: Array
    slack: Floats


class FitOutput(TypedDict):
    method: str
    family: FamilySpec
    has_intercept: bool
    #: The linear predictors of a row: above 1 for classes or clusters.
    predictors: int
    params: Floats
    cov: Floats | None
    subsampling_cov: Floats | None
    cov_type: str
    degrees_of_freedom: float
    excess_loss: float | None
    deviance: float | None
    log_likelihood: float | None
    aic: float | None
    dispersion: float | None
    n_obs: int
    rank: int
    passes: int
    converged: bool
    feature_names: list[str]
    sample_indices: Integers
    sample_weights: Floats
    warnings: list[CodedWarning]
    #: True if the fit had one. A stored fit has the column's name in its place, if it was named.
    offset: bool | str | None
    cluster_counts: list[int]
    effects: list[EffectsOutput]
    singleton_rows: int
    separated_rows: int
    within_r_squared: float | None
    has_weights: bool
    null_deviance: float | None
    r_squared: float | None
    #: `EffectsNoise` in C++.
    effects_noise: tuple[float, float] | None
    #: None for a stored fit that did not record it.
    alpha: float | None
    #: None unless it has an L1 penalty, or is a path's.
    l1_ratio: float | None


class PathStep(TypedDict):
    """What differs between a path's fits, beside their parameters."""

    deviance: float | None
    r_squared: float | None
    rank: int
    converged: bool
    warnings: list[CodedWarning]


class PathArrays(TypedDict):
    alphas: Floats
    params: Floats
    cv_loss: Floats | None
    cv_stderr: Floats | None
    steps: list[PathStep]
    warnings: list[CodedWarning]
    #: Reasons to doubt the fit that `best` chooses.
    cv_warnings: list[CodedWarning]


class PathOutput(PathArrays):
    shared: FitOutput


class ReportExtras(TypedDict):
    """`ReportExtras` in C++."""

    labels: list[str]
    headings: list[Fact]
    facts: list[Fact]
    notes: list[str]


#: The text of a summary, and its title, facts, cells and notes.
Report: TypeAlias = tuple[str, str, list[Fact], list[list[str]], list[str]]

#: One call of `EffectAverager` in C++. A slope has parts: a derivative, and the columns it is of.
EffectStep: TypeAlias = (
    tuple[Literal["column"], int]
    | tuple[Literal["slope"], list[tuple[MatrixView, list[int]]]]
    | tuple[Literal["baseline", "contrast"], MatrixView]
)


class MarginalEffectsOutput(TypedDict):
    estimates: Floats
    #: Empty without a covariance.
    stderr: Floats
    degrees_of_freedom: float


class PanelFitOutput(FitOutput):
    rho: Floats
    objective: float
    #: Their codes. A stored fit has their labels.
    entities: Array
    #: Each entity's cluster.
    labels: Integers


class CoresetArrays(TypedDict):
    """docs/formats.md describes them."""

    ar_order: int
    clusters: int
    has_intercept: bool
    epsilon: float | None
    rows: Floats
    depth: Integers
    entity: Integers
    weights: Floats
    feature_names: list[str]


class CoresetOutput(CoresetArrays, total=False):
    #: Always returned, but not stored.
    warnings: list[CodedWarning]


class BuildInfo(TypedDict):
    version: str
    simd: str
    simd_available: list[str]
    threads: int
    compiler: str
    eigen: str
