#include "matrix/tiles.hpp"

#include <algorithm>

#include "matrix/tile_gram.hpp"

namespace corefit::detail {
namespace {

void add_combinations(const Tile& by_rows, const RowCombinations& combinations, double* out,
                      Index stride) {
  const auto& [count, starts, rows, multipliers] = combinations;
  for (Index k = 0; k < count; ++k) {
    if (starts[k] == starts[k + 1]) continue;
    kernels().add_rows(by_rows, rows + starts[k], multipliers + starts[k],
                       starts[k + 1] - starts[k], out + (k * stride));
  }
}

}  // namespace

Tiles::Tiles(std::span<const Tile> tiles, Scratch& scratch) : tiles_(tiles), scratch_(&scratch) {
  for (const Tile& tile : tiles) {
    COREFIT_ASSERT(is_consistent(tile) && tile.rows == rows());
    cols_ += tile.cols;
  }
}

Tiles::Tiles(const DenseRows& values, Scratch& scratch)
    : Tiles({scratch.filled(1, tile_of(values)), 1}, scratch) {}

void Tiles::add_product(const double* v, double* out) const {
  for_each_tile([&](const Tile& x, Index first) { kernels().multiply(x, v + first, out); });
}

void Tiles::add_transposed(const double* v, double* out) const {
  // Summing a tile apart keeps the rounding error from growing with the number of rows. From this
  // many entries for each column, that costs little.
  constexpr Index kEntriesToSumApart = 8;
  for_each_tile([&](const Tile& x, Index first) {
    if (!x.by_rows || stored_entries(x) < kEntriesToSumApart * x.cols)
      return kernels().multiply_transposed(x, v, out + first);
    double* part = scratch_->filled(x.cols);
    kernels().multiply_transposed(x, v, part);
    for (Index j = 0; j < x.cols; ++j) out[first + j] += part[j];
  });
}

void Tiles::add_squares(const double* w, double* out) const {
  for_each_tile(
      [&](const Tile& x, Index first) { kernels().squares_transposed(x, w, out + first); });
}

void Tiles::add_gram(const double* w, double* out, Index stride) const {
  for_each_tile([&](const Tile& a, Index top) {
    for_each_tile([&](const Tile& b, Index left) {
      const Scratch::Scope reused(*scratch_);
      double* corner = out + (top * stride) + left;
      if (left == top) add_tile_gram(a, w, corner, stride, *scratch_);
      if (left > top) add_cross_gram(a, b, w, corner, stride, *scratch_);
    });
  });
}

void Tiles::add_product_and_norms(const double* v, const double* a, const double* b, double* out,
                                  double* norms) const {
  for_each_tile([&](const Tile& x, Index first) {
    kernels().multiply_with_norms(x, v + first, a + first, b + first, out, norms);
  });
}

void Tiles::add_sums(double* sums, double* nonzeros) const {
  const double* never = scratch_->filled(cols_, kNaN);
  for_each_tile([&](const Tile& x, Index first) {
    kernels().scan(x, never, never, sums + first, nonzeros + first, nullptr);
  });
}

std::span<const Hit> Tiles::scan(Values low, Values high, double* sums, double* nonzeros) const {
  Tile* filled = scratch_->take<Tile>(std::ssize(tiles_));
  Tile* next = filled;
  Index entries = 0;
  for_each_tile([&](const Tile& x, Index first) {
    *next = is_dense(x) ? x
                        : shift_columns(x,
                                        columns_that_admit_zero(low.subspan(first, x.cols),
                                                                high.subspan(first, x.cols)),
                                        nullptr, *scratch_);
    entries += stored_entries(*next++);
  });
  auto* hits = scratch_->take<Hit>(entries);
  Hit* end = hits;
  Tiles({filled, tiles_.size()}, *scratch_).for_each_tile([&](const Tile& x, Index first) {
    Hit* begin = end;
    end += kernels().scan(x, &low[first], &high[first], sums + first, nonzeros + first, begin);
    for (; first > 0 && begin < end; ++begin) begin->col += static_cast<std::int32_t>(first);
  });
  return {hits, end};
}

void Tiles::add_row_combinations(const RowCombinations& combinations, double* out,
                                 Index stride) const {
  constexpr Index kBand = 48;  // Columns that are made dense at a time, so that they stay in cache.
  for_each_tile([&](const Tile& x, Index first) {
    if (x.by_rows || is_dense(x))
      return add_combinations(to_rows(x, *scratch_), combinations, out + first, stride);
    for (Index edge = 0; edge < x.cols; edge += kBand) {
      const Scratch::Scope reused(*scratch_);
      Tile band = x;
      band.cols = std::min(kBand, x.cols - edge);
      band.starts += edge;
      band.ends += edge;
      add_combinations(to_dense(band, *scratch_), combinations, out + first + edge, stride);
    }
  });
}

Tiles Tiles::with_scaled_rows(const double* multipliers) const {
  Tile* scaled = scratch_->take<Tile>(std::ssize(tiles_));
  std::ranges::transform(tiles_, scaled,
                         [&](const Tile& x) { return scale_rows(x, multipliers, *scratch_); });
  return {{scaled, tiles_.size()}, *scratch_};
}

double* Tiles::mapped(const PackedMap& map) const {
  double* values = scratch_->take(rows() * map.outputs());
  map.apply(joined_rows(), values);
  return values;
}

void Tiles::add_quadratic_forms(const double* m, Index stride, double* out) const {
  COREFIT_ASSERT(is_sparse(joined_rows()));
  kernels().quadratic_forms(joined_rows(), m, stride, out);
}

DenseRows Tiles::dense_rows() const {
  const Tile& x = joined_rows();
  COREFIT_ASSERT(is_dense(x));
  return {x.values, x.rows, x.cols, x.stride};
}

void Tiles::copy_with_residuals(const double* v, const double* y, double* out, Index stride) const {
  COREFIT_ASSERT(is_dense(joined_rows()) && stride > cols_);
  kernels().copy_with_residuals(joined_rows(), v, y, out, stride);
}

std::vector<Index> columns_that_admit_zero(Values low, Values high) {
  std::vector<Index> columns;
  for (Index j = 0; j < std::ssize(low); ++j) {
    if (low[j] >= 0.0 || high[j] <= 0.0) columns.push_back(j);
  }
  return columns;
}

}  // namespace corefit::detail
