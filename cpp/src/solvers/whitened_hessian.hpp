#pragma once

#include "linalg/cholesky.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {

/// The Cholesky of the observed Hessian where QR cannot give it: with curvatures of both signs, or
/// with several predictors. `basis` is that of any Gram matrix of [1, X] that is about as
/// ill-conditioned. One pass sums the Hessian of the columns that it makes orthonormal, which
/// can then be decomposed safely.
Cholesky decompose_whitened(const Objective& objective, const Vector& theta, const Cholesky& basis);

}  // namespace corefit::detail
