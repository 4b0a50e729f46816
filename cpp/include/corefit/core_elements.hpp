// Least squares from each column's largest elements (Li, Yu, Li and Meng 2024).
#pragma once

#include "corefit/data.hpp"
#include "corefit/result.hpp"

namespace corefit {

/// Each column's `size` non-zero entries of largest magnitude. `rng` orders ties.
CscMatrix select_core_elements(const Data& data, Index size, const RunOptions& options = {});

/// `size` counts the elements of each column.
struct CoreElementsOptions : SubsampleOptions {};

Fit fit_core_elements(const Data& data, const CoreElementsOptions& options = {});

/// Theorem 1 of the paper, for a model without an intercept.
struct CoreElementsBound {
  /// The residual sum of squares is at most 1 + epsilon times the optimum. Infinite unless
  /// approximation_error * condition_number^2 < 1.
  double epsilon = 0.0;
  double approximation_error = 0.0;  ///< |X - X*| / |X| in the spectral norm.
  double condition_number = 0.0;     ///< Of X.
};

/// A diagnostic: it costs more than the exact fit.
CoreElementsBound core_elements_bound(const Data& data, Index size, const RunOptions& options = {});

/// Lemma 1: under the linear model, the coefficients' mean squared errors add up to at most this.
/// The lemma holds to the first order in the spectral norm of inverse(X'X) (X - X*)' X, so where it
/// falls short this is the exact sum. Infinite unless that norm is below 1.
double core_elements_variance(const Data& data, Index size, const RunOptions& options = {});

/// The distribution of X's non-zero entries, at their own scale.
enum class EntryLaw : std::uint8_t { normal, uniform };

/// Remark 1 of the paper: the size at which Theorem 1 probably gives `epsilon`, if all columns have
/// as many non-zero entries, and those are independent.
Index core_elements_size(const Data& data, double epsilon, EntryLaw entries = EntryLaw::normal,
                         const RunOptions& options = {});

}  // namespace corefit
