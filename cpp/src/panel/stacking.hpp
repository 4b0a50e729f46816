// A period's cost is the square of a linear function of its *stacked row*: z at lag q, ..., z at
// lag 0, where z = (1, x, y - offset - [1, x] centre). So Gram matrices of those rows give the
// objective.
#pragma once

#include "dataset/dataset.hpp"

namespace corefit::detail {

struct Stacking {
  Index order = 0;
  Index step = 1;
  /// Rough coefficients, taken off y so that a good fit does not cancel the objective's digits.
  Vector centre;

  Index width() const { return std::ssize(centre) + 1; }
  Index size() const { return (order + 1) * width(); }
  PassPlan plan(double cost_per_entry) const;
};

/// How many lags each row of the batch has, up to `order`. Right from `batch.overlap` on.
const Index* lag_depths(const Batch& batch, Index order, Index step);

/// A batch's rows from `batch.overlap` on, numbered from 0.
struct StackedBatch {
  StackedBatch(const Batch& batch, const Stacking& stacking);

  Index rows;
  Index first;  ///< The number of row 0 within the dataset.
  Index order;
  Index width;
  const double* z;     ///< Row i is at z + i * width. The `order` rows before row 0 can be read.
  const Index* depth;  ///< How many lags each row has, up to the order.
  const Index* entity;
  const double* w;
  bool weighted;  ///< False promises that `w` is all ones.

  const double* lag(Index row, Index back) const { return z + ((row - back) * width); }
  /// Stacked rows, without a copy. Those of less than full depth hold other runs' values.
  DenseRows stacked(Index begin, Index end) const;
  /// The end of the entity that row `begin` belongs to.
  Index entity_end(Index begin) const;
};

/// Of the rows of positive weight.
struct RowCounts {
  double all = 0.0;
  double weight = 0.0;
  double with_every_lag = 0.0;
  double weight_with_every_lag = 0.0;

  void add(const RowCounts& more);
};

/// Weighted Gram matrices of the stacked rows, with missing lags as zeros.
struct StackedGrams {
  Matrix full;     ///< Rows that have every lag.
  Matrix partial;  ///< Rows that have some.
  Matrix first;    ///< Rows that have none, unless the order is 0: of z alone.
  RowCounts rows;

  static StackedGrams zeros(const Stacking& stacking);
  /// Adds to the upper triangles.
  void add(const StackedBatch& batch, Index begin, Index end, Scratch& scratch);
  void merge(const StackedGrams& later);
  void mirror();
  /// full + partial, and with `first` at lag 0 if that is asked for.
  Matrix cumulated(bool with_first) const;
  /// Of z, over all rows.
  Matrix unlagged() const;
};

StackedGrams stacked_grams(const Dataset& data, const Stacking& stacking);

/// A vector of sums for each entity, in row order.
struct EntitySums {
  std::vector<Index> entities;
  Matrix sums;

  /// The sums of `entity`, which is the last one or a new one.
  std::span<double> at(Index entity);
  void merge(EntitySums& later);
};

}  // namespace corefit::detail
