#pragma once

#include "panel/ar_fit.hpp"

namespace corefit::detail {

/// The least objective over all rho, from any `start`. With trending or slowly changing columns it
/// has several minima, some in narrow valleys beside a unit root.
ArFit search_rho(const PanelSums& sums, const Stacking& stacking, double alpha, Vector start);

}  // namespace corefit::detail
