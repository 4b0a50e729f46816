// Rows that repeat, merged into one each.
#pragma once

#include <optional>

#include "dataset/dataset.hpp"

namespace corefit::detail {

/// One row for each distinct X and offset, with their total weight and their mean y; or nothing, if
/// those are not few. It takes a pass, unless a probe shows that there are too many. With
/// `by_class`, rows of different y stay apart.
///
/// Rows are told apart by one random combination of their columns, which may coincide. So the
/// result may steer the work, but a pass over all rows must confirm the answer.
std::optional<Dataset> merge_repeated_rows(const Dataset& data, bool by_class);

}  // namespace corefit::detail
