// Each column's elements of largest magnitude (Li, Yu, Li and Meng 2024).
#pragma once

#include <cstdint>
#include <vector>

#include "dataset/dataset.hpp"
#include "sampling/extremes.hpp"

namespace corefit::detail {

struct CoreSelection {
  /// For each column, in row order: x - c where that is among the `size` largest in magnitude and
  /// is not zero. c is the mean if there is an intercept and at most half of the column is zero,
  /// and 0 otherwise.
  std::vector<Entries> columns;
  Vector means;  ///< Weighted. Zeros without an intercept.
};

/// One pass, behind bounds guessed from a probe; and a second one if a guess proves too tight.
CoreSelection select_core(const Dataset& data, Index size, std::uint64_t seed);

CscMatrix to_csc(const std::vector<Entries>& columns, Index rows);

}  // namespace corefit::detail
