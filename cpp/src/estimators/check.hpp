// How far an estimate is from the full-data one, and whether to warn of that.
#pragma once

#include "estimators/problem.hpp"

namespace corefit::detail {

/// An excess loss that spoils the predictions.
inline constexpr double kLargeExcess = 0.1;

/// A difference in the loss that a perfect fit shows from rounding alone.
inline double loss_floor(const Solution& optimum) { return 1e10 * optimum.loss_rounding; }

/// With the estimate's own model, which holds its nu or bandwidth.
inline Objective on_all_rows(const Problem& problem, const Estimate& estimate) {
  Objective objective = problem.objective();
  objective.model = estimate.solution.model;
  return objective;
}

/// Fills the estimate's `excess`, its `optimum`, and its loss on all rows. Usually one pass.
void measure_excess(const Problem& problem, Estimate& estimate);
/// Warns if the loss is far above the optimum, or a coefficient many of its own standard errors
/// from it. The estimate has a covariance. `advice` is what the method suggests then.
void check_against_optimum(const Problem& problem, Estimate& estimate, const char* advice);
/// Warns if the loss is far above that of another fit, on all rows but those that fit worst. It
/// serves estimates that are meant to resist outliers, which spoil the optimum.
void check_by_robust_loss(const Problem& problem, Estimate& estimate, const char* advice);

}  // namespace corefit::detail
