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

}  // namespace corefit::detail
