#include "lasso/constant_fit.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {

ConstantFit open_glm_path(PathProblem& problem) {
  const Dataset& data = problem.data;
  ConstantFit found{{problem.constant_theta()}};
  const BothPasses<RowSumsPass, EvaluatePass> pass{
      {problem.settings.folds}, {.model = problem.model, .theta = found.point.theta}};
  auto [parts, evaluation] = problem.null_search->run_beside(pass, data, problem.model);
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
  found.mean_curvature = std::abs(evaluation.curvature) / data.totals().weight;
  found.gradient = std::move(evaluation.gradient);
  const bool is_best_intercept = !problem.model.is_softmax() &&
                                 (problem.model.traits().quadratic || !data.totals().has_offset);
  found.is_null = !problem.has_free_columns() && (is_best_intercept || !data.has_intercept());
  RowSums all;
  for (const RowSums& part : parts) all.merge(part);
  found.moments = std::move(all.moments);
  return found;
}

}  // namespace corefit::detail
