#include "estimators/check.hpp"

#include <iomanip>

#include "families/coordinates.hpp"
#include "runtime/errors.hpp"
#include "sampling/scheme.hpp"

namespace corefit::detail {
namespace {

/// A coefficient this many of its own standard errors from the optimum gets a warning. It is five,
/// less the error of measuring. Honest normal errors reach it twice in a million coefficients.
constexpr double kFarErrors = 4.8;
/// One step can misjudge the distance by a third, so from here on the search goes further.
constexpr double kSuspectErrors = 3;
constexpr double kSuspectErrorsOfTwoSteps = 4.2;
/// Of the first search and of that one, in the full data's standard errors.
constexpr double kCheckTol = 1e-2;
constexpr double kRefinedTol = 1e-3;

/// Two Newton steps for a quantile, with the Hessian of the sample. `trusted` says whether the
/// second was so much the shorter that this Hessian must suit all rows. If not, it is left out.
Solution quantile_steps(const Objective& objective, const Estimate& estimate, bool& trusted) {
  constexpr double kMostGainLeft = 0.1;  // A third of the distance.
  Solution result{.model = objective.model, .theta = estimate.solution.theta};
  result.resolution = estimate.solution.resolution;
  double first_gain = kInfinity;
  for (const bool first : {true, false}) {
    const Evaluation sums = objective.evaluate(objective.pass(result.theta));
    const Vector ascent = estimate.inference.density.factor.solve(sums.gradient);
    const double gain = dot(sums.gradient, ascent);
    trusted = gain <= kMostGainLeft * first_gain;
    result.loss = sums.loss;
    if (first) result.first_loss = sums.loss;
    if (first) first_gain = gain;
    if (!trusted) break;
    add(result.theta, ascent, -1.0);
    result.loss = std::max(sums.loss - (gain / 2), 0.0);
  }
  return result;
}

/// Keeps as much of the way from `start` as is seen to lower the loss.
void shorten_until_lower(const Objective& objective, const Vector& start, Solution& stepped) {
  constexpr int kMostHalvings = 3;
  for (int k = 0; k < kMostHalvings && !(stepped.loss < stepped.first_loss); ++k) {
    add(stepped.theta, start);
    scale(stepped.theta, 0.5);
    stepped.loss = objective.evaluate(objective.pass(stepped.theta)).loss;
  }
  if (stepped.loss < stepped.first_loss) return;
  stepped.theta = start;
  stepped.loss = stepped.first_loss;
}

/// Takes the fit on a far larger sample instead, if its loss on all rows is the lower.
void try_larger_sample(const Task& task, const Objective& objective, Solution& best) {
  constexpr double kTimesLarger = 16;  // Its errors are a quarter of those that it judges.
  const double rate =
      kTimesLarger * static_cast<double>(task.size) / static_cast<double>(task.data.totals().rows);
  const Draws draws = Scheme{.uniform = {rate}}.draw(task.data, Random(task.seed, Stage::hessian));
  if (draws.rows.empty()) return;
  Vector theta = solve(objective.on(task.data.gather(draws.rows, draws.inverse_probabilities())),
                       {.seed = task.seed})
                     .theta;
  const double loss = objective.evaluate(objective.pass(theta)).loss;
  if (!(loss < best.loss)) return;
  best.loss = loss;
  best.theta = std::move(theta);
}

/// The optimum of a quantile by steps from the estimate; or nothing, if it takes the exact fit. A
/// stream has none, and makes do with the best point that it can find.
std::optional<Solution> quantile_optimum(const Task& task, const Objective& objective,
                                         const Estimate& estimate) {
  const QuantileHessian& density = estimate.inference.density;
  const bool streams = task.data.streams();
  if (task.size == 0 || density.factor.empty() || !(density.smooth || streams)) return std::nullopt;
  bool trusted = false;
  Solution stepped = quantile_steps(objective, estimate, trusted);
  if (trusted && density.smooth) return stepped;
  if (!streams) return std::nullopt;
  shorten_until_lower(objective, estimate.solution.theta, stepped);
  try_larger_sample(task, objective, stepped);
  return stepped;
}

void record(const Objective& objective, Solution optimum, Estimate& estimate) {
  const double gap = optimum.first_loss - optimum.loss;
  estimate.excess = gap > 0.0 ? gap / (std::abs(optimum.loss) + loss_floor(optimum)) : 0.0;
  estimate.inference.loss = optimum.first_loss - objective.penalty_at(estimate.solution.theta);
  estimate.optimum = std::move(optimum);
}

/// Takes the search from the correcting step to the optimum itself.
void refine(const Task& task, Estimate& estimate) {
  const Solution& rough = estimate.optimum;
  const Objective objective = on_all_rows(task, estimate);
  Solution optimum =
      solve(objective, {.tol = kRefinedTol, .start = rough.theta, .seed = task.seed});
  optimum.first_loss = rough.first_loss;
  record(objective, std::move(optimum), estimate);
}

/// The parameter that lies most of its own standard errors from the optimum.
struct Farthest {
  double errors = 0.0;
  Index place = 0;
  double value = 0.0;
  double optimal_value = 0.0;
};

Farthest farthest(const Task& task, const Estimate& estimate) {
  const Solution& optimum = estimate.optimum;
  if (!(optimum.first_loss - optimum.loss > loss_floor(optimum))) return {};
  const Inference& inference = estimate.inference;
  const Coordinates coordinates(task.data, task.model);
  const std::vector<Index> dropped = dropped_slots(task, estimate);
  const auto variances_of = [&](const Matrix& cov) {
    return diagonal(coordinates.covariance_to_user(cov, dropped));
  };
  Vector variances =
      variances_of(inference.aims_at_full_fit ? inference.subsampling_cov : inference.cov);
  // A sandwich can have no variance at all, but the search still has its tolerance.
  if (inference.model_errors.empty()) {
    add(variances, variances_of(inference.cov), square(kRefinedTol));
  } else {
    const Vector errors = coordinates.to_user(inference.model_errors);
    for (std::size_t j = 0; j < errors.size(); ++j) variances[j] += square(kRefinedTol * errors[j]);
  }
  const Vector params = coordinates.to_user(estimate.solution.theta);
  const Vector optimal = coordinates.to_user(optimum.theta);
  Farthest found;
  for (Index j = 0; j < std::ssize(variances); ++j) {
    const double errors = std::abs(params[j] - optimal[j]) / std::sqrt(std::max(variances[j], 0.0));
    if (errors > found.errors) found = {errors, j, params[j], optimal[j]};
  }
  return found;
}

std::string describe_parameter(const Task& task, Index place) {
  if (!task.model.linear()) return text("parameter ", place);
  const Index run = task.parameters() / task.model.traits().predictors;
  const Index column = (place % run) - (task.data.has_intercept() ? 1 : 0);
  if (column < 0) return run < task.parameters() ? "an intercept" : "the intercept";
  return text(run < task.parameters() ? "a" : "the", " coefficient of ",
              task.data.context().describe(column));
}

std::string describe_excess(double excess) {
  if (std::isinf(excess))
    return "the loss on all rows overflows, or some of their means leave the link's range";
  return text("the loss is ", std::fixed, std::setprecision(0), 100 * excess,
              "% above the full-data optimum");
}

}  // namespace

void measure_excess(const Task& task, Estimate& estimate) {
  // Within 30% of the optimum, a quadratic model of the loss is trusted to find the rest.
  constexpr double kTrustedGap = 0.3;
  const Objective objective = on_all_rows(task, estimate);
  std::optional<Solution> optimum = quantile_optimum(task, objective, estimate);
  if (!optimum) {
    optimum = solve(objective, {.tol = kCheckTol,
                                .start = estimate.solution.theta,
                                .seed = task.seed,
                                .settle = kTrustedGap});
  }
  record(objective, std::move(*optimum), estimate);
}

void check_against_optimum(const Task& task, Estimate& estimate, const char* cure) {
  if (estimate.exact) {
    estimate.excess = 0.0;
    estimate.inference.loss =
        estimate.solution.loss - on_all_rows(task, estimate).penalty_at(estimate.solution.theta);
    return;
  }
  if (!estimate.excess) measure_excess(task, estimate);
  if (estimate.solution.status == Status::separated) return;  // That has its own warning.
  Farthest far = farthest(task, estimate);
  const bool smooth = task.model.traits().smooth;
  const double suspect = smooth ? kSuspectErrors : kSuspectErrorsOfTwoSteps;
  if (far.errors > suspect && !estimate.optimum.exact && (smooth || !task.data.streams())) {
    refine(task, estimate);
    far = farthest(task, estimate);
  }
  const double excess = estimate.excess.value_or(0.0);
  std::string doubt = excess > kLargeExcess ? describe_excess(excess) : "";
  if (far.errors > kFarErrors) {
    doubt += text(doubt.empty() ? "" : ", and ", describe_parameter(task, far.place), " is ",
                  std::setprecision(4), far.value, " where the full data gives ", far.optimal_value,
                  ", which is ", std::fixed, std::setprecision(0), far.errors,
                  " of its standard errors away");
  }
  if (doubt.empty()) return;
  const char* correction =
      smooth ? "; or correct this fit with fit(X, y, start=this_fit, max_passes=1)" : "";
  estimate.warnings.push_back({Warning::Kind::accuracy, text(doubt, ". ", cure, correction,
                                                             "; or use fit for the exact answer")});
}

}  // namespace corefit::detail
