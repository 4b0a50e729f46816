#include "absorbed/absorbed_search.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// A row that runs away moves by more than this in each step, under every link.
constexpr double kSettledEta = 0.01;
/// A step that keeps this share of the last one's length is not one of Newton's near an optimum.
constexpr double kSlowRatio = 0.3;
/// Rows that still run away when the step is this short, in standard errors, are separated. The
/// solves resolve a tenth of it, however loose `tol` is.
constexpr double kSeparatedDistance = 1e-4;
/// Of the terms that a loss is the difference of.
constexpr double kLossRoundings = 64 * kEpsilon;

}  // namespace

std::optional<Status> AbsorbedSearch::reason_to_stop(double tol) const {
  constexpr int kRunawaySteps = 3;
  constexpr double kEtaRoundings = 16;     // In epsilons of each row's eta.
  constexpr double kNearRounding = 1e6;    // Within this ratio of it, a slow step is rounding too.
  constexpr double kLossRounding = 1e-22;  // What a solve can resolve of the loss.
  constexpr double kMargin = 10;  // A rare level's steps shrink by less than the whole step does.
  const LossTraits& traits = newton_.model().traits();
  const WithinSums& sums = newton_.sums();
  if (!step_.is_solved) return Status::effects_unsolved;
  const double rounding =
      (square(kEtaRoundings * kEpsilon) * (sums.eta_squares + newton_.curvature_scale())) +
      (kLossRounding * std::abs(sums.loss));
  if (traits.quadratic && step_.error <= tol && (last_ || !step_.cancels)) return Status::converged;
  if (!last_) {
    const bool is_there = step_.decrement_squared <= rounding && !traits.quadratic;
    return is_there ? std::optional(Status::converged) : std::nullopt;
  }
  if (last_->repeats >= kRunawaySteps && step_.distance <= kSeparatedDistance)
    return traits.log_scale ? Status::separated : Status::at_edge;
  const double ratio = std::sqrt(step_.decrement_squared / last_->decrement_squared);
  if (step_.decrement_squared <= rounding * (ratio > kSlowRatio ? kNearRounding : 1.0))
    return Status::converged;
  const double eta_change = last_->eta_change * std::min(kMargin * ratio, 1.0);
  if (traits.quadratic || !(eta_change <= kSettledEta)) return std::nullopt;
  // The share of the distance that the step will leave.
  const bool is_newton = traits.canonical || newton_.curvature() == Curvature::observed;
  const double left = is_newton ? std::min(std::max(2 * ratio, eta_change), 1.0) : kMargin;
  return (step_.distance * left) + step_.error <= tol ? std::optional(Status::converged)
                                                      : std::nullopt;
}

std::optional<Status> AbsorbedSearch::search_line(bool from_response, Index max_passes) {
  constexpr double kMinStepSize = 1e-9;
  constexpr double kFarEta = 10;    // Where curvature vanishes, a step can be vastly longer.
  constexpr double kNearEta = 0.5;  // From there on, an observed Hessian is likely to be definite.
  const LossTraits& traits = newton_.model().traits();
  const Parameters from = newton_.parameters();
  const WithinSums& sums = newton_.sums();
  const double highest =
      sums.loss + newton_.penalty() +
      (kLossRoundings * (std::abs(sums.loss) + sums.eta_squares + newton_.curvature_scale()));
  const bool is_near = last_ && last_->eta_change < kNearEta;
  double longest = 1.0;
  for (double step_size = 1.0;; step_size = std::min(step_size / 2, longest)) {
    if (passes_ > max_passes || step_size < kMinStepSize * longest) {
      newton_.move_to(from, step_.change, 0.0);
      return passes_ > max_passes ? Status::out_of_passes : Status::stalled;
    }
    newton_.move_to(from, step_.change, step_size);
    newton_.evaluate(traits.convex || is_near ? Curvature::observed : Curvature::expected);
    ++passes_;
    const double loss = sums.loss + newton_.penalty();
    const double wanted = highest - (kArmijo * step_size * step_.decrement_squared);
    if (from_response || traits.quadratic ? std::isfinite(loss) : loss <= wanted) break;
    if (step_size == 1.0 && traits.log_scale && !from_response && std::isfinite(sums.eta_change))
      longest = std::min(kFarEta / sums.eta_change, 1.0);
  }
  if (from_response) return std::nullopt;
  const bool repeats =
      last_ && sums.eta_change > kSettledEta && sums.eta_change > kSlowRatio * last_->eta_change;
  last_ = {step_.decrement_squared, sums.eta_change, step_.change.coef,
           repeats ? last_->repeats + 1 : 0};
  return std::nullopt;
}

