// X as a list of column groups side by side, each with a storage of its own.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "corefit/matrix_view.hpp"
#include "matrix/shape.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {

/// Adjacent columns of X.
struct ColumnRange {
  Index first = 0;
  Index count = 0;
};

/// A view, and cheap to copy. GroupReader reads it.
class ColumnGroups {
 public:
  ColumnGroups(const MatrixView& x);

  Index rows() const { return groups_.front().rows(); }
  Index cols() const { return cols_; }

  /// Checks what takes constant time for each group. It must come before all that follows.
  void check_shapes() const;
  /// Checks the structure that reading does not, and replaces a group that is unsorted by a copy.
  void check_structure(const Context& context);

  Shape shape() const;
  /// The groups in which each row has one 1 or none, as for the levels of a category.
  std::vector<ColumnRange> indicator_groups() const;
  /// Whether a row is as quick to fetch again as a copy of it is to read.
  bool stores_whole_rows() const { return shape().by_rows_; }
  /// Whether picked rows may come in any order, and not only increasing.
  bool reads_in_any_order() const;

  /// These two serve an unchecked X too. "12 sparse columns".
  std::string describe() const;
  /// Detects accidental changes.
  std::uint64_t checksum() const;

 private:
  friend class GroupReader;

  std::vector<MatrixView> groups_;
  std::vector<std::shared_ptr<const CscMatrix>> sorted_copies_;
  Index cols_ = 0;
};

/// The checksum of `total`'s data followed by the column.
std::uint64_t extend_checksum(std::uint64_t total, const ColumnView& column);

}  // namespace corefit::detail
