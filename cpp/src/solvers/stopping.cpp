#include "solvers/stopping.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/rounding.hpp"

namespace corefit::detail {
namespace {

/// The share of the distance that will be left after the step.
double contraction(const Search& search, const NewtonStep& step) {
  // A diagonal sees no correlations, so its distance runs short by up to this much.
  constexpr double kDiagonalShortfall = 10;
  constexpr double kSolveRoundings = 100;  // Of the normal equations, in epsilons of the inflation.
  // On the last ratio. Newton's steps speed up, but quasi-Newton steps gain unevenly.
  constexpr double kNewtonMargin = 2;
  constexpr double kQuasiNewtonMargin = 3;
  // On sqrt(size / rows), which is about what a Hessian from that many rows leaves.
  constexpr double kSampleMargin = 1.5;
  if (search.uses(HessianKind::diagonal)) return kDiagonalShortfall;
  if (search.solves_in_one_step())
    return kSolveRoundings * kEpsilon * search.inverse.cholesky().inflation();
  // The last ratio is a sampled Hessian's, and says nothing of Newton's step.
  if (search.is_finishing && search.inverse.is_current()) return std::min(step.eta_change / 2, 1.0);
  // One lucky ratio is not trusted.
  double share = search.inverse.is_current()
                     ? kNewtonMargin * step.ratio
                     : kQuasiNewtonMargin * std::max(step.ratio, search.last.ratio);
  if (search.uses(HessianKind::exact)) {
    // The ratio can hide a rare column, whose curvature changes with its own rows' eta. On average
    // over the way, it is wrong by half of that change.
    share = std::max(share, (search.drift + step.eta_change) / 2);
  } else {
    share =
        std::max(share, kSampleMargin * std::sqrt(static_cast<double>(search.objective.size()) /
                                                  static_cast<double>(search.plan.hessian_rows)));
  }
  return std::min(share, 1.0);
}

/// The normal equations lose digits of the first step and of the least loss. One more pass, from
/// nearby, wins them back.
bool first_step_cancels(const Search& search, const NewtonStep& step) {
  constexpr double kDeviancePrecision = 1e-12;  // What the reported deviance should keep.
  const double loss = search.here.loss;
  return search.solves_in_one_step() && !search.last.exists() &&
         kEpsilon * search.inverse.cholesky().inflation() * loss >
             kDeviancePrecision * (loss - (step.decrement_squared / 2));
}

}  // namespace

bool is_within_tolerance(const Search& search, const NewtonStep& step) {
  // With a bounded link the last step is not taken, so all of its distance is left.
  const double left = std::max(contraction(search, step), search.traits.bounded ? 1.0 : 0.0);
  return !first_step_cancels(search, step) && step.distance * left <= search.settings.tol &&
         step.eta_change <= kSmallEtaChange;
}

bool is_within_loss_gap(const Search& search, const NewtonStep& step) {
  const double least_loss = std::abs(search.here.loss) - (step.decrement_squared / 2);
  return step.decrement_squared <= 2 * search.settings.relative_loss_gap * least_loss &&
         !search.uses(HessianKind::diagonal);
}

bool is_at_rounding(const Search& search, const NewtonStep& step, bool run_away) {
  constexpr double kStuckRatio = 0.5;  // So near the optimum, a real step would do far better.
  const bool stuck = step.ratio > kStuckRatio && search.last.exists() &&
                     step.decrement_squared <= near_decrement_rounding(search);
  return step.decrement_squared <= decrement_rounding(search) || (stuck && !run_away);
}

}  // namespace corefit::detail
