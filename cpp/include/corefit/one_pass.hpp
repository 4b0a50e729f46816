// Nearly the full-data fit from one read, and the size that a subsample needs.
#pragma once

#include "corefit/row_methods.hpp"

namespace corefit {

struct OnePassOptions : ModelOptions {
  Family family;   ///< Any but the quantile.
  Index size = 0;  ///< Of the sample. 0 aims at a quarter of a standard error, or less.
};

/// One pass draws rows and sums the gradient at a pilot fit, which then corrects the fit on those
/// rows. It warns if it lies more than a standard error from the full-data fit. A source is read
/// twice, since its pilot takes a pass.
Fit fit_one_pass(const Data& data, const OnePassOptions& options = {});

enum class PlannedMethod : std::uint8_t { optimal, uniform, leverage, one_pass };

struct PlanOptions : WeightOptions {
  PlannedMethod method = PlannedMethod::optimal;
  Family family;
  Sampling sampling = Sampling::poisson;
  bool fit_intercept = true;
  std::span<const double> offset;
  double alpha = 0.0;
};

/// The `size` at which a method, at its defaults, lies `error` from the full-data fit: a root mean
/// square over the parameters and the draws, in the full data's standard errors. It takes one pass.
Index plan_size(const Data& data, double error, const PlanOptions& options = {});

}  // namespace corefit
