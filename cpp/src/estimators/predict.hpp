#pragma once

#include "corefit/result.hpp"
#include "estimators/row_effects.hpp"
#include "families/model.hpp"

namespace corefit::detail {

/// A fit with some rows, checked against each other. It borrows both.
class Predictor {
 public:
  Predictor(const Fit& fit, const NewRows& rows, const RunOptions& options);

  const Model& model() const { return model_; }
  /// The means of a row: one, or one for each class or cluster.
  Index outputs() const { return fit_.predictors + (model_.is_softmax() ? 1 : 0); }
  /// As in RowEffects. Empty without effects.
  const Vector& limits() const { return effects_.limits; }
  /// The parameters, with an intercept's slot for each predictor.
  const Vector& theta() const { return theta_; }
  /// The rows' weights, or ones.
  Vector weights() const;

  /// X, or another in its place with the same rows. There must be some.
  Dataset open(const MatrixView& x) const;
  /// A column for each output, without the limits.
  Matrix within_limits(const Dataset& data, Scale scale) const;
  /// Of the rows themselves, with them.
  Matrix predict(Scale scale) const;

 private:
  const Fit& fit_;
  const NewRows& rows_;
  const RunOptions& options_;
  Model model_;
  RowEffects effects_;  // Its sums include the offset.
  Vector theta_;
};

/// Throws unless there is a finite weight of at least 0 for each row. Empty stands for ones.
Vector checked_weights(Values weights, Index rows);

}  // namespace corefit::detail
