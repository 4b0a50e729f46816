#include <algorithm>
#include <cmath>

#include "estimators/predict.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

void check_response(const Predictor& predictor, Values y, Values weights, Residual kind) {
  const Model& model = predictor.model();
  const LossTraits& traits = model.traits();
  if (y.size() != weights.size())
    reject("y has ", y.size(), " values, but X has ", weights.size(), " rows");
  const bool needs_range = kind != Residual::response || model.is_softmax();
  for (std::size_t i = 0; i < y.size(); ++i) {
    const bool is_outside =
        y[i] < traits.min_y || y[i] > traits.max_y || (traits.open_below && y[i] == traits.min_y);
    if (!std::isfinite(y[i]))
      reject("y is ", y[i], " in row ", i, ". Drop or fill such values first");
    if (needs_range && weights[i] > 0.0 && is_outside)
      reject("y is ", y[i], " in row ", i, ", outside the ", model.family().name,
             " family's range");
  }
}

/// Each residual keeps its sign, and gets the size that the family gives it.
void rescale(const Model& model, Residual kind, Values y, Values eta, Values weights,
             std::span<double> residuals) {
  constexpr Index kRowsAtOnce = 2048;
  Scratch scratch;
  for (Index first = 0; first < std::ssize(y); first += kRowsAtOnce, scratch.reset()) {
    const Index count = std::min(kRowsAtOnce, std::ssize(y) - first);
    const LossRows rows{count, &y[first], &eta[first], scratch};
    const LossTerms terms{scratch.take(count), scratch.take(count), scratch.take(count)};
    model.loss().evaluate(rows, terms);
    model.loss().expected_curvature(rows, terms.curvature);
    for (Index i = 0, row = first; i < count; ++i, ++row) {
      if (std::isnan(residuals[row]) || residuals[row] == 0.0) continue;
      double squared = kind == Residual::pearson ? square(terms.slope[i]) / terms.curvature[i]
                                                 : std::max(2 * terms.loss[i], 0.0);
      if (std::isinf(eta[row])) squared = kInfinity;  // A separated level's rule has failed.
      residuals[row] = weights[row] > 0.0
                           ? std::copysign(std::sqrt(weights[row] * squared), residuals[row])
                           : 0.0;
    }
  }
}

}  // namespace

Matrix Fit::residuals(const NewRows& rows, std::span<const double> y, Residual kind,
                      const RunOptions& options) const {
  const Predictor predictor(*this, rows, options);
  const Model& model = predictor.model();
  if (kind != Residual::response) {
    if (predictor.outputs() > 1 || !model.traits().smooth) {
      reject("this fit has only response residuals, since it has ",
             predictor.outputs() > 1 ? "several means for each row" : "no variance function");
    }
    if (has_weights && rows.sample_weight.empty() && !y.empty())
      reject("the fit had weights, which these residuals need. Pass sample_weight too");
  }
  const Vector weights = predictor.weights();
  check_response(predictor, y, weights, kind);
  Matrix result = predictor.predict(Scale::mean);
  for (Index i = 0; i < result.rows; ++i) {
    for (Index k = 0; k < result.cols; ++k) {
      const double seen =
          model.is_softmax() ? static_cast<double>(class_of(y[i], result.cols) == k) : y[i];
      result(i, k) = seen - result(i, k);
    }
  }
  if (kind != Residual::response)
    rescale(model, kind, y, predictor.predict(Scale::link).values, weights, result.values);
  return result;
}

}  // namespace corefit
