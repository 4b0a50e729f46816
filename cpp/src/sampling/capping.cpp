#include "sampling/capping.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "runtime/errors.hpp"

namespace corefit::detail {

double upper_quantile(const Vector& values, const Vector& weights, double share) {
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, std::greater<>(), [&](std::size_t k) { return values[k]; });
  // The margin keeps rounding from deciding a case where equal weights add up to the share exactly.
  double left = share * sum(weights) * (1 + 1e-9);
  for (const std::size_t k : order) {
    left -= weights[k];
    if (left < 0.0) return values[k];
  }
  return values[order.back()];
}

double multiplier_for_size(Values chances, Values counts, double size) {
  constexpr int kRounds = 20;  // Each makes up for a part of what the cap takes away.
  double multiplier = 1.0;
  for (int round = 0; round < kRounds; ++round) {
    double expected = 0.0;
    for (std::size_t i = 0; i < chances.size(); ++i)
      expected += counts[i] * std::min(multiplier * chances[i], 1.0);
    multiplier *= size / expected;
  }
  return multiplier;
}

void ScoreTally::add(Values scores, double threshold) {
  positive += std::ranges::count_if(scores, [](double score) { return score > 0.0; });
  if (max_abs(scores) <= threshold) {
    rest += sum(scores);
    return;
  }
  for (const double score : scores) {
    if (score > threshold) {
      large.push_back(score);
    } else {
      rest += score;
    }
  }
}

void ScoreTally::merge(ScoreTally& later) {
  large.insert(large.end(), later.large.begin(), later.large.end());
  rest += later.rest;
  positive += later.positive;
}

double ScoreTally::solve(double size) const {
  if (static_cast<double>(positive) <= size) return kInfinity;
  // Capping some scores only raises c, so a score that is capped once stays capped.
  Vector free = large;
  while (true) {
    const double multiplier = size / (rest + sum(free));
    if (std::isinf(multiplier)) reject("the scores span too many orders of magnitude");
    const auto capped =
        static_cast<double>(std::erase_if(free, [&](double s) { return multiplier * s > 1.0; }));
    if (capped == 0 || capped >= size) return multiplier;
    size -= capped;
  }
}

}  // namespace corefit::detail
