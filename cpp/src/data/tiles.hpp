// Rearrangements of a tile. Results live in the scratch, or are the input if nothing changes.
#pragma once

#include <span>

#include "data/scratch.hpp"
#include "kernels/tile.hpp"

namespace corefit::detail {

inline bool is_sparse(const Tile& x) { return x.starts != nullptr; }
inline Index line_count(const Tile& x) { return x.by_rows ? x.rows : x.cols; }
inline Index line_length(const Tile& x) { return x.by_rows ? x.cols : x.rows; }
inline Index stored_entries(const Tile& x) {
  return is_sparse(x) ? x.starts[line_count(x)] - x.starts[0] : x.rows * x.cols;
}

/// Calls visit(row, col, value) for each stored entry, in storage order.
template <class Visit>
void for_each_entry(const Tile& x, Visit visit) {
  for (Index l = 0; l < line_count(x); ++l) {
    const auto at = [&](Index k, double value) {
      x.by_rows ? visit(l, k, value) : visit(k, l, value);
    };
    if (is_sparse(x)) {
      for (Index k = x.starts[l]; k < x.starts[l + 1]; ++k) at(x.indices[k], x.values[k]);
    } else {
      for (Index k = 0; k < line_length(x); ++k) at(k, x.values[(l * x.stride) + k]);
    }
  }
}

Tile to_rows(const Tile& x, Scratch& scratch);
/// A sparse tile becomes dense by rows.
Tile to_dense(const Tile& x, Scratch& scratch);
/// Stores every entry of the sorted `columns`, zeros too, less shift[column] if `shift` is given.
Tile shift_columns(const Tile& x, std::span<const Index> columns, const double* shift,
                   Scratch& scratch);
/// Multiplies each row by its factor.
Tile scale_rows(const Tile& x, const double* factors, Scratch& scratch);

}  // namespace corefit::detail
