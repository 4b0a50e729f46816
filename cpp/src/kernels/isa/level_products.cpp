// Loops over tables that have a row of lanes for each level of the absorbed factors.
#include "kernels/early_loads.hpp"
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

template <Index kCols, Index kLanes>
void add_columns_product(const Tile& x, Index first, const double* b, double* __restrict out) {
  const double* columns[kCols];
  SumLanes rows[kCols][kLanes / kSumLanes];
  for (Index j = 0; j < kCols; ++j) {
    columns[j] = x.by_rows ? x.values + first + j : x.columns[first + j];
    __builtin_memcpy(rows[j], b + ((first + j) * kLanes), sizeof(rows[j]));
  }
  const Index step = x.by_rows ? x.stride : 1;
  for (Index i = 0, count = x.rows; i < count; ++i) {
    auto* sums = reinterpret_cast<SumLanes*>(out + (i * kLanes));
    for (Index k = 0; k < kLanes / kSumLanes; ++k) {
      SumLanes sum = sums[k];
      for (Index j = 0; j < kCols; ++j) sum += rows[j][k] * columns[j][i * step];
      sums[k] = sum;
    }
  }
}

template <Index kLanes>
void add_product_of_width(const Tile& x, const double* b, double* out) {
  Index first = 0;
  for (; first + 3 <= x.cols; first += 3) add_columns_product<3, kLanes>(x, first, b, out);
  if (x.cols - first == 2) add_columns_product<2, kLanes>(x, first, b, out);
  if (x.cols - first == 1) add_columns_product<1, kLanes>(x, first, b, out);
}

void add_narrow_product(const Tile& x, const double* b, Index width, double* out) {
  width == kSumLanes ? add_product_of_width<kSumLanes>(x, b, out)
                     : add_product_of_width<2 * kSumLanes>(x, b, out);
}

template <Index kLists>
void subtract_lists(const std::int32_t* const* places, const double* __restrict table, Index count,
                    Index width, double* __restrict out) {
  const std::int32_t* lists[kLists];
  for (Index l = 0; l < kLists; ++l) lists[l] = places[l];
  const auto subtract = [&](Index i, Index stride, Index k) {
    SumLanes row = *reinterpret_cast<SumLanes*>(out + (i * stride) + k);
    for (const std::int32_t* list : lists)
      row -= *reinterpret_cast<const SumLanes*>(table + (list[i] * stride) + k);
    *reinterpret_cast<SumLanes*>(out + (i * stride) + k) = row;
  };
  for (Index i = 0; width == kSumLanes && i < count; ++i) subtract(i, kSumLanes, 0);
  for (Index i = 0; width > kSumLanes && i < count; ++i) {
    for (Index k = 0; k < width; k += kSumLanes) subtract(i, width, k);
  }
}

void subtract_by_places(const std::int32_t* const* places, Index lists, const double* table,
                        Index count, Index width, double* out) {
  for (; lists >= 3; lists -= 3, places += 3) subtract_lists<3>(places, table, count, width, out);
  if (lists == 2) subtract_lists<2>(places, table, count, width, out);
  if (lists == 1) subtract_lists<1>(places, table, count, width, out);
}

void weigh_lanes(const double* __restrict values, const double* w, const double* v, Index v_lane,
                 Index count, Index width, double* __restrict out, double* __restrict products) {
  const Index last = width - kSumLanes;
  SumLanes before{};
  SumLanes at{};
  for (Index k = 0; k < kSumLanes; ++k) {
    before[k] = last + k < v_lane ? 1.0 : 0.0;
    at[k] = last + k == v_lane ? 1.0 : 0.0;
  }
  const auto weigh = [&](Index i, Index k) {
    const SumLanes row = *reinterpret_cast<const SumLanes*>(values + (i * width) + k) * w[i];
    *reinterpret_cast<SumLanes*>(out + (i * width) + k) =
        k < last ? row : (row * before) + (at * v[i]);
  };
  if (last > 0) {
    for (Index i = 0; i < count; ++i) {
      for (Index k = 0; k < width; k += kSumLanes) weigh(i, k);
    }
    return;
  }
  SumLanes sums[kSumLanes] = {};
  for (Index i = 0; i < count; ++i) {
    weigh(i, 0);
    for (Index j = 0; j < kSumLanes; ++j)
      sums[j] += *reinterpret_cast<SumLanes*>(out + (i * kSumLanes)) * values[(i * kSumLanes) + j];
  }
  for (Index j = 0; j < kSumLanes; ++j)
    *reinterpret_cast<SumLanes*>(products + (j * kSumLanes)) += sums[j];
}

void add_rows_by_place(const Tile& x, const std::int32_t* places, const double* multipliers,
                       double* __restrict out, Index stride) {
  const Tile rows = x;
  const Index whole = x.cols / kSumLanes * kSumLanes;
  with_early_loads(
      0, x.rows, [=](Index i) { return places[i] * stride; },
      [=](Index i, Index place) {
        const double* row = rows.values + (i * rows.stride);
        const double multiplier = multipliers[i];
        double* sums = out + place;
        for (Index j = 0; j < whole; j += kSumLanes)
          *reinterpret_cast<SumLanes*>(sums + j) +=
              *reinterpret_cast<const SumLanes*>(row + j) * multiplier;
        for (Index j = 0; j < kSumLanes - 1; ++j) {
          if (whole + j < rows.cols) sums[whole + j] += row[whole + j] * multiplier;
        }
      });
}

