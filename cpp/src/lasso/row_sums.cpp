#include "lasso/row_sums.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {

void RowSums::merge(const RowSums& other) {
  if (other.rows == 0) return;
  if (rows == 0) {
    moments = other.moments;
  } else {
    MomentsPass::merge(moments, other.moments);
  }
  rows += other.rows;
}

PassPlan RowSumsPass::plan(const Shape& shape) const {
  constexpr Index kEntriesPerColumn = 4;  // Each part of a batch takes a step for each column.
  PassPlan result = MomentsPass::plan(shape);
  result.tiling.entries = std::max(result.tiling.entries, kEntriesPerColumn * shape.cols);
  if (!folds.empty()) result.tiling.access = Access::sparse_gram;
  result.cost_per_entry = 2;
  return result;
}

void RowSumsPass::add(const Batch& batch, Accumulator& parts) const {
  constexpr double kVectorsPerFold = 8;  // These, and later its penalty and its gradient.
  const Index cols = batch.x.cols();
  folds.for_each_part(batch, [&](Index fold, Batch rows) {
    if (fold > 0 && kVectorsPerFold * static_cast<double>((fold + 1) * cols) > kMaxPathValues)
      reject(fold + 1, " folds of ", cols, " columns would take over 2 GiB. Use fewer folds");
    if (fold >= std::ssize(parts)) parts.resize(fold + 1);
    RowSums& part = parts[fold];
    if (part.moments.sums.empty()) part.moments = MomentsPass::start(cols);
    rows.intercept = 1.0;
    MomentsPass::add(rows, part.moments);
    part.rows += rows_with_weight(rows);
  });
}

void RowSumsPass::merge(Accumulator& parts, Accumulator& later) {
  parts.resize(std::max(parts.size(), later.size()));
  for (std::size_t k = 0; k < later.size(); ++k) parts[k].merge(later[k]);
}

}  // namespace corefit::detail
