// The weighted Gram matrix of several tiles side by side.
#pragma once

#include <span>

#include "kernels/tile.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// Adds X' diag(w) X to the upper triangle of `out`, and may spoil the lower one. If `sums` is
/// given, adds X'w to it.
void add_joint_gram(std::span<const Tile> tiles, const double* w, double* out, Index stride,
                    double* sums, Scratch& scratch);

}  // namespace corefit::detail
