#pragma once

#include <cstdint>

#include "dataset/row_metric.hpp"
#include "families/model.hpp"

namespace corefit::detail {

/// How much each row matters. A score includes the row's weight.
struct RowScorer {
  enum class Kind : std::uint8_t {
    squared_norm,     ///< By `metric`, times the expected curvature at `theta` if that is given.
    gradient,         ///< The residual's size times the norm by `metric`.
    mapped_gradient,  ///< The norm of the whole gradient after `map`.
  };
  /// A score that overflows, or is NaN, becomes this.
  static constexpr double kHuge = 1e250;

  Kind kind = Kind::squared_norm;
  Model model;
  Vector theta;
  RowMetric metric;
  PackedMap map;
  double floor = 0.0;           ///< Of the residual's size, or of a mapped gradient's.
  bool negatives_only = false;  ///< Rows of class 1 score zero.

  PassPlan plan(const Shape& shape) const;
  double* scores(const Batch& batch) const;
  /// Throws if X is not finite.
  Vector all_scores(const Dataset& data) const;
};

}  // namespace corefit::detail
