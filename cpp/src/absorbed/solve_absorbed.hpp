// A fit with an effect for each level of the dataset's absorbed factors.
#pragma once

#include <vector>

#include "corefit/result.hpp"
#include "inference/covariance.hpp"

namespace corefit::detail {

struct AbsorbedSettings {
  double tol = 1e-6;
  Index max_passes = 100;
  Covariance cov = Covariance::none;
  bool wants_null = false;
};

struct AbsorbedSolution {
  Solution solution;  ///< Slot 0 of its theta is unused.
  Inference inference;
  std::vector<Effects> effects;
  Index effects_rank = 0;
  Index rows = 0;  ///< As in Census. If none is left, nothing else has been done.
  Index singleton_rows = 0;
  Index separated_rows = 0;
  bool explains_y = false;  ///< The effects alone fit every row.
  double loss_gap = 0.0;    ///< To the optimum, if the search stopped short.
  /// For least squares: the Gram matrix of [X, y - offset] with the effects taken out.
  Matrix within_gram;
  NullFit null;  ///< Of the rows that are left, if it was wanted.
};

/// For a smooth family with one predictor. Only least squares may stream.
AbsorbedSolution solve_absorbed(const Objective& objective, const AbsorbedSettings& settings);

}  // namespace corefit::detail
