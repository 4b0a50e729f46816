#pragma once

#include <string_view>

#include "linalg/dense.hpp"

namespace corefit::detail {

/// The first two derivatives of each row's mean by its eta.
struct MeanSlopes {
  Vector first;
  Vector second;

  /// For any link but softmax.
  static MeanSlopes of(std::string_view link, Values eta, Values means);
};

}  // namespace corefit::detail