/// The two halves of a product with one row of pairs.
template <bool kWide>
struct PairRow {
  static constexpr Index kLanes = kWide ? 2 * kSumLanes : kSumLanes;
  using Lanes [[gnu::vector_size(kLanes * sizeof(double)), gnu::aligned(8)]] = double;
  /// Packed, because behind a reference clang would take bare lanes for aligned.
  struct [[gnu::packed, gnu::may_alias]] Stored {
    Lanes lanes;
  };

  const std::int32_t* columns;
  const double* values;
  Index count;

  EIGEN_ALWAYS_INLINE PairRow(const Tile& x, Index row)
      : columns(x.indices + x.starts[row]),
        values(x.values + x.starts[row]),
        count(x.ends[row] - x.starts[row]) {}

  EIGEN_ALWAYS_INLINE static Stored& at(const double* table, Index place) {
    return *reinterpret_cast<Stored*>(const_cast<double*>(table) + place);
  }
  /// total += the row times `v`
  EIGEN_ALWAYS_INLINE void gather(const double* v, Lanes& total) const {
    Lanes odd{};
    Index k = 0;
    for (; k + 1 < count; k += 2) {
      total += at(v, columns[k] * kLanes).lanes * values[k];
      odd += at(v, columns[k + 1] * kLanes).lanes * values[k + 1];
    }
    if (k < count) total += at(v, columns[k] * kLanes).lanes * values[k];
    total += odd;
  }
  /// out += the row's transpose times `own`
  EIGEN_ALWAYS_INLINE void scatter(const Lanes& own, double* out) const {
    const Lanes held = own;
    // The places are loaded early, for the reason in early_loads.hpp. Rows are short, so few are.
    constexpr Index kRun = 4;
    Index k = 0;
    for (; k + kRun <= count; k += kRun) {
      Index places[kRun];
      for (Index l = 0; l < kRun; ++l) places[l] = columns[k + l] * kLanes;
      __atomic_signal_fence(__ATOMIC_SEQ_CST);
      for (Index l = 0; l < kRun; ++l) at(out, places[l]).lanes += held * values[k + l];
    }
    for (; k < count; ++k) at(out, columns[k] * kLanes).lanes += held * values[k];
  }
};

template <bool kWide>
void eliminate_lanes(const Tile& pairs, const Elimination& job) {
  using Row = PairRow<kWide>;
  const Tile x = pairs;
  const Elimination with = job;
  // Once the two vectors outgrow the second-level cache, each entry would wait for both.
  constexpr Index kCachedValues = Index{1} << 16;
  constexpr Index kRowsAhead = 4;
  const bool asks_ahead =
      x.cols * Row::kLanes > kCachedValues && with.others != nullptr && with.sums != nullptr;
  for (Index l = 0; l < x.rows; ++l) {
    const Row row(x, l);
    if (asks_ahead && l + kRowsAhead < x.rows) {
      const Row later(x, l + kRowsAhead);
      for (Index k = 0; k < later.count; ++k) {
        prefetch(with.others, later.columns[k] * Row::kLanes);
        prefetch(with.sums, later.columns[k] * Row::kLanes);
      }
    }
    typename Row::Lanes own{};
    if (with.others != nullptr) row.gather(with.others, own);
    if (with.right != nullptr) own -= Row::at(with.right, l * with.stride).lanes;
    own *= -with.inverses[l];
    if (with.solved != nullptr) Row::at(with.solved, l * with.stride).lanes = own;
    if (with.sums != nullptr) row.scatter(own, with.sums);
  }
}

void eliminate_levels(const Tile& pairs, const Elimination& job) {
  job.lanes == kSumLanes ? eliminate_lanes<false>(pairs, job) : eliminate_lanes<true>(pairs, job);
}

template <bool kWide>
void add_both_ways(const Tile& pairs, Index first_level, const double* v, double* out) {
  using Row = PairRow<kWide>;
  const Tile x = pairs;
  for (Index l = 0; l < x.rows; ++l) {
    const Row row(x, l);
    const Index place = (first_level + l) * Row::kLanes;
    typename Row::Lanes own{};
    row.gather(v, own);
    Row::at(out, place).lanes += own;
    const typename Row::Lanes given = Row::at(v, place).lanes;
    row.scatter(given, out);
  }
}

void add_pair_products(const Tile& pairs, Index first_level, const double* v, Index lanes,
                       double* out) {
  lanes == kSumLanes ? add_both_ways<false>(pairs, first_level, v, out)
                     : add_both_ways<true>(pairs, first_level, v, out);
}

}  // namespace

void install_level_products(Kernels& kernels) {
  kernels.add_narrow_product = add_narrow_product;
  kernels.subtract_by_places = subtract_by_places;
  kernels.weigh_lanes = weigh_lanes;
  kernels.add_rows_by_place = add_rows_by_place;
  kernels.eliminate_levels = eliminate_levels;
  kernels.add_pair_products = add_pair_products;
}

}  // namespace corefit::detail::COREFIT_ISA
