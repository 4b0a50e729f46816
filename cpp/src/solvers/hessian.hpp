// Cholesky decompositions of the Hessian that know which columns are aliased.
#pragma once

#include <optional>
#include <vector>

#include "dataset/running_triangle.hpp"
#include "linalg/cholesky.hpp"
#include "solvers/null_space.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {

/// The R of [1, X] with each row times the root of w * curvature, and the working residual beside
/// it.
struct TrianglePass {
  using Accumulator = RunningTriangle;
  Model model;
  Vector theta;
  bool expected = true;

  static PassPlan plan(const Shape& shape);
  static Accumulator start(Index cols) { return RunningTriangle(cols + 2); }
  void add(const Batch& batch, Accumulator& triangle) const;
  static void merge(Accumulator& triangle, Accumulator& later) { triangle.add(later.triangle()); }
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

  /// Checks the suspects on all rows, and keeps those that are aliased. True if all are.
  bool confirm_aliased(const NullSpace& suspects);
  const NullSpace& aliased() const { return aliased_; }
  /// The slots that it dropped although their columns are not aliased.
  std::vector<Index> unresolved(const Cholesky& cholesky) const;

 private:
  bool is_known_aliased(Index slot) const;
  Matrix without_aliased(Matrix hessian) const;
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
