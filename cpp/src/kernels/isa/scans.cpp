// Compare-and-count loops: the filter in front of top-r selection, and the check of sparse indices.
// Comparisons gather in a word of bits, so that a hit costs no mispredicted branch of its own.
#include "kernels/early_loads.hpp"
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

using Eigen::internal::pandnot;
using Eigen::internal::pcmp_eq;
using Eigen::internal::pcmp_le;
using Eigen::internal::por;

using Bits = std::uint64_t;
constexpr Index kBits = 64;

/// A bit for each lane of a comparison's result.
EIGEN_ALWAYS_INLINE Bits bits_of(const Packet& mask) {
#if defined(EIGEN_VECTORIZE_AVX) && !defined(EIGEN_VECTORIZE_AVX512)
  return static_cast<Bits>(_mm256_movemask_pd(mask));
#else
  if (!Eigen::internal::predux_any(mask)) return 0;
  Bits lanes[kWidth];
  __builtin_memcpy(lanes, &mask, sizeof(lanes));
  Bits bits = 0;
  for (Index l = 0; l < kWidth; ++l) bits |= lanes[l] & (Bits{1} << l);
  return bits;
#endif
}

template <class Visit>
EIGEN_ALWAYS_INLINE void for_each_bit(Bits bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(Index{__builtin_ctzll(bits)});
}

struct Scan {
  const double* low;
  const double* high;
  double* sums;
  double* nonzeros;
  Hit* next;

  EIGEN_ALWAYS_INLINE Bits is_hit(Index col, double value) const {
    return static_cast<Bits>(value <= low[col]) | static_cast<Bits>(value >= high[col]);
  }
  EIGEN_ALWAYS_INLINE void report(Index row, Index col, double value) {
    *next++ = {static_cast<std::int32_t>(row), static_cast<std::int32_t>(col), value};
  }
  EIGEN_ALWAYS_INLINE void visit(Index row, Index col, double value) {
    sums[col] += value;
    nonzeros[col] += static_cast<int>(value != 0.0);
    if (is_hit(col, value) != 0) report(row, col, value);
  }
};

/// Adds a packet to the sum and the count, and returns its hits.
EIGEN_ALWAYS_INLINE Bits tally(const Packet& value, const Packet& low, const Packet& high,
                               Packet& sum, Packet& count) {
  sum = padd(sum, value);
  count = padd(count, pandnot(splat(1.0), pcmp_eq(value, splat(0.0))));
  return bits_of(por(pcmp_le(value, low), pcmp_le(high, value)));
}

template <int kRows>
EIGEN_ALWAYS_INLINE void scan_rows(const Tile& x, Index row, Scan& scan) {
  constexpr Index kBand = kBits / kRows;
  const double* first = x.values + (row * x.stride);
  const Index whole = x.cols - (x.cols % kWidth);
  for (Index edge = 0; edge < whole; edge += kBand) {
    Bits hits = 0;
    for (Index j = edge; j < smaller(edge + kBand, whole); j += kWidth) {
      request_ahead<kRows * kWidth>(x, (row * x.stride) + (j * kRows));
      const Packet low = load(scan.low + j);
      const Packet high = load(scan.high + j);
      Packet sum = load(scan.sums + j);
      Packet count = load(scan.nonzeros + j);
      Bits found = 0;
      for (int r = 0; r < kRows; ++r)
        found |= tally(load(first + (r * x.stride) + j), low, high, sum, count) << (r * kBand);
      hits |= found << (j - edge);
      store(scan.sums + j, sum);
      store(scan.nonzeros + j, count);
    }
    for_each_bit(hits, [&](Index bit) {
      const Index j = edge + (bit % kBand);
      scan.report(row + (bit / kBand), j, first[((bit / kBand) * x.stride) + j]);
    });
  }
  for (Index j = whole; j < x.cols; ++j) {
    for (int r = 0; r < kRows; ++r) scan.visit(row + r, j, first[(r * x.stride) + j]);
  }
}

template <bool kSparse>
EIGEN_ALWAYS_INLINE void scan_column(const Tile& x, Index col, Scan& scan) {
  const auto values_of = [&](Index j) { return kSparse ? x.values + x.starts[j] : x.columns[j]; };
  const auto row_of = [&](Index k) {
    return kSparse ? x.indices[x.starts[col] + k] - x.first_row : k;
  };
  const double* values = values_of(col);
  const double* next = values_of(smaller(col + 1, x.cols - 1));
  const Index length = kSparse ? x.ends[col] - x.starts[col] : x.rows;
  const Index whole = length - (length % (2 * kWidth));
  const Packet low = splat(scan.low[col]);
  const Packet high = splat(scan.high[col]);
  Packet sums[2] = {splat(0.0), splat(0.0)};
  Packet counts[2] = {splat(0.0), splat(0.0)};
  for (Index edge = 0; edge < whole; edge += kBits) {
    Bits hits = 0;
    for (Index k = edge; k < smaller(edge + kBits, whole); k += 2 * kWidth) {
      prefetch(next, k);
      const Bits left = tally(load(values + k), low, high, sums[0], counts[0]);
      const Bits right = tally(load(values + k + kWidth), low, high, sums[1], counts[1]);
      hits |= (left | (right << kWidth)) << (k - edge);
    }
    for_each_bit(hits,
                 [&](Index bit) { scan.report(row_of(edge + bit), col, values[edge + bit]); });
  }
  prefetch(next, whole);
  scan.sums[col] += predux(padd(sums[0], sums[1]));
  scan.nonzeros[col] += predux(padd(counts[0], counts[1]));
  for (Index k = whole; k < length; ++k) scan.visit(row_of(k), col, values[k]);
}

