#pragma once

#include "dataset/moments.hpp"
#include "dataset/pass.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

/// A squared norm of the row [1, x]: a diagonal part about a centre, plus a linear map's part.
struct RowMetric {
  /// constant + sum of x_j (quadratic_j x_j + linear_j), which leaves sparse rows sparse.
  double constant = 0.0;
  Vector quadratic;
  Vector linear;
  PackedMap map;
  /// In place of a map with few outputs, where X is not stored by rows: each is a vector of slots.
  std::vector<Vector> combinations;
  /// The map's matrix times its transpose, if sparse rows may use that instead.
  Matrix form;

  /// The sum of multipliers[j] (x_j - centre[j])^2, over slots.
  static RowMetric diagonal(Values multipliers, Values centre);
  /// `share` times the sum of (x_j - mean)^2 / (sum of squares), which is the leverage if the
  /// columns are uncorrelated. Any departure from a column without spread is enormous.
  static RowMetric standardised(const Moments& moments, double share = 1.0);
  /// |[1, x]' B|^2
  static RowMetric mapped(const Matrix& b, bool intercept, bool upper = false);
  /// [1, x]' M [1, x], only if `Shape::prefers_quadratic_forms`.
  static RowMetric quadratic_form(Matrix m);
  /// [1, x]' inverse(G) [1, x]
  static RowMetric leverage(const Cholesky& cholesky, const Dataset& data);

  PassPlan plan(const Shape& shape) const;
  /// The squared norms. If `theta` is given, it also sets `*eta` to the linear predictor, with the
  /// offset, in the same read of the batch.
  double* squared_norms(const Batch& batch, const double* theta = nullptr,
                        double** eta = nullptr) const;
  /// Of each row of a dataset in memory.
  Vector all_squared_norms(const Dataset& data) const;
};

}  // namespace corefit::detail
