#pragma once

#include <cstdint>
#include <vector>

#include "corefit/matrix_view.hpp"
#include "matrix/tiles.hpp"

namespace corefit::detail {

/// Copies of some rows of X: dense row-major, or CSR if the rows that it is given are sparse.
class OwnedRows {
 public:
  OwnedRows() = default;
  explicit OwnedRows(Index cols) : cols_(cols) {}

  Index rows() const { return rows_; }
  MatrixView view() const;

  /// `x` was read with Access::rows.
  void add_rows(const Tiles& x);
  void add_rows(const DenseRows& x) { add_tile(tile_of(x)); }
  void add_row(const OwnedRows& from, Index row);
  /// Empties `later`.
  void merge(OwnedRows& later);

  template <class Archive>
  void transfer(Archive& archive) {
    archive(kind_, rows_, cols_, values_, indices_, starts_);
  }

 private:
  void add_tile(const Tile& x);

  TileKind kind_ = TileKind::dense;
  Index rows_ = 0;
  Index cols_ = 0;
  Vector values_;
  std::vector<std::int32_t> indices_;
  std::vector<Index> starts_{0};
};

}  // namespace corefit::detail
