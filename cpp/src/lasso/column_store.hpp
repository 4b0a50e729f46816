// Copies of the columns that a path has needed so far, for rows in memory.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "dataset/dataset.hpp"

namespace corefit::detail {

/// In working coordinates.
struct StoredColumn {
  Vector values;
  std::vector<std::int32_t> rows;  ///< Of the values. Empty if there is one for every row.

  double dot_with(const double* v) const;
  /// out += multiplier * (the column)
  void add_to(double multiplier, double* out) const;
  /// The same with each row times `scales`, and the sum of those times the squared values.
  void add_scaled_to(double multiplier, const double* scales, double* out) const;
  double scaled_squares(const double* scales) const;
  /// Rough nanoseconds for one of those.
  double cost() const;
};

class ColumnStore {
 public:
  explicit ColumnStore(const Dataset& data);

  /// Copies those of the columns that it lacks, in one pass.
  void fetch(std::vector<Index> columns);
  /// It must have been fetched, and stays where it is.
  const StoredColumn& operator[](Index column) const { return columns_.at(column); }
  bool has(Index column) const { return columns_.contains(column); }
  /// Ones, or with no intercept nothing.
  const StoredColumn& intercept() const { return intercept_; }

 private:
  const Dataset& data_;
  std::unordered_map<Index, StoredColumn> columns_;
  StoredColumn intercept_;
  std::vector<std::int32_t> places_;  // All -1 between passes.
};

}  // namespace corefit::detail
