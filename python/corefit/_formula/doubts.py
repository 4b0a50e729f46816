"""Levels that are accepted, but are probably not what the caller meant."""

from __future__ import annotations

import ast
import datetime
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

from .._inputs.columns import is_number
from .._inputs.tables import Header
from .formula import Formula
from .plan import FactorPlan
from .syntax import parse_code, ticked

#: As a spreadsheet may write one: -1,234.5 or $12 or 7% or 1e-3.
_NUMBER = re.compile(r"\s*[-+(]?[$€£]?\s*-?(\d[\d,.' ]*|\.\d+)([eE][-+]?\d+)?\s*[%€)]?\s*")
_SHOWN = 3
#: With fewer levels, a small table's labels may well be nearly all distinct.
_MIN_IDENTIFIERS = 50


def _listed(levels: Sequence[object]) -> str:
    return ", ".join(map(repr, levels[:_SHOWN])) + " and more" * (len(levels) > _SHOWN)


def _as_read(level: object) -> str:
    """Without what a reader would not notice: case, spaces, and the encoding of an accent."""
    text = unicodedata.normalize("NFKC", str(level)).casefold()
    if text.isprintable():
        return " ".join(text.split())
    return " ".join("".join(filter(str.isprintable, word)) for word in text.split())


def _look_alikes(levels: list[object]) -> list[list[object]]:
    if set(map(type, levels)) <= {int, float}:
        return []
    readings = list(map(_as_read, levels))
    if len(set(readings)) == len(readings):
        return []
    spellings = defaultdict(list)
    for reading, level in zip(readings, levels, strict=True):
        spellings[reading].append(level)
    return [each for each in spellings.values() if len(each) > 1]


def _looks_like_a_number(level: object) -> bool:
    return is_number(level) or (isinstance(level, str) and bool(_NUMBER.fullmatch(level)))


def _doubt_about_kind(levels: list[object], n_rows: int) -> str | None:
    others = [level for level in levels if not _looks_like_a_number(level)]
    if 2 * len(others) < len(levels) and not all(map(is_number, levels)):
        beside = f", beside {_listed(others)}" if others else ""
        return f"holds numbers as text{beside}. Convert it, as with pandas.to_numeric"
    if all(
        isinstance(level, datetime.date | datetime.time | datetime.timedelta) for level in levels
    ):
        return "holds dates or times. Make it a number"
    if len(levels) > max(_MIN_IDENTIFIERS, n_rows / 2):
        return f"looks like an identifier of the {n_rows} rows. Leave it out"
    return None


def doubts_about(factor: FactorPlan, is_asked_for: bool, n_rows: int) -> Iterator[str]:
    """`is_asked_for` says that the caller made it a category."""
    levels, name = factor["levels"] or [], factor["expression"]
    if not is_asked_for and (doubt := _doubt_about_kind(levels, n_rows)):
        yield (
            f"{name!r} became {len(levels)} levels, but it {doubt}. If levels are meant, make it a "
            f"category, or in a formula write C({factor['code'] or ticked(name)})"
        )
    if alike := [" and ".join(map(repr, each)) for each in _look_alikes(levels)]:
        yield (
            f"{name!r} has levels that differ only by case, spaces or type, or look the same, and "
            f"each is fitted apart: {'; '.join(alike[:_SHOWN])}. Merge them, or list them as in "
            "C(g, levels=[...])"
        )


def doubts_about_response(formula: Formula) -> list[str]:
    code = None if formula.response is None else formula.response["code"]
    match code and parse_code(code):
        case ast.Call(ast.Name("C"), arguments, keywords) if len(arguments) > 1 or any(
            keyword.arg == "contrasts" for keyword in keywords
        ):
            return [
                "contrasts have no effect on the response, whose first level is the baseline. "
                "Put the one that you want first, as in C(y, levels=[...])"
            ]
    return []


def lost_categories(formula: Formula, header: Header) -> list[str]:
    bare = [factor["expression"] for factor in formula.predictors if factor["code"] is None]
    return [
        f"{name!r} was a category in pandas, but its file holds plain numbers, so it became one "
        f"column. In a formula, write C({ticked(name)}) for levels, "
        f"or I({ticked(name)}) for a number"
        for name in bare
        if name in header.lost_categories
    ]
