// The weighted Gram matrix of one dense or sparse tile. Null `w` means ones.
#pragma once

#include "kernels/tile.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// Above this share of stored entries, the dense kernel's speed outweighs its wasted work.
inline constexpr double kDenseGramShare = 0.22;
/// From this many columns on, a Gram matrix is so far beyond the cache that it pays to sort a long
/// sparse tile by column.
inline constexpr Index kWideGram = 900;

/// Adds X' diag(w) X to the upper triangle of `out`, and may spoil the lower one. `rough` is
/// as in Tiles.
void add_tile_gram(const Tile& x, const double* w, double* out, Index stride, Scratch& scratch,
                   bool rough = false);

/// Whether that copies every value, on the way to which the products beside it are nearly free.
bool packs_for_gram(const Tile& x);
/// For such a tile, with those products. `beside.v` must be given.
void add_packed_gram(const Tile& x, const double* w, double* out, Index stride,
                     const BesideGram& beside, Scratch& scratch);

}  // namespace corefit::detail
