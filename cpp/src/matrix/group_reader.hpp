#pragma once

#include <vector>

#include "matrix/column_groups.hpp"
#include "matrix/tile_reader.hpp"
#include "matrix/tiles.hpp"

namespace corefit::detail {

/// Reads successive ranges of X in the form that a pass asks for.
class GroupReader {
 public:
  /// `shift` is empty, or what to subtract from each column. It and `x` must outlive the reader.
  GroupReader(const ColumnGroups& x, Access access, bool multiplies_then_transposes, Values shift);

  /// The ranges must follow one another as `TileReader::read` requires. The result is valid until
  /// the next call. `kept` is null, or as in `Tiles::masked`.
  Tiles read(const RowRange& range, const double* kept, Scratch& scratch);

 private:
  struct Group {
    TileReader reader;
    const double* shift = nullptr;
    std::vector<Index> shifted_columns;
  };

  std::vector<Group> groups_;
  Access access_;
};

}  // namespace corefit::detail
