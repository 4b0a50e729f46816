#include "sampling/extremes.hpp"

#include <array>
#include <cmath>

#include "dataset/batch_algebra.hpp"
#include "kernels/early_loads.hpp"
#include "runtime/context.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

/// `sign` is 1 for a high tail and -1 for a low one.
void trim_tail(const ExtremesPass& pass, Tail& tail, double& bound, double sign, Index column) {
  if (std::ssize(tail.entries) < pass.keep) return;
  const Cutoff cutoff =
      keep_best(tail.entries, pass.keep, [sign](double v) { return sign * v; }, pass.seed, column);
  bound = sign * cutoff.key;
  tail.tie = cutoff.tie;
}

Index trim_threshold(const ExtremesPass& pass) { return (2 * pass.keep) + 16; }

/// A thread's half of a column starts with room for its usual share. Doubling would leave thousands
/// of tails half empty.
void grow(Entries& entries, Index keep) {
  constexpr double kUsualShare = 0.4;
  constexpr double kGrowth = 1.5;
  constexpr double kMaxFirst = 4096;
  constexpr Index kSlack = 32;
  const double first = std::min(kUsualShare * static_cast<double>(keep), kMaxFirst);
  entries.reserve(
      kSlack + static_cast<Index>(std::max(first, kGrowth * static_cast<double>(entries.size()))));
}

/// Moves the keys that pass to the front, without a branch that could be mispredicted.
template <class Passes>
double* partition_keys(double* first, const double* last, Passes passes) {
  double* keys = first;
  with_early_loads(
      0, last - keys, [keys](Index k) { return keys[k]; },
      [&](Index k, double key) {
        keys[k] = std::exchange(*first, key);
        first += passes(key) ? 1 : 0;
      });
  return first;
}

}  // namespace

double select_greatest(Vector& keys, Index count) {
  constexpr int kMaxRounds = 16;
  constexpr Index kShort = 24;
  double* first = keys.data();
  double* last = first + keys.size();
  double* const target = first + (count - 1);
  // A few quick rounds narrow the range. nth_element, whose worst case is bounded, does the rest.
  for (int round = 0; round < kMaxRounds && last - first > kShort; ++round) {
    const auto [low, high] = std::minmax(*first, last[-1]);
    const double pivot = std::clamp(first[(last - first) / 2], low, high);
    double* middle = partition_keys(first, last, [pivot](double key) { return key > pivot; });
    if (middle == first) {
      middle = partition_keys(first, last, [pivot](double key) { return key >= pivot; });
      if (target < middle) return pivot;
    }
    (target < middle ? last : first) = middle;
  }
  std::nth_element(first, target, last, std::greater<>());
  return *target;
}

PassPlan ExtremesPass::plan(const Shape& shape) const {
  const auto filled = static_cast<double>(columns_that_admit_zero(low, high).size());
  constexpr double kZerosToGoDense = 4;  // For each stored entry: then filling them in costs more.
  const bool dense = filled > kZerosToGoDense * shape.entries_per_row;
  // It reads a tile once, so long runs of each column matter more than the cache.
  constexpr Index kEntriesByColumns = Index{1} << 18;
  return {.tiling = {dense ? Access::dense : Access::products,
                     shape.fetch_overhead() > 1 ? kEntriesByColumns : Tiling().entries},
          .cost_per_entry = 1,
          .large_accumulator = true};
}

ExtremesPass::Accumulator ExtremesPass::start(Index cols) const {
  return {low,         high, std::vector<Tail>(cols), std::vector<Tail>(cols), Vector(cols + 1),
          Vector(cols)};
}

void ExtremesPass::add(const Batch& batch, Accumulator& found) const {
  double* plain_sums =
      batch.weighted ? batch.scratch.filled(batch.x.cols()) : found.sums.data() + 1;
  const std::span<const Hit> hits =
      batch.x.scan(found.low, found.high, plain_sums, found.nonzeros.data());
  if (batch.weighted) {
    add_transposed(batch, batch.w, found.sums.data());
  } else {
    found.sums[0] += batch.intercept * static_cast<double>(batch.rows);
  }

  const std::array tails{found.low_tails.data(), found.high_tails.data()};
  const std::array bounds{found.low.data(), found.high.data()};
  const auto offer = [&](const Hit& hit, int side) {
    Tail& tail = tails[side][hit.col];
    double& bound = bounds[side][hit.col];
    const Index row = batch.first + hit.row;
    if (hit.value == bound && hash(seed, row, hit.col) < tail.tie) return;
    Entries& entries = tail.entries;
    if (entries.size() == entries.capacity()) grow(entries, keep);
    entries.push_back({row, hit.value});
    __builtin_prefetch(entries.data() + entries.size(), 1);
    if (std::ssize(entries) >= trim_threshold(*this))
      trim_tail(*this, tail, bound, (2 * side) - 1, hit.col);
  };
  for (const Hit& hit : hits) {
    if (batch.w[hit.row] == 0.0) continue;
    // Which side is a coin toss, so it is not a branch.
    const int low_side = hit.value <= found.low[hit.col] ? 1 : 0;
    const int sides = low_side + (hit.value >= found.high[hit.col] ? 1 : 0);
    for (int k = 0; k < sides; ++k) offer(hit, 1 - low_side + k);
  }
}

void ExtremesPass::merge(Accumulator& found, Accumulator& later) const {
  detail::add(found.sums, later.sums);
  detail::add(found.nonzeros, later.nonzeros);
  constexpr double kCopyCost = 4;  // Nanoseconds for an entry.
  const Context* context = Context::current();
  const double work = kCopyCost * static_cast<double>(keep * std::ssize(low));
  parallel_for(std::ssize(low), context != nullptr ? context->threads_for(work) : 1, [&](Index j) {
    Entries& lows = found.low_tails[j].entries;
    Entries& highs = found.high_tails[j].entries;
    append(lows, later.low_tails[j].entries);
    append(highs, later.high_tails[j].entries);
    if (std::max(std::ssize(lows), std::ssize(highs)) >= 2 * trim_threshold(*this)) trim(found, j);
  });
}

void ExtremesPass::trim(Accumulator& found, Index column) const {
  trim_tail(*this, found.low_tails[column], found.low[column], -1.0, column);
  trim_tail(*this, found.high_tails[column], found.high[column], 1.0, column);
}

}  // namespace corefit::detail
