#include "estimators/task.hpp"

#include <iomanip>
#include <set>

#include "models/coordinates.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

std::optional<double> known(double value) {
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

/// The slots that have no estimate.
std::vector<Index> dropped_slots(const Task& task, const Estimate& estimate) {
  const Index width = task.model.width(task.data.cols());
  std::vector<Index> slots = estimate.inference.dropped;
  slots.insert(slots.end(), estimate.solution.unresolved.begin(),
               estimate.solution.unresolved.end());
  for (Index first = 0; first < std::ssize(estimate.solution.theta); first += width) {
    if (!task.data.has_intercept()) slots.push_back(first);
    for (const Index slot : estimate.solution.aliased.slots) slots.push_back(first + slot);
  }
  const std::set<Index> distinct(slots.begin(), slots.end());
  return {distinct.begin(), distinct.end()};
}

}  // namespace

Task Task::open(const Data& data, const ModelOptions& options, const Family& family) {
  if (!(options.alpha >= 0.0 && options.alpha < kInfinity)) {
    reject("alpha must be finite and not negative, not ", options.alpha);
  }
  if (family.name == "quantile" && options.check) require_in_memory(data, "check for a quantile");
  const bool own = family.name == "custom";
  if ((own || family.name == "multinomial") && !options.offset.empty()) {
    reject("the ", family.name, " family takes no offset");
  }
  Dataset dataset = open_with_response(data, options.sample_weight, options.offset,
                                       options.fit_intercept && !own, options);
  Model model = Model::for_data(family, dataset);
  return {std::move(dataset), std::move(model), options.alpha,
          options.cov,        options.check,    options.rng};
}

Index Task::parameters() const { return Coordinates(data, model).size(); }

void measure_excess(const Task& task, Estimate& estimate) {
  const Objective objective = Objective::of(task.data, estimate.solution.model, task.alpha);
  const Vector& theta = estimate.solution.theta;
  // Within 30% of the optimum, a quadratic model of the loss is trusted to find the rest.
  const Solution best =
      solve(objective, {.tol = 0.01, .start = theta, .seed = task.seed, .settle = 0.3});
  // The floor keeps a perfect fit from comparing one rounding error with another.
  const double least = std::abs(best.loss) + (1e10 * best.resolution);
  const double gap = best.first_loss - best.loss;
  estimate.excess = gap > 0.0 ? gap / least : 0.0;
  estimate.inference.loss = best.first_loss - objective.penalty_at(theta);
}

Fit finish(const Task& task, Estimate estimate, std::string method, const char* cure) {
  constexpr double kLargeExcess = 0.1;
  if (task.check && !estimate.excess) measure_excess(task, estimate);
  if (cure != nullptr && estimate.excess.value_or(0.0) > kLargeExcess) {
    estimate.warnings.push_back(
        {Warning::Kind::accuracy,
         text("the loss is ", std::fixed, std::setprecision(0), 100 * estimate.excess.value_or(0.0),
              "% above the full-data optimum. ", cure,
              "; or correct this fit with fit(X, y, start=this_fit, max_passes=1); or use fit for "
              "the exact answer")});
  }
  const Model& model = estimate.solution.model;
  const Inference& inference = estimate.inference;
  const Coordinates coordinates(task.data, model);
  const std::vector<Index> dropped = dropped_slots(task, estimate);
  Fit fit{.method = std::move(method),
          .family = model.family(),
          .has_intercept = task.data.has_intercept(),
          .has_offset = task.data.totals().has_offset,
          .predictors = model.traits().predictors,
          .params = coordinates.to_user(estimate.solution.theta),
          .cov = coordinates.covariance_to_user(inference.cov, dropped),
          .subsampling_cov = coordinates.covariance_to_user(inference.subsampling_cov, dropped),
          .cov_type = inference.type,
          .degrees_of_freedom = inference.degrees,
          .sample = std::move(estimate.sample),
          .excess_loss = estimate.excess,
          .deviance = known(2 * inference.loss),
          .log_likelihood = known(inference.log_likelihood),
          .dispersion = known(inference.dispersion),
          .n_obs = task.data.totals().rows,
          .rank = std::ssize(estimate.solution.theta) - std::ssize(dropped),
          .passes = task.data.context().passes(),
          .converged = estimate.solution.status == Status::converged,
          .warnings = std::move(estimate.warnings),
          .feature_names = task.data.context().feature_names()};
  task.data.require_finite(fit.params);
  const Index estimated =
      fit.rank + (fit.family.parameter && !task.model.family().parameter ? 1 : 0);
  fit.aic = known((2 * static_cast<double>(estimated)) - (2 * inference.log_likelihood));
  return fit;
}

}  // namespace corefit::detail
