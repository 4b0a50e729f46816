"""What the samplers return."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .._core_types import Floats, Integers
from .stored import check_format

_FORMAT = 1


@dataclass(frozen=True, eq=False)
class Sample:
    """Drawn rows.

    Attributes
    ----------
    indices : (m,) int
        Sorted, with one entry for each draw.
    weights : (m,) float
        ``sum(weights * f[indices])`` estimates ``sum(f)``.
    """

    indices: Integers
    weights: Floats

    def __len__(self) -> int:
        return len(self.indices)

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "format": _FORMAT}

    def __setstate__(self, state: Mapping[str, object]) -> None:
        check_format(state, self, _FORMAT)
        vars(self).update(indices=state["indices"], weights=state["weights"])
