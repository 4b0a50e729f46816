"""Arrays in the forms that the extension views. Nothing is copied that need not be."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeGuard, cast

import numpy as np
import scipy.sparse

from .._core_types import Array, Floats, Integers, Mask, MatrixView, SparseView
from .._extras import comes_from

if TYPE_CHECKING:
    import pandas

_LABELS_CURE = ". For labels, name the event, as in y == 'yes', or use family='multinomial'"


def as_array(values: object, name: str) -> Array:
    if isinstance(values, np.ma.MaskedArray):
        raise TypeError(
            f"{name} is a masked array, and its mask would be ignored. "
            f"Pass {name}.filled(np.nan) with missing='drop'"
        )
    if scipy.sparse.issparse(values):
        raise TypeError(f"{name} must be dense. Pass {name}.toarray()")
    try:
        return np.asarray(values)
    except ValueError as error:
        raise ValueError(f"{name} is not a rectangular array: {error}") from None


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


def as_column(values: object, name: str) -> Array:
    """One dimension, of any type."""
    array = as_array(values, name)
    if array.ndim == 2 and array.shape[1] == 1:
        array = array[:, 0]
    if array.ndim != 1:
        raise ValueError(f"{name} must have one value for each row, but has shape {array.shape}")
    return array


def as_vector(values: object, name: str) -> Floats:
    return _contiguous(_as_floats(as_column(values, name), name, keep_float32=False))


def as_floats_like(array: Array, name: str) -> Floats:
    """Of the same shape, in C order."""
    return as_vector(array.ravel(), name).reshape(array.shape)


def encode_labels(values: object, name: str) -> tuple[Array, Integers]:
    """The sorted distinct labels, and each row's number among them."""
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


def _sparse_view(X: scipy.sparse.sparray) -> SparseView:
    if X.format not in ("csr", "csc"):
        coo = X.tocoo()
        values = _as_floats(coo.data, "X", keep_float32=True)
        try:
            # The constructor checks the coordinates, which the conversion would trust.
            X = scipy.sparse.coo_array((values, (coo.row, coo.col)), shape=coo.shape).tocsr()
        except ValueError as error:
            raise ValueError(f"the coordinates of X are corrupt: {error}") from None
    data = _contiguous(_as_floats(as_column(X.data, "X.data"), "X", keep_float32=True))
    indices, indptr = _index_array(X.indices, "X.indices"), _index_array(X.indptr, "X.indptr")
    return SparseView(X.format == "csr", data, indices, indptr, *X.shape)


def as_view(X: object) -> MatrixView:
    sparse = scipy.sparse.issparse(X)
    array: scipy.sparse.sparray | Array = X if sparse else as_array(X, "X")
    if array.ndim != 2:
        if array.ndim == 0 and array.dtype.kind not in "biuf":
            raise TypeError(
                f"X must be an array, a sparse matrix or a table, not {type(X).__name__}"
            )
        cure = ". For one column, pass X.reshape(-1, 1)" if array.ndim == 1 else ""
        raise ValueError(f"X must have 2 dimensions, but has shape {array.shape}{cure}")
    return _sparse_view(X) if sparse else _contiguous(_as_floats(array, "X", keep_float32=True))


def shape_of(view: MatrixView) -> tuple[int, int]:
    if isinstance(view, list):
        return (len(view[0]) if view else 0, len(view))
    if isinstance(view, SparseView):
        return view.n_rows, view.n_columns
    return view.shape[0], view.shape[1]


def _as_scipy(view: SparseView) -> scipy.sparse.sparray:
    make = scipy.sparse.csr_array if view.by_rows else scipy.sparse.csc_array
    matrix = make((view.data, view.indices, view.indptr), shape=shape_of(view), copy=True)
    matrix.check_format(full_check=True)
    return matrix


def as_matrix(view: MatrixView) -> Array | scipy.sparse.sparray:
    """The view as a NumPy array, or as a checked SciPy matrix with arrays of its own."""
    if not isinstance(view, SparseView):
        return np.array(view).T if isinstance(view, list) else view
    return _as_scipy(view)


def rows_with_nan(view: MatrixView) -> Mask:
    found = np.zeros(shape_of(view)[0], dtype=bool)
    if isinstance(view, SparseView):
        entries = _as_scipy(view).tocoo()
        found[entries.row[np.isnan(entries.data)]] = True
    elif isinstance(view, list):
        for column in view:
            found |= np.isnan(column)
    else:
        found |= np.isnan(view).any(axis=1)
    return found


def take_rows(view: MatrixView, rows: Integers) -> MatrixView:
    if isinstance(view, SparseView):
        return _sparse_view(_as_scipy(view)[rows])
    return [column[rows] for column in view] if isinstance(view, list) else view[rows]
