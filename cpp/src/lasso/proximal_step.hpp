// The minimum of a quadratic model plus an elastic net. Sweeps of coordinate descent (Friedman,
// Hastie and Tibshirani 2010) find which slots are not zero. Conjugate gradients then solve for
// those, with their signs fixed, which sweeps would be slow to do on correlated columns.
#pragma once

#include "lasso/support_preconditioner.hpp"

namespace corefit::detail {

/// Lengths are in the norm of the Hessian. The larger of the two errors is allowed.
struct StepAccuracy {
  double absolute = 0.0;
  double relative = 0.0;  ///< To the length of the step.
};

struct ProximalStep {
  Vector theta;                    ///< Where it ends. Its zeros are exact.
  double decrement_squared = 0.0;  ///< Its squared length, with the ridge and the damping.
  double loss_curvature = 0.0;     ///< The same in the loss's Hessian alone.
  bool is_accurate = true;
};

ProximalStep proximal_step(const LocalModel& model, StepAccuracy accuracy,
                           SupportPreconditioner& preconditioner);

}  // namespace corefit::detail
