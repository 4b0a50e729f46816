// The residual is up - down, with both parts non-negative. The dual variable of a row is split as
// above + below = w, and at the optimum up * below = down * above = 0.
#include <algorithm>
#include <cmath>

#include "solvers/quantile_program.hpp"

namespace corefit::detail {
namespace {

struct Direction {
  Vector theta;
  Vector up;
  Vector down;
  Vector above;  // `below` moves the other way.
  double primal_step = 1.0;
  double dual_step = 1.0;
};

class InteriorPoint {
 public:
  InteriorPoint(const QuantileProgram& program, Vector& theta)
      : program_(program),
        n_(std::ssize(program.y)),
        theta_(theta),
        up_(n_),
        down_(n_),
        above_(n_),
        below_(n_) {
    constexpr double kLeastSpread = 1e-10;  // So that a perfect start still lies inside.
    const Vector fitted = program.times(theta);
    const Index data_rows = program.data.rows();
    double spread = 0.0;
    for (Index i = 0; i < data_rows; ++i)
      spread += program.w[i] * std::abs(program.y[i] - fitted[i]);
    for (Index i = 0; i < n_; ++i)
      size_ += program.w[i] * (std::abs(program.y[i]) + std::abs(fitted[i]));
    spread = std::max(spread, kLeastSpread * size_) / static_cast<double>(data_rows);
    for (Index i = 0; i < n_; ++i) {
      const double residual = program.y[i] - fitted[i];
      const double margin = spread / program.w[i];
      up_[i] = std::max(residual, 0.0) + margin;
      down_[i] = std::max(-residual, 0.0) + margin;
      above_[i] = (1 - program.tau) * program.w[i];
      below_[i] = program.tau * program.w[i];
    }
    first_gap_ = spread * static_cast<double>(data_rows);
  }

  bool run() {
    // Of the first gap: what the steps aim for, and what will do if they end sooner.
    constexpr double kWantedGap = 1e-12;
    constexpr double kUsableGap = 1e-8;
    constexpr int kMaxSteps = 200;
    // Three steps normally divide the gap by ten or more.
    constexpr std::size_t kRecentSteps = 3;
    constexpr double kCrawl = 0.4;
    Vector gaps;
    bool smoothed = false;
    for (int steps = 0; steps < kMaxSteps && !is_within(kWantedGap); ++steps) {
      const bool crawls =
          gaps.size() > kRecentSteps && gap() > kCrawl * gaps[gaps.size() - kRecentSteps];
      if (crawls && !std::exchange(smoothed, true) && solve_by_smoothing(program_, theta_))
        return true;
      gaps.push_back(gap());
      if (!step()) break;
    }
    Vector slopes = above_;
    add(slopes, program_.w, program_.tau - 1);
    return is_within(kUsableGap) && program_.is_balanced(slopes, theta_);
  }

 private:
  double gap() const { return dot(up_, below_) + dot(down_, above_); }
  bool is_within(double share) const {
    return gap() <= (share * first_gap_) + (kEpsilon * share * 1e12 * size_ / 16);
  }

  /// The Newton direction that changes up * below by `to_up`, and down * above by `to_down`.
  /// An empty `normal` is computed on the way.
  Direction direction(Cholesky& normal, const Vector& scales, const Vector& infeasibility,
                      const Vector& to_up, const Vector& to_down) const {
    Direction d{{}, Vector(n_), Vector(n_), Vector(n_)};
    Vector dual_terms(n_);
    for (Index i = 0; i < n_; ++i) {
      d.above[i] =
          scales[i] * (infeasibility[i] - (to_up[i] / below_[i]) + (to_down[i] / above_[i]));
      dual_terms[i] = d.above[i] + above_[i] - ((1 - program_.tau) * program_.w[i]);
    }
    Vector right;
    if (normal.empty()) {
      normal = program_.normal_equations(scales, dual_terms, right);
    } else {
      right = program_.times_transposed(dual_terms);
    }
    program_.penalty.add_gradient(theta_, right, -1.0);
    d.theta = normal.solve(right);
    const Vector change = program_.times(d.theta);
    double primal = 1.0;  // The reciprocals of the longest steps.
    double dual = 1.0;
    for (Index i = 0; i < n_; ++i) {
      d.above[i] -= scales[i] * change[i];
      d.up[i] = (to_up[i] + (up_[i] * d.above[i])) / below_[i];
      d.down[i] = (to_down[i] - (down_[i] * d.above[i])) / above_[i];
      primal = std::max({primal, -d.up[i] / up_[i], -d.down[i] / down_[i]});
      dual = std::max({dual, -d.above[i] / above_[i], d.above[i] / below_[i]});
    }
    if (!program_.penalty.is_zero()) primal = dual = std::max(primal, dual);
    constexpr double kInside = 0.9995;
    d.primal_step = kInside / primal;
    d.dual_step = kInside / dual;
    return d;
  }

  bool step() {
    Vector infeasibility = program_.times(theta_);
    Vector scales(n_);
    Vector to_up(n_);
    Vector to_down(n_);
    for (Index i = 0; i < n_; ++i) {
      infeasibility[i] = program_.y[i] - infeasibility[i] - up_[i] + down_[i];
      scales[i] = 1 / ((up_[i] / below_[i]) + (down_[i] / above_[i]));
      to_up[i] = -up_[i] * below_[i];
      to_down[i] = -down_[i] * above_[i];
    }
    Cholesky normal;
    Direction d = direction(normal, scales, infeasibility, to_up, to_down);
    double predicted = 0.0;
    for (Index i = 0; i < n_; ++i) {
      const double shift = d.dual_step * d.above[i];
      predicted += ((up_[i] + (d.primal_step * d.up[i])) * (below_[i] - shift)) +
                   ((down_[i] + (d.primal_step * d.down[i])) * (above_[i] + shift));
    }
    const double centre = predicted * square(predicted / gap()) / (2 * static_cast<double>(n_));
    // The second-order term misleads when the predictor could go only a short way.
    const double trust = std::min(1.0, 10 * d.primal_step * d.dual_step);
    for (Index i = 0; i < n_; ++i) {
      to_up[i] += centre + (trust * d.up[i] * d.above[i]);
      to_down[i] += centre - (trust * d.down[i] * d.above[i]);
    }
    d = direction(normal, scales, infeasibility, to_up, to_down);
    if (!all_finite(d.theta) || !all_finite(d.above)) return false;
    add(theta_, d.theta, d.primal_step);
    add(up_, d.up, d.primal_step);
    add(down_, d.down, d.primal_step);
    add(above_, d.above, d.dual_step);
    add(below_, d.above, -d.dual_step);
    return true;
  }

  const QuantileProgram& program_;
  Index n_;
  Vector& theta_;
  Vector up_;
  Vector down_;
  Vector above_;
  Vector below_;
  double size_ = 0.0;       // Of the terms whose rounding limits the gap.
  double first_gap_ = 0.0;  // About the loss of the rows of `data`.
};

}  // namespace

bool solve_interior_point(const QuantileProgram& program, Vector& theta) {
  return InteriorPoint(program, theta).run();
}

}  // namespace corefit::detail
