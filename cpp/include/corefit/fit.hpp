#pragma once

#include <span>
#include <vector>

#include "corefit/data.hpp"
#include "corefit/result.hpp"

namespace corefit {

struct FitOptions : ModelOptions {
  Family family;
  double tol = 1e-6;  ///< The distance from the optimum at which to stop, in standard errors.
  /// For the search; the covariance may take one more. 1, with a `start`, is the correcting step.
  Index max_passes = 100;
  std::vector<double> start;      ///< Empty, or laid out as `Fit::params`.
  std::span<const Index> groups;  ///< Empty, or each row's cluster, for a clustered covariance.
  std::vector<ColumnView> more_groups;  ///< Further clusterings, as labels of any integer type.
  /// With any, there is no intercept, and `Fit::effects` has an entry for each.
  std::vector<Absorbed> absorb;
  /// The penalty is alpha * sum(w * (l1_ratio * |b| + (1 - l1_ratio) / 2 * b^2)). With an L1 part,
  /// the fit has no covariance.
  double l1_ratio = 0.0;
  std::span<const double> penalty_weights;  ///< Empty, or w for each column.
};

/// The full-data estimate.
Fit fit(const Data& data, const FitOptions& options = {});

}  // namespace corefit
