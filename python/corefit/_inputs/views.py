"""The shape, the rows and the plain form of X, whatever view holds it."""

from __future__ import annotations

import numpy as np
import scipy.sparse

from .._core_types import Array, CodedView, GroupedView, Integers, Mask, MatrixView, SparseView
from .arrays import sparse_view


def shape_of(view: MatrixView | CodedView) -> tuple[int, int]:
    if isinstance(view, list):
        return (len(view[0]) if view else 0, len(view))
    if isinstance(view, SparseView):
        return view.n_rows, view.n_columns
    if isinstance(view, CodedView):
        return len(view.codes), view.n_columns
    if isinstance(view, GroupedView):
        return view.n_rows, sum(shape_of(group)[1] for group in view.groups)
    return view.shape[0], view.shape[1]


def _as_scipy(view: list[Array] | SparseView | CodedView) -> scipy.sparse.sparray:
    if isinstance(view, list):
        return scipy.sparse.csr_array(as_matrix(view))
    if isinstance(view, CodedView):
        columns = view.column_of_level[view.codes]
        rows = np.flatnonzero(columns >= 0)
        values = np.ones(len(rows)) if view.multiplier is None else view.multiplier[rows]
        return scipy.sparse.csr_array((values, (rows, columns[rows])), shape_of(view), np.float64)
    make = scipy.sparse.csr_array if view.by_rows else scipy.sparse.csc_array
    matrix = make((view.data, view.indices, view.indptr), shape=shape_of(view), copy=True)
    matrix.check_format(full_check=True)
    return matrix


def as_matrix(view: MatrixView) -> Array | scipy.sparse.sparray:
    """The view as a NumPy array, or as a checked SciPy matrix with arrays of its own."""
    if isinstance(view, GroupedView):
        groups = list(map(_as_scipy, view.groups))
        return scipy.sparse.hstack(groups, "csr") if groups else np.empty((view.n_rows, 0))
    if isinstance(view, list):
        return np.array(view, dtype=np.float64).T
    return _as_scipy(view) if isinstance(view, SparseView) else view


def as_groups(view: MatrixView) -> Array | GroupedView:
    """In a form that can be passed as X again."""
    return GroupedView([view], shape_of(view)[0]) if isinstance(view, list | SparseView) else view


def rows_with_nan(view: MatrixView) -> Mask:
    found = np.zeros(shape_of(view)[0], dtype=bool)
    if isinstance(view, list):
        for column in view:
            found |= np.isnan(column)
    elif isinstance(view, np.ndarray):
        found |= np.isnan(view).any(axis=1)
    else:
        entries = scipy.sparse.coo_array(as_matrix(view))
        found[entries.row[np.isnan(entries.data)]] = True
    return found


def take_rows(view: MatrixView, rows: Integers) -> MatrixView:
    if isinstance(view, list):
        return [column[rows] for column in view]
    if isinstance(view, np.ndarray):
        return view[rows]
    matrix = as_matrix(view)[rows]
    return matrix if isinstance(matrix, np.ndarray) else sparse_view(matrix)
