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
  std::shared_ptr<const CscMatrix> elements;

  PassPlan plan(const Shape& shape) const {
    // Each visit to a column's sums should bring several rows, from a tile that stays in cache.
    constexpr double kRowsForVisit = 12;
    const auto count = static_cast<double>(std::max<std::size_t>(elements->values.size(), 1));
    const double per_row = count / static_cast<double>(std::max<Index>(elements->rows, 1));
    const double rows = kRowsForVisit * static_cast<double>(shape.cols) / per_row;
    return {.tiling = shape.combination_tiling(per_row, rows),
            .cost_per_entry = 1 + (0.3 * per_row),
            .large_accumulator = true,
            .accumulator_values = shape.cols * (shape.cols + 2)};
  }
  static Accumulator start(Index cols) { return {Matrix(cols, cols + 2), {}}; }

  /// The batch's part of the elements, with its weights multiplied in. Also adds the first and last
  /// columns of the products.
  RowCombinations select(const Batch& batch, Accumulator& sums) const {
    constexpr Index kColumnsAhead = 4;
    const CscMatrix& star = *elements;
    const Index* indices = star.indices.data();
    std::vector<Index>& cursors = sums.cursors;
    for (Index j = std::ssize(cursors); j < star.cols; ++j) {
      cursors.push_back(
          std::lower_bound(indices + star.indptr[j], indices + star.indptr[j + 1], batch.first) -
          indices);
    }
    auto* starts = batch.scratch.filled<Index>(star.cols + 1);
    for (Index j = 0; j < star.cols; ++j) {
      const Index later = cursors[std::min(j + kColumnsAhead, star.cols - 1)];
      for (const Index k : {later, std::min(later + 8, star.indptr.back())}) {
        __builtin_prefetch(indices + k);
        __builtin_prefetch(star.values.data() + k);
      }
      Index k = cursors[j];
      while (k < star.indptr[j + 1] && indices[k] < batch.first + batch.rows) ++k;
      starts[j + 1] = starts[j] + (k - cursors[j]);
    }
    auto* rows = batch.scratch.take<std::int32_t>(starts[star.cols]);
    double* multipliers = batch.scratch.take(starts[star.cols]);
    const double* y = targets(batch);
    for (Index j = 0; j < star.cols; ++j) {
      double total = 0.0;
      double with_y = 0.0;
      Index k = cursors[j];
      for (Index position = starts[j]; position < starts[j + 1]; ++position, ++k) {
        const Index i = indices[k] - batch.first;
        const double multiplier = star.values[k] * batch.w[i];
        rows[position] = static_cast<std::int32_t>(i);
        multipliers[position] = multiplier;
        total += multiplier;
        with_y += multiplier * y[i];
      }
      cursors[j] = k;
      sums.products(j, 0) += total;
      sums.products(j, star.cols + 1) += with_y;
    }
    return {star.cols, starts, rows, multipliers};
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
std::optional<std::vector<Index>> compact_rows(CscMatrix& elements) {
  constexpr double kMaxRows = 0.6;
  std::vector<std::uint64_t> used((elements.rows / 64) + 1);
  const auto bit = [](Index row) {
    return std::uint64_t{1} << (static_cast<std::uint64_t>(row) % 64);
  };
  for (const Index row : elements.indices) used[row / 64] |= bit(row);
  std::vector<Index> rows;
  std::vector<Index> before(used.size());
  for (std::size_t k = 0; k < used.size(); ++k) {
    before[k] = std::ssize(rows);
    for (std::uint64_t word = used[k]; word != 0; word &= word - 1) {
      rows.push_back(static_cast<Index>(64 * k) + std::countr_zero(word));
    }
  }
  if (rows.empty() ||
      static_cast<double>(rows.size()) > kMaxRows * static_cast<double>(elements.rows))
    return std::nullopt;
  for (Index& row : elements.indices)
    row = before[row / 64] + std::popcount(used[row / 64] & (bit(row) - 1));
  elements.rows = std::ssize(rows);
  return rows;
}

}  // namespace

CoreSystem::CoreSystem(const Dataset& data, std::vector<Entries> columns) : rows_(data) {
  CscMatrix elements = to_csc(std::move(columns), data.rows());
  if (std::optional<std::vector<Index>> used = compact_rows(elements))
    rows_ = data.subset(std::move(*used));
  elements_ = std::make_shared<const CscMatrix>(std::move(elements));
}

Matrix CoreSystem::cross_products() const {
  Matrix products = rows_.run(CrossProductsPass{elements_}).products;
  rows_.require_finite(products.values);
  return products;
}

Matrix CoreSystem::instrument_gram(Values w) const {
  const Index size = elements_->cols + 1;
  if (!w.empty() && max_abs(w) == 0.0) return {size, size};
  return gram_matrix(rows_.with_table({MatrixView::of(*elements_), {}, w, {}}));
}

}  // namespace corefit::detail
