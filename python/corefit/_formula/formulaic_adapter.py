"""All that touches formulaic: its parser, its rule for baselines, its contrasts and transforms."""

from __future__ import annotations

import inspect
import math
import numbers
import operator
import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
import scipy.sparse

from .._core_types import Array
from .._extras import require
from .._inputs.columns import as_index
from . import limits
from .quadrature import Quadrature, recurrence
from .syntax import parse_code, unparse

if TYPE_CHECKING:
    import formulaic

#: What a transform such as center() has learnt.
TransformState: TypeAlias = dict[str, Any]
#: One of formulaic's encoders, which turns levels into contrasts.
Coder: TypeAlias = Callable[..., Any]


class Written(NamedTuple):
    """A factor as the formula has it."""

    expression: str
    #: Otherwise it is a name.
    is_code: bool


class Term(NamedTuple):
    """A product of factors. With none, it is the intercept."""

    factors: tuple[Written, ...]
    scale: float = 1.0


class _Placeholders:
    """formulaic sees a plain name for each factor, and so no name or code can mislead it."""

    def __init__(self) -> None:
        self._numbers: dict[Written, int] = {}

    def __len__(self) -> int:
        return len(self._numbers)

    def hide(self, factor: Written) -> str:
        return f"factor_{self._numbers.setdefault(factor, len(self._numbers))}_"

    def hide_all(self, text: str) -> str:
        tokens: list[tuple[str, str]] = []
        for token in require("formulaic.parser.algos", "formula").tokenize(text):
            kind, word = token.kind.value, token.token
            if tokens and tokens[-1][0] == "python" and re.match(r"\.[^\W\d]", word):
                kind, word = "python", tokens.pop()[1] + word  # It ends code at a call's end.
            tokens.append((kind, word))
        words = []
        for kind, word in tokens:
            if kind in ("name", "python"):
                is_code = kind == "python"
                word = self.hide(Written(unparse(parse_code(word)) if is_code else word, is_code))
            words.append(f"%{word}%" if kind == "operator" and word.isalpha() else word)
        return " ".join(words)

    def terms(self, side: formulaic.SimpleFormula) -> list[Term]:
        hidden = {self.hide(factor): factor for factor in self._numbers}
        terms = []
        for term in side:
            names = [factor.expr for factor in term.factors]
            scale = math.prod(float(name) for name in names if name not in hidden)
            terms.append(
                Term(tuple(hidden[name] for name in names if name in hidden), float(scale))
            )
        return terms

    def reveal(self, message: str) -> str:
        factors = list(self._numbers)
        return re.sub(r"factor_(\d+)_", lambda match: factors[int(match[1])].expression, message)


def split_at_bars(text: str) -> list[str]:
    """Not at those within code or a quoted name."""
    if "|" not in text:
        return [text]
    try:
        tokens = list(require("formulaic.parser.algos", "formula").tokenize(text))
    except require("formulaic.errors", "formula").FormulaicError:
        return [text]  # `parse` says what is wrong.
    bars = [
        text.index("|", token.source_start)
        for token in tokens
        if token.kind.value == "operator" and "|" in token.token
    ]
    return [text[a + 1 : b] for a, b in zip([-1, *bars], [*bars, len(text)], strict=True)]


def _raised(power: int, terms: Iterable[Any], _exponent: object) -> object:
    """As formulaic's ``**``, in its order, but without making all n ** power products."""
    types, terms = require("formulaic.parser.types", "formula"), list(terms)
    bits: dict[object, int] = {}
    base = [(sum(bits.setdefault(f, 1 << len(bits)) for f in t.factors), t.factors) for t in terms]
    products = dict(base)
    for _ in range(min(power, len(base)) - 1):
        earlier, products = products, {}
        for mask, factors in earlier.items():
            for other, more in base:
                if (both := mask | other) not in products:
                    products[both] = factors if both == mask else factors + more
    return types.OrderedSet(map(types.Term, products.values()))


