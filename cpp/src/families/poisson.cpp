#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"

namespace corefit::detail {
namespace {

class Poisson : public Loss {
 public:
  using Loss::Loss;

  double saturated(double y, double weight, double /*dispersion*/) const override {
    return y == 0.0 ? 0.0 : -weight * stirling_remainder(y);
  }
};

class LogPoisson final : public Poisson {
 public:
  LogPoisson()
      : Poisson({.canonical = true, .log_scale = true, .power_variance = true, .min_y = 0}) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    const double* log_y = log_of_response(rows);
    mean(rows, out.curvature);
    for (Index i = 0; i < rows.count; ++i) out.slope[i] = out.curvature[i] - rows.y[i];
    for (Index i = 0; i < rows.count; ++i) {
      out.loss[i] = (rows.y[i] * (log_y[i] - rows.eta[i])) + out.slope[i];
    }
  }

  void mean(const LossRows& rows, double* out) const override {
    kernels().exp(rows.eta, rows.count, out);
  }
  double link(double mean) const override { return std::log(mean); }
};

/// A zero count has no observed curvature, so the solvers must be ready to use the expected one, as
/// they are for a loss that is not convex.
class IdentityPoisson final : public Poisson {
 public:
  IdentityPoisson() : Poisson({.convex = false, .bounded = true, .min_y = 0}) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    const double* log_y = log_of_response(rows);
    double* mu = rows.scratch.take(rows.count);
    for (Index i = 0; i < rows.count; ++i) mu[i] = in_link_range(rows.eta[i]);
    kernels().log(mu, rows.count, out.loss);
    for (Index i = 0; i < rows.count; ++i) {
      const double y = rows.y[i];
      out.loss[i] = rows.eta[i] > 0.0 ? (y * (log_y[i] - out.loss[i])) + (mu[i] - y) : kInfinity;
      out.slope[i] = 1 - (y / mu[i]);
      out.curvature[i] = y / square(mu[i]);
    }
  }

  void expected_curvature(const LossRows& rows, double* curvature) const override {
    for (Index i = 0; i < rows.count; ++i) curvature[i] = 1 / in_link_range(rows.eta[i]);
  }

  void mean(const LossRows& rows, double* out) const override {
    std::copy_n(rows.eta, rows.count, out);
  }
  double link(double mean) const override { return mean; }
};

}  // namespace

LossPointer make_poisson(Family& family) {
  choose_link(family, {"log", "identity"});
  if (family.link == "identity") return std::make_shared<IdentityPoisson>();
  return std::make_shared<LogPoisson>();
}

}  // namespace corefit::detail
