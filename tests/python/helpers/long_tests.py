"""Which tests are `long`. `make test` runs the others, and `make test-long` runs these.

- `@pytest.mark.long` makes a whole test long. It is for simulations.
- `long_except` makes the costly values of one parameter long.
- `@pytest.mark.covering` thins a product of parameters: a few cases stay quick, which between them
  hold every value of every parameter, and the rest are long.
"""

import zlib
from collections import Counter, defaultdict

import pytest


def long_except(values, *quick):
    """The values, for `parametrize`. All but the quick ones are long."""
    assert all(value in values for value in quick)
    return [pytest.param(v, marks=() if v in quick else pytest.mark.long) for v in values]


def covering_subset(cases):
    """Takes the case with the most new values, and then the least used ones, until none is new."""
    # A hash breaks ties, so that tests differ in their combinations, but runs do not.
    cases = sorted(cases, key=lambda case: zlib.crc32(case.name.encode()))
    # Values are told apart by identity, since arrays have no hash.
    values = {case: [(k, id(v)) for k, v in case.callspec.params.items()] for case in cases}
    chosen, uses = [], Counter()

    def rank(case):
        counts = [uses[value] for value in values[case]]
        return -counts.count(0), sum(counts)

    while rank(best := min(cases, key=rank))[0] < 0:
        chosen.append(best)
        uses.update(values[best])
    return chosen


def thin_products(items):
    products = defaultdict(list)
    for item in items:
        if item.get_closest_marker("covering") and not item.get_closest_marker("long"):
            products[item.function].append(item)
    for cases in products.values():
        for case in set(cases) - set(covering_subset(cases)):
            case.add_marker(pytest.mark.long)
