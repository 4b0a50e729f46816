#include "solvers/untried_step.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {
namespace {

/// The slope along the step is that of all rows. Only the rise above the tangent comes from
/// `drawn`, whose rows stand for all and include those that stand out. 0 if no step size descends.
double step_size_that_descends(const Objective& drawn, const Vector& theta, const NewtonStep& step,
                               double step_size) {
  // A whole Newton step gives back half of its slope. The rest is a margin for the sampling.
  constexpr double kMaxRise = 0.75;
  constexpr int kMaxHalvings = 30;  // That many leave nothing of a step.
  const Evaluation here = drawn.evaluate(drawn.pass(theta));
  const double line_slope = dot(here.gradient, step.direction);
  for (int halvings = 0; halvings < kMaxHalvings; ++halvings, step_size /= 2) {
    Vector trial = theta;
    add(trial, step.direction, step_size);
    const double rise =
        drawn.evaluate(drawn.pass(trial)).loss - here.loss - (step_size * line_slope);
    if (rise <= kMaxRise * step_size * step.decrement_squared) return step_size;
  }
  return 0.0;
}

}  // namespace

double untried_step_size(const Search& search, const NewtonStep& step, Status status, double limit,
                         const Dataset& probe) {
  // Only a pass shows whether every row stays in the link's range. A check need not.
  if (search.traits.bounded && search.settings.relative_loss_gap == 0.0) return 0.0;
  if (status == Status::converged) return limit;
  // Levels that were pushed out may be spent before the other columns have converged. Their own
  // part of Newton's step is about 1, unless rounding steers it.
  constexpr double kLargestOwnMove = 5;
  if (status == Status::separated && search.pushes_levels() && search.inverse.is_current())
    return max_abs(step.direction) <= kLargestOwnMove ? limit : 0.0;
  if (status != Status::out_of_passes || search.uses(HessianKind::diagonal)) return 0.0;
  if (search.traits.quadratic) return limit;
  const std::optional<Dataset> drawn = search.inverse.drawn_rows();
  if (!search.traits.log_scale || !drawn) return 0.0;
  const bool has_all = probe.totals().rows == search.objective.data.totals().rows;
  const double safe = std::isfinite(step.eta_change) ? kMaxUntriedEtaChange / step.eta_change : 1.0;
  return step_size_that_descends(search.objective.on(has_all ? probe : *drawn), search.theta, step,
                                 std::min(limit, safe));
}

}  // namespace corefit::detail