def _bound_expansion(tree: Any, n_dot: int, n_factors: int, context: object) -> None:
    """Refuses a syntax tree that could give too many terms, and gives its powers `_raised`."""
    types = require("formulaic.parser.types", "formula")
    nodes = [tree] if isinstance(tree, types.ASTNode) else []
    for node in nodes:  # A long sum is too deep for recursion.
        nodes += [each for each in node.args if isinstance(each, types.ASTNode)]
    counts: dict[int, int] = {}
    for node in reversed(nodes):
        symbol = node.operator.symbol
        if symbol in ("*", ":", "**", "^"):  # Only its expansion shows what a difference leaves.
            for each in node.args:
                if isinstance(each, types.ASTNode) and each.operator.symbol == "-":
                    counts[id(each)] = len(each.to_terms(context=context))
        sizes = [counts.get(id(each), 1) for each in node.args]
        count = n_dot if symbol == "." else sizes[0] if symbol == "-" else sum(sizes)
        if symbol in ("*", ":"):
            count = sizes[0] * sizes[1] + count * (symbol == "*")
        elif symbol in ("**", "^") and getattr(node.args[1], "token", "").isdecimal():
            power = int(node.args[1].token)
            count = limits.terms_of_power(sizes[0], power)
            raised = partial(_raised, power)
            node.operator = types.Operator(symbol, arity=2, precedence=0, to_terms=raised)
        if symbol in ("*", ":", "**", "^"):
            limits.check_term_count(count := min(count, 2**n_factors))
        counts[id(node)] = count


def _bounded_parser(n_dot: int, n_factors: int) -> object:
    class Parser(require("formulaic.parser", "formula").DefaultFormulaParser):  # type: ignore[misc]
        def get_terms_from_ast(self, ast: object, *, context: object) -> object:
            _bound_expansion(ast, n_dot, n_factors, context)
            return super().get_terms_from_ast(ast, context=context)

    return Parser()


@lru_cache(maxsize=64)
def parse(text: str, dot: tuple[str, ...]) -> tuple[list[Term], list[Term]] | None:
    """None unless there are two sides, each a sum of terms. A dot stands for the `dot` columns."""
    formulaic, placeholders = require("formulaic", "formula"), _Placeholders()
    try:
        hidden = placeholders.hide_all(text)
        available = [placeholders.hide(Written(name, is_code=False)) for name in dot]
        context = {"__formulaic_variables_available__": available}
        parser = _bounded_parser(len(dot), len(placeholders))
        parsed = formulaic.Formula.from_spec(hidden, parser=parser, context=context)
    except require("formulaic.errors", "formula").FormulaicError as error:
        # The lines after the first show the formula, in a terminal's colours.
        raise ValueError(placeholders.reveal(str(error).partition("\n")[0])) from None
    left, right = getattr(parsed, "lhs", None), getattr(parsed, "rhs", None)
    if isinstance(left, formulaic.SimpleFormula) and isinstance(right, formulaic.SimpleFormula):
        return placeholders.terms(left), placeholders.terms(right)
    return None


#: For each factor of a product, its number, and whether it loses its baseline.
Product: TypeAlias = tuple[tuple[int, bool], ...]


@lru_cache(maxsize=64)
def full_rank_products(
    terms: tuple[tuple[tuple[int, ...], float], ...], spanning: frozenset[int]
) -> list[list[tuple[Product, float]]]:
    """For each term, the scaled products that add to the earlier ones what it spans.

    A term is its factors' numbers and its scale. The `spanning` factors span the intercept.
    formulaic works that out on two rows of stand-ins.
    """
    formulaic, types = require("formulaic", "formula"), require("formulaic.parser.types", "formula")
    stand_ins: dict[str, object] = {}
    natives = []
    for term, scale in terms:
        factors = [types.Factor(str(number) + "_", eval_method="lookup") for number in term]
        if scale != 1 or not term:
            factors.append(types.Factor(repr(scale) if term else "1", eval_method="literal"))
        natives.append(types.Term(factors))
        stand_ins |= {f"{n}_": ["a", "b"] if n in spanning else [0.0, 1.0] for n in term}
    frame = require("pandas", "formula").DataFrame(stand_ins)
    matrix = formulaic.SimpleFormula(natives, _ordering="none").get_model_matrix(
        frame, output="numpy"
    )
    return [
        [
            (tuple((int(f.factor.expr[:-1]), f.reduced) for f in part.factors), float(part.scale))
            for part in term.scoped_terms
        ]
        for term in matrix.model_spec.structure
    ]


class Marks(NamedTuple):
    """What a transform says of its result."""

    is_categorical: bool = False
    spans_intercept: bool = False
    #: The label of the column to leave out, if it spans the intercept and is numeric.
    baseline: Hashable = None
    #: Of a column's name, from the factor's `name` and the column's label, or `field`.
    format: str = "{name}[{field}]"
    labels: Sequence[Hashable] | None = None
    coder: Coder | None = None
    #: Whether the coder fills a square matrix of the levels.
    has_dense_contrasts: bool = False


