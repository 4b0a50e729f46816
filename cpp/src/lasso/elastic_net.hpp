// The elastic net: the sum over the slots of l1 * |theta| + ridge * theta^2 / 2.
#pragma once

#include <algorithm>
#include <cmath>

#include "linalg/dense.hpp"

namespace corefit::detail {

struct ElasticNet {
  Vector l1;  ///< Infinite for a slot that is held at zero.
  Vector ridge;

  Index size() const { return std::ssize(l1); }
  bool is_free(Index slot) const { return l1[slot] == 0.0 && ridge[slot] == 0.0; }

  /// An infinite alpha holds every penalised slot at zero.
  ElasticNet times(double alpha) const;
  ElasticNet on(std::span<const Index> slots) const;
  double value(Values theta) const;
  /// value(to) - value(from), without the rounding of either.
  double change(Values from, Values to) const;
  /// How far a slot is from its optimality condition, given the loss's derivative by it.
  double violation(Index slot, double theta, double slope) const {
    if (theta == 0.0) return std::max(std::abs(slope) - l1[slot], 0.0);
    return std::abs(slope + (ridge[slot] * theta) + std::copysign(l1[slot], theta));
  }
};

}  // namespace corefit::detail
