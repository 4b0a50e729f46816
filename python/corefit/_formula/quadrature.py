"""A few weighted points with the low moments of many (Golub and Welsch 1969).

A source's chunks each give such points, and those merge. So center(), scale() and poly() learn what
they would from all rows in memory, without the cancellation of sums of powers.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._core_types import Floats

#: A polynomial this much smaller than the one before, in units of the range, is rounding.
_VANISHED = 1e-12


class Quadrature(NamedTuple):
    points: Floats
    weights: Floats


def recurrence(rows: Quadrature, count: int) -> tuple[list[float], list[float]]:
    """For the first monic orthogonal polynomials: the mean point under each square, and its sum.

    There are fewer than `count` if there are fewer distinct points.
    """
    means: list[float] = []
    norms: list[float] = []
    earlier, present = np.zeros_like(rows.points), np.ones_like(rows.points)
    least_ratio = (_VANISHED * np.ptp(rows.points)) ** 2
    while len(means) < count:
        squares = rows.weights * present**2
        if norms and not squares.sum() > least_ratio * norms[-1] > 0:
            break
        norms.append(squares.sum())
        means.append((squares * rows.points).sum() / norms[-1])
        ratio = norms[-1] / norms[-2] if len(norms) > 1 else 0
        earlier, present = present, (rows.points - means[-1]) * present - ratio * earlier
    return means, norms


def condensed(parts: list[Quadrature], degree: int) -> Quadrature:
    """At most degree + 1 points, with the same sums of powers up to twice the degree."""
    points, weights = map(np.concatenate, zip(*parts, strict=True))
    centre = points[0]
    means, norms = recurrence(Quadrature(points - centre, weights), degree + 1)
    beside = np.sqrt(np.divide(norms[1:], norms[:-1]))
    values, vectors = np.linalg.eigh(np.diag(means) + np.diag(beside, -1))
    return Quadrature(values + centre, norms[0] * vectors[0] ** 2)
