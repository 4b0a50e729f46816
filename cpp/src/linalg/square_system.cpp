#include "linalg/square_system.hpp"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.hpp"
#include "linalg/blocked.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

SquareSystem::SquareSystem(const Matrix& a) : unit_(diagonal(a)), places_(a.rows) {
  for (double& unit : unit_) unit = unit != 0.0 ? 1 / std::sqrt(std::abs(unit)) : 0.0;
  lu_ = scaled(a);
  for (Index j = 0; j < a.rows; ++j) {
    if (unit_[j] == 0.0) lu_(j, j) = 1.0;
  }
  singular_ = !(kernels().lu(lu_.row(0), a.rows, places_.data()) > 100 * kAliasTolerance);
  if (singular_) lu_ = scaled(a);
}

void SquareSystem::scale_rows(Matrix& m) const {
  for (Index i = 0; i < m.rows; ++i) scale(std::span(m.row(i), m.cols), unit_[i]);
}

Matrix SquareSystem::scaled(const Matrix& a) const {
  Matrix result = a;
  scale_rows(result);
  for (Index i = 0; i < a.rows; ++i) {
    for (Index j = 0; j < a.cols; ++j) result(i, j) *= unit_[j];
  }
  return result;
}

Matrix SquareSystem::solve_singular(const Matrix& b, std::vector<Index>* dropped) const {
  Matrix both(b.rows, b.rows + b.cols);
  for (Index i = 0; i < b.rows; ++i)
    std::copy_n(b.row(i), b.cols, std::copy_n(lu_.row(i), b.rows, both.row(i)));
  Matrix z;
  const Cholesky cholesky = Cholesky::from_triangle(triangle_of(both), b.rows, &z);
  if (dropped != nullptr) *dropped = cholesky.dropped();
  scale_rows(z);
  return z;
}

Matrix SquareSystem::solve(Matrix b, std::vector<Index>* dropped) const {
  scale_rows(b);
  if (singular_) return solve_singular(b, dropped);
  Matrix z(b.rows, b.cols);
  for (Index i = 0; i < b.rows; ++i) {
    std::copy_n(b.row(i), b.cols, z.row(places_[i]));
    if (unit_[i] == 0.0 && dropped != nullptr) dropped->push_back(i);
  }
  const Vector ones(b.rows, 1.0);
  const Vector pivots = diagonal(lu_);
  for_bands(0, z.cols, static_cast<double>(z.values.size()) * static_cast<double>(z.rows),
            [&](Index begin, Index end) {
              forward_substitute(operand_of(lu_), ones.data(), {z, 0, begin, end - begin});
              backward_substitute(operand_of(lu_), pivots.data(), {z, 0, begin, end - begin});
            });
  scale_rows(z);
  return z;
}

}  // namespace corefit::detail
