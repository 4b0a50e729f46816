// Top-r selection within each column, in one mergeable pass.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "dataset/pass.hpp"
#include "kernels/early_loads.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {

struct Entry {
  Index row;
  double value;
};
using Entries = std::vector<Entry>;

/// The worst entry that a selection kept. Of equal keys, the greater hash is the better.
struct Cutoff {
  double key = -kInfinity;
  std::uint64_t tie = 0;
};

/// Moves the `count` greatest keys to the front, and returns the least of them.
double select_greatest(Vector& keys, Index count);

/// Keeps the `count` entries of greatest key(value), in their present order. Returns the cut, or
/// the default one if there were too few.
template <class Key>
Cutoff keep_best(Entries& entries, Index count, Key key, std::uint64_t seed, Index column) {
  if (std::ssize(entries) < count) return {};
  Vector keys(entries.size());
  std::ranges::transform(entries, keys.begin(), [&](const Entry& e) { return key(e.value); });
  Cutoff cutoff{select_greatest(keys, count)};
  const auto places = std::count(keys.begin(), keys.begin() + count, cutoff.key);
  std::vector<std::uint64_t> ties;
  for (const Entry& e : entries) {
    if (key(e.value) == cutoff.key) ties.push_back(hash(seed, e.row, column));
  }
  std::nth_element(ties.begin(), ties.begin() + (places - 1), ties.end(), std::greater<>());
  cutoff.tie = ties[places - 1];
  std::size_t kept = 0;
  const auto stays = [&](Index k) {
    const double entry_key = key(entries[k].value);
    return entry_key != cutoff.key ? entry_key > cutoff.key
                                   : hash(seed, entries[k].row, column) >= cutoff.tie;
  };
  with_early_loads(0, std::ssize(entries), stays, [&](Index k, bool keep) {
    entries[kept] = entries[k];
    kept += keep ? 1 : 0;
  });
  entries.resize(kept);
  return cutoff;
}

/// One end of a column: its candidates in row order, and the bound that they pass.
struct Tail {
  Entries entries;
  std::uint64_t tie = 0;
};

/// Collects each column's entries with x <= low or x >= high, over the rows of positive weight.
/// Whenever a tail grows well past `keep`, it is cut back to its best `keep` and its bound
/// tightens. So a tail of `keep` entries or more holds that end's true best, and a shorter one
/// holds everything within the first bound. A NaN bound closes a tail.
struct ExtremesPass {
  struct Accumulator {
    Vector low;
    Vector high;
    std::vector<Tail> low_tails;
    std::vector<Tail> high_tails;
    Vector sums;  ///< Weighted, with the intercept's slot first.
    Vector nonzeros;
  };

  Vector low;
  Vector high;
  Index keep = 1;
  std::uint64_t seed = 0;

  PassPlan plan(const Shape& shape) const;
  Accumulator start(Index cols) const;
  void add(const Batch& batch, Accumulator& found) const;
  void merge(Accumulator& found, Accumulator& later) const;
  /// Cuts both of a column's tails back to `keep`.
  void trim(Accumulator& found, Index column) const;
};

}  // namespace corefit::detail
