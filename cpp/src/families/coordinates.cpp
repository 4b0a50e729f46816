#include "families/coordinates.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {

Coordinates::Coordinates(const Dataset& data, const Model& model)
    : Coordinates(data.shift(), data.has_intercept(), model.width(data.cols()),
                  model.traits().predictors) {}

Coordinates::Coordinates(Vector shift, bool intercept, Index width, Index predictors)
    : shift_(std::move(shift)), intercept_(intercept), width_(width), predictors_(predictors) {}

Vector Coordinates::to_user(Values theta) const {
  Vector params;
  params.reserve(size());
  for (Index k = 0; k < predictors_; ++k) {
    const Values coef = theta.subspan((k * width_) + 1, width_ - 1);
    if (intercept_) params.push_back(theta[k * width_] - dot(shift_, coef));
    params.insert(params.end(), coef.begin(), coef.end());
  }
  return params;
}

Vector Coordinates::from_user(Values params, const char* name) const {
  if (std::ssize(params) != size()) {
    reject(name, " has ", params.size(), " parameters, but the model has ", size(),
           intercept_ ? ", counting the intercept" : "");
  }
  if (!all_finite(params)) reject(name, " has a parameter that is NaN or infinite");
  Vector theta;
  const Index run = size() / predictors_;
  for (Index k = 0; k < predictors_; ++k) {
    const Values coef = params.subspan(k * run, run).last(width_ - 1);
    theta.push_back(intercept_ ? params[k * run] + dot(shift_, coef) : 0.0);
    theta.insert(theta.end(), coef.begin(), coef.end());
  }
  return theta;
}

Matrix Coordinates::rows_to_user(const Matrix& rows) const {
  Matrix result(rows.rows, size());
  for (Index i = 0; i < rows.rows; ++i)
    std::ranges::copy(to_user(Values(rows.row(i), rows.cols)), result.row(i));
  return result;
}

Matrix Coordinates::covariance_to_user(const Matrix& cov, const std::vector<Index>& dropped) const {
  if (cov.empty()) return {};
  Matrix result = rows_to_user(transposed(rows_to_user(cov)));
  mirror_upper(result);
  for (const Index slot : dropped) {
    if (!intercept_ && slot % width_ == 0) continue;
    const Index place = intercept_ ? slot : slot - (slot / width_) - 1;
    for (Index j = 0; j < size(); ++j) result(place, j) = result(j, place) = kNaN;
  }
  return result;
}

}  // namespace corefit::detail
