"""The file of a PanelCoreset. docs/formats.md describes it."""

from __future__ import annotations

import contextlib
import math
import os
import secrets
import zipfile
from pathlib import Path
from typing import Any, cast

import numpy as np

from .._core_types import Array, CoresetArrays

#: A change to the arrays needs a new number, and a migration in `read`.
VERSION = 1
_VERSION_NAME = "corefit_panel_coreset"
#: Each array's kinds of dtype, and its dimensions.
_ARRAYS = {
    "ar_order": ("i", 0),
    "clusters": ("i", 0),
    "has_intercept": ("b", 0),
    "epsilon": ("f", 0),
    "rows": ("f", 2),
    "depth": ("i", 1),
    "entity": ("i", 1),
    "weights": ("f", 1),
    "entities": ("biufUSMm", 1),
    "feature_names": ("U", 1),
}


class CoresetState(CoresetArrays):
    #: The labels, in which `entity` holds places.
    entities: Array


def _storable(labels: Array) -> Array:
    """Labels that NumPy could only pickle become text."""
    if labels.dtype.kind in _ARRAYS["entities"][0]:
        return labels
    values = labels.tolist()
    whole = all(isinstance(value, int) and abs(value) < 2**63 for value in values)
    return np.array(values if whole else [str(value) for value in values])


def write(path: str | os.PathLike[str], state: CoresetState) -> None:
    entries: dict[str, Any] = dict(state)
    arrays = {name: entries[name] for name in _ARRAYS} | {
        _VERSION_NAME: VERSION,
        "epsilon": np.nan if state["epsilon"] is None else state["epsilon"],
        "entities": _storable(state["entities"]),
        "feature_names": np.array(state["feature_names"], dtype=str),
    }
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".corefit-{secrets.token_hex(8)}.tmp")
    try:
        with partial.open("xb") as file:
            with contextlib.suppress(FileNotFoundError):
                partial.chmod(target.stat().st_mode & 0o777)  # It holds real rows.
            np.savez(file, **arrays)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(target)
    except OSError as error:
        error.filename, error.filename2 = os.fspath(path), None
        raise
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()


def _read_array(archive: zipfile.ZipFile, name: str, kinds: str, dimensions: int) -> Array:
    """Unlike numpy.load, it allocates only for the bytes that are there."""
    with archive.open(f"{name}.npy") as member:
        major, _ = np.lib.format.read_magic(member)
        formats = np.lib.format
        read_header = formats.read_array_header_1_0 if major == 1 else formats.read_array_header_2_0
        shape, fortran, dtype = read_header(member)
        if dtype.kind not in kinds or len(shape) != dimensions:
            raise ValueError(f"{name} has type {dtype} and shape {shape}")
        size = math.prod(shape) * dtype.itemsize
        content = member.read(size + 1)  # Reaching the end checks the CRC.
    if len(content) != size:
        raise ValueError(f"{name} does not have the length that it declares")
    array = np.frombuffer(content, dtype).reshape(shape, order="F" if fortran else "C")
    wanted = {"i": np.dtype(np.int64), "f": np.dtype(np.float64)}.get(
        kinds, dtype.newbyteorder("=")
    )
    return array.astype(wanted, order="C")


def _read_state(archive: zipfile.ZipFile) -> CoresetState:
    arrays = {name: _read_array(archive, name, *form) for name, form in _ARRAYS.items()}
    entries = {name: array if array.ndim else array.item() for name, array in arrays.items()}
    return cast(CoresetState, entries | {"feature_names": arrays["feature_names"].tolist()})


def _check(state: CoresetState) -> None:
    rows, depth, entity, order = state["rows"], state["depth"], state["entity"], state["ar_order"]
    if not (0 <= order <= 50 and 1 <= state["clusters"] <= 1000):
        raise ValueError("ar_order or clusters is out of range")
    width, leftover = divmod(rows.shape[1], order + 1)
    if leftover or width < 2 or len(state["feature_names"]) not in (0, width - 1):
        raise ValueError("rows has the wrong number of columns")
    if not 0 < len(rows) == len(depth) == len(entity) == len(state["weights"]):
        raise ValueError("its arrays differ in length")
    if not (
        np.isfinite(rows).all()
        and np.isfinite(state["weights"]).all()
        and state["weights"].min() > 0
    ):
        raise ValueError("a value is not finite, or a weight is not positive")
    if not (0 <= depth.min() <= depth.max() <= order):
        raise ValueError("a depth is out of range")
    if (
        not (0 <= entity.min() <= entity.max() < len(state["entities"]))
        or (np.diff(entity) < 0).any()
    ):
        raise ValueError("the entities are out of range, or out of order")
    epsilon = state["epsilon"]
    if epsilon is None or not (
        0 <= epsilon < np.inf if state["clusters"] == 1 else np.isnan(epsilon)
    ):
        raise ValueError("epsilon is out of range")


def read(path: str | os.PathLike[str]) -> CoresetState:
    with open(path, "rb") as file:
        try:
            with zipfile.ZipFile(file) as archive:
                version = int(_read_array(archive, _VERSION_NAME, "i", 0))
                if version <= VERSION:
                    state = _read_state(archive)
                    _check(state)
        except MemoryError:
            raise
        # zipfile and NumPy's header parser raise a dozen kinds of error for damaged bytes.
        except Exception as error:
            raise ValueError(
                f"{os.fspath(path)!r} is damaged, or is not a corefit coreset: {error}"
            ) from error
    if version != VERSION:
        raise ValueError(
            f"{os.fspath(path)!r} has format version {version}, and this corefit reads version "
            f"{VERSION}. If it is newer, upgrade corefit"
        )
    return {**state, "epsilon": None if state["clusters"] > 1 else state["epsilon"]}
