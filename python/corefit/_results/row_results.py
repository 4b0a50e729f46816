"""Predictions, their intervals and residuals: a result for each row of any input."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from .. import _core
from .._core_types import Floats, Keywords
from .._inputs.fields import Fields, given
from .._inputs.files import Files, is_dataset, names_files
from .._sources.blockwise import Blocks, lazily
from .._sources.chunks import Chunks, IteratorSource
from .._sources.dask_chunks import is_array, is_dask
from .._sources.files import FileSource
from .._warnings import RankWarning, warn
from .new_rows import NewRows, Request, has_names, is_scalar_field, with_dropped


@contextmanager
def cure_for_missing(cure: str) -> Iterator[None]:
    """In place of the one that a fit would give."""
    try:
        yield
    except ValueError as error:
        if "infinity" not in str(error):
            error.args = (
                re.sub("Drop or fill .*", f"Drop or fill it, or pass {cure}", str(error)),
            )
        raise


def fitted_weights(new_rows: NewRows, X: object, sample_weight: object) -> object:
    """Those that were given; or else the column that the fit was weighted by, if it was."""
    fitted = new_rows.state["sample_weight"]
    is_remembered = sample_weight is None and isinstance(fitted, str) and has_names(X)
    return fitted if is_remembered else sample_weight


class RowTask(NamedTuple):
    """One call, which may be applied to many chunks. It pickles."""

    function: Literal["predict", "predict_interval", "residuals"]
    new_rows: NewRows
    #: The caller's, with a key for each that the method takes.
    fields: Fields
    options: Keywords
    drop: bool

    @property
    def _needs_weights(self) -> bool:
        return self.function == "residuals" and self.options["kind"] != "response"

    def _request(self, X: object, in_chunk: Fields) -> Request:
        fields = dict(self.fields)
        for name, values in given(in_chunk).items():
            is_wanted = name in fields and (name != "sample_weight" or self._needs_weights)
            if name.startswith("absorb") or (is_wanted and fields[name] is None):
                fields[name] = values
        if self._needs_weights:
            fields["sample_weight"] = fitted_weights(self.new_rows, X, fields["sample_weight"])
            self._require_weights(fields["sample_weight"])
        return self.new_rows.request(X, fields)

    def _require_weights(self, weights: object) -> None:
        state = self.new_rows.state
        if weights is None and state["sample_weight"] is not None:
            raise ValueError("the fit had weights, so pass sample_weight here too, if only as 1")
        if weights is None and state["is_migrated"]:
            raise ValueError(
                "a fit from an earlier release does not remember whether it had weights. Pass "
                "them as sample_weight, or sample_weight=1"
            )

    def on_request(self, X: object, request: Request) -> Floats:
        with cure_for_missing("missing='nan', where a fit takes missing='drop'"):
            rows = self.new_rows.read(X, request, self.drop).rows
            keywords = self.new_rows.keywords(rows, self.function == "predict_interval")
            result: Floats = getattr(_core, self.function)({**keywords, **self.options})
        if keywords["absorb"] and (count := np.isnan(result).sum()):
            warn(
                RankWarning(
                    f"{count} rows combine levels that no fitted rows connect, so the sum of their "
                    "effects is not determined. Each is predicted as NaN"
                )
            )
        return with_dropped(result[:, 0] if result.shape[1] == 1 else result, rows)

    def on_chunk(self, X: object, in_chunk: Fields) -> Floats:
        return self.on_request(X, self._request(X, in_chunk))

    def on(self, X: Any) -> Any:
        """An array; or a lazy result for Dask, and `Blocks` for `Chunks`."""
        if isinstance(X, Chunks):
            if with_values := _with_values(self.fields):
                raise TypeError(f"with Chunks, {next(iter(with_values))} must come in the chunks")
            return Blocks(self.on_chunk, IteratorSource(X), None)
        X = X if is_dask(X) or has_names(X) else self.new_rows.as_rows(X)
        request = self._request(X, {})
        columns, with_values = self.new_rows.columns_for(request), _with_values(request.fields)
        if is_dask(X):
            return self._on_dask(X, request, columns, with_values)
        is_stored = names_files(X) or is_dataset(X)
        if is_stored and columns and not with_values and self.new_rows.is_row_wise(request):
            files = Files(X)
            empty = self.on_request(files.no_rows(), request)
            on_chunk = _Settled(self, request)
            return np.concatenate([empty, *Blocks(on_chunk, FileSource(files), columns)])
        return self.on_request(X, request)

    def _on_dask(self, X: Any, request: Request, columns: list[str] | None, values: Fields) -> Any:
        """A call on no rows shows the result's shape, and most faults, at once."""
        no_rows = np.empty((0, *X.shape[1:])) if is_array(X) else X._meta
        settled = _Settled(
            self, request._replace(fields={**request.fields, **dict.fromkeys(values)})
        )
        empty = settled(no_rows, dict.fromkeys(values, np.empty(0)))
        return lazily(settled, X, values, columns or None, empty)


@dataclass(frozen=True)
class _Settled:
    """A task whose request is the same for all chunks, but for the values that come with each."""

    task: RowTask
    request: Request

    def __call__(self, X: object, in_chunk: Fields) -> Floats:
        fields = {**self.request.fields, **in_chunk}
        return self.task.on_request(X, self.request._replace(fields=fields))


def _with_values(fields: Fields) -> Fields:
    """Those that have a value for each row of the whole input."""
    return {
        name: values
        for name, values in given(fields).items()
        if not isinstance(values, str) and not is_scalar_field(name, values)
    }
