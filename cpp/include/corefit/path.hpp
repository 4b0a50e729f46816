// The lasso and the elastic net along a path of penalties, with cross-validation.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "corefit/data.hpp"
#include "corefit/result.hpp"

namespace corefit {

inline constexpr Index kMaxAlphas = 10000;
inline constexpr Index kMaxFolds = 1000;

/// Each fit minimises the mean loss + alpha * sum(w * (l1_ratio * |b| + (1 - l1_ratio) / 2 * b^2)).
struct PathOptions : WeightOptions {
  Family family;
  bool fit_intercept = true;
  std::span<const double> offset;
  double l1_ratio = 1.0;
  std::span<const double> penalty_weights;  ///< Empty, or w for each column.
  bool standardize = false;  ///< Penalise each coefficient times its column's standard deviation.
  /// Positive, in any order. If empty, `n_alphas` fall evenly on a log scale, from the least at
  /// which every penalised coefficient is zero to `min_ratio` of that.
  std::vector<double> alphas;
  Index n_alphas = 100;
  double min_ratio = 1e-3;
  /// 0, or the number of random folds for cross-validation.
  Index folds = 0;
  /// Or each row's fold, from 0. A source gives them as the one entry of each chunk's `groups`.
  ColumnView fold_labels;
  double tol = 1e-3;       ///< The distance from each optimum at which to stop, in standard errors.
  Index max_passes = 100;  ///< For the search of each alpha. They may share their passes.
};

struct Path {
  enum class Rule : std::uint8_t {
    min,     ///< The least cross-validated loss.
    one_se,  ///< The largest alpha within one standard error of that.
  };
  /// What differs between the fits, beside their parameters.
  struct Step {
    std::optional<double> deviance;
    std::optional<double> r_squared;
    Index rank = 0;  ///< The intercepts, and the coefficients that are not zero.
    bool converged = true;
    std::vector<Warning> warnings;
  };

  std::vector<double> alphas;  ///< Falling.
  Matrix params;               ///< A row for each alpha, laid out as `Fit::params`.
  /// Empty without folds. The weighted mean deviance of the held-out rows, and its standard error.
  std::vector<double> cv_loss;
  std::vector<double> cv_stderr;
  std::vector<Step> steps;
  std::vector<Warning> warnings;
  std::vector<Warning> cv_warnings;  ///< Reasons to doubt the fit that `best` chooses.
  Fit shared;                        ///< What the fits have in common.

  /// It has no covariance.
  Fit at(Index index) const;
  /// These two throw if there were no folds.
  Index best_index(Rule rule = Rule::min) const;
  Fit best(Rule rule = Rule::min) const;
};

Path fit_path(const Data& data, const PathOptions& options = {});

}  // namespace corefit
