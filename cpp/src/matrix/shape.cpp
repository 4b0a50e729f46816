#include "matrix/shape.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"
#include "matrix/tile_gram.hpp"

namespace corefit::detail {

Shape Shape::streamed(double mean_entries_per_row) const {
  Shape result = *this;
  result.entries_per_row = mean_entries_per_row;
  result.by_rows_ = true;
  return result;
}

Index Shape::batch_rows(const Tiling& tiling) const {
  constexpr Index kMaxRows = 16384;  // So that the vectors of a batch stay in the cache too.
  constexpr Index kVectorRows = 8;   // Whole vectors of rows leave the kernels no tail.
  const bool dense = tiling.access == Access::dense || tiling.access == Access::dense_rows;
  const double row_values =
      (dense ? static_cast<double>(cols) : entries_per_row) + kWorkingValuesPerRow;
  auto count = static_cast<Index>(static_cast<double>(tiling.entries) / row_values);
  if (!by_rows_) {
    // Each column is visited once for each tile, so its run must be long enough to stream.
    constexpr double kSparseRun = 128;
    constexpr Index kDenseRun = 512;
    constexpr Index kMaxEntries = Index{1} << 19;
    const auto run = sparse_
                         ? static_cast<Index>(kSparseRun * static_cast<double>(cols) / row_values)
                         : kDenseRun;
    count = std::max(count, std::min(run, static_cast<Index>(kMaxEntries / row_values)));
  }
  count = std::clamp(count, std::min(tiling.min_rows, kMaxRows), kMaxRows);
  return count < kVectorRows ? count : count - (count % kVectorRows);
}

bool Shape::has_dense_gram() const {
  return entries_per_row > kDenseGramShare * static_cast<double>(cols);
}

Tiling Shape::gram_tiling() const {
  constexpr Index kWideGramEntries = Index{1} << 19;  // Enough for the sort by column to pay.
  if (has_dense_gram())
    return {.entries = kGramDepth * (cols + kWorkingValuesPerRow), .min_rows = kGramDepth};
  return {.access = Access::sparse_gram,
          .entries = cols >= kWideGram ? kWideGramEntries : Tiling().entries};
}

Access Shape::combination_access() const {
  // Columns this full are quicker to spread into dense bands than to turn into rows.
  constexpr double kBandShare = 1.0 / 8;
  const bool by_bands =
      sparse_ && !by_rows_ && entries_per_row > kBandShare * static_cast<double>(cols);
  return by_bands ? Access::products : Access::rows;
}

// The timings below are rough nanoseconds on one core with AVX2.

double Shape::read_cost() const {
  constexpr double kDenseRead = 0.55;
  constexpr double kSparseRead = 2.2;  // It brings an index, and is not vectorised.
  return entries_per_row * ((sparse_share_ * kSparseRead) + ((1 - sparse_share_) * kDenseRead));
}

double Shape::gram_cost() const {
  constexpr double kDensePair = 0.023;
  constexpr double kDenseEntry = 0.7;  // To pack it.
  constexpr double kSparsePair = 0.45;
  constexpr double kSparseEntry = 2;
  constexpr double kSparseRow = 4;  // Its loops end unpredictably.
  const auto columns = static_cast<double>(cols);
  const double entries = entries_per_row;
  const double dense = (kDensePair * columns * columns) + (kDenseEntry * columns);
  if (!sparse_) return dense;
  return std::min(dense + entries,
                  (kSparsePair * entries * entries) + (kSparseEntry * entries) + kSparseRow);
}

double Shape::gram_cost_per_entry() const {
  // Those of `gram_cost`, rounded up to stand for its other terms too.
  constexpr double kDensePairInAll = 0.03;
  constexpr double kSparsePairInAll = 0.5;
  return 1 + (entries_per_row * (has_dense_gram() ? kDensePairInAll : kSparsePairInAll));
}

double Shape::fetch_overhead() const {
  // A value fetched from a column brings a whole cache line, and in CSC it must be found first.
  constexpr double kFromColumns = 5;
  return by_rows_ ? 1 : kFromColumns;
}

bool Shape::prefers_quadratic_forms() const {
  // For each entry, a form visits the row's other entries, and a map all columns in vectors.
  constexpr double kColumnsPerPair = 8;
  constexpr double kMapOverheadColumns = 40;
  return sparse_ &&
         kColumnsPerPair * entries_per_row < static_cast<double>(cols) + kMapOverheadColumns;
}

}  // namespace corefit::detail
