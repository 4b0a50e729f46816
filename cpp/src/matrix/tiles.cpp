#include "matrix/tiles.hpp"

#include <algorithm>
#include <cmath>

#include "matrix/coded_tile.hpp"
#include "matrix/shape.hpp"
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

/// Summing a tile apart keeps the rounding error from growing with the number of rows. That costs
/// little if it has several entries for each column.
bool pays_to_sum_apart(const Tile& x) {
  constexpr Index kEntriesForColumn = 8;
  return x.by_rows && stored_entries(x) >= kEntriesForColumn * x.cols;
}

/// out += X' v
void add_tile_transposed(const Tile& x, const double* v, double* out, Scratch& scratch) {
  const Scratch::Scope reused(scratch);
  const std::span sums(out, x.cols);
  if (is_coded(x))
    return add(sums, Values(coded_transposed_product(x, {v, x.rows, 1}, scratch), x.cols));
  if (!pays_to_sum_apart(x)) return kernels().multiply_transposed(x, v, out);
  double* part = scratch.filled(x.cols);
  kernels().multiply_transposed(x, v, part);
  add(sums, Values(part, x.cols));
}

double* scan_scratch(const Tile& x, Scratch& scratch) {
  constexpr Index kEntriesForTable = 4;  // For each column. Fewer would not repay filling it.
  const bool pays = is_sparse(x) && x.by_rows && stored_entries(x) >= kEntriesForTable * x.cols;
  return pays ? scratch.take(4 * x.cols) : nullptr;
}

