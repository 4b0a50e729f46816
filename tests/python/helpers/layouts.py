"""Every kind of storage that is viewed without a copy, and data that all of them hold exactly."""

import numpy as np
import pandas as pd
import scipy.sparse

SEED = 20240607


def _sparse(kind, dtype, index):
    def store(X):
        matrix = kind(X.astype(dtype))
        matrix.indices, matrix.indptr = matrix.indices.astype(index), matrix.indptr.astype(index)
        return matrix

    return store


LAYOUTS = {
    **{
        f"{order}-{dtype}": lambda X, order=order, dtype=dtype: np.array(X, dtype, order=order)
        for order in "CF"
        for dtype in ("f8", "f4")
    },
    **{
        f"{name}-{dtype}-{index}": _sparse(kind, dtype, index)
        for name, kind in (("csr", scipy.sparse.csr_array), ("csc", scipy.sparse.csc_array))
        for dtype in ("f8", "f4")
        for index in ("i4", "i8")
    },
    "columns": lambda X: pd.DataFrame({f"x{j}": X[:, j].copy() for j in range(X.shape[1])}),
}


def mixed_columns(rng, n, p):
    """Dense, shifted and sparse columns in turn, all exact in float32."""
    X = rng.standard_normal((n, p))
    X[:, 1::3] += 3
    X[:, 2::3] *= rng.random(X[:, 2::3].shape) < 0.2
    return X.astype(np.float32).astype(float)


def linear_data(rng, n, p):
    X = mixed_columns(rng, n, p)
    return X, 1 + X @ rng.standard_normal(p) + rng.standard_normal(n)
