#include "estimators/optimal_scorer.hpp"

#include "estimators/open_dataset.hpp"
#include "families/coordinates.hpp"
#include "runtime/errors.hpp"
#include "solvers/hessian.hpp"
#include "solvers/quantile_bandwidth.hpp"

namespace corefit::detail {
namespace {

/// An upper triangular U with U U' = B B', which halves the work of |x' B|.
Matrix upper_root(const Matrix& b) {
  Matrix reversed = transposed(b);
  for (Index i = 0; i < reversed.rows; ++i)
    std::reverse(reversed.row(i), reversed.row(i) + reversed.cols);
  Matrix root = transposed(triangle_of(reversed));
  std::ranges::reverse(root.values);
  return root;
}

RowMetric l_criterion_metric(const Dataset& data, bool standardize) {
  Vector multipliers(data.cols() + 1, 1.0);
  Vector centre(data.cols() + 1);
  multipliers[0] = data.has_intercept() ? 1.0 : 0.0;
  if (!standardize) {
    add(std::span(centre).subspan(1), data.shift(), -1.0);
    return RowMetric::diagonal(multipliers, centre);
  }
  const Moments moments = column_moments(data);
  for (Index j = 1; j <= data.cols(); ++j) {
    centre[j] = moments.mean(j);
    multipliers[j] =
        moments.centred_squares(j) > 0.0 ? data.totals().weight / moments.centred_squares(j) : 0.0;
  }
  return RowMetric::diagonal(multipliers, centre);
}

/// The B for which the score is |gradient' B|.
Matrix gradient_map(const Objective& objective, const Vector& theta, const ScoreRule& rule,
                    bool standardize) {
  const Coordinates coordinates(objective.data, objective.model);
  if (rule.criterion == Criterion::l && !standardize)
    return coordinates.rows_to_user(identity(objective.size()));
  Curvature curvature = Curvature::observed;
  Evaluation sums = objective.evaluate(objective.pass(theta, curvature));
  if (!objective.model.traits().convex &&
      !HessianDecomposer(objective).try_cholesky(sums.hessian)) {
    curvature = Curvature::expected;  // The observed information is not positive definite here.
    sums = objective.evaluate(objective.pass(theta, curvature));
  }
  if (std::isinf(sums.loss))
    reject("the loss overflows, or is undefined, at the pilot's parameters");
  if (rule.criterion == Criterion::l) {
    Matrix scales(objective.size(), objective.size());
    for (Index j = 0; j < scales.rows; ++j)
      scales(j, j) = sums.hessian(j, j) > 0.0 ? 1 / std::sqrt(sums.hessian(j, j)) : 0.0;
    return scales;
  }
  const Cholesky cholesky = HessianDecomposer(objective).decompose(sums.hessian, theta, curvature);
  if (rule.criterion == Criterion::prediction) return cholesky.inverse_root();
  Matrix map = coordinates.rows_to_user(cholesky.inverse());
  if (rule.criterion == Criterion::a) return map;
  if (rule.matrix.cols != coordinates.size() || rule.matrix.rows < 1) {
    reject("the criterion matrix must have ", coordinates.size(),
           " columns, one for each parameter, not ", rule.matrix.cols);
  }
  if (!all_finite(rule.matrix.values) || max_abs(rule.matrix.values) == 0.0) {
    reject("the criterion matrix must be finite and not all zero");
  }
  return multiply(map, transposed(rule.matrix));
}

}  // namespace

void check_residual_floor(double residual_floor) {
  if (!(residual_floor >= 0.0 && residual_floor < kInfinity))
    reject("residual_floor must be finite and not negative, not ", residual_floor);
}

RowScorer optimal_scorer(const Objective& objective, const Vector& theta, const ScoreRule& rule,
                         bool standardize, double residual_floor) {
  const Dataset& data = objective.data;
  const Model& model = objective.model;
  RowScorer scorer{.kind = RowScorer::Kind::gradient,
                   .model = model,
                   .theta = theta,
                   .metric = {.constant = 1.0}};
  if (model.is_custom() || (model.traits().predictors > 1 && rule.criterion != Criterion::l)) {
    scorer.kind = RowScorer::Kind::mapped_gradient;
    scorer.map = PackedMap(upper_root(gradient_map(objective, theta, rule, standardize)), {}, true);
  }
  scorer.floor =
      std::max(residual_floor * sum(scorer.all_scores(data)) / data.totals().weight, 1e-150);
  if (scorer.kind == RowScorer::Kind::mapped_gradient) return scorer;
  if (rule.criterion == Criterion::l) {
    scorer.metric = l_criterion_metric(data, standardize);
  } else {
    const Matrix map = gradient_map(objective, theta, rule, standardize);
    const bool wide = 2 * map.cols > map.rows;
    scorer.metric = RowMetric::mapped(wide ? upper_root(map) : map, data.has_intercept(), wide);
  }
  return scorer;
}

}  // namespace corefit::detail

namespace corefit {

std::vector<double> optimal_scores(const Data& data, const Fit& pilot,
                                   const OptimalScoreOptions& options) {
  using namespace detail;
  require_in_memory(data, "optimal_scores");
  check_residual_floor(options.residual_floor);
  if (!pilot.effects.empty()) reject("the pilot absorbed effects, which optimal_scores cannot use");
  const Dataset dataset =
      open_with_response(data, options.sample_weight, options.offset, pilot.has_intercept, options);
  Model model = Model::for_data(pilot.family, dataset);
  const Vector theta = Coordinates(dataset, model).from_user(pilot.params, "pilot");
  if (options.criterion != Criterion::l) require_narrow(std::ssize(theta) - 1, "that criterion");
  if (!model.traits().smooth) model = with_bandwidth(Objective::of(dataset, model, 0.0), theta);
  Vector scores = optimal_scorer(Objective::of(dataset, model, 0.0), theta, options,
                                 options.standardize, options.residual_floor)
                      .all_scores(dataset);
  if (max_abs(scores) >= RowScorer::kHuge)
    reject("the gradient overflows at the pilot's parameters");
  return scores;
}

}  // namespace corefit