/// A bit for each of at most kBits values that passes the test.
template <class Test>
EIGEN_ALWAYS_INLINE Bits bits_where(const double* values, Index count, Test test) {
  Bits bits = 0;
  Index k = 0;
  for (; k + kWidth <= count; k += kWidth) bits |= bits_of(test(load(values + k))) << k;
  for (; k < count; ++k) bits |= (bits_of(test(splat(values[k]))) & 1U) << k;
  return bits;
}

/// It goes through the entries as one run, and finds the row only for a hit. All that an entry
/// needs of its column lies together in `table`.
EIGEN_ALWAYS_INLINE void scan_sparse_rows(const Tile& x, Scan& scan, double* table) {
  using Pair [[gnu::vector_size(2 * sizeof(double)), gnu::aligned(8), gnu::may_alias]] = double;
  constexpr int kFewSuspects = 20;  // Of kBits. More are quicker to test in the loop over all.
  auto* pairs = reinterpret_cast<Pair*>(table);
  double loosest_low = -__builtin_inf();
  double loosest_high = __builtin_inf();
  for (Index j = 0; j < x.cols; ++j) {
    pairs[2 * j] = Pair{scan.low[j], scan.high[j]};
    pairs[(2 * j) + 1] = Pair{};
    loosest_low = scan.low[j] > loosest_low ? scan.low[j] : loosest_low;
    loosest_high = scan.high[j] < loosest_high ? scan.high[j] : loosest_high;
  }
  const auto is_hit = [](double value, const Pair* column) {
    return static_cast<Bits>(value <= column[0][0]) | static_cast<Bits>(value >= column[0][1]);
  };
  const Index entries = x.starts[x.rows] - x.starts[0];
  Index row = 0;
  for (Index edge = x.starts[0]; edge < x.starts[x.rows]; edge += kBits) {
    const Index count = smaller(kBits, x.starts[x.rows] - edge);
    const double* values = x.values + edge;
    const std::int32_t* indices = x.indices + edge;
    for (Index k = 0; k < kBits; k += 2 * kCacheLine) {
      prefetch(values, k + (8 * kBits));
      prefetch(values, k + (8 * kBits) + kCacheLine);
      prefetch(indices, k + entries, sizeof(std::int32_t));  // The next tile's are checked first.
    }
    const auto column_of = [&](Index k) { return pairs + (2 * Index{indices[k]}); };
    // A stored zero is rare, so every entry is counted, and those are taken off again.
    const Bits suspects = bits_where(values, count, [&](const Packet& value) {
      return por(pcmp_eq(value, splat(0.0)),
                 por(pcmp_le(value, splat(loosest_low)), pcmp_le(splat(loosest_high), value)));
    });
    Bits hits = 0;
    if (__builtin_popcountll(suspects) <= kFewSuspects) {
      with_early_loads(0, count, column_of,
                       [&](Index k, Pair* column) { column[1] += Pair{values[k], 1.0}; });
      for_each_bit(suspects, [&](Index k) {
        hits |= is_hit(values[k], column_of(k)) << k;
        if (values[k] == 0.0) scan.nonzeros[indices[k]] -= 1;
      });
    } else {
      with_early_loads(
          0, count, [&](Index k) { return column_of(count - 1 - k); },
          [&](Index k, Pair* column) {
            hits = (2 * hits) + is_hit(values[count - 1 - k], column);
            column[1] += Pair{values[count - 1 - k], 1.0};
          });
      const auto is_zero = [](const Packet& value) { return pcmp_eq(value, splat(0.0)); };
      for_each_bit(bits_where(values, count, is_zero),
                   [&](Index k) { scan.nonzeros[indices[k]] -= 1; });
    }
    for_each_bit(hits, [&](Index bit) {
      while (x.starts[row + 1] <= edge + bit) ++row;
      scan.report(row, indices[bit], values[bit]);
    });
  }
  for (Index j = 0; j < x.cols; ++j) {
    scan.sums[j] += pairs[(2 * j) + 1][0];
    scan.nonzeros[j] += pairs[(2 * j) + 1][1];
  }
}

Index scan_tile(const Tile& tile, const double* low, const double* high, double* sums,
                double* nonzeros, Hit* hits, double* scratch) {
  const Tile x = tile;
  Scan scan{low, high, sums, nonzeros, hits};
  if (!x.by_rows) {
    for (Index j = 0; j < x.cols; ++j)
      is_sparse(x) ? scan_column<true>(x, j, scan) : scan_column<false>(x, j, scan);
  } else if (scratch != nullptr) {
    scan_sparse_rows(x, scan, scratch);
  } else if (is_sparse(x)) {
    for (Index i = 0; i < x.rows; ++i) {
      for (Index k = x.starts[i]; k < x.starts[i + 1]; ++k)
        scan.visit(i, x.indices[k], x.values[k]);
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

void install_scans(Kernels& kernels) {
  kernels.scan = scan_tile;
  kernels.count_descents = count_descents;
}

}  // namespace corefit::detail::COREFIT_ISA
