// A Fit's standard errors, tests and intervals.
#include <cmath>

#include "corefit/result.hpp"
#include "linalg/dense.hpp"
#include "linalg/special.hpp"
#include "runtime/errors.hpp"

namespace corefit {

using namespace detail;

std::vector<double> Fit::standard_errors() const {
  if (cov.rows != std::ssize(params))
    reject("this fit has no covariance: cov was None, or there are too many columns");
  Vector errors = diagonal(cov);
  for (double& error : errors) error = std::sqrt(error < 0.0 ? 0.0 : error);
  return errors;
}

std::vector<double> Fit::p_values() const {
  Vector values = standard_errors();
  for (std::size_t j = 0; j < values.size(); ++j)
    values[j] = two_sided_tail(params[j] / values[j], degrees_of_freedom);
  return values;
}

Matrix Fit::conf_int(double level) const {
  if (!(level > 0.0 && level < 1.0)) reject("level must be strictly between 0 and 1, not ", level);
  const Vector errors = standard_errors();
  const double critical = critical_value(1 - level, degrees_of_freedom);
  Matrix bounds(std::ssize(errors), 2);
  for (Index j = 0; j < bounds.rows; ++j) {
    bounds(j, 0) = params[j] - (critical * errors[j]);
    bounds(j, 1) = params[j] + (critical * errors[j]);
  }
  return bounds;
}

}  // namespace corefit
