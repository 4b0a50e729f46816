// A family's loss: a few functions of a row's linear predictors, for a batch of rows at a time.
#pragma once

#include <cmath>
#include <initializer_list>
#include <memory>
#include <string_view>

#include "corefit/family.hpp"
#include "linalg/dense.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// With several predictors, each has its own run of `count` values.
struct LossRows {
  Index count;
  const double* y;
  const double* eta;
  Scratch& scratch;
};

struct LossTerms {
  double* loss;       ///< Half the unit deviance. Infinite where eta is outside the link's range.
  double* slope;      ///< Its derivative by each predictor.
  double* curvature;  ///< Its second derivative by each pair k <= l of predictors.
};

struct LossTraits {
  Index predictors = 1;
  Index classes = 0;       ///< Of a response that is a label or a proportion.
  bool quadratic = false;  ///< The curvature is 1.
  bool canonical = false;  ///< The curvature does not depend on y.
  bool convex = true;
  bool smooth = true;
  bool log_scale = false;   ///< A change of 1 in eta is large whatever the units of y.
  bool bounded = false;     ///< eta must stay on one side of zero.
  bool dispersion = false;  ///< The loss has a scale to estimate.
  /// The variance is a power of the mean, so that a log link's loss has no preferred scale.
  bool power_variance = false;
  double min_y = -kInfinity;
  double max_y = kInfinity;
  bool open_below = false;  ///< y must exceed `min_y`.
  bool quasi = false;       ///< Only the covariance has a scale, and there is no likelihood.

  bool estimates_dispersion() const { return dispersion || quasi; }
  /// The y that only an infinite eta fits from below. A bounded link reaches `max_y`.
  double separating_max_y() const { return bounded ? kInfinity : max_y; }
  /// Whether responses with these extremes include one that only an infinite eta fits.
  bool can_separate(double least_y, double greatest_y) const {
    return log_scale && (least_y == min_y || greatest_y == separating_max_y());
  }
};

class Loss {
 public:
  explicit Loss(const LossTraits& traits) : traits_(traits) {}
  virtual ~Loss() = default;

  const LossTraits& traits() const { return traits_; }
  virtual void evaluate(const LossRows& rows, const LossTerms& out) const = 0;
  /// Replaces the curvature by its expectation. A canonical loss leaves it.
  virtual void expected_curvature(const LossRows& /*rows*/, double* /*curvature*/) const {}
  /// Writes the mean response, or for each row the probability of each class.
  virtual void mean(const LossRows& rows, double* out) const = 0;
  virtual double link(double mean) const = 0;
  /// A row's log-likelihood at a perfect fit, or NaN if there is none.
  virtual double saturated(double y, double weight, double dispersion) const = 0;

 private:
  LossTraits traits_;
};

using LossPointer = std::shared_ptr<const Loss>;

/// Each of these checks the family, and fills in its defaults. They are listed in registry.cpp.
LossPointer make_gaussian(Family& family);
LossPointer make_binomial(Family& family);
LossPointer make_poisson(Family& family);
LossPointer make_negative_binomial(Family& family);
LossPointer make_power_variance(Family& family);
LossPointer make_multinomial(Family& family);
LossPointer make_quantile(Family& family);
/// The same, with a curvature that is a kernel density of the residual.
LossPointer make_smoothed_quantile(double tau, double bandwidth);
/// A residual below this share of the bandwidth is rounding: the row lies on the fitted plane.
inline constexpr double kOnQuantilePlane = 1e-7;
/// The weighted sum of the quantile loss.
double pinball_loss(Values residuals, Values w, double tau);

LossPointer make_loss(Family& family);
inline bool is_quasi(const Family& family) { return family.name.starts_with("quasi-"); }
inline bool is_binomial(const Family& family) {
  return family.name == "binomial" || family.name == "quasi-binomial";
}
/// For advice: one that has no edge.
inline const char* safe_link(const Family& family) {
  return is_binomial(family) ? "the logit link" : "the log link";
}
/// Throws unless the link is one of these. An empty one becomes the first.
void choose_link(Family& family, std::initializer_list<std::string_view> links);

/// Outside a bounded link's range the loss is infinite, but its derivatives are taken here and so
/// stay finite.
inline double in_link_range(double eta) { return eta != 0.0 ? std::abs(eta) : 1.0; }
/// log(y), with a finite stand-in at zero, for use in y log(y).
double* log_of_response(const LossRows& rows);
inline double x_log_x(double x) { return x > 0.0 ? x * std::log(x) : 0.0; }

}  // namespace corefit::detail
