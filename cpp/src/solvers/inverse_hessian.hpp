// The rule: the step is -inverse(H) g, for the last H that was taken and with L-BFGS corrections
// from the steps since. A sampled H that cannot be decomposed safely gives way to the exact one.
#pragma once

#include <optional>

#include "linalg/quasi_newton.hpp"
#include "solvers/cost_model.hpp"

namespace corefit::detail {

/// The solver's stand-in for the inverse Hessian: exact, from a row sample, or diagonal, with
/// quasi-Newton corrections for as long as it is not renewed.
class InverseHessian {
 public:
  InverseHessian(const Objective& objective, const SolverPlan& plan, std::uint64_t seed);

  HessianKind kind() const { return kind_; }
  /// Whether it is the Hessian at the present point.
  bool is_current() const { return current_; }
  /// Least squares only: the normal equations are unsafe. The solver then takes the step itself
  /// from a QR.
  bool needs_qr() const { return kind_ == HessianKind::exact && cholesky_.empty(); }
  const Cholesky& cholesky() const { return cholesky_; }
  HessianDecomposer& decomposer() { return decomposer_; }
  const Vector& diagonal() const { return diagonal_; }
  /// Slots that the last exact Hessian could not determine, aliased columns aside.
  const std::vector<Index>& unresolved() const { return unresolved_; }

  void use_exact_hessians();
  /// The pass that `renew` needs.
  EvaluatePass renewing_pass(Vector theta) const;
  /// Makes the pass draw rows, for the sampled Hessian and for `eta_change`.
  void ask_for_rows(EvaluatePass& pass, const Dataset& probe, const Moments& moments) const;
  /// Gives `eta_change` its rows, in place of drawn ones.
  void measure_steps_on(Dataset rows) { extreme_rows_ = std::move(rows); }
  /// Takes the curvature from the result of a `renewing_pass`.
  void renew(const Vector& theta, Evaluation& sums);
  /// Least squares only. Takes the Hessian from uniform rows, and returns their own fit; or
  /// nothing, if that is not safe.
  std::optional<Vector> take_uniform_sample(Vector theta);
  /// Evaluates the sampled Hessian again at a new point, on the same rows.
  void resample_at(const Vector& theta);
  /// Adds a second Newton step on the corrected sample to the first, and keeps the Hessian from
  /// between them. False, with nothing changed, unless the second is much the shorter.
  bool correct(const Vector& theta, const Vector& gradient, Vector& step);
  void record(Vector step, Vector gradient_change);

  Vector step(const Vector& gradient) const;
  /// The largest change of a linear predictor among the drawn rows that stand out most.
  std::optional<double> eta_change(const Vector& step) const;
  /// The rows that `ask_for_rows` drew, weighted to stand for all.
  std::optional<Dataset> drawn_rows() const;

 private:
  Curvature curvature() const;
  void take_exact(const Vector& theta, const Matrix& hessian);
  void adopt(Cholesky cholesky);
  void take_rows(PoissonDraws draws);
  /// Nothing, if it cannot be decomposed safely. It also gives the sample's gradient.
  std::optional<Cholesky> sampled_cholesky(const Vector& theta, Vector& gradient);

  const Objective& objective_;
  HessianDecomposer decomposer_;
  HessianKind kind_;
  Index rows_wanted_;
  std::uint64_t seed_;
  bool current_ = false;
  Cholesky cholesky_;
  Vector diagonal_;
  std::vector<Index> unresolved_;
  PoissonDraws draws_;
  std::optional<Dataset> sample_;
  Vector sample_gradient_;  // Where its Hessian was taken.
  bool rough_;
  std::optional<Dataset> extreme_rows_;
  QuasiNewton corrections_;
};

}  // namespace corefit::detail
