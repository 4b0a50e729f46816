// Which levels can be estimated. The rule: a level whose responses all lie at one end of the
// family's range has no finite effect, and a level with one row fits it exactly. The rows of both
// say nothing of the other parameters, so they are left out. That can make more such levels.
#pragma once

#include <memory>
#include <vector>

#include "absorbed/level_map.hpp"
#include "corefit/result.hpp"
#include "families/model.hpp"

namespace corefit::detail {

struct Census {
  std::shared_ptr<const LevelMap> levels;
  /// These two are by the caller's factor, and then by code.
  std::vector<std::vector<Effects::Kind>> kinds;
  /// When a level's rows were left out, counted from 1; or 0.
  std::vector<std::vector<std::int32_t>> turns;
  Index rows = 0;  ///< Those that are left.
  Index singleton_rows = 0;
  Index separated_rows = 0;

  bool leaves_out_rows() const { return singleton_rows + separated_rows > 0; }
  /// Of data in memory: the same rows, with weight zero for those that are left out.
  Dataset rows_left(const Dataset& data) const;
};

/// One pass that does not read X, and one more for each round of separated levels.
Census take_census(const Dataset& data, const LossTraits& traits);

}  // namespace corefit::detail
