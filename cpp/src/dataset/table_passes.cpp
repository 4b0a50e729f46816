#include "dataset/table_passes.hpp"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The weighted sum of a block's values, which must be finite.
double checked_sum(const Block& block, const double* values, const double* w, const char* name) {
  const double total =
      w != nullptr ? dot(block.span(values), block.span(w)) : sum(block.span(values));
  for (Index i = 0; !std::isfinite(total) && i < block.rows; ++i) {
    if (!std::isfinite(values[i])) {
      reject(name, " has ", non_finite_name(values[i]), " in row ", block.first + i,
             ". Drop or fill such values first");
    }
  }
  return total;
}

}  // namespace

const char* non_finite_name(double value) { return std::isnan(value) ? "NaN" : "infinity"; }

void TotalsPass::add(const Block& block, Summary& totals) {
  totals.rows += block.rows;
  for (Index i = 0; block.weighted && i < block.rows; ++i) {
    if (block.w[i] < 0.0) {
      reject("sample_weight must not be negative, but is ", block.w[i], " in row ",
             block.first + i);
    }
    totals.rows -= block.w[i] == 0.0 ? 1 : 0;
  }
  totals.weight += checked_sum(block, block.w, nullptr, "sample_weight");
  if (block.weighted) {
    double* logs = block.scratch.take(block.rows);
    for (Index i = 0; i < block.rows; ++i) logs[i] = block.w[i] > 0.0 ? block.w[i] : 1.0;
    kernels().log(logs, block.rows, logs);
    totals.log_weight += sum(block.span(logs));
  }
  totals.has_offset = block.offset != nullptr;
  if (totals.has_offset) totals.offset += checked_sum(block, block.offset, block.w, "offset");
  if (block.y == nullptr) return;
  totals.y += checked_sum(block, block.y, block.w, "y");
  const double* y = block.y;
  if (block.weighted) {
    // A row of weight zero repeats a weighted one, so that it sets no extreme.
    const Index kept =
        std::find_if(block.w, block.w + block.rows, [](double w) { return w > 0.0; }) - block.w;
    if (kept == block.rows) return;
    double* copy = block.scratch.take(block.rows);
    for (Index i = 0; i < block.rows; ++i) copy[i] = block.w[i] > 0.0 ? y[i] : y[kept];
    y = copy;
  }
  const auto row_of = [&](double value) {
    Index i = 0;
    while (y[i] != value || block.w[i] == 0.0) ++i;
    return block.first + i;
  };
  if (const double least = kernels().least(y, block.rows); least < totals.least_y) {
    totals.least_y = least;
    totals.least_row = row_of(least);
  }
  if (const double greatest = kernels().greatest(y, block.rows); greatest > totals.greatest_y) {
    totals.greatest_y = greatest;
    totals.greatest_row = row_of(greatest);
  }
  double* high = block.scratch.take(block.rows);
  for (Index i = 0; i < block.rows; ++i) high[i] = y[i] >= 0.5 ? 1.0 : 0.0;
  for (Index i = 0; block.weighted && i < block.rows; ++i) high[i] *= block.w[i] > 0.0 ? 1.0 : 0.0;
  totals.high_rows += static_cast<Index>(sum(block.span(high)));
}

void TotalsPass::merge(Summary& totals, Summary& later) {
  totals.rows += later.rows;
  totals.high_rows += later.high_rows;
  totals.weight += later.weight;
  totals.log_weight += later.log_weight;
  totals.y += later.y;
  totals.offset += later.offset;
  totals.has_offset |= later.has_offset;
  if (later.least_y < totals.least_y) {
    totals.least_y = later.least_y;
    totals.least_row = later.least_row;
  }
  if (later.greatest_y > totals.greatest_y) {
    totals.greatest_y = later.greatest_y;
    totals.greatest_row = later.greatest_row;
  }
}

void FindNonFinitePass::add(const Block& block, Summary& found) {
  // Zero times a finite number is zero, and times anything else NaN.
  double* products = block.scratch.filled(block.rows);
  kernels().multiply(block.x, block.scratch.filled(block.x.cols), products);
  if (sum(block.span(products)) == 0.0) return;
  for_each_entry(block.x, [&](Index i, Index j, double value) {
    if (!std::isfinite(value) && (found.row < 0 || block.first + i < found.row)) {
      found = {block.first + i, j, value};
    }
  });
}

void FindNonFinitePass::merge(Summary& found, Summary& later) {
  if (found.row < 0) found = later;
}

void RangePass::add(const Block& block, Summary& range) {
  const Index cols = block.x.cols;
  double* __restrict least = range.least.data();
  double* __restrict greatest = range.greatest.data();
  for (Index i = 0; i < block.rows; ++i) {
    if (block.w[i] == 0.0) continue;
    const double* row = block.x.values + (i * block.x.stride);
    if (range.first.empty()) range.first.assign(row, row + cols);
    for (Index j = 0; j < cols; ++j) {
      least[j] = row[j] < least[j] ? row[j] : least[j];
      greatest[j] = row[j] > greatest[j] ? row[j] : greatest[j];
    }
  }
}

void RangePass::merge(Summary& range, Summary& later) {
  if (range.first.empty()) range.first = std::move(later.first);
  for (std::size_t j = 0; j < range.least.size(); ++j) {
    range.least[j] = std::min(range.least[j], later.least[j]);
    range.greatest[j] = std::max(range.greatest[j], later.greatest[j]);
  }
}

double* class_rates(const Block& block, const Vector& rates) {
  double* q = block.scratch.filled(block.rows, rates[0]);
  if (rates.size() == 2) {
    const double low = rates[0];
    const double high = rates[1];
    for (Index i = 0; i < block.rows; ++i) q[i] = block.y[i] >= 0.5 ? high : low;
  }
  for (Index i = 0; rates.size() > 2 && i < block.rows; ++i) {
    q[i] = rates[class_of(block.y[i], std::ssize(rates))];
  }
  for (Index i = 0; block.weighted && i < block.rows; ++i) q[i] = block.w[i] > 0.0 ? q[i] : 0.0;
  return q;
}

void ClassDrawPass::add(const Block& block, Summary& found) const {
  found.draws.draw(random, block.first, block.rows, class_rates(block, rates), block.scratch);
}

RowStore CopyPass::start(Index cols) {
  RowStore store;
  store.cols = cols;
  return store;
}

void CopyPass::add(const Block& block, Summary& store) {
  const Tile& x = block.x;
  const auto extend = [](auto& to, const auto* from, Index count) {
    if (from != nullptr) to.insert(to.end(), from, from + count);
  };
  if (is_sparse(x)) {
    if (store.starts.empty()) store.starts.push_back(0);
    const Index base = std::ssize(store.values) - x.starts[0];
    for (Index i = 1; i <= x.rows; ++i) store.starts.push_back(base + x.starts[i]);
    extend(store.values, x.values + x.starts[0], stored_entries(x));
    extend(store.indices, x.indices + x.starts[0], stored_entries(x));
  } else {
    for (Index i = 0; i < x.rows; ++i) extend(store.values, x.values + (i * x.stride), x.cols);
  }
  extend(store.y, block.y, block.rows);
  extend(store.weights, block.weighted ? block.w : nullptr, block.rows);
  extend(store.offset, block.offset, block.rows);
  store.rows += block.rows;
}

}  // namespace corefit::detail
