// The rows with the effects taken out, and the pass that sums what a Newton step needs of them.
//
// With D for the levels' dummies, the *within columns* are U = X T - D Z. As Z nears the projection
// of X T on D, the sums of U lose no digits to cancellation, and the step separates into one for
// the coefficients and one for the effects. U's lanes are followed by the *fit's lane*, in which
// the table of Z holds the effects themselves.
#pragma once

#include <memory>

#include "absorbed/level_map.hpp"
#include "inference/cluster_sums.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {

struct WithinBatch : LevelledBatch {
  DenseRows lanes;
  const double* eta;
};

struct WithinRows {
  Model model;
  std::shared_ptr<const LevelMap> levels;
  std::shared_ptr<const LevelTable> table;
  PackedMap map;  ///< From X to [X T, -X coef], and then the padding.

  PassPlan plan(const Shape& shape) const;
  WithinBatch read(const Batch& batch) const;
  /// Each row's gradient by the coefficients of U.
  BatchScores of(const Batch& batch) const;
};

struct WithinSums {
  LevelTable by_level;          ///< D' [H U, g], for the rows' curvatures H and slopes g.
  LargeVector<double> weights;  ///< D' H 1
  Matrix products;              ///< U' [H U, g], in its first rows and columns.
  double loss = 0.0;
  double pearson = 0.0;
  double curvature = 0.0;
  double eta_squares = 0.0;  ///< With the offset's, and weighted by H: the source of rounding.
  double eta_change = 0.0;   ///< The largest since the last pass. A share, if eta is bounded.
  /// These two are not for least squares: the sums of w * eta^2 and of g^2.
  double plain_eta_squares = 0.0;
  double slope_squares = 0.0;
};

struct WithinPass {
  using Accumulator = WithinSums;
  WithinRows rows;
  Curvature curvature = Curvature::observed;
  double response_mean = kNaN;  ///< As in EvaluatePass.
  bool sums_weights = true;
  /// Null, or for rows in memory: it writes each one's weighted curvature, and replaces its eta.
  double* row_curvatures = nullptr;
  double* row_etas = nullptr;

  PassPlan plan(const Shape& shape) const;
  Accumulator start(Index cols) const;
  void add(const Batch& batch, Accumulator& sums) const;
  static void merge(Accumulator& sums, Accumulator& later);
  void transfer(Archive& archive) { archive(rows, curvature, response_mean, sums_weights); }
};

}  // namespace corefit::detail
