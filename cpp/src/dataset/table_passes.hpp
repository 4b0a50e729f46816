// The passes that a Dataset runs on itself: to check, to describe and to copy its rows.
#pragma once

#include <cstdint>
#include <vector>

#include "dataset/dataset.hpp"

namespace corefit::detail {

const char* non_finite_name(double value);

/// Throws for a value of y, the weights or the offset that no model admits.
struct TotalsPass {
  using Summary = Totals;
  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Summary start(Index /*cols*/) { return {}; }
  static void add(const Batch& batch, Summary& totals);
  static void merge(Summary& totals, Summary& later);
};

struct FindNonFinitePass {
  struct Summary {
    Index row = -1;
    Index col = 0;
    double value = 0.0;
  };
  static PassPlan plan(const Shape& /*shape*/) { return {}; }
  static Summary start(Index /*cols*/) { return {}; }
  static void add(const Batch& batch, Summary& found);
  static void merge(Summary& found, Summary& later);
};

/// Each column's least, greatest and first value, over the rows of positive weight. A NaN is
/// missed.
struct RangePass {
  struct Summary {
    Vector least;
    Vector greatest;
    Vector first;
  };
  static PassPlan plan(const Shape& /*shape*/) {
    return {.tiling = {.access = Access::dense_rows, .min_rows = 1}};
  }
  static Summary start(Index cols) {
    return {Vector(cols, kInfinity), Vector(cols, -kInfinity), {}};
  }
  static void add(const Batch& batch, Summary& range);
  static void merge(Summary& range, Summary& later);
};

struct ClassDrawPass {
  struct Summary {
    PoissonDraws draws;
  };
  Random random;
  Vector rates;  ///< For each `class_of`.

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Summary start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Summary& found) const;
  static void merge(Summary& found, Summary& later) { found.draws.merge(later.draws); }
};

/// Each row's rate by its class, or zero if it has no weight.
double* class_rates(const Batch& batch, const Vector& rates);

struct CopyPass {
  using Summary = OwnedTable;
  static PassPlan plan(const Shape& /*shape*/) {
    return {.tiling = {Access::rows}, .cost_per_entry = 4, .large_summary = true};
  }
  static Summary start(Index cols) { return {OwnedRows(cols)}; }
  static void add(const Batch& batch, Summary& copy);
  static void merge(Summary& copy, Summary& later) { copy.merge(later); }
};

}  // namespace corefit::detail
