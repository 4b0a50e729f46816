#pragma once

#include "families/null_model.hpp"

namespace corefit::detail {

/// What R² is a share of: the null model's loss, or NaN if y never varies. Least squares with no
/// constant among its columns is measured against a prediction of zero.
double loss_to_explain(const Dataset& data, const Model& model, const NullFit& null);

}  // namespace corefit::detail
