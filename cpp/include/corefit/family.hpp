// What is minimised: a built-in family, or the caller's own loss.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "corefit/types.hpp"

namespace corefit {

inline constexpr Index kMaxClasses = 100;

/// A smooth loss for each row, whose weighted sum is minimised (Wang and Zou 2021). Its functions
/// are called from several threads at once, unless `n_threads` is 1.
class MEstimator {
 public:
  /// A run of rows, dense and row-major whatever the storage of X.
  struct Rows {
    Index count;
    Index cols;
    const double* x;
    const double* y;
  };

  virtual ~MEstimator() = default;

  /// Where the search begins. Its length is the number of parameters.
  virtual std::vector<double> start() const = 0;
  /// Fills each row's loss, and its gradient as a row of `gradients`.
  virtual void evaluate(const Rows& rows, std::span<const double> params, std::span<double> losses,
                        Matrix& gradients) const = 0;
  /// The weighted sum of the rows' Hessians. The default differentiates the gradients numerically.
  virtual Matrix hessian(const Rows& rows, std::span<const double> params,
                         std::span<const double> weights) const;
};

struct Family {
  std::string name = "gaussian";
  std::string link;                 ///< Empty for the family's default.
  std::optional<double> parameter;  ///< nu, the Tweedie power, tau, or the number of classes.
  std::shared_ptr<const MEstimator> estimator;

  static Family gaussian() { return {}; }
  /// "identity" or "log".
  static Family gaussian(std::string link) { return named("gaussian", std::move(link)); }
  /// "logit", "probit", "cloglog" or "log". y is 0, 1, or a proportion with the trials as its
  /// weight.
  static Family binomial(std::string link = "logit") { return named("binomial", std::move(link)); }
  static Family poisson() { return named("poisson"); }
  /// "log" or "identity".
  static Family poisson(std::string link) { return named("poisson", std::move(link)); }
  /// These two have their namesakes' coefficients, an estimated dispersion, and no likelihood.
  static Family quasi_binomial(std::string link = "logit") {
    return named("quasi-binomial", std::move(link));
  }
  static Family quasi_poisson(std::string link = "log") {
    return named("quasi-poisson", std::move(link));
  }
  /// The variance is mu + mu^2 / nu. Without `nu`, it is estimated.
  static Family negative_binomial(std::optional<double> nu = {}) {
    return named("negative-binomial", "", nu);
  }
  /// These three take the link "log", "identity", "inverse" or "inverse-squared".
  static Family gamma(std::string link = "log") { return named("gamma", std::move(link)); }
  static Family inverse_gaussian(std::string link = "log") {
    return named("inverse-gaussian", std::move(link));
  }
  static Family tweedie(double power, std::string link = "log") {
    return named("tweedie", std::move(link), power);
  }
  /// Softmax. y holds class numbers from 0, and class 0 is the baseline.
  static Family multinomial() { return named("multinomial"); }
  static Family quantile(double tau) { return named("quantile", "", tau); }
  /// It has no implicit intercept and takes no offset.
  static Family custom(std::shared_ptr<const MEstimator> estimator) {
    return {"custom", "", {}, std::move(estimator)};
  }

 private:
  static Family named(std::string name, std::string link = "", std::optional<double> value = {}) {
    return {std::move(name), std::move(link), value, nullptr};
  }
};

}  // namespace corefit
