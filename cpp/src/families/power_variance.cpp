// The variance is a multiple of mu^power: Tweedie, with gamma at 2 and inverse Gaussian at 3.
#include <algorithm>
#include <numbers>

#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The log-density at its own mean of a Poisson sum of gamma variables (Dunn and Smyth 2005).
double compound_density(double y, double power, double dispersion) {
  constexpr double kNegligible = 1e-17;
  const double shape = (2 - power) / (power - 1);
  const double rate = std::pow(y, 2 - power) / (dispersion * (2 - power));
  const auto log_term = [&](double count) {
    return ((1 + shape) * ((count * std::log(rate / count)) + count - rate)) -
           stirling_remainder(count) - stirling_remainder(count * shape) +
           std::log(count * shape / y);
  };
  // The terms are smooth on the scale of their spread, so a wide peak is summed in strides.
  const double stride = std::max(1.0, std::floor(0.5 * std::sqrt(rate / (1 + shape))));
  const double peak = std::max(1.0, std::round(rate));
  const double top = log_term(peak);
  double total = 1.0;
  constexpr int kMaxTerms = 200;
  for (const double step : {stride, -stride}) {
    for (int k = 1; k < kMaxTerms && peak + (k * step) >= 1; ++k) {
      const double term = std::exp(log_term(peak + (k * step)) - top);
      total += term;
      if (!(term > kNegligible)) break;
    }
  }
  return top + std::log(total * stride);
}

class PowerVariance final : public Loss {
 public:
  /// eta = mu^exponent, or log(mu) if that is 0.
  PowerVariance(double power, double exponent)
      : Loss({.convex = exponent == 1 - power || (exponent == 0 && power <= 2),
              .log_scale = exponent == 0,
              .bounded = exponent != 0,
              .dispersion = true,
              .power_variance = true,
              .min_y = 0,
              .open_below = power >= 2}),
        power_(power),
        exponent_(exponent) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    const double* log_mu = log_mean(rows);
    const double* log_y = log_of_response(rows);
    const double* per_y = to_power(rows, log_mu, 1 - power_);
    const double* mean_term = to_power(rows, log_mu, 2 - power_);
    const double* best = to_power(rows, log_y, 2 - power_);
    for (Index i = 0; i < rows.count; ++i) {
      const double cross = rows.y[i] * per_y[i];
      const double floor = rows.y[i] > 0.0 ? best[i] : 0.0;
      out.loss[i] = ((cross - floor) / (power_ - 1)) +
                    (power_ == 2 ? log_mu[i] - log_y[i] : (mean_term[i] - floor) / (2 - power_));
      out.slope[i] = mean_term[i] - cross;
      out.curvature[i] = ((2 - power_) * mean_term[i]) + ((power_ - 1) * cross);
    }
    for (Index i = 0; exponent_ != 0 && i < rows.count; ++i) {
      const double rate = 1 / (exponent_ * in_link_range(rows.eta[i]));  // Of log(mu) by eta.
      out.curvature[i] = (out.curvature[i] - (exponent_ * out.slope[i])) * rate * rate;
      out.slope[i] *= rate;
      if (!(rows.eta[i] > 0.0)) out.loss[i] = kInfinity;
    }
  }

  void expected_curvature(const LossRows& rows, double* curvature) const override {
    const double* mean_term = to_power(rows, log_mean(rows), 2 - power_);
    for (Index i = 0; i < rows.count; ++i) {
      curvature[i] = exponent_ == 0 ? mean_term[i]
                                    : mean_term[i] / square(exponent_ * in_link_range(rows.eta[i]));
    }
  }

  void mean(const LossRows& rows, double* out) const override {
    if (exponent_ == 0) return kernels().exp(rows.eta, rows.count, out);
    for (Index i = 0; i < rows.count; ++i) out[i] = std::pow(rows.eta[i], 1 / exponent_);
  }
  double link(double mean) const override {
    return exponent_ == 0 ? std::log(mean) : std::pow(mean, exponent_);
  }

  double saturated(double y, double weight, double dispersion) const override {
    const double precision = weight / dispersion;
    if (power_ < 2) return y == 0.0 ? 0.0 : compound_density(y, power_, 1 / precision);
    if (power_ == 2) return std::log(precision / y) - stirling_remainder(precision);
    return power_ == 3 ? 0.5 * std::log(precision / (2 * std::numbers::pi * y * y * y)) : kNaN;
  }

 private:
  const double* log_mean(const LossRows& rows) const {
    if (exponent_ == 0) return rows.eta;
    double* logs = rows.scratch.take(rows.count);
    for (Index i = 0; i < rows.count; ++i)
      logs[i] = std::log(in_link_range(rows.eta[i])) / exponent_;
    return logs;
  }

  static const double* to_power(const LossRows& rows, const double* logs, double power) {
    if (power == 0) return rows.scratch.filled(rows.count, 1.0);
    double* result = rows.scratch.take(rows.count);
    for (Index i = 0; i < rows.count; ++i) result[i] = power * logs[i];
    kernels().exp(result, rows.count, result);
    return result;
  }

  double power_;
  double exponent_;
};

}  // namespace

LossPointer make_power_variance(Family& family) {
  choose_link(family, {"log", "identity", "inverse", "inverse-squared"});
  double power = family.name == "gamma" ? 2 : 3;
  if (family.name == "tweedie") power = family.parameter.emplace(family.parameter.value_or(1.5));
  if (!(power > 1 && power < kInfinity)) {
    reject("the Tweedie power must be above 1, not ", power,
           ". For 0 use the gaussian family, and for 1 poisson");
  }
  double exponent = family.link == "identity" ? 1 : 0;
  if (family.link.starts_with("inverse")) exponent = family.link == "inverse" ? -1 : -2;
  return std::make_shared<PowerVariance>(power, exponent);
}

}  // namespace corefit::detail
