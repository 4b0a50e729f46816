// The variance is mu + mu^2 / nu.
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"
#include "models/loss.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

class NegativeBinomial final : public Loss {
 public:
  explicit NegativeBinomial(double nu) : Loss({.log_scale = true, .least = 0}), nu_(nu) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    const double* log_y = log_of_response(rows);
    double* ratio = rows.scratch.take(rows.count);
    mean(rows, ratio);
    for (Index i = 0; i < rows.count; ++i) {
      const double mu = ratio[i];
      const double inverse = 1 / (mu + nu_);
      ratio[i] = (rows.y[i] + nu_) * inverse;
      out.slope[i] = nu_ * (mu - rows.y[i]) * inverse;
      out.curvature[i] = nu_ * mu * inverse * ratio[i];
    }
    kernels().log(ratio, rows.count, ratio);
    for (Index i = 0; i < rows.count; ++i) {
      out.loss[i] = (rows.y[i] * (log_y[i] - rows.eta[i])) - ((rows.y[i] + nu_) * ratio[i]);
    }
  }

  void expect(const LossRows& rows, double* curvature) const override {
    mean(rows, curvature);
    for (Index i = 0; i < rows.count; ++i) curvature[i] *= nu_ / (curvature[i] + nu_);
  }

  void mean(const LossRows& rows, double* out) const override {
    kernels().exp(rows.eta, rows.count, out);
  }
  double link(double mean) const override { return std::log(mean); }
  double saturated(double y, double weight, double /*dispersion*/) const override {
    if (y == 0.0) return 0.0;
    return weight * (stirling_remainder(y + nu_) - stirling_remainder(nu_) - stirling_remainder(y) -
                     std::log1p(y / nu_));
  }

 private:
  double nu_;
};

}  // namespace

LossPointer make_negative_binomial(Family& family) {
  choose_link(family, {"log"});
  const double nu = family.parameter.value_or(1.0);
  if (!(nu > 0.0 && nu < kInfinity)) reject("nu must be positive and finite, not ", nu);
  return std::make_shared<NegativeBinomial>(nu);
}

}  // namespace corefit::detail
