// From the public API's input to a checked Dataset.
#pragma once

#include "data/dataset.hpp"

namespace corefit::detail {

/// `weights` and `offset` may be empty.
Dataset open_dataset(const Data& data, Values weights, Values offset, bool intercept,
                     const RunOptions& options, PanelKeys keys = {});
/// The same, for rows that are to be fitted, so must have a response and a usable scale.
Dataset open_with_response(const Data& data, Values weights, Values offset, bool intercept,
                           const RunOptions& options, PanelKeys keys = {});

}  // namespace corefit::detail
