#include "matrix/validation.hpp"

#include <algorithm>
#include <atomic>
#include <limits>
#include <utility>

#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"
#include "runtime/errors.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

constexpr Index kMaxIndex = std::numeric_limits<std::int32_t>::max();

using Line = std::vector<std::pair<Index, double>>;

/// Calls put(index, value) once for each distinct index, in order.
template <class Put>
void emit_sorted(Line& line, Put put) {
  std::ranges::stable_sort(line, {}, &Line::value_type::first);
  for (std::size_t k = 0; k < line.size();) {
    const Index index = line[k].first;
    double total = 0.0;
    for (; k < line.size() && line[k].first == index; ++k) total += line[k].second;
    put(index, total);
  }
  line.clear();
}

void check_bounds(const MatrixView& x, Index line) {
  const Index begin = index_at(x.indptr(), line);
  const Index end = index_at(x.indptr(), line + 1);
  if (begin < 0 || end < begin || end > x.values().size) {
    reject("X.indptr is corrupt at position ", line, ": it goes from ", begin, " to ", end,
           ", but must rise from 0 to the ", x.values().size, " stored values");
  }
}

bool column_is_sorted(const MatrixView& x, Index column) {
  check_bounds(x, column);
  const Index begin = index_at(x.indptr(), column);
  const Index end = index_at(x.indptr(), column + 1);
  bool sorted = true;
  if (x.indices().wide || x.rows() > kMaxIndex) {
    Index previous = -1;
    for (Index k = begin; k < end; ++k) {
      const Index row = index_at(x.indices(), k);
      sorted &= previous < row;
      previous = row;
    }
    sorted &= previous < x.rows();
  } else {
    sorted = kernels().count_descents(static_cast<const std::int32_t*>(x.indices().data) + begin,
                                      end - begin, static_cast<std::int32_t>(x.rows())) == 0;
  }
  if (!sorted) check_line(x, column);
  return sorted;
}

}  // namespace

void check_column_count(Index cols) {
  if (cols <= 0) reject("X has no columns");
  if (cols > kMaxIndex) reject("X has more than ", kMaxIndex, " columns");
}

void check_shape(const MatrixView& x) {
  if (x.rows() < 0) reject("X has ", x.rows(), " rows");
  if (x.parts() != nullptr) return;  // Those were checked when they were made.
  check_column_count(x.cols());
  if (x.values().data == nullptr && x.values().size > 0) reject("X points to no values");
  if (!x.sparse()) return;
  const Index lines = x.by_rows() ? x.rows() : x.cols();
  if (x.indptr().size != lines + 1) {
    reject("X.indptr has ", x.indptr().size, " entries, but its shape needs ", lines + 1);
  }
  if (x.indices().size != x.values().size) {
    reject("X.indices has ", x.indices().size, " entries, but X.data has ", x.values().size);
  }
  if (index_at(x.indptr(), 0) != 0) {
    reject("X.indptr is corrupt at position 0: it must start at 0, not ", index_at(x.indptr(), 0));
  }
  if (lines > 0) check_bounds(x, lines - 1);
}

void check_line(const MatrixView& x, Index line) {
  check_bounds(x, line);
  const Index limit = x.by_rows() ? x.cols() : x.rows();
  for (Index k = index_at(x.indptr(), line); k < index_at(x.indptr(), line + 1); ++k) {
    const Index index = index_at(x.indices(), k);
    if (index < 0 || index >= limit) {
      reject("X.indices is corrupt at position ", k, " (", x.by_rows() ? "row " : "column ", line,
             "): ", index, " is outside 0 to ", limit - 1);
    }
  }
}

std::optional<CscMatrix> check_csc(const MatrixView& x, const Context& context) {
  std::atomic<bool> sorted = true;
  parallel_for(x.cols(), context.threads_for(0.2 * static_cast<double>(x.values().size)),
               [&](Index j) {
                 if (!column_is_sorted(x, j)) sorted = false;
               });
  if (sorted) return std::nullopt;
  CscMatrix copy{x.rows(), x.cols(), {}, {}, {0}};
  copy.values.reserve(x.values().size);
  copy.indices.reserve(x.values().size);
  Line line;
  for (Index j = 0; j < x.cols(); ++j) {
    for (Index k = index_at(x.indptr(), j); k < index_at(x.indptr(), j + 1); ++k) {
      line.emplace_back(index_at(x.indices(), k), value_at(x.values(), k));
    }
    emit_sorted(line, [&](Index row, double value) {
      copy.indices.push_back(row);
      copy.values.push_back(value);
    });
    copy.indptr.push_back(std::ssize(copy.values));
  }
  return copy;
}

Tile sort_rows(const Tile& x, Scratch& scratch) {
  double* values = scratch.take(stored_entries(x));
  auto* indices = scratch.take<std::int32_t>(stored_entries(x));
  auto* starts = scratch.filled<Index>(x.rows + 1);
  Index size = 0;
  Line line;
  for (Index i = 0; i < x.rows; ++i) {
    for (Index k = x.starts[i]; k < x.starts[i + 1]; ++k) {
      line.emplace_back(x.indices[k], x.values[k]);
    }
    emit_sorted(line, [&](Index column, double value) {
      indices[size] = static_cast<std::int32_t>(column);
      values[size++] = value;
    });
    starts[i + 1] = size;
  }
  return sparse_rows_tile(values, indices, starts, x.rows, x.cols);
}

}  // namespace corefit::detail
