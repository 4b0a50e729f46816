// One pass for many thetas. Their predictors and their gradients are two matrix products.
#pragma once

#include "lasso/point_search.hpp"

namespace corefit::detail {

struct LaneRequest {
  Index fold = kNoFold;  ///< Its rows are held out.
  Vector theta;
  bool wants_hessian = false;
};

struct LaneSums {
  LossSums training;
  LossSums held_out;
  Matrix hessian;
};

/// Which rows go into the Hessians.
struct HessianRows {
  /// Below 1, about this share: half of them uniformly, and half by their standardised norm, so
  /// that rare columns are covered.
  double rate = 1.0;
  RowMetric metric;  ///< Its mean is about 1.
  std::uint64_t seed = 0;
  bool rough = false;  ///< As in Tiles.
};

/// The requests of one fold must be adjacent. `null_search` is as in Objective.
std::vector<LaneSums> evaluate_lanes(const Dataset& data, const Model& model, const Folds& folds,
                                     const std::vector<LaneRequest>& requests,
                                     const HessianRows& hessian_rows, NullSearch* null_search);

/// Rough nanoseconds for a row: in each of so many lanes, and in one Hessian.
double lane_cost(const Shape& shape, const Model& model, Index lanes);
double hessian_cost(const Shape& shape, const Model& model);

}  // namespace corefit::detail
