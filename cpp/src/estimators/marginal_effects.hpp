// Average changes of the mean, and their variances g' cov g, where g is the gradient by the
// parameters.
//
// Absorbed effects are parameters too. With the rows' working weights W, let f be the weighted fit
// of (the average's derivative by each row's eta) / W on the effects. Then g loses X'W f, and the
// effects' own noise adds dispersion * f'W f. For a model-based covariance, that is the delta
// method with a dummy for each level.
#pragma once

#include <optional>

#include "estimators/predict.hpp"
#include "families/links.hpp"

namespace corefit::detail {

/// The derivative of some columns of X by a variable.
struct ColumnChange {
  MatrixView x;
  std::vector<Index> columns;
};

class EffectAverager {
 public:
  /// It averages by the rows' weights. `fitted_weights` are those that they had in the fit.
  EffectAverager(const Fit& fit, const NewRows& rows, Values fitted_weights,
                 const RunOptions& options);

  /// Each `add` appends one effect.
  void add_column(Index column);
  /// The changes add up.
  void add_slope(std::span<const ColumnChange> changes);
  void set_baseline(const MatrixView& x);
  /// The mean with this X in the rows' place, less that with the baseline.
  void add_contrast(const MatrixView& x);
  const MarginalEffects& result() const { return result_; }

 private:
  /// The rows at one X: for each output, a value for each row.
  struct Point {
    Dataset data;
    std::vector<Vector> means;
    std::vector<MeanSlopes> slopes;  ///< Empty for softmax.
  };
  /// A sum over the rows, for each output.
  struct Average {
    Vector values;
    Matrix gradients;    ///< By `params`.
    Vector by_eta;       ///< Only if the effects matter.
    Vector column_sums;  ///< What changes of each column, only if some are aliased.
  };
  /// What a slope by one column needs, if eta moves by 1 in every row.
  struct UnitSlope {
    double value;
    double variance;
    Vector covariances;  ///< With each parameter.
  };

  /// For a dataset whose columns are not X's, and so do not have its names.
  RunOptions inner_options() const {
    return {.n_threads = options_.n_threads, .poll = options_.poll};
  }
  Point point_at(const MatrixView& x) const;
  /// The derivative of an output by a predictor, times each row's share. Empty if it is zero.
  Vector first(const Point& point, Index output, Index predictor) const;
  /// The derivative of that along the predictors' `changes`.
  Vector second(Index output, Index predictor, const std::vector<Vector>& changes) const;
  void add_gradient(const Dataset& data, Values by_eta, Index output, Index predictor,
                    Average& average) const;
  Average empty_average() const;
  Average mean_at(const MatrixView& x) const;
  /// Without the gradient's part that comes from the columns' own change.
  Average slope_along(const std::vector<Vector>& changes) const;
  void require_fitted_rows(Values weights, Values eta) const;
  void take_working_weights(Values fitted_weights);
  /// Changes the gradient, and returns the effects' own variance.
  double involve_effects(Average& average) const;
  double variance_of(Values gradient) const;
  void append(Average average);

  const Fit& fit_;
  const NewRows& rows_;
  const RunOptions& options_;
  Predictor predictor_;
  Point here_;
  Vector shares_;
  Index length_;  // Of one predictor's `params`.
  Matrix cov_;
  std::vector<Index> aliased_;  // Columns.
  Vector working_weights_;      // Empty unless the effects matter.
  std::optional<UnitSlope> unit_;
  Average baseline_;
  MarginalEffects result_;
};

}  // namespace corefit::detail
