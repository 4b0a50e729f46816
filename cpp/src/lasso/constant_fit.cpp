#include "lasso/constant_fit.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

struct ConstantPass {
  struct Accumulator {
    std::vector<RowSums> parts;
    Evaluation evaluation;
  };
  Folds folds;
  EvaluatePass evaluate;

  PassPlan plan(const Shape& shape) const {
    constexpr Index kEntriesPerColumn = 4;  // Each part of a batch takes a step for each column.
    PassPlan result = MomentsPass::plan(shape);
    result.tiling.entries = std::max(result.tiling.entries, kEntriesPerColumn * shape.cols);
    if (!folds.empty()) result.tiling.access = Access::sparse_gram;
    result.cost_per_entry = 1 + (kLossCost / (1 + shape.entries_per_row));
    return result;
  }

  Accumulator start(Index cols) const { return {{}, evaluate.start(cols)}; }

  void add(const Batch& batch, Accumulator& sums) const {
    folds.for_each_part(batch, [&](Index fold, Batch rows) {
      if (fold >= std::ssize(sums.parts)) {
        require_room_for_folds(fold + 1, batch.x.cols());
        sums.parts.resize(fold + 1);
      }
      RowSums& part = sums.parts[fold];
      if (part.moments.sums.empty()) part.moments = MomentsPass::start(batch.x.cols());
      rows.intercept = 1.0;
      MomentsPass::add(rows, part.moments);
      part.rows += rows_with_weight(rows);
    });
    evaluate.add(batch, sums.evaluation);
  }

  static void merge(Accumulator& sums, Accumulator& later) {
    sums.parts.resize(std::max(sums.parts.size(), later.parts.size()));
    for (std::size_t k = 0; k < later.parts.size(); ++k) sums.parts[k].merge(later.parts[k]);
    EvaluatePass::merge(sums.evaluation, later.evaluation);
  }

  static void require_room_for_folds(Index count, Index cols) {
    constexpr double kVectorsPerFold = 8;
    if (count == 1 || kVectorsPerFold * static_cast<double>(count * cols) <= kMaxPathValues) return;
    reject(count, " folds of ", cols, " columns would take over 2 GiB. Use fewer folds");
  }
};

}  // namespace

ConstantFit open_glm_path(PathProblem& problem) {
  const Dataset& data = problem.data;
  ConstantFit found{{problem.constant_theta()}};
  auto [parts, evaluation] = problem.null_search->run_beside(
      ConstantPass{problem.settings.folds, {.model = problem.model, .theta = found.point.theta}},
      data, problem.model);
  problem.set_training_sets(parts);
  if (!std::isfinite(evaluation.loss) && problem.model.traits().bounded) {
    reject("with every coefficient at zero, the mean is outside the range of the ",
           problem.model.family().link, " link. Fit an intercept, or use ",
           safe_link(problem.model.family()));
  }
  if (!std::isfinite(evaluation.loss) && data.totals().has_offset) {
    data.check_entries();
    reject("the offset is so large that the mean overflows. For a rate, pass exposure instead");
  }
  data.require_finite(evaluation.gradient);
  found.point.loss = evaluation.loss;
  found.gradient = std::move(evaluation.gradient);
  const bool is_best_intercept = problem.model.family().name != "multinomial" &&
                                 (problem.model.traits().quadratic || !data.totals().has_offset);
  found.is_null = !problem.has_free_columns() && (is_best_intercept || !data.has_intercept());
  RowSums all;
  for (const RowSums& part : parts) all.merge(part);
  found.moments = std::move(all.moments);
  return found;
}

}  // namespace corefit::detail
