#include "linalg/cholesky.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernels/kernels.hpp"
#include "runtime/contract.hpp"

namespace corefit::detail {
namespace {

/// Decomposes the block on the diagonal from `begin` to `end`, a row at a time, so that a suspect
/// column can be left out before it spoils the later ones.
void decompose_block(Matrix& r, Index begin, Index end, const Vector& squared_norms,
                     double suspect) {
  Vector above(end - begin);
  for (Index j = begin; j < end; ++j) {
    const std::span<double> line(r.row(j) + j, end - j);
    for (Index i = begin; i < j; ++i) above[i - begin] = -r(i, j);
    const DenseRows earlier{r.row(begin) + j, j - begin, end - j, r.cols};
    add_transposed(earlier, above.data(), line.data());
    if (line[0] > suspect * std::abs(squared_norms[j])) {
      scale(line, 1.0 / std::sqrt(line[0]));
    } else {
      std::ranges::fill(line, 0.0);
    }
  }
}

/// Turns the upper triangle of a Gram matrix into R, and the lower one into zeros.
void decompose(Matrix& r, const Vector& squared_norms, double suspect) {
  for (Index begin = 0; begin < r.rows; begin += kBlock) {
    const Index end = std::min(begin + kBlock, r.rows);
    const Index count = end - begin;
    decompose_block(r, begin, end, squared_norms, suspect);
    if (end == r.rows) break;
    const Vector pivots = diagonal(r);
    const auto strip = static_cast<double>(count * (r.rows - end)) / 2;
    for_bands(end, r.cols, strip * static_cast<double>(count), [&](Index left, Index right) {
      forward_substitute(transposed(rectangle_of(r, begin, begin, count, count)), &pivots[begin],
                         {r, begin, left, right - left});
    });
    for_bands(end, r.cols, strip * static_cast<double>(r.rows - end), [&](Index left, Index right) {
      add_product(r, end, left, -1.0, transposed(rectangle_of(r, begin, end, count, right - end)),
                  rectangle_of(r, begin, left, count, right - left));
    });
  }
  for (Index j = 0; j < r.rows; ++j) std::fill_n(r.row(j), j, 0.0);
}

/// Rotates row `from` into row `to`, so that `from` becomes zero in `column`.
void rotate_into(Matrix& a, Index to, Index from, Index column) {
  if (a(from, column) == 0.0) return;
  const double radius = std::hypot(a(to, column), a(from, column));
  const double cosine = a(to, column) / radius;
  const double sine = a(from, column) / radius;
  double* first = a.row(to);
  double* second = a.row(from);
  for (Index j = column; j < a.cols; ++j) {
    const double rotated = (cosine * first[j]) + (sine * second[j]);
    second[j] = (cosine * second[j]) - (sine * first[j]);
    first[j] = rotated;
  }
  second[column] = 0.0;
}

}  // namespace

Cholesky::Cholesky(Matrix r, Vector squared_norms)
    : r_(std::move(r)), squared_norms_(std::move(squared_norms)) {
  for (Index j = 0; j < size(); ++j) {
    if (r_(j, j) == 0.0) dropped_.push_back(j);
  }
  inverse_root_ = back_substitute(identity(size()), true);
  for (Index j = 0; j < size(); ++j)
    inflation_ = std::max(inflation_, squared_norms_[j] * inverse_diagonal(j));
}

double Cholesky::inverse_diagonal(Index j) const {
  const Values line(inverse_root_.row(j) + j, size() - j);
  return dot(line, line);
}

Matrix Cholesky::back_substitute(Matrix right, bool upper) const {
  const Vector pivots = diagonal(r_);
  const double products = square(static_cast<double>(size())) * static_cast<double>(right.cols) / 2;
  for_bands(0, right.cols, products, [&](Index begin, Index end) {
    const Index rows = upper ? end : size();
    backward_substitute(rectangle_of(r_, 0, 0, rows, rows), pivots.data(),
                        {right, 0, begin, end - begin});
  });
  return right;
}

Cholesky Cholesky::from_gram(Matrix gram, double suspect) {
  COREFIT_ASSERT(gram.rows == gram.cols);
  Vector squared_norms = diagonal(gram);
  decompose(gram, squared_norms, suspect);
  return {std::move(gram), std::move(squared_norms)};
}

Cholesky Cholesky::from_triangle(Matrix triangle, Index size, Matrix* solution, double* residual,
                                 double tolerance) {
  Vector squared_norms(size);
  for (Index i = 0; i < size; ++i) {
    for (Index j = i; j < size; ++j) squared_norms[j] += square(triangle(i, j));
  }
  for (Index j = 0; j < size; ++j) {
    if (std::abs(triangle(j, j)) > tolerance * std::sqrt(squared_norms[j])) continue;
    // The rest of a dropped row still belongs to the later columns.
    triangle(j, j) = 0.0;
    for (Index k = j + 1; k < triangle.rows; ++k) rotate_into(triangle, k, j, k);
  }
  Matrix r(size, size);
  Matrix right(size, triangle.cols - size);
  for (Index i = 0; i < size; ++i) {
    std::copy_n(triangle.row(i), size, r.row(i));
    std::copy_n(triangle.row(i) + size, right.cols, right.row(i));
  }
  Cholesky cholesky(std::move(r), std::move(squared_norms));
  if (solution != nullptr) *solution = cholesky.back_substitute(std::move(right), false);
  if (residual != nullptr) {
    const Values rest(triangle.row(size), (triangle.rows - size) * triangle.cols);
    *residual = dot(rest, rest);
  }
  return cholesky;
}

Matrix Cholesky::inverse() const { return times_its_transpose(inverse_root_); }

Vector Cholesky::solve(Values right) const {
  return multiply(inverse_root_, multiply_transposed(inverse_root_, right));
}

Vector Cholesky::null_vector(Index column) const {
  COREFIT_ASSERT(r_(column, column) == 0.0);
  Vector above(size());
  for (Index i = 0; i < column; ++i) above[i] = -r_(i, column);
  Vector result = multiply(inverse_root_, above);
  result[column] = 1.0;
  return result;
}

Matrix triangle_of(const Matrix& a) {
  Matrix columns = transposed(a);
  kernels().householder(columns.row(0), a.rows, a.cols, a.rows);
  Matrix r(a.cols, a.cols);
  for (Index i = 0; i < std::min(a.rows, a.cols); ++i) {
    for (Index j = i; j < a.cols; ++j) r(i, j) = columns(j, i);
  }
  return r;
}

}  // namespace corefit::detail
