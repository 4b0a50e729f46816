#include "estimators/core_system.hpp"

#include <bit>

#include "data/block_algebra.hpp"
#include "data/moments.hpp"
#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

/// Adds up, for each column, the rows in which it has a selected element.
struct CrossPass {
  struct Summary {
    Matrix products;
    std::vector<Index> cursors;  // Each column's next element.
  };
  std::shared_ptr<const CscMatrix> elements;

  PassPlan plan(const Shape& shape) const {
    // Each visit to a column's sums should bring several rows, from a tile that stays in cache.
    constexpr double kRowsForVisit = 12;
    constexpr double kMostEntries = 1 << 17;
    const auto count = static_cast<double>(std::max<std::size_t>(elements->values.size(), 1));
    const double per_row = count / static_cast<double>(std::max<Index>(elements->rows, 1));
    const double rows = kRowsForVisit * static_cast<double>(shape.cols) / per_row;
    return {.by_rows = true,
            .tile_entries = static_cast<Index>(
                std::clamp(rows * (shape.entries_per_row + 8), 16384.0, kMostEntries)),
            .cost_per_entry = 1 + (0.3 * per_row),
            .large_summary = true};
  }
  static Summary start(Index cols) { return {Matrix(cols, cols + 2), {}}; }

  void add(const Block& block, Summary& sums) const {
    const CscMatrix& star = *elements;
    for (Index j = std::ssize(sums.cursors); j < star.cols; ++j) {
      const auto first = star.indices.begin();
      sums.cursors.push_back(
          std::lower_bound(first + star.indptr[j], first + star.indptr[j + 1], block.first) -
          first);
    }
    const double* y = targets(block);
    auto* rows = block.scratch.take<std::int32_t>(block.rows);
    double* factors = block.scratch.take(block.rows);
    for (Index j = 0; j < star.cols; ++j) {
      double* out = sums.products.row(j);
      Index count = 0;
      Index& k = sums.cursors[j];
      for (; k < star.indptr[j + 1] && star.indices[k] < block.first + block.rows; ++k, ++count) {
        const Index i = star.indices[k] - block.first;
        rows[count] = static_cast<std::int32_t>(i);
        factors[count] = star.values[k] * block.w[i];
        out[0] += factors[count];
        out[star.cols + 1] += factors[count] * y[i];
      }
      kernels().add_rows(block.x, rows, factors, count, out + 1);
    }
  }
  static void merge(Summary& sums, Summary& later) {
    detail::add(sums.products.values, later.products.values);
  }
};

/// Renumbers the elements' rows from 0, and returns the old numbers. Does nothing, and returns
/// nothing, if most rows are used.
std::optional<std::vector<Index>> compact_rows(CscMatrix& elements) {
  constexpr double kMostRows = 0.6;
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
      static_cast<double>(rows.size()) > kMostRows * static_cast<double>(elements.rows))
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
  Matrix products = rows_.run(CrossPass{elements_}).products;
  rows_.require_finite(products.values);
  return products;
}

Matrix CoreSystem::instrument_gram(Values w) const {
  const Index size = elements_->cols + 1;
  if (!w.empty() && largest_magnitude(w) == 0.0) return {size, size};
  return gram_matrix(rows_.beside({MatrixView::of(*elements_), {}, w, {}}));
}

}  // namespace corefit::detail
