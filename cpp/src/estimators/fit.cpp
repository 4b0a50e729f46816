#include "corefit/fit.hpp"

#include "estimators/check.hpp"
#include "estimators/fit_absorbed.hpp"
#include "estimators/fit_categories.hpp"
#include "estimators/fit_lasso.hpp"
#include "families/coordinates.hpp"
#include "inference/eliminated_covariance.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Of the loss. A correcting step that raises it by less has not failed.
constexpr double kLossRounding = 1e-9;

Labels labels_in(const FitOptions& options) {
  std::vector<ColumnView> groups = options.more_groups;
  if (!options.groups.empty()) groups.insert(groups.begin(), options.groups);
  return labels_of(options.absorb, std::move(groups));
}

/// Past the limit on columns there is no covariance. Returns whether that is so.
bool goes_matrix_free(const Problem& problem, const FitOptions& options) {
  const Index columns = problem.model.size(problem.data.cols()) - 1;
  if (columns <= kMaxColumns) return false;
  if (problem.model.is_custom()) require_narrow(columns, "a custom estimator");
  if (is_sandwich(options.cov) || problem.data.label_counts().groups > 0)
    require_narrow(columns, "a covariance");
  if (problem.alpha == 0.0 && problem.parameters() > problem.data.totals().rows) {
    reject("the model has ", problem.parameters(), " parameters and only ",
           problem.data.totals().rows, " rows, so its fit is not unique. Set alpha > 0");
  }
  return true;
}

}  // namespace

Fit fit(const Data& data, const FitOptions& options) {
  check_search(options.tol, options.max_passes);
  check_l1_ratio(options.l1_ratio);
  if (options.l1_ratio > 0.0 && options.alpha > 0.0) return fit_lasso(data, options);
  if (options.family.name == "quantile") require_in_memory(data, "the exact quantile fit");
  if (!options.absorb.empty()) check_can_absorb(options.family, data.source() != nullptr);
  Problem problem = Problem::open(data, options, options.family, labels_in(options));
  check_penalty_weights(options.penalty_weights, problem);
  problem.penalty_weights = options.penalty_weights;
  if (!options.penalty_weights.empty() && max_abs(options.penalty_weights) == 0.0)
    problem.alpha = 0.0;
  if (problem.data.label_counts().absorb > 0) {
    if (!options.start.empty()) reject("start cannot be used with absorb, since it has no effects");
    return fit_absorbed(problem, {options.tol, options.max_passes, options.cov, true},
                        options.absorb);
  }
  const bool matrix_free = goes_matrix_free(problem, options);
  const bool wants_cov = options.cov != Covariance::none && !matrix_free;
  SolveSettings settings{.tol = options.tol,
                         .max_passes = options.max_passes,
                         .seed = options.rng,
                         .wants_cholesky = wants_cov,
                         .doubts_start = true};
  if (!options.start.empty())
    settings.start = Coordinates(problem.data, problem.model).from_user(options.start, "start");

  Objective objective = problem.objective();
  std::optional<CategorySolution> by_categories = solve_by_categories(problem, data, options, true);
  Estimate estimate;
  if (!by_categories) estimate.solution = solve(objective, settings);
  // Leaving out the separated levels reaches what steps towards infinity did not.
  if (estimate.solution.is_separated_short())
    by_categories = solve_by_categories(problem, data, options, false);
  if (by_categories) estimate.solution = std::move(by_categories->solution);
  const Solution& solution = estimate.solution;
  objective.model = solution.model;
  if (wants_cov) {
    std::optional<Inference> quick;
    if (by_categories)
      quick = infer_by_elimination(objective, solution, options.cov, by_categories->largest);
    estimate.inference =
        quick ? std::move(*quick) : infer_on_all_rows(objective, solution, options.cov);
  } else if (solution.status != Status::out_of_passes) {
    estimate.inference.loss = solution.loss - objective.penalty.value(solution.theta);
  }

  diagnose(problem, false, estimate);
  if (problem.check) measure_excess(problem, estimate);
  // A correcting step is not meant to converge, only to lower the loss.
  const double measured = estimate.inference.loss + objective.penalty.value(solution.theta);
  if (options.max_passes == 1 && !options.start.empty() &&
      solution.status == Status::out_of_passes && solution.theta != settings.start &&
      !(measured > solution.start_loss + (kLossRounding * std::abs(measured)))) {
    std::erase_if(estimate.warnings,
                  [](const Warning& w) { return w.kind == Warning::Kind::convergence; });
  }
  if (const Index row = estimate.inference.density.dominant_row; row >= 0) {
    estimate.warnings.push_back(
        {Warning::Kind::accuracy,
         text(problem.data.describe_row(row),
              " lies so far out, or weighs so much, that it alone decides a coefficient. No other "
              "row shows its spread, so the standard errors may be far too small. Transform the "
              "column, or fit without that row")});
  }
  if (matrix_free && problem.alpha == 0.0 && !by_categories) {
    estimate.warnings.push_back(
        {Warning::Kind::rank, text("past ", kMaxColumns,
                                   " columns, aliased columns and separation are "
                                   "not detected, so the fit may not be unique. Set alpha > 0")});
  }
  return make_fit(problem, std::move(estimate), "exact");
}

}  // namespace corefit
