"""From what the rows have shown of each factor to a plan, and the names of X's columns."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from .._inputs.columns import Categories, Order, Times
from .._inputs.levels import SeenLevels
from . import formulaic_adapter
from .doubts import doubts_about, doubts_about_response
from .formula import Factor, Formula, errors_in_formula, references_of
from .formulaic_adapter import Marks
from .limits import MAX_BASIS, MAX_COLUMNS, check_categories
from .plan import PLAN_VERSION, Coding, Contrasts, FactorPlan, Plan, Product
from .scope import Scope
from .syntax import ticked
from .values import Value
from .variables import Found, capture


class Seen(NamedTuple):
    """What some rows have shown of a factor."""

    #: Without its columns.
    value: Value
    #: None if it is numeric.
    levels: SeenLevels | None

    @classmethod
    def of(cls, factor: Factor, value: Value) -> Seen:
        column = value.columns[0]
        if isinstance(column, Times):
            name = factor["code"] or ticked(factor["expression"])
            what = f"column {factor['expression']!r}" if factor["code"] is None else name
            raise TypeError(
                f"{what} holds times. Make it a number, or in a formula write C({name})"
            )
        levels = SeenLevels.of(column) if isinstance(column, Categories) else None
        return cls(value._replace(columns=[]), levels)

    def merge(self, later: Seen) -> Seen:
        if self.levels is None or later.levels is None:
            return self
        return self._replace(levels=self.levels.merge(later.levels))

    @property
    def spans_intercept(self) -> bool:
        marks = self.value.marks
        return marks.spans_intercept or (self.levels is not None and not marks.is_categorical)


class Learnt(NamedTuple):
    plan: Plan
    feature_names: list[str]
    #: Messages about input that is accepted, but may not be what was meant.
    doubts: list[str]


def numeric_names(expression: str, marks: Marks) -> list[str]:
    if marks.labels is None:
        return [expression]
    return [marks.format.format(name=expression, field=label) for label in marks.labels]


def _factor_plan(factor: Factor, seen: Seen, refuses_empty: bool) -> FactorPlan:
    if seen.levels is None:
        names = numeric_names(factor["expression"], seen.value.marks)
        return FactorPlan(**factor, levels=None, empty=[], names=names)
    levels = seen.levels.levels(factor["expression"])
    empty = [place for place, level in enumerate(levels) if level not in seen.levels.with_rows]
    empty = empty if refuses_empty and not seen.value.is_open else []
    return FactorPlan(**factor, levels=levels, empty=empty, names=[])


def _level_labels(levels: Sequence[object]) -> list[str]:
    """The number 1 and the text '1' get labels that differ."""
    labels = [f"{level}" for level in levels]
    if len(set(labels)) == len(labels):
        return labels
    counts = Counter(labels)
    return [
        repr(v) if counts[label] > 1 else label for v, label in zip(levels, labels, strict=True)
    ]


def coding_of(
    number: int, factor: FactorPlan, marks: Marks, reduced: bool
) -> tuple[Coding, list[str]]:
    expression, levels, contrasts = factor["expression"], factor["levels"], None
    if levels is None:
        labels = marks.labels or [None]
        columns = np.flatnonzero([not reduced or label != marks.baseline for label in labels])
        names = [factor["names"][column] for column in columns]
    elif marks.coder is None:
        columns = np.arange(len(levels)) - reduced
        names = [f"{expression}[{'T.' * reduced}{v}]" for v in _level_labels(levels)[reduced:]]
    else:
        if marks.has_dense_contrasts and len(levels) > MAX_BASIS:
            raise ValueError(
                f"{expression} has {len(levels)} levels, and the limit for such contrasts is "
                f"{MAX_BASIS}. Use the default ones, or contr.sum"
            )
        matrix, marks = formulaic_adapter.contrasts_of(marks.coder, levels, reduced)
        matrix.eliminate_zeros()
        names, counts = numeric_names(expression, marks), np.diff(matrix.indptr)
        columns = np.full(len(levels), -1)
        if counts.max() <= 1 and (matrix.data == 1).all():
            columns[counts > 0] = matrix.indices
        else:
            contrasts = Contrasts(data=matrix.data, indices=matrix.indices, indptr=matrix.indptr)
    columns = columns.astype(np.int64)
    return Coding(factor=number, width=len(names), columns=columns, contrasts=contrasts), names


class TermPart(NamedTuple):
    """One of the products that a term becomes."""

    parts: formulaic_adapter.Product
    scale: float
    term: tuple[int, ...]


def full_rank_products(formula: Formula, seen: Sequence[Seen]) -> Iterator[TermPart]:
    """Each term loses the baselines that earlier terms span. Few need formulaic to tell which."""
    spanning = frozenset(number for number, each in enumerate(seen) if each.spans_intercept)
    if all(len(term) == 1 and scale == 1 for term, scale in formula.terms if spanning & set(term)):
        has_constant = formula.has_intercept
        for term, scale in formula.terms:
            parts = tuple((number, number in spanning and has_constant) for number in term)
            yield TermPart(parts, scale, term)
            has_constant = has_constant or term[0] in spanning
        return
    with errors_in_formula(formula.text):
        check_categories((term for term, _ in formula.terms), spanning)
    numeric_parts = {
        frozenset(term) - spanning for term, _ in formula.terms if spanning.intersection(term)
    }
    # Only terms with the same numeric factors can span each other's columns.
    involved = [each for each in formula.terms if frozenset(each[0]) - spanning in numeric_parts]
    asked = (*[((), 1.0)] * formula.has_intercept, *involved)
    answers = dict(zip(asked, formulaic_adapter.full_rank_products(asked, spanning), strict=True))
    for term, scale in formula.terms:
        whole = [(tuple((number, False) for number in term), scale)]
        yield from (TermPart(*each, term) for each in answers.get((term, scale), whole))


def learn_plan(
    formula: Formula,
    seen: Sequence[Seen],
    scope: Scope,
    found: Mapping[str, Found],
    n_rows: int,
    is_penalised: bool,
) -> Learnt:
    """A penalty gives a declared level with no rows a coefficient, so it can then be predicted."""
    pairs = list(zip(formula.predictors, seen, strict=True))
    factors = [_factor_plan(factor, each, not is_penalised) for factor, each in pairs]
    products, names = [], list[str]()

    @cache
    def coded_factor(number: int, reduced: bool) -> tuple[Coding, list[str]]:
        return coding_of(number, factors[number], seen[number].value.marks, reduced)

    for parts, scale, numbers in full_rank_products(formula, seen):
        with errors_in_formula(formula.text):
            coded = list(itertools.starmap(coded_factor, parts))
            width = math.prod(coding["width"] for coding, _ in coded)
            if len(names) + width > MAX_COLUMNS:
                term = ":".join(factors[number]["expression"] for number, _ in parts)
                raise ValueError(f"{term} has {width} columns, and X may have {MAX_COLUMNS} in all")
        combinations = itertools.product(*(labels for _, labels in reversed(coded)))
        names += [":".join(reversed(combination)) for combination in combinations]
        if width:
            codings = [coding for coding, _ in coded]
            products.append(Product(codings=codings, scale=scale, term=list(numbers)))
    per_row = {key for factor in formula.factors for key in factor["usage"]["per_row"]}
    keys = {reference.key for reference in references_of(formula.factors)}
    plan = Plan(
        version=PLAN_VERSION,
        formula=formula.text,
        factors=factors,
        products=products,
        offsets=formula.offsets,
        response=formula.response,
        transforms=scope.transforms,
        categories=scope.categories,
        kinds=scope.kinds,
        variables={
            key: {} if key in per_row else capture(found[key])
            for key in sorted(keys)
            if found[key].is_callers
        },
    )
    doubts = [
        doubt
        for factor, each in zip(factors, seen, strict=True)
        if each.levels is not None and not each.value.has_listed_levels
        for doubt in doubts_about(
            factor,
            is_asked_for=each.value.marks.is_categorical or each.levels.order > Order.ACCIDENTAL,
            n_rows=n_rows,
        )
    ]
    return Learnt(plan, names, doubts + doubts_about_response(formula))
