// The fits with an L1 penalty: one alpha for `fit`, and many for `fit_path`.
#pragma once

#include "corefit/fit.hpp"
#include "corefit/path.hpp"
#include "estimators/problem.hpp"
#include "lasso/path_problem.hpp"

namespace corefit::detail {

/// Refuses what cannot go with an L1 penalty or a path. It needs no data.
void check_lasso(const Family& family, Covariance cov = Covariance::none, LabelCounts labels = {});
void check_l1_ratio(double l1_ratio);

Fit fit_lasso(const Data& data, const FitOptions& options);

/// The public result, with its warnings.
Path make_path(const Problem& problem, double l1_ratio, PathSolution solution);

}  // namespace corefit::detail
