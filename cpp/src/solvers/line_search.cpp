#include "solvers/line_search.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/rounding.hpp"

namespace corefit::detail {
namespace {

bool is_acceptable(const Search& search, const NewtonStep& step, double step_size,
                   const Evaluation& trial) {
  // Where the loss is too coarse to judge by, the slope may turn uphill by this share of its first
  // size: Hager and Zhang's (2005) approximate Wolfe condition.
  constexpr double kMaxUphillSlope = 0.8;
  if (std::isinf(trial.loss)) return false;
  const double line_slope = dot(trial.gradient, step.direction);
  return search.traits.quadratic ||
         trial.loss <= search.here.loss - (kArmijo * step_size * step.decrement_squared) ||
         (search.traits.convex && line_slope <= 0.0) ||
         (step_size * step.decrement_squared <= loss_noise(search) &&
          line_slope <= kMaxUphillSlope * step.decrement_squared);
}

/// The step size to try after this one has failed. `eta_change` is that of the whole step.
double shortened(const Search& search, const NewtonStep& step, double step_size,
                 const Evaluation& trial, double eta_change) {
  constexpr double kShareOfRoom = 0.8;  // Of the way to the end of the link's range: well inside.
  constexpr double kLatestTurn = 0.8;   // Of the failed step. A later one would hardly shorten it.
  constexpr double kBacktrack = 0.3;    // Less than the usual half, as each trial costs a pass.
  if (search.traits.bounded && step_size * eta_change >= 1.0) return kShareOfRoom / eta_change;
  // The tangents at the two ends meet where the loss turns. That finds the kink of a far-out row
  // which the step takes across the boundary, and whose curvature the Hessian lacked.
  const double line_slope = dot(trial.gradient, step.direction);
  const double turn = (search.here.loss - trial.loss + (step_size * line_slope)) /
                      (line_slope + step.decrement_squared);
  if (search.traits.convex && turn > 0.0 && turn < kLatestTurn * step_size) return turn;
  // The loss grows exponentially, or overflows: halve the digits between here and a safe change.
  return std::min(kBacktrack * step_size, std::sqrt(step_size * kMaxUntriedEtaChange / eta_change));
}

}  // namespace

LineResult search_line(Search& search, const NewtonStep& step, bool renews) {
  constexpr int kMaxTrials = 40;  // That many backtracks leave nothing of a step.
  // A step this many times as long as the room that the link leaves has reached its edge.
  constexpr double kNoRoom = 1e6;
  const LossTraits& traits = search.traits;
  // Measuring the change of eta costs a product with X, unless the drawn rows have shown it.
  const bool is_estimated =
      traits.log_scale && !traits.bounded && search.uses(HessianKind::sampled);
  LineResult result;
  while (result.rejections < kMaxTrials) {
    Vector change = step.direction;
    scale(change, result.step_size);
    Vector theta = search.theta;
    add(theta, change);
    EvaluatePass pass = renews ? search.inverse.renewing_pass(theta) : search.objective.pass(theta);
    if ((traits.log_scale && !is_estimated) || traits.bounded) pass.step = std::move(change);
    Evaluation trial = search.evaluate(pass);
    const double eta_change = is_estimated ? step.eta_change : trial.eta_change / result.step_size;
    if (is_acceptable(search, step, result.step_size, trial)) {
      result.trial = std::move(trial);
      if (traits.log_scale) result.eta_change = result.step_size * eta_change;
      return result;
    }
    if (traits.bounded && eta_change > kNoRoom) return {Status::at_edge, 0.0};
    result.step_size = shortened(search, step, result.step_size, trial, eta_change);
    result.rejections += 1;
    if (search.is_out_of_passes()) return {Status::out_of_passes, result.step_size};
  }
  return {step.decrement_squared <= loss_noise(search) ? Status::converged : Status::stalled, 0.0};
}

}  // namespace corefit::detail
