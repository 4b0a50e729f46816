#include "families/custom_estimator.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/errors.hpp"

namespace corefit {

Matrix MEstimator::hessian(const Rows& rows, std::span<const double> params,
                           std::span<const double> weights) const {
  constexpr double kStep = 6e-6;  // The cube root of the rounding error.
  const Index size = std::ssize(params);
  Matrix result(size, size);
  Matrix gradients(rows.count, size);
  detail::Vector losses(rows.count);
  for (Index j = 0; j < size; ++j) {
    const double step = kStep * std::max(std::abs(params[j]), 1e-2);
    for (const double sign : {1.0, -1.0}) {
      detail::Vector moved(params.begin(), params.end());
      moved[j] += sign * step;
      evaluate(rows, moved, losses, gradients);
      detail::add({result.row(j), params.size()}, detail::multiply_transposed(gradients, weights),
                  sign / (2 * step));
    }
  }
  return result;
}

namespace detail {
namespace {

/// A batch's rows of positive weight: the estimator never sees the others.
struct WeightedRows {
  MEstimator::Rows rows;
  const Index* places;
  const double* w;
};

WeightedRows rows_of_positive_weight(const Batch& batch) {
  const DenseRows all = batch.x.dense_rows();
  const Index cols = all.cols;
  auto* places = batch.scratch.take<Index>(batch.rows);
  double* x = batch.scratch.take(batch.rows * cols);
  double* y = batch.scratch.take(batch.rows);
  double* w = batch.scratch.take(batch.rows);
  Index count = 0;
  for (Index i = 0; i < batch.rows; ++i) {
    if (batch.w[i] == 0.0) continue;
    std::copy_n(all.row(i), cols, x + (count * cols));
    y[count] = batch.y[i];
    w[count] = batch.w[i];
    places[count++] = i;
  }
  return {{count, cols, x, y}, places, w};
}

void check_result_shape(const Matrix& result, Index rows, Index cols, const char* name) {
  if (result.rows != rows || result.cols != cols || std::ssize(result.values) != rows * cols) {
    reject("the estimator's ", name, " must have shape (", rows, ", ", cols, "), not (",
           result.rows, ", ", result.cols, ")");
  }
}

}  // namespace

Vector custom_start(const MEstimator* estimator) {
  if (estimator == nullptr) reject("the custom family needs an estimator");
  Vector start = estimator->start();
  if (start.empty() || !all_finite(start)) reject("the estimator's start must be finite numbers");
  start.insert(start.begin(), 0.0);
  return start;
}

void custom_gradients(const MEstimator& estimator, const Batch& batch, Values theta, double* losses,
                      double* gradients) {
  const Index size = std::ssize(theta) - 1;
  const WeightedRows kept = rows_of_positive_weight(batch);
  if (losses != nullptr) std::fill_n(losses, batch.rows, 0.0);
  if (kept.rows.count == 0) return;
  Vector row_losses(kept.rows.count);
  Matrix row_gradients(kept.rows.count, size);
  estimator.evaluate(kept.rows, theta.subspan(1), row_losses, row_gradients);
  check_result_shape(row_gradients, kept.rows.count, size, "gradient");
  for (Index k = 0; k < kept.rows.count; ++k) {
    if (losses != nullptr) losses[kept.places[k]] = row_losses[k];
    std::copy_n(row_gradients.row(k), size, gradients + (kept.places[k] * (size + 1)) + 1);
  }
}

void add_custom_hessian(const MEstimator& estimator, const Batch& batch, Values theta,
                        Matrix& out) {
  const Index size = std::ssize(theta) - 1;
  const WeightedRows kept = rows_of_positive_weight(batch);
  if (kept.rows.count == 0) return;
  const Matrix sum =
      estimator.hessian(kept.rows, theta.subspan(1), Values(kept.w, kept.rows.count));
  check_result_shape(sum, size, size, "hessian");
  for (Index i = 0; i < size; ++i) {
    for (Index j = i; j < size; ++j) out(i + 1, j + 1) += 0.5 * (sum(i, j) + sum(j, i));
  }
}

}  // namespace detail
}  // namespace corefit
