// What the fits on a part of the data share: their size, median of means, and the check.
#pragma once

#include <functional>

#include "estimators/problem.hpp"
#include "sampling/scheme.hpp"

namespace corefit::detail {

/// Of a search on drawn rows, in standard errors.
inline constexpr double kSampleTol = 1e-7;

struct Method {
  const char* name;
  const char* advice;  ///< What to try if the check fails.
  /// False if `size` counts each column's elements.
  bool counts_rows;
  std::function<Estimate(const Problem&)> estimate;
};

Fit fit_subsample(const Data& data, const SubsampleOptions& options, const Family& family,
                  const Method& method);

/// The median of the method's estimates on random blocks of the rows.
Estimate median_of_blocks(const Problem& problem, Index blocks, Median kind, const Method& method);

/// Fits `rows`, which were gathered from `drawn` with its multipliers. `weighted` is false if those
/// are plain counts of draws, so that the covariance may be model-based.
Estimate fit_rows(const Problem& problem, const Dataset& rows, DistinctSample drawn, bool weighted,
                  Vector start = {});
Estimate fit_drawn(const Problem& problem, DistinctSample drawn, bool weighted, Vector start = {});
/// Fills in the covariances and warnings of a solution on `rows`.
Estimate estimate_of_solution(const Problem& problem, const Objective& rows, Solution solution,
                              DistinctSample drawn, bool weighted);

}  // namespace corefit::detail
