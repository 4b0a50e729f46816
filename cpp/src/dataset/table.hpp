#pragma once

#include <vector>

#include "matrix/column_groups.hpp"
#include "matrix/owned_rows.hpp"

namespace corefit::detail {

/// What makes rows a panel: their keys, or else the number of periods of a balanced one.
struct PanelKeys {
  std::span<const Index> entity;
  std::span<const Index> time;
  Index periods = 0;
  /// Empty, or each row's weight. Unlike `Table::weights`, a zero leaves the row usable as a lag.
  Values period_weights;

  bool empty() const { return entity.empty() && time.empty() && periods == 0; }
};

struct LabelCounts {
  Index absorb = 0;
  Index groups = 0;
};

/// Integer columns: each absorbed factor's codes, and each clustering's labels. Copies of rows
/// lack them.
struct Labels {
  std::vector<ColumnView> absorb;
  std::vector<ColumnView> groups;

  LabelCounts counts() const { return {std::ssize(absorb), std::ssize(groups)}; }
};

/// A view of rows in memory: X, and the fields that have a value for each row. Any of the vectors
/// may be empty.
struct Table {
  ColumnGroups x;
  ColumnView y;
  Values weights;
  Values offset;
  PanelKeys keys;
  Labels labels;
};

/// The same without keys, as a copy.
struct OwnedTable {
  OwnedRows x;
  Vector y;
  Vector weights;
  Vector offset;

  Index rows() const { return x.rows(); }
  Table table() const { return {x.view(), y, weights, offset}; }
  void add_row(const OwnedTable& from, Index row);
  /// Empties `later`.
  void merge(OwnedTable& later);
};

/// The weighted mean of some values, and their sum of squares about it.
struct Scatter {
  double weight = 0.0;
  double mean = 0.0;
  double squares = 0.0;

  /// Adds other values (Chan, Golub and LeVeque 1983).
  void merge(const Scatter& other);
  /// Takes out some of its values.
  void remove(const Scatter& part) { merge({-part.weight, part.mean, -part.squares}); }
};

/// Sums over the rows of positive weight.
struct Totals {
  Index rows = 0;
  Index class_one_rows = 0;  ///< With y of 0.5 or more.
  double weight = 0.0;
  double log_weight = 0.0;
  double y = 0.0;       ///< Weighted.
  double offset = 0.0;  ///< Weighted.
  double min_y = kInfinity;
  double max_y = -kInfinity;
  Index min_row = 0;
  Index max_row = 0;
  bool has_offset = false;
  double min_offset = 0.0;  ///< These two reach at least to zero.
  double max_offset = 0.0;
  Scatter targets;  ///< Of y - offset.
};

}  // namespace corefit::detail
