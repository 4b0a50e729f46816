#include "matrix/owned_rows.hpp"

#include <utility>

namespace corefit::detail {

MatrixView OwnedRows::view() const {
  return kind_ == TileKind::sparse ? MatrixView::csr(values_, indices_, starts_, rows_, cols_)
                                   : MatrixView::row_major(values_.data(), rows_, cols_);
}

void OwnedRows::add_tile(const Tile& x) {
  COREFIT_ASSERT(rows_ == 0 || (x.kind == kind_ && x.cols == cols_));
  kind_ = x.kind;
  cols_ = x.cols;
  rows_ += x.rows;
  const auto extend = [](auto& to, const auto* from, Index count) {
    to.insert(to.end(), from, from + count);
  };
  if (is_dense(x)) {
    for (Index i = 0; i < x.rows; ++i) extend(values_, x.values + (i * x.stride), x.cols);
    return;
  }
  const Index base = std::ssize(values_) - x.starts[0];
  for (Index i = 0; i < x.rows; ++i) starts_.push_back(base + x.ends[i]);
  extend(values_, x.values + x.starts[0], stored_entries(x));
  extend(indices_, x.indices + x.starts[0], stored_entries(x));
}

void OwnedRows::add_rows(const Tiles& x) { add_tile(x.joined_rows()); }

void OwnedRows::add_row(const OwnedRows& from, Index row) {
  COREFIT_ASSERT(row >= 0 && row < from.rows_);
  add_tile(from.kind_ == TileKind::sparse
               ? sparse_rows_tile(from.values_.data(), from.indices_.data(), &from.starts_[row], 1,
                                  from.cols_)
               : tile_of({&from.values_[row * from.cols_], 1, from.cols_}));
}

void OwnedRows::merge(OwnedRows& later) {
  if (later.rows_ == 0) return;
  COREFIT_ASSERT(rows_ == 0 || (later.kind_ == kind_ && later.cols_ == cols_));
  kind_ = later.kind_;
  cols_ = later.cols_;
  rows_ += later.rows_;
  const Index base = starts_.back();
  starts_.pop_back();
  for (Index& start : later.starts_) start += base;
  append(values_, later.values_);
  append(indices_, later.indices_);
  append(starts_, later.starts_);
  later = OwnedRows(cols_);
}

}  // namespace corefit::detail
