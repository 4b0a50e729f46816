"""What a source's chunks contribute to a transform that learns, such as center() or bs()."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .._core_types import Floats
from .._extras import require
from . import formulaic_adapter
from .quadrature import Quadrature, condensed
from .scope import Scope, TransformCall

#: A spline's knots are those of a random sample of this size, with the extremes, if there are more.
_SAMPLE_ROWS = 1_000_000
#: One that learns moments needs rows only to be called on.
_TOKEN_ROWS = 100


class _Part(NamedTuple):
    #: The rows of least priority form the sample.
    priorities: Floats
    #: For each argument that has a value for each row.
    values: list[Any]


def _joined(parts: list[_Part]) -> _Part:
    def join(pieces: tuple[Any, ...]) -> object:
        if isinstance(pieces[0], np.ndarray):
            return np.concatenate(pieces)
        return require("pandas", "formula").concat(pieces, ignore_index=True)

    values = zip(*(part.values for part in parts), strict=True)
    return _Part(np.concatenate([part.priorities for part in parts]), list(map(join, values)))


def _thinned(part: _Part, count: int) -> _Part:
    if len(part.priorities) <= count:
        return part
    wanted = part.priorities < np.partition(part.priorities, count)[count]
    for values in map(np.asarray, part.values):
        if values.ndim == 1 and values.dtype.kind in "biuf":
            wanted[[values.argmin(), values.argmax()]] = True
    return _Part(part.priorities[wanted], [values[wanted] for values in part.values])


class TransformRows(NamedTuple):
    #: Without its rows.
    call: TransformCall
    parts: list[_Part]
    #: These two only if it learns moments.
    degree: int | None
    moments: Quadrature | None

    @classmethod
    def of(cls, call: TransformCall, scope: Scope, seed: int) -> TransformRows | None:
        values: list[Any] = [call.arguments[place] for place in call.per_row]
        count = len(values[0]) if values else 0
        if values and not count:
            return None
        part = _Part(np.random.default_rng(seed).random(count), values)
        function, moments = scope.values[call.function], None
        degree = formulaic_adapter.moment_degree(function, call.arguments, call.keywords)
        if degree is not None and call.per_row == [0]:
            moments = condensed(
                [Quadrature(np.array(values[0], np.float64), np.ones(count))], degree
            )
        others = [None if k in call.per_row else value for k, value in enumerate(call.arguments)]
        empty = cls(call._replace(arguments=others), [], degree, moments)
        return empty._replace(parts=[_thinned(part, empty._size)])

    @property
    def _size(self) -> int:
        return _SAMPLE_ROWS if self.moments is None else _TOKEN_ROWS

    def merge(self, later: TransformRows) -> TransformRows:
        parts, moments = self.parts + later.parts, None
        if sum(len(part.priorities) for part in parts) > 2 * self._size:
            parts = [_thinned(_joined(parts), self._size)]
        if self.degree is not None and self.moments is not None and later.moments is not None:
            moments = condensed([self.moments, later.moments], self.degree)
        return self._replace(parts=parts, moments=moments)

    def learn(self, scope: Scope) -> object:
        """Adds the transform's state to the scope, and returns its result on the sample."""
        call, sample = self.call, _thinned(_joined(self.parts), self._size)
        values = dict(zip(call.per_row, sample.values, strict=True))
        arguments = [values.get(place, other) for place, other in enumerate(call.arguments)]
        function: Any = scope.values[call.function]
        state = scope.transforms[call.text] = {}
        with np.errstate(all="ignore"):
            result = function(*arguments, **call.keywords, _state=state)
        if self.moments is not None:
            formulaic_adapter.correct_moments(
                function, arguments, call.keywords, state, self.moments
            )
        return result
