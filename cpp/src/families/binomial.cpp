#include <algorithm>
#include <numbers>

#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"

namespace corefit::detail {
namespace {

class Binomial : public Loss {
 public:
  /// Under a bounded link an event has no observed curvature. The solvers must then be ready to use
  /// the expected one, as they are for a loss that is not convex.
  Binomial(bool canonical, bool bounded)
      : Loss({.classes = 2,
              .canonical = canonical,
              .convex = !bounded,
              .log_scale = true,
              .bounded = bounded,
              .min_y = 0,
              .max_y = 1}) {}

  double saturated(double y, double weight, double /*dispersion*/) const override {
    if (y == 0.0 || y == 1.0) return 0.0;
    return log_gamma(weight + 1) - log_gamma((weight * y) + 1) - log_gamma((weight * (1 - y)) + 1) +
           (weight * entropy(y));
  }

 protected:
  static double entropy(double y) { return x_log_x(y) + x_log_x(1 - y); }

  /// Turns a negative log-likelihood into half a deviance. Labels need nothing.
  static void add_entropy(const LossRows& rows, double* loss) {
    double* spread = rows.scratch.take(rows.count);
    for (Index i = 0; i < rows.count; ++i) spread[i] = rows.y[i] * (1 - rows.y[i]);
    if (kernels().sum(spread, rows.count) == 0.0) return;
    for (Index i = 0; i < rows.count; ++i) loss[i] += entropy(rows.y[i]);
  }
};

class Logit final : public Binomial {
 public:
  Logit() : Binomial(true, false) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    kernels().logistic(rows.eta, rows.y, rows.count, out.loss, out.slope, out.curvature);
    add_entropy(rows, out.loss);
  }

  void mean(const LossRows& rows, double* out) const override {
    for (Index i = 0; i < rows.count; ++i) out[i] = -rows.eta[i];
    kernels().exp(out, rows.count, out);
    for (Index i = 0; i < rows.count; ++i) out[i] = 1 / (1 + out[i]);
  }
  double link(double mean) const override { return std::log(mean / (1 - mean)); }
};

/// The negative log-probability of one class, and its first two derivatives by eta.
struct ClassTerms {
  double loss;
  double slope;
  double curvature;
};
struct BothClasses {
  ClassTerms one;
  ClassTerms zero;
};

BothClasses probit(double eta) {
  constexpr double kFar = 30;  // erfc underflows soon after.
  const double t = std::abs(eta);
  const double log_density = (-0.5 * t * t) - (0.5 * std::log(2 * std::numbers::pi));
  const double density = std::exp(log_density);
  const double tail = 0.5 * std::erfc(t / std::numbers::sqrt2);
  // The tail's hazard less t, far out by Laplace's continued fraction.
  const double excess =
      t < kFar ? (density / tail) - t : 1 / (t + (2 / (t + (3 / (t + (4 / (t + (5 / t))))))));
  const double sign = std::copysign(1.0, eta);
  const double ratio = density / (1 - tail);
  const ClassTerms unlikely{std::log(t + excess) - log_density, sign * (t + excess),
                            (t + excess) * excess};
  const ClassTerms likely{-std::log1p(-tail), -sign * ratio, ratio * (ratio + t)};
  return sign > 0 ? BothClasses{likely, unlikely} : BothClasses{unlikely, likely};
}

BothClasses cloglog(double eta) {
  constexpr double kFar = 700;
  const double rate = std::exp(std::clamp(eta, -kFar, kFar));
  const double ratio = rate / std::expm1(rate);
  const double loss = eta < -kFar ? -eta : -std::log(-std::expm1(-rate));
  return {{loss, -ratio, ratio * std::max(ratio + rate - 1, 0.0)}, {rate, rate, rate}};
}

BothClasses log_link(double eta) {
  const double inside = -in_link_range(eta);
  const double odds = 1 / std::expm1(-inside);
  const double loss = eta < 0.0 ? std::log1p(odds) : kInfinity;
  return {{-eta, -1.0, 0.0}, {loss, odds, odds * (1 + odds)}};
}

template <BothClasses (*kBothClasses)(double)>
class NonCanonical final : public Binomial {
 public:
  explicit NonCanonical(double (*quantile)(double), bool bounded = false)
      : Binomial(false, bounded), quantile_(quantile) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    for (Index i = 0; i < rows.count; ++i) {
      const auto [one, zero] = kBothClasses(rows.eta[i]);
      const double y = rows.y[i];
      out.loss[i] = std::isinf(zero.loss) ? kInfinity : (y * one.loss) + ((1 - y) * zero.loss);
      out.slope[i] = (y * one.slope) + ((1 - y) * zero.slope);
      out.curvature[i] = (y * one.curvature) + ((1 - y) * zero.curvature);
    }
    add_entropy(rows, out.loss);
  }

  void expected_curvature(const LossRows& rows, double* curvature) const override {
    for (Index i = 0; i < rows.count; ++i) {
      const auto [one, zero] = kBothClasses(rows.eta[i]);
      curvature[i] = -one.slope * zero.slope;
    }
  }

  void mean(const LossRows& rows, double* out) const override {
    for (Index i = 0; i < rows.count; ++i) out[i] = std::exp(-kBothClasses(rows.eta[i]).one.loss);
  }
  double link(double mean) const override { return quantile_(mean); }

 private:
  double (*quantile_)(double);
};

}  // namespace

LossPointer make_binomial(Family& family) {
  choose_link(family, {"logit", "probit", "cloglog", "log"});
  if (family.link == "log")
    return std::make_shared<NonCanonical<log_link>>([](double p) { return std::log(p); }, true);
  if (family.link == "logit") return std::make_shared<Logit>();
  if (family.link == "probit") return std::make_shared<NonCanonical<probit>>(normal_quantile);
  return std::make_shared<NonCanonical<cloglog>>(
      [](double p) { return std::log(-std::log1p(-p)); });
}

}  // namespace corefit::detail
