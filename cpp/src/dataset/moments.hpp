// Weighted sums over the columns of X. Vectors and matrices have the intercept's slot first.
#pragma once

#include "dataset/dataset.hpp"

namespace corefit::detail {

/// [1, X]' W [1, X], or X'WX alone if `with_intercept_slot` is false.
Matrix gram_matrix(const Dataset& data, bool with_intercept_slot = true);

struct Moments {
  Vector sums;
  Vector squares;
  Vector nonzeros;  ///< Unweighted counts.

  /// Zero without an intercept.
  double mean(Index slot) const { return slot > 0 && sums[0] > 0.0 ? sums[slot] / sums[0] : 0.0; }
  /// The sum of squares about `mean`.
  double centred_squares(Index slot) const;
  /// The squared size of a value that stands out: 1 for a rare dummy, the variance for a dense
  /// column. `row_weight` is the mean weight of a row.
  double typical_square(Index slot, double row_weight) const;
};

Moments column_moments(const Dataset& data);

struct GramPass {
  using Accumulator = Matrix;
  bool with_intercept_slot = true;

  static PassPlan plan(const Shape& shape);
  Accumulator start(Index cols) const;
  void add(const Batch& batch, Accumulator& gram) const;
  static void merge(Accumulator& gram, Accumulator& later) {
    detail::add(gram.values, later.values);
  }
};

struct MomentsPass {
  using Accumulator = Moments;
  static PassPlan plan(const Shape& shape) {
    return {.large_accumulator = shape.cols > kMaxColumns, .accumulator_values = 3 * shape.cols};
  }
  static Accumulator start(Index cols) {
    return {Vector(cols + 1), Vector(cols + 1), Vector(cols + 1)};
  }
  static void add(const Batch& batch, Accumulator& moments);
  static void merge(Accumulator& moments, const Accumulator& later);
};

}  // namespace corefit::detail
