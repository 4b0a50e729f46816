// The rule: try the whole step, and shorten it until the loss falls enough (Armijo 1966), or the
// slope shows that it must have fallen. Each trial is a pass, and the last one serves the next
// step.
#pragma once

#include <optional>

#include "solvers/search.hpp"

namespace corefit::detail {

struct LineResult {
  /// Why no step size was accepted. `step_size` is then the most that is not known to fail.
  std::optional<Status> end;
  double step_size = 1.0;
  Evaluation trial;         ///< At the accepted point.
  double eta_change = 0.0;  ///< On a log scale: the largest on the way there.
  int rejections = 0;
};

/// With `renews`, the trials also bring what a new Hessian needs. The search keeps its point.
LineResult search_line(Search& search, const NewtonStep& step, bool renews);

}  // namespace corefit::detail
