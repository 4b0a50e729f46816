// The density of a quantile fit's residuals at zero, which stands in for its curvature.
#pragma once

#include "solvers/solve.hpp"

namespace corefit::detail {

struct QuantileHessian {
  Cholesky cholesky;
  /// The residuals have no mass of ties, and no direction rests on few rows. A Newton step with
  /// this Hessian can then be trusted.
  bool smooth = false;
  /// With ties: for each row on the plane, minus the slope with which it balances the other rows.
  Vector balance;
  /// A row so far out that the plane must pass through it, whatever its noise; or -1.
  Index dominant_row = -1;
};

/// Powell's kernel estimate, with a bandwidth for each row that follows the spread there. The
/// objective's model is from `with_bandwidth`, and its rows are in memory.
QuantileHessian quantile_hessian(const Objective& objective, const Solution& solution);

}  // namespace corefit::detail
