// Chooses where the Hessian and the start come from, for the least estimated time.
#pragma once

#include "solvers/solve.hpp"

namespace corefit::detail {

enum class HessianKind : std::uint8_t { exact, sampled, diagonal };

struct SolverPlan {
  HessianKind hessian = HessianKind::exact;
  Index hessian_rows = 0;  ///< If it is sampled.
  Index pilot_rows = 0;    ///< 0 if a pilot fit would not pay.
  double gram_cost = 0.0;  ///< Of the exact Hessian, in gradient passes.
};

SolverPlan plan_solver(const Objective& objective, const SolveSettings& settings);

/// The share of the distance that a step leaves, if its Hessian comes from that many rows, is about
/// sqrt(size / rows). This is the margin on that.
inline constexpr double kSampledHessianSlack = 1.5;

}  // namespace corefit::detail
