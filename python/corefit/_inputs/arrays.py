"""Arrays in the forms that the extension views. Nothing is copied that need not be."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeGuard, cast

import numpy as np
import scipy.sparse

from .._core_types import Array, Floats, GroupedView, Integers, Mask, MatrixView, SparseView
from .._extras import comes_from

if TYPE_CHECKING:
    import pandas

_LABELS_CURE = (
    ". For labels, use family='binomial' or 'multinomial'; or name the event, as in y == 'yes' or "
    "in a formula I(y == 'yes')"
)


def check_codes(codes: Array, n_levels: int, name: str, least: int = -1) -> None:
    """pandas and Arrow can be told to take codes on trust, and then read past their levels."""
    if codes.size and not least <= int(codes.min()) <= int(codes.max()) < n_levels:
        code = codes.min() if int(codes.min()) < least else codes.max()
        raise ValueError(f"{name} is corrupt: it has the code {code}, but {n_levels} levels")


def check_if_category(values: Any, name: str) -> None:
    """Of a pandas series, index or array. Anything else passes."""
    if is_pandas_vector(values) and hasattr(values.dtype, "categories"):
        check_codes(getattr(values, "array", values).codes, len(values.dtype.categories), name)


def as_array(values: object, name: str) -> Array:
    check_if_category(values, name)
    if isinstance(values, np.ma.MaskedArray):
        raise TypeError(
            f"{name} is a masked array, and its mask would be ignored. "
            f"Pass {name}.filled(np.nan) with missing='drop'"
        )
    if scipy.sparse.issparse(values):
        raise TypeError(f"{name} must be dense. Pass {name}.toarray()")
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise ValueError(f"{name} is not a rectangular array: {error}") from None
    # Among text in a list, NumPy makes a missing value the text "nan".
    if isinstance(values, list | tuple) and array.dtype.kind == "U" and (array == "nan").any():
        objects = np.array(values, dtype=object)
        return objects if is_missing(objects).any() else array
    return array


def given_shape(values: object) -> tuple[int, ...]:
    """Of anything that the caller passed. A table or a sparse matrix is not converted."""
    return np.shape(cast(Array, values))


def is_pandas_vector(values: object) -> TypeGuard[pandas.Series]:
    """A series, an index or one of pandas' arrays."""
    return comes_from(values, "pandas") and getattr(values, "ndim", 0) == 1


def is_missing(values: Array) -> Mask:
    """Where the values are NaN, NaT, None or pandas' NA."""
    if values.dtype.kind == "O":
        flags = [v is None or type(v).__name__ == "NAType" or v != v for v in values.flat]
        return np.array(flags, dtype=bool).reshape(values.shape)
    return np.asarray(values != values)


def _as_floats(array: Array, name: str, keep_float32: bool) -> Array:
    kind = array.dtype.kind
    cure = _LABELS_CURE if name == "y" and kind in "OUST" else ""
    if kind == "O":
        try:
            return np.where(is_missing(array), np.nan, array).astype(np.float64)
        except (TypeError, ValueError) as error:
            raise TypeError(f"{name} must hold real numbers: {error}{cure}") from None
    if kind not in "biuf":
        what = "complex numbers" if kind == "c" else f"values of type {array.dtype}"
        raise TypeError(f"{name} must hold real numbers, but has {what}{cure}")
    float32 = keep_float32 and kind == "f" and array.itemsize == 4
    return array.astype(np.float32 if float32 else np.float64, copy=False)


def _contiguous(array: Array) -> Array:
    if array.flags.aligned and (array.flags.c_contiguous or array.flags.f_contiguous):
        return array
    return array.copy(order="K")


def _with_true_as_one(flags: Array) -> Array:
    """NumPy takes any byte but 0 for True, and the extension reads the bytes."""
    stored = flags.view(np.uint8)
    return flags if stored.max(initial=0) <= 1 else stored != 0


