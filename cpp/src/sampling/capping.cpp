#include "sampling/capping.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/errors.hpp"

namespace corefit::detail {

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
