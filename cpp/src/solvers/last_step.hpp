#pragma once

#include "solvers/objective.hpp"

namespace corefit::detail {

/// How much of `step`, up to `longest`, lowers the loss, when no pass is left to try it. The slope
/// along it, -`gain`, is that of all rows. Only the way that the loss bends comes from `drawn`,
/// whose rows stand for all and include those that stand out. 0 if no length does.
double length_that_descends(const Objective& drawn, const Vector& theta, const Vector& step,
                            double gain, double longest);

}  // namespace corefit::detail
