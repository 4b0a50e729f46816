// An overflow shows in a pass's sums, but an underflow only spoils them, so it is looked for.
#pragma once

#include "dataset/dataset.hpp"

namespace corefit::detail {

/// The squares of smaller values lose their digits, and the inverses of those overflow.
inline constexpr double kMinScale = 1e-140;

/// Refuses a column that has values, but none above kMinScale. It costs a pass.
void check_small_columns(const Dataset& data);
/// Refuses weights whose squares would not be in range.
void check_weight_scale(double typical);
/// Both checks, where a few rows give cause for them.
void check_scales(const Dataset& data);

}  // namespace corefit::detail
