// The rule: the search starts at the first of these that has a usable loss and Hessian.
//   1. The caller's start, unless it is far worse than a constant, or may hide separation.
//   2. A pilot fit on a few rows, if the plan has one, unless it does far worse on all rows.
//   3. One step of reweighted least squares from predictors that are taken from y.
//   4. A constant.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

struct Start {
  /// At the caller's start even if that was abandoned, and otherwise at the first that was in
  /// range.
  double loss = kNaN;
  Dataset probe;  ///< The rows that stood for all. They are all, if none were needed.
};

/// Sets the search's point, evaluation and Hessian. Throws if no start has a finite loss.
Start start_search(Search& search);

/// The fit of an intercept alone, or a custom estimator's start.
Vector constant_start(const Objective& objective);

}  // namespace corefit::detail
