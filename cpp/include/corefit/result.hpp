// What every fit returns.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "corefit/analysis.hpp"
#include "corefit/family.hpp"
#include "corefit/matrix_view.hpp"
#include "corefit/options.hpp"

namespace corefit {

/// A reason to doubt an answer.
struct Warning {
  enum class Kind : std::uint8_t { accuracy, rank, convergence, separation };
  Kind kind;
  std::string message;
};

/// The effects of one absorbed factor, by the codes of its levels.
///
/// The factor with most levels takes the intercept's part. Every other one has 0 at its first
/// estimated level; or, if the rows fall into sets that share no levels, at the first in each set.
struct Effects {
  enum class Kind : std::uint8_t {
    absent,  ///< No row of positive weight has this code.
    estimated,
    singleton,       ///< It fits its one row exactly, so that row was left out.
    minus_infinity,  ///< Separated. Its value is only far enough out to predict its rows.
    plus_infinity,
    undetermined,  ///< All its rows were left out for other levels. Its value is arbitrary.
  };
  std::string name;
  std::vector<double> values;
  std::vector<Kind> kinds;
  /// Empty if the effects are unique but for constants. Otherwise a random change of them, of about
  /// 1, that changes no fitted row. A new row's prediction is determined if it stays unchanged too.
  std::vector<double> slack;
};

/// What the errors of marginal effects need to know of a GLM's absorbed effects.
struct EffectsNoise {
  double dispersion = 0.0;  ///< That of the fit's covariance, be it model-based or a sandwich.
  /// The weighted sum of the squared linear predictors, by which the fitted rows are known again.
  double eta_squares = 0.0;
};

struct Fit {
  std::string method;
  Family family;  ///< With its link, and its parameter if that was estimated.
  bool has_intercept = true;
  bool has_offset = false;  ///< Then `predict` needs one too.
  /// The linear predictors: one, or one for each class but the baseline, or for each cluster.
  Index predictors = 1;
  /// For each predictor in turn: its intercept, if there is one, and then its coefficients.
  std::vector<double> params;
  Matrix cov;              ///< Of `params`, about the true values. NaN for an aliased column.
  Matrix subsampling_cov;  ///< Of `params`, about the full-data estimate.
  std::string cov_type;
  /// Of the t distribution behind intervals and p-values. Infinite means normal.
  double degrees_of_freedom = std::numeric_limits<double>::infinity();
  Sample sample;                      ///< The rows used, if the method chose rows.
  std::optional<double> excess_loss;  ///< loss / (the full-data optimum) - 1, if `check` was set.
  std::optional<double> deviance;
  std::optional<double> log_likelihood;
  std::optional<double> aic;
  std::optional<double> dispersion;
  Index n_obs = 0;  ///< The rows of positive weight.
  Index rank = 0;
  Index passes = 0;  ///< Whole reads of X.
  bool converged = true;
  std::vector<Warning> warnings;
  std::vector<std::string> feature_names;
  std::vector<Index> cluster_counts;  ///< For each clustering of the covariance.
  /// For each absorbed factor. `rank` counts the effects, and `n_obs` leaves out the rows below.
  std::vector<Effects> effects;
  Index singleton_rows = 0;
  Index separated_rows = 0;
  std::optional<double> within_r_squared;  ///< Of least squares, after the effects.
  bool has_weights = false;
  /// Of an intercept alone, with the offset, on the rows that `n_obs` counts.
  std::optional<double> null_deviance;
  /// 1 - deviance / null_deviance. Least squares with no constant is measured against zero instead.
  std::optional<double> r_squared;
  std::optional<EffectsNoise> effects_noise;
  double alpha = 0.0;
  /// Set if the fit has an L1 penalty or is a path's. Then it has no covariance and no likelihood.
  std::optional<double> l1_ratio;

  double intercept(Index predictor = 0) const;
  std::span<const double> coef(Index predictor = 0) const;
  bool warned(Warning::Kind kind) const {
    return std::ranges::find(warnings, kind, &Warning::kind) != warnings.end();
  }
  /// As `aic`, with log(n_obs) for each parameter in place of 2.
  std::optional<double> bic() const;

  /// These four throw if `cov` was skipped.
  std::vector<double> standard_errors() const;
  std::vector<double> p_values() const;
  /// A row of (lower, upper) for each parameter.
  Matrix conf_int(double level = 0.95) const;
  /// Of restrictions * params = values, which are zeros if there are none.
  WaldTest wald_test(const Matrix& restrictions, std::span<const double> values = {}) const;

  /// The mean response in one column, or for "multinomial" each class's probability.
  Matrix predict(const MatrixView& x, std::span<const double> offset = {},
                 const RunOptions& options = {}) const;
  /// The same after `absorb`, with each factor's codes. It is NaN in a row whose levels the fit
  /// could not compare, and throws if one is absent.
  Matrix predict_with_effects(const MatrixView& x, std::span<const ColumnView> codes,
                              std::span<const double> offset = {},
                              const RunOptions& options = {}) const;
  /// The linear predictors, shaped as the means. A baseline class has 0.
  Matrix predict_link(const NewRows& rows, const RunOptions& options = {}) const;
  /// A row of (lower, upper) for each: the link's interval, carried over to the mean.
  Matrix predict_interval(const NewRows& rows, const IntervalOptions& options = {}) const;
  /// Shaped as the means. After a weighted fit, all but `Residual::response` need the weights.
  Matrix residuals(const NewRows& rows, std::span<const double> y,
                   Residual kind = Residual::response, const RunOptions& options = {}) const;
  /// For each column, the slope of the mean, averaged over the rows. After absorbed effects and a
  /// link other than the identity, those must be the fitted rows, with their weights.
  MarginalEffects marginal_effects(const NewRows& rows, const RunOptions& options = {}) const;
  /// The facts of the fit and a table of its coefficients, as text.
  std::string summary(double level = 0.95) const;
};

}  // namespace corefit
