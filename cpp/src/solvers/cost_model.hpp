#pragma once

#include "solvers/solve.hpp"

namespace corefit::detail {

/// Where the Hessian and the start come from.
struct SolverPlan {
  enum class Kind : std::uint8_t { exact, sampled, diagonal };
  Kind kind = Kind::exact;
  Index hessian_rows = 0;  ///< For Kind::sampled.
  Index pilot_rows = 0;    ///< 0 if a pilot fit would not pay.
  double gram_cost = 0.0;  ///< Of the exact Hessian, in gradient passes.
};

/// The route of least estimated time.
SolverPlan plan_solver(const Objective& objective, const SolveSettings& settings);

}  // namespace corefit::detail
