// Solves gradient(theta) = 0 by steps theta -= step_size * inverse(H) gradient, with one pass for
// each. This file is the loop. Each rule has a file of its own.
#include <algorithm>
#include <cmath>

#include "solvers/hessian_schedule.hpp"
#include "solvers/least_squares_cg.hpp"
#include "solvers/least_squares_qr.hpp"
#include "solvers/line_search.hpp"
#include "solvers/rounding.hpp"
#include "solvers/separation.hpp"
#include "solvers/start.hpp"
#include "solvers/stopping.hpp"
#include "solvers/untried_step.hpp"

namespace corefit::detail {
namespace {

/// Why the search ends before this step is tried, if it does.
std::optional<Status> reason_to_stop(const Search& search, const NewtonStep& step,
                                     SeparationWatch& separation) {
  if (separation.observe(search, step)) return Status::separated;
  if (is_at_rounding(search, step, separation.runs_away())) {
    if (const std::optional<Status> status = status_at_rounding(search, step)) return status;
  }
  if (is_within_loss_gap(search, step) || is_within_tolerance(search, step))
    return Status::converged;
  if (!search.is_out_of_passes()) return std::nullopt;
  return search.solves_in_one_step() ? Status::converged : Status::out_of_passes;
}

/// Moves the search to the accepted point, and returns the change of the gradient.
Vector take_step(Search& search, const NewtonStep& step, LineResult& line) {
  Evaluation& trial = line.trial;
  Vector change = step.direction;
  scale(change, line.step_size);
  Vector gradient_change = difference(trial.gradient, search.here.gradient);
  const bool quasi_newton = !search.inverse.is_current();
  if (const double line_curvature = dot(change, gradient_change);
      search.traits.quadratic && quasi_newton && line_curvature > 0.0) {
    // The gradient is linear, so the best point on the line needs no pass. With it the
    // quasi-Newton steps are those of conjugate gradients.
    const double beyond = -dot(change, trial.gradient) / line_curvature;
    trial.loss -= line_curvature / 2 * square(beyond);
    add(trial.gradient, gradient_change, beyond);
    scale(change, 1 + beyond);
    scale(gradient_change, 1 + beyond);
  }
  add(search.theta, change);
  search.here = std::move(trial);
  search.last = {.change = std::move(change),
                 .decrement_squared = step.decrement_squared,
                 .ratio = search.last.exists() && quasi_newton ? step.ratio : 0.0,
                 .eta_change = line.eta_change};
  return gradient_change;
}

/// Whether the search's Hessian is that at the solution too.
bool hessian_holds_after(const Search& search, const NewtonStep& step, Status status) {
  if (search.solves_in_one_step()) return true;
  if (!search.inverse.is_current() || !search.last_pass_may_serve_covariance()) return false;
  if (status == Status::separated) return true;  // Its step is spent, or not taken.
  return status == Status::converged && step.distance < search.negligible_distance();
}

/// `limit` is the most of the last step that is not known to fail.
Solution solution_of(Search& search, const Start& start, const SeparationWatch& separation,
                     const NewtonStep& step, Status status, double limit) {
  if (status == Status::converged && separation.is_known()) status = Status::separated;
  const double step_size = untried_step_size(search, step, status, limit, start.probe);
  Solution result{
      .model = search.objective.model,
      .theta = search.theta,
      .status = status,
      .distance = step.distance,
      .loss = search.here.loss - (step_size * (1 - (step_size / 2)) * step.decrement_squared),
      .start_loss = start.loss,
      .loss_rounding = decrement_rounding(search),
      .passes = search.passes,
      .exact = search.solves_in_one_step(),
      .aliased = search.inverse.decomposer().aliased(),
      .saturated = search.objective.data.streams() ? search.here.saturated : kNaN};
  add(result.theta, step.direction, step_size);
  if (!result.model.is_custom()) result.loss = std::max(result.loss, 0.0);
  // A start that was abandoned may still be the best that the passes reached.
  if (status == Status::out_of_passes && !search.settings.start.empty() &&
      start.loss < search.here.loss) {
    result.theta = search.settings.start;
    result.loss = start.loss;
  }
  result.aliased.eliminate_from(result.theta);
  if (status == Status::separated) {
    result.diverging = separation.diverging_columns(search, step);
  } else {
    result.unresolved = search.inverse.unresolved();
  }
  if (hessian_holds_after(search, step, status)) result.cholesky = search.inverse.cholesky();
  if (search.settings.relative_loss_gap > 0.0 && search.uses(HessianKind::sampled))
    result.steering = search.inverse.cholesky();
  return result;
}

/// Starts again, with Newton's own steps alone.
Solution solve_without_pushing(const Search& abandoned) {
  SolveSettings settings = abandoned.settings;
  settings.pushes_levels = false;
  settings.max_passes = std::max<Index>(settings.max_passes - abandoned.passes, 1);
  Solution result = minimise(abandoned.objective, settings);
  result.passes += abandoned.passes;
  return result;
}

}  // namespace

Solution minimise(const Objective& objective, const SolveSettings& settings) {
  Search search(objective, settings);
  if (is_small_least_squares(search)) return solve_by_qr(search);
  if (search.plan.iterations > 0) {
    if (std::optional<Solution> iterated = solve_by_iteration(search)) return std::move(*iterated);
  }
  const Start start = start_search(search);
  SeparationWatch separation(search, start.diverging);
  HessianSchedule schedule;
  while (!search.inverse.needs_qr()) {
    const NewtonStep step = search.propose();
    if (const std::optional<Status> status = reason_to_stop(search, step, separation))
      return solution_of(search, start, separation, step, *status, 1.0);
    NewtonStep longer = step;
    schedule.correct_first_step(search, longer);
    push_out_levels(search, longer);
    LineResult line = search_line(search, longer, schedule.prepare_step(search, step));
    if (line.end) return solution_of(search, start, separation, step, *line.end, line.step_size);
    if (!search.pushes_levels() && separation.is_steered_by_rounding(line.eta_change))
      return solution_of(search, start, separation, step, Status::separated, 0.0);
    schedule.update(search, take_step(search, longer, line), line.rejections);
    if (has_pushed_too_far(search)) return solve_without_pushing(search);
  }
  Solution result = solve_by_qr(search);
  result.start_loss = start.loss;
  return result;
}

}  // namespace corefit::detail
