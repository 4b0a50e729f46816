#include "solvers/hessian_schedule.hpp"

namespace corefit::detail {
namespace {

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
  constexpr double kMaxDrift = 0.4;  // Some row's curvature may then be wrong by half.
  // Without a log scale there is no such measure, and only the first step goes far.
  constexpr Index kPassesToFirstStep = 2;
  if (search.traits.log_scale) return search.drift > kMaxDrift;
  return !search.traits.quadratic && search.passes <= kPassesToFirstStep;
}

}  // namespace

bool HessianSchedule::prepare_step(Search& search, const NewtonStep& step) {
  constexpr double kSlowRatio = 0.5;  // A sample of the planned size gives a third or less.
  constexpr int kMaxSlowSteps = 3;    // Rejections count too. One or two can be a far start's.
  if (search.uses(HessianKind::sampled)) {
    slow_steps_ += search.last.exists() && step.ratio > kSlowRatio ? 1 : 0;
    renews_ = slow_steps_ >= kMaxSlowSteps || !search.separated_levels.empty();
    if (renews_) search.inverse.use_exact_hessians();
  } else {
    renews_ = search.uses(HessianKind::exact) && wants_new_exact_hessian(search, step);
  }
  return renews_;
}

void HessianSchedule::update(Search& search, Vector change, int rejections) {
  slow_steps_ += rejections;
  search.drift += search.last.eta_change;
  if (renews_) {
    search.renew_hessian();
  } else if (search.uses(HessianKind::sampled) && sample_is_stale(search)) {
    search.inverse.resample_at(search.theta);
    search.drift = 0.0;
  } else {
    search.inverse.record(search.last.change, std::move(change));
  }
}

}  // namespace corefit::detail
