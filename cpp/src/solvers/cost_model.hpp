// The rule: the Hessian is diagonal if there are too many columns for a matrix, and exact on a
// stream. Otherwise it comes from as many rows as give the least estimated time. A GLM gets a pilot
// if that is a small part of its rows. Least squares tries to do without, if a Hessian costs many
// passes.
#pragma once

#include "solvers/solve.hpp"

namespace corefit::detail {

/// Of the root mean square change of eta. A Hessian from so near the solution serves its
/// covariance: the standard errors keep about as many digits.
inline constexpr double kNegligibleEtaChange = 2e-6;

enum class HessianKind : std::uint8_t { exact, sampled, diagonal };

struct SolverPlan {
  HessianKind hessian = HessianKind::exact;
  Index hessian_rows = 0;  ///< If it is sampled.
  Index pilot_rows = 0;    ///< 0 if a pilot fit would not pay.
  bool rough = false;      ///< Whether a sampled Hessian tries single precision.
  Index iterations = 0;    ///< The most that least squares may spend to do without a Hessian.
  double gram_cost = 0.0;  ///< Of the exact Hessian, in gradient passes.
};

SolverPlan plan_solver(const Objective& objective, const SolveSettings& settings);

}  // namespace corefit::detail
