#include "lasso/folds.hpp"

#include <numeric>

#include "corefit/path.hpp"
#include "runtime/errors.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {

const std::int32_t* Folds::of(const Batch& batch) const {
  auto* folds = batch.scratch.take<std::int32_t>(batch.rows);
  if (is_labelled) {
    const Index* labels = batch.cluster_labels(0);
    for (Index i = 0; i < batch.rows; ++i) {
      if (labels[i] < 0 || labels[i] >= kMaxFolds) {
        reject("there may be ", kMaxFolds, " folds, numbered from 0, but row ", batch.first + i,
               " is in fold ", labels[i]);
      }
      folds[i] = static_cast<std::int32_t>(labels[i]);
    }
    return folds;
  }
  // Each run starts at a random fold and takes the others in turn.
  for (Index i = 0, run = batch.first / dealt; i < batch.rows; ++run) {
    const Index place = batch.first + i - (run * dealt);
    Index fold = place + static_cast<Index>(hash_fraction(seed, run) * static_cast<double>(dealt));
    for (const Index end = std::min(i + dealt - place, batch.rows); i < end; ++i, ++fold)
      folds[i] = static_cast<std::int32_t>(fold < dealt ? fold : fold - dealt);
  }
  return folds;
}

void Folds::for_each_part(const Batch& batch,
                          const std::function<void(Index, const Batch&)>& visit) const {
  if (empty()) return visit(0, batch);
  const std::int32_t* folds = of(batch);
  const Index count = *std::max_element(folds, folds + batch.rows) + 1;
  auto* starts = batch.scratch.filled<Index>(count + 2);
  for (Index i = 0; i < batch.rows; ++i) ++starts[folds[i] + 2];
  std::partial_sum(starts, starts + count + 2, starts);
  auto* rows = batch.scratch.take<std::int32_t>(batch.rows);
  for (Index i = 0; i < batch.rows; ++i)
    rows[starts[folds[i] + 1]++] = static_cast<std::int32_t>(i);
  for (Index fold = 0; fold < count; ++fold) {
    const Scratch::Scope reused(batch.scratch);
    const std::span part(rows + starts[fold], rows + starts[fold + 1]);
    if (!part.empty())
      visit(fold, std::ssize(part) == batch.rows ? batch : pick_rows(batch, part, starts[fold]));
  }
}

}  // namespace corefit::detail
