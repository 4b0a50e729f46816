// Newton's step for the coefficients and the effects together. One pass sums the within rows, one
// solve takes what the effects still explain out of every lane, and a small Cholesky does the rest.
// Each pass starts from the last projection, so it also checks and refines that.
#pragma once

#include <memory>
#include <optional>

#include "absorbed/census.hpp"
#include "absorbed/redundancy.hpp"
#include "absorbed/within_basis.hpp"
#include "absorbed/within_rows.hpp"

namespace corefit::detail {

/// A point, or a change of one.
struct Parameters {
  Vector coef;
  LargeVector<double> effects;  ///< By the levels' numbers.
};

struct AbsorbedStep {
  Parameters change;
  double decrement_squared = 0.0;
  double distance = 0.0;  ///< The decrement in standard errors.
  double error = 0.0;     ///< What the solve and rounding may leave of that.
  bool is_solved = true;
  bool cancels = false;  ///< Its sums have lost digits.
  Matrix gram;           ///< Of the within columns, without the penalty.
  Cholesky cholesky;     ///< With it.
};

class AbsorbedNewton {
 public:
  AbsorbedNewton(const Objective& objective, const Census& census, Index max_iterations);
  AbsorbedNewton(const AbsorbedNewton&) = delete;
  AbsorbedNewton& operator=(const AbsorbedNewton&) = delete;

  const Dataset& data() const { return data_; }
  const Model& model() const { return pass_.rows.model; }
  void set_model(const Model& model) { pass_.rows.model = model; }

  /// One pass. With `from_response`, see `Model::response_terms`. If anything overflows, the loss
  /// is infinite.
  void evaluate(Curvature curvature, bool from_response = false);
  /// The last pass's, without its tables.
  const WithinSums& sums() const { return sums_; }
  Curvature curvature() const { return pass_.curvature; }
  double penalty() const { return ridge_.value(point_.coef); }
  const Penalty& ridge() const { return ridge_; }
  /// What the last pass's curvature is to a change of eta that alters it by its own size.
  double curvature_scale() const;

  /// From the last pass, which it may repeat. An observed Hessian that is not positive definite
  /// gives way to the expected one. `for_covariance` asks for the within columns in full precision.
  AbsorbedStep propose(double tol, bool for_covariance = false);
  Parameters parameters() const;
  void move_to(const Parameters& from, const Parameters& change, double step_size);

  WithinRows rows() const;
  const WithinBasis& basis() const { return basis_; }
  /// After the first step has been proposed.
  const Redundancy& redundancy() const { return redundancy_; }

 private:
  bool is_from_response() const { return !std::isnan(pass_.response_mean); }
  bool take_weights(bool damps);
  double unit_variance(double loss) const;
  double error_share(double gain) const;
  double column_error(double tol) const;
  SolveOutcome solve_levels(double tol, bool for_covariance);
  /// What the last solve takes from `sums_.products`.
  Matrix explained_products() const;
  void complete(AbsorbedStep& step, const Matrix& explained, Values summed) const;

  Dataset data_;
  const Census& census_;
  Penalty ridge_;  // On the columns.
  double row_weight_;
  std::shared_ptr<LevelTable> table_;
  WithinPoint point_;
  WithinBasis basis_;
  LevelSolver solver_;
  std::optional<RowsByLevel> rows_by_level_;
  Redundancy redundancy_;
  LargeVector<double> row_curvatures_;
  LargeVector<double> row_etas_;
  WithinPass pass_;
  WithinSums sums_;
  LevelTable correction_;
  bool has_weights_ = false;  // Whether the solver has had any.
  bool has_moved_ = false;
};

}  // namespace corefit::detail
