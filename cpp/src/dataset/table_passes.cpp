#include "dataset/table_passes.hpp"

#include <algorithm>
#include <cmath>

#include "dataset/batch_algebra.hpp"
#include "kernels/kernels.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The weighted sum of a batch's values, which must be finite.
double checked_sum(const Batch& batch, const double* values, const double* w, const char* name) {
  const double total =
      w != nullptr ? dot(batch.span(values), batch.span(w)) : sum(batch.span(values));
  for (Index i = 0; !std::isfinite(total) && i < batch.rows; ++i) {
    if (!std::isfinite(values[i])) {
      reject(name, " has ", non_finite_name(values[i]), " in row ", batch.first + i,
             ". Drop or fill such values first");
    }
  }
  return total;
}

void check_signs(const Batch& batch) {
  if (kernels().minimum(batch.w, batch.rows) >= 0.0) return;
  const double* w = std::find_if(batch.w, batch.w + batch.rows, [](double v) { return v < 0.0; });
  reject("sample_weight must not be negative, but is ", *w, " in row ",
         batch.first + (w - batch.w));
}

Scatter scatter_of_targets(const Batch& batch, double weight) {
  const double* values = targets(batch);
  const double mean = dot(batch.span(values), batch.span(batch.w)) / weight;
  double* gaps = batch.scratch.take(batch.rows);
  for (Index i = 0, end = batch.rows; i < end; ++i) gaps[i] = values[i] - mean;
  const double* weighed = batch.weighted ? times_weights(batch, gaps) : gaps;
  return {weight, mean, dot(batch.span(weighed), batch.span(gaps))};
}

}  // namespace

const char* non_finite_name(double value) { return std::isnan(value) ? "NaN" : "infinity"; }

void TotalsPass::add(const Batch& batch, Accumulator& totals) {
  const double weight = checked_sum(batch, batch.w, nullptr, "sample_weight");
  totals.weight += weight;
  double* has_weight = batch.scratch.filled(batch.rows, 1.0);
  if (batch.weighted) {
    check_signs(batch);
    kernels().replace_unweighted(batch.w, has_weight, 0.0, batch.rows, has_weight);
    double* logs = batch.scratch.take(batch.rows);
    kernels().replace_unweighted(batch.w, batch.w, 1.0, batch.rows, logs);
    kernels().log(logs, batch.rows, logs);
    totals.log_weight += sum(batch.span(logs));
  }
  totals.rows += static_cast<Index>(sum(batch.span(has_weight)));
  totals.has_offset = batch.offset != nullptr;
  if (totals.has_offset) {
    totals.offset += checked_sum(batch, batch.offset, batch.w, "offset");
    totals.min_offset = std::min(totals.min_offset, kernels().minimum(batch.offset, batch.rows));
    totals.max_offset = std::max(totals.max_offset, kernels().maximum(batch.offset, batch.rows));
  }
  if (batch.y == nullptr) return;
  totals.y += checked_sum(batch, batch.y, batch.w, "y");
  const double* y = batch.y;
  if (batch.weighted) {
    // A row of weight zero repeats a weighted one, so that it sets no extreme.
    const Index kept =
        std::find_if(batch.w, batch.w + batch.rows, [](double w) { return w > 0.0; }) - batch.w;
    if (kept == batch.rows) return;
    double* copy = batch.scratch.take(batch.rows);
    kernels().replace_unweighted(batch.w, y, y[kept], batch.rows, copy);
    y = copy;
  }
  totals.targets.merge(scatter_of_targets(batch, weight));
  const auto row_of = [&](double value) {
    Index i = 0;
    while (y[i] != value || batch.w[i] == 0.0) ++i;
    return batch.first + i;
  };
  if (const double least = kernels().minimum(y, batch.rows); least < totals.min_y) {
    totals.min_y = least;
    totals.min_row = row_of(least);
  }
  if (const double greatest = kernels().maximum(y, batch.rows); greatest > totals.max_y) {
    totals.max_y = greatest;
    totals.max_row = row_of(greatest);
  }
  double* high = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) high[i] = y[i] >= 0.5 ? 1.0 : 0.0;
  totals.class_one_rows += static_cast<Index>(dot(batch.span(high), batch.span(has_weight)));
}

