#include "data/tiles.hpp"

#include <algorithm>
#include <numeric>

namespace corefit::detail {
namespace {

/// The same pattern, with each stored value replaced by change(row, col, value).
template <class Change>
Tile with_values(const Tile& x, Scratch& scratch, Change change) {
  Tile result = x;
  double* values = scratch.take(stored_entries(x));
  result.values = values;
  result.stride = line_length(x);
  result.ahead = 0;
  if (is_sparse(x)) {
    auto* starts = scratch.take<Index>(line_count(x) + 1);
    for (Index l = 0; l <= line_count(x); ++l) starts[l] = x.starts[l] - x.starts[0];
    result.starts = starts;
    result.indices += x.starts[0];
  }
  for_each_entry(x, [&](Index i, Index j, double value) { *values++ = change(i, j, value); });
  return result;
}

Tile sparse_to_rows(const Tile& x, Scratch& scratch) {
  auto* starts = scratch.filled<Index>(x.rows + 2);
  for (Index k = x.starts[0]; k < x.starts[x.cols]; ++k) ++starts[x.indices[k] + 2];
  std::partial_sum(starts, starts + x.rows + 2, starts);
  double* values = scratch.take(stored_entries(x));
  auto* indices = scratch.take<std::int32_t>(stored_entries(x));
  for (Index j = 0; j < x.cols; ++j) {
    const Index end = x.starts[j + 1];
    for (Index k = x.starts[j]; k < end; ++k) {
      const Index slot = starts[x.indices[k] + 1]++;
      values[slot] = x.values[k];
      indices[slot] = static_cast<std::int32_t>(j);
    }
  }
  return {.rows = x.rows, .cols = x.cols, .values = values, .starts = starts, .indices = indices};
}

}  // namespace

Tile to_rows(const Tile& x, Scratch& scratch) {
  if (x.by_rows) return x;
  if (is_sparse(x)) return sparse_to_rows(x, scratch);
  constexpr Index kBand = 8;  // Columns read together, so that each write fills a cache line.
  double* values = scratch.take(x.rows * x.cols);
  for (Index first = 0; first < x.cols; first += kBand) {
    const Index last = std::min(first + kBand, x.cols);
    for (Index i = 0; i < x.rows; ++i) {
      for (Index j = first; j < last; ++j) values[(i * x.cols) + j] = x.values[(j * x.stride) + i];
    }
  }
  return {.rows = x.rows, .cols = x.cols, .values = values, .stride = x.cols};
}

Tile to_dense(const Tile& x, Scratch& scratch) {
  if (!is_sparse(x)) return x;
  double* values = scratch.filled(x.rows * x.cols);
  for_each_entry(x, [&](Index i, Index j, double value) { values[(i * x.cols) + j] = value; });
  return {.rows = x.rows, .cols = x.cols, .values = values, .stride = x.cols};
}

Tile shift_columns(const Tile& x, std::span<const Index> columns, const double* shift,
                   Scratch& scratch) {
  if (columns.empty() || (!is_sparse(x) && shift == nullptr)) return x;
  if (!is_sparse(x)) {
    return with_values(x, scratch, [shift](Index, Index j, double v) { return v - shift[j]; });
  }
  const Tile from = to_rows(x, scratch);
  const Index most = stored_entries(from) + (from.rows * std::ssize(columns));
  double* values = scratch.take(most);
  auto* indices = scratch.take<std::int32_t>(most);
  auto* starts = scratch.take<Index>(from.rows + 1);
  Index size = 0;
  const auto put = [&](Index j, double value) {
    indices[size] = static_cast<std::int32_t>(j);
    values[size++] = value;
  };
  for (Index i = 0; i < from.rows; ++i) {
    starts[i] = size;
    Index k = from.starts[i];
    const Index end = from.starts[i + 1];
    for (const Index j : columns) {
      for (; k < end && from.indices[k] < j; ++k) put(from.indices[k], from.values[k]);
      const double value = k < end && from.indices[k] == j ? from.values[k++] : 0.0;
      put(j, shift != nullptr ? value - shift[j] : value);
    }
    for (; k < end; ++k) put(from.indices[k], from.values[k]);
  }
  starts[from.rows] = size;
  return {.rows = x.rows, .cols = x.cols, .values = values, .starts = starts, .indices = indices};
}

Tile scale_rows(const Tile& x, const double* factors, Scratch& scratch) {
  return with_values(x, scratch, [factors](Index i, Index, double v) { return v * factors[i]; });
}

}  // namespace corefit::detail
