// Standard errors, p-values and intervals.
#include "inference/intervals.hpp"

#include <cmath>

#include "dataset/moments.hpp"
#include "linalg/dense.hpp"
#include "linalg/special.hpp"
#include "runtime/errors.hpp"

namespace corefit {

using namespace detail;

namespace {

void require_errors(Values estimates, Values errors) {
  if (errors.size() != estimates.size()) reject("there are no standard errors, as cov was None");
}

Vector p_values_of(Values estimates, Values errors, double degrees) {
  require_errors(estimates, errors);
  Vector values(estimates.size());
  for (std::size_t j = 0; j < values.size(); ++j)
    values[j] = two_sided_tail(estimates[j] / errors[j], degrees);
  return values;
}

Matrix bounds_of(Values estimates, Values errors, double critical) {
  require_errors(estimates, errors);
  Matrix bounds(std::ssize(errors), 2);
  for (Index j = 0; j < bounds.rows; ++j) {
    bounds(j, 0) = estimates[j] - (critical * errors[j]);
    bounds(j, 1) = estimates[j] + (critical * errors[j]);
  }
  return bounds;
}

}  // namespace

double detail::critical_value_at(double level, double degrees) {
  if (!(level > 0.0 && level < 1.0)) reject("level must be strictly between 0 and 1, not ", level);
  return critical_value(1 - level, degrees);
}

const char* detail::why_no_errors(const Fit& fit) {
  if (fit.l1_ratio == 0.0) return "a path's fits have no standard errors. For a ridge's, use fit";
  return "a fit with an L1 penalty has no standard errors, since the penalty chose its columns";
}

Matrix detail::covariance_of_estimated(const Fit& fit) {
  const Vector errors = fit.standard_errors();
  Matrix cov = fit.cov;
  for (Index j = 0; j < cov.rows; ++j) {
    if (std::isfinite(errors[j])) continue;
    if (fit.params[j] != 0.0)
      reject("some coefficients have no standard error. See the fit's warnings");
    for (Index k = 0; k < cov.rows; ++k) cov(j, k) = cov(k, j) = 0.0;
  }
  return cov;
}

void detail::require_centred(const Fit& fit, const Dataset& rows) {
  constexpr double kLeastLeft = 1e-13;  // Of the intercept's variance. Three digits remain of it.
  constexpr double kNarrow = 1e-11;     // Of the squared centre: the rows' mean square about it.
  Moments moments;
  const Index length = std::ssize(fit.params) / fit.predictors;
  for (Index j = 1; fit.has_intercept && j < length; ++j) {
    if (!(square(fit.cov(0, j)) > (1 - kLeastLeft) * fit.cov(0, 0) * fit.cov(j, j))) continue;
    // Few clusters can correlate them as much, and then the rows do not crowd about the centre.
    if (moments.sums.empty()) moments = column_moments(rows);
    const double centre = -fit.cov(0, j) / fit.cov(j, j);
    const double about_centre =
        (moments.squares[j] - (2 * centre * moments.sums[j])) / static_cast<double>(rows.rows()) +
        square(centre);
    if (about_centre > kNarrow * square(centre)) continue;
    reject("the estimates of the intercept and of ",
           j <= std::ssize(fit.feature_names) ? fit.feature_names[j - 1] : text("column ", j - 1),
           " are so correlated that rounding hides the variance of a mean. Centre that column, and "
           "fit again");
  }
}

std::vector<double> Fit::standard_errors() const {
  if (l1_ratio) reject(why_no_errors(*this));
  if (cov.rows != std::ssize(params))
    reject("this fit has no covariance: cov was None, or there are too many columns");
  Vector errors = diagonal(cov);
  for (double& error : errors) error = std::sqrt(error < 0.0 ? 0.0 : error);
  return errors;
}

std::vector<double> Fit::p_values() const {
  return p_values_of(params, standard_errors(), degrees_of_freedom);
}

Matrix Fit::conf_int(double level) const {
  const double critical = critical_value_at(level, degrees_of_freedom);
  return bounds_of(params, standard_errors(), critical);
}

std::vector<double> MarginalEffects::p_values() const {
  return p_values_of(estimates, standard_errors, degrees_of_freedom);
}

Matrix MarginalEffects::conf_int(double level) const {
  return bounds_of(estimates, standard_errors, critical_value_at(level, degrees_of_freedom));
}

}  // namespace corefit
