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

Tile OwnedGroup::tile(Index first, Index count, Scratch& scratch) const {
  if (kind == TileKind::coded)
    return coded_tile(&indices[first], values.empty() ? nullptr : &values[first], count, cols);
  if (kind == TileKind::sparse)
    return sparse_rows_tile(values.data(), indices.data(), &starts[first], count, cols);
  if (columns.empty()) return tile_of({values.data() + (first * cols), count, cols});
  auto* lines = scratch.take<const double*>(cols);
  for (Index j = 0; j < cols; ++j) lines[j] = &columns[j][first];
  return dense_columns_tile(lines, count, cols);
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

template <class TileAt>
void OwnedRows::add_tiles(std::size_t count, TileAt tile_at) {
  COREFIT_ASSERT(rows_ == 0 || groups_.size() == count);
  groups_.resize(count);
  cols_ = 0;
  for (std::size_t k = 0; k < count; ++k) {
    const Tile x = tile_at(k);
    COREFIT_ASSERT(rows_ == 0 || (x.kind == groups_[k].kind && x.cols == groups_[k].cols));
    groups_[k].add(x);
    cols_ += x.cols;
    if (k + 1 == count) rows_ += x.rows;
  }
}

void OwnedRows::add_rows(const Tiles& x) {
  const std::span<const Tile> tiles = x.written_out().tiles_;
  add_tiles(tiles.size(), [&](std::size_t k) {
    if (is_coded(tiles[k])) return tiles[k];
    return is_dense(tiles[k]) && tiles.size() > 1 ? to_columns(tiles[k], *x.scratch_)
                                                  : to_rows(tiles[k], *x.scratch_);
  });
}

void OwnedRows::add_rows(const DenseRows& x) {
  add_tiles(1, [&](std::size_t) { return tile_of(x); });
}

void OwnedRows::add_row(const OwnedRows& from, Index row) {
  COREFIT_ASSERT(row >= 0 && row < from.rows_);
  Scratch scratch;
  add_tiles(from.groups_.size(), [&](std::size_t k) {
    scratch.reset();
    return from.groups_[k].tile(row, 1, scratch);
  });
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
