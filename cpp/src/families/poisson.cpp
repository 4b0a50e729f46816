#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"

namespace corefit::detail {
namespace {

class Poisson final : public Loss {
 public:
  Poisson() : Loss({.canonical = true, .log_scale = true, .min_y = 0}) {}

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
  double saturated(double y, double weight, double /*dispersion*/) const override {
    return y == 0.0 ? 0.0 : -weight * stirling_remainder(y);
  }
};

}  // namespace

LossPointer make_poisson(Family& family) {
  choose_link(family, {"log"});
  return std::make_shared<Poisson>();
}

}  // namespace corefit::detail
