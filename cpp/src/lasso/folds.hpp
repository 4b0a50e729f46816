// Which rows each fold of a cross-validation holds out.
#pragma once

#include <cstdint>
#include <vector>

#include "dataset/batch_algebra.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {

/// In place of a fold: the fit on all rows.
inline constexpr Index kNoFold = -1;

struct Folds {
  /// If positive, each run of so many rows is dealt to as many folds, in a random order.
  Index dealt = 0;
  bool is_labelled = false;  ///< The dataset's first clustering has each row's fold.
  std::uint64_t seed = 0;

  bool empty() const { return dealt == 0 && !is_labelled; }
  /// Throws for a label out of range.
  const std::int32_t* of(const Batch& batch) const;
  /// Calls visit(fold, its rows) for each fold that has some; or with 0 and all, if there are none.
  void for_each_part(const Batch& batch,
                     const std::function<void(Index, const Batch&)>& visit) const;
};

inline Index rows_with_weight(const Batch& batch) {
  return batch.rows - (batch.weighted ? std::count(batch.w, batch.w + batch.rows, 0.0) : 0);
}

/// For each part, the sum of all the others. Taking it from the total would lose the digits of a
/// column that is large in that part alone. A part's `merge` must accept an empty one.
template <class Part>
std::vector<Part> sums_of_others(const std::vector<Part>& parts) {
  std::vector<Part> others(parts.size());
  for (Index k = std::ssize(parts) - 2; k >= 0; --k) {
    Context::poll_current();
    others[k] = others[k + 1];
    others[k].merge(parts[k + 1]);
  }
  Part earlier{};
  for (std::size_t k = 0; k < parts.size(); ++k) {
    Context::poll_current();
    others[k].merge(earlier);
    if (k + 1 < parts.size()) earlier.merge(parts[k]);
  }
  return others;
}

}  // namespace corefit::detail
