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
constexpr double kSuspectErrors = 3.6;
constexpr double kSuspectErrorsOfTwoSteps = 4.2;
/// Of the first search and of that one, in the full data's standard errors.
constexpr double kCheckTol = 1e-2;
constexpr double kRefinedTol = 1e-3;

/// Two Newton steps for a quantile, with the Hessian of the sample. `trusted` says whether the
/// second was so much the shorter that this Hessian must suit all rows. If not, it is left out.
Solution quantile_steps(const Objective& objective, const Estimate& estimate, bool& trusted) {
  constexpr double kMaxDecrementLeft = 0.1;  // A third of the distance.
  Solution result{.model = objective.model, .theta = estimate.solution.theta};
  result.loss_rounding = estimate.solution.loss_rounding;
  double first_decrement_squared = kInfinity;
  for (const bool first : {true, false}) {
    const Evaluation sums = objective.evaluate(objective.pass(result.theta));
    const Vector ascent = estimate.inference.density.cholesky.solve(sums.gradient);
    const double decrement_squared = dot(sums.gradient, ascent);
    trusted = decrement_squared <= kMaxDecrementLeft * first_decrement_squared;
    result.loss = sums.loss;
    if (first) result.start_loss = sums.loss;
    if (first) first_decrement_squared = decrement_squared;
    if (!trusted) break;
    add(result.theta, ascent, -1.0);
    result.loss = std::max(sums.loss - (decrement_squared / 2), 0.0);
  }
  return result;
}

/// Keeps as much of the way from `start` as is seen to lower the loss.
void shorten_until_lower(const Objective& objective, const Vector& start, Solution& stepped) {
  constexpr int kMaxHalvings = 3;
  for (int k = 0; k < kMaxHalvings && !(stepped.loss < stepped.start_loss); ++k) {
    add(stepped.theta, start);
    scale(stepped.theta, 0.5);
    stepped.loss = objective.evaluate(objective.pass(stepped.theta)).loss;
  }
  if (stepped.loss < stepped.start_loss) return;
  stepped.theta = start;
  stepped.loss = stepped.start_loss;
}

/// Takes the fit on a far larger sample instead, if its loss on all rows is the lower.
void try_larger_sample(const Problem& problem, const Objective& objective, Solution& best) {
  constexpr double kTimesLarger = 16;  // Its errors are a quarter of those that it judges.
  const double rate = kTimesLarger * static_cast<double>(problem.size) /
                      static_cast<double>(problem.data.totals().rows);
  const PoissonDraws draws =
      SamplingScheme{.uniform = {rate}}.draw(problem.data, Random(problem.seed, Stage::hessian));
  if (draws.rows.empty()) return;
  Vector theta = solve(objective.on(problem.data.gather(draws.rows, draws.inverse_probabilities())),
                       {.seed = problem.seed})
                     .theta;
  const double loss = objective.evaluate(objective.pass(theta)).loss;
  if (!(loss < best.loss)) return;
  best.loss = loss;
  best.theta = std::move(theta);
}

/// The optimum of a quantile by steps from the estimate; or nothing, if it takes the exact fit. A
/// stream has none, and makes do with the best point that it can find.
std::optional<Solution> quantile_optimum(const Problem& problem, const Objective& objective,
                                         const Estimate& estimate) {
  const QuantileHessian& density = estimate.inference.density;
  const bool streams = problem.data.streams();
  if (problem.size == 0 || density.cholesky.empty() || !(density.smooth || streams))
    return std::nullopt;
  bool trusted = false;
  Solution stepped = quantile_steps(objective, estimate, trusted);
  if (trusted && density.smooth) return stepped;
  if (!streams) return std::nullopt;
  shorten_until_lower(objective, estimate.solution.theta, stepped);
  try_larger_sample(problem, objective, stepped);
  return stepped;
}

void record_optimum(const Objective& objective, Solution optimum, Estimate& estimate) {
  const double gap = optimum.start_loss - optimum.loss;
  estimate.excess = gap > 0.0 ? gap / (std::abs(optimum.loss) + loss_floor(optimum)) : 0.0;
  estimate.inference.loss = optimum.start_loss - objective.penalty.value(estimate.solution.theta);
  estimate.optimum = std::move(optimum);
}

/// Adds a step with the Hessian of the first, for one pass. False, with nothing changed, unless it
/// is much the shorter.
bool take_second_step(const Problem& problem, Estimate& estimate) {
  constexpr double kMaxGapLeft = 0.15;  // Twice what a sample of the planned size leaves.
  if (estimate.optimum.steering.empty()) return false;
  Solution optimum = estimate.optimum;
  const Objective objective = on_all_rows(problem, estimate);
  const Evaluation sums = objective.evaluate(objective.pass(optimum.theta));
  const Vector ascent = optimum.steering.solve(sums.gradient);
  const double gap = dot(sums.gradient, ascent) / 2;
  if (!(gap <= kMaxGapLeft * (optimum.start_loss - sums.loss))) return false;
  add(optimum.theta, ascent, -1.0);
  optimum.loss = sums.loss - gap;
  record_optimum(objective, std::move(optimum), estimate);
  return true;
}

