"""The one way into the extension."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .. import families
from .._extras import require
from .._inputs.options import checked
from .._inputs.rows import Inputs, read_inputs
from .._sources.opening import has_source, read_source


def prepare(arguments: dict[str, Any]) -> Inputs:
    """Checks and converts a public function's arguments, given as its ``locals()``."""
    keywords = checked(arguments)
    family = families._resolve(keywords.get("family", "gaussian"))
    keywords["family"] = family._spec()
    if isinstance(family, families.MEstimator):
        keywords["n_threads"] = 1  # The callables need the interpreter's lock.
    read = read_source if has_source(keywords) else read_inputs
    return read(keywords, classes=isinstance(family, families.Multinomial))


def call(function: Callable[[dict[str, Any]], Any], keywords: dict[str, Any]) -> Any:
    if not keywords.get("progress"):
        return function({**keywords, "progress": None})
    with require("tqdm.auto", "progress").tqdm(desc=function.__name__, unit=" passes") as bar:
        return function({**keywords, "progress": bar.update})
