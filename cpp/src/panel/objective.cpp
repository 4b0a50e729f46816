// The objective from the residuals themselves, which keeps every digit.
#include "dataset/batch_algebra.hpp"
#include "panel/open_panel.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Each entity's cost under each cluster's parameters.
struct EntityCostPass {
  using Accumulator = EntitySums;
  Matrix theta;
  Matrix rho;
  Index step = 1;
  Initial initial = Initial::drop;

  PassPlan plan(const Shape& /*shape*/) const {
    return {
        .cost_per_entry = static_cast<double>(theta.rows), .reads_keys = true, .overlap = rho.cols};
  }
  Accumulator start(Index /*cols*/) const { return {{}, Matrix(0, theta.rows)}; }
  void add(const Batch& batch, Accumulator& costs) const {
    Matrix residuals(theta.rows, batch.rows);
    Vector first_weights(theta.rows);
    for (Index k = 0; k < theta.rows; ++k) {
      const Scratch::Scope reused(batch.scratch);
      const double* fitted = linear_predictor(batch, theta.row(k), batch.offset);
      for (Index i = 0; i < batch.rows; ++i) residuals(k, i) = batch.y[i] - fitted[i];
      first_weights[k] = 1 - dot(Values(rho.row(k), rho.cols), Values(rho.row(k), rho.cols));
    }
    const Index* depths = lag_depths(batch, rho.cols, step);
    for (Index i = batch.overlap; i < batch.rows; ++i) {
      const std::span<double> cost = costs.at(batch.entity[i]);
      const Index depth = depths[i];
      // A dropped row is multiplied by zero, so that a NaN in it still shows.
      const double used = depth == rho.cols || initial == Initial::keep ? 1.0 : 0.0;
      const double weight =
          used * (batch.period_weights != nullptr ? batch.period_weights[i] : 1.0);
      for (Index k = 0; k < theta.rows; ++k) {
        double filtered = residuals(k, i);
        for (Index j = 0; j < depth; ++j) filtered -= rho(k, j) * residuals(k, i - 1 - j);
        cost[k] += weight * square(filtered) * (depth == 0 ? first_weights[k] : 1.0);
      }
    }
  }
  static void merge(Accumulator& costs, Accumulator& later) { costs.merge(later); }
};

void check_parameters(const PanelParameters& parameters, Index cols, Initial initial) {
  const auto& [coef, rho, intercept] = parameters;
  check_clusters(coef.rows);
  if (coef.cols != cols) reject("coef has ", coef.cols, " values, but X has ", cols, " columns");
  if ((rho.cols > 0 && rho.rows != coef.rows) ||
      (!intercept.empty() && std::ssize(intercept) != coef.rows)) {
    reject("coef, rho and intercept must be for the same number of clusters");
  }
  if (!all_finite(coef.values) || !all_finite(rho.values) || !all_finite(intercept))
    reject("coef, rho and intercept must be finite");
  for (Index k = 0; initial == Initial::keep && k < rho.rows; ++k) {
    const Values row(rho.row(k), rho.cols);
    if (dot(row, row) > 1.0)
      reject("initial='keep' needs |rho| <= 1, or the first period's cost is negative");
  }
}

double evaluate(const Panel& panel, const PanelParameters& parameters, Initial initial) {
  const Dataset& data = panel.data;
  check_parameters(parameters, data.cols(), initial);
  Matrix theta(parameters.coef.rows, data.cols() + 1);
  for (Index k = 0; k < theta.rows; ++k) {
    const Values coef(parameters.coef.row(k), data.cols());
    theta(k, 0) =
        (parameters.intercept.empty() ? 0.0 : parameters.intercept[k]) + dot(data.shift(), coef);
    std::ranges::copy(coef, theta.row(k) + 1);
  }
  const Matrix costs =
      data.run(EntityCostPass{theta, parameters.rho, panel.stacking.step, initial}).sums;
  data.require_finite(costs.values);
  double total = 0.0;
  for (Index i = 0; i < costs.rows; ++i)
    total += *std::min_element(costs.row(i), costs.row(i) + costs.cols);
  return total;
}

}  // namespace

double panel_objective(const Data& data, const PanelParameters& parameters, Initial initial,
                       const PanelOptions& options) {
  return evaluate(Panel::open(data, options, parameters.rho.cols, true), parameters, initial);
}

double PanelCoreset::objective(const PanelParameters& parameters, Initial initial,
                               const RunOptions& options) const {
  if (parameters.rho.cols != ar_order)
    reject("rho has ", parameters.rho.cols, " values, but the coreset's ar_order is ", ar_order);
  if (parameters.coef.rows > clusters)
    reject("the coreset was built for ", clusters, " cluster(s), not ", parameters.coef.rows);
  if (!has_intercept && max_abs(parameters.intercept) > 0.0)
    reject("the coreset was built with fit_intercept=False, so it serves no intercept");
  const PairTable pairs(*this, false);
  return evaluate(
      Panel::open(Dataset(pairs.table(), true, std::make_shared<Context>(options)), ar_order, 1),
      parameters, initial);
}

}  // namespace corefit
