// A path's last two solutions, and the start that they give the next.
#pragma once

#include <cmath>

#include "linalg/dense.hpp"

namespace corefit::detail {

struct Trail {
  struct Solved {
    double alpha = kInfinity;
    Vector theta;
  };
  Solved last;
  Solved before_last;

  void add(double alpha, Vector theta) {
    if (alpha != last.alpha) before_last = last;
    last = {alpha, std::move(theta)};
  }

  /// On their line, with no change of sign; or empty, if that would reach too far. The line is in
  /// alpha if `is_linear`, and otherwise in its logarithm, as for a separated GLM.
  Vector start_at(double alpha, bool is_linear) const {
    constexpr double kLongestReach = 1.5;  // Of the last step. Further on, the path has bent.
    if (std::isinf(before_last.alpha) || std::isinf(last.alpha)) return {};
    const double reach =
        is_linear ? (alpha - last.alpha) / (last.alpha - before_last.alpha)
                  : std::log(alpha / last.alpha) / std::log(last.alpha / before_last.alpha);
    if (!(reach <= kLongestReach)) return {};
    Vector start = last.theta;
    for (std::size_t j = 0; j < start.size(); ++j) {
      const double moved = start[j] + (reach * (start[j] - before_last.theta[j]));
      start[j] = moved * start[j] > 0.0 ? moved : 0.0;
    }
    return start;
  }
};

}  // namespace corefit::detail
