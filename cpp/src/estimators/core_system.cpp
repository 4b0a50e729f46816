#include "estimators/core_system.hpp"

#include <bit>

#include "dataset/batch_algebra.hpp"
#include "dataset/moments.hpp"

namespace corefit::detail {
namespace {

/// Adds up, for each column, the rows in which it has a selected element.
struct CrossProductsPass {
  struct Accumulator {
    Matrix products;
    std::vector<Index> cursors;  // Each column's next element.
  };
  std::shared_ptr<const std::vector<Entries>> columns;
  Index rows = 0;

  PassPlan plan(const Shape& shape) const {
    // Each visit to a column's sums should bring several rows, from a tile that stays in cache.
    constexpr double kRowsForVisit = 12;
    std::size_t count = 1;
    for (const Entries& column : *columns) count += column.size();
    const double per_row = static_cast<double>(count) / static_cast<double>(rows);
    const double batch_rows = kRowsForVisit * static_cast<double>(shape.cols) / per_row;
    return {.tiling = shape.combination_tiling(per_row, batch_rows),
            .cost_per_entry = 1 + (0.3 * per_row),
            .large_accumulator = true,
            .accumulator_values = shape.cols * (shape.cols + 2)};
  }
  static Accumulator start(Index cols) { return {Matrix(cols, cols + 2), {}}; }

  /// The batch's part of the elements, with its weights multiplied in. Also adds the first and last
  /// columns of the products.
  RowCombinations select(const Batch& batch, Accumulator& sums) const {
    constexpr Index kColumnsAhead = 4;
    constexpr Index kEntriesInLine = 4;
    const Index cols = std::ssize(*columns);
    std::vector<Index>& cursors = sums.cursors;
    for (Index j = std::ssize(cursors); j < cols; ++j) {
      const Entries& column = (*columns)[j];
      cursors.push_back(std::ranges::lower_bound(column, batch.first, {}, &Entry::row) -
                        column.begin());
    }
    auto* starts = batch.scratch.filled<Index>(cols + 1);
    for (Index j = 0; j < cols; ++j) {
      // About as many as the columns so far have had.
      const Index later = std::min(j + kColumnsAhead, cols - 1);
      const Index end = std::min(cursors[later] + (starts[j] / (j + 1)) + (2 * kEntriesInLine),
                                 std::ssize((*columns)[later]));
      for (Index k = cursors[later]; k < end; k += kEntriesInLine)
        __builtin_prefetch(&(*columns)[later][k]);
      const Entries& column = (*columns)[j];
      Index k = cursors[j];
      while (k < std::ssize(column) && column[k].row < batch.first + batch.rows) ++k;
      starts[j + 1] = starts[j] + (k - cursors[j]);
    }
    auto* places = batch.scratch.take<std::int32_t>(starts[cols]);
    double* multipliers = batch.scratch.take(starts[cols]);
    const double* y = targets(batch);
    for (Index j = 0; j < cols; ++j) {
      double total = 0.0;
      double with_y = 0.0;
      const Entry* element = (*columns)[j].data() + cursors[j];
      for (Index k = starts[j], end = starts[j + 1]; k < end; ++k, ++element) {
        const Index i = element->row - batch.first;
        const double multiplier = element->value * batch.w[i];
        places[k] = static_cast<std::int32_t>(i);
        multipliers[k] = multiplier;
        total += multiplier;
        with_y += multiplier * y[i];
      }
      cursors[j] += starts[j + 1] - starts[j];
      sums.products(j, 0) += total;
      sums.products(j, cols + 1) += with_y;
    }
    return {cols, starts, places, multipliers};
  }

  void add(const Batch& batch, Accumulator& sums) const {
    batch.x.add_row_combinations(select(batch, sums), &sums.products(0, 1), sums.products.cols);
  }
  static void merge(Accumulator& sums, Accumulator& later) {
    detail::add(sums.products.values, later.products.values);
  }
};

/// Renumbers the elements' rows from 0, and returns the old numbers. Does nothing, and returns
/// nothing, if most rows are used.
std::optional<std::vector<Index>> compact_rows(std::vector<Entries>& columns, Index all_rows) {
  constexpr double kMaxRows = 0.6;
  std::vector<std::uint64_t> used((all_rows / 64) + 1);
  const auto bit = [](Index row) {
    return std::uint64_t{1} << (static_cast<std::uint64_t>(row) % 64);
  };
  Index count = 0;
  for (const Entries& column : columns) {
    for (const Entry& element : column) {
      count += (used[element.row / 64] & bit(element.row)) == 0 ? 1 : 0;
      used[element.row / 64] |= bit(element.row);
    }
    if (static_cast<double>(count) > kMaxRows * static_cast<double>(all_rows)) return std::nullopt;
  }
  if (count == 0) return std::nullopt;
  std::vector<Index> rows;
  std::vector<Index> before(used.size());
  for (std::size_t k = 0; k < used.size(); ++k) {
    before[k] = std::ssize(rows);
    for (std::uint64_t word = used[k]; word != 0; word &= word - 1) {
      rows.push_back(static_cast<Index>(64 * k) + std::countr_zero(word));
    }
  }
  for (Entries& column : columns) {
    for (auto& [row, value] : column)
      row = before[row / 64] + std::popcount(used[row / 64] & (bit(row) - 1));
  }
  return rows;
}

}  // namespace

CoreSystem::CoreSystem(const Dataset& data, std::vector<Entries> columns) : rows_(data) {
  if (std::optional<std::vector<Index>> used = compact_rows(columns, data.rows()))
    rows_ = data.subset(std::move(*used));
  columns_ = std::make_shared<const std::vector<Entries>>(std::move(columns));
}

Matrix CoreSystem::cross_products() const {
  Matrix products = rows_.run(CrossProductsPass{columns_, rows_.rows()}).products;
  rows_.require_finite(products.values);
  return products;
}

Matrix CoreSystem::instrument_gram(Values w) const {
  const Index size = std::ssize(*columns_) + 1;
  if (!w.empty() && max_abs(w) == 0.0) return {size, size};
  const CscMatrix elements = to_csc(*columns_, rows_.rows());
  return gram_matrix(rows_.with_table({MatrixView::of(elements), {}, w, {}}));
}

}  // namespace corefit::detail