/// Takes the search from the correcting step to the optimum itself.
void refine(const Problem& problem, Estimate& estimate) {
  const Solution& rough = estimate.optimum;
  const Objective objective = on_all_rows(problem, estimate);
  // Errors about the true values are no smaller than the full data's, unless they are a sandwich's.
  constexpr double kTolOfWideErrors = 0.2;
  const Inference& inference = estimate.inference;
  const bool are_wide =
      !inference.aims_at_full_fit && inference.cov_type == cov_type_of(Covariance::automatic);
  Solution optimum = solve(objective, {.tol = are_wide ? kTolOfWideErrors : kRefinedTol,
                                       .start = rough.theta,
                                       .seed = problem.seed});
  optimum.start_loss = rough.start_loss;
  record_optimum(objective, std::move(optimum), estimate);
}

/// The parameter that lies most of its own standard errors from the optimum.
struct Farthest {
  double errors = 0.0;
  Index place = 0;
  double value = 0.0;
  double optimal_value = 0.0;
};

Farthest farthest(const Problem& problem, const Estimate& estimate) {
  const Solution& optimum = estimate.optimum;
  if (!(optimum.start_loss - optimum.loss > loss_floor(optimum))) return {};
  const Inference& inference = estimate.inference;
  const Coordinates coordinates(problem.data, problem.model);
  const std::vector<Index> dropped = dropped_slots(problem, estimate);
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

std::string describe_parameter(const Problem& problem, Index place) {
  if (problem.model.is_custom()) return text("parameter ", place);
  const Index run = problem.parameters() / problem.model.traits().predictors;
  const Index column = (place % run) - (problem.data.has_intercept() ? 1 : 0);
  if (column < 0) return run < problem.parameters() ? "an intercept" : "the intercept";
  return text(run < problem.parameters() ? "a" : "the", " coefficient of ",
              problem.data.context().describe(column));
}

std::string describe_excess(double excess) {
  if (std::isinf(excess))
    return "the loss on all rows overflows, or some of their means leave the link's range";
  return text("the loss is ", std::fixed, std::setprecision(0), 100 * excess,
              "% above the full-data optimum");
}

}  // namespace

void measure_excess(const Problem& problem, Estimate& estimate) {
  // Within 30% of the optimum, a quadratic model of the loss is trusted to find the rest.
  constexpr double kTrustedGap = 0.3;
  const Objective objective = on_all_rows(problem, estimate);
  std::optional<Solution> optimum = quantile_optimum(problem, objective, estimate);
  if (!optimum) {
    optimum = solve(objective, {.tol = kCheckTol,
                                .start = estimate.solution.theta,
                                .seed = problem.seed,
                                .relative_loss_gap = kTrustedGap});
  }
  record_optimum(objective, std::move(*optimum), estimate);
}

void check_against_optimum(const Problem& problem, Estimate& estimate, const char* advice) {
  if (estimate.exact) {
    estimate.excess = 0.0;
    estimate.inference.loss = estimate.solution.loss -
                              on_all_rows(problem, estimate).penalty.value(estimate.solution.theta);
    return;
  }
  if (!estimate.excess) measure_excess(problem, estimate);
  if (estimate.solution.status == Status::separated) return;  // That has its own warning.
  Farthest far = farthest(problem, estimate);
  const bool smooth = problem.model.traits().smooth;
  double suspect = smooth ? kSuspectErrors : kSuspectErrorsOfTwoSteps;
  if (far.errors > suspect && far.errors < kFarErrors && take_second_step(problem, estimate)) {
    far = farthest(problem, estimate);
    suspect = kSuspectErrorsOfTwoSteps;
  }
  if (far.errors > suspect && !estimate.optimum.exact && (smooth || !problem.data.streams())) {
    refine(problem, estimate);
    far = farthest(problem, estimate);
  }
  const double excess = estimate.excess.value_or(0.0);
  std::string doubt = excess > kLargeExcess ? describe_excess(excess) : "";
  if (far.errors > kFarErrors) {
    doubt += text(doubt.empty() ? "" : ", and ", describe_parameter(problem, far.place), " is ",
                  std::setprecision(4), far.value, " where the full data gives ", far.optimal_value,
                  ", which is ", std::fixed, std::setprecision(0), far.errors,
                  " of its standard errors away");
  }
  if (doubt.empty()) return;
  const char* correction =
      smooth ? "; or correct this fit with fit(X, y, start=this_fit, max_passes=1)" : "";
  estimate.warnings.push_back({Warning::Kind::accuracy, text(doubt, ". ", advice, correction,
                                                             "; or use fit for the exact answer")});
}

}  // namespace corefit::detail
