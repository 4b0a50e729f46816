#include "linalg/factor.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

/// Row by row, so that a suspect column can be left out before it spoils the later ones.
Matrix cholesky_in_order(const Matrix& gram, double suspect) {
  const Index size = gram.rows;
  Matrix r(size, size);
  Vector above(size);
  for (Index j = 0; j < size; ++j) {
    const std::span<double> line(r.row(j) + j, size - j);
    std::copy_n(gram.row(j) + j, size - j, line.begin());
    for (Index i = 0; i < j; ++i) above[i] = -r(i, j);
    const Tile earlier{.rows = j, .cols = size - j, .values = r.row(0) + j, .stride = size};
    kernels().multiply_transposed(earlier, above.data(), line.data());
    const bool keep = line[0] > suspect * std::abs(gram(j, j));
    scale(line, keep ? 1.0 / std::sqrt(line[0]) : 0.0);
  }
  return r;
}

/// Eigen's blocked factor, or nothing if a non-zero column is suspect.
Matrix cholesky_blocked(const Matrix& gram, double suspect) {
  Matrix r = gram;
  for (Index j = 0; j < r.rows; ++j) {
    if (gram(j, j) == 0.0) r(j, j) = 1.0;
  }
  if (!kernels().cholesky(r.row(0), r.rows)) return {};
  for (Index j = 0; j < r.rows; ++j) {
    if (!(square(r(j, j)) > suspect * gram(j, j))) return {};
    std::fill_n(r.row(j), gram(j, j) == 0.0 ? r.cols : j, 0.0);
  }
  return r;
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

Factor::Factor(Matrix r, Vector squared_norms)
    : r_(std::move(r)), squared_norms_(std::move(squared_norms)) {
  for (Index j = 0; j < size(); ++j) {
    if (r_(j, j) == 0.0) dropped_.push_back(j);
  }
  inverse_root_ = back_substitute(identity(size()));
  for (Index j = 0; j < size(); ++j) {
    const Values line(inverse_root_.row(j), size());
    inflation_ = std::max(inflation_, squared_norms_[j] * dot(line, line));
  }
}

Matrix Factor::back_substitute(Matrix right) const {
  Matrix regular = r_;
  for (const Index j : dropped_) {
    regular(j, j) = 1.0;
    std::fill_n(right.row(j), right.cols, 0.0);
  }
  if (!right.empty()) kernels().solve_upper(regular.row(0), size(), right.row(0), right.cols);
  return right;
}

Factor Factor::from_gram(const Matrix& gram, double suspect) {
  Matrix r = cholesky_blocked(gram, suspect);
  if (r.empty()) r = cholesky_in_order(gram, suspect);
  return {std::move(r), diagonal(gram)};
}

Factor Factor::from_triangle(Matrix triangle, Index size, Matrix* solution, double* residual) {
  Vector squared_norms(size);
  for (Index i = 0; i < size; ++i) {
    for (Index j = i; j < size; ++j) squared_norms[j] += square(triangle(i, j));
  }
  for (Index j = 0; j < size; ++j) {
    if (std::abs(triangle(j, j)) > kAliasTolerance * std::sqrt(squared_norms[j])) continue;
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
  Factor factor(std::move(r), std::move(squared_norms));
  if (solution != nullptr) *solution = factor.back_substitute(std::move(right));
  if (residual != nullptr) {
    const Values rest(triangle.row(size), (triangle.rows - size) * triangle.cols);
    *residual = dot(rest, rest);
  }
  return factor;
}

Matrix Factor::inverse() const { return cross_product(transposed(inverse_root_)); }

Vector Factor::solve(Values right) const {
  return multiply(inverse_root_, multiply_transposed(inverse_root_, right));
}

Vector Factor::null_vector(Index column) const {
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

GeneralSolution solve_general(const Matrix& a, const Matrix& b) {
  // Scale by the diagonal, so that the test of singularity does not depend on the columns' units.
  const Index size = a.rows;
  Vector unit(size);
  for (Index j = 0; j < size; ++j) unit[j] = a(j, j) != 0.0 ? 1 / std::sqrt(std::abs(a(j, j))) : 0;
  const auto scale_rows = [&](Matrix m) {
    for (Index i = 0; i < size; ++i) scale({m.row(i), static_cast<std::size_t>(m.cols)}, unit[i]);
    return m;
  };
  const auto scaled_system = [&] {
    Matrix m = scale_rows(a);
    for (Index i = 0; i < size; ++i) {
      for (Index j = 0; j < size; ++j) m(i, j) *= unit[j];
    }
    return m;
  };

  GeneralSolution result{scale_rows(b), {}};
  Matrix system = scaled_system();
  for (Index j = 0; j < size; ++j) {
    if (unit[j] != 0.0) continue;
    system(j, j) = 1.0;
    result.dropped.push_back(j);
  }
  const double reciprocal_condition =
      kernels().solve_general(system.row(0), size, result.solution.row(0), b.cols);
  if (!(reciprocal_condition > 100 * kAliasTolerance)) {
    system = scaled_system();
    const Matrix right = scale_rows(b);
    Matrix both(size, size + b.cols);
    for (Index i = 0; i < size; ++i) {
      std::copy_n(right.row(i), b.cols, std::copy_n(system.row(i), size, both.row(i)));
    }
    result.dropped = Factor::from_triangle(triangle_of(both), size, &result.solution).dropped();
  }
  result.solution = scale_rows(std::move(result.solution));
  return result;
}

}  // namespace corefit::detail
