// Special functions that the standard library lacks.
#pragma once

#include <cmath>
#include <numbers>

namespace corefit::detail {

/// std::lgamma, without its write to a global.
double log_gamma(double x);
/// log(x!) - x log(x) + x, for x > 0, with no cancellation when x is large.
double stirling_remainder(double x);
/// These three leave out the leading term, which would cancel: digamma(x) - log(x),
/// trigamma(x) - 1 / x, and log(1 + x) - x.
double digamma_less_log(double x);
double trigamma_less_reciprocal(double x);
double log1p_less_x(double x);

double chi_squared_tail(double statistic, double degrees);
/// P(F > f). With infinite `degrees` in the denominator, F is a chi-squared over its own.
double f_tail(double f, double numerator_degrees, double degrees);
/// P(|T| > t) under Student's t. Infinite degrees of freedom give the normal distribution.
double two_sided_tail(double t, double degrees);
/// The t whose `two_sided_tail` is `tail`.
double critical_value(double tail, double degrees);
inline double normal_density(double z) {
  return std::exp(-0.5 * z * z) / std::sqrt(2 * std::numbers::pi);
}
double normal_quantile(double probability);

}  // namespace corefit::detail
