#include "absorbed/level_solver.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace corefit::detail {
namespace {

// As shares of a lane's scale: the least error that may be asked for, and the residual that is all
// rounding. Below the third, a residual that grows again has met the null space.
constexpr double kLeastError = 1e-24;
constexpr double kRoundingResidual = 1e-28;
constexpr double kNearRounding = 1e-20;
constexpr double kRegrowth = 100;
constexpr double kErrorMargin = 3;  // The amplification that is seen falls short of the worst.

}  // namespace

template <Index kLanes>
class LevelSolver::Iteration {
 public:
  Iteration(LevelSolver& solver, Index first_lane, const SolveGoal& goal, Vector& gains)
      : solver_(solver), first_(first_lane), goal_(goal), gains_(gains) {
    for (Index k = 0; k < kLanes; ++k)
      scales_[k] = first_ + k < std::ssize(goal.scales) ? goal.scales[first_ + k] : 0.0;
    least_residuals_.fill(kInfinity);
  }

  SolveOutcome run() {
    std::vector<double> shortfalls;  // Their logs, since the last restart.
    for (Index steps = 0; steps < solver_.max_iterations_; ++steps) {
      solver_.preconditioner_.apply(solver_.r_.data(), kLanes, z_.data());
      const Lanes residuals = dots(solver_.r_, z_);
      const double shortfall = judge(residuals);
      if (shortfall <= 1.0) return outcome_;
      shortfalls.push_back(std::log(shortfall));
      if (solver_.preconditioner_.improve(iterations_left(shortfalls))) {
        solver_.amplification_ = 1.0;
        shortfalls.clear();
        last_residuals_ = {};
        least_residuals_.fill(kInfinity);
        continue;
      }
      step(residuals);
    }
    return SolveOutcome::out_of_iterations;
  }

 private:
  using Lanes = std::array<double, kLanes>;

  static Lanes dots(const LargeVector<double>& a, const LargeVector<double>& b) {
    Lanes sums{};
    for (std::size_t row = 0; row < a.size(); row += kLanes) {
      for (Index k = 0; k < kLanes; ++k) sums[k] += a[row + k] * b[row + k];
    }
    return sums;
  }

  /// At the rate of the later half of the steps. A few steps that stall prove little, hence a cap.
  static double iterations_left(const std::vector<double>& shortfalls) {
    constexpr Index kMinSteps = 4;
    constexpr double kMostTimesAgain = 30;
    const Index steps = std::ssize(shortfalls) - 1;
    if (steps < kMinSteps) return 0.0;
    const Index recent = steps / 2;
    const double rate =
        (shortfalls[steps - recent] - shortfalls[steps]) / static_cast<double>(recent);
    const double most = kMostTimesAgain * static_cast<double>(steps);
    return rate * most > shortfalls[steps] ? shortfalls[steps] / rate : most;
  }

  /// The largest ratio of a lane's error to what it may keep. A lane that is done goes on with the
  /// others, which costs nothing, until rounding ends it.
  double judge(const Lanes& residuals) {
    double shortfall = 0.0;
    for (Index k = 0; k < kLanes; ++k) {
      const double least = least_residuals_[k] = std::min(least_residuals_[k], residuals[k]);
      has_ended_[k] = has_ended_[k] || !(residuals[k] > kRoundingResidual * scales_[k]) ||
                      scales_[k] == 0.0 ||
                      (least < kNearRounding * scales_[k] && residuals[k] > kRegrowth * least);
      const double error = solver_.errors_[first_ + k] =
          kErrorMargin * solver_.amplification_ * std::abs(residuals[k]);
      if (has_ended_[k]) continue;
      const double allowed = std::max(goal_.allowed(first_ + k, gains_), kLeastError * scales_[k]);
      shortfall = std::max(shortfall, error / allowed);
    }
    return shortfall;
  }

