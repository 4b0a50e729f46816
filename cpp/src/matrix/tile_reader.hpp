// With column_reader.hpp, the only code that knows X's dtype and index width.
#pragma once

#include <vector>

#include "corefit/matrix_view.hpp"
#include "kernels/tile.hpp"
#include "matrix/column_reader.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// Reads successive ranges of a view as tiles in the view's own order, without a copy where the
/// types allow. It checks CSR structure as it goes; a CSC view must have passed `check_csc`.
class TileReader {
 public:
  TileReader(const MatrixView& x, bool multiplies_then_transposes)
      : x_(x), multiplies_then_transposes_(multiplies_then_transposes) {}

  /// For CSC, each range must lie after the one before, or overlap only its end. A tile is valid
  /// until the next call.
  Tile read(const RowRange& range, Scratch& scratch);

 private:
  const MatrixView& x_;
  bool multiplies_then_transposes_;  // As in PassPlan.
  std::vector<Index> cursors_;       // CSC: each column's first entry past the rows read so far.
};

}  // namespace corefit::detail
