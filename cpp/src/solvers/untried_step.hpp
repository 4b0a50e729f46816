// The rule: the last step gets no pass. It is taken whole if the search has converged or the loss
// is quadratic. If the passes ran out, it is taken as far as the drawn rows show that it descends.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

/// At most `limit`. `probe` is the start's.
double untried_step_size(const Search& search, const NewtonStep& step, Status status, double limit,
                         const Dataset& probe);

}  // namespace corefit::detail
