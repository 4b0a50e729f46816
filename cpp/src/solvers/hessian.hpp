// Cholesky decompositions of the Hessian that know which columns are aliased.
#pragma once

#include <optional>
#include <vector>

#include "dataset/running_triangle.hpp"
#include "linalg/cholesky.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {

/// Combinations of the columns that are zero on some rows. Each has a 1 at its own slot.
struct NullSpace {
  std::vector<Index> slots;
  std::vector<Vector> vectors;

  /// The dropped columns among the first `width`, bar the intercept and those of `known`.
  static NullSpace of(const Cholesky& cholesky, Index width, const NullSpace& known = {});
  /// The vectors as the columns of a matrix.
  Matrix matrix() const;
  /// Moves the weight of the aliased columns to the others, which leaves each predictor as it is.
  void fold(Vector& theta) const;
};

/// How large some combinations of the columns are on all rows.
struct NullNorms {
  Vector squares;         ///< The weighted sum of squares of each combination.
  Vector column_squares;  ///< The same for each slot.

  static NullNorms measure(const Dataset& data, const NullSpace& space);
  /// Whether combination k is zero to rounding.
  bool vanishes(const NullSpace& space, Index k) const;
};

/// The R of [1, X] with each row times the root of w * curvature, and the working residual beside
/// it.
struct TrianglePass {
  using Summary = RunningTriangle;
  Model model;
  Vector theta;
  bool expected = true;

  static PassPlan plan(const Shape& shape);
  static Summary start(Index cols) { return RunningTriangle(cols + 2); }
  void add(const Batch& batch, Summary& triangle) const;
  static void merge(Summary& triangle, Summary& later) { triangle.add(later.triangle()); }
};

/// Decomposes one objective's Hessians, and remembers the aliased columns that it has found.
class HessianDecomposer {
 public:
  explicit HessianDecomposer(const Objective& objective, NullSpace aliased = {})
      : objective_(objective), aliased_(std::move(aliased)) {}

  /// From the Hessian, if that is accurate and every column that it drops proves aliased on all
  /// rows.
  std::optional<Cholesky> try_cholesky(Matrix hessian);
  /// From the Hessian if that is safe, and otherwise from more passes, unless the model is a
  /// custom one. An observed Hessian that is not positive definite gives way to the expected one.
  Cholesky decompose(const Matrix& hessian, const Vector& theta, Curvature curvature);
  /// Whether it did, in the last call of `decompose`.
  bool used_expectation() const { return used_expectation_; }
  /// QR. For least squares it can also give the step to the optimum, and the loss there.
  Cholesky decompose_by_qr(const Vector& theta, Curvature curvature, Vector* step = nullptr,
                           double* loss = nullptr);
  /// After adding to the diagonal as much as positive definiteness needs.
  Cholesky decompose_damped(const Matrix& hessian) const;

  const NullSpace& aliased() const { return aliased_; }
  /// The slots that it dropped although their columns are not aliased.
  std::vector<Index> unresolved(const Cholesky& cholesky) const;

 private:
  bool is_known(Index slot) const;
  Matrix masked(Matrix hessian) const;
  /// Checks the suspects on all rows, and keeps those that are aliased. True if all are.
  bool confirm(const NullSpace& suspects);
  /// Of the weighted [1, X] with the penalty. It finds the aliased columns.
  const Cholesky& design_cholesky();
  Cholesky decompose_in_basis(const Matrix& hessian, const Vector& theta,
                              const Cholesky& basis) const;

  const Objective& objective_;
  NullSpace aliased_;
  Cholesky design_;
  bool needs_qr_ = false;
  bool used_expectation_ = false;
};

}  // namespace corefit::detail
