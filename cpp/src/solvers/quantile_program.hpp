#pragma once

#include <vector>

#include "dataset/dataset.hpp"
#include "linalg/cholesky.hpp"
#include "solvers/penalty.hpp"

namespace corefit::detail {

/// Minimise the sum of w * pinball(y - [1, x] theta), plus the penalty, over
/// the rows of `data` and then those of `extra`.
struct QuantileProgram {
  Dataset data;
  Matrix extra;  ///< Whole rows, with the intercept's slot.
  Vector y;
  Vector w;  ///< Positive.
  double tau;
  Penalty penalty;
  std::vector<Index> fixed;  ///< Slots that stay as they start.
  const Cholesky& design;    ///< Of least squares on all the rows that these stand for.
  double row_weight;         ///< Their mean weight.
  bool by_qr = false;        ///< The normal equations then keep twice the digits, at more cost.

  /// Products with the matrix of all its rows.
  Vector times(Values theta) const;
  Vector times_transposed(Values v) const;
  /// The Cholesky of the Gram matrix with these weights, plus the penalty. The same pass sets
  /// `product` to `times_transposed(v)`.
  Cholesky normal_equations(Values scales, Values v, Vector& product) const;
  /// Whether these weighted slopes of the rows balance the penalty at `theta`, as a dual solution
  /// must. A dropped pivot would let a solver miss that, and stop short of the optimum.
  bool is_balanced(Values slopes, Values theta) const;
};

/// Mehrotra's primal-dual method, from `theta`. Returns whether it reached the optimum. If its
/// steps become short, as beside a mass of ties, it tries `solve_by_smoothing`.
bool solve_interior_point(const QuantileProgram& program, Vector& theta);
/// Newton's method on ever less smoothed losses. It changes `theta`, and returns true, only if a
/// dual solution proves the optimum.
bool solve_by_smoothing(const QuantileProgram& program, Vector& theta);

}  // namespace corefit::detail
