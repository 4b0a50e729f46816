// The covariance of every parameter where one category has most of the columns.
#pragma once

#include <optional>

#include "inference/covariance.hpp"

namespace corefit::detail {

/// As `infer_on_all_rows`, for a smooth loss with one predictor and no penalty. Nothing, if the
/// other columns are too nearly aliased for that, or for HC3.
std::optional<Inference> infer_by_elimination(const Objective& objective, const Solution& solution,
                                              Covariance kind, ColumnRange category);

}  // namespace corefit::detail
