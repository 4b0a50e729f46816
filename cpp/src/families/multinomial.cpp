// Softmax. Class 0 is the baseline, and predictor k belongs to class k + 1.
#include <algorithm>

#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

class Multinomial final : public Loss {
 public:
  explicit Multinomial(Index classes)
      : Loss({.predictors = classes - 1,
              .classes = classes,
              .canonical = true,
              .log_scale = true,
              .min_y = 0,
              .max_y = static_cast<double>(classes - 1)}) {}

  void evaluate(const LossRows& rows, const LossTerms& out) const override {
    const Index n = rows.count;
    const double* shares = probabilities(rows, out.loss) + n;
    double* curvature = out.curvature;
    for (Index k = 0; k < traits().predictors; ++k) {
      const double* __restrict share = shares + (k * n);
      const double* __restrict eta = rows.eta + (k * n);
      double* __restrict slope = out.slope + (k * n);
      const auto label = static_cast<double>(k + 1);
      for (Index i = 0; i < n; ++i) {
        const double observed = rows.y[i] == label ? 1.0 : 0.0;
        out.loss[i] -= observed * eta[i];
        slope[i] = share[i] - observed;
      }
      for (Index l = k; l < traits().predictors; ++l, curvature += n) {
        const double same = l == k ? 1.0 : 0.0;
        for (Index i = 0; i < n; ++i) curvature[i] = share[i] * (same - shares[(l * n) + i]);
      }
    }
  }

  void mean(const LossRows& rows, double* out) const override {
    const Index classes = traits().classes;
    const double* shares = probabilities(rows, rows.scratch.take(rows.count));
    for (Index k = 0; k < classes; ++k) {
      for (Index i = 0; i < rows.count; ++i) out[(i * classes) + k] = shares[(k * rows.count) + i];
    }
  }
  double link(double /*mean*/) const override { return 0.0; }
  double saturated(double /*y*/, double /*weight*/, double /*dispersion*/) const override {
    return 0.0;
  }

 private:
  /// A run for each class, the baseline first. Also writes the log of each row's normaliser.
  const double* probabilities(const LossRows& rows, double* __restrict log_total) const {
    const Index n = rows.count;
    const Index classes = traits().classes;
    double* __restrict top = rows.scratch.filled(n);
    double* __restrict total = rows.scratch.filled(n);
    double* __restrict shares = rows.scratch.take(classes * n);
    std::copy_n(rows.eta, (classes - 1) * n, std::fill_n(shares, n, 0.0));
    const auto for_all = [&](auto visit) {
      for (Index k = 0; k < classes; ++k) {
        for (Index i = 0; i < n; ++i) visit(i, shares[(k * n) + i]);
      }
    };
    for_all([&](Index i, double& eta) { top[i] = std::max(top[i], eta); });
    for_all([&](Index i, double& eta) { eta -= top[i]; });
    kernels().exp(shares, classes * n, shares);
    for_all([&](Index i, double& share) { total[i] += share; });
    kernels().log(total, n, log_total);
    for (Index i = 0; i < n; ++i) {
      log_total[i] += top[i];
      total[i] = 1 / total[i];
    }
    for_all([&](Index i, double& share) { share *= total[i]; });
    return shares;
  }
};

}  // namespace

LossPointer make_multinomial(Family& family) {
  choose_link(family, {"softmax"});
  const double classes = family.parameter.value_or(2);
  if (!(classes >= 2 && classes <= kMaxClasses)) {
    reject("the multinomial family needs between 2 and ", kMaxClasses, " classes, but y has ",
           classes);
  }
  return std::make_shared<Multinomial>(static_cast<Index>(classes));
}

}  // namespace corefit::detail
