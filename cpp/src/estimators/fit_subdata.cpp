#include <array>

#include "corefit/row_methods.hpp"
#include "estimators/subsample.hpp"
#include "sampling/designs.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Replaces the intercept by mean(y) - mean(x)' beta, from the means of all rows.
void use_full_means(const Problem& problem, Vector means, Estimate& estimate) {
  const Totals& totals = problem.data.totals();
  means[0] = 0.0;
  Vector& theta = estimate.solution.theta;
  theta[0] = ((totals.y - totals.offset) / totals.weight) - dot(means, theta);
  Matrix& cov = estimate.inference.cov;
  if (cov.empty()) return;
  const Vector products = multiply(cov, means);
  for (Index j = 1; j < cov.rows; ++j) cov(0, j) = cov(j, 0) = -products[j];
  cov(0, 0) = dot(means, products) + (estimate.inference.dispersion / totals.weight);
}

Estimate estimate_subdata(const Problem& problem, Design design) {
  const Dataset& data = problem.data;
  require_columns(data, "fit_subdata");
  if (problem.size >= data.totals().rows) {
    return fit_drawn(problem,
                     DistinctSample::fixed(SamplingScheme{.uniform = {1.0}}.draw(data, {}).rows),
                     false);
  }
  if (design == Design::iboss) {
    IbossRows chosen = choose_iboss(data, problem.size, problem.seed);
    Estimate estimate = fit_drawn(problem, DistinctSample::fixed(std::move(chosen.rows)), false);
    if (data.has_intercept()) use_full_means(problem, std::move(chosen.means), estimate);
    return estimate;
  }
  return fit_drawn(
      problem,
      DistinctSample::fixed(
          design == Design::oss
              ? choose_orthogonal(data, problem.size, problem.seed)
              : choose_d_optimal(data, problem.size, design != Design::d_optimal, problem.seed)),
      false);
}

}  // namespace

Fit fit_subdata(const Data& data, const SubdataOptions& options) {
  constexpr std::array kNames{"IBOSS", "OSS", "D-optimal", "diagonal D-optimal"};
  if (options.design == Design::oss) require_in_memory(data, "OSS");
  return fit_subsample(
      data, options, Family::gaussian(),
      {kNames.at(static_cast<std::size_t>(options.design)),
       "A design fits the extreme rows, so it needs a truly linear model. Raise size, or use "
       "fit_optimal",
       true, [&](const Problem& problem) { return estimate_subdata(problem, options.design); }});
}

}  // namespace corefit
