// The sums over each fold's rows that decide the penalties.
#pragma once

#include "dataset/moments.hpp"
#include "lasso/folds.hpp"

namespace corefit::detail {

/// The most values in one of a path's tables: its coefficients, or its folds' matrices. 2 GiB.
inline constexpr double kMaxPathValues = 1 << 28;

struct RowSums {
  Index rows = 0;   ///< Of positive weight.
  Moments moments;  ///< As if there were an intercept.

  double weight() const { return rows > 0 ? moments.sums[0] : 0.0; }
  void merge(const RowSums& other);
};

/// One for each fold; or one of all rows, if there are none.
struct RowSumsPass {
  using Accumulator = std::vector<RowSums>;
  Folds folds;

  PassPlan plan(const Shape& shape) const;
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& parts) const;
  static void merge(Accumulator& parts, Accumulator& later);
};

}  // namespace corefit::detail
