#include "dataset/row_metric.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"
#include "dataset/row_vectors.hpp"

namespace corefit::detail {

RowMetric RowMetric::diagonal(Values multipliers, Values centre) {
  RowMetric metric;
  metric.constant = multipliers[0];
  for (std::size_t j = 1; j < multipliers.size(); ++j) {
    metric.quadratic.push_back(multipliers[j]);
    metric.linear.push_back(-2 * multipliers[j] * centre[j]);
    metric.constant += multipliers[j] * square(centre[j]);
  }
  return metric;
}

RowMetric RowMetric::standardised(const Moments& moments, double share) {
  constexpr double kMinSpread = 1e-9;  // Of the raw squares: less would magnify rounding.
  constexpr double kUnseen = 1e-100;
  Vector multipliers(moments.sums.size());
  Vector centre(moments.sums.size());
  for (Index j = 1; j < std::ssize(multipliers); ++j) {
    centre[j] = moments.mean(j);
    multipliers[j] =
        share / std::max({moments.centred_squares(j), kMinSpread * moments.squares[j], kUnseen});
  }
  return diagonal(multipliers, centre);
}

RowMetric RowMetric::mapped(const Matrix& b, bool intercept, bool upper) {
  // Dropping the intercept's row moves the diagonal up, so an upper triangular B stays one if its
  // first column, a constant, is split off.
  const Index skipped = upper ? 1 : 0;
  Matrix coef(b.rows - 1, b.cols - skipped);
  for (Index j = 1; j < b.rows; ++j) std::copy_n(b.row(j) + skipped, coef.cols, coef.row(j - 1));
  RowMetric metric;
  metric.map = PackedMap(coef, Values(b.row(0) + skipped, intercept ? coef.cols : 0), upper);
  metric.constant = upper && intercept ? square(b(0, 0)) : 0.0;
  return metric;
}

RowMetric RowMetric::leverage(const Cholesky& cholesky, const Dataset& data) {
  // The explicit inverse loses twice the digits that the root does.
  constexpr double kFormInflation = 1e5;
  if (!data.shape().prefers_quadratic_forms() || cholesky.inflation() > kFormInflation) {
    return mapped(cholesky.inverse_root(), data.has_intercept(), true);
  }
  return quadratic_form(cholesky.inverse());
}

RowMetric RowMetric::quadratic_form(Matrix m) {
  RowMetric metric;
  metric.form = std::move(m);
  metric.constant = metric.form(0, 0);
  for (Index j = 1; j < metric.form.cols; ++j) metric.linear.push_back(2 * metric.form(0, j));
  return metric;
}

PassPlan RowMetric::plan(const Shape& shape) const {
  if (!form.empty()) return {.tiling = {Access::rows}, .cost_per_entry = shape.entries_per_row};
  if (map.outputs() == 0) return {.cost_per_entry = 1};
  return {.tiling = {.access = Access::rows, .min_rows = 64},
          .cost_per_entry = 1 + (0.05 * static_cast<double>(map.outputs()))};
}

double* RowMetric::squared_norms(const Batch& batch, const double* theta, double** eta) const {
  Scratch& scratch = batch.scratch;
  double* norms = scratch.filled(batch.rows, constant);
  if (!quadratic.empty()) {
    double* sums = scratch.filled(batch.rows, theta != nullptr ? batch.intercept * theta[0] : 0.0);
    batch.x.add_product_and_norms(theta != nullptr ? theta + 1 : linear.data(), quadratic.data(),
                                  linear.data(), sums, norms);
    for (Index i = 0; batch.offset != nullptr && i < batch.rows; ++i) sums[i] += batch.offset[i];
    if (theta != nullptr) *eta = sums;
  } else if (theta != nullptr) {
    *eta = linear_predictor(batch, theta, batch.offset);
  }
  for (const Vector& combination : combinations) {
    const Scratch::Scope reused(scratch);
    const double* values = linear_predictor(batch, combination.data(), nullptr);
    for (Index i = 0, end = batch.rows; i < end; ++i) norms[i] += square(values[i]);
  }
  if (!form.empty()) {
    batch.x.add_quadratic_forms(form.row(1) + 1, form.cols, norms);
    if (batch.intercept != 0.0) batch.x.add_product(linear.data(), norms);
  } else if (map.outputs() > 0) {
    double* mapped_norms = scratch.take(batch.rows);
    batch.x.mapped_norms(map, mapped_norms);
    for (Index i = 0; i < batch.rows; ++i) norms[i] += mapped_norms[i];
  }
  // Written so that a NaN survives.
  for (Index i = 0; i < batch.rows; ++i) norms[i] = norms[i] < 0.0 ? 0.0 : norms[i];
  return norms;
}

Vector RowMetric::all_squared_norms(const Dataset& data) const {
  return per_row(data, plan(data.shape()),
                 [&](const Batch& batch) { return squared_norms(batch); });
}

}  // namespace corefit::detail
