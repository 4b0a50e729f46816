#include "solvers/nu_search.hpp"

#include <algorithm>
#include <array>

#include "dataset/batch_algebra.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"

namespace corefit::detail {
namespace {

class NuSearch {
 public:
  NuSearch(const NuProblem& problem, double tol, Index max_passes)
      : problem_(problem),
        tol_(tol),
        max_passes_(max_passes),
        largest_nu_(kPoissonRatio * std::max(problem.totals.max_y, 1.0)) {}

  Solution run() {
    if (!problem_.has_start) refit(std::max(tol_, kRoughTol));
    start_nu();
    const double row_weight = problem_.totals.weight / static_cast<double>(problem_.totals.rows);
    if (passes_ < max_passes_) refit(tol_);
    while (passes_ < max_passes_) {
      passes_ += 1;
      const NuSums sums = problem_.sums(nu_);
      const double next = next_nu(with_profile_curvature(sums));
      const double distance =
          std::abs(std::log(next / nu_)) *
          std::sqrt(std::abs(sums.second_derivative) / std::min(row_weight, 1.0));
      if (has_converged(next, distance)) return finish();
      solution_.distance = distance;
      nu_ = next;
      if (passes_ < max_passes_) refit(tol_);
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
    solution_ = problem_.refit(Model(Family::negative_binomial(nu_)), tol, max_passes_ - passes_);
    passes_ += solution_.passes;
    // Separation does not depend on nu, and a search that starts far along it may not see it again.
    if (solution_.status == Status::separated && !diverging_) diverging_ = solution_.diverging;
  }

  /// So that the passes begin near the answer.
  void start_nu() {
    constexpr int kMaxSteps = 30;
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      const double last = std::exchange(nu_, next_nu(problem_.rough_sums(nu_)));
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
    const bool near_poisson = square(nu_) * problem_.totals.weight > sums.squared_means;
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
    return distance <= std::max(tol_, kMinTol) && std::abs(std::log(next / nu_)) < kShortStep;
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

  const NuProblem& problem_;
  double tol_;
  Index max_passes_;
  double largest_nu_;
  double nu_ = 1.0;
  double last_nu_ = kNaN;
  double last_slope_ = kNaN;
  Index passes_ = 0;
  Solution solution_;
  std::optional<std::vector<Index>> diverging_;
};

}  // namespace

void NuSums::add(const Batch& batch, const double* mu, double nu) {
  constexpr std::size_t kTabulated = 32;
  const auto gammas_at = [](double x) {
    return std::pair(digamma_less_log(x), trigamma_less_reciprocal(x));
  };
  std::array<std::pair<double, double>, kTabulated> table;
  for (std::size_t k = 0; k < kTabulated; ++k) table[k] = gammas_at(nu + static_cast<double>(k));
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
    const double own = nu * (logs + (first - table[0].first));
    slope += w * own;
    second_derivative +=
        w * (own + (nu * nu * ((square(excess) / (y + nu)) + (second - table[0].second))));
    excess_variance += w * (square(y - mu[i]) - y);
    squared_means += w * square(mu[i]);
  }
}

void NuSums::merge(const NuSums& later) {
  slope += later.slope;
  second_derivative += later.second_derivative;
  excess_variance += later.excess_variance;
  squared_means += later.squared_means;
}

void NuPass::add(const Batch& batch, Accumulator& sums) const {
  double* mu = linear_predictor(batch, theta.data(), batch.offset);
  kernels().exp(mu, batch.rows, mu);
  sums.add(batch, mu, nu);
}

Solution search_nu(const NuProblem& problem, double tol, Index max_passes) {
  return NuSearch(problem, tol, max_passes).run();
}

}  // namespace corefit::detail
