#include "solvers/cost_model.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {
namespace {

/// Rough nanoseconds for each row, measured on one core with AVX2. Only their ratios matter.
struct Costs {
  double pass;
  double gram;
  double fetch;  // Of a row out of order.

  double sampled_row() const { return gram + fetch + pass; }
};

Costs costs_of(const Objective& objective) {
  constexpr double kMemoryShare = 0.4;   // Of a read. All predictors share it.
  constexpr double kProductShare = 0.6;  // The rest, which each predictor repeats.
  constexpr double kSquaredLoss = 3;

  constexpr double kCacheMiss = 30;
  const Shape shape = objective.data.shape();
  const LossTraits& traits = objective.model.traits();
  const auto predictors = static_cast<double>(traits.predictors);
  const double read = shape.read_cost();
  return {.pass = (read * (kMemoryShare + (kProductShare * predictors))) +
                  (traits.quadratic ? kSquaredLoss : kLossCost * predictors),
          .gram = shape.gram_cost() * predictors * (predictors + 1) / 2,
          .fetch = kCacheMiss + read};
}

struct Workload {
  double rows;
  double size;
  bool quadratic;
  Costs costs;
};

/// The size of a pilot, whether or not it pays.
double pilot_size(const Workload& work) {
  constexpr double kShare = 1.0 / 32;       // A whole fit on these costs a fraction of one pass.
  constexpr double kRowsPerParameter = 30;  // With fewer, its fit is too noisy to save a step.
  constexpr double kMinRows = 1000;         // Fewer would take no less time.
  return std::max({kShare * work.rows, kRowsPerParameter * work.size, kMinRows});
}

/// The rows for the Hessian of a single step, or 0 if all rows are as quick. The step leaves about
/// size / (these rows) of the gap in the loss.
double rows_for_one_step(const Workload& work) {
  constexpr double kRowsPerParameter = 40;  // So 2.5% of the gap is left.
  constexpr double kMinRows = 4000;         // So that a narrow model still sees its tails.
  constexpr double kSparePasses = 0.3;      // Work that is hardly noticed, so it buys more rows.
  constexpr double kDrawingPasses = 0.5;    // What scoring and drawing the rows add to the pass.
  const Costs& costs = work.costs;
  const double wanted =
      std::max({kRowsPerParameter * work.size, kMinRows,
                kSparePasses * work.rows * costs.pass / (costs.gram + costs.fetch)});
  const double cost = (wanted * costs.sampled_row()) + (kDrawingPasses * work.rows * costs.pass);
  return cost < work.rows * costs.gram ? wanted : 0.0;
}

/// The log of the ratio by which the distance to the optimum must shrink.
double log_reduction(const Workload& work, double tol) {
  constexpr double kConstantStartErrors = 3;  // Times sqrt(rows), as if R^2 were 0.9.
  constexpr double kFinestTol = 1e-10;        // Rounding ends the search before that.
  constexpr double kCoarsestTol = 0.5;        // The search takes a step however loose `tol` is.
  const double distance = work.quadratic ? kConstantStartErrors * std::sqrt(work.rows)
                                         : std::sqrt(work.size * work.rows / pilot_size(work));
  return std::log(distance / std::clamp(tol, kFinestTol, kCoarsestTol));
}

/// The rows for the Hessian that reach `tol` soonest, or 0 if Newton's method on all rows does.
double rows_to_converge(const Workload& work, double tol) {
  constexpr double kFirstNewtonReduction = 4;  // Of the log. Each later step doubles it.
  constexpr double kCholeskyCost = 0.15;       // Nanoseconds, times size^3, with the inverse.
  // A step leaves about sqrt(size / sampled) of the distance, if the rows are of even weight. These
  // are not.
  constexpr double kDesignEffect = 1.5;
  constexpr double kSampledHessians = 1.5;  // A GLM takes a second one if it drifts far.
  // The sizes tried. Fewer rows give steps that crawl, and more save little beside all rows.
  constexpr double kMinRowsPerParameter = 20;
  constexpr double kMinRows = 2000;
  constexpr double kMaxShare = 0.25;
  constexpr double kGridRatio = 1.25;  // The cost is flat near its minimum.
  const auto& [rows, size, quadratic, costs] = work;
  const double reduction = log_reduction(work, tol);
  const double newton_steps =
      quadratic ? 1 : 1 + std::log2(1 + (reduction / kFirstNewtonReduction));
  const double decomposing = kCholeskyCost * size * size * size / rows;
  double least_cost = newton_steps * (costs.pass + costs.gram);
  double best = 0.0;
  for (double sampled = std::max(kMinRowsPerParameter * size, kMinRows); sampled < kMaxShare * rows;
       sampled *= kGridRatio) {
    const double passes = 1 + (reduction / (std::log(sampled / (kDesignEffect * size)) / 2));
    const double cost = (passes * costs.pass) + decomposing +
                        ((quadratic ? 1 : kSampledHessians) * costs.sampled_row() * sampled / rows);
    if (cost >= least_cost) continue;
    least_cost = cost;
    best = sampled;
  }
  return best;
}

}  // namespace

SolverPlan plan_solver(const Objective& objective, const SolveSettings& settings) {
  constexpr double kRowsPerPilotRow = 6;  // A larger pilot costs more than the steps that it saves.
  constexpr Index kRowsPerStreamPilotRow = 2;  // With more, it would be the fit itself.
  if (objective.size() > kMaxColumns + 1) return {.hessian = HessianKind::diagonal};
  const bool quadratic = objective.model.traits().quadratic;
  const Index rows = objective.data.totals().rows;
  // Reading a stream costs more than any Hessian, so only the number of passes matters. Its pilot
  // takes the rows that the first pass has kept.
  if (objective.data.streams())
    return {.pilot_rows = quadratic ? 0 : rows / kRowsPerStreamPilotRow};

  const Workload work{static_cast<double>(rows), static_cast<double>(objective.size()), quadratic,
                      costs_of(objective)};
  SolverPlan plan{.gram_cost = work.costs.gram / work.costs.pass};
  if (!quadratic && pilot_size(work) < work.rows / kRowsPerPilotRow)
    plan.pilot_rows = static_cast<Index>(pilot_size(work));
  const bool has_start = quadratic || plan.pilot_rows > 0 || !settings.start.empty();
  if (objective.model.is_custom() || !has_start || (quadratic && settings.wants_cholesky))
    return plan;

  const bool one_step = settings.relative_loss_gap > 0.0 || settings.max_passes == 1;
  plan.hessian_rows =
      static_cast<Index>(one_step ? rows_for_one_step(work) : rows_to_converge(work, settings.tol));
  if (plan.hessian_rows > 0) plan.hessian = HessianKind::sampled;
  return plan;
}

}  // namespace corefit::detail
