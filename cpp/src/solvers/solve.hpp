// The optimum of any objective, on all rows or on a sample.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/hessian.hpp"

namespace corefit::detail {

/// The usual share of the promised decrease that a line search asks for (Armijo 1966).
inline constexpr double kArmijo = 1e-4;

struct SolveSettings {
  double tol = 1e-6;  ///< In standard errors.
  Index max_passes = 100;
  Vector start;
  /// From an earlier search on these rows. At a start far along a separating direction, they could
  /// not be told from columns whose rows have lost their curvature.
  NullSpace aliased;
  bool pushes_levels = true;  ///< See separated_levels.hpp.
  std::uint64_t seed = 0;
  bool wants_cholesky = false;  ///< Least squares must leave the exact Hessian's Cholesky.
  bool doubts_start = false;    ///< It is the caller's, and may come from a separated fit.
  /// If positive, only the least loss is wanted: stop once the gap to it is below this share of it.
  double relative_loss_gap = 0.0;
};

enum class Status : std::uint8_t {
  converged,
  separated,
  out_of_passes,
  stalled,
  at_edge,           ///< The loss falls all the way to the end of the link's range.
  effects_unsolved,  ///< The equations of absorbed effects ran out of iterations.
};

struct Solution {
  Model model;  ///< With what was estimated beside theta: nu, or a quantile's bandwidth.
  Vector theta;
  Status status = Status::converged;
  double distance = 0.0;       ///< The last estimate of the way left, in standard errors.
  double loss = kNaN;          ///< With the penalty. A prediction, if the last step was long.
  double start_loss = kNaN;    ///< At `SolveSettings::start`.
  double loss_rounding = 0.0;  ///< A difference in the loss that is only rounding.
  Index passes = 0;            ///< Those that count towards `max_passes`.
  bool exact = false;          ///< Solved outright, so that no tolerance applies.
  bool poisson_limit = false;  ///< nu has no finite estimate.
  NullSpace aliased;
  std::vector<Index> unresolved;  ///< Slots that are not aliased, yet could not be estimated.
  std::vector<Index> diverging;   ///< Columns, if separated.
  double saturated = 0.0;         ///< With `cholesky`, as in Evaluation; or NaN if not summed.
  Cholesky cholesky;              ///< Empty unless it is the exact Hessian at theta.
  Cholesky steering;              ///< With `relative_loss_gap`: that of the last step, if sampled.

  /// A search among separated rows can end early, where rounding takes over the Hessian.
  bool is_separated_short() const {
    constexpr double kFarShort = 0.01;  // In standard errors.
    return status == Status::separated && distance > kFarShort;
  }
};

Solution solve(const Objective& objective, const SolveSettings& settings);

/// For a smooth loss with nothing else to estimate.
Solution minimise(const Objective& objective, const SolveSettings& settings);
Solution solve_negative_binomial(const Objective& objective, SolveSettings settings);
Solution solve_quantile(const Objective& objective, const SolveSettings& settings);

}  // namespace corefit::detail
