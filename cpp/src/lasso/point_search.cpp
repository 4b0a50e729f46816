#include "lasso/point_search.hpp"

namespace corefit::detail {
namespace {

/// A step is solved to this share of its length, or of the tolerance.
constexpr double kStepAccuracy = 0.01;
constexpr double kFinalAccuracy = 0.1;
/// On a log scale, the change of eta that one column's step may make, and that the last one may.
constexpr double kLongestLoneStep = 3;
constexpr double kShortStep = 0.01;
/// Newton's steps towards an infinite optimum stay about 1 long.
constexpr double kRunawayStep = 0.2;

/// A strong ridge makes a small error of theta a large one of the optimality conditions.
double ridge_strictness(const HessianColumns& hessian, const ElasticNet& penalty) {
  constexpr double kMostStrictness = 1e3;
  double most = 0.0;
  for (Index j = 0; j < penalty.size(); ++j) {
    if (penalty.ridge[j] > most * hessian.diagonal(j))
      most = penalty.ridge[j] / hessian.diagonal(j);
  }
  return std::min(std::sqrt(1 + most), kMostStrictness);
}

}  // namespace

PointSearch::PointSearch(const PathProblem& problem, const TrainingSet& set, ElasticNet penalty,
                         Vector typical, Vector start, SafePoint safe, double tol)
    : problem_(&problem),
      set_(&set),
      penalty_(std::move(penalty)),
      typical_(std::move(typical)),
      safe_(std::move(safe)),
      tol_(tol),
      trial_(std::move(start)) {
  for (Index j = 0; j < penalty_.size(); ++j) {
    if (std::isinf(penalty_.l1[j])) trial_[j] = safe_.theta[j] = 0.0;
  }
}

bool PointSearch::lowers_objective(const LossSums& at_trial) const {
  constexpr double kLossRounding = 1e-8;  // A smaller change of the loss is judged by its slopes.
  constexpr double kSlopeRounding = 1e-13;
  constexpr double kTimesSafeLoss = 1.25;  // A start that is only a little worse is still near.
  if (!std::isfinite(at_trial.loss) || !all_finite(at_trial.gradient)) return false;
  if (theta_.empty()) {
    return trial_ == safe_.theta ||
           at_trial.loss + penalty_.value(trial_) <= kTimesSafeLoss * safe_.loss;
  }
  const Vector change = step();
  const double slope = dot(here_.gradient, change);
  const double penalty_change = penalty_.change(theta_, trial_);
  const double promised = std::min(slope + penalty_change, 0.0);
  // A row that is fitted almost perfectly has a loss that rounds to zero.
  const double least = problem_->model.traits().dispersion ? 0.0 : kEpsilon * set_->weight;
  const double rounding = (kLossRounding * std::abs(here_.loss)) + least;
  double loss_change = at_trial.loss - here_.loss;
  if (-promised <= rounding && std::abs(loss_change + penalty_change) <= rounding)
    loss_change = (slope + dot(at_trial.gradient, change)) / 2;
  return loss_change + penalty_change <=
         (kArmijo * promised) + (kSlopeRounding * (std::abs(slope) + (kLossRounding * rounding)));
}

void PointSearch::shorten(double trial_loss) {
  constexpr int kMaxRetreats = 3;     // From a start. The next trial is the safe point itself.
  constexpr int kMaxRejections = 30;  // The step is then a billionth of what it was, at most.
  constexpr double kLeastShare = 0.1;
  constexpr double kMostShare = 0.5;
  ++rejections_;
  is_doubtful_ = true;
  if (rejections_ > kMaxRejections || trial_ == (theta_.empty() ? safe_.theta : theta_))
    status_ = Status::stalled;
  double share = rejections_ <= kMaxRetreats ? kMostShare : 0.0;
  if (!theta_.empty()) {
    // The minimum of a parabola through what is known.
    const double slope = dot(here_.gradient, step());
    const double bend = trial_loss - here_.loss - slope;
    share = -(slope + penalty_.change(theta_, trial_)) / (2 * bend);
    share = share > kLeastShare ? std::min(share, kMostShare) : kLeastShare;
  }
  const Vector& from = theta_.empty() ? safe_.theta : theta_;
  for (Index j = 0; j < penalty_.size(); ++j) trial_[j] = from[j] + (share * (trial_[j] - from[j]));
  distance_ = kInfinity;  // The next ratio would say nothing.
}

bool PointSearch::take(LossSums at_trial, LossSums held_out) {
  if (!lowers_objective(at_trial)) {
    shorten(at_trial.loss);
    return false;
  }
  theta_ = trial_;
  here_ = std::move(at_trial);
  held_ = std::move(held_out);
  rejections_ = 0;
  return true;
}

Vector PointSearch::damping(const HessianColumns& hessian, HessianQuality quality) const {
  const bool log_scale = problem_->model.traits().log_scale;
  Vector added(penalty_.size());
  for (Index j = 0; j < penalty_.size(); ++j) {
    const double curvature = hessian.diagonal(j);
    if (quality.is_rough) added[j] = kRoughDamping * curvature;
    // Far out, a rare column's rows have no curvature left to limit its step.
    const double needed = penalty_.violation(j, theta_[j], here_.gradient[j]) *
                          typical_[j % std::ssize(typical_)] / kLongestLoneStep;
    if (log_scale) added[j] = std::max(added[j], needed - curvature - penalty_.ridge[j]);
  }
  return added;
}

bool PointSearch::is_at_rounding(const HessianColumns& hessian, double decrement_squared) const {
  constexpr double kRounding = 1e-26;  // Of the squares that the sums handle.
  constexpr double kStuckRatio = 0.5;  // So near the optimum, a real step would do far better.
  const double squares = hessian.plus_squares(theta_, 2 * std::abs(here_.loss));
  return decrement_squared <= (ratio_ > kStuckRatio ? kCollinearRounding : kRounding) * squares;
}

double PointSearch::worst_violation(const HessianColumns& hessian) const {
  double worst = 0.0;
  for (Index j = 0; j < penalty_.size(); ++j) {
    if (const double curvature = hessian.diagonal(j) + penalty_.ridge[j]; curvature > 0.0)
      worst = std::max(worst,
                       penalty_.violation(j, theta_[j], here_.gradient[j]) / std::sqrt(curvature));
  }
  return worst;
}

Status PointSearch::status_after(const ProximalStep& step, HessianQuality quality,
                                 double violation) {
  constexpr double kRatioMargin = 2;
  constexpr double kFisherError = 0.3;  // Of an expected curvature, in a rare column.
  const LossTraits& traits = problem_->model.traits();
  // The ratio is an average over the directions, so it can hide the Hessian's error in one.
  const double seen = ratio_ > 0.0 ? std::min(kRatioMargin * ratio_, 1.0) : 1.0;
  left_ = distance_ * std::max({traits.quadratic ? 0.0 : seen, quality.error, 2 * kStepAccuracy,
                                traits.convex ? 0.0 : kFisherError});
  // Where one column has most of the distance, a few rows decide its curvature.
  constexpr double kLoneError = 0.5;
  if (quality.error > 0.0) left_ = std::max(left_, kLoneError * violation);
  // Where a borrowed Hessian has been far out once, a few rows with wild values may still be
  // hidden.
  constexpr double kSlowRatio = 0.3;
  constexpr double kDoubtfulMargin = 4;
  is_doubtful_ |= ratio_ > kSlowRatio;
  if (is_doubtful_ && quality.error > 0.0 && tol_ < 1.0)
    left_ = std::max(left_, kDoubtfulMargin * std::max(distance_, violation));
  if (left_ > tol_ || !step.is_accurate) return Status::out_of_passes;
  if (!traits.log_scale) return Status::converged;

  // Where the curvature is slight, a long way is still few standard errors.
  double longest_free = 0.0;
  double longest_penalised = 0.0;
  diverging_.clear();
  for (Index j = 0; j < penalty_.size(); ++j) {
    const Index slot = j % std::ssize(typical_);
    const double length = std::abs(trial_[j] - theta_[j]) * typical_[slot];
    double& longest = penalty_.is_free(j) ? longest_free : longest_penalised;
    longest = std::max(longest, length);
    if (slot > 0 && length > kRunawayStep) diverging_.push_back(slot - 1);
  }
  // A tolerance of whole standard errors asks only for a start.
  if (std::max(longest_free, longest_penalised) <= kShortStep || tol_ >= 1.0)
    return Status::converged;
  constexpr double kRunawayRatio = 0.5;  // Towards infinity, each step leaves the root of 1 / e.
  const bool runs_away =
      longest_penalised <= kShortStep && longest_free > kRunawayStep && ratio_ > kRunawayRatio;
  return runs_away ? Status::separated : Status::out_of_passes;
}

void PointSearch::propose(const HessianColumns& hessian, HessianQuality quality,
                          SupportPreconditioner& preconditioner) {
  const double unit = std::sqrt(problem_->dispersion(*set_, here_.loss));
  const Vector added = damping(hessian, quality);
  const double strictness = ridge_strictness(hessian, penalty_);
  // Far out, a step that matters is short in standard errors.
  const double absolute = kFinalAccuracy * std::min({tol_, distance_, 1.0}) * unit;
  ProximalStep step =
      proximal_step({hessian, theta_, here_.gradient, penalty_, std::ssize(typical_), added},
                    {absolute / strictness, kStepAccuracy / strictness}, preconditioner);
  if (!all_finite(step.theta)) {
    status_ = Status::stalled;
    return;
  }
  trial_ = std::move(step.theta);
  loss_curvature_ = step.loss_curvature;
  const double before = std::exchange(distance_, std::sqrt(step.decrement_squared) / unit);
  ratio_ = distance_ / before;
  status_ = status_after(step, quality, worst_violation(hessian) / unit);
  if (!is_done() && is_at_rounding(hessian, step.decrement_squared)) status_ = Status::converged;
}

PathPoint PointSearch::result() const {
  if (theta_.empty()) return {safe_.theta, kNaN, kNaN, kInfinity, kNaN, status_};
  PathPoint point{theta_, here_.loss, held_.loss, left_, 0.0, status_};
  if (status_ == Status::separated) point.diverging = diverging_;
  if (status_ == Status::converged) {
    const Vector change = step();
    point.theta = trial_;
    point.loss = std::max(here_.loss + dot(here_.gradient, change) + (loss_curvature_ / 2), 0.0);
    if (std::isfinite(held_.loss)) point.held_loss += dot(held_.gradient, change);
  }
  const double objective = point.loss + penalty_.value(point.theta);
  if (objective > 0.0)
    point.gap = square(left_) * problem_->dispersion(*set_, point.loss) / (2 * objective);
  return point;
}

}  // namespace corefit::detail
