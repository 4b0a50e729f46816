#include "linalg/special.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "linalg/dense.hpp"

namespace corefit::detail {
namespace {

constexpr double kAsymptotic = 16;  // From here on, the series below are exact to rounding.

double stirling_series(double x) {
  const double s = 1 / (x * x);
  return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / x;
}

/// The continued fraction of the incomplete beta function, by Lentz's method.
double beta_fraction(double a, double b, double x) {
  constexpr int kMaxTerms = 100000;
  double upper = 1.0;
  double lower = 1 / (1 - ((a + b) * x / (a + 1)));
  double value = lower;
  const auto extend = [&](double term) {
    lower = 1 / (1 + (term * lower));
    upper = 1 + (term / upper);
    value *= lower * upper;
    return std::abs((lower * upper) - 1);
  };
  for (int m = 1; m < kMaxTerms; ++m) {
    const double middle = a + (2 * m);
    extend(m * (b - m) * x / ((middle - 1) * middle));
    if (extend(-(a + m) * (a + b + m) * x / (middle * (middle + 1))) < 4 * kEpsilon) break;
  }
  return value;
}

}  // namespace

double log_gamma(double x) {
  // Stirling's series, after enough steps of the recurrence.
  double product = 1.0;
  for (; x < kAsymptotic; x += 1) product *= x;
  return ((x - 0.5) * std::log(x)) - x + (0.5 * std::log(2 * std::numbers::pi)) +
         stirling_series(x) - std::log(product);
}

double stirling_remainder(double x) {
  const auto direct = [](double v) { return log_gamma(v + 1) - (v * std::log(v)) + v; };
  static const auto counts = [&] {
    std::array<double, static_cast<std::size_t>(kAsymptotic)> table{};
    for (std::size_t k = 1; k < table.size(); ++k) table[k] = direct(static_cast<double>(k));
    return table;
  }();
  if (!(x < kAsymptotic)) return (0.5 * std::log(2 * std::numbers::pi * x)) + stirling_series(x);
  const auto whole = static_cast<std::size_t>(x);
  return static_cast<double>(whole) == x ? counts[whole] : direct(x);
}

double digamma_less_log(double x) {
  const double first = x;
  double steps = 0.0;
  for (; x < kAsymptotic; x += 1) steps += 1 / x;
  const double s = 1 / (x * x);
  return (x > first ? std::log(x / first) - steps : 0.0) - (0.5 / x) -
         (s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132)))));
}

double trigamma_less_reciprocal(double x) {
  const double first = x;
  double steps = 0.0;
  for (; x < kAsymptotic; x += 1) steps += 1 / (x * x);
  const double s = 1 / (x * x);
  return steps + ((1 / x) - (1 / first)) + (0.5 * s) +
         (s * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s / 30))) / x);
}

double log1p_less_x(double x) {
  constexpr double kSeries = 1e-3;  // Below this, five terms are exact to rounding.
  if (std::abs(x) > kSeries) return std::log1p(x) - x;
  return -x * x * (1.0 / 2 - x * (1.0 / 3 - x * (1.0 / 4 - x * (1.0 / 5 - x / 6))));
}

double chi_squared_tail(double statistic, double degrees) {
  constexpr int kMaxTerms = 100000;
  const double a = degrees / 2;
  const double x = statistic / 2;
  if (!(x > 0.0 && x < kInfinity)) return std::isnan(x) ? kNaN : static_cast<double>(x <= 0.0);
  const double front = a * std::exp((a * std::log(x / a)) + (a - x) - stirling_remainder(a));
  if (x < a + 1) {
    double term = 1 / a;
    double below = term;
    for (int k = 1; k < kMaxTerms && term > kEpsilon * below; ++k) {
      term *= x / (a + k);
      below += term;
    }
    return 1 - (front * below);
  }
  // Legendre's continued fraction, by Lentz's method.
  double upper = kInfinity;
  double lower = 1 / (x + 1 - a);
  double value = lower;
  for (int k = 1; k < kMaxTerms && std::abs((lower * upper) - 1) >= 4 * kEpsilon; ++k) {
    const double numerator = k * (a - k);
    const double denominator = x + 1 - a + (2 * k);
    lower = 1 / (denominator + (numerator * lower));
    upper = denominator + (numerator / upper);
    value *= lower * upper;
  }
  return front * value;
}

double f_tail(double f, double numerator_degrees, double degrees) {
  constexpr double kLimiting = 1e9;  // From here on, the denominator has no spread to speak of.
  if (std::isnan(f) || !(degrees > 0.0)) return kNaN;
  if (degrees > kLimiting || std::isinf(f))
    return chi_squared_tail(f * numerator_degrees, numerator_degrees);
  const double a = degrees / 2;
  const double b = numerator_degrees / 2;
  const double ratio = f * b / a;
  const double x = 1 / (1 + ratio);
  // x^a (1 - x)^b / B(a, b), arranged not to cancel when a is large.
  const double front =
      a * b / (a + b) *
      std::exp(stirling_remainder(a + b) - stirling_remainder(a) - stirling_remainder(b) +
               (b * std::log(f)) - ((a + b) * std::log1p(b * (f - 1) / (a + b))));
  return x < (a + 1) / (a + b + 2) ? front * beta_fraction(a, b, x) / a
                                   : 1 - (front * beta_fraction(b, a, ratio * x) / b);
}

double two_sided_tail(double t, double degrees) {
  return std::isinf(degrees) ? std::erfc(std::abs(t) / std::numbers::sqrt2)
                             : f_tail(t * t, 1, degrees);
}

double critical_value(double tail, double degrees) {
  if (!(degrees > 0.0)) return kNaN;
  double low = 0.0;
  double high = 1.0;
  while (two_sided_tail(high, degrees) > tail) high *= 2;
  constexpr int kHalvings = 60;
  for (int k = 0; k < kHalvings; ++k) {
    const double middle = 0.5 * (low + high);
    (two_sided_tail(middle, degrees) > tail ? low : high) = middle;
  }
  return high;
}

double normal_quantile(double probability) {
  // Newton's method on the log of the tail, which is concave, from a point beyond the answer.
  const double tail = std::min(probability, 1 - probability);
  double z = std::sqrt(-2 * std::log(2 * tail));
  constexpr int kSteps = 6;
  for (int k = 0; k < kSteps; ++k) {
    const double beyond = 0.5 * std::erfc(z / std::numbers::sqrt2);
    z += std::log(beyond / tail) * beyond * std::sqrt(2 * std::numbers::pi) * std::exp(0.5 * z * z);
  }
  return probability < 0.5 ? -z : z;
}

}  // namespace corefit::detail
