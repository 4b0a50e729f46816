// Estimates nu by turns with the coefficients. The two are orthogonal, so few turns are needed.
#include <algorithm>
#include <array>

#include "data/block_algebra.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"
#include "models/solve.hpp"

namespace corefit::detail {
namespace {

/// The first two derivatives of the log-likelihood by nu.
struct NuPass {
  struct Summary {
    double slope = 0.0;
    double bend = 0.0;
  };
  Vector theta;
  double nu = 1.0;

  static PassPlan plan(const Shape& shape) {
    return {.cost_per_entry = 0.5 + (20 / (1 + shape.entries_per_row))};
  }
  static Summary start(Index /*cols*/) { return {}; }
  void add(const Block& block, Summary& sums) const {
    constexpr std::size_t kTabulated = 32;
    std::array<Summary, kTabulated> table{};
    for (std::size_t k = 1; k < kTabulated; ++k) {
      const double term = 1 / (nu + static_cast<double>(k - 1));
      table[k] = {table[k - 1].slope + term, table[k - 1].bend - square(term)};
    }
    const Summary at_zero{digamma(nu), trigamma(nu)};
    double* mu = linear_predictor(block, theta.data(), block.offset);
    kernels().exp(mu, block.rows, mu);
    for (Index i = 0; i < block.rows; ++i) {
      const double y = block.y[i];
      const Summary gammas =
          y < kTabulated && y == std::floor(y)
              ? table[static_cast<std::size_t>(y)]
              : Summary{digamma(y + nu) - at_zero.slope, trigamma(y + nu) - at_zero.bend};
      const double inverse = 1 / (nu + mu[i]);
      const double excess = (mu[i] - y) * inverse;
      sums.slope += block.w[i] * (gammas.slope - std::log1p(mu[i] / nu) + excess);
      sums.bend += block.w[i] * (gammas.bend + (((mu[i] / nu) - excess) * inverse));
    }
  }
  static void merge(Summary& sums, Summary& later) {
    sums.slope += later.slope;
    sums.bend += later.bend;
  }
};

/// Newton's method on log(nu). Returns how far nu went, in its standard errors.
double improve_nu(const Objective& objective, const Vector& theta, double tol, double& nu) {
  constexpr int kMostSteps = 50;
  constexpr double kSmallestNu = 1e-8;
  const double before = nu;
  double precision = 0.0;
  for (int steps = 0; steps < kMostSteps; ++steps) {
    const NuPass::Summary sums = objective.data.run(NuPass{theta, nu});
    const double slope = nu * sums.slope;
    const double bend = slope + (nu * nu * sums.bend);
    if (!std::isfinite(bend)) break;
    precision = std::sqrt(std::abs(bend) / std::min(objective.row_weight(), 1.0));
    const double step = bend < 0 ? std::clamp(-slope / bend, -1.5, 1.5) : std::copysign(1.0, slope);
    const double last = std::exchange(nu, std::clamp(nu * std::exp(step), kSmallestNu, kLargestNu));
    if (nu == last || (std::abs(step) < 0.1 && square(step) * precision <= tol)) break;
  }
  return std::abs(std::log(nu / before)) * precision;
}

}  // namespace

Solution solve_negative_binomial(const Objective& objective, SolveSettings settings) {
  constexpr int kMostTurns = 25;
  constexpr Index kProbeRows = 20000;
  double nu = 1.0;
  const auto solve_at_nu = [&] {
    Objective fixed = objective;
    fixed.model = Model(Family::negative_binomial(nu));
    return minimise(fixed, settings);
  };
  const double tol = std::max(settings.tol, 1e-8);
  if (settings.start.empty()) {
    const double wanted = std::exchange(settings.tol, std::max(settings.tol, 0.1));
    settings.start = solve_at_nu().theta;
    settings.tol = wanted;
  }
  if (objective.data.rows() > 8 * kProbeRows) {
    improve_nu(objective.on(objective.data.probe(kProbeRows, settings.seed)), settings.start, 1,
               nu);
  }
  for (int turn = 1;; ++turn) {
    const double change = improve_nu(objective, settings.start, tol, nu);
    Solution solution = solve_at_nu();
    if (change <= 10 * tol || solution.status == Status::out_of_passes) return solution;
    if (turn == kMostTurns) {
      solution.status = Status::stalled;
      return solution;
    }
    settings.start = std::move(solution.theta);
  }
}

}  // namespace corefit::detail
