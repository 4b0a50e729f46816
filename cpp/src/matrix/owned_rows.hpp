#pragma once

#include <cstdint>
#include <vector>

#include "corefit/matrix_view.hpp"
#include "matrix/tiles.hpp"

namespace corefit::detail {

/// Copies of some rows of one column group. Sparse ones become CSR.
struct OwnedGroup {
  TileKind kind = TileKind::dense;
  Index cols = 0;
  Vector values;                      ///< As in a tile. Dense rows follow each other.
  std::vector<Vector> columns;        ///< In place of `values`, if it is dense by columns.
  std::vector<std::int32_t> indices;  ///< As in a tile.
  std::vector<Index> starts{0};       ///< Sparse only.

  /// The tile must be in the group's own form.
  void add(const Tile& x);
  void add_row(const OwnedGroup& from, Index row);
  MatrixView view(Index rows) const;
};

/// Copies of some rows of X, in the same column groups. One dense group becomes row-major.
class OwnedRows {
 public:
  OwnedRows() = default;
  explicit OwnedRows(Index cols) : cols_(cols) {}

  Index rows() const { return rows_; }
  MatrixView view() const;

  void add_rows(const Tiles& x);
  void add_rows(const DenseRows& x);
  void add_row(const OwnedRows& from, Index row);
  /// Empties `later`.
  void merge(OwnedRows& later);

  template <class Archive>
  void transfer(Archive& archive) {
    archive(rows_, cols_, groups_);
  }

 private:
  Index rows_ = 0;
  Index cols_ = 0;
  std::vector<OwnedGroup> groups_;
};

}  // namespace corefit::detail
