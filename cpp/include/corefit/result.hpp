// What every fit returns.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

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

  double intercept(Index predictor = 0) const;
  std::span<const double> coef(Index predictor = 0) const;
  bool warned(Warning::Kind kind) const {
    return std::ranges::find(warnings, kind, &Warning::kind) != warnings.end();
  }

  /// These three throw if `cov` was skipped.
  std::vector<double> standard_errors() const;
  std::vector<double> p_values() const;
  /// A row of (lower, upper) for each parameter.
  Matrix conf_int(double level = 0.95) const;

  /// The mean response in one column, or for "multinomial" each class's probability.
  Matrix predict(const MatrixView& x, std::span<const double> offset = {},
                 const RunOptions& options = {}) const;
  /// The facts of the fit and a table of its coefficients, as text.
  std::string summary(double level = 0.95) const;
};

}  // namespace corefit