def as_column(values: object, name: str) -> Array:
    """One dimension, of any type."""
    array = as_array(values, name)
    if array.ndim == 2 and array.shape[1] == 1:
        array = array[:, 0]
    if array.ndim != 1:
        raise ValueError(f"{name} must have one value for each row, but has shape {array.shape}")
    return _with_true_as_one(array) if array.dtype == bool else array


def as_vector(values: object, name: str) -> Floats:
    return _contiguous(_as_floats(as_column(values, name), name, keep_float32=False))


def as_numbers(values: object, name: str) -> Array:
    """A vector in its own type, if the extension reads that. Booleans stay booleans."""
    column = as_column(values, name)
    kind = column.dtype
    if kind.isnative and (kind.kind in "biu" or kind in (np.float32, np.float64)):
        return _contiguous(column)
    return as_vector(column, name)


def as_floats_like(array: Array, name: str) -> Floats:
    """Of the same shape, in C order."""
    return as_vector(array.ravel(), name).reshape(array.shape)


def encode_labels(values: object, name: str) -> tuple[Array, Integers]:
    """The sorted distinct labels, and each row's number among them."""
    check_if_category(values, name)
    if is_pandas_vector(values):
        codes, labels = values.factorize(sort=True)
        if not (codes < 0).any():
            return np.asarray(labels), codes.astype(np.int64, copy=False)
    column = as_column(values, name)
    if (
        column.dtype.kind in "iu"
        and column.size
        and 0 <= column.min() <= column.max() < column.size
    ):
        present = np.bincount(column.astype(np.intp, copy=False)) > 0
        return np.flatnonzero(present).astype(column.dtype), (np.cumsum(present) - 1)[column]
    if (missing := is_missing(column)).any():
        raise ValueError(
            f"{name} has a missing value in row {missing.argmax()}. "
            "Drop or fill it, or pass missing='drop'"
        )
    try:
        labels = np.unique(column)
    except TypeError as error:
        raise TypeError(f"the labels in {name} must be of one type that sorts: {error}") from None
    return labels, np.searchsorted(labels, column).astype(np.int64, copy=False)


def _index_array(values: object, name: str) -> Array:
    array = as_column(values, name)
    if array.dtype.kind not in "iu":
        raise TypeError(f"{name} must hold integers, not {array.dtype}")
    return _contiguous(array if array.dtype == np.int32 else array.astype(np.int64, copy=False))


def sparse_view(X: scipy.sparse.sparray) -> SparseView:
    if X.format not in ("csr", "csc"):
        coo = X.tocoo()
        # SciPy adds repeated booleans as `or` does.
        values = coo.data if coo.dtype == bool else _as_floats(coo.data, "X", keep_float32=True)
        try:
            # The constructor checks the coordinates, which the conversion would trust.
            X = scipy.sparse.coo_array((values, (coo.row, coo.col)), shape=coo.shape).tocsr()
        except ValueError as error:
            raise ValueError(f"the coordinates of X are corrupt: {error}") from None
    data = _contiguous(_as_floats(as_column(X.data, "X.data"), "X", keep_float32=True))
    indices, indptr = _index_array(X.indices, "X.indices"), _index_array(X.indptr, "X.indptr")
    return SparseView(X.format == "csr", data, indices, indptr, *X.shape)


def as_view(X: object) -> MatrixView:
    if isinstance(X, GroupedView):
        return X
    sparse = scipy.sparse.issparse(X)
    array: scipy.sparse.sparray | Array = X if sparse else as_array(X, "X")
    if array.ndim != 2:
        if array.ndim == 0 and array.dtype.kind not in "biuf":
            raise TypeError(
                f"X must be an array, a sparse matrix or a table, not {type(X).__name__}"
            )
        cure = ". For one column, pass X.reshape(-1, 1)" if array.ndim == 1 else ""
        raise ValueError(f"X must have 2 dimensions, but has shape {array.shape}{cure}")
    return sparse_view(X) if sparse else _contiguous(_as_floats(array, "X", keep_float32=True))
