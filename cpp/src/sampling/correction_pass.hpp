// The one pass of `fit_one_pass`: it draws rows for the Hessian, and sums what they miss.
#pragma once

#include <array>

#include "dataset/random.hpp"
#include "dataset/row_metric.hpp"
#include "solvers/corrected.hpp"

namespace corefit::detail {

/// A row's chance is its weight times a sum of parts, each with a multiplier: its norm by `metric`
/// times its curvature; that norm alone; the norm times its squared Pearson residual; and 1.
struct CorrectionDraw {
  static constexpr Index kParts = 4;

  Anchor anchor;
  RowMetric metric;
  std::array<double, kParts> multipliers{};

  /// For about `size` rows, as a probe of them shows.
  static CorrectionDraw planned(const Dataset& data, Anchor anchor, RowMetric metric, double size);
  /// Each row's chance, not capped, by the weights that it has in `data`.
  Vector chances(const Dataset& data) const;
};

struct CorrectionPass {
  struct Accumulator {
    Correction correction;
    PoissonDraws draws;
    NullSums null;
  };

  CorrectionDraw draw;
  Random random;
  bool second_order = false;
  bool sums_nu = false;
  std::optional<NullPass> rider;

  PassPlan plan(const Shape& shape) const;
  Accumulator start(Index cols) const;
  void add(const Batch& batch, Accumulator& found) const;
  static void merge(Accumulator& found, Accumulator& later);

  /// Throws if X is not finite.
  Accumulator run_on(const Dataset& data) const;
};

}  // namespace corefit::detail
