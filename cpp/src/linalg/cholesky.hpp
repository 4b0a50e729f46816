// Cholesky decompositions that find aliased columns in order, as R does: of two equal columns the
// later one is dropped.
#pragma once

#include <vector>

#include "linalg/blocked.hpp"

namespace corefit::detail {

/// A column is aliased if the earlier ones explain it to this fraction of its norm.
inline constexpr double kAliasTolerance = 1e-11;
/// Past this variance inflation, a Cholesky of the Gram matrix keeps under 8 digits.
inline constexpr double kSafeInflation = 1e8;
/// Up to this one, a Gram matrix in single precision leaves a step 2 digits, and cannot pass an
/// aliased column for a sound one.
inline constexpr double kRoughInflation = 1e4;

/// A Cholesky pivot below this share of its diagonal entry may be rounding alone.
inline constexpr double kSuspectPivot = 1e-9;

/// An upper triangular R with R'R = G on the kept columns. A dropped column has a zero row.
class Cholesky {
 public:
  Cholesky() = default;

  /// The Gram matrix cannot tell an aliased column from a nearly aliased one, so the
  /// dropped columns are only suspects.
  static Cholesky from_gram(Matrix gram, double suspect = kSuspectPivot);
  /// From the R of an unpivoted QR of [A, B], where A has `size` columns. If `solution` is given,
  /// it receives the least-squares solution of A Z = B, with zeros for the dropped columns, and
  /// `residual` the squared norm of what is left of B.
  static Cholesky from_triangle(Matrix triangle, Index size, Matrix* solution = nullptr,
                                double* residual = nullptr, double tolerance = kAliasTolerance);

  bool empty() const { return r_.empty(); }
  Index size() const { return r_.rows; }
  Index rank() const { return size() - std::ssize(dropped_); }
  const std::vector<Index>& dropped() const { return dropped_; }
  /// The diagonal of G.
  const Vector& squared_norms() const { return squared_norms_; }
  /// The largest variance inflation factor, a scale-free condition number of G.
  double inflation() const { return inflation_; }
  const Matrix& root() const { return r_; }
  /// The upper triangular inverse of R, zero in the dropped rows and columns.
  const Matrix& inverse_root() const { return inverse_root_; }

  Matrix inverse() const;
  /// One entry of its diagonal.
  double inverse_diagonal(Index j) const;
  Vector solve(Values right) const;
  /// The combination v, with v[column] = 1, for which G v = 0. `column` is a dropped one.
  Vector null_vector(Index column) const;

 private:
  Cholesky(Matrix r, Vector squared_norms);
  /// `upper` promises that `right` is upper triangular.
  Matrix back_substitute(Matrix right, bool upper) const;

  Matrix r_;
  Matrix inverse_root_;
  Vector squared_norms_;
  std::vector<Index> dropped_;
  double inflation_ = 1.0;
};

/// The R of an unpivoted QR of A, square even if A has too few rows.
Matrix triangle_of(const Matrix& a);

}  // namespace corefit::detail
