// Calls into the caller's MEstimator. Vectors have an unused slot first, and blocks are dense by
// rows.
#pragma once

#include "corefit/family.hpp"
#include "dataset/pass.hpp"

namespace corefit::detail {

Vector own_estimator_start(const MEstimator* estimator);
/// `gradients` starts as zeros, and `losses` may be null.
void own_gradients(const MEstimator& estimator, const Block& block, Values theta, double* losses,
                   double* gradients);
/// Adds the weighted Hessian.
void own_hessian(const MEstimator& estimator, const Block& block, Values theta, Matrix& out);

}  // namespace corefit::detail
