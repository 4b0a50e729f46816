// The multiplier c for which min(1, c * score) sums to a given size (Wang and Zou 2021, Theorem 4).
// Only the few scores that might be capped are kept, and they are never sorted.
#pragma once

#include "linalg/dense.hpp"

namespace corefit::detail {

/// The weighted upper quantile: the least value that at most `share` of the weight exceeds.
double upper_quantile(const Vector& values, const Vector& weights, double share);

/// Nearly c, from a few rows that each stand for `counts` of them, and have about the right
/// `chances`.
double multiplier_for_size(Values chances, Values counts, double size);

struct ScoreTally {
  Vector large;       ///< The scores above the threshold.
  double rest = 0.0;  ///< The sum of the others.
  Index positive = 0;

  /// The threshold that suits a guess of c.
  static double threshold_for(double multiplier) { return 0.125 / multiplier; }
  void add(Values scores, double threshold);
  void merge(ScoreTally& later);
  /// Infinite if `size` takes every positive score. It is exact if c * threshold <= 1, and
  /// otherwise too small, but a better guess.
  double solve(double size) const;
};

}  // namespace corefit::detail
