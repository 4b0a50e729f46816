#include "inference/corrected_covariance.hpp"

#include <cmath>

#include "inference/fit_statistics.hpp"
#include "inference/sandwich.hpp"

namespace corefit::detail {
namespace {

/// The part of each row's gradient at the solution that the correction does not foresee.
GradientSum unforeseen_gradient(const CorrectedProblem& problem, const Solution& solution) {
  constexpr double kShort = 1e-5;  // Of the way from the anchor, for a derivative to 5 digits.
  const auto& [model, anchor] = problem.anchor;
  if (problem.correction.hessian.empty())
    return {{{solution.model, solution.theta, 1.0}, {model, anchor, -1.0}}};
  Vector nearby = anchor;
  add(nearby, solution.theta, kShort);
  add(nearby, anchor, -kShort);
  return {{{solution.model, solution.theta, 1.0},
           {model, anchor, (1 / kShort) - 1},
           {model, std::move(nearby), -1 / kShort}}};
}

/// The rows that had a chance of being left out, each weighted by the root of its variance.
Dataset uncertain_rows(const Dataset& sample, const Vector& probabilities) {
  std::vector<Index> rows;
  Vector multipliers;
  for (Index i = 0; i < std::ssize(probabilities); ++i) {
    if (probabilities[i] >= 1.0) continue;
    rows.push_back(i);
    multipliers.push_back(std::sqrt(1 - probabilities[i]));
  }
  return sample.subset(std::move(rows), std::move(multipliers));
}

}  // namespace

Inference infer_corrected(const CorrectedProblem& problem, const Solution& solution, bool robust,
                          const Vector& probabilities) {
  const Objective fitted{problem.sample.data, solution.model, problem.sample.penalty};
  const Model& model = fitted.model;
  const LossTraits& traits = model.traits();
  robust = robust || model.is_custom();
  Cholesky expected;
  Evaluation sums{.pearson =
                      2 * std::max(solution.loss - fitted.penalty.value(solution.theta), 0.0)};
  if (!traits.canonical && !model.is_custom()) {
    EvaluatePass pass = fitted.pass(solution.theta, Curvature::expected);
    pass.statistics = traits.dispersion;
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
                   .cov_type = cov_type_of(robust, false),
                   .dispersion = dispersion_of(model, sums, degrees_left),
                   .dropped = bread.dropped()};
  if (robust) {
    Vector roots = probabilities;
    for (double& q : roots) q = std::sqrt(q);
    result.cov =
        row_sandwich(fitted.data.reweighted(std::move(roots)), model, solution.theta, bread);
  } else {
    result.cov = model_based(fitted, expected.empty() ? bread : expected, 1.0);
  }
  result.scale_by_degrees(model, robust, problem.rows, degrees_left);
  const Dataset uncertain = uncertain_rows(fitted.data, probabilities);
  // To the second order, a quadratic loss is foreseen in full.
  const bool is_exact =
      uncertain.rows() == 0 || (traits.quadratic && !problem.correction.hessian.empty());
  result.subsampling_cov =
      is_exact ? Matrix(bread.size(), bread.size())
               : row_sandwich(uncertain, unforeseen_gradient(problem, solution), bread);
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
