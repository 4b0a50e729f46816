#include "matrix/shape.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"
#include "matrix/tile_gram.hpp"

namespace corefit::detail {

Shape Shape::streamed(double mean_entries_per_row) const {
  Shape result = *this;
  result.entries_per_row = mean_entries_per_row;
  result.by_rows_ = true;
  result.sparse_columns_ = false;
  return result;
}

double Shape::sparse_entries() const {
  return std::max(entries_per_row - static_cast<double>(dense_cols_ + coded_groups_), 0.0);
}

Index Shape::column_run(double row_values, bool dense) const {
  // Each column is visited once for each tile, so its run must be long enough to stream.
  constexpr double kSparseRun = 128;
  constexpr Index kDenseRun = 512;
  // A coded tile's sums take a step for each column, which so many rows make up for.
  constexpr Index kRowsPerCodedColumn = 4;
  constexpr Index kCodedRun = 2048;
  if (sparse_columns_)
    return static_cast<Index>(kSparseRun * static_cast<double>(cols) / row_values);
  if (coded_groups_ == 0 || dense) return kDenseRun;
  return std::max(kCodedRun, kRowsPerCodedColumn * coded_cols_);
}

Index Shape::batch_rows(const Tiling& tiling) const {
  constexpr Index kMaxRows = 16384;  // So that the vectors of a batch stay in the cache too.
  constexpr Index kVectorRows = 8;   // Whole vectors of rows leave the kernels no tail.
  const bool dense = tiling.access == Access::dense || tiling.access == Access::dense_rows;
  const double row_values =
      (dense ? static_cast<double>(cols) : entries_per_row) + kWorkingValuesPerRow;
  auto count = static_cast<Index>(static_cast<double>(tiling.entries) / row_values);
  if (!by_rows_) {
    constexpr Index kMaxEntries = Index{1} << 19;
    count = std::max(count, std::min(column_run(row_values, dense),
                                     static_cast<Index>(kMaxEntries / row_values)));
  }
  count = std::clamp(count, std::min(tiling.min_rows, kMaxRows), kMaxRows);
  return count < kVectorRows ? count : count - (count % kVectorRows);
}

bool Shape::has_dense_gram() const {
  return !is_mixed() && entries_per_row > kDenseGramShare * static_cast<double>(cols);
}

Tiling Shape::gram_tiling() const {
  constexpr Index kWideGramEntries = Index{1} << 19;  // Enough for the sort by column to pay.
  if (has_dense_gram())
    return {.entries = kGramDepth * (cols + kWorkingValuesPerRow), .min_rows = kGramDepth};
  return {.access = Access::sparse_gram,
          .entries =
              cols - dense_cols_ - coded_cols_ >= kWideGram ? kWideGramEntries : Tiling().entries};
}

bool pays_to_lay_out_bands(double entries_per_row, Index cols, double uses, bool by_rows) {
  constexpr double kMinShare = 1.0 / 8;  // Of the entries. A vector then holds one on average.
  constexpr double kMinUses = 3;         // For the copy to pay, where rows can be used as they lie.
  constexpr Index kMinColumns = 48;      // Fewer would leave much of a band empty.
  return cols >= kMinColumns && entries_per_row > kMinShare * static_cast<double>(cols) &&
         (uses >= kMinUses || !by_rows);
}

Tiling Shape::combination_tiling(double uses, double rows) const {
  constexpr double kBandRows = 768;  // A band then leaves room in the second-level cache.
  constexpr double kMinEntries = 1 << 14;
  constexpr double kMaxEntries = 1 << 17;  // The tile itself must stay in that cache.
  const double row_values = entries_per_row + kWorkingValuesPerRow;
  if (!is_mixed() && pays_to_lay_out_bands(entries_per_row, cols, uses, by_rows_))
    return {Access::products, static_cast<Index>(kBandRows * row_values)};
  return {Access::rows,
          static_cast<Index>(std::clamp(rows * row_values, kMinEntries, kMaxEntries))};
}

// The timings below are rough nanoseconds on one core with AVX2.

double Shape::read_cost() const {
  constexpr double kDenseRead = 0.55;
  constexpr double kSparseRead = 2.2;  // It brings an index, and is not vectorised.
  constexpr double kCodedRead = 2;
  return (kSparseRead * sparse_entries()) + (kDenseRead * static_cast<double>(dense_cols_)) +
         (kCodedRead * static_cast<double>(coded_groups_));
}

double Shape::gram_cost() const {
  constexpr double kDensePair = 0.023;
  constexpr double kDenseEntry = 0.7;  // To pack it.
  constexpr double kSparsePair = 0.45;
  constexpr double kSparseEntry = 2;
  constexpr double kSparseRow = 4;         // Its loops end unpredictably.
  constexpr double kCodedPair = 1;         // Of two groups, or of one with a sparse entry.
  constexpr double kCodedWithDense = 0.2;  // For each dense column.
  const auto dense_cost = [](double width) { return width * ((kDensePair * width) + kDenseEntry); };
  const auto dense = static_cast<double>(dense_cols_);
  const auto coded = static_cast<double>(coded_groups_);
  const auto sparse_cols = static_cast<double>(cols - dense_cols_ - coded_cols_);
  const double entries = sparse_entries();
  const double sparse_cost =
      std::min(dense_cost(sparse_cols) + entries,
               (kSparsePair * entries * entries) + (kSparseEntry * entries) + kSparseRow);
  return dense_cost(dense) + sparse_cost + (kSparseEntry * entries * dense) +
         (coded * ((kCodedPair * (entries + ((coded + 1) / 2))) + (kCodedWithDense * dense)));
}

bool Shape::gains_from_rough_gram() const {
  constexpr Index kMinColumns = 96;  // With fewer, the wider vectors are mostly padding.
  return has_dense_gram() && cols >= kMinColumns;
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
  return !is_dense() &&
         kColumnsPerPair * entries_per_row < static_cast<double>(cols) + kMapOverheadColumns;
}

}  // namespace corefit::detail
