// The chance that a draw separates a dummy: that it takes some of its rows, but only those with y
// at one end of its range.
#pragma once

#include "solvers/objective.hpp"

namespace corefit::detail {

class SeparationRisk {
 public:
  /// The rows are in memory. There is none with a penalty, or without one predictor on a log scale.
  explicit SeparationRisk(const Objective& objective);

  struct OfColumn {
    Index column;
    double chance;
  };
  /// From the log of each row's chance of being missed. Dummies that all rows separate are left
  /// out.
  std::vector<OfColumn> chances(const Vector& log_missed) const;

 private:
  Dataset rows_;
  std::vector<Index> dummies_;
  // For each end of y's range: 1 in the rows that are not at it.
  std::vector<Vector> off_each_end_;
};

}  // namespace corefit::detail
