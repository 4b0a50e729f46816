#include "dataset/row_metric.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"
#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"

namespace corefit::detail {
namespace {

bool pairs_are_cheaper(const Shape& shape) {
  return shape.sparse && 8 * shape.entries_per_row < static_cast<double>(shape.cols) + 40;
}

}  // namespace

RowMetric RowMetric::diagonal(Values factors, Values centre) {
  RowMetric metric;
  metric.constant = factors[0];
  for (std::size_t j = 1; j < factors.size(); ++j) {
    metric.quadratic.push_back(factors[j]);
    metric.linear.push_back(-2 * factors[j] * centre[j]);
    metric.constant += factors[j] * square(centre[j]);
  }
  return metric;
}

RowMetric RowMetric::standardised(const Moments& moments, double share) {
  constexpr double kLeastSpread = 1e-9;  // Of the raw squares: less would magnify rounding.
  constexpr double kUnseen = 1e-100;
  Vector factors(moments.sums.size());
  Vector centre(moments.sums.size());
  for (Index j = 1; j < std::ssize(factors); ++j) {
    centre[j] = moments.mean(j);
    factors[j] = share / std::max({moments.spread(j), kLeastSpread * moments.squares[j], kUnseen});
  }
  return diagonal(factors, centre);
}

RowMetric RowMetric::mapped(const Matrix& b, bool intercept, bool upper) {
  // Dropping the intercept's row moves the diagonal up, so an upper triangular B stays one if its
  // first column, a constant, is split off.
  const Index skipped = upper ? 1 : 0;
  Matrix slopes(b.rows - 1, b.cols - skipped);
  for (Index j = 1; j < b.rows; ++j)
    std::copy_n(b.row(j) + skipped, slopes.cols, slopes.row(j - 1));
  RowMetric metric;
  metric.map = PackedMap(slopes, Values(b.row(0) + skipped, intercept ? slopes.cols : 0), upper);
  metric.constant = upper && intercept ? square(b(0, 0)) : 0.0;
  return metric;
}

RowMetric RowMetric::leverage(const Factor& factor, const Dataset& data) {
  // The explicit inverse loses twice the digits that the root does.
  constexpr double kFormInflation = 1e5;
  if (!pairs_are_cheaper(data.shape()) || factor.inflation() > kFormInflation) {
    return mapped(factor.inverse_root(), data.has_intercept(), true);
  }
  RowMetric metric;
  metric.form = factor.inverse();
  metric.constant = metric.form(0, 0);
  for (Index j = 1; j < metric.form.cols; ++j) metric.linear.push_back(2 * metric.form(0, j));
  return metric;
}

PassPlan RowMetric::plan(const Shape& shape) const {
  if (!form.empty()) return {.by_rows = true, .cost_per_entry = shape.entries_per_row};
  if (map.outputs() == 0) return {.cost_per_entry = 1};
  return {.by_rows = true,
          .least_rows = 64,
          .cost_per_entry = 1 + (0.05 * static_cast<double>(map.outputs()))};
}

double* RowMetric::squared_norms(const Block& block, const double* theta, double** eta) const {
  Scratch& scratch = block.scratch;
  double* norms = scratch.filled(block.rows, constant);
  if (!quadratic.empty()) {
    double* sums = scratch.filled(block.rows, theta != nullptr ? block.intercept * theta[0] : 0.0);
    kernels().multiply_with_norms(block.x, theta != nullptr ? theta + 1 : linear.data(),
                                  quadratic.data(), linear.data(), sums, norms);
    for (Index i = 0; block.offset != nullptr && i < block.rows; ++i) sums[i] += block.offset[i];
    if (theta != nullptr) *eta = sums;
  } else if (theta != nullptr) {
    *eta = linear_predictor(block, theta, block.offset);
  }
  if (!form.empty()) {
    kernels().quadratic_forms(block.x, form.row(1) + 1, form.cols, norms);
    if (block.intercept != 0.0) kernels().multiply(block.x, linear.data(), norms);
  } else if (map.outputs() > 0) {
    double* mapped_norms = scratch.take(block.rows);
    map.squared_norms(block.x, mapped_norms);
    for (Index i = 0; i < block.rows; ++i) norms[i] += mapped_norms[i];
  }
  // Written so that a NaN survives.
  for (Index i = 0; i < block.rows; ++i) norms[i] = norms[i] < 0.0 ? 0.0 : norms[i];
  return norms;
}

}  // namespace corefit::detail
