#pragma once

#include "corefit/row_methods.hpp"
#include "sampling/row_scorer.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {

/// Scores rows by their gradient at `theta`. The Hessian, the columns' scales and the typical
/// residual come from the objective's rows.
RowScorer optimal_scorer(const Objective& objective, const Vector& theta, const ScoreRule& rule,
                         bool standardize, double residual_floor);

void check_residual_floor(double residual_floor);

}  // namespace corefit::detail
