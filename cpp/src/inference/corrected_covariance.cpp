#include "inference/corrected_covariance.hpp"

#include <cmath>

#include "inference/fit_statistics.hpp"
#include "inference/sandwich.hpp"

namespace corefit::detail {
namespace {

/// The part of each row's gradient at the solution that the correction does not foresee.
GradientSum unforeseen_gradient(const CorrectedProblem& problem, const Solution& solution,
                                const Vector& own_anchors) {
  constexpr double kShort = 1e-5;  // Of the way from the anchor, for a derivative to 5 digits.
  const auto& [model, anchor] = problem.anchor;
  if (problem.correction.hessian.empty())
    return {{{solution.model, solution.theta, 1.0}, {model, anchor, -1.0, own_anchors}}};
  Vector nearby = anchor;
  add(nearby, solution.theta, kShort);
  add(nearby, anchor, -kShort);
  Vector own_nearby = own_anchors;
  scale(own_nearby, 1 - kShort);
  return {{{solution.model, solution.theta, 1.0},
           {model, anchor, (1 / kShort) - 1, own_anchors},
           {model, std::move(nearby), -1 / kShort, std::move(own_nearby)}}};
}

/// A sandwich on the rows that had a chance of being left out.
Matrix subsampling_covariance(const CorrectedProblem& problem, const Solution& solution,
                              const Vector& probabilities) {
  const LossTraits& traits = solution.model.traits();
  std::vector<Index> rows;
  Vector multipliers;
  Vector own_anchors;
  for (Index i = 0; i < std::ssize(probabilities); ++i) {
    if (probabilities[i] >= 1.0) continue;
    rows.push_back(i);
    multipliers.push_back(std::sqrt(1 - probabilities[i]));
    for (Index k = 0; !problem.own_anchors.empty() && k < traits.predictors; ++k)
      own_anchors.push_back(problem.own_anchors[(i * traits.predictors) + k]);
  }
  // To the second order, a quadratic loss is foreseen in full.
  if (rows.empty() || (traits.quadratic && !problem.correction.hessian.empty()))
    return {solution.cholesky.size(), solution.cholesky.size()};
  return row_sandwich(problem.sample.data.subset(std::move(rows), std::move(multipliers)),
                      unforeseen_gradient(problem, solution, own_anchors), solution.cholesky);
}

/// Of all rows, without the penalty. It is the sample's own if the anchor's was so large that the
/// correction has cancelled.
double corrected_loss(const CorrectedProblem& problem, const Solution& solution) {
  constexpr double kCancelled = 1e-11;  // Of the anchor's loss. It then keeps 3 digits.
  const Objective& sample = problem.sample;
  double loss = solution.loss;
  if (!(loss > kCancelled * std::abs(problem.correction.loss)))
    loss = sample.evaluate({.model = solution.model, .theta = solution.theta}).loss;
  return std::max(loss - sample.penalty.value(solution.theta), 0.0);
}

/// They make the drawn rows' squared gradients stand for those of all rows.
Vector sandwich_multipliers(const Objective& fitted, const Solution& solution, Covariance kind,
                            const Vector& probabilities) {
  Vector roots = probabilities;
  for (double& q : roots) q = std::sqrt(q);
  if (kind != Covariance::hc3) return roots;
  const RowMetric metric = RowMetric::leverage(solution.cholesky, fitted.data);
  fitted.data.for_each_batch(metric.plan(fitted.data.shape()), [&](const Batch& batch) {
    const double* together = leverages(batch, metric, fitted.model, solution.theta);
    for (Index i = 0, row = batch.first; i < batch.rows; ++i, ++row) {
      roots[row] *=
          jackknife_multiplier(together[i] * probabilities[row], solution.cholesky.inflation());
    }
  });
  return roots;
}

}  // namespace

Inference infer_corrected(const CorrectedProblem& problem, const Solution& solution,
                          Covariance kind, const Vector& probabilities) {
  const Objective fitted{problem.sample.data, solution.model, problem.sample.penalty};
  const Model& model = fitted.model;
  const LossTraits& traits = model.traits();
  kind = sandwich_if(model.is_custom(), kind);
  Cholesky expected;
  const double loss = model.is_custom() ? kNaN : corrected_loss(problem, solution);
  Evaluation sums{.pearson = traits.quadratic ? 2 * loss : 0.0};
  if ((!traits.canonical || traits.quasi) && !model.is_custom()) {
    EvaluatePass pass = fitted.pass(solution.theta, Curvature::expected);
    pass.statistics = traits.estimates_dispersion();
    sums = fitted.evaluate(pass);
    expected = HessianDecomposer(fitted, solution.aliased)
                   .decompose(sums.hessian, solution.theta, Curvature::expected);
    // From an anchor that fits far worse, the correction is mostly noise.
    constexpr double kMaxShare = 0.25;
    if (std::abs(problem.correction.pearson) < kMaxShare * sums.pearson)
      sums.pearson += problem.correction.pearson;
  }
  const Cholesky& bread = solution.cholesky;
  const double degrees_left = residual_degrees(fitted, bread, problem.rows);
  Inference result{.aims_at_full_fit = true,
                   .cov_type = cov_type_of(kind),
                   .dispersion = dispersion_of(model, sums, degrees_left),
                   .estimated_loss = loss,
                   .dropped = bread.dropped()};
  if (is_sandwich(kind)) {
    const Dataset rows =
        fitted.data.reweighted(sandwich_multipliers(fitted, solution, kind, probabilities));
    result.cov = row_sandwich(rows, model, solution.theta, bread);
  } else {
    result.cov = model_based(fitted, expected.empty() ? bread : expected, 1.0);
  }
  result.scale_by_degrees(model, kind, problem.rows, degrees_left);
  result.dropped.insert(result.dropped.end(), expected.dropped().begin(), expected.dropped().end());
  result.subsampling_cov = subsampling_covariance(problem, solution, probabilities);
  add(result.cov.values, result.subsampling_cov.values);
  return result;
}

double subsampling_distance(const Matrix& cov, const Matrix& subsampling_cov) {
  double total = 0.0;
  double count = 0.0;
  for (Index j = 0; j < cov.rows; ++j) {
    const double own = cov(j, j) - subsampling_cov(j, j);
    if (!(own > 0.0)) continue;
    total += subsampling_cov(j, j) / own;
    count += 1;
  }
  return count > 0 ? std::sqrt(total / count) : 0.0;
}

}  // namespace corefit::detail
