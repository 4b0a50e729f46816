// The rule: the last step gets no pass, so it is taken only as far as it is known to descend. That
// is all of it after convergence, and for least squares with a full Hessian. On a log scale it is
// as far as the drawn rows show. With a bounded link it is not taken, as a row might leave the
// range.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

/// At most `limit`. `probe` is the start's.
double untried_step_size(const Search& search, const NewtonStep& step, Status status, double limit,
                         const Dataset& probe);

}  // namespace corefit::detail
