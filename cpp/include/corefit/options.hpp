// Options that many functions share. Every function throws std::invalid_argument on bad input.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "corefit/types.hpp"

namespace corefit {

namespace detail {
struct Initialiser {
  bool unused;
};
}  // namespace detail

struct RunOptions {
  int n_threads = 0;                       ///< 0 means every usable core.
  std::uint64_t rng = 0;                   ///< The seed of every random choice.
  std::vector<std::string> feature_names;  ///< For messages. Empty, or one for each column.
  /// Called on the calling thread between batches, about every 50 ms. Throw from it to cancel.
  std::function<void()> poll;
  /// Called on the calling thread after each pass over X.
  std::function<void()> progress;
};

struct WeightOptions : RunOptions {
  std::span<const double> sample_weight;  ///< Empty, or one non-negative weight for each row.
};

enum class Covariance : std::uint8_t {
  automatic,  ///< Model-based for unweighted fits, sandwich for sampled ones.
  robust,     ///< Sandwich. On all rows it is HC0.
  none,
  hc1,  ///< HC0 times n / (n - k).
  hc3,  ///< With each residual over 1 less its row's leverage.
};

struct ModelOptions : WeightOptions {
  bool fit_intercept = true;
  std::span<const double> offset;  ///< Empty, or a known term of each row's linear predictor.
  double alpha = 0.0;              ///< Minimise mean loss + alpha / 2 * |coef|^2.
  Covariance cov = Covariance::automatic;
  bool check = false;  ///< Spend one more pass to measure `Fit::excess_loss`.
};

/// log(exposure), plus `offset` if that is not empty: the offset of a model of rates. An exposure
/// must be positive, except in a row whose `sample_weight` is zero.
std::vector<double> exposure_offset(std::span<const double> exposure,
                                    std::span<const double> offset = {},
                                    std::span<const double> sample_weight = {});

/// How the fits on several blocks become one.
enum class Median : std::uint8_t {
  decorrelated,    ///< Along axes on which the columns are uncorrelated.
  coordinatewise,  ///< Of each parameter alone, as Li, Yu, Li and Meng (2024) take it.
};

/// These start with `check` on, whatever their braces say, and the fit then warns if it is far from
/// the full-data one. Assign false to `check` to save that pass.
struct SubsampleOptions : ModelOptions {
  Index size = 0;    ///< 0 picks a default from the shape of X.
  Index blocks = 1;  ///< Above 1, the median of the fits on that many random blocks of rows.
  Median median = Median::decorrelated;
  /// Not an option. It stands in for a constructor, with which these would not be an aggregate.
  detail::Initialiser turns_check_on{check = true};
};

}  // namespace corefit
