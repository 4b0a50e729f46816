#include <algorithm>
#include <numbers>

#include "families/loss.hpp"
#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

class Gaussian : public Loss {
 public:
  using Loss::Loss;

  double saturated(double /*y*/, double weight, double dispersion) const override {
    return -0.5 * std::log(2 * std::numbers::pi * dispersion / weight);
  }
};

class LeastSquares final : public Gaussian {
 public:
  LeastSquares() : Gaussian({.quadratic = true, .canonical = true, .dispersion = true}) {}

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
};

class LogGaussian final : public Gaussian {
 public:
  LogGaussian()
      : Gaussian({.convex = false, .log_scale = true, .dispersion = true, .power_variance = true}) {
  }

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    mean(rows, out.curvature);
    for (Index i = 0; i < rows.count; ++i) {
      const double mu = out.curvature[i];
      const double gap = mu - rows.y[i];
      out.loss[i] = 0.5 * gap * gap;
      out.slope[i] = gap * mu;
      out.curvature[i] = (mu + gap) * mu;
    }
  }

  void expected_curvature(const LossRows& rows, double* curvature) const override {
    mean(rows, curvature);
    for (Index i = 0; i < rows.count; ++i) curvature[i] *= curvature[i];
  }

  void mean(const LossRows& rows, double* out) const override {
    kernels().exp(rows.eta, rows.count, out);
  }
  double link(double mean) const override { return std::log(mean); }
};

}  // namespace

LossPointer make_gaussian(Family& family) {
  choose_link(family, {"identity", "log"});
  if (family.link == "log") return std::make_shared<LogGaussian>();
  return std::make_shared<LeastSquares>();
}

}  // namespace corefit::detail
