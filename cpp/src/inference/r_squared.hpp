#pragma once

#include "families/null_model.hpp"

namespace corefit::detail {

/// The share of the null model's loss that the fit explains, or NaN if y never varies. Least
/// squares with no constant among its columns is measured against a prediction of zero.
double r_squared(const Dataset& data, const Model& model, double loss, const NullFit& null);

}  // namespace corefit::detail
