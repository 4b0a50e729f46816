#include "solvers/hessian_schedule.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {
namespace {

/// Of eta, since a sampled Hessian was taken. Some row's curvature may then be wrong by half.
constexpr double kMaxDrift = 0.4;

bool wants_new_exact_hessian(const Search& search, const NewtonStep& step) {
  constexpr double kFastRatio = 0.1;  // The old Hessian still gains a digit with each step.
  // Of the next change of eta, which is a guess that errs on the long side.
  constexpr double kShareOfGuess = 0.3;
  constexpr double kCheapGram = 0.5;  // In passes. It costs less than the step that it may save.
  if (search.traits.quadratic) return false;
  const bool still_good = search.traits.log_scale &&
                          search.drift + (kShareOfGuess * step.eta_change) < kSmallEtaChange &&
                          step.ratio < kFastRatio;
  return !still_good || search.plan.gram_cost < kCheapGram;
}

bool sample_is_stale(const Search& search) {
  // Without a log scale there is no such measure, and only the first step goes far.
  constexpr Index kPassesToFirstStep = 2;
  if (search.traits.log_scale) return search.drift > kMaxDrift;
  return !search.traits.quadratic && search.passes <= kPassesToFirstStep;
}

bool step_will_leave_little(const Search& search, const NewtonStep& step) {
  // A wrong guess costs a second Hessian, and waiting only a gradient.
  constexpr double kMargin = 2;
  const double share = std::sqrt(static_cast<double>(search.objective.size()) /
                                 static_cast<double>(search.plan.hessian_rows));
  return search.last_pass_may_serve_covariance() && search.last.exists() &&
         kMargin * std::max(step.ratio, share) * step.distance < search.negligible_distance();
}

}  // namespace

void HessianSchedule::correct_first_step(Search& search, NewtonStep& step) {
  was_corrected_ = false;
  // A shorter step needs no new Hessian. Far out, the sample alone might lead it astray.
  if (!search.uses(HessianKind::sampled) || search.last.exists() || !search.traits.log_scale ||
      step.eta_change < kMaxDrift || step.eta_change > kMaxUntriedEtaChange)
    return;
  was_corrected_ = search.inverse.correct(search.theta, search.here.gradient, step.direction);
  step.decrement_squared = -dot(search.here.gradient, step.direction);
}

bool HessianSchedule::prepare_step(Search& search, const NewtonStep& step) {
  constexpr double kSlowRatio = 0.5;  // A sample of the planned size gives a third or less.
  constexpr int kMaxSlowSteps = 3;    // Rejections count too. One or two can be a far start's.
  if (search.uses(HessianKind::sampled)) {
    slow_steps_ += search.last.exists() && step.ratio > kSlowRatio ? 1 : 0;
    const bool gives_up = slow_steps_ >= kMaxSlowSteps || !search.separated_levels.empty();
    search.is_finishing = !gives_up && step_will_leave_little(search, step);
    renews_ = gives_up || search.is_finishing;
    if (renews_) search.inverse.use_exact_hessians();
  } else {
    search.is_finishing = false;
    renews_ = search.uses(HessianKind::exact) && wants_new_exact_hessian(search, step);
  }
  return renews_;
}

void HessianSchedule::update(Search& search, Vector change, int rejections) {
  slow_steps_ += rejections;
  search.drift += search.last.eta_change;
  if (renews_) {
    search.renew_hessian();
  } else if (was_corrected_ && rejections == 0) {
    search.drift = 0.0;
  } else if (search.uses(HessianKind::sampled) && sample_is_stale(search)) {
    search.inverse.resample_at(search.theta);
    search.drift = 0.0;
  } else {
    search.inverse.record(search.last.change, std::move(change));
  }
}

}  // namespace corefit::detail
