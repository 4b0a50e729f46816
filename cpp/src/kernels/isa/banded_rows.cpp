// Many combinations of a tile's rows. A band of its columns at a time is laid out densely in the
// second-level cache, and each combination's sums for that band stay in registers.
#include "kernels/early_loads.hpp"
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

constexpr int kBandPackets = 8;
constexpr Index kBand = kBandPackets * kWidth;
static_assert(kBand <= kMaxBand);

void clear_band(Index rows, double* band) {
  for (Index k = 0; k < rows * kBand; k += kWidth) store(band + k, splat(0.0));
}

void fill_from_dense_rows(const Tile& x, Index edge, Index width, double* __restrict band) {
  constexpr Index kRowsAhead = 12;
  for (Index i = 0; i < x.rows; ++i, band += kBand) {
    const double* row = x.values + (i * x.stride) + edge;
    for (Index j = 0; j <= width; j += kCacheLine) prefetch(row, (kRowsAhead * x.stride) + j);
    if (width == kBand) {
      for (Index j = 0; j < kBand; j += kWidth) store(band + j, load(row + j));
    } else {
      for (Index j = 0; j < width; ++j) band[j] = row[j];
    }
  }
}

void fill_from_dense_columns(const Tile& x, Index edge, Index width, double* __restrict band) {
  for (Index first = 0; first < width; first += kCacheLine) {
    const Index end = smaller(first + kCacheLine, width);
    for (Index i = 0; i < x.rows; ++i) {
      for (Index j = first; j < end; ++j) band[(i * kBand) + j] = x.columns[edge + j][i];
    }
  }
}

/// `cursors` has each row's first entry in the band, and then that in the next.
void fill_from_sparse_rows(const Tile& x, Index edge, Index* cursors, double* __restrict band) {
  constexpr Index kRowsAhead = 8;
  for (Index i = 0; i < x.rows; ++i) {
    const Index later = cursors[smaller(i + kRowsAhead, x.rows - 1)];
    for (Index k = 0; k < kBand / 2; k += kCacheLine) prefetch(x.values, later + k);
    prefetch(x.indices, later + kCacheLine, sizeof(std::int32_t));
    double* line = band + (i * kBand);
    clear_band(1, line);
    Index k = cursors[i];
    for (const Index end = x.starts[i + 1]; k < end && x.indices[k] < edge + kBand; ++k)
      line[x.indices[k] - edge] = x.values[k];
    cursors[i] = k;
  }
}

void fill_from_sparse_columns(const Tile& x, Index edge, Index width, double* __restrict band) {
  clear_band(x.rows, band);
  for (Index j = 0; j < width; ++j) {
    request_later_column(x, edge + j);
    with_early_loads(
        x.starts[edge + j], x.ends[edge + j],
        [&](Index k) { return band + ((x.indices[k] - x.first_row) * kBand) + j; },
        [&](Index k, double* place) { *place = x.values[k]; });
  }
}

void combine_band(const double* band, Index width, const RowCombinations& combinations,
                  double* __restrict out, Index stride) {
  const RowCombinations c = combinations;
  for (Index k = 0; k < c.count; ++k, out += stride) {
    for (Index j = 0; j <= kBand; j += kCacheLine) prefetch(out, (2 * stride) + j);
    Packet sums[kBandPackets];
    for (Packet& sum : sums) sum = splat(0.0);
    for (Index e = c.starts[k], end = c.starts[k + 1]; e < end; ++e) {
      const Packet multiplier = splat(c.multipliers[e]);
      const double* line = band + (c.rows[e] * kBand);
      for (int l = 0; l < kBandPackets; ++l)
        sums[l] = pmadd(load(line + (l * kWidth)), multiplier, sums[l]);
    }
    double totals[kBand];
    for (int l = 0; l < kBandPackets; ++l) store(totals + (l * kWidth), sums[l]);
    if (width == kBand) {
      for (Index j = 0; j < kBand; j += kWidth)
        store(out + j, padd(load(out + j), load(totals + j)));
    } else {
      for (Index j = 0; j < width; ++j) out[j] += totals[j];
    }
  }
}

void add_rows_by_bands(const Tile& tile, const RowCombinations& combinations, double* out,
                       Index stride, double* band, Index* cursors) {
  const Tile x = tile;
  for (Index i = 0; is_sparse(x) && x.by_rows && i < x.rows; ++i) cursors[i] = x.starts[i];
  if (x.cols < kBand) clear_band(x.rows, band);  // Its spare lanes must not be subnormal.
  for (Index edge = 0; edge < x.cols; edge += kBand) {
    const Index width = smaller(kBand, x.cols - edge);
    if (is_dense(x)) {
      (x.by_rows ? fill_from_dense_rows : fill_from_dense_columns)(x, edge, width, band);
    } else if (x.by_rows) {
      fill_from_sparse_rows(x, edge, cursors, band);
    } else {
      fill_from_sparse_columns(x, edge, width, band);
    }
    combine_band(band, width, combinations, out + edge, stride);
  }
}

}  // namespace

void install_banded_rows(Kernels& kernels) { kernels.add_rows_by_bands = add_rows_by_bands; }

}  // namespace corefit::detail::COREFIT_ISA
