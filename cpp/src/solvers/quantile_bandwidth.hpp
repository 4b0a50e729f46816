// One kernel for all rows of a quantile fit.
#pragma once

#include "solvers/objective.hpp"

namespace corefit::detail {

/// Hall and Sheather's (1988) rule: the standard deviation of a kernel for standard normal errors.
double normal_bandwidth(const Objective& objective);
/// The quantile model, with a kernel that suits the residuals at `theta`.
Model with_bandwidth(const Objective& objective, const Vector& theta);

}  // namespace corefit::detail