Solution AbsorbedSearch::run(double tol, Index max_passes) {
  const LossTraits& traits = newton_.model().traits();
  bool from_response = !std::exchange(has_started_, true) && !traits.quadratic;
  last_.reset();
  passes_ = 1;
  newton_.evaluate(from_response ? Curvature::expected : Curvature::observed, from_response);
  for (;; from_response = false) {
    step_ = newton_.propose(traits.quadratic ? tol : std::min(tol, kSeparatedDistance / 10));
    std::optional<Status> status = from_response ? std::nullopt : reason_to_stop(tol);
    if (!status) status = search_line(from_response, max_passes);
    if (status) return finish(*status);
  }
}

Solution AbsorbedSearch::finish(Status status) {
  // Of the root mean square change of eta. The standard errors then keep about as many digits.
  constexpr double kNegligibleChange = 1e-6;
  const LossTraits& traits = newton_.model().traits();
  const bool takes_step = status == Status::converged || status == Status::effects_unsolved;
  hessian_holds_ =
      takes_step && (traits.quadratic || step_.decrement_squared <=
                                             square(kNegligibleChange) * newton_.curvature_scale());
  Solution result{.model = newton_.model(), .status = status, .distance = step_.distance};
  if (status == Status::out_of_passes || status == Status::stalled) {
    newton_.evaluate(Curvature::expected);
    if (std::isinf(newton_.sums().loss))
      reject("no point was found at which every row lies in the link's range. Use ",
             safe_link(newton_.model().family()));
  }
  result.loss = newton_.sums().loss + newton_.penalty();
  if (takes_step) {
    newton_.move_to(newton_.parameters(), step_.change, 1.0);
    result.loss = std::max(result.loss - (step_.decrement_squared / 2), 0.0);
  }
  loss_gap_ = takes_step ? 0.0 : step_.decrement_squared / 2;
  result.passes = passes_;
  result.theta = newton_.parameters().coef;
  result.theta.insert(result.theta.begin(), 0.0);
  for (const Index column : newton_.basis().aliased()) result.aliased.slots.push_back(column + 1);
  const Vector& norms = newton_.basis().norms();
  const Totals& totals = newton_.data().totals();
  const double row_weight = totals.weight / static_cast<double>(totals.rows);
  for (Index j = 0; status == Status::separated && last_ && j < std::ssize(norms); ++j) {
    if (std::abs(last_->coef_change[j]) * norms[j] > kSettledEta * std::sqrt(row_weight))
      result.diverging.push_back(j);
  }
  return result;
}

bool AbsorbedSearch::effects_fit_exactly(const Solution& solution) const {
  const Values coef = Values(solution.theta).subspan(1);
  if (coef.empty() || solution.status != Status::converged) return false;
  // A residual keeps the digits of eta, but a GLM's loss is itself a difference.
  const double share =
      newton_.model().traits().quadratic ? square(kAliasTolerance) : kLossRoundings;
  const double noise = share * (newton_.sums().eta_squares + newton_.curvature_scale());
  return solution.loss <= noise &&
         dot(coef, multiply(newton_.basis().gram_of_columns(step_.gram), coef)) <= noise;
}

const AbsorbedStep& AbsorbedSearch::step_at_solution(Curvature curvature) {
  if (hessian_holds_ && (newton_.model().traits().canonical || newton_.curvature() == curvature))
    return step_;
  newton_.evaluate(curvature);
  return step_ = newton_.propose(kInfinity, true);
}

}  // namespace corefit::detail
