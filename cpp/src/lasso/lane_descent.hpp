// Many searches in step, with one pass for each round. A lane keeps its Hessian until the rounds
// that it would still need cost more than a new one. Then it and its neighbours get new knots,
// which are closer and from more rows each time.
#pragma once

#include "lasso/knots.hpp"
#include "lasso/lanes_pass.hpp"

namespace corefit::detail {

struct Lane {
  Index set = 0;
  Index alpha = 0;  ///< Its place among the alphas.
  PointSearch search;
  KnotPair knots;    ///< Empty until it has a Hessian.
  int renewals = 0;  ///< Of those, for slow progress.
  bool is_stale = true;
  double drift = 0.0;  ///< The curvature gap that it has crossed since the last.

  /// There may be none.
  void borrow(const Knots& from) {
    if (from.empty()) return;
    knots = KnotPair::around(from, alpha);
    is_stale = false;
    drift = 0.0;
  }
};

struct Descent {
  const PathProblem& problem;
  const Dataset& data;  ///< The problem's rows, or a pilot's.
  const Moments& moments;
  double tol;
  Index max_passes;
  bool may_be_rough;  ///< The Hessian is so well conditioned that single precision serves.
  bool is_start;      ///< The lanes are a few of the alphas, whose Hessians will serve the rest.
};

/// The lanes are in the order of their sets, and then of their alphas.
void descend(const Descent& descent, std::vector<Lane>& lanes);

/// The spacing of the first knots, by `curvature_gap`, and their most for one training set.
inline constexpr double kKnotSpacing = 0.25;
Index most_knots(const PathProblem& problem);

}  // namespace corefit::detail
