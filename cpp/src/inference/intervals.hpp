#pragma once

#include "corefit/result.hpp"

namespace corefit::detail {

/// The multiple of a standard error that an interval reaches on each side.
double critical_value_at(double level, double degrees);
/// The fit's covariance, with zeros for its aliased columns. Throws if any other variance is NaN.
Matrix covariance_of_estimated(const Fit& fit);
/// Throws if a prediction's variance would be lost in the rounding of that covariance.
void require_centred(const Fit& fit);

}  // namespace corefit::detail
