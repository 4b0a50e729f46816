// The rule: where a Hessian is dear, least squares first tries conjugate gradients with its
// diagonal. A second right side is random, and so can be solved only if no column is aliased. On
// the way it shows the extreme eigenvalues, which bound the distance left, and allow a last step
// without a pass. The attempt ends as soon as a Hessian looks the quicker way.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

/// Nothing, if the attempt was given up. Its passes count in the search either way.
std::optional<Solution> solve_by_iteration(Search& search);

}  // namespace corefit::detail
