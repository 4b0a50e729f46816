#include "matrix/coded_tile.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"

namespace corefit::detail {
namespace {

/// For each of `count` places, the sum of the rows of `v` that have it, times their multipliers.
const double* sums_by_place(const std::int32_t* places, Index count, const DenseRows& v,
                            const double* multipliers, Scratch& scratch) {
  // Each sum waits for the one before it at that place, so where rows repeat places they take
  // turns among several copies. Adding those up must cost little beside the rows.
  constexpr Index kRowsPerCopiedSum = 3;
  const Index size = count * v.cols;
  const Index copies = kRowsPerCopiedSum * kSumCopies * count <= v.rows ? kSumCopies : 1;
  double* sums = scratch.filled(copies * size);
  kernels().sum_by_place(places, multipliers, v.values, v.rows, v.cols, copies > 1 ? size : 0,
                         sums);
  for (Index copy = 1; copy < copies; ++copy)
    add(std::span(sums, size), Values(sums + (copy * size), size));
  return sums;
}

}  // namespace

void add_coded_product(const Tile& x, const double* v, double* out, Scratch& scratch) {
  const Scratch::Scope reused(scratch);
  double* by_place = scratch.take(x.cols + 1);
  by_place[0] = 0.0;
  std::copy_n(v, x.cols, by_place + 1);
  kernels().add_by_place(x.indices, x.values, by_place, x.rows, out);
}

Tile with_squared_entries(const Tile& x, Scratch& scratch) {
  Tile squared = x;
  squared.values = product_of(x.values, x.values, x.rows, scratch);
  return squared;
}

const double* coded_transposed_product(const Tile& x, const DenseRows& v, Scratch& scratch) {
  return sums_by_place(x.indices, x.cols + 1, v, x.values, scratch) + v.cols;
}

void add_coded_pair_gram(const Tile& a, const Tile& b, const double* w, double* out, Index stride,
                         Scratch& scratch) {
  const Scratch::Scope reused(scratch);
  const Index rows = a.rows;
  const double* terms = product_of(product_of(w, a.values, rows, scratch), b.values, rows, scratch);
  auto* cells = scratch.take<std::int32_t>(rows);
  const Index width = b.cols + 1;
  const Index cell_count = (a.cols + 1) * width;
  if (cell_count > rows) {
    // A table of its own would cost more than the rows.
    double* kept = scratch.take(rows);
    kernels().pair_entries(a.indices, b.indices, terms, static_cast<std::int32_t>(stride), rows,
                           cells, kept);
    return kernels().sum_by_place(cells, nullptr, kept, rows, 1, 0, out);
  }
  kernels().pair_places(a.indices, b.indices, static_cast<std::int32_t>(width), rows, cells);
  const double* table = sums_by_place(cells, cell_count, {terms, rows, 1}, nullptr, scratch);
  for (Index j = 0; j < a.cols; ++j) {
    for (Index k = 0; k < b.cols; ++k) out[(j * stride) + k] += table[((j + 1) * width) + k + 1];
  }
}

Tile coded_to_sparse(const Tile& x, Scratch& scratch) {
  double* values = scratch.take(x.rows);
  auto* indices = scratch.take<std::int32_t>(x.rows);
  auto* starts = scratch.take<Index>(x.rows + 1);
  Index size = 0;
  for (Index i = 0; i < x.rows; ++i) {
    starts[i] = size;
    indices[size] = x.indices[i] - 1;
    values[size] = x.values != nullptr ? x.values[i] : 1.0;
    size += x.indices[i] != 0 ? 1 : 0;
  }
  starts[x.rows] = size;
  return sparse_rows_tile(values, indices, starts, x.rows, x.cols);
}

}  // namespace corefit::detail
