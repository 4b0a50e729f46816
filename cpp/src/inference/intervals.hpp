#pragma once

#include "corefit/result.hpp"
#include "dataset/dataset.hpp"

namespace corefit::detail {

/// The multiple of a standard error that an interval reaches on each side.
double critical_value_at(double level, double degrees);
/// For a fit that has an `l1_ratio`.
const char* why_no_errors(const Fit& fit);
/// The fit's covariance, with zeros for its aliased columns. Throws if any other variance is NaN.
Matrix covariance_of_estimated(const Fit& fit);
/// Throws if the variances of these rows' means would be lost in the rounding of that covariance.
void require_centred(const Fit& fit, const Dataset& rows);

}  // namespace corefit::detail
