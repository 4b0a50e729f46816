#include "lasso/column_store.hpp"

#include <limits>

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

struct CopyColumnsPass {
  using Accumulator = std::vector<StoredColumn>;
  std::span<const Index> columns;
  const std::int32_t* places;

  static PassPlan plan(const Shape& /*shape*/) {
    return {.cost_per_entry = 1, .large_accumulator = true};
  }
  Accumulator start(Index /*cols*/) const { return Accumulator(columns.size()); }
  void add(const Batch& batch, Accumulator& copies) const {
    batch.x.for_each_entry_of(columns, places, [&](Index i, Index place, double value) {
      if (value == 0.0) return;
      copies[place].values.push_back(value);
      copies[place].rows.push_back(static_cast<std::int32_t>(batch.first + i));
    });
  }
  static void merge(Accumulator& copies, Accumulator& later) {
    for (std::size_t k = 0; k < copies.size(); ++k) {
      append(copies[k].values, later[k].values);
      append(copies[k].rows, later[k].rows);
    }
  }
};

StoredColumn in_quickest_form(StoredColumn column, Index rows) {
  constexpr Index kRowsPerValue = 3;  // Up to here, vectors of all rows are as quick.
  if (kRowsPerValue * std::ssize(column.values) < rows) return column;
  StoredColumn dense{Vector(rows)};
  column.add_to(1.0, dense.values.data());
  return dense;
}

}  // namespace

double StoredColumn::dot_with(const double* v) const {
  if (rows.empty()) return dot(values, {v, values.size()});
  double even = 0.0;  // Two sums, so that neither waits for the other.
  double odd = 0.0;
  std::size_t k = 0;
  for (; k + 1 < rows.size(); k += 2) {
    even += values[k] * v[rows[k]];
    odd += values[k + 1] * v[rows[k + 1]];
  }
  return even + odd + (k < rows.size() ? values[k] * v[rows[k]] : 0.0);
}

void StoredColumn::add_to(double multiplier, double* out) const {
  if (rows.empty()) return add({out, values.size()}, values, multiplier);
  for (std::size_t k = 0; k < rows.size(); ++k) out[rows[k]] += multiplier * values[k];
}

void StoredColumn::add_scaled_to(double multiplier, const double* scales, double* out) const {
  if (rows.empty()) {
    for (std::size_t i = 0; i < values.size(); ++i) out[i] += multiplier * values[i] * scales[i];
  }
  for (std::size_t k = 0; k < rows.size(); ++k)
    out[rows[k]] += multiplier * values[k] * scales[rows[k]];
}

double StoredColumn::scaled_squares(const double* scales) const {
  double total = 0.0;
  for (std::size_t k = 0; k < values.size(); ++k)
    total += square(values[k]) * scales[rows.empty() ? k : rows[k]];
  return total;
}

double StoredColumn::cost() const {
  constexpr double kCall = 8;
  constexpr double kDenseValue = 0.3;
  constexpr double kSparseValue = 0.8;
  return kCall + (static_cast<double>(values.size()) * (rows.empty() ? kDenseValue : kSparseValue));
}

ColumnStore::ColumnStore(const Dataset& data) : data_(data), places_(data.cols(), -1) {
  constexpr Index kMaxRows = std::numeric_limits<std::int32_t>::max();
  if (data.rows() > kMaxRows)
    reject("a lasso with this many columns takes at most ", kMaxRows, " rows");
  intercept_.values.assign(data.has_intercept() ? data.rows() : 0, 1.0);
}

void ColumnStore::fetch(std::vector<Index> columns) {
  std::erase_if(columns, [&](Index column) { return has(column); });
  if (columns.empty()) return;
  sort_distinct(columns);
  for (std::size_t k = 0; k < columns.size(); ++k)
    places_[columns[k]] = static_cast<std::int32_t>(k);
  std::vector<StoredColumn> copies = data_.run_in_memory(CopyColumnsPass{columns, places_.data()});
  for (std::size_t k = 0; k < columns.size(); ++k) {
    places_[columns[k]] = -1;
    columns_[columns[k]] = in_quickest_form(std::move(copies[k]), data_.rows());
  }
}

}  // namespace corefit::detail
