// The rule: least squares is solved by QR if the problem is so small that its accuracy costs
// nothing, or if the normal equations prove unsafe.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

bool is_small_least_squares(const Search& search);
Solution solve_by_qr(Search& search);

}  // namespace corefit::detail
