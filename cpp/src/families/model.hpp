#pragma once

#include "dataset/dataset.hpp"
#include "families/loss.hpp"

namespace corefit::detail {

/// A family's derivatives on a batch of rows. A parameter vector has a run of `width` slots for
/// each predictor, the intercept's first. A custom estimator has one run, with that slot
/// unused.
class Model {
 public:
  /// Least squares.
  Model() : Model(Family::gaussian()) {}
  explicit Model(Family family, double bandwidth = 0.0);
  /// Also checks the response and the offset against the family, and counts the classes.
  static Model for_data(Family family, const Dataset& data);

  /// Throws for a response outside the family's range.
  void check_range(const Dataset& data) const;

  const Family& family() const { return family_; }
  /// Of a quantile, and of its kernel.
  double tau() const { return family_.parameter.value_or(kNaN); }
  double bandwidth() const { return bandwidth_; }
  const LossTraits& traits() const { return traits_; }
  /// Whether it is the caller's MEstimator, and not a loss of linear predictors.
  bool is_custom() const { return loss_ == nullptr; }
  bool is_softmax() const { return family_.name == "multinomial"; }
  const Loss& loss() const { return *loss_; }
  Index width(Index cols) const { return is_custom() ? std::ssize(start_) : cols + 1; }
  Index size(Index cols) const { return traits_.predictors * width(cols); }
  const Vector& start() const { return start_; }

  /// Not if custom: an intercept that alone gives about this mean, and keeps every row in the
  /// link's range.
  double constant_for(double mean, const Totals& totals) const;
  /// Not if custom: each predictor's run of values, with the offset if `offset` is set.
  double* linear_predictors(const Batch& batch, const double* theta, bool offset = true) const;
  /// Not if custom: the unweighted terms.
  LossTerms terms(const Batch& batch, const double* eta, bool expected = false) const;
  /// For one predictor: the terms at `eta`, or at zero if that is null, of the quadratic model
  /// about predictors that are taken from y. `mean` is that of y.
  LossTerms response_terms(const Batch& batch, double mean, const double* eta) const;
  /// Not if custom: adds the sum of w * curvature (x) x x' to the upper blocks of `out`.
  void add_curvature(const Batch& batch, const double* curvature, const double* w,
                     Matrix& out) const;
  /// For one predictor: the weighted sum of the squared Pearson residuals.
  double pearson(const Batch& batch, const double* eta) const;
  /// Not if custom: the log-likelihood of a perfect fit.
  double saturated(const Batch& batch, double dispersion) const;
  /// Makes the sum from `add_curvature` or `add_hessian` whole and symmetric.
  void symmetrise(Matrix& hessian) const;

  /// Each row's unweighted gradient as a dense row; and its loss, if `losses` is given.
  DenseRows gradients(const Batch& batch, const double* theta, double* losses = nullptr) const;
  /// Not if custom: the same, from slopes laid out as in `LossTerms`.
  DenseRows gradients_of_slopes(const Batch& batch, const double* slopes) const;
  void add_hessian(const Batch& batch, const double* theta, Matrix& out) const;
  /// A plan for passes that call `gradients`.
  PassPlan gradients_plan(const Shape& shape) const;

  void transfer(Archive& archive);

 private:
  Family family_;
  double bandwidth_;
  LossPointer loss_;
  LossTraits traits_;
  Vector start_;
};

/// Refuses the families that have no single linear predictor to add an offset to.
void require_offset_support(const Family& family);
/// The rows of positive weight in each class.
Vector class_counts(const Dataset& data, Index classes);

}  // namespace corefit::detail
