// The rule: the search has converged when the distance that will be left after the next step is
// below `tol` standard errors, and that step is short enough for the curvature to hold over it. It
// also stops when a step shows only rounding, and, if only the loss is wanted, when that is known.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

bool is_within_tolerance(const Search& search, const NewtonStep& step);
/// Whether the step promises less than `relative_loss_gap` of the loss.
bool is_within_loss_gap(const Search& search, const NewtonStep& step);
/// Whether the decrement is rounding, or is near that and has stopped shrinking. Steps that
/// `run_away` shrink slowly for another reason.
bool is_at_rounding(const Search& search, const NewtonStep& step, bool run_away);

}  // namespace corefit::detail
