#include "solvers/quantile_bandwidth.hpp"

#include <algorithm>
#include <numbers>

#include "dataset/row_vectors.hpp"
#include "linalg/special.hpp"

namespace corefit::detail {
namespace {

/// The standard deviation of a normal distribution with these residuals' quartiles.
double robust_spread(const Vector& residuals, const Vector& w, Index rows) {
  constexpr Index kMaxRows = 20000;
  constexpr double kNormalQuartileRange = 1.349;
  std::vector<std::pair<double, double>> sorted;
  const Index stride = (rows / kMaxRows) + 1;
  double weight = 0.0;
  for (Index i = 0, seen = 0; i < std::ssize(w); ++i) {
    if (w[i] == 0.0 || seen++ % stride != 0) continue;
    sorted.emplace_back(residuals[i], w[i]);
    weight += w[i];
  }
  std::ranges::sort(sorted);
  const auto quantile = [&](double share) {
    double below = 0.0;
    return std::ranges::find_if(
               sorted, [&](const auto& row) { return (below += row.second) >= share * weight; })
        ->first;
  };
  return (quantile(0.75) - quantile(0.25)) / kNormalQuartileRange;
}

}  // namespace

double normal_bandwidth(const Objective& objective) {
  constexpr double kCriticalValue = 1.96;  // The rule is tuned for 95% intervals.
  constexpr double kMaxShareOfTail = 0.9;  // So that both quantiles below exist.
  const double tau = objective.model.tau();
  const double z = normal_quantile(tau);
  const auto rows = static_cast<double>(objective.data.totals().rows);
  const double width = std::min(
      std::cbrt(square(kCriticalValue * normal_density(z)) * 1.5 / ((2 * z * z) + 1) / rows),
      kMaxShareOfTail * std::min(tau, 1 - tau));
  return (normal_quantile(tau + width) - normal_quantile(tau - width)) / (2 * std::numbers::sqrt3);
}

Model with_bandwidth(const Objective& objective, const Vector& theta) {
  constexpr double kTiedSpread = 1e-6;  // Of the mean loss: both quartiles lie in one mass of ties.
  constexpr double kPerfectSpread = 1e-100;
  const Totals& totals = objective.data.totals();
  const Vector residuals = row_residuals(objective.data, theta);
  const Vector w = row_weights(objective.data);
  const double mean_loss = pinball_loss(residuals, w, objective.model.tau()) / totals.weight;
  double spread = robust_spread(residuals, w, totals.rows);
  if (!(spread > kTiedSpread * mean_loss)) spread = mean_loss > 0.0 ? mean_loss : kPerfectSpread;
  return Model(objective.model.family(), spread * normal_bandwidth(objective));
}

}  // namespace corefit::detail
