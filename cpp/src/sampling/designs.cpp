#include "sampling/designs.hpp"

#include <optional>
#include <unordered_set>

#include "runtime/errors.hpp"
#include "sampling/extremes.hpp"
#include "sampling/leverage.hpp"

namespace corefit::detail {
namespace {

/// Nothing if the earlier columns used up one of the tails.
std::optional<std::vector<Index>> take_extremes(ExtremesPass::Accumulator& found,
                                                const ExtremesPass& pass, Index each) {
  std::unordered_set<Index> taken;
  for (Index j = 0; j < std::ssize(found.low); ++j) {
    pass.trim(found, j);
    for (const double sign : {-1.0, 1.0}) {
      Entries& tail = (sign < 0 ? found.low_tails : found.high_tails)[j].entries;
      std::erase_if(tail, [&](const Entry& entry) { return taken.contains(entry.row); });
      if (std::ssize(tail) < each) return std::nullopt;
      keep_best(tail, each, [sign](double value) { return sign * value; }, pass.seed, j);
      for (const Entry& entry : tail) taken.insert(entry.row);
    }
  }
  return std::vector<Index>(taken.begin(), taken.end());
}

struct TopScoresPass {
  struct Accumulator {
    Entries entries;
    Cutoff cutoff;
  };
  RowScorer scorer;
  Index keep = 1;
  std::uint64_t seed = 0;

  PassPlan plan(const Shape& shape) const {
    PassPlan result = scorer.plan(shape);
    result.large_accumulator = true;
    return result;
  }
  static Accumulator start(Index /*cols*/) { return {}; }
  void trim(Accumulator& top) const {
    top.cutoff = keep_best(top.entries, keep, std::identity(), seed, 0);
  }
  void add(const Batch& batch, Accumulator& top) const {
    const double* scores = scorer.scores(batch);
    for (Index i = 0; i < batch.rows; ++i) {
      const double score = rounded_for_ties(std::min(scores[i], 1e30));
      if (score >= top.cutoff.key && batch.w[i] > 0.0)
        top.entries.push_back({batch.first + i, score});
    }
    if (std::ssize(top.entries) > 2 * keep) trim(top);
  }
  void merge(Accumulator& top, Accumulator& later) const {
    append(top.entries, later.entries);
    trim(top);
  }
};

}  // namespace

IbossRows choose_iboss(const Dataset& data, Index size, std::uint64_t seed) {
  const Index cols = data.cols();
  const Index each = size / (2 * cols);
  if (each == 0)
    reject("IBOSS needs a size of at least ", 2 * cols, ", twice the columns, not ", size);
  // A tail of `size` rows always suffices, but a short one nearly always does.
  for (Index keep = (3 * each) + 16;; keep *= 8) {
    const ExtremesPass pass{Vector(cols, kInfinity), Vector(cols, -kInfinity), std::min(keep, size),
                            seed};
    ExtremesPass::Accumulator found = data.run(pass);
    data.require_finite(found.sums);
    if (std::optional<std::vector<Index>> rows = take_extremes(found, pass, each)) {
      scale(found.sums, 1 / data.totals().weight);
      return {std::move(*rows), std::move(found.sums)};
    }
  }
}

std::vector<Index> choose_d_optimal(const Dataset& data, Index size, bool diagonal,
                                    std::uint64_t seed) {
  const Dataset centred = data.with_intercept();
  TopScoresPass pass{.keep = size, .seed = seed};
  if (diagonal) {
    pass.scorer.metric = RowMetric::standardised(column_moments(centred));
  } else {
    pass.scorer = find_leverage(centred, false, seed).scorer;
  }
  TopScoresPass::Accumulator top = centred.run(pass);
  pass.trim(top);
  std::vector<Index> rows;
  for (const Entry& entry : top.entries) rows.push_back(entry.row);
  return rows;
}

}  // namespace corefit::detail
