#pragma once

#include "families/null_model.hpp"

namespace corefit::detail {

/// The weighted quantile of y - offset and its loss, for rows in memory. A probe brackets it, so
/// that only the rows near it are listed.
NullFit fit_null_quantile(const Dataset& data, double tau);

}  // namespace corefit::detail
