#pragma once

#include <vector>

#include "data/dataset.hpp"

namespace corefit::detail {

/// Minimise the sum of w * check(y - [1, x] theta), plus half the sum of penalty * theta^2, over
/// the rows of `data` and then those of `extra`.
struct QuantileProgram {
  Dataset data;
  Matrix extra;  ///< Whole rows, with the intercept's slot.
  Vector y;
  Vector w;  ///< Positive.
  double tau;
  Vector penalty;
  std::vector<Index> fixed;  ///< Slots that stay as they start.
};

/// Mehrotra's primal-dual method, from `theta`. Returns whether it reached the optimum.
bool solve_interior_point(const QuantileProgram& program, Vector& theta);

}  // namespace corefit::detail
