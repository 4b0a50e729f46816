// One estimate from those of several blocks, by medians along given axes.
#pragma once

#include "solvers/solve.hpp"

namespace corefit::detail {

struct BlockMedian {
  Vector theta;
  /// A row for each block, whose outer products sum to the covariance: each median's variance from
  /// the median absolute deviation, and their correlations from the signs.
  Matrix root;
  std::vector<Index> lost;  ///< The slots that at least half of the blocks could not estimate.
};

/// Axes along which the columns are uncorrelated, outlying rows aside, as the columns of an upper
/// triangular matrix with a unit diagonal. An error along one of them is not offset by an error
/// along another, so medians along them predict about as well as a typical block does. `theta` is
/// any estimate.
Matrix decorrelating_axes(const Objective& objective, const Vector& theta, std::uint64_t seed);

/// `axes` serve each predictor, and if they are empty each slot has its own median. A slot that no
/// block could estimate takes its value from `fallback`.
BlockMedian median_along(const std::vector<Solution>& fits, const Matrix& axes,
                         const Vector& fallback);

}  // namespace corefit::detail
