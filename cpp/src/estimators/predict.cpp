// A Fit's coefficients by predictor, and its predictions.
#include "estimators/predict.hpp"

#include <atomic>
#include <cmath>

#include "dataset/batch_algebra.hpp"
#include "estimators/open_dataset.hpp"
#include "families/coordinates.hpp"
#include "runtime/errors.hpp"

namespace corefit {

using namespace detail;

namespace {

Values params_of(const Fit& fit, Index predictor) {
  if (predictor < 0 || predictor >= fit.predictors) reject("the fit has no predictor ", predictor);
  const Index length = std::ssize(fit.params) / fit.predictors;
  return Values(fit.params).subspan(predictor * length, length);
}

}  // namespace

double Fit::intercept(Index predictor) const {
  return has_intercept ? params_of(*this, predictor)[0] : 0.0;
}

std::span<const double> Fit::coef(Index predictor) const {
  return params_of(*this, predictor).subspan(has_intercept ? 1 : 0);
}

Predictor::Predictor(const Fit& fit, const NewRows& rows, const RunOptions& options)
    : fit_(fit), rows_(rows), options_(options), model_(fit.family) {
  const Index count = rows.x.rows();
  if (model_.is_custom())
    reject("a custom estimator has no mean to predict. Apply your model to params");
  if (rows.x.cols() != std::ssize(fit.coef()))
    reject("X has ", rows.x.cols(), " columns, but the fit has ", fit.coef().size());
  if (fit.has_offset && rows.offset.empty() && count > 0)
    reject("the fit had an offset. Pass one to predict too, if only of zeros");
  if (!rows.offset.empty()) require_offset_support(fit.family);
  if (!rows.offset.empty() && std::ssize(rows.offset) != count)
    reject("offset has ", rows.offset.size(), " values, but X has ", count, " rows");
  if (model_.is_softmax() && fit.predictors != model_.traits().predictors)
    reject("the fit's family has ", model_.traits().classes, " classes, but its params do not");
  if (count > 0) effects_ = RowEffects::of(fit.effects, rows.absorb, count);
  if (!effects_.sums.empty()) add(effects_.sums, rows.offset);
  theta_ = Coordinates({}, fit.has_intercept, rows.x.cols() + 1, fit.predictors)
               .from_user(fit.params, "the fit");
}

Vector detail::checked_weights(Values weights, Index rows) {
  if (weights.empty()) return Vector(rows, 1.0);
  if (std::ssize(weights) != rows)
    reject("sample_weight has ", weights.size(), " values, but X has ", rows, " rows");
  for (Index i = 0; i < rows; ++i) {
    if (!(weights[i] >= 0.0 && weights[i] < kInfinity))
      reject("sample_weight must be finite and not negative, but is ", weights[i], " in row ", i);
  }
  return {weights.begin(), weights.end()};
}

Vector Predictor::weights() const { return checked_weights(rows_.sample_weight, rows_.x.rows()); }

Dataset Predictor::open(const MatrixView& x) const {
  if (x.rows() != rows_.x.rows() || x.cols() != rows_.x.cols()) reject("X has changed its shape");
  return open_dataset(x, {}, effects_.sums.empty() ? rows_.offset : effects_.sums, false, options_);
}

Matrix Predictor::within_limits(const Dataset& data, Scale scale) const {
  Matrix result(data.rows(), outputs());
  const Index predictors = fit_.predictors;
  const bool takes_mean = scale == Scale::mean && (model_.is_softmax() || predictors == 1);
  std::atomic<bool> overflows = false;
  data.for_each_batch({}, [&](const Batch& unshifted) {
    Batch batch = unshifted;
    batch.intercept = 1.0;
    if (takes_mean) {
      const double* eta = model_.linear_predictors(batch, theta_.data());
      model_.loss().mean({batch.rows, nullptr, eta, batch.scratch}, result.row(batch.first));
      // A mean can hide an infinity in X, as a probability of 1 does.
      if (!all_finite(Values(eta, predictors * batch.rows))) overflows = true;
      return;
    }
    for (Index k = 0; k < predictors; ++k) {
      const double* eta = linear_predictor(batch, &theta_[k * (data.cols() + 1)], batch.offset);
      for (Index i = 0; i < batch.rows; ++i)
        result(batch.first + i, outputs() - predictors + k) = eta[i];
    }
  });
  if (overflows || !all_finite(result.values)) data.check_entries();
  return result;
}

Matrix Predictor::predict(Scale scale) const {
  if (rows_.x.rows() == 0) return {0, outputs()};
  Matrix result = within_limits(open(rows_.x), scale);
  for (Index i = 0; i < std::ssize(limits()); ++i) {
    const double limit = limits()[i];
    if (limit == 0.0) continue;
    result(i, 0) =
        scale == Scale::link || std::isnan(limit) ? limit : static_cast<double>(limit > 0);
  }
  return result;
}

Matrix Fit::predict(const MatrixView& x, std::span<const double> offset,
                    const RunOptions& options) const {
  if (!effects.empty()) reject("the fit absorbed effects, so use predict_with_effects");
  return predict_with_effects(x, {}, offset, options);
}

Matrix Fit::predict_with_effects(const MatrixView& x, std::span<const ColumnView> codes,
                                 std::span<const double> offset, const RunOptions& options) const {
  const NewRows rows{x, offset, codes};
  return Predictor(*this, rows, options).predict(Scale::mean);
}

Matrix Fit::predict_link(const NewRows& rows, const RunOptions& options) const {
  return Predictor(*this, rows, options).predict(Scale::link);
}

}  // namespace corefit