template <class Change>
Tiles changed(std::span<const Tile> tiles, Scratch& scratch, Change change) {
  Tile* results = scratch.take<Tile>(std::ssize(tiles));
  std::ranges::transform(tiles, results, change);
  return {{results, tiles.size()}, scratch};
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

Tiles Tiles::masked(const double* kept) const {
  Tiles result = *this;
  result.kept_ = kept;
  return result;
}

Tiles Tiles::picked(std::span<const std::int32_t> rows, Index earlier) const {
  COREFIT_ASSERT(!rows.empty());
  return changed(tiles_, *scratch_,
                 [&](const Tile& x) { return pick_rows(x, rows, earlier, *scratch_); })
      .masked(pick_values(kept_, rows, *scratch_));
}

Tiles Tiles::rough() const {
  Tiles result = *this;
  result.rough_ = true;
  return result;
}

Tiles Tiles::written_out() const {
  return changed(tiles_, *scratch_, [&](const Tile& x) {
    return kept_ != nullptr ? mask_rows(x, kept_, *scratch_) : apply_shift(x, *scratch_);
  });
}

Tiles Tiles::without_codes() const {
  return changed(written_out().tiles_, *scratch_,
                 [&](const Tile& x) { return is_coded(x) ? coded_to_sparse(x, *scratch_) : x; });
}

const double* Tiles::kept_part(const double* per_row) const {
  return product_of(per_row, kept_, rows(), *scratch_);
}

void Tiles::add_kept(const double* per_row, double* out) const {
  for (Index i = 0, count = rows(); i < count; ++i) out[i] += per_row[i] * kept_[i];
}

void Tiles::add_product(const double* v, double* out) const {
  if (kept_ != nullptr) {
    const Scratch::Scope reused(*scratch_);
    double* whole = scratch_->filled(rows());
    unmasked().add_product(v, whole);
    // A masked row may overflow, and must then give zero; or hold a NaN, which must show.
    if (!std::isfinite(kernels().sum(whole, rows()))) return written_out().add_product(v, out);
    return add_kept(whole, out);
  }
  for_each_tile([&](const Tile& x, Index first) {
    is_coded(x) ? add_coded_product(x, v + first, out, *scratch_)
                : kernels().multiply(x, v + first, out);
  });
}

void Tiles::add_transposed(const double* v, double* out) const {
  const Scratch::Scope reused(*scratch_);
  v = kept_part(v);
  for_each_tile(
      [&](const Tile& x, Index first) { add_tile_transposed(x, v, out + first, *scratch_); });
}

void Tiles::add_squares(const double* w, double* out) const {
  const Scratch::Scope reused(*scratch_);
  if (kept_ != nullptr) {
    // A masked row's square may overflow. Sums apart cost a step for each column.
    const bool sums_apart = cols_ <= kMaxColumns;
    const std::span sums(scratch_->filled(sums_apart ? cols_ : 0), sums_apart ? cols_ : 0);
    if (sums_apart) unmasked().add_squares(kept_part(w), sums.data());
    if (sums_apart && all_finite(sums)) return add(std::span(out, cols_), sums);
    return written_out().add_squares(w, out);
  }
  for_each_tile([&](const Tile& x, Index first) {
    is_coded(x) ? add_tile_transposed(with_squared_entries(x, *scratch_), w, out + first, *scratch_)
                : kernels().squares_transposed(x, w, out + first);
  });
}

void Tiles::add_transposed_and_squares(const double* v, const double* w, double* out,
                                       double* squares) const {
  if (is_one_tile_of_sparse_rows() && !pays_to_sum_apart(tiles_[0]))
    return kernels().both_transposed(tiles_[0], v, w, out, squares);
  add_transposed(v, out);
  add_squares(w, squares);
}

void Tiles::add_gram(const double* w, double* out, Index stride, BesideGram beside) const {
  const Scratch::Scope reused(*scratch_);
  w = kept_part(w);
  if (beside.v != nullptr) beside.v = kept_part(beside.v);
  if (beside.v != nullptr && tiles_.size() == 1 && !rough_ && packs_for_gram(tiles_[0]))
    return add_packed_gram(tiles_[0], w, out, stride, beside, *scratch_);
  for_each_tile([&](const Tile& x, Index first) {
    if (is_coded(x)) return;
    if (beside.v != nullptr) add_tile_transposed(x, beside.v, beside.v_sums + first, *scratch_);
    if (beside.weight_sums == nullptr) return;
    add_tile_transposed(x, w != nullptr ? w : scratch_->filled(rows(), 1.0),
                        beside.weight_sums + first, *scratch_);
  });
  tiles_.size() > 1 || is_coded(tiles_[0])
      ? add_joint_gram(tiles_, w, out, stride, beside, *scratch_)
      : add_tile_gram(tiles_[0], w, out, stride, *scratch_, rough_);
}

void Tiles::add_normal_products(double c, const double* w, NormalSlot* slots) const {
  if (is_one_tile_of_sparse_rows()) return kernels().add_normal_products(tiles_[0], c, w, slots);
  for (Index lane = 0; lane < 2; ++lane) {
    const Scratch::Scope reused(*scratch_);
    double* own = scratch_->take(cols_);
    for (Index j = 0; j < cols_; ++j) own[j] = slots[j + 1].v[lane];
    double* products = scratch_->filled(rows(), c * slots[0].v[lane]);
    add_product(own, products);
    for (Index i = 0, count = rows(); i < count; ++i) products[i] *= w[i];
    std::fill_n(own, cols_, 0.0);
    add_transposed(products, own);
    slots[0].out[lane] += c * kernels().sum(products, rows());
    for (Index j = 0; j < cols_; ++j) slots[j + 1].out[lane] += own[j];
  }
}

void Tiles::add_product_and_norms(const double* v, const double* a, const double* b, double* out,
                                  double* norms) const {
  const Scratch::Scope reused(*scratch_);
  if (kept_ != nullptr) {
    double* whole = scratch_->filled(2 * rows());
    unmasked().add_product_and_norms(v, a, b, whole, whole + rows());
    if (!std::isfinite(kernels().sum(whole, 2 * rows())))
      return written_out().add_product_and_norms(v, a, b, out, norms);
    add_kept(whole, out);
    add_kept(whole + rows(), norms);
    return;
  }
  for_each_tile([&](const Tile& x, Index first) {
    if (!is_coded(x))
      return kernels().multiply_with_norms(x, v + first, a + first, b + first, out, norms);
    add_coded_product(x, v + first, out, *scratch_);
    add_coded_product(with_squared_entries(x, *scratch_), a + first, norms, *scratch_);
    add_coded_product(x, b + first, norms, *scratch_);
  });
}

void Tiles::add_sums(double* sums, double* nonzeros) const {
  const double* never = scratch_->filled(cols_, kNaN);
  const double* ones = scratch_->filled(rows(), 1.0);
  written_out().for_each_tile([&](const Tile& x, Index first) {
    if (is_coded(x) && x.values == nullptr) {
      const Values counts(coded_transposed_product(x, {ones, x.rows, 1}, *scratch_), x.cols);
      for (double* totals : {sums, nonzeros}) add(std::span(totals + first, x.cols), counts);
      return;
    }
    const Tile own = is_coded(x) ? coded_to_sparse(x, *scratch_) : x;
    kernels().scan(own, never, never, sums + first, nonzeros + first, nullptr,
                   scan_scratch(own, *scratch_));
  });
}

std::span<const Hit> Tiles::scan(Values low, Values high, double* sums, double* nonzeros) const {
  Tile* filled = scratch_->take<Tile>(std::ssize(tiles_));
  Tile* next = filled;
  Index entries = 0;
  without_codes().for_each_tile([&](const Tile& x, Index first) {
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
    end += kernels().scan(x, low.data() + first, high.data() + first, sums + first,
                          nonzeros + first, begin, scan_scratch(x, *scratch_));
    for (; first > 0 && begin < end; ++begin) begin->col += static_cast<std::int32_t>(first);
  });
  return {hits, end};
}

void Tiles::add_row_combinations(const RowCombinations& combinations, double* out,
                                 Index stride) const {
  const Index terms = combinations.starts[combinations.count];
  without_codes().for_each_tile([&](const Tile& x, Index first) {
    const Scratch::Scope reused(*scratch_);
    if (!pays_to_lay_out_bands(static_cast<double>(stored_entries(x)) / static_cast<double>(x.rows),
                               x.cols, static_cast<double>(terms) / static_cast<double>(x.rows),
                               x.by_rows))
      return add_combinations(to_rows(x, *scratch_), combinations, out + first, stride);
    kernels().add_rows_by_bands(x, combinations, out + first, stride,
                                scratch_->take(x.rows * kMaxBand), scratch_->take<Index>(x.rows));
  });
}

void Tiles::add_rows_by_place(const std::int32_t* places, const double* multipliers, double* out,
                              Index stride) const {
  constexpr Index kMinColumnsToTurn = 8;  // With fewer, a row fills no vector.
  const Scratch::Scope reused(*scratch_);
  multipliers = kept_part(multipliers);
  for_each_tile([&](const Tile& x, Index first) {
    if (is_dense(x) && (x.by_rows || x.cols >= kMinColumnsToTurn)) {
      return kernels().add_rows_by_place(apply_shift(to_rows(x, *scratch_), *scratch_), places,
                                         multipliers, out + first, stride);
    }
    detail::for_each_entry(x, [=](Index i, Index j, double value) {
      out[(places[i] * stride) + first + j] += multipliers[i] * value;
    });
  });
}

void Tiles::add_narrow_product(const double* b, Index width, double* out) const {
  const Scratch::Scope reused(*scratch_);
  written_out().for_each_tile([&](const Tile& x, Index first) {
    if (is_dense(x)) return kernels().add_narrow_product(x, b + (first * width), width, out);
    detail::for_each_entry(x, [=](Index i, Index j, double value) {
      for (Index k = 0; k < width; ++k)
        out[(i * width) + k] += value * b[((first + j) * width) + k];
    });
  });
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