void TotalsPass::merge(Accumulator& totals, Accumulator& later) {
  totals.rows += later.rows;
  totals.class_one_rows += later.class_one_rows;
  totals.weight += later.weight;
  totals.log_weight += later.log_weight;
  totals.y += later.y;
  totals.offset += later.offset;
  totals.has_offset |= later.has_offset;
  totals.min_offset = std::min(totals.min_offset, later.min_offset);
  totals.max_offset = std::max(totals.max_offset, later.max_offset);
  totals.targets.merge(later.targets);
  if (later.min_y < totals.min_y) {
    totals.min_y = later.min_y;
    totals.min_row = later.min_row;
  }
  if (later.max_y > totals.max_y) {
    totals.max_y = later.max_y;
    totals.max_row = later.max_row;
  }
}

void FindNonFinitePass::add(const Batch& batch, Accumulator& found) {
  // Zero times a finite number is zero, and times anything else NaN.
  double* products = batch.scratch.filled(batch.rows);
  batch.x.add_product(batch.scratch.filled(batch.x.cols()), products);
  if (sum(batch.span(products)) == 0.0) return;
  batch.x.for_each_entry([&](Index i, Index j, double value) {
    if (!std::isfinite(value) && (found.row < 0 || batch.first + i < found.row)) {
      found = {batch.first + i, j, value};
    }
  });
}

void FindNonFinitePass::merge(Accumulator& found, Accumulator& later) {
  if (found.row < 0) found = later;
}

void RangePass::add(const Batch& batch, Accumulator& range) {
  const DenseRows x = batch.x.dense_rows();
  const Index cols = x.cols;
  double* __restrict least = range.least.data();
  double* __restrict greatest = range.greatest.data();
  for (Index i = 0; i < batch.rows; ++i) {
    if (batch.w[i] == 0.0) continue;
    const double* row = x.row(i);
    if (range.first.empty()) range.first.assign(row, row + cols);
    for (Index j = 0; j < cols; ++j) {
      least[j] = row[j] < least[j] ? row[j] : least[j];
      greatest[j] = row[j] > greatest[j] ? row[j] : greatest[j];
    }
  }
}

void RangePass::merge(Accumulator& range, Accumulator& later) {
  if (range.first.empty()) range.first = std::move(later.first);
  for (std::size_t j = 0; j < range.least.size(); ++j) {
    range.least[j] = std::min(range.least[j], later.least[j]);
    range.greatest[j] = std::max(range.greatest[j], later.greatest[j]);
  }
}

double* class_rates(const Batch& batch, const Vector& rates) {
  double* q = batch.scratch.filled(batch.rows, rates[0]);
  if (rates.size() == 2) {
    const double low = rates[0];
    const double high = rates[1];
    for (Index i = 0; i < batch.rows; ++i) q[i] = batch.y[i] >= 0.5 ? high : low;
  }
  for (Index i = 0; rates.size() > 2 && i < batch.rows; ++i) {
    q[i] = rates[class_of(batch.y[i], std::ssize(rates))];
  }
  for (Index i = 0; batch.weighted && i < batch.rows; ++i) q[i] = batch.w[i] > 0.0 ? q[i] : 0.0;
  return q;
}

void ClassDrawPass::add(const Batch& batch, Accumulator& found) const {
  found.draws.draw(random, batch.first, batch.rows, class_rates(batch, rates), batch.scratch);
}

void CopyPass::add(const Batch& batch, Accumulator& copy) {
  const auto extend = [&](Vector& to, const double* from) {
    if (from != nullptr) to.insert(to.end(), from, from + batch.rows);
  };
  copy.x.add_rows(batch.x);
  extend(copy.y, batch.y);
  extend(copy.weights, batch.weighted ? batch.w : nullptr);
  extend(copy.offset, batch.offset);
}

}  // namespace corefit::detail
