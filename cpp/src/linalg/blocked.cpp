#include "linalg/blocked.hpp"

#include <algorithm>
#include <array>

#include "kernels/kernels.hpp"
#include "runtime/context.hpp"
#include "runtime/contract.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

Operand part_of(const Operand& a, Index row, Index col, Index rows, Index cols) {
  const Index place = a.transposed ? (col * a.stride) + row : (row * a.stride) + col;
  return {a.values + place, rows, cols, a.stride, a.transposed};
}

/// Solves equation `i`, given those from `begin` to `end`, which lie within one block.
void solve_one(const Operand& a, double pivot, const Unknowns& z, Index i, Index begin, Index end) {
  const std::span<double> line(z.matrix.row(z.row + i) + z.col, z.cols);
  if (pivot == 0.0) return (void)std::ranges::fill(line, 0.0);
  std::array<double, kBlock> multipliers;
  for (Index k = begin; k < end; ++k) multipliers[k - begin] = -*part_of(a, i, k, 1, 1).values;
  if (end > begin) {
    const DenseRows known{z.matrix.row(z.row + begin) + z.col, end - begin, z.cols, z.matrix.cols};
    add_transposed(known, multipliers.data(), line.data());
  }
  for (double& value : line) value /= pivot;
}

/// Takes the solved equations from `begin` to `end` out of the `count` that start at `first`.
void eliminate(const Operand& a, const Unknowns& z, Index begin, Index end, Index first,
               Index count) {
  if (count == 0) return;
  add_product(z.matrix, z.row + first, z.col, -1.0, part_of(a, first, begin, count, end - begin),
              rectangle_of(z.matrix, z.row + begin, z.col, end - begin, z.cols));
}

/// A B, where that is known to be symmetric. `upper` promises that B' is upper triangular.
Matrix symmetric_product(const Operand& a, const Operand& b, bool upper) {
  Matrix result(a.rows, a.rows);
  const double products = square(static_cast<double>(a.rows)) * static_cast<double>(a.cols) / 2;
  for_bands(0, a.rows, products, [&](Index begin, Index end) {
    const Index skipped = upper ? begin : 0;
    add_product(result, 0, begin, 1.0, part_of(a, 0, skipped, end, a.cols - skipped),
                part_of(b, skipped, begin, a.cols - skipped, end - begin));
  });
  mirror_upper(result);
  return result;
}

}  // namespace

void for_bands(Index first, Index last, double products,
               const std::function<void(Index, Index)>& body) {
  constexpr double kNanoseconds = 0.05;
  const Index width = last - first > 8 * kBlock ? 2 * kBlock : kBlock;
  const Index bands = (last - first + width - 1) / width;
  const Context* context = Context::current();
  parallel_for(bands, context != nullptr ? context->threads_for(kNanoseconds * products) : 1,
               [&](Index task) {
                 Context::poll_current();
                 const Index begin = first + ((bands - 1 - task) * width);
                 body(begin, std::min(begin + width, last));
               });
}

Operand rectangle_of(const Matrix& a, Index row, Index col, Index rows, Index cols) {
  return part_of(operand_of(a), row, col, rows, cols);
}

Operand transposed(const Operand& a) { return {a.values, a.cols, a.rows, a.stride, !a.transposed}; }

void add_product(Matrix& out, Index row, Index col, double multiplier, const Operand& a,
                 const Operand& b) {
  COREFIT_ASSERT(a.cols == b.rows && !(a.transposed && b.transposed));
  COREFIT_ASSERT(row + a.rows <= out.rows && col + b.cols <= out.cols);
  if (a.rows > 0 && a.cols > 0 && b.cols > 0)
    kernels().add_product(a, b, multiplier, out.row(row) + col, out.cols);
}

void forward_substitute(const Operand& a, const double* diagonal, const Unknowns& z) {
  for (Index begin = 0; begin < a.rows; begin += kBlock) {
    const Index end = std::min(begin + kBlock, a.rows);
    for (Index i = begin; i < end; ++i) solve_one(a, diagonal[i], z, i, begin, i);
    eliminate(a, z, begin, end, end, a.rows - end);
  }
}

void backward_substitute(const Operand& a, const double* diagonal, const Unknowns& z) {
  for (Index end = a.rows; end > 0; end -= kBlock) {
    const Index begin = std::max<Index>(end - kBlock, 0);
    for (Index i = end - 1; i >= begin; --i) solve_one(a, diagonal[i], z, i, i + 1, end);
    eliminate(a, z, begin, end, 0, begin);
  }
}

Matrix multiply(const Matrix& a, const Matrix& b) {
  Matrix result(a.rows, b.cols);
  for_bands(0, a.rows, static_cast<double>(a.rows * a.cols) * static_cast<double>(b.cols),
            [&](Index begin, Index end) {
              add_product(result, begin, 0, 1.0, rectangle_of(a, begin, 0, end - begin, a.cols),
                          operand_of(b));
            });
  return result;
}

Matrix cross_product(const Matrix& a) {
  return symmetric_product(transposed(operand_of(a)), operand_of(a), false);
}

Matrix times_its_transpose(const Matrix& upper) {
  return symmetric_product(operand_of(upper), transposed(operand_of(upper)), true);
}

Matrix sandwich(const Matrix& bread, const Matrix& meat) {
  return symmetric_product(operand_of(multiply(bread, meat)), transposed(operand_of(bread)), false);
}

}  // namespace corefit::detail
