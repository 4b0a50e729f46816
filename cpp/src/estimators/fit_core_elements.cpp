#include "corefit/core_elements.hpp"
#include "dataset/batch_algebra.hpp"
#include "estimators/check.hpp"
#include "estimators/core_system.hpp"
#include "estimators/subsample.hpp"
#include "linalg/square_system.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Each row's weight w or, if `robust`, its (w * residual)^2; and their sums.
struct ResidualWeightsPass {
  struct Accumulator {
    Vector rows;
    double total = 0.0;
    double squared_residuals = 0.0;
  };
  Vector theta;
  bool robust = false;
  bool keep_rows = false;

  PassPlan plan(const Shape& /*shape*/) const { return {.reads_x = !theta.empty()}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& noise) const {
    const double* eta =
        theta.empty() ? batch.y : linear_predictor(batch, theta.data(), batch.offset);
    for (Index i = 0; i < batch.rows; ++i) {
      const double squared = batch.w[i] * square(batch.y[i] - eta[i]);
      const double value = robust ? batch.w[i] * squared : batch.w[i];
      noise.squared_residuals += squared;
      noise.total += value;
      if (keep_rows) noise.rows.push_back(value);
    }
  }
  static void merge(Accumulator& noise, Accumulator& later) {
    noise.rows.insert(noise.rows.end(), later.rows.begin(), later.rows.end());
    noise.total += later.total;
    noise.squared_residuals += later.squared_residuals;
  }
};

/// X*' W (X - 1 mean') beta = X*' W (y - mean)
struct Equations {
  SquareSystem left;
  Matrix right;
  Vector instrument_means;
};

Equations centred_equations(const Problem& problem, const Matrix& products, const Vector& means,
                            double mean_y) {
  const Index cols = products.rows;
  const double weight = problem.data.totals().weight;
  Matrix left(cols, cols);
  Matrix right(cols, 1);
  Vector instrument_means(cols);
  const Moments moments = problem.alpha > 0.0 ? column_moments(problem.data) : Moments();
  for (Index j = 0; j < cols; ++j) {
    const double total = problem.data.has_intercept() ? products(j, 0) : 0.0;
    for (Index k = 0; k < cols; ++k) left(j, k) = products(j, k + 1) - (total * means[k]);
    right(j, 0) = products(j, cols + 1) - (total * mean_y);
    instrument_means[j] = total / weight;
    if (problem.alpha == 0.0) continue;
    // An equation holds only a share of its column, so it gets that share of the penalty.
    const double spread = moments.centred_squares(j + 1);
    left(j, j) += problem.alpha * weight * (spread > 0.0 ? left(j, j) / spread : 1.0);
  }
  return {SquareSystem(left), std::move(right), std::move(instrument_means)};
}

/// The map from [1, X*]' W y to the estimate.
Matrix influence(const Problem& problem, const Equations& equations, const Vector& means) {
  const Index cols = equations.right.rows;
  Matrix centring(cols, cols + 1);
  for (Index j = 0; j < cols; ++j) {
    centring(j, 0) = -equations.instrument_means[j];
    centring(j, j + 1) = 1.0;
  }
  const Matrix coef = equations.left.solve(std::move(centring));
  Matrix result(cols + 1, cols + 1);
  std::ranges::copy(coef.values, result.row(1));
  if (problem.data.has_intercept()) {
    result(0, 0) = 1 / problem.data.totals().weight;
    add(std::span(result.row(0), cols + 1), multiply_transposed(coef, means), -1.0);
  }
  return result;
}

void add_covariance(const Problem& problem, const CoreSystem& system, const Matrix& bread,
                    Estimate& estimate) {
  const bool robust = is_sandwich(problem.cov);
  const Vector& theta = estimate.solution.theta;
  const Totals& totals = problem.data.totals();
  Inference& inference = estimate.inference;
  double total = totals.weight;
  if (robust || std::isnan(inference.loss)) {
    const ResidualWeightsPass::Accumulator noise =
        problem.data.run(ResidualWeightsPass{theta, robust});
    inference.loss = 0.5 * noise.squared_residuals;
    total = noise.total;
  }
  const bool plain = !robust && totals.log_weight == 0.0 &&
                     totals.weight == static_cast<double>(problem.data.rows());
  Matrix meat = system.instrument_gram(
      plain ? Vector()
            : system.rows().run(ResidualWeightsPass{robust ? theta : Vector(), robust, true}).rows);
  meat(0, 0) = total;
  inference.degrees = static_cast<double>(totals.rows - problem.parameters() +
                                          std::ssize(estimate.solution.aliased.slots));
  inference.dispersion =
      inference.degrees > 0.0 ? 2 * std::max(inference.loss, 0.0) / inference.degrees : kNaN;
  inference.cov_type = cov_type_of(problem.cov);
  inference.cov = sandwich(bread, meat);
  if (!robust) scale(inference.cov.values, inference.dispersion);
  if (problem.cov == Covariance::hc1) {
    const auto rows = static_cast<double>(totals.rows);
    scale(inference.cov.values, inference.degrees > 0.0 ? rows / inference.degrees : kNaN);
  }
}

Estimate estimate_core(const Problem& problem) {
  const Dataset& data = problem.data;
  require_columns(data, "fit_core_elements");
  CoreSelection selection = select_core(data, problem.size, problem.seed);
  const CoreSystem system(data, std::move(selection.columns));
  const Totals& totals = data.totals();
  const double mean_y = data.has_intercept() ? (totals.y - totals.offset) / totals.weight : 0.0;
  const Equations equations =
      centred_equations(problem, system.cross_products(), selection.means, mean_y);
  std::vector<Index> dropped;

  Estimate estimate;
  Vector& theta = estimate.solution.theta;
  theta = equations.left.solve(equations.right, &dropped).values;
  theta.insert(theta.begin(), mean_y - dot(selection.means, theta));
  for (const Index j : dropped) estimate.solution.aliased.slots.push_back(j + 1);
  if (!dropped.empty()) {
    estimate.warnings.push_back(
        {Warning::Kind::rank,
         text("the core-elements system is singular, so a generalised inverse was used. It drops ",
              data.context().describe(dropped),
              ", each with coefficient 0 and no standard error. Drop aliased columns, or raise "
              "size")});
  }
  if (problem.check) measure_excess(problem, estimate);
  if (problem.cov != Covariance::none)
    add_covariance(problem, system, influence(problem, equations, selection.means), estimate);
  return estimate;
}

}  // namespace

CscMatrix select_core_elements(const Data& data, Index size, const RunOptions& options) {
  check_size(size);
  const Dataset dataset = open_dataset(data, {}, {}, false, options);
  require_columns(dataset, "select_core_elements");
  return to_csc(select_core(dataset, size, options.rng).columns, dataset.rows());
}

Fit fit_core_elements(const Data& data, const CoreElementsOptions& options) {
  if (options.cov == Covariance::hc3)
    reject("HC3 needs each row's leverage, which core-elements does not define. Use HC1");
  return fit_subsample(
      data, options, Family::gaussian(),
      {"core-elements",
       "Core-elements fits each column's extremes, so it needs a truly linear model. Raise size",
       false, estimate_core});
}

}  // namespace corefit
