// A fit's absorbed effects in new rows, where they enter as an offset.
#pragma once

#include "corefit/result.hpp"
#include "linalg/dense.hpp"

namespace corefit::detail {

struct RowEffects {
  Vector sums;
  /// Zero where the sum is the row's effect. Otherwise an infinity at a separated level, or NaN if
  /// the sum depends on the normalisation.
  Vector limits;

  /// Throws for a level that the fit never saw.
  static RowEffects of(const std::vector<Effects>& effects, std::span<const ColumnView> codes,
                       Index rows);
};

/// Each row's code in one factor.
std::vector<std::int32_t> known_codes(const Effects& factor, const ColumnView& codes, Index rows);

}  // namespace corefit::detail
