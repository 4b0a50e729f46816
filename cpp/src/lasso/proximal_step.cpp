#include "lasso/proximal_step.hpp"

#include <utility>

#include "runtime/context.hpp"

namespace corefit::detail {
namespace {

/// A slope within this share of l1 is a tie, as for the duplicate of a column, and leaves a zero.
constexpr double kTie = 1e-10;
/// Of the step's length and of theta's: what rounding leaves of any accuracy.
constexpr double kStepRounding = 1e-10;
constexpr double kThetaRounding = 1e-14;

class StepSolver {
 public:
  StepSolver(const LocalModel& model, StepAccuracy accuracy, SupportPreconditioner& preconditioner)
      : model_(model),
        l1_(model.penalty.l1),
        quadratic_(model),
        accuracy_(accuracy),
        preconditioner_(preconditioner),
        theta_(model.theta.begin(), model.theta.end()),
        moved_(quadratic_.zero_image()),
        work_(moved_) {
    const double squares = model.hessian.plus_squares(theta_);
    accuracy_.absolute = std::max(accuracy.absolute, kThetaRounding * std::sqrt(squares));
    accuracy_.relative = std::max(accuracy.relative, kStepRounding);
  }

  ProximalStep solve() {
    constexpr int kMaxRounds = 500;  // Each lowers the model, and a dozen are already many.
    constexpr int kMaxSweeps = 4;  // In a round. Fewer leave signs for the costlier solve to find.
    bool is_accurate = false;
    sweep();
    for (int round = 0; round < kMaxRounds && !is_accurate; ++round) {
      for (int k = 1; k < kMaxSweeps && changes_ > 1; ++k) sweep();
      while (!solve_on_support()) Context::poll_current();
      is_accurate = sweep() <= allowed_error() && (changes_ == 0 || ++doubtful_rounds_ > 1);
    }
    return finish(is_accurate);
  }

 private:
  /// A change of the support's values, and the slopes that it starts from.
  struct Direction {
    Vector slopes;
    Vector step;
    bool is_solved = false;
  };

  Index size() const { return std::ssize(theta_); }
  /// Squared.
  double allowed_error() const {
    return std::max(square(accuracy_.absolute), square(accuracy_.relative) * travelled_);
  }

  void set(Index slot, double value) {
    if (value == theta_[slot]) return;
    quadratic_.add_column(slot, value - theta_[slot], moved_);
    theta_[slot] = value;
  }

  /// Returns the sum of the squared lengths of its moves, and counts the changes of sign.
  double sweep() {
    Context::poll_current();
    double squares = 0.0;
    changes_ = 0;
    for (Index j = 0; j < size(); ++j) {
      const double curvature = quadratic_.curvature(j);
      const double before = theta_[j];
      if (l1_[j] == 0.0 ? curvature == 0.0 : before == 0.0 && std::isinf(l1_[j])) continue;
      const double pull = (curvature * before) - quadratic_.slope(j, before, moved_);
      const double excess = std::abs(pull) - l1_[j];
      const bool is_in = excess > kTie * l1_[j] && curvature > 0.0;
      set(j, is_in ? std::copysign(excess, pull) / curvature : 0.0);
      squares += curvature * square(theta_[j] - before);
      changes_ += l1_[j] > 0.0 && theta_[j] != before && theta_[j] * before <= 0.0 ? 1 : 0;
    }
    travelled_ += squares;
    return squares;
  }

  /// Returns false if it stopped where a slot became zero, or for a better preconditioner.
  bool solve_on_support() {
    support_.clear();
    for (Index j = 0; j < size(); ++j) {
      if (quadratic_.curvature(j) > 0.0 && (theta_[j] != 0.0 || l1_[j] == 0.0))
        support_.push_back(j);
    }
    if (support_.empty()) return true;
    const Direction direction = conjugate_gradients();
    const double share = share_within_signs(direction.step);
    Vector change = clipped(direction.step, std::min(share, 1.0));
    if (share < 1.0) change = best_projection(direction, share, std::move(change));
    travelled_ += std::abs(dot(direction.slopes, change));
    quadratic_.add_columns(support_, change, moved_);
    for (std::size_t k = 0; k < support_.size(); ++k) theta_[support_[k]] += change[k];
    return share > 1.0 && direction.is_solved;
  }

