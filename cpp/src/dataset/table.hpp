#pragma once

#include <vector>

#include "corefit/matrix_view.hpp"
#include "linalg/dense.hpp"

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

/// The caller's arrays. Any of the vectors may be empty.
struct Table {
  MatrixView x;
  Values y;
  Values weights;
  Values offset;
  PanelKeys keys;
};

/// Owned rows: dense row-major, or CSR if `starts` is not empty.
struct OwnedTable {
  Index rows = 0;
  Index cols = 0;
  Vector values;
  std::vector<std::int32_t> indices;
  std::vector<Index> starts;
  Vector y;
  Vector weights;
  Vector offset;

  Table table() const;
  void add_row(const OwnedTable& from, Index row);
  /// Empties `later`.
  void merge(OwnedTable& later);
};

/// Sums over the rows of positive weight.
struct Totals {
  Index rows = 0;
  Index high_rows = 0;  ///< With y of 0.5 or more.
  double weight = 0.0;
  double log_weight = 0.0;
  double y = 0.0;       ///< Weighted.
  double offset = 0.0;  ///< Weighted.
  double min_y = kInfinity;
  double max_y = -kInfinity;
  Index min_row = 0;
  Index max_row = 0;
  bool has_offset = false;
};

}  // namespace corefit::detail
