// Estimates nu by turns with the coefficients. The two are orthogonal, so few turns are needed.
#include <algorithm>
#include <array>

#include "dataset/batch_algebra.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"
#include "solvers/solve.hpp"

namespace corefit::detail {
namespace {

/// The log-likelihood's first two derivatives by log(nu), and the sums for a moment estimate.
struct NuSums {
  double slope = 0.0;
  double second_derivative = 0.0;
  double excess_variance = 0.0;  ///< Of (y - mu)^2 - y.
  double squared_means = 0.0;
};

struct NuPass {
  using Accumulator = NuSums;
  Vector theta;
  double nu = 1.0;

  static PassPlan plan(const Shape& shape) {
    return {.cost_per_entry = 0.5 + (20 / (1 + shape.entries_per_row))};
  }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& sums) const {
    constexpr std::size_t kTabulated = 32;
    const auto gammas_at = [](double x) {
      return std::pair(digamma_less_log(x), trigamma_less_reciprocal(x));
    };
    std::array<std::pair<double, double>, kTabulated> table;
    for (std::size_t k = 0; k < kTabulated; ++k) table[k] = gammas_at(nu + static_cast<double>(k));
    double* mu = linear_predictor(batch, theta.data(), batch.offset);
    kernels().exp(mu, batch.rows, mu);
    for (Index i = 0; i < batch.rows; ++i) {
      const double y = batch.y[i];
      const double w = batch.w[i];
      if (w == 0.0) continue;
      const auto [first, second] = y < kTabulated && y == std::floor(y)
                                       ? table[static_cast<std::size_t>(y)]
                                       : gammas_at(y + nu);
      const double excess = (y - mu[i]) / (nu + mu[i]);
      const double logs =
          excess > -0.5 ? log1p_less_x(excess) : std::log((y + nu) / (mu[i] + nu)) - excess;
      const double slope = nu * (logs + (first - table[0].first));
      sums.slope += w * slope;
      sums.second_derivative +=
          w * (slope + (nu * nu * ((square(excess) / (y + nu)) + (second - table[0].second))));
      sums.excess_variance += w * (square(y - mu[i]) - y);
      sums.squared_means += w * square(mu[i]);
    }
  }
  static void merge(Accumulator& sums, Accumulator& later) {
    sums.slope += later.slope;
    sums.second_derivative += later.second_derivative;
    sums.excess_variance += later.excess_variance;
    sums.squared_means += later.squared_means;
  }
};

class NegativeBinomialSolver {
 public:
  NegativeBinomialSolver(const Objective& objective, SolveSettings settings)
      : objective_(objective),
        settings_(std::move(settings)),
        tol_(std::max(settings_.tol, kMinTol)),
        largest_nu_(kPoissonRatio * std::max(objective.data.totals().max_y, 1.0)) {}

  Solution run() {
    if (settings_.start.empty()) refit(std::max(settings_.tol, kRoughTol));
    start_nu();
    if (passes_ < settings_.max_passes) refit(settings_.tol);
    while (passes_ < settings_.max_passes) {
      passes_ += 1;
      const NuSums sums = objective_.data.run(NuPass{settings_.start, nu_});
      const double next = next_nu(with_profile_curvature(sums));
      const double distance =
          std::abs(std::log(next / nu_)) *
          std::sqrt(std::abs(sums.second_derivative) / std::min(objective_.row_weight(), 1.0));
      if (has_converged(next, distance)) return finish();
      solution_.distance = distance;
      nu_ = next;
      if (passes_ < settings_.max_passes) refit(settings_.tol);
    }
    if (solution_.status == Status::converged) solution_.status = Status::out_of_passes;
    solution_.cholesky = {};
    return finish();
  }

 private:
  /// Where nu is this many times the largest count, the variance is Poisson's to six digits.
  static constexpr double kPoissonRatio = 1e6;
  static constexpr double kSmallestNu = 1e-8;
  static constexpr double kMinTol = 1e-8;  // The sums for nu resolve no more.
  static constexpr double kRoughTol = 0.1;
  /// A change of log(nu) over which the likelihood is nearly quadratic.
  static constexpr double kShortStep = 0.1;
  static constexpr double kMaxRatio = 5;  // By which a step that may overshoot changes nu.

