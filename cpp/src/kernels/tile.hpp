#pragma once

#include <cstdint>

namespace corefit::detail {

using Index = std::int64_t;

enum class TileKind : std::uint8_t { dense, sparse, coded };

/// One column group's part of a batch, in float64, which is all that a kernel knows of X. It is
/// stored as *lines*: rows if `by_rows`, otherwise columns. It has no member functions, because the
/// linker could pick a copy of one that was compiled for another instruction set.
///
/// A coded tile has no lines, and at most one entry in each row. `indices` has each row's *place*,
/// which is 1 + the column of its entry, or 0 for none. `values` has the entries, zero for none, or
/// is null if they are ones.
struct Tile {
  TileKind kind;
  bool by_rows;
  Index rows;
  Index cols;
  const double* values = nullptr;          ///< Unused if it is dense by columns.
  Index stride = 0;                        ///< Dense by rows: the distance between rows.
  const double* const* columns = nullptr;  ///< Dense by columns: where each one starts.
  /// Sparse: line l holds the entries from starts[l] to ends[l]. By rows, `ends` is starts + 1.
  const Index* starts = nullptr;
  const Index* ends = nullptr;
  const std::int32_t* indices = nullptr;  ///< Strictly increasing within a line.
  Index first_row = 0;                    ///< Sparse by columns: the index that stands for row 0.
  /// Dense by rows: memory that will soon be wanted, which kernels request as they go through the
  /// tile. For each value they advance by `ahead_size` bytes, and a product with the transpose
  /// starts where one with X ended.
  const void* ahead = nullptr;
  Index ahead_size = 0;
  /// Dense by rows: null, or what is still to be subtracted from each column. Only the kernels that
  /// say so do that.
  const double* shift = nullptr;
  /// Dense by rows: null, or as many values that a later tile will read. A Gram matrix requests
  /// them while it multiplies.
  const double* next = nullptr;
};

/// A rectangle within a row-major matrix, or the transpose of one if `transposed`.
struct Operand {
  const double* values;
  Index rows;
  Index cols;
  Index stride;
  bool transposed;
};

/// For each k below `count`: the sum of multipliers[e] * (row rows[e]), for e from starts[k] to
/// starts[k + 1].
struct RowCombinations {
  Index count;
  const Index* starts;
  const std::int32_t* rows;
  const double* multipliers;
};

/// Products with X' that can share a Gram matrix's sweep. Each is added if its pointer is given.
struct BesideGram {
  double* weight_sums = nullptr;  ///< X'w
  const double* v = nullptr;
  double* v_sums = nullptr;  ///< X'v
};

/// An entry of a tile.
struct Hit {
  std::int32_t row;
  std::int32_t col;
  double value;
};

}  // namespace corefit::detail
