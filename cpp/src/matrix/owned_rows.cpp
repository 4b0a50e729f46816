#include "matrix/owned_rows.hpp"

#include <numeric>
#include <utility>

namespace corefit::detail {

void OwnedGroup::add(const Tile& x) {
  const auto extend = [](auto& to, const auto* from, Index count) {
    to.insert(to.end(), from, from + count);
  };
  kind = x.kind;
  cols = x.cols;
  if (is_coded(x)) {
    extend(indices, x.indices, x.rows);
    if (x.values != nullptr) extend(values, x.values, x.rows);
  } else if (is_sparse(x)) {
    const Index base = std::ssize(values) - x.starts[0];
    for (Index i = 0; i < x.rows; ++i) starts.push_back(base + x.ends[i]);
    extend(values, x.values + x.starts[0], stored_entries(x));
    extend(indices, x.indices + x.starts[0], stored_entries(x));
  } else if (x.by_rows) {
    for (Index i = 0; i < x.rows; ++i) extend(values, x.values + (i * x.stride), x.cols);
  } else {
    columns.resize(cols);
    for (Index j = 0; j < cols; ++j) extend(columns[j], x.columns[j], x.rows);
  }
}

void OwnedGroup::add_row(const OwnedGroup& from, Index row) {
  if (from.kind == TileKind::coded) {
    add(coded_tile(&from.indices[row], from.values.empty() ? nullptr : &from.values[row], 1,
                   from.cols));
  } else if (from.kind == TileKind::sparse) {
    add(sparse_rows_tile(from.values.data(), from.indices.data(), &from.starts[row], 1, from.cols));
  } else if (from.columns.empty()) {
    add(tile_of({from.values.data() + (row * from.cols), 1, from.cols}));
  } else {
    cols = from.cols;
    columns.resize(cols);
    for (Index j = 0; j < cols; ++j) columns[j].push_back(from.columns[j][row]);
  }
}

MatrixView OwnedGroup::view(Index rows) const {
  if (kind == TileKind::sparse) return MatrixView::csr(values, indices, starts, rows, cols);
  if (kind == TileKind::coded) {
    std::vector<Index> column_of_place(cols + 1);
    std::iota(column_of_place.begin(), column_of_place.end(), MatrixView::kNoColumn);
    return MatrixView::coded(indices, column_of_place, cols,
                             values.empty() ? std::nullopt : std::optional<ColumnView>(values));
  }
  if (columns.empty()) return MatrixView::row_major(values.data(), rows, cols);
  return MatrixView::of_columns(std::vector<ColumnView>(columns.begin(), columns.end()));
}

MatrixView OwnedRows::view() const {
  if (cols_ == 0) return MatrixView::side_by_side({}, rows_);
  if (groups_.empty()) return MatrixView::row_major<double>(nullptr, 0, cols_);
  std::vector<MatrixView> views;
  views.reserve(groups_.size());
  for (const OwnedGroup& group : groups_) views.push_back(group.view(rows_));
  return MatrixView::side_by_side(views, rows_);
}

void OwnedRows::add_rows(const Tiles& x) {
  const std::span<const Tile> tiles = x.written_out().tiles_;
  COREFIT_ASSERT(rows_ == 0 || (groups_.size() == tiles.size() && cols_ == x.cols()));
  groups_.resize(tiles.size());
  for (std::size_t k = 0; k < tiles.size(); ++k) {
    const Tile& tile = tiles[k];
    if (is_dense(tile) && tiles.size() > 1) {
      groups_[k].add(to_columns(tile, *x.scratch_));
    } else {
      groups_[k].add(is_coded(tile) ? tile : to_rows(tile, *x.scratch_));
    }
  }
  cols_ = x.cols();
  rows_ += x.rows();
}

void OwnedRows::add_rows(const DenseRows& x) {
  Scratch scratch;
  add_rows(Tiles(x, scratch));
}

void OwnedRows::add_row(const OwnedRows& from, Index row) {
  COREFIT_ASSERT(row >= 0 && row < from.rows_);
  COREFIT_ASSERT(rows_ == 0 || (groups_.size() == from.groups_.size() && cols_ == from.cols_));
  groups_.resize(from.groups_.size());
  for (std::size_t k = 0; k < groups_.size(); ++k) groups_[k].add_row(from.groups_[k], row);
  cols_ = from.cols_;
  rows_ += 1;
}

void OwnedRows::merge(OwnedRows& later) {
  if (later.rows_ == 0) return;
  COREFIT_ASSERT(rows_ == 0 || (later.groups_.size() == groups_.size() && later.cols_ == cols_));
  groups_.resize(later.groups_.size());
  for (std::size_t k = 0; k < groups_.size(); ++k) {
    OwnedGroup& to = groups_[k];
    OwnedGroup& from = later.groups_[k];
    to.kind = from.kind;
    to.cols = from.cols;
    const Index base = to.starts.back();
    to.starts.pop_back();
    for (Index& start : from.starts) start += base;
    append(to.starts, from.starts);
    append(to.values, from.values);
    append(to.indices, from.indices);
    to.columns.resize(from.columns.size());
    for (std::size_t j = 0; j < to.columns.size(); ++j) append(to.columns[j], from.columns[j]);
  }
  cols_ = later.cols_;
  rows_ += later.rows_;
  later = OwnedRows(cols_);
}

}  // namespace corefit::detail