def unwrap(result: object) -> tuple[object, Marks]:
    if (marks := getattr(result, "__formulaic_metadata__", None)) is None:
        return result, Marks()
    return getattr(result, "__wrapped__", result), Marks(
        marks.kind.value == "categorical",
        marks.spans_intercept,
        marks.drop_field,
        marks.format,
        marks.column_names,
        marks.encoder,
    )


@cache
def transforms() -> Mapping[str, Any]:
    found: Mapping[str, Any] = require("formulaic.transforms", "formula").TRANSFORMS
    return found


def coder_of(contrasts: object) -> Coder | None:
    return None if contrasts is None else unwrap(transforms()["C"]([], contrasts))[1].coder


def are_dense(contrasts: object) -> bool:
    """Of a class of contrasts, or an instance."""
    known = transforms()["contr"]
    kind = contrasts if isinstance(contrasts, type) else type(contrasts)
    return issubclass(kind, (known.helmert, known.poly, known.diff))


def contrasts_of(
    coder: Coder, levels: list[object], reduced: bool
) -> tuple[scipy.sparse.csr_array, Marks]:
    """A row for each level."""
    result = coder(
        require("pandas", "formula").Series(as_index(levels)),
        reduced_rank=reduced,
        drop_rows=[],
        encoder_state={"categories": levels},
        model_spec=require("formulaic", "formula").ModelSpec(formula=[], output="sparse"),
    )
    matrix, marks = unwrap(result)
    return scipy.sparse.csr_array(matrix, dtype=np.float64), marks


def hash_buckets(levels: list[object], count: int) -> Array:
    return np.asarray(unwrap(transforms()["hashed"](as_index(levels), count))[0])


def is_stateful(function: object) -> bool:
    return getattr(function, "__is_stateful_transform__", False) is True


def check_basis(
    function: object, arguments: Sequence[object], keywords: Mapping[str, object], n_rows: int
) -> None:
    """Refuses a polynomial or a spline that is too large. Any other transform passes."""
    known = transforms()
    if not any(function is known[name] for name in ("poly", "bs", "cr", "cc")):
        return
    options = inspect.signature(function).bind_partial(*arguments, **keywords).arguments  # type: ignore[arg-type]
    degree, df = (
        int(value) if isinstance(value := options.get(name), numbers.Integral) else 0
        for name in ("degree", "df")
    )
    if function is known["bs"]:
        limits.check_count(degree, limits.MAX_SPLINE_DEGREE, "degree")
    width = max(df, degree + operator.length_hint(options.get("knots")))
    limits.check_count(width, limits.MAX_BASIS, "number of columns")
    limits.check_memory(n_rows, width, "it")


def _moment_options(
    function: object, arguments: Sequence[object], keywords: Mapping[str, object]
) -> tuple[str, dict[str, Any]] | None:
    for name in ("center", "scale", "standardize", "poly"):
        if function is transforms()[name]:
            return name, inspect.signature(transforms()[name]).bind(
                *arguments, **keywords
            ).arguments
    return None


def moment_degree(
    function: object, arguments: Sequence[object], keywords: Mapping[str, object]
) -> int | None:
    """The highest power whose square's sum the transform learns; None if it learns otherwise."""
    found = _moment_options(function, arguments, keywords)
    return None if found is None or np.ndim(arguments[0]) != 1 else int(found[1].get("degree", 1))  # type: ignore[arg-type]


def correct_moments(
    function: object,
    arguments: Sequence[object],
    keywords: Mapping[str, object],
    state: TransformState,
    rows: Quadrature,
) -> None:
    """Makes a state that was learnt from a few rows that of all `rows`."""
    found = _moment_options(function, arguments, keywords)
    assert found is not None
    name, options = found
    if name == "poly":
        means, norms = recurrence(rows, options.get("degree", 1) + 1)
        for key, values in (("alpha", means), ("norms2", norms)):
            learnt = state.get(key, {})  # A raw one has none.
            learnt.update((k, value) for k, value in enumerate(values) if k in learnt)
        return
    count = rows.weights.sum()
    if options.get("center", True) is True:
        state["center"] = rows.weights @ rows.points / count
    if name != "center" and options.get("scale", options.get("rescale", True)) is True:
        spread = rows.points - (0 if state["center"] is None else state["center"])
        state["scale"] = np.sqrt(rows.weights @ spread**2 / (count - state["ddof"]))
