#pragma once

#include "corefit/data.hpp"
#include "corefit/options.hpp"

namespace corefit {

/// X'WX.
Matrix gram(const Data& data, const WeightOptions& options = {});

}  // namespace corefit
