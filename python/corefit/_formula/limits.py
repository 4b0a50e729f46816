"""How large a formula may grow. Each limit is checked before the work that it bounds."""

from __future__ import annotations

import math
import os
from collections.abc import Collection, Iterable

#: Each column has a name and a coefficient, so more would fill the memory before any fit began.
MAX_COLUMNS = 10_000_000
#: From one product or power. Planning so many may take a minute.
MAX_TERMS = 250_000
#: In one term. Finding its baselines takes three times as long with each.
MAX_CATEGORIES = 12
#: The same, in a term that comes without its lower ones. There it is six times as long.
MAX_CATEGORIES_ALONE = 9
#: The columns of a polynomial or spline, and the levels of contrasts with few zeros. Some need a
#: square matrix of this size.
MAX_BASIS = 5_000
#: A B-spline makes a column for each knot at each lower degree.
MAX_SPLINE_DEGREE = 100


def check_term_count(count: int) -> None:
    if count > MAX_TERMS:
        raise ValueError(
            f"a product or power in it expands to more than {MAX_TERMS} terms, which is the limit. "
            "Lower the order, as in (a + b + c) ** 2"
        )


def terms_of_power(n_terms: int, power: int) -> int:
    """At most. It stops counting once past the limit."""
    count = 0
    for order in range(1, min(power, n_terms) + 1):
        if (count := count + math.comb(n_terms, order)) > MAX_TERMS:
            break
    return count


def check_categories(terms: Iterable[Collection[int]], categories: frozenset[int]) -> None:
    """A term is its factors' numbers."""
    known = set(map(frozenset, terms))
    for term in known:
        own = term & categories
        if len(own) > MAX_CATEGORIES or (
            len(own) > MAX_CATEGORIES_ALONE and not all(term - {each} in known for each in own)
        ):
            raise ValueError(
                f"a term multiplies {len(own)} categories. The limit is {MAX_CATEGORIES_ALONE}, or "
                f"{MAX_CATEGORIES} beside all its lower terms. Absorb it, or make it one column"
            )


def check_count(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise ValueError(f"its {what} is {count}, and the limit is {limit}")


def check_memory(n_rows: int, values_each: float, what: str) -> None:
    """Columns are made one by one, so the system would end the process and raise no error."""
    needed = 8 * n_rows * values_each
    if needed > (memory := os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")):
        raise ValueError(
            f"{what} would take {needed / 1e9:,.0f} GB for {n_rows} rows, and the limit is this "
            f"machine's memory, {memory / 1e9:,.0f} GB. Use fewer columns, or a source with small "
            "chunks"
        )
