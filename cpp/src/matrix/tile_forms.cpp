#include "matrix/tile_forms.hpp"

#include <algorithm>
#include <numeric>

#include "kernels/early_loads.hpp"
#include "matrix/coded_tile.hpp"

namespace corefit::detail {
namespace {

/// A dense tile by rows with its shift applied, and each row times its multiplier, if there are
/// any.
Tile rewrite_rows(const Tile& x, const double* multipliers, Scratch& scratch) {
  const Index cols = x.cols;
  const double* shift = x.shift != nullptr ? x.shift : scratch.filled(cols);
  double* __restrict values = scratch.take(x.rows * cols);
  for (Index i = 0; i < x.rows; ++i) {
    const double* row = x.values + (i * x.stride);
    const double multiplier = multipliers != nullptr ? multipliers[i] : 1.0;
    for (Index j = 0; j < cols; ++j) values[(i * cols) + j] = (row[j] - shift[j]) * multiplier;
  }
  return tile_of({values, x.rows, cols});
}

Tile shift_dense_columns(const Tile& x, std::span<const Index> columns, const double* shift,
                         Scratch& scratch) {
  auto* lines = scratch.take<const double*>(x.cols);
  std::copy_n(x.columns, x.cols, lines);
  double* next = scratch.take(x.rows * std::ssize(columns));
  for (const Index j : columns) {
    lines[j] = next;
    next = std::transform(x.columns[j], x.columns[j] + x.rows, next,
                          [by = shift[j]](double value) { return value - by; });
  }
  return dense_columns_tile(lines, x.rows, x.cols);
}

/// The columns of a sparse tile lie apart, so the hardware would not see them coming.
void request_column(const Tile& x, Index column) {
  if (x.by_rows || column >= x.cols) return;
  for (Index k = x.starts[column]; k < x.ends[column]; k += 8)
    __builtin_prefetch(x.values + k, 0, 2);
}

bool has_increasing_indices(const Tile& x) {
  for (Index l = 0; l < line_count(x); ++l) {
    Index previous = x.first_row - 1;
    for (Index k = x.starts[l]; k < x.ends[l]; previous = x.indices[k++]) {
      if (x.indices[k] <= previous) return false;
    }
    if (previous >= x.first_row + line_length(x)) return false;
  }
  return true;
}

Tile sparse_to_rows(const Tile& tile, Scratch& scratch) {
  const Tile x = tile;
  const auto row_of = [&](Index k) { return x.indices[k] - x.first_row; };
  auto* starts = scratch.filled<Index>(x.rows + 2);
  for (Index j = 0; j < x.cols; ++j)
    with_early_loads(x.starts[j], x.ends[j], row_of, [&](Index, Index row) { ++starts[row + 2]; });
  std::partial_sum(starts, starts + x.rows + 2, starts);
  double* values = scratch.take(starts[x.rows + 1]);
  auto* indices = scratch.take<std::int32_t>(starts[x.rows + 1]);
  for (Index j = 0; j < x.cols; ++j) {
    request_column(x, j + 1);
    with_early_loads(
        x.starts[j], x.ends[j],
        [&](Index k) { return std::pair(row_of(k), starts[row_of(k) + 1]); },
        [&](Index k, std::pair<Index, Index> loaded) {
          const auto [row, position] = loaded;
          starts[row + 1] = position + 1;
          values[position] = x.values[k];
          indices[position] = static_cast<std::int32_t>(j);
        });
  }
  return sparse_rows_tile(values, indices, starts, x.rows, x.cols);
}

Tile pick_sparse_rows(const Tile& x, std::span<const std::int32_t> rows, Scratch& scratch) {
  const Index count = std::ssize(rows);
  auto* starts = scratch.take<Index>(count + 1);
  starts[0] = 0;
  for (Index k = 0; k < count; ++k) starts[k + 1] = starts[k] + x.ends[rows[k]] - x.starts[rows[k]];
  double* values = scratch.take(starts[count]);
  auto* indices = scratch.take<std::int32_t>(starts[count]);
  for (Index k = 0; k < count; ++k) {
    std::copy(x.values + x.starts[rows[k]], x.values + x.ends[rows[k]], values + starts[k]);
    std::copy(x.indices + x.starts[rows[k]], x.indices + x.ends[rows[k]], indices + starts[k]);
  }
  return sparse_rows_tile(values, indices, starts, count, x.cols);
}

}  // namespace

bool is_consistent(const Tile& x) {
  switch (x.kind) {
    case TileKind::dense:
      return x.starts == nullptr && x.by_rows == (x.columns == nullptr);
    case TileKind::sparse:
      return x.starts != nullptr && x.ends != nullptr && (!x.by_rows || x.ends == x.starts + 1) &&
             has_increasing_indices(x);
    case TileKind::coded:
      return std::all_of(x.indices, x.indices + x.rows,
                         [&](Index place) { return place >= 0 && place <= x.cols; });
  }
  return false;
}

Index stored_entries(const Tile& x) {
  if (is_dense(x)) return x.rows * x.cols;
  if (is_coded(x)) return x.rows - std::count(x.indices, x.indices + x.rows, 0);
  if (x.by_rows) return x.starts[x.rows] - x.starts[0];
  return std::transform_reduce(x.ends, x.ends + x.cols, x.starts, Index{0}, std::plus<>(),
                               std::minus<>());
}

Tile dense_tile(const double* values, Index rows, Index cols, bool by_rows, Scratch& scratch) {
  if (by_rows) return tile_of({values, rows, cols});
  auto* columns = scratch.take<const double*>(cols);
  for (Index j = 0; j < cols; ++j) columns[j] = values + (j * rows);
  return dense_columns_tile(columns, rows, cols);
}

Tile to_rows(const Tile& x, Scratch& scratch) {
  if (x.by_rows) return x;
  if (is_coded(x)) return coded_to_sparse(x, scratch);
  if (is_sparse(x)) return sparse_to_rows(x, scratch);
  constexpr Index kBand = 8;  // Columns read together, so that each write fills a cache line.
  double* values = scratch.take(x.rows * x.cols);
  for (Index first = 0; first < x.cols; first += kBand) {
    const Index last = std::min(first + kBand, x.cols);
    for (Index i = 0; i < x.rows; ++i) {
      for (Index j = first; j < last; ++j) values[(i * x.cols) + j] = x.columns[j][i];
    }
  }
  return tile_of({values, x.rows, x.cols});
}

const double* product_of(const double* a, const double* b, Index count, Scratch& scratch) {
  if (a == nullptr || b == nullptr) return a != nullptr ? a : b;
  double* product = scratch.take(count);
  for (Index i = 0; i < count; ++i) product[i] = a[i] * b[i];
  return product;
}

Tile to_columns(const Tile& x, Scratch& scratch) {
  if (!x.by_rows) return x;
  double* values = scratch.take(x.rows * x.cols);
  for_each_entry(x, [&](Index i, Index j, double value) { values[(j * x.rows) + i] = value; });
  return dense_tile(values, x.rows, x.cols, false, scratch);
}

Tile to_dense(const Tile& tile, Scratch& scratch) {
  const Tile x = is_coded(tile) ? coded_to_sparse(tile, scratch) : tile;
  if (is_dense(x)) return x;
  double* values = scratch.filled(x.rows * x.cols);
  const Index step = x.by_rows ? 1 : x.cols;
  for (Index l = 0; l < line_count(x); ++l) {
    request_column(x, l + 2);
    double* line = values + (x.by_rows ? l * x.cols : l);
    with_early_loads(
        x.starts[l], x.ends[l], [&](Index k) { return (x.indices[k] - x.first_row) * step; },
        [&](Index k, Index place) { line[place] = x.values[k]; });
  }
  return tile_of({values, x.rows, x.cols});
}

Tile shift_columns(const Tile& x, std::span<const Index> columns, const double* shift,
                   Scratch& scratch) {
  if (columns.empty() || (is_dense(x) && shift == nullptr)) return x;
  if (is_dense(x)) {
    if (!x.by_rows) return shift_dense_columns(x, columns, shift, scratch);
    Tile shifted = x;
    shifted.shift = shift;
    return shifted;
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
  return sparse_rows_tile(values, indices, starts, x.rows, x.cols);
}

Tile apply_shift(const Tile& x, Scratch& scratch) {
  return x.shift != nullptr ? rewrite_rows(x, nullptr, scratch) : x;
}

Tile mask_rows(const Tile& tile, const double* kept, Scratch& scratch) {
  if (is_dense(tile) && tile.by_rows) return rewrite_rows(tile, kept, scratch);
  const Tile x = is_sparse(tile) ? to_rows(tile, scratch) : tile;
  if (is_coded(x)) {
    // A row of ones keeps its kind by losing its place.
    auto* places = scratch.take<std::int32_t>(x.rows);
    double* entries = x.values != nullptr ? scratch.take(x.rows) : nullptr;
    for (Index i = 0; i < x.rows; ++i) {
      if (entries != nullptr) entries[i] = x.values[i] * kept[i];
      places[i] = entries == nullptr && kept[i] == 0.0 ? 0 : x.indices[i];
    }
    return coded_tile(places, entries, x.rows, x.cols);
  }
  double* values = scratch.take(stored_entries(x));
  double* next = values;
  for_each_entry(x, [&](Index i, Index, double value) { *next++ = value * kept[i]; });
  if (is_dense(x)) return dense_tile(values, x.rows, x.cols, false, scratch);
  auto* starts = scratch.take<Index>(x.rows + 1);
  for (Index i = 0; i <= x.rows; ++i) starts[i] = x.starts[i] - x.starts[0];
  return sparse_rows_tile(values, x.indices + x.starts[0], starts, x.rows, x.cols);
}

Tile pick_rows(const Tile& x, std::span<const std::int32_t> rows, Index earlier, Scratch& scratch) {
  const Index count = std::ssize(rows);
  if (is_coded(x)) {
    return coded_tile(pick_values(x.indices, rows, scratch), pick_values(x.values, rows, scratch),
                      count, x.cols);
  }
  if (is_sparse(x)) return pick_sparse_rows(to_rows(x, scratch), rows, scratch);
  double* values = scratch.take(count * x.cols);
  for (Index k = 0; x.by_rows && k < count; ++k)
    std::copy_n(x.values + (rows[k] * x.stride), x.cols, values + (k * x.cols));
  for (Index j = 0; !x.by_rows && j < x.cols; ++j) {
    for (Index k = 0; k < count; ++k) values[(j * count) + k] = x.columns[j][rows[k]];
  }
  Tile picked = dense_tile(values, count, x.cols, x.by_rows, scratch);
  picked.shift = x.shift;
  if (x.next != nullptr) picked.next = x.next + (earlier * x.cols);
  return picked;
}

Tile join(std::span<const Tile> tiles, Scratch& scratch) {
  const Index rows = tiles.front().rows;
  Index cols = 0;
  // As in `sparse_to_rows`: starts[i + 1] is row i's next free place, and at last its end.
  auto* starts = scratch.filled<Index>(rows + 2);
  for (const Tile& x : tiles) for_each_entry(x, [&](Index i, Index, double) { ++starts[i + 2]; });
  std::partial_sum(starts, starts + rows + 2, starts);
  double* values = scratch.take(starts[rows + 1]);
  auto* indices = scratch.take<std::int32_t>(starts[rows + 1]);
  for (const Tile& x : tiles) {
    for_each_entry(x, [&](Index i, Index j, double value) {
      indices[starts[i + 1]] = static_cast<std::int32_t>(cols + j);
      values[starts[i + 1]++] = value;
    });
    cols += x.cols;
  }
  return std::ranges::all_of(tiles, is_dense)
             ? tile_of({values, rows, cols})
             : sparse_rows_tile(values, indices, starts, rows, cols);
}

}  // namespace corefit::detail
