// The rule: the search starts at the first of these that has a usable loss and Hessian.
//   1. The caller's start, unless it is far worse than a constant, or may hide separation.
//   2. The fit on the distinct rows, if the plan has a pilot and those are few.
//   3. A pilot fit on a few rows, if the plan has one, unless it does far worse on all rows.
//   4. For least squares with a sampled Hessian, the fit on a uniform sample, if the rows look
//   alike.
//   5. One step of reweighted least squares from predictors that are taken from y.
//   6. A constant.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

struct Start {
  /// At the caller's start even if that was abandoned, and otherwise at the first that was in
  /// range.
  double loss = kNaN;
  Dataset probe;  ///< The rows that stood for all. They are all, if none were needed.
  /// If the distinct rows are separated: the columns whose coefficients grow without bound.
  std::optional<std::vector<Index>> diverging;
};

/// Sets the search's point, evaluation and Hessian. Throws if no start has a finite loss.
Start start_search(Search& search);

/// The fit of an intercept alone, or a custom estimator's start.
Vector constant_start(const Objective& objective);

}  // namespace corefit::detail
