// A kernel sees the density at the fitted plane. If the rows thin out just beside it, the loss is
// flatter than that says, and the estimate wanders further.
#pragma once

#include "inference/quantile_density.hpp"

namespace corefit::detail {

/// For each slot: how far it must move, with the others following, until the rows that change sides
/// give the slope that `hessian` promises at two standard errors; as a multiple of those two
/// errors. It is 1 unless it is clearly more. Two passes.
Vector quantile_reach(const Objective& objective, const Vector& theta,
                      const QuantileHessian& hessian, const Matrix& cov);

/// Adds variance until each standard error has grown by its reach.
void widen_by_reach(Matrix& cov, const Vector& reach);

}  // namespace corefit::detail
