// The weighted Gram matrix of several tiles side by side.
#pragma once

#include <span>

#include "kernels/tile.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// Adds X' diag(w) X to the upper triangle of `out`, and may spoil the lower one. Of the products
/// beside it, it adds only the coded tiles' part.
void add_joint_gram(std::span<const Tile> tiles, const double* w, double* out, Index stride,
                    const BesideGram& beside, Scratch& scratch);

}  // namespace corefit::detail
