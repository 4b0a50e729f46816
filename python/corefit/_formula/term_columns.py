"""The columns of X that a term's name stands for."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .plan import Plan, columns_of_products


def spelling(text: str, is_code: bool) -> str:
    """Code may be written with other spaces and quotes, but a column's name may not."""
    text = text.strip().replace("`", "")
    if is_code:
        return re.sub(r"\s", "", text).replace('"', "'")
    return re.sub(r"\s*:\s*", ":", text)


def _is_product_of(text: str, names: list[str]) -> bool:
    """In any order. A name may hold a colon itself."""
    if len(names) == 1:
        return text == names[0]
    return any(
        _is_product_of(text[len(name) + 1 :], names[:k] + names[k + 1 :])
        for k, name in enumerate(names)
        if text.startswith(f"{name}:")
    )


def _columns_of_term(text: str, columns: Sequence[str], plan: Plan | None) -> list[int]:
    """Its factors may come in any order. Without a plan, the columns' names must show them."""
    if plan is None:
        stems = (re.sub(r"\[[^:]*\](?=:|$)", "", name) for name in columns)
        return [j for j, stem in enumerate(stems) if stem == text.strip()]
    found: list[int] = []
    for product, span in zip(plan["products"], columns_of_products(plan), strict=True):
        factors = [plan["factors"][number] for number in product["term"]]
        is_code = any(factor["code"] is not None for factor in factors)
        wanted, names = (
            spelling(text, is_code),
            [spelling(f["expression"], is_code) for f in factors],
        )
        if _is_product_of(wanted, names):
            found += span
    return found


def columns_named(text: str, columns: Sequence[str], plan: Plan | None) -> list[int]:
    """Those of a term, or else the column of that name."""
    return _columns_of_term(text, columns, plan) or [
        j for j, name in enumerate(columns) if name == text.strip()
    ]
