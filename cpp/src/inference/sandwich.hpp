// B M B, where B is the inverse of `bread` and M sums the outer products of weighted gradients.
#pragma once

#include "dataset/row_metric.hpp"
#include "families/model.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

/// Past this inflation, gradients are whitened before they are summed. The plain meat loses its
/// square to rounding.
inline constexpr double kPlainMeatInflation = 1e5;

/// In place of a row's gradient: a sum of multiples of it at several points. The models differ at
/// most in nu.
struct GradientSum {
  struct Term {
    Model model;
    Vector theta;
    double multiplier;
    Vector eta_shifts;  ///< Empty, or added to the predictors of each row in turn.
  };
  std::vector<Term> terms;

  const Model& model() const { return terms.front().model; }
  /// As `Model::gradients`.
  DenseRows rows(const Batch& batch) const;
  /// Not if custom: as `LossTerms::slope`.
  const double* slopes(const Batch& batch) const;
};

/// M alone.
Matrix row_meat(const Dataset& data, const Model& model, const Vector& theta);
Matrix row_sandwich(const Dataset& data, const GradientSum& gradient, const Cholesky& bread);
Matrix row_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                    const Cholesky& bread);

/// For one predictor. `metric` is `RowMetric::leverage` of the observed Hessian at `theta`.
double* leverages(const Batch& batch, const RowMetric& metric, const Model& model,
                  const Vector& theta);
/// What HC3 multiplies a row's gradient by. A row that decides a parameter alone has no residual,
/// and gets 0. `inflation` is that of the Hessian.
double jackknife_multiplier(double leverage, double inflation);
/// HC3, for one predictor. It counts the rows that got 0.
Matrix jackknife_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                          const Cholesky& bread, Index& lone_rows);

}  // namespace corefit::detail
