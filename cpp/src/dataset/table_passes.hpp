// The passes that a Dataset runs on itself: to check, to describe and to copy its rows.
#pragma once

#include <cstdint>
#include <vector>

#include "dataset/dataset.hpp"

namespace corefit::detail {

const char* non_finite_name(double value);

/// Throws for a value of y, the weights or the offset that no model admits.
struct TotalsPass {
  using Accumulator = Totals;
  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  static void add(const Batch& batch, Accumulator& totals);
  static void merge(Accumulator& totals, Accumulator& later);
};

struct FindNonFinitePass {
  struct Accumulator {
    Index row = -1;
    Index col = 0;
    double value = 0.0;
  };
  static PassPlan plan(const Shape& /*shape*/) { return {}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  static void add(const Batch& batch, Accumulator& found);
  static void merge(Accumulator& found, Accumulator& later);
};

/// Each column's least, greatest and first value, over the rows of positive weight. A NaN is
/// missed.
struct RangePass {
  struct Accumulator {
    Vector least;
    Vector greatest;
    Vector first;
  };
  static PassPlan plan(const Shape& /*shape*/) {
    return {.tiling = {.access = Access::dense_rows, .min_rows = 1}};
  }
  static Accumulator start(Index cols) {
    return {Vector(cols, kInfinity), Vector(cols, -kInfinity), {}};
  }
  static void add(const Batch& batch, Accumulator& range);
  static void merge(Accumulator& range, Accumulator& later);
};

struct ClassDrawPass {
  struct Accumulator {
    PoissonDraws draws;
  };
  Random random;
  Vector rates;  ///< For each `class_of`.

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& found) const;
  static void merge(Accumulator& found, Accumulator& later) { found.draws.merge(later.draws); }
};

/// Each row's rate by its class, or zero if it has no weight.
double* class_rates(const Batch& batch, const Vector& rates);

struct CopyPass {
  using Accumulator = OwnedTable;
  static PassPlan plan(const Shape& /*shape*/) {
    return {.cost_per_entry = 4, .large_accumulator = true};
  }
  static Accumulator start(Index cols) { return {OwnedRows(cols)}; }
  static void add(const Batch& batch, Accumulator& copy);
  static void merge(Accumulator& copy, Accumulator& later) { copy.merge(later); }
};

}  // namespace corefit::detail
