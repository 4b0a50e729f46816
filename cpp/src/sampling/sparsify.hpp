// Few weighted vectors with the sum, or nearly the sum of outer products, of many.
#pragma once

#include "linalg/dense.hpp"

namespace corefit::detail {

/// Non-negative multipliers for the rows that keep their sum, with at most as many non-zero as the
/// rows have dimensions (Caratheodory's theorem for cones).
Vector caratheodory(const Matrix& rows);

/// For rows whose outer products sum to the identity: at most `size` non-zero multipliers with
/// which the sum's eigenvalues are within 1 +- 2 sqrt(d) / (d + 1), where d = size / columns > 1
/// (Batson, Spielman and Srivastava 2012).
Vector spectral_multipliers(const Matrix& rows, Index size);

}  // namespace corefit::detail
