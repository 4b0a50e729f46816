#include <algorithm>
#include <cmath>

#include "dataset/row_metric.hpp"
#include "estimators/predict.hpp"
#include "inference/intervals.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

void check_has_interval(const Fit& fit, const Predictor& predictor, Interval kind) {
  if (fit.l1_ratio) reject(why_no_errors(fit));
  if (!fit.effects.empty()) {
    reject(
        "absorbed effects have no covariance, so a prediction has no interval. Give their levels "
        "columns instead, as with C(g)");
  }
  if (predictor.outputs() > 1)
    reject("an interval is for one mean, and this fit has one for each class or cluster");
  if (kind == Interval::mean) return;
  if (!predictor.model().traits().quadratic) {
    reject("an observation's interval needs normal errors of one variance, as in least squares. ",
           "This fit has one only for its mean");
  }
  if (!fit.dispersion && !fit.cov.empty())
    reject("an observation's interval needs the errors' variance, which this fit (", fit.method,
           ") does not estimate. Use fit");
}

/// [1, x]' cov [1, x], from a root of the covariance.
RowMetric variance_metric(const Fit& fit, const Shape& shape) {
  constexpr double kSingular = 1e-14;  // Of a pivot: rounding alone.
  const Matrix own = covariance_of_estimated(fit);
  const Index first = fit.has_intercept ? 0 : 1;
  Matrix cov(own.rows + first, own.rows + first);
  for (Index j = 0; j < own.rows; ++j)
    std::copy_n(own.row(j), own.cols, cov.row(j + first) + first);
  if (shape.prefers_quadratic_forms()) return RowMetric::quadratic_form(std::move(cov));
  return RowMetric::mapped(transposed(Cholesky::from_gram(std::move(cov), kSingular).root()), true);
}

Vector variances_of_eta(const Fit& fit, const Dataset& data) {
  const RowMetric metric = variance_metric(fit, data.shape());
  require_centred(fit, data);
  Vector variances(data.rows());
  data.for_each_batch(metric.plan(data.shape()), [&](const Batch& unshifted) {
    Batch batch = unshifted;
    batch.intercept = 1.0;
    std::copy_n(metric.squared_norms(batch), batch.rows, &variances[batch.first]);
  });
  return variances;
}

/// A falling link turns the ends around, and past its edge the mean is infinite.
void carry_to_mean(const Model& model, Matrix& bounds) {
  const bool falls = model.family().link.starts_with("inverse");
  Vector eta = bounds.values;
  for (std::size_t k = 0; falls && k < eta.size(); ++k)
    eta[k] = std::max(bounds.values[k ^ 1U], 0.0);
  for (std::size_t k = 0; falls && k < eta.size(); k += 2) {
    if (eta[k] == 0.0) eta[k] = eta[k + 1] = kNaN;  // All of it lies past the edge.
  }
  Scratch scratch;
  model.loss().mean({std::ssize(eta), nullptr, eta.data(), scratch}, bounds.values.data());
}

}  // namespace

Matrix Fit::predict_interval(const NewRows& rows, const IntervalOptions& options) const {
  const double critical = critical_value_at(options.level, degrees_of_freedom);
  const Predictor predictor(*this, rows, options);
  check_has_interval(*this, predictor, options.kind);
  Matrix bounds(rows.x.rows(), 2);
  if (bounds.rows == 0) return bounds;
  const Dataset data = predictor.open(rows.x);
  const Matrix eta = predictor.within_limits(data, Scale::link);
  Vector variances = variances_of_eta(*this, data);
  if (options.kind == Interval::observation) {
    const Vector weights = predictor.weights();
    for (Index i = 0; i < bounds.rows; ++i) variances[i] += dispersion.value_or(kNaN) / weights[i];
  }
  for (Index i = 0; i < bounds.rows; ++i) {
    const double reach = critical * std::sqrt(variances[i]);
    bounds(i, 0) = eta(i, 0) - reach;
    bounds(i, 1) = eta(i, 0) + reach;
  }
  if (options.scale == Scale::mean) carry_to_mean(predictor.model(), bounds);
  return bounds;
}

}  // namespace corefit
