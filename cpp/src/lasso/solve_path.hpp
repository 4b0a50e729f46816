// The three ways to a path, and the choice between them.
#pragma once

#include "lasso/fold_grams.hpp"
#include "lasso/path_problem.hpp"

namespace corefit::detail {

/// `streamed` has a source's Gram matrices, if the model is least squares.
PathSolution solve_path(PathProblem problem, FoldGrams streamed);

/// Least squares, with no further pass.
void solve_path_by_grams(PathProblem& problem, FoldGrams grams);
/// A GLM with few enough columns for whole Hessians. Each pass serves every alpha and fold.
void solve_path_by_lanes(PathProblem& problem);
/// Any model in memory, an alpha at a time, on copies of the columns that may be non-zero.
void solve_path_by_working_sets(PathProblem& problem);

/// Refuses the first two ways, where a source leaves no other.
void require_room_for_matrices(Index size, Index count);

}  // namespace corefit::detail
