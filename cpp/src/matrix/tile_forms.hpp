// The forms of a tile, and changes between them. Results live in the scratch, or are the input if
// nothing changes.
#pragma once

#include <span>

#include "linalg/dense.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

inline bool is_dense(const Tile& x) { return x.kind == TileKind::dense; }
inline bool is_sparse(const Tile& x) { return x.kind == TileKind::sparse; }
inline bool is_coded(const Tile& x) { return x.kind == TileKind::coded; }
inline Index line_count(const Tile& x) { return x.by_rows ? x.rows : x.cols; }
inline Index line_length(const Tile& x) { return x.by_rows ? x.cols : x.rows; }
/// Whether it has the fields of its kind, and sparse indices that are in range and in order.
bool is_consistent(const Tile& x);
Index stored_entries(const Tile& x);
/// Of a dense tile, without its shift.
inline double entry_at(const Tile& x, Index row, Index col) {
  return x.by_rows ? x.values[(row * x.stride) + col] : x.columns[col][row];
}

/// Calls visit(row, col, value) for each stored entry, in storage order.
template <class Visit>
void for_each_entry(const Tile& x, Visit visit) {
  if (is_coded(x)) {
    for (Index i = 0; i < x.rows; ++i) {
      if (x.indices[i] != 0) visit(i, x.indices[i] - 1, x.values != nullptr ? x.values[i] : 1.0);
    }
    return;
  }
  for (Index l = 0; l < line_count(x); ++l) {
    const auto at = [&](Index k, double value) {
      x.by_rows ? visit(l, k, value) : visit(k, l, value);
    };
    if (is_sparse(x)) {
      for (Index k = x.starts[l], end = x.ends[l]; k < end; ++k)
        at(x.indices[k] - x.first_row, x.values[k]);
    } else {
      const double* line = x.by_rows ? x.values + (l * x.stride) : x.columns[l];
      for (Index k = 0; k < line_length(x); ++k)
        at(k, x.shift != nullptr ? line[k] - x.shift[k] : line[k]);
    }
  }
}

/// The same for one column of a tile that is dense, or sparse by columns.
template <class Visit>
void for_each_in_column(const Tile& x, Index col, Visit visit) {
  if (is_sparse(x)) {
    for (Index k = x.starts[col]; k < x.ends[col]; ++k)
      visit(x.indices[k] - x.first_row, col, x.values[k]);
    return;
  }
  const double shift = x.shift != nullptr ? x.shift[col] : 0.0;
  for (Index i = 0; i < x.rows; ++i) visit(i, col, entry_at(x, i, col) - shift);
}

/// A dense tile over `values`, whose lines follow each other.
Tile dense_tile(const double* values, Index rows, Index cols, bool by_rows, Scratch& scratch);
inline Tile dense_columns_tile(const double* const* columns, Index rows, Index cols) {
  return {
      .kind = TileKind::dense, .by_rows = false, .rows = rows, .cols = cols, .columns = columns};
}
inline Tile sparse_rows_tile(const double* values, const std::int32_t* indices, const Index* starts,
                             Index rows, Index cols) {
  return {.kind = TileKind::sparse,
          .by_rows = true,
          .rows = rows,
          .cols = cols,
          .values = values,
          .starts = starts,
          .ends = starts + 1,
          .indices = indices};
}
inline Tile coded_tile(const std::int32_t* places, const double* entries, Index rows, Index cols) {
  return {.kind = TileKind::coded,
          .by_rows = false,
          .rows = rows,
          .cols = cols,
          .values = entries,
          .indices = places};
}

/// Elementwise. Null stands for ones, in either operand and in the result.
const double* product_of(const double* a, const double* b, Index count, Scratch& scratch);

/// A coded tile becomes sparse.
Tile to_rows(const Tile& x, Scratch& scratch);
/// Of a dense tile, with its shift applied.
Tile to_columns(const Tile& x, Scratch& scratch);
/// A sparse or coded tile becomes dense by rows.
Tile to_dense(const Tile& tile, Scratch& scratch);
/// Stores every entry of the sorted `columns`, zeros too, less shift[column] if `shift` is given.
/// Of a dense tile only those columns are copied, or by rows none: the shift is left to do.
Tile shift_columns(const Tile& x, std::span<const Index> columns, const double* shift,
                   Scratch& scratch);
/// With no shift left to do.
Tile apply_shift(const Tile& x, Scratch& scratch);
/// Multiplies each row by its value in `kept`, which is 0 or 1.
Tile mask_rows(const Tile& tile, const double* kept, Scratch& scratch);
/// A copy of some rows. A shift is still left to do, and a sparse tile comes by rows. `earlier`
/// other rows have been picked before, and have taken their share of `x.next`.
Tile pick_rows(const Tile& x, std::span<const std::int32_t> rows, Index earlier, Scratch& scratch);
/// Null stays null.
template <class T>
const T* pick_values(const T* values, std::span<const std::int32_t> rows, Scratch& scratch) {
  if (values == nullptr) return nullptr;
  T* picked = scratch.take<T>(std::ssize(rows));
  for (std::size_t k = 0; k < rows.size(); ++k) picked[k] = values[rows[k]];
  return picked;
}
/// The tiles side by side, as one by rows. It is dense if they all are.
Tile join(std::span<const Tile> tiles, Scratch& scratch);

}  // namespace corefit::detail
