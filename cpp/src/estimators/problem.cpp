#include "estimators/problem.hpp"

#include "families/coordinates.hpp"
#include "inference/r_squared.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {

std::optional<double> unless_nan(double value) {
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

std::vector<Index> dropped_slots(const Problem& problem, const Estimate& estimate) {
  const Index width = problem.model.width(problem.data.cols());
  std::vector<Index> slots = estimate.inference.dropped;
  slots.insert(slots.end(), estimate.solution.unresolved.begin(),
               estimate.solution.unresolved.end());
  for (Index first = 0; first < std::ssize(estimate.solution.theta); first += width) {
    if (!problem.data.has_intercept()) slots.push_back(first);
    for (const Index slot : estimate.solution.aliased.slots) slots.push_back(first + slot);
  }
  sort_distinct(slots);
  return slots;
}

void check_alpha(double alpha) {
  if (!(alpha >= 0.0 && alpha < kInfinity))
    reject("alpha must be finite and not negative, not ", alpha);
}

void check_search(double tol, Index max_passes) {
  if (!(tol >= 0.0)) reject("tol must not be negative, but is ", tol);
  if (max_passes < 1) reject("max_passes must be at least 1, not ", max_passes);
}

void check_penalty_weights(Values weights, const Problem& problem) {
  if (weights.empty()) return;
  if (problem.model.is_custom()) reject("a custom estimator takes no penalty_weights");
  if (std::ssize(weights) != problem.data.cols()) {
    reject("penalty_weights has ", weights.size(), " values, but X has ", problem.data.cols(),
           " columns. The intercept has none");
  }
  for (Index j = 0; j < std::ssize(weights); ++j) {
    if (weights[j] >= 0.0 && weights[j] < kInfinity) continue;
    reject("penalty_weights must be finite and not negative, but is ", weights[j], " for ",
           problem.data.context().describe(j));
  }
}

Problem Problem::open(const Data& data, const ModelOptions& options, const Family& family,
                      const std::optional<Labels>& labels, std::shared_ptr<ChunkJob> rider) {
  check_alpha(options.alpha);
  const bool custom = family.name == "custom";
  // Absorbed effects span an intercept, and so allow the same shift.
  const bool intercept = (options.fit_intercept || (labels && !labels->absorb.empty())) && !custom;
  Dataset dataset = open_with_response(data, options.sample_weight, options.offset, intercept,
                                       options, {.labels = labels, .rider = std::move(rider)});
  Model model = Model::for_data(family, dataset);
  check_covariance(options.cov, model, dataset.label_counts());
  return {std::move(dataset), std::move(model), options.alpha,
          options.cov,        options.check,    options.rng};
}

Objective Problem::objective() const {
  Objective result = Objective::of(data, model, alpha, penalty_weights);
  result.null_search = null_search;
  return result;
}

Index Problem::parameters() const { return Coordinates(data, model).size(); }

Fit make_fit(const Problem& problem, Estimate estimate, std::string method) {
  const Model& model = estimate.solution.model;
  Inference& inference = estimate.inference;
  const Coordinates coordinates(problem.data, model);
  const std::vector<Index> dropped = dropped_slots(problem, estimate);
  Fit fit{.method = std::move(method),
          .family = model.family(),
          .has_intercept = problem.data.has_intercept(),
          .has_offset = problem.data.totals().has_offset,
          .predictors = model.traits().predictors,
          .params = coordinates.to_user(estimate.solution.theta),
          .cov = coordinates.covariance_to_user(std::move(inference.cov), dropped),
          .subsampling_cov = coordinates.covariance_to_user(inference.subsampling_cov, dropped),
          .cov_type = inference.cov_type,
          .degrees_of_freedom = inference.degrees,
          .sample = std::move(estimate.sample),
          .excess_loss = estimate.excess,
          .deviance = unless_nan(2 * inference.loss),
          .log_likelihood = unless_nan(inference.log_likelihood),
          .dispersion = unless_nan(inference.dispersion),
          .n_obs = problem.data.totals().rows,
          .rank = std::ssize(estimate.solution.theta) - std::ssize(dropped),
          .passes = problem.data.context().passes(),
          .converged = estimate.solution.status == Status::converged,
          .warnings = std::move(estimate.warnings),
          .feature_names = problem.data.context().feature_names(),
          .cluster_counts = inference.clusters.counts};
  problem.data.require_finite(fit.params);
  const Index estimated =
      fit.rank + (fit.family.parameter && !problem.model.family().parameter ? 1 : 0);
  fit.aic = unless_nan((2 * static_cast<double>(estimated)) - (2 * inference.log_likelihood));
  fit.alpha = problem.alpha;
  fit.effects_noise = inference.effects_noise;
  fit.has_weights = problem.data.has_weights();
  const NullFit null =
      estimate.null ? *estimate.null : problem.null_search->finish(problem.data, model);
  fit.null_deviance = unless_nan(2 * null.loss);
  const double loss = std::isnan(inference.loss) ? inference.estimated_loss : inference.loss;
  if (!std::isnan(loss))
    fit.r_squared = unless_nan(1 - (loss / loss_to_explain(problem.data, model, null)));
  if (!inference.clusters.indefinite) diagnose_errors(fit);
  return fit;
}

}  // namespace corefit::detail
