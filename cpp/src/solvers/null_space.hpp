// Aliased columns, as combinations of the columns that vanish.
#pragma once

#include <algorithm>
#include <vector>

#include "dataset/dataset.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

/// Combinations of the columns that are zero on some rows. Each has a 1 at its own slot.
struct NullSpace {
  std::vector<Index> slots;
  std::vector<Vector> vectors;

  /// The dropped columns among the first `width`, bar the intercept and those of `known`.
  static NullSpace of(const Cholesky& cholesky, Index width, const NullSpace& known = {});
  bool has(Index slot) const { return std::ranges::find(slots, slot) != slots.end(); }
  /// The vectors as the columns of a matrix.
  Matrix matrix() const;
  /// Moves the weight of the aliased columns to the others, which leaves each predictor as it is.
  void eliminate_from(Vector& theta) const;
};

/// How large some combinations of the columns are on all rows.
struct NullNorms {
  Vector squares;         ///< The weighted sum of squares of each combination.
  Vector column_squares;  ///< The same for each slot.

  static NullNorms measure(const Dataset& data, const NullSpace& space);
  /// Whether combination k is zero to rounding.
  bool vanishes(const NullSpace& space, Index k) const;
};

}  // namespace corefit::detail
