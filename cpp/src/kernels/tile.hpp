#pragma once

#include <cstdint>

namespace corefit::detail {

using Index = std::int64_t;

/// A cache-sized run of rows in float64, which is all that a kernel knows of X. It is stored as
/// *lines*: rows if `by_rows`, otherwise columns. It has no member functions, because the linker
/// could pick a copy of one that was compiled for another instruction set.
struct Tile {
  Index rows = 0;
  Index cols = 0;
  bool by_rows = true;
  const double* values = nullptr;
  Index stride = 0;  ///< Dense: the distance between lines.
  /// Sparse if not null: line l holds the entries from starts[l] to starts[l + 1].
  const Index* starts = nullptr;
  const std::int32_t* indices = nullptr;  ///< Strictly increasing within a line.
  /// Dense: the distance to the same entry of the next tile if that is worth prefetching, or 0.
  Index ahead = 0;
};

/// An entry of a tile.
struct Hit {
  std::int32_t row;
  std::int32_t col;
  double value;
};

}  // namespace corefit::detail
