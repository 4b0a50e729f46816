#include "lasso/solve_path.hpp"

#include "dataset/row_vectors.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

bool has_room_for_matrices(Index size, Index count) {
  constexpr double kCopies = 2;  // A fold's own, and that of all the others.
  return size <= kMaxColumns + 1 &&
         (count == 1 || kCopies * static_cast<double>(count) * square(static_cast<double>(size)) <=
                            kMaxPathValues);
}

/// Labelled folds are not counted until a pass has read them all.
Index count_folds(const PathProblem& problem) {
  const Folds& folds = problem.settings.folds;
  if (!folds.is_labelled) return std::max<Index>(folds.dealt, 1);
  const Vector last = per_row(problem.data, {.reads_x = false}, [&](const Batch& batch) {
    double* numbers = batch.scratch.take(batch.rows);
    std::copy_n(folds.of(batch), batch.rows, numbers);
    return numbers;
  });
  return static_cast<Index>(max_abs(last)) + 1;
}

/// A step on a Hessian costs about its entries, and a step on the columns about X's.
bool prefers_matrices(const PathProblem& problem) {
  // Least squares needs only one, and a long path repays it sooner.
  constexpr double kEntriesForOneHessian = 1;
  constexpr double kEntriesForManyHessians = 4;
  const bool is_long = problem.settings.alphas.size() != 1;
  const double entries_per_hessian_entry =
      problem.model.traits().quadratic && is_long ? kEntriesForOneHessian : kEntriesForManyHessians;
  const double entries = static_cast<double>(problem.data.rows()) *
                         (problem.data.shape().entries_per_row + 1) *
                         static_cast<double>(problem.model.traits().predictors);
  return entries_per_hessian_entry * square(static_cast<double>(problem.size())) <= entries &&
         has_room_for_matrices(problem.size(), count_folds(problem));
}

}  // namespace

void require_room_for_matrices(Index size, Index count) {
  if (has_room_for_matrices(size, count)) return;
  reject("on a source, a lasso needs a ", size, " x ", size, " matrix",
         count > 1 ? " for each fold, and those may take 1 GiB" : "", ". The limit is ",
         kMaxColumns, " columns. Load the data into memory, where there is none");
}

PathSolution solve_path(PathProblem problem, FoldGrams streamed) {
  const bool streams = problem.data.streams();
  if (!streams && !prefers_matrices(problem)) {
    solve_path_by_working_sets(problem);
  } else if (!problem.model.traits().quadratic) {
    solve_path_by_lanes(problem);
  } else if (streams) {
    streamed.move_origin(FoldGrams::origin_of(problem.data));
    solve_path_by_grams(problem, std::move(streamed));
  } else {
    solve_path_by_grams(problem, FoldGrams::of(problem.data, problem.settings.folds));
  }
  return problem.finish();
}

}  // namespace corefit::detail
