// The pinball loss. Its curvature, which only scores use, is Powell's kernel estimate.
#include <algorithm>
#include <numbers>

#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

class Quantile final : public Loss {
 public:
  Quantile(double tau, double bandwidth)
      : Loss({.smooth = false}), tau_(tau), bandwidth_(bandwidth) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    // A row on the plane counts for the rarer side, which a rare level may have no other row on.
    const double divide = std::copysign(kOnQuantilePlane * bandwidth_, tau_ < 0.5 ? 1.0 : -1.0);
    const double height = 1 / (bandwidth_ * std::sqrt(2 * std::numbers::pi));
    for (Index i = 0; i < rows.count; ++i) {
      const double residual = rows.y[i] - rows.eta[i];
      out.loss[i] = std::max(tau_ * residual, (tau_ - 1) * residual);
      out.slope[i] = (residual < divide ? 1.0 : 0.0) - tau_;
      out.curvature[i] = -0.5 * square(residual / bandwidth_);
    }
    kernels().exp(out.curvature, rows.count, out.curvature);
    for (Index i = 0; i < rows.count; ++i) out.curvature[i] *= height;
  }

  void mean(const LossRows& rows, double* out) const override {
    std::copy_n(rows.eta, rows.count, out);
  }
  double link(double mean) const override { return mean; }
  double saturated(double /*y*/, double /*weight*/, double /*dispersion*/) const override {
    return kNaN;
  }

 private:
  double tau_;
  double bandwidth_;
};

}  // namespace

double pinball_loss(Values residuals, Values w, double tau) {
  double total = 0.0;
  for (std::size_t i = 0; i < w.size(); ++i)
    total += w[i] * std::max(tau * residuals[i], (tau - 1) * residuals[i]);
  return total;
}

LossPointer make_smoothed_quantile(double tau, double bandwidth) {
  return std::make_shared<Quantile>(tau, bandwidth);
}

LossPointer make_quantile(Family& family) {
  choose_link(family, {"identity"});
  const double tau = family.parameter.emplace(family.parameter.value_or(0.5));
  if (!(tau > 0.0 && tau < 1.0)) reject("tau must be strictly between 0 and 1, not ", tau);
  return make_smoothed_quantile(tau, 1.0);
}

}  // namespace corefit::detail
