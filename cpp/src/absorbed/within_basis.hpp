// The T of the within columns U = X T - D Z, which is upper triangular with a unit diagonal. The
// rule: a Gram matrix is trusted only if it kept its digits. Otherwise each column has the earlier
// ones taken out of it, and the rows are read again. That measures directly what is left of it, and
// a column of which only rounding is left is aliased.
#pragma once

#include <optional>
#include <vector>

#include "absorbed/level_map.hpp"
#include "linalg/cholesky.hpp"
#include "solvers/penalty.hpp"

namespace corefit::detail {

/// The coefficients, and the table of Z and the effects.
struct WithinPoint {
  Vector coef;
  LevelTable& table;
};

class WithinBasis {
 public:
  WithinBasis(Index cols, Penalty ridge)
      : t_(identity(cols)), is_aliased_(cols), ridge_(std::move(ridge)) {}

  /// With zeros for the aliased columns.
  Matrix in_use() const;
  std::vector<Index> aliased() const;
  /// Of X's columns, in the first pass.
  const Vector& norms() const { return norms_; }

  /// The Cholesky of the penalised Gram matrix of U; or nothing, if the basis had to change.
  /// `summed` is the diagonal that the pass gave, before the last change of Z.
  std::optional<Cholesky> settle(const Matrix& gram, Values summed, double max_inflation,
                                 WithinPoint& point);
  /// The same, however few digits it has.
  Cholesky decompose(const Matrix& gram) const { return Cholesky::from_gram(penalised(gram)); }
  /// From a Gram matrix of U to that of X with the effects taken out.
  Matrix gram_of_columns(const Matrix& gram) const;

 private:
  Matrix penalised(Matrix gram) const;
  bool may_be_aliased(Index column) const;
  bool is_rounding(Index column, double squares) const;
  void drop(Index column, WithinPoint& point);
  void change_by(const Matrix& upper, LevelTable& table);

  Matrix t_;  // An aliased column keeps the combination that vanishes.
  std::vector<bool> is_aliased_;
  Penalty ridge_;
  Vector norms_;
};

}  // namespace corefit::detail
