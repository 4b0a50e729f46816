// The algebra of a coded tile. Each operation costs a few steps for each row, and one for each
// column.
#pragma once

#include "kernels/tile.hpp"
#include "linalg/dense.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// out += X v
void add_coded_product(const Tile& x, const double* v, double* out, Scratch& scratch);

Tile with_squared_entries(const Tile& x, Scratch& scratch);
/// Returns X'V by rows. V has a row for each of X's, with one value or a multiple of kSumLanes.
const double* coded_transposed_product(const Tile& x, const DenseRows& v, Scratch& scratch);
/// out += A' diag(w) B
void add_coded_pair_gram(const Tile& a, const Tile& b, const double* w, double* out, Index stride,
                         Scratch& scratch);
/// A sparse tile by rows.
Tile coded_to_sparse(const Tile& x, Scratch& scratch);

}  // namespace corefit::detail
