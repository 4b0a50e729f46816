// Compare-and-count loops: the filter in front of top-r selection, and the check of sparse indices.
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

using Eigen::internal::pandnot;
using Eigen::internal::pcmp_eq;
using Eigen::internal::pcmp_le;
using Eigen::internal::por;
using Eigen::internal::predux_any;

struct Scan {
  const double* low;
  const double* high;
  double* sums;
  double* nonzeros;
  Hit* next;

  /// Branch-free: the slot is always written, and kept only for a hit.
  EIGEN_ALWAYS_INLINE void test(Index row, Index col, double value) {
    *next = {static_cast<std::int32_t>(row), static_cast<std::int32_t>(col), value};
    next += static_cast<int>(value <= low[col]) | static_cast<int>(value >= high[col]);
  }

  EIGEN_ALWAYS_INLINE void visit(Index row, Index col, double value) {
    sums[col] += value;
    nonzeros[col] += static_cast<int>(value != 0.0);
    test(row, col, value);
  }
};

/// Adds a packet to the sum and the count, and returns the mask of its hits.
EIGEN_ALWAYS_INLINE Packet tally(const Packet& value, const Packet& low, const Packet& high,
                                 Packet& sum, Packet& count) {
  sum = padd(sum, value);
  count = padd(count, pandnot(splat(1.0), pcmp_eq(value, splat(0.0))));
  return por(pcmp_le(value, low), pcmp_le(high, value));
}

template <int kRows>
EIGEN_ALWAYS_INLINE void scan_rows(const Tile& x, Index row, Scan& scan) {
  const double* first = x.values + (row * x.stride);
  Index j = 0;
  for (; j + kWidth <= x.cols; j += kWidth) {
    for (Index c = 0; c < kRows * kWidth; c += kCacheLine)
      prefetch(first, x.ahead + (j * kRows) + c);
    const Packet low = load(scan.low + j);
    const Packet high = load(scan.high + j);
    Packet sum = load(scan.sums + j);
    Packet count = load(scan.nonzeros + j);
    Packet any = splat(0.0);
    for (int r = 0; r < kRows; ++r) {
      any = por(any, tally(load(first + (r * x.stride) + j), low, high, sum, count));
    }
    store(scan.sums + j, sum);
    store(scan.nonzeros + j, count);
    if (predux_any(any)) {
      for (int r = 0; r < kRows; ++r) {
        for (Index l = j; l < j + kWidth; ++l) scan.test(row + r, l, first[(r * x.stride) + l]);
      }
    }
  }
  for (; j < x.cols; ++j) {
    for (int r = 0; r < kRows; ++r) scan.visit(row + r, j, first[(r * x.stride) + j]);
  }
}

EIGEN_ALWAYS_INLINE void scan_column(const double* values, Index count, const std::int32_t* rows,
                                     Index col, Scan& scan) {
  const Packet low = splat(scan.low[col]);
  const Packet high = splat(scan.high[col]);
  Packet sums[2] = {splat(0.0), splat(0.0)};
  Packet counts[2] = {splat(0.0), splat(0.0)};
  const auto row_of = [rows](Index k) { return rows != nullptr ? Index{rows[k]} : k; };
  Index k = 0;
  for (; k + (2 * kWidth) <= count; k += 2 * kWidth) {
    const Packet any = por(tally(load(values + k), low, high, sums[0], counts[0]),
                           tally(load(values + k + kWidth), low, high, sums[1], counts[1]));
    if (predux_any(any)) {
      for (Index l = k; l < k + (2 * kWidth); ++l) scan.test(row_of(l), col, values[l]);
    }
  }
  scan.sums[col] += predux(padd(sums[0], sums[1]));
  scan.nonzeros[col] += predux(padd(counts[0], counts[1]));
  for (; k < count; ++k) scan.visit(row_of(k), col, values[k]);
}

Index scan_tile(const Tile& tile, const double* low, const double* high, double* sums,
                double* nonzeros, Hit* hits) {
  const Tile x = tile;
  Scan scan{low, high, sums, nonzeros, hits};
  if (!x.by_rows) {
    for (Index j = 0; j < x.cols; ++j) {
      if (x.starts != nullptr) {
        const Index start = x.starts[j];
        scan_column(x.values + start, x.starts[j + 1] - start, x.indices + start, j, scan);
      } else {
        scan_column(x.values + (j * x.stride), x.rows, nullptr, j, scan);
      }
    }
  } else if (x.starts != nullptr) {
    for (Index i = 0; i < x.rows; ++i) {
      const Index end = x.starts[i + 1];
      for (Index k = x.starts[i]; k < end; ++k) scan.visit(i, x.indices[k], x.values[k]);
    }
  } else {
    constexpr int kRows = 4;
    Index i = 0;
    for (; i + kRows <= x.rows; i += kRows) scan_rows<kRows>(x, i, scan);
    for (; i < x.rows; ++i) scan_rows<1>(x, i, scan);
  }
  return scan.next - hits;
}

Index count_descents(const std::int32_t* indices, Index count, std::int32_t limit) {
  if (count == 0) return 0;
  auto largest = static_cast<std::uint32_t>(indices[0]);  // A negative index wraps past any limit.
  Index descents = 0;
  constexpr Index kRun = Index{1} << 30;  // So that the vectorised counter can be 32 bits wide.
  for (Index first = 1; first < count; first += kRun) {
    std::int32_t found = 0;
    for (Index k = first; k < smaller(count, first + kRun); ++k) {
      const auto index = static_cast<std::uint32_t>(indices[k]);
      largest = index > largest ? index : largest;
      found += static_cast<std::int32_t>(indices[k] <= indices[k - 1]);
    }
    descents += found;
  }
  return Index{largest} < Index{limit} ? descents : -1;
}

}  // namespace

void install_scans(Kernels& table) {
  table.scan = scan_tile;
  table.count_descents = count_descents;
}

}  // namespace corefit::detail::COREFIT_ISA
