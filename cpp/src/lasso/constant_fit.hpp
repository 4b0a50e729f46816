// A GLM's first pass: each fold's moments, and the loss and gradient of an intercept alone.
#pragma once

#include "lasso/point_search.hpp"

namespace corefit::detail {

struct ConstantFit {
  SafePoint point;
  Vector gradient;
  double mean_curvature = 0.0;
  /// Whether no unpenalised slot could do better, so that it is the fit at every large alpha.
  bool is_null = false;
  Moments moments;
};

/// It also sets the problem's training sets.
ConstantFit open_glm_path(PathProblem& problem);

}  // namespace corefit::detail
