#pragma once

#include "sampling/row_scorer.hpp"

namespace corefit::detail {

struct Leverage {
  RowScorer scorer;
  Index rank;  ///< What exact scores sum to.
  bool exact;
};

/// The leverages of [1, X], with the weights of `data` and, if `theta` is given, the model's
/// expected curvature there. A sketch is made only where it would be the quicker.
Leverage find_leverage(const Dataset& data, bool sketch, std::uint64_t seed,
                       const Model& model = {}, const Vector& theta = {});

}  // namespace corefit::detail
