#pragma once

#include <deque>
#include <functional>

#include "linalg/dense.hpp"

namespace corefit::detail {

/// Limited-memory BFGS corrections to an approximate inverse Hessian (Nocedal 1980).
class QuasiNewton {
 public:
  using Inverse = std::function<Vector(Values)>;

  void clear() { pairs_.clear(); }
  /// Learns that the gradient changed by `change` over `step`.
  void record(Vector step, Vector change);
  /// The corrected inverse times `gradient`. `rescale` fits the size of `base` to the last step.
  Vector apply(Vector gradient, const Inverse& base, bool rescale) const;

 private:
  struct Pair {
    Vector step;
    Vector change;
    double product;
  };
  std::deque<Pair> pairs_;
};

}  // namespace corefit::detail
