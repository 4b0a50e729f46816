"""A fit's call of the extension, from its arguments to its `Fit`."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._core_types import FitOutput, Keywords
from .._inputs.arrays import as_array, as_vector
from .._results.fit import Fit
from .._warnings import warn_all
from .arguments import Arguments
from .origin import fit_state
from .prepare import prepare


def _start_values(start: Fit | ArrayLike, names: Sequence[str] | None) -> list[float]:
    if isinstance(start, Fit):
        if names and start.feature_names and tuple(names) != start.feature_names:
            raise ValueError("start was fitted on other columns, or on the same in another order")
        start = start.params
    values = as_vector(np.ravel(as_array(start, "start")), "start")
    if values.size == 0:
        raise ValueError("start is empty")
    return list(values)


def run_fit(
    function: Callable[[Keywords], FitOutput],
    arguments: Arguments,
    start: Fit | ArrayLike | None = None,
) -> Fit:
    arguments = arguments._replace(method=function.__name__, has_start=start is not None)
    prepared, more = prepare(arguments), Keywords()
    if start is not None:
        more["start"] = _start_values(start, prepared.keywords["feature_names"])
    output = prepared.run(_core.fit_summarised if prepared.is_summarised else function, more)
    warn_all(output["warnings"])
    return Fit._from_state(fit_state(output, arguments, prepared))._with_encoder(prepared.encoder)
