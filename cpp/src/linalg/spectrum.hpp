#pragma once

#include "linalg/dense.hpp"

namespace corefit::detail {

/// The eigenvalues of a symmetric matrix, ascending. Row k of `vectors` belongs to value k.
Vector eigenvalues(const Matrix& symmetric, Matrix* vectors = nullptr);

}  // namespace corefit::detail