  Direction conjugate_gradients() {
    // On a preconditioned residual, which understates the error by the inverse's largest
    // eigenvalue. The longest step so far estimates that.
    constexpr double kErrorMargin = 4;
    // Past a change of sign they go on only while they gain this share of what they have gained.
    constexpr double kWorthwhileGain = 0.05;
    constexpr Index kMaxIterationsPastSigns = 8;
    constexpr Index kMaxIterations = 2000;
    const bool is_exact = preconditioner_.prepare(quadratic_, support_);
    Direction found{Vector(support_.size()), Vector(support_.size())};
    for (std::size_t k = 0; k < support_.size(); ++k) {
      const Index j = support_[k];
      found.slopes[k] = quadratic_.slope(j, theta_[j], moved_) + std::copysign(l1_[j], theta_[j]);
    }
    Vector residual = found.slopes;
    scale(residual, -1.0);
    Vector search = preconditioner_.apply(residual);
    double squares = dot(residual, search);
    double longest = 1.0;
    double gained = 0.0;
    Index past_signs = 0;
    for (Index iteration = 0; iteration < kMaxIterations && squares > 0.0; ++iteration) {
      Context::poll_current();
      const Vector product = quadratic_.times(support_, search, work_);
      const double length = squares / dot(search, product);
      if (!(length > 0.0 && length < kInfinity)) break;
      add(found.step, search, length);
      add(residual, product, -length);
      const double gain = length * squares;
      gained += gain;
      longest = std::max(longest, length);
      const Vector next = preconditioner_.apply(residual);
      const double before = std::exchange(squares, dot(residual, next));
      const double allowed = std::max(allowed_error(), square(accuracy_.relative) * gained);
      if (kErrorMargin * longest * squares <= allowed) break;
      if (share_within_signs(found.step) < 1.0 &&
          (++past_signs == kMaxIterationsPastSigns || gain < kWorthwhileGain * gained))
        return found;
      // A factor that is new and still no help has met rounding.
      if (preconditioner_.is_due() && is_exact) break;
      if (preconditioner_.is_due()) return found;
      scale(search, squares / before);
      add(search, next);
    }
    found.is_solved = true;
    return found;
  }

  /// The share of the step at which this slot of the support would become zero.
  double share_to_zero(Values step, std::size_t k) const {
    const double value = theta_[support_[k]];
    return l1_[support_[k]] > 0.0 && value * step[k] < 0.0 ? -value / step[k] : kInfinity;
  }

  double share_within_signs(Values step) const {
    double share = kInfinity;
    for (std::size_t k = 0; k < step.size(); ++k) share = std::min(share, share_to_zero(step, k));
    return share;
  }

  /// That share of the step, in which each slot stops at zero.
  Vector clipped(Values step, double share) const {
    Vector change(step.size());
    for (std::size_t k = 0; k < step.size(); ++k)
      change[k] = share_to_zero(step, k) <= share ? -theta_[support_[k]] : share * step[k];
    return change;
  }

  /// A longer step drops several slots at once. `safe` ends where the first becomes zero.
  Vector best_projection(const Direction& direction, double safe_share, Vector safe) {
    constexpr double kShortening = 4;
    constexpr int kMaxTrials = 3;
    // The step is the best on its line, so the model's change along it is known.
    const double safe_change =
        dot(direction.slopes, direction.step) * safe_share * (1 - (safe_share / 2));
    double share = 1.0;
    for (int trial = 0; trial < kMaxTrials && share > safe_share; ++trial, share /= kShortening) {
      Vector change = clipped(direction.step, share);
      const double curvature = dot(change, quadratic_.times(support_, change, work_));
      if (dot(direction.slopes, change) + (curvature / 2) < safe_change) return change;
    }
    return safe;
  }

  ProximalStep finish(bool is_accurate) {
    ProximalStep step{.is_accurate = is_accurate};
    for (Index j = 0; j < size(); ++j) {
      const double change = theta_[j] - model_.theta[j];
      if (change == 0.0) continue;
      step.loss_curvature += change * quadratic_.entry(j, moved_);
      step.decrement_squared += quadratic_.own_curvature(j) * square(change);
    }
    step.loss_curvature =
        std::max(step.loss_curvature, 0.0) + quadratic_.place_intercepts(moved_, theta_);
    step.decrement_squared += step.loss_curvature;
    step.theta = std::move(theta_);
    return step;
  }

  const LocalModel& model_;
  const Vector& l1_;
  CentredQuadratic quadratic_;
  StepAccuracy accuracy_;
  SupportPreconditioner& preconditioner_;
  Vector theta_;
  CentredQuadratic::Image moved_;
  CentredQuadratic::Image work_;
  std::vector<Index> support_;
  double travelled_ = 0.0;   // About the squared length of the step so far.
  Index changes_ = 0;        // Of sign, in the last sweep.
  int doubtful_rounds_ = 0;  // Those whose last sweep moved little, but changed a sign.
};

}  // namespace

ProximalStep proximal_step(const LocalModel& model, StepAccuracy accuracy,
                           SupportPreconditioner& preconditioner) {
  return StepSolver(model, accuracy, preconditioner).solve();
}

}  // namespace corefit::detail
