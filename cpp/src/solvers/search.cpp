#include "solvers/search.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {

bool repeats(double move, double last_move) {
  constexpr double kAlike = 0.2;  // A converging slot's steps shrink by far more than this share.
  return std::abs(move - last_move) < kAlike * std::abs(move);
}

Search::Search(const Objective& to_minimise, const SolveSettings& solve_settings)
    : objective(to_minimise),
      traits(objective.model.traits()),
      settings(solve_settings),
      plan(plan_solver(objective, settings)),
      inverse(objective, plan, settings.seed) {
  COREFIT_ASSERT(traits.smooth);
  COREFIT_ASSERT(settings.start.empty() || std::ssize(settings.start) == objective.size());
  inverse.decomposer().confirm_aliased(settings.aliased);
}

Evaluation Search::evaluate(EvaluatePass pass) {
  ++passes;
  // In memory, they cost less later, in a pass that does not read X.
  pass.statistics = last_pass_may_serve_covariance() && objective.data.streams();
  pass.counts_classes = passes == 1 && !starts_at_optimum && settings.max_passes > kFewPasses &&
                        settings.relative_loss_gap == 0.0 && !uses(HessianKind::diagonal) &&
                        SeparatedLevels::are_possible(objective);
  Evaluation sums = objective.evaluate(pass);
  if (pass.counts_classes) separated_levels = SeparatedLevels(objective, sums.class_rows);
  return sums;
}

void Search::renew_hessian() {
  inverse.renew(theta, here);
  inverse.decomposer().aliased().eliminate_from(theta);
  drift = 0.0;
}

NewtonStep Search::propose() const {
  // The change of eta shrinks with the decrement, but in a rare column by this much less.
  constexpr double kEtaChangeMargin = 10;
  NewtonStep step{.direction = inverse.step(here.gradient)};
  const double squared = step.decrement_squared =
      std::max(-dot(here.gradient, step.direction), 0.0);
  if (squared > 0.0) step.distance = std::sqrt(squared / unit_variance(here.loss - (squared / 2)));
  if (last.exists()) step.ratio = std::sqrt(squared / last.decrement_squared);
  if (traits.log_scale) {
    const bool some_repeat =
        !std::equal(last.change.begin(), last.change.end(), step.direction.begin(),
                    [](double before, double move) { return !repeats(move, before); });
    const double guess =
        last.eta_change * (some_repeat ? 1.0 : std::min(1.0, kEtaChangeMargin * step.ratio));
    const bool measurable = uses(HessianKind::sampled) || !last.exists() || is_finishing;
    step.eta_change = measurable ? inverse.eta_change(step.direction).value_or(guess) : guess;
  }
  return step;
}

bool Search::is_out_of_passes() const {
  // A single correcting step gets a second pass if nothing else can show that it descends.
  constexpr Index kPassesWithTrial = 2;
  const bool needs_trial =
      uses(HessianKind::diagonal) || traits.bounded || !(traits.quadratic || traits.log_scale);
  return passes >= std::max<Index>(settings.max_passes, needs_trial ? kPassesWithTrial : 1);
}

bool Search::last_pass_may_serve_covariance() const {
  return settings.wants_cholesky && traits.canonical && !traits.quadratic && !traits.quasi;
}

double Search::negligible_distance() const {
  return kNegligibleEtaChange * std::sqrt(here.curvature);
}

double Search::unit_variance(double loss) const {
  const double spread = 2 * loss / static_cast<double>(objective.data.totals().rows);
  if (objective.model.is_custom()) return std::min(std::abs(spread), objective.row_weight());
  return traits.dispersion ? std::max(spread, 0.0) : std::min(objective.row_weight(), 1.0);
}

}  // namespace corefit::detail
