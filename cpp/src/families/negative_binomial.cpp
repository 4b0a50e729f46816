// The variance is mu + mu^2 / nu.
#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// log(x). Near 1, where x itself has lost digits, `less_one` restores them.
const double* precise_log(const LossRows& rows, const double* x, const double* less_one) {
  double* logs = rows.scratch.take(rows.count);
  kernels().log(x, rows.count, logs);
  for (Index i = 0; i < rows.count; ++i) {
    const double rounded = x[i] - 1;
    logs[i] += std::abs(rounded) < 0.5 ? (less_one[i] - rounded) * (1 - rounded) : 0.0;
  }
  return logs;
}

class NegativeBinomial final : public Loss {
 public:
  explicit NegativeBinomial(double nu) : Loss({.log_scale = true, .min_y = 0}), nu_(nu) {}

  /// With r = (y + nu) / (mu + nu), the loss is y log(y / (r mu)) - nu log(r). In this form neither
  /// a large y nor a large nu cancels its digits.
  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    double* ratio = rows.scratch.take(rows.count);
    double* ratio_less_one = rows.scratch.take(rows.count);
    double* y_ratio = rows.scratch.take(rows.count);
    double* y_ratio_less_one = rows.scratch.take(rows.count);
    mean(rows, out.curvature);
    for (Index i = 0; i < rows.count; ++i) {
      const double y = rows.y[i];
      const double mu = out.curvature[i];
      const double inverse = 1 / (mu + nu_);
      ratio[i] = (y + nu_) * inverse;
      ratio_less_one[i] = (y - mu) * inverse;
      out.slope[i] = -nu_ * ratio_less_one[i];
      out.curvature[i] = nu_ * mu * inverse * ratio[i];
      const double per_mean = 1 / (ratio[i] * mu);
      y_ratio[i] = y > 0.0 ? y * per_mean : 1.0;
      y_ratio_less_one[i] = y > 0.0 ? -out.slope[i] * per_mean : 0.0;
    }
    const double* log_ratio = precise_log(rows, ratio, ratio_less_one);
    const double* log_y_ratio = precise_log(rows, y_ratio, y_ratio_less_one);
    for (Index i = 0; i < rows.count; ++i)
      out.loss[i] = (rows.y[i] * log_y_ratio[i]) - (nu_ * log_ratio[i]);
  }

  void expected_curvature(const LossRows& rows, double* curvature) const override {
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
