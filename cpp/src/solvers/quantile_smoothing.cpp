// The pinball loss is (tau - 1/2) r + |r| / 2. Here |r| becomes sqrt(r^2 + mu^2), and mu shrinks.
// Each row keeps its own estimate of the sign of r, as in Chan, Golub and Mulet (1999), and takes
// its own step towards the next one. So no row can block the others, as it can in an interior-point
// method.
#include <algorithm>
#include <cmath>

#include "solvers/quantile_program.hpp"

namespace corefit::detail {
namespace {

class Smoothing {
 public:
  Smoothing(const QuantileProgram& program, Vector theta)
      : program_(program),
        n_(std::ssize(program.y)),
        tilt_(program.tau - 0.5),
        theta_(std::move(theta)),
        residuals_(program.y),
        signs_(n_),
        dual_(n_) {
    add(residuals_, program.times(theta_), -1.0);
    const Index data_rows = program.data.rows();
    for (Index i = 0; i < data_rows; ++i) scale_ += program.w[i] * std::abs(residuals_[i]);
    mu_ = scale_ / sum(Values(program.w).first(data_rows));
  }

  std::optional<Vector> run() {
    constexpr int kMaxSteps = 80;
    constexpr double kShrink = 0.01;
    constexpr int kLevels = 6;
    // Mu shrinks once a step was long, had little left to gain, and kept the signs nearly in range.
    constexpr double kLongStep = 0.3;
    constexpr double kNearlyInRange = 0.1;
    // Of the gap, as a share of the loss, and of a sign's excess.
    constexpr double kProven = 1e-10;
    for (int steps = 0, level = 0; mu_ > 0.0 && steps < kMaxSteps; ++steps) {
      const Progress made = step();
      if (!std::isfinite(made.decrement_squared)) break;
      if (level == kLevels) {
        if (made.excess < kProven && made.gap < kProven * scale_ &&
            program_.is_balanced(dual_, theta_))
          return theta_;
      } else if (made.step_size > kLongStep && made.decrement_squared < made.gap &&
                 made.excess < kNearlyInRange) {
        level += 1;
        mu_ *= kShrink;
      }
    }
    return std::nullopt;
  }

 private:
  struct Progress {
    double step_size = 0.0;
    double decrement_squared = 0.0;
    double gap = 0.0;     ///< Between the loss and the dual's value.
    double excess = 0.0;  ///< The most by which a new sign passes 1 in magnitude.
  };

  double smoothed_size(double residual) const { return std::sqrt(square(residual) + square(mu_)); }

  Progress step() {
    Vector curvatures(n_);
    for (Index i = 0; i < n_; ++i) {
      const double size = smoothed_size(residuals_[i]);
      const double sign = residuals_[i] / size;
      curvatures[i] = 0.5 * program_.w[i] * std::max(1 - (signs_[i] * sign), kEpsilon) / size;
      dual_[i] = program_.w[i] * (tilt_ + (0.5 * sign));
    }
    Vector descent;
    const Cholesky normal = program_.normal_equations(curvatures, dual_, descent);
    program_.penalty.add_gradient(theta_, descent, -1.0);
    const Vector direction = normal.solve(descent);
    const Vector change = program_.times(direction);
    Progress made{best_step_size(direction, change), dot(descent, direction)};
    // The share of the way to the end of its range that a sign may go. A short step means that some
    // rows had too little curvature, and a sign that stays inside gives them more.
    constexpr double kWholeStep = 0.6;
    const double inside = made.step_size > kWholeStep ? 0.999 : 0.5;
    add(theta_, direction, made.step_size);
    add(residuals_, change, -made.step_size);
    for (Index i = 0; i < n_; ++i) {
      dual_[i] -= curvatures[i] * change[i];
      const double sign = 2 * ((dual_[i] / program_.w[i]) - tilt_);
      made.excess = std::max(made.excess, std::abs(sign) - 1);
      made.gap += 0.5 * program_.w[i] *
                  (std::abs(residuals_[i]) - (std::clamp(sign, -1.0, 1.0) * residuals_[i]));
      signs_[i] +=
          std::clamp(sign - signs_[i], -inside * (1 + signs_[i]), inside * (1 - signs_[i]));
    }
    return made;
  }

  /// Near the least smoothed loss on the line, by bisection on its slope. It needs no pass.
  double best_step_size(const Vector& direction, const Vector& change) const {
    constexpr double kLongest = 64;
    constexpr double kPrecision = 0.05;
    constexpr int kMaxHalvings = 40;
    Vector slopes(n_);
    const auto descends = [&](double step_size) {
      for (Index i = 0; i < n_; ++i) {
        const double residual = residuals_[i] - (step_size * change[i]);
        slopes[i] = program_.w[i] * (tilt_ + (0.5 * residual / smoothed_size(residual)));
      }
      double fall = dot(slopes, change);
      for (std::size_t j = 0; j < direction.size(); ++j)
        fall -= program_.penalty.strengths()[j] * direction[j] *
                (theta_[j] + (step_size * direction[j]));
      return fall > 0.0;
    };
    double low = 0.0;
    double high = 1.0;
    while (high < kLongest && descends(high)) low = std::exchange(high, 2 * high);
    for (int k = 0; k < kMaxHalvings && high - low > kPrecision * high; ++k) {
      const double middle = 0.5 * (low + high);
      (descends(middle) ? low : high) = middle;
    }
    return 0.5 * (low + high);
  }

  const QuantileProgram& program_;
  Index n_;
  double tilt_;
  Vector theta_;
  Vector residuals_;
  Vector signs_;
  Vector dual_;
  double scale_ = 0.0;  // About the loss of the rows of `data`.
  double mu_ = 0.0;
};

}  // namespace

bool solve_by_smoothing(const QuantileProgram& program, Vector& theta) {
  std::optional<Vector> optimum = Smoothing(program, theta).run();
  if (optimum) theta = std::move(*optimum);
  return optimum.has_value();
}

}  // namespace corefit::detail
