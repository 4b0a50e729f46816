"""All that touches formulaic. Other files hold its objects, but never look inside them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from .._core_types import Array
from .._extras import require

if TYPE_CHECKING:
    import formulaic
    import pandas
    import scipy.sparse

#: The caller's variables, by name.
Variables: TypeAlias = Mapping[str, object]
#: For each factor's expression, its levels in order; or None if it is numeric.
Levels: TypeAlias = dict[str, list[object] | None]
#: For each call of a transform such as center(), what it learnt.
TransformStates: TypeAlias = dict[str, object]


def base_error() -> type[Exception]:
    error: type[Exception] = require("formulaic.errors", "formula").FormulaicError
    return error


class Factor(NamedTuple):
    """One of the things that a term multiplies."""

    expression: str
    #: As formulaic prints it, which may add backticks.
    label: str
    #: "lookup" for a name, "python" for code, or "literal".
    kind: str
    native: formulaic.parser.types.Factor


Term: TypeAlias = tuple[Factor, ...]


class Side:
    """The terms on one side of the tilde."""

    def __init__(self, native: formulaic.SimpleFormula) -> None:
        self.native = native
        self.terms: list[Term] = [
            tuple(Factor(f.expr, str(f), f.eval_method.value, f) for f in term.factors)
            for term in native
        ]
        self.terms_without_intercept = [
            term for term, parsed in zip(self.terms, native, strict=True) if str(parsed) != "1"
        ]
        self.has_intercept = len(self.terms_without_intercept) < len(self.terms)
        self._factors = {factor.expression: factor for term in self.terms for factor in term}

    def factors(self, kinds: Sequence[str] = ("lookup", "python")) -> list[Factor]:
        """The distinct factors of these kinds."""
        return [factor for factor in self._factors.values() if factor.kind in kinds]


def parse(text: str, dot: Sequence[str]) -> tuple[Side, Side] | None:
    """None unless there are two sides, each a sum of terms. A dot stands for the `dot` columns."""
    formulaic = require("formulaic", "formula")
    parsed = formulaic.Formula.from_spec(text, context={"__formulaic_variables_available__": dot})
    left, right = getattr(parsed, "lhs", None), getattr(parsed, "rhs", None)
    if isinstance(left, formulaic.SimpleFormula) and isinstance(right, formulaic.SimpleFormula):
        return Side(left), Side(right)
    return None


class FactorValues(NamedTuple):
    """Before any encoding."""

    #: Whatever the factor's code returned.
    values: object
    is_categorical: bool


class ModelMatrix(NamedTuple):
    """Without the intercept's column, and with all that was learnt in making it."""

    values: Array | scipy.sparse.sparray
    names: list[str]
    levels: Levels
    transforms: TransformStates


class Evaluator:
    """Runs one side's code on frames. It keeps what a transform learns, for the next frame."""

    def __init__(self, side: Side, output: str | None = None) -> None:
        """`output` is "sparse" or "numpy", and is needed only for a model matrix."""
        self.side = side
        self._spec = require("formulaic", "formula").ModelSpec(
            formula=side.native, na_action="ignore", output=output
        )

    def restore(self, levels: Levels, transforms: TransformStates) -> None:
        """Takes over what another has learnt. formulaic may write to both arguments."""
        kinds = require("formulaic.parser.types", "formula").Factor.Kind
        self._spec = self._spec.update(
            transform_state=transforms,
            encoder_state={
                expression: (kinds.NUMERICAL, {})
                if known is None
                else (kinds.CATEGORICAL, {"categories": known})
                for expression, known in levels.items()
            },
        )

    @property
    def has_transform_state(self) -> bool:
        return bool(self._spec.transform_state)

    def evaluate(
        self, factor: Factor, frame: pandas.DataFrame, variables: Variables
    ) -> FactorValues:
        materializer = self._spec.get_materializer(frame, context=variables)
        result = materializer._evaluate_factor(factor.native, self._spec, set())
        values = getattr(result.values, "__wrapped__", result.values)
        return FactorValues(values, result.metadata.kind.value == "categorical")

    def model_matrix(self, frame: pandas.DataFrame, variables: Variables) -> ModelMatrix:
        matrix = self._spec.get_model_matrix(frame, context=variables)
        spec, values = matrix.model_spec, matrix.__wrapped__
        names = [str(name) for name in spec.column_names]
        if self.side.has_intercept:
            names, values = names[1:], values[:, 1:]
        levels: Levels = {
            expression: None if (found := state.get("categories")) is None else list(found)
            for expression, (kind, state) in spec.encoder_state.items()
            if kind.value == "numerical" or "categories" in state
        }
        return ModelMatrix(values, names, levels, spec.transform_state)
