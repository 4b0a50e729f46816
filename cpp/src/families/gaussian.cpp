#include <algorithm>
#include <numbers>

#include "families/loss.hpp"

namespace corefit::detail {
namespace {

class Gaussian final : public Loss {
 public:
  Gaussian() : Loss({.quadratic = true, .canonical = true, .dispersion = true}) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    for (Index i = 0; i < rows.count; ++i) {
      const double slope = rows.eta[i] - rows.y[i];
      out.slope[i] = slope;
      out.loss[i] = 0.5 * slope * slope;
    }
    std::fill_n(out.curvature, rows.count, 1.0);
  }

  void mean(const LossRows& rows, double* out) const override {
    std::copy_n(rows.eta, rows.count, out);
  }
  double link(double mean) const override { return mean; }
  double saturated(double /*y*/, double weight, double dispersion) const override {
    return -0.5 * std::log(2 * std::numbers::pi * dispersion / weight);
  }
};

}  // namespace

LossPointer make_gaussian(Family& family) {
  choose_link(family, {"identity"});
  return std::make_shared<Gaussian>();
}

}  // namespace corefit::detail
