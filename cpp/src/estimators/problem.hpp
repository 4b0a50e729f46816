// What all fits share: the checked problem at the start, and the result at the end.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "corefit/data.hpp"
#include "corefit/result.hpp"
#include "estimators/open_dataset.hpp"
#include "inference/covariance.hpp"

namespace corefit::detail {

void check_alpha(double alpha);
void check_search(double tol, Index max_passes);
std::optional<double> unless_nan(double value);

struct Problem {
  Dataset data;
  Model model;
  double alpha = 0.0;
  Covariance cov = Covariance::automatic;
  bool check = false;
  std::uint64_t seed = 0;
  Index size = 0;  ///< Of the subsample.
  std::shared_ptr<NullSearch> null_search = std::make_shared<NullSearch>();
  Values penalty_weights;  ///< Empty, or a multiplier of alpha for each column.

  static Problem open(const Data& data, const ModelOptions& options, const Family& family,
                      const std::optional<Labels>& labels = {},
                      std::shared_ptr<ChunkJob> rider = {});
  Objective objective() const;
  /// The number of the caller's parameters.
  Index parameters() const;
};

void check_penalty_weights(Values weights, const Problem& problem);

/// A fit in working coordinates.
struct Estimate {
  Solution solution;
  Inference inference;
  Sample sample;
  std::vector<Warning> warnings;
  /// The aliased slots of a sample that all rows can estimate, if that is known without a pass.
  std::optional<std::vector<Index>> lost;
  std::optional<double> excess;
  Solution optimum;    ///< With `excess`: as nearly as the check found it.
  bool exact = false;  ///< A sample that holds every row once, so that there is nothing to check.
  std::optional<NullFit> null;  ///< If it is not that of the problem's rows.
};

/// Warns of what the solver and the covariance met. `on_sample` says that they saw only some rows
/// of the problem's data.
void diagnose(const Problem& problem, bool on_sample, Estimate& estimate);
/// Adds a warning if the fit has fewer standard errors than its rank.
void diagnose_errors(Fit& fit);
/// The slots that have no estimate.
std::vector<Index> dropped_slots(const Problem& problem, const Estimate& estimate);
Fit make_fit(const Problem& problem, Estimate estimate, std::string method);

}  // namespace corefit::detail
