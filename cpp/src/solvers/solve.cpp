#include "solvers/solve.hpp"

namespace corefit::detail {

Solution solve(const Objective& objective, const SolveSettings& settings) {
  const Family& family = objective.model.family();
  if (!objective.model.traits().smooth) return solve_quantile(objective, settings);
  if (family.name == "negative-binomial" && !family.parameter) {
    return solve_negative_binomial(objective, settings);
  }
  return minimise(objective, settings);
}

Objective with_weak_prior(Objective objective, const Moments& moments) {
  constexpr double kPriorVariance = 9;  // Of the change in eta that a typical value makes.
  const double row_weight = objective.row_weight();
  if (objective.model.traits().log_scale) {
    for (Index j = 0; j < objective.size(); ++j) {
      const Index slot = j % objective.width();
      if (slot == 0) continue;
      objective.penalty[j] +=
          row_weight * moments.typical_square(slot, row_weight) / kPriorVariance;
    }
  }
  return objective;
}

}  // namespace corefit::detail
