// From the estimated effects to those of every level, by the caller's factors and codes.
#pragma once

#include <vector>

#include "absorbed/absorbed_newton.hpp"

namespace corefit::detail {

struct AllEffects {
  std::vector<Effects> factors;  ///< Without their names.
  double log_weight = 0.0;       ///< The sum of the logs of the weights that were left out.
  Scatter targets;               ///< Of y - offset in those rows.
};

/// A level whose rows were left out gets the value that fits them, which takes one pass.
AllEffects effects_of_all_levels(const AbsorbedNewton& newton, const Census& census);

}  // namespace corefit::detail