  void refit(double tol) {
    Objective fixed = objective_;
    fixed.model = Model(Family::negative_binomial(nu_));
    SolveSettings turn = settings_;
    turn.tol = tol;
    turn.max_passes -= passes_;
    solution_ = minimise(fixed, turn);
    passes_ += solution_.passes;
    settings_.start = solution_.theta;
    settings_.aliased = solution_.aliased;
    settings_.doubts_start = false;
    // Separation does not depend on nu, and a search that starts far along it may not see it again.
    if (solution_.status == Status::separated && !diverging_) diverging_ = solution_.diverging;
  }

  /// From a few rows, so that the passes begin near the answer.
  void start_nu() {
    constexpr int kMaxSteps = 30;
    const Dataset few = objective_.data.probe(
        std::clamp<Index>(objective_.data.rows() / 8, 2000, 20000), settings_.seed);
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      const double last = std::exchange(nu_, next_nu(few.run(NuPass{settings_.start, nu_})));
      if (std::abs(std::log(nu_ / last)) < kShortStep) break;
    }
  }

  /// The coefficients follow nu, which flattens the likelihood. The last two slopes show how much.
  NuSums with_profile_curvature(NuSums sums) {
    constexpr double kFlattest = 0.05;
    const double step = std::log(nu_ / last_nu_);
    const double share = (sums.slope - last_slope_) / step / sums.second_derivative;
    last_nu_ = nu_;
    last_slope_ = sums.slope;
    if (std::abs(step) < kShortStep && share > kFlattest && share < 1.0)
      sums.second_derivative *= share;
    return sums;
  }

  /// Newton's step, on whichever scale the likelihood is nearly quadratic.
  double next_nu(const NuSums& sums) const {
    if (!std::isfinite(sums.slope + sums.second_derivative)) return nu_;
    const double newton = -sums.slope / sums.second_derivative;
    const bool near_poisson = square(nu_) * objective_.data.totals().weight > sums.squared_means;
    double next = nu_ * std::max(std::exp(newton), 1 / kMaxRatio);
    if (near_poisson && sums.slope + sums.second_derivative < 0.0 && nu_ < largest_nu_) {
      // On 1 / nu, which passes zero if the counts are not overdispersed.
      const double growth = 1 + (sums.slope / (sums.slope + sums.second_derivative));
      next = nu_ / std::clamp(growth, 1 / kMaxRatio, kMaxRatio);
      if (growth > kMaxRatio && sums.excess_variance > 0.0)
        next = std::min(next, sums.squared_means / sums.excess_variance);
      if (growth <= 0.0 && sums.excess_variance <= 0.0) next = largest_nu_;
    } else if (sums.slope > 0.0) {
      // The likelihood is nearly a log(nu) - b nu, whose maximum this is.
      next = nu_ * (sums.second_derivative < 0.0 ? 1 + newton : kMaxRatio);
      if (near_poisson && sums.excess_variance <= 0.0) next = largest_nu_;
    } else if (sums.second_derivative >= 0.0) {
      // Far above the answer, where the moments say more.
      const double by_moments = sums.squared_means / sums.excess_variance;
      next = std::min(nu_ * std::exp(-1.0), by_moments > 0.0 ? by_moments : kInfinity);
    }
    return std::clamp(next, kSmallestNu, largest_nu_);
  }

  /// `distance` is in the standard errors of log(nu), which are vast where nu is.
  bool has_converged(double next, double distance) const {
    return distance <= tol_ && std::abs(std::log(next / nu_)) < kShortStep;
  }

  Solution finish() {
    solution_.model = Model(Family::negative_binomial(nu_));
    solution_.poisson_limit = nu_ == largest_nu_;
    solution_.passes = passes_;
    if (diverging_) {
      solution_.status = Status::separated;
      solution_.diverging = *diverging_;
      solution_.unresolved.clear();
    }
    return std::move(solution_);
  }

  const Objective& objective_;
  SolveSettings settings_;  // Its start follows the search.
  double tol_;
  double largest_nu_;
  double nu_ = 1.0;
  double last_nu_ = kNaN;
  double last_slope_ = kNaN;
  Index passes_ = 0;
  Solution solution_;
  std::optional<std::vector<Index>> diverging_;
};

}  // namespace

Solution solve_negative_binomial(const Objective& objective, SolveSettings settings) {
  return NegativeBinomialSolver(objective, std::move(settings)).run();
}

}  // namespace corefit::detail
