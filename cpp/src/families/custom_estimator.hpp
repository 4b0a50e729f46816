// Calls into the caller's MEstimator. Vectors have an unused slot first, and batches have
// Access::dense_rows.
#pragma once

#include "corefit/family.hpp"
#include "dataset/pass.hpp"

namespace corefit::detail {

Vector custom_start(const MEstimator* estimator);
/// `gradients` starts as zeros, and `losses` may be null.
void custom_gradients(const MEstimator& estimator, const Batch& batch, Values theta, double* losses,
                      double* gradients);
/// Adds the weighted Hessian.
void add_custom_hessian(const MEstimator& estimator, const Batch& batch, Values theta, Matrix& out);

}  // namespace corefit::detail