  void step(const Lanes& residuals) {
    Lanes carried{};
    for (Index k = 0; k < kLanes; ++k) {
      if (!has_ended_[k] && last_residuals_[k] > 0.0)
        carried[k] = residuals[k] / last_residuals_[k];
      direction_norms_[k] = residuals[k] + (square(carried[k]) * direction_norms_[k]);
    }
    last_residuals_ = residuals;
    for (std::size_t row = 0; row < p_.size(); row += kLanes) {
      for (Index k = 0; k < kLanes; ++k) p_[row + k] = z_[row + k] + (carried[k] * p_[row + k]);
    }
    LargeVector<double>& product = z_;
    solver_.schur_.multiply(p_.data(), kLanes, product.data());
    const Lanes curvatures = dots(p_, product);
    Lanes sizes{};
    for (Index k = 0; k < kLanes; ++k) {
      if (has_ended_[k]) continue;
      const bool is_resolved = residuals[k] > kNearRounding * scales_[k];
      if (!(curvatures[k] > kEpsilon * direction_norms_[k])) {
        has_ended_[k] = true;
        if (is_resolved) outcome_ = SolveOutcome::indefinite;
        continue;
      }
      sizes[k] = residuals[k] / curvatures[k];
      gains_[first_ + k] += sizes[k] * residuals[k];
      if (is_resolved)
        solver_.amplification_ =
            std::max(solver_.amplification_, direction_norms_[k] / curvatures[k]);
    }
    double* __restrict x = solver_.x_.data();
    double* __restrict r = solver_.r_.data();
    for (std::size_t row = 0; row < p_.size(); row += kLanes) {
      for (Index k = 0; k < kLanes; ++k) {
        x[row + k] += sizes[k] * p_[row + k];
        r[row + k] -= sizes[k] * product[row + k];
      }
    }
  }

  LevelSolver& solver_;
  Index first_;
  const SolveGoal& goal_;
  Vector& gains_;
  SolveOutcome outcome_ = SolveOutcome::solved;
  LargeVector<double> z_ = LargeVector<double>(solver_.r_.size());
  LargeVector<double> p_ = LargeVector<double>(solver_.r_.size(), 0.0);
  Lanes scales_{};
  Lanes last_residuals_{};
  Lanes least_residuals_{};
  Lanes direction_norms_{};  // In the preconditioner's metric.
  std::array<bool, kLanes> has_ended_{};
};

bool LevelSolver::set_weights(LargeVector<double> weights) {
  const bool is_definite = schur_.set_diagonal(std::move(weights));
  preconditioner_.take_new_weights();
  return is_definite;
}

SolveOutcome LevelSolver::iterate(LaneRange lanes, const SolveGoal& goal, Vector& gains) {
  errors_.resize(gains.size());
  x_.assign(r_.size(), 0.0);
  return lanes.count == kSumLanes ? Iteration<kSumLanes>(*this, lanes.first, goal, gains).run()
                                  : Iteration<2 * kSumLanes>(*this, lanes.first, goal, gains).run();
}

SolveOutcome LevelSolver::solve(LevelTable& right, const SolveGoal& goal, LevelTable& solution) {
  solution.width = right.width;
  solution.values.resize(right.values.size());
  Vector gains(right.width);
  SolveOutcome outcome = SolveOutcome::solved;
  for (Index end = right.width; end > 0;) {
    Context::poll_current();  // With one factor there are no products, which would.
    const Index count = std::min(2 * kSumLanes, end);
    const LaneRange lanes{end -= count, count};
    r_.resize(schur_.kept() * count);
    schur_.reduce(right, lanes, r_.data(), &gains[lanes.first]);
    outcome = std::max(outcome, iterate(lanes, goal, gains));
    schur_.back_substitute(right, lanes, x_.data(), solution);
    for (Index l = 0; l < schur_.kept(); ++l) {
      for (Index k = 0; k < count; ++k) right.row(l)[lanes.first + k] += r_[(l * count) + k];
    }
  }
  return outcome;
}

SolveOutcome LevelSolver::reduce_to_null_vectors(LargeVector<double>& vectors, double allowed) {
  r_.resize(vectors.size());
  schur_.multiply(vectors.data(), kSumLanes, r_.data());
  SolveGoal goal{Vector(kSumLanes), [allowed](Index, Values) { return allowed; }};
  for (Index k = 0; k < std::ssize(vectors); ++k)
    goal.scales[k % kSumLanes] += schur_.weights()[k / kSumLanes] * square(vectors[k]);
  Vector gains(kSumLanes);
  const SolveOutcome outcome = iterate({0, kSumLanes}, goal, gains);
  add(vectors, x_, -1.0);
  return outcome;
}

}  // namespace corefit::detail
