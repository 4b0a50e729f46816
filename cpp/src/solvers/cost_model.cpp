#include "solvers/cost_model.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {
namespace {

/// Rough nanoseconds for each row, measured on one core with AVX2. Only their ratios matter.
struct Costs {
  double pass;
  double gram;
  double sampled_gram;
  double fetch;  // Of a row out of order.

  double sampled_row() const { return sampled_gram + fetch + pass; }
};

bool allows_rough_hessian(const Objective& objective) {
  const LossTraits& traits = objective.model.traits();
  return traits.convex && traits.predictors == 1 && objective.data.shape().gains_from_rough_gram();
}

Costs costs_of(const Objective& objective) {
  constexpr double kMemoryShare = 0.4;   // Of a read. All predictors share it.
  constexpr double kProductShare = 0.6;  // The rest, which each predictor repeats.
  constexpr double kSquaredLoss = 3;

  constexpr double kRoughShare = 0.55;
  constexpr double kCacheMiss = 30;
  const Shape shape = objective.data.shape();
  const LossTraits& traits = objective.model.traits();
  const auto predictors = static_cast<double>(traits.predictors);
  const double read = shape.read_cost();
  const double gram = shape.gram_cost() * predictors * (predictors + 1) / 2;
  return {.pass = (read * (kMemoryShare + (kProductShare * predictors))) +
                  (traits.quadratic ? kSquaredLoss : kLossCost * predictors),
          .gram = gram,
          .sampled_gram = allows_rough_hessian(objective) ? kRoughShare * gram : gram,
          .fetch = kCacheMiss + read};
}

struct Workload {
  double rows;
  double size;
  bool quadratic;
  Costs costs;
  bool ends_with_gram;  ///< The pass for the covariance makes the last step.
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
double rows_for_one_step(const Workload& work, bool only_measures) {
  // So 2.5% of the gap is left, or the gap is measured to 5%.
  const double rows_per_parameter = only_measures ? 20 : 40;
  constexpr double kMinRows = 4000;  // So that a narrow model still sees its tails.
  // Work that is hardly noticed, so it buys more rows.
  const double spare_passes = only_measures ? 0.05 : 0.3;
  constexpr double kDrawingPasses = 0.5;  // What scoring and drawing the rows add to the pass.
  const Costs& costs = work.costs;
  const double wanted =
      std::max({rows_per_parameter * work.size, kMinRows,
                spare_passes * work.rows * costs.pass / (costs.sampled_gram + costs.fetch)});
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

struct Choice {
  double hessian_rows;  ///< 0 for Newton's method on all rows.
  double cost;          ///< For each row.
};

/// The way that reaches `tol` soonest.
Choice quickest_way(const Workload& work, double tol) {
  constexpr double kFirstNewtonReduction = 4;  // Of the log. Each later step doubles it.
  constexpr double kCholeskyCost = 0.15;       // Nanoseconds, times size^3, with the inverse.
  // A step leaves about sqrt(size / sampled) of the distance, if the rows are of even weight. These
  // are not.
  constexpr double kDesignEffect = 1.5;
  constexpr double kSampledHessians = 1.5;  // A GLM takes a second one if it drifts far.
  // The sizes tried. Fewer rows give steps that crawl, and more save little beside all rows.
  constexpr double kMinRowsPerParameter = 20;
  constexpr double kMinRows = 2000;
  constexpr double kMaxShare = 0.5;
  constexpr double kGridRatio = 1.25;  // The cost is flat near its minimum.
  constexpr double kTypicalCurvature = 0.1;
  const auto& [rows, size, quadratic, costs, ends_with_gram] = work;
  const double reduction = log_reduction(work, tol);
  const double newton_steps =
      quadratic ? 1 : 1 + std::log2(1 + (reduction / kFirstNewtonReduction));
  const double decomposing = kCholeskyCost * size * size * size / rows;
  const double near = kNegligibleEtaChange / 2 * std::sqrt(kTypicalCurvature * rows);
  Choice best{0.0, (newton_steps * (costs.pass + costs.gram)) + decomposing};
  for (double sampled = std::max(kMinRowsPerParameter * size, kMinRows); sampled < kMaxShare * rows;
       sampled *= kGridRatio) {
    const double gain = std::log(sampled / (kDesignEffect * size * (1 - (sampled / rows)))) / 2;
    const double passes = ends_with_gram
                              ? 1 + std::ceil(log_reduction(work, std::max(near, tol)) / gain)
                              : 1 + (reduction / gain);
    const double cost = (passes * costs.pass) + decomposing + (ends_with_gram ? costs.gram : 0.0) +
                        ((quadratic ? 1 : kSampledHessians) * costs.sampled_row() * sampled / rows);
    if (cost < best.cost) best = {sampled, cost};
  }
  return best;
}

/// The passes in which iterating would still win, or 0 if even the best-conditioned X takes more.
Index iterations_to_try(const Workload& work, const Choice& by_hessian) {
  constexpr double kPassesPerIteration = 1.5;  // It has two right sides.
  // Twice what uncorrelated columns take, so that a failed attempt wastes a small share.
  constexpr double kFewestIterations = 25;
  const double iterations = by_hessian.cost / (kPassesPerIteration * work.costs.pass);
  return iterations < kFewestIterations ? 0 : static_cast<Index>(iterations);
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
                      costs_of(objective),
                      settings.wants_cholesky && objective.model.traits().canonical};
  SolverPlan plan{.gram_cost = work.costs.gram / work.costs.pass};
  if (!quadratic && pilot_size(work) < work.rows / kRowsPerPilotRow)
    plan.pilot_rows = static_cast<Index>(pilot_size(work));
  const bool has_start = quadratic || plan.pilot_rows > 0 || !settings.start.empty();
  if (objective.model.is_custom() || !has_start || (quadratic && settings.wants_cholesky))
    return plan;

  const bool one_step = settings.relative_loss_gap > 0.0 || settings.max_passes == 1;
  const Choice choice = one_step
                            ? Choice{rows_for_one_step(work, settings.relative_loss_gap > 0.0), 0.0}
                            : quickest_way(work, settings.tol);
  plan.hessian_rows = static_cast<Index>(choice.hessian_rows);
  if (plan.hessian_rows > 0) plan.hessian = HessianKind::sampled;
  plan.rough = allows_rough_hessian(objective);
  if (quadratic) plan.iterations = iterations_to_try(work, choice);
  return plan;
}

}  // namespace corefit::detail
