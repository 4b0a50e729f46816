#include "solvers/cost_model.hpp"

#include <algorithm>

namespace corefit::detail {
namespace {

/// Rough nanoseconds for each row, measured on one core with AVX2. Only their ratios matter.
struct Costs {
  double pass;
  double gram;
  double fetch;  // Of a row out of order.
};

Costs costs_of(const Objective& objective) {
  const Shape shape = objective.data.shape();
  const LossTraits& traits = objective.model.traits();
  const auto predictors = static_cast<double>(traits.predictors);
  const double gram = shape.gram_cost();
  const double read = shape.read_cost();
  return {(read * (0.4 + (0.6 * predictors))) + (traits.quadratic ? 3 : 8 * predictors),
          gram * predictors * (predictors + 1) / 2, 30 + read};
}

}  // namespace

SolverPlan plan_solver(const Objective& objective, const SolveSettings& settings) {
  if (objective.size() > kMaxColumns + 1) return {.kind = SolverPlan::Kind::diagonal};
  const bool quadratic = objective.model.traits().quadratic;
  const auto rows = static_cast<double>(objective.data.totals().rows);
  const auto size = static_cast<double>(objective.size());
  const Costs costs = costs_of(objective);
  SolverPlan plan{.gram_cost = costs.gram / costs.pass};

  const double pilot_rows = std::max({rows / 32, 30 * size, 1000.0});
  if (!quadratic && pilot_rows < rows / 6) plan.pilot_rows = static_cast<Index>(pilot_rows);
  // Reading a stream costs more than any Hessian, so only the number of passes matters.
  if (objective.data.streams()) return {.pilot_rows = quadratic ? 0 : static_cast<Index>(rows / 2)};
  const bool has_start = quadratic || plan.pilot_rows > 0 || !settings.start.empty();
  if (objective.model.is_custom() || !has_start || (quadratic && settings.wants_cholesky))
    return plan;

  if (settings.relative_loss_gap > 0.0 || settings.max_passes == 1) {
    // One step: the Hessian may cost a part of a pass, and leaves about size / rows of the gap.
    const double wanted =
        std::max({40 * size, 4000.0, 0.3 * rows * costs.pass / (costs.gram + costs.fetch)});
    if ((wanted * (costs.gram + costs.fetch + costs.pass)) + (0.5 * rows * costs.pass) <
        rows * costs.gram) {
      plan.kind = SolverPlan::Kind::sampled;
      plan.hessian_rows = static_cast<Index>(wanted);
    }
    return plan;
  }

  // Each pass divides the distance by about sqrt(hessian_rows / size).
  const double distance = quadratic ? 3 * std::sqrt(rows) : std::sqrt(size * rows / pilot_rows);
  const double decades = std::log(distance / std::clamp(settings.tol, 1e-10, 0.5));
  const double newton_steps = quadratic ? 1 : 1 + std::log2(1 + (decades / 4));
  double least = newton_steps * (costs.pass + costs.gram);
  const double factoring = 0.15 * size * size * size / rows;
  for (double sampled = std::max(20 * size, 2000.0); sampled < rows / 4; sampled *= 1.25) {
    const double passes = 1 + (decades / (0.5 * std::log(sampled / (1.5 * size))));
    const double cost =
        (passes * costs.pass) + factoring +
        ((quadratic ? 1 : 1.5) * (costs.gram + costs.fetch + costs.pass) * sampled / rows);
    if (cost >= least) continue;
    least = cost;
    plan.kind = SolverPlan::Kind::sampled;
    plan.hessian_rows = static_cast<Index>(sampled);
  }
  return plan;
}

}  // namespace corefit::detail
