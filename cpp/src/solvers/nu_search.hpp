// Estimates the negative binomial's nu by turns with the coefficients. The two are orthogonal, so
// few turns are needed.
#pragma once

#include <functional>

#include "solvers/solve.hpp"

namespace corefit::detail {

/// The log-likelihood's first two derivatives by log(nu), and the sums for a moment estimate.
struct NuSums {
  double slope = 0.0;
  double second_derivative = 0.0;
  double excess_variance = 0.0;  ///< Of (y - mu)^2 - y.
  double squared_means = 0.0;

  /// Adds rows whose means are `mu`.
  void add(const Batch& batch, const double* mu, double nu);
  void merge(const NuSums& later);
};

/// Those sums, where the coefficients are those of X's columns.
struct NuPass {
  using Accumulator = NuSums;
  Vector theta;
  double nu = 1.0;

  static PassPlan plan(const Shape& shape) {
    return {.cost_per_entry = 0.5 + (20 / (1 + shape.entries_per_row))};
  }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& sums) const;
  static void merge(Accumulator& sums, Accumulator& later) { sums.merge(later); }
};

struct NuProblem {
  Totals totals;
  bool has_start;  ///< For the coefficients.
  /// Moves the coefficients from where they are to their best for this model.
  std::function<Solution(const Model& model, double tol, Index max_passes)> refit;
  /// At the present coefficients. The second may come from a few rows.
  std::function<NuSums(double nu)> sums;
  std::function<NuSums(double nu)> rough_sums;
};

inline bool estimates_nu(const Family& family) {
  return family.name == "negative-binomial" && !family.parameter;
}

Solution search_nu(const NuProblem& problem, double tol, Index max_passes);

}  // namespace corefit::detail
