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
  using Summary = Matrix;
  bool with_intercept_slot = true;

  static PassPlan plan(const Shape& shape);
  Summary start(Index cols) const;
  void add(const Batch& batch, Summary& gram) const;
  static void merge(Summary& gram, Summary& later) { detail::add(gram.values, later.values); }
};

struct MomentsPass {
  using Summary = Moments;
  static PassPlan plan(const Shape& shape) {
    return {.large_summary = shape.cols > kMaxColumns, .summary_values = 3 * shape.cols};
  }
  static Summary start(Index cols) {
    return {Vector(cols + 1), Vector(cols + 1), Vector(cols + 1)};
  }
  static void add(const Batch& batch, Summary& moments);
  static void merge(Summary& moments, Summary& later);
};

}  // namespace corefit::detail
