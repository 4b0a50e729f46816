#include "dataset/repeated_rows.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "dataset/batch_algebra.hpp"
#include "dataset/moments.hpp"
#include "runtime/hash.hpp"
#include "runtime/numbering.hpp"

namespace corefit::detail {
namespace {

struct DistinctRowsPass {
  struct Accumulator {
    Numbering<std::uint64_t> keys;
    OwnedTable rows;  ///< With the weighted sum of y.
    bool gave_up = false;
  };
  Vector combination;
  double offset_multiplier = 1.0;
  double class_multiplier = 0.0;
  Index limit = 0;
  bool only_counts = false;  ///< Then X is not copied, and each row weighs 1.

  static PassPlan plan(const Shape& /*shape*/) {
    return {.cost_per_entry = 1, .large_accumulator = true};
  }
  static Accumulator start(Index cols) { return {{}, {OwnedRows(cols)}}; }

  const double* keys_of(const Batch& batch) const {
    double* keys = batch.scratch.filled(batch.rows);
    batch.x.add_product(combination.data(), keys);
    const std::span all(keys, batch.rows);
    if (batch.offset != nullptr) detail::add(all, batch.span(batch.offset), offset_multiplier);
    if (class_multiplier != 0.0) detail::add(all, batch.span(batch.y), class_multiplier);
    return keys;
  }

  void add(const Batch& batch, Accumulator& found) const {
    if (found.gave_up) return;
    const double* keys = keys_of(batch);
    const double* weighted_y = times_weights(batch, batch.y);
    auto* numbers = batch.scratch.take<std::int32_t>(batch.rows);
    OwnedTable& rows = found.rows;
    OwnedRows copy;
    found.keys.number_all(
        batch.rows, [&](Index i) { return std::bit_cast<std::uint64_t>(keys[i]); }, numbers,
        [&](Index i) {
          rows.y.push_back(0.0);
          rows.weights.push_back(0.0);
          if (batch.offset != nullptr) rows.offset.push_back(batch.offset[i]);
          if (only_counts) return;
          if (copy.rows() == 0) copy.add_rows(batch.x);
          rows.x.add_row(copy, i);
        });
    kernels().sum_by_place(numbers, nullptr, weighted_y, batch.rows, 1, 0, rows.y.data());
    kernels().sum_by_place(numbers, nullptr,
                           only_counts ? batch.scratch.filled(batch.rows, 1.0) : batch.w,
                           batch.rows, 1, 0, rows.weights.data());
    if (found.keys.size() > limit || !all_finite(batch.span(keys))) found = {.gave_up = true};
  }

  void merge(Accumulator& found, Accumulator& later) const {
    if (found.gave_up || later.gave_up) {
      found = {.gave_up = true};
      return;
    }
    OwnedTable& rows = found.rows;
    for (Index k = 0; k < later.keys.size(); ++k) {
      const Index number = found.keys.number(later.keys.key(k));
      if (number == std::ssize(rows.y)) {
        rows.y.push_back(0.0);
        rows.weights.push_back(0.0);
        if (!later.rows.offset.empty()) rows.offset.push_back(later.rows.offset[k]);
        if (!only_counts) rows.x.add_row(later.rows.x, k);
      }
      rows.y[number] += later.rows.y[k];
      rows.weights[number] += later.rows.weights[k];
    }
    if (found.keys.size() > limit) found = {.gave_up = true};
  }
};

/// Each column moves the key by about 1, so that none is lost in the rounding of another.
DistinctRowsPass pass_scaled_on(const Dataset& probe, bool by_class) {
  const auto multiplier = [](Index slot) {
    return 1 + (static_cast<double>(hash(0, slot, 0) >> 11U) * 0x1p-53);
  };
  const Vector squares = probe.run(MomentsPass{}).squares;
  DistinctRowsPass pass{.offset_multiplier = multiplier(0),
                        .class_multiplier = by_class ? multiplier(-1) : 0.0};
  for (Index slot = 1; slot < std::ssize(squares); ++slot) {
    const double size = std::sqrt(squares[slot] / probe.totals().weight);
    pass.combination.push_back(multiplier(slot) / (size > 0.0 ? size : 1.0));
  }
  return pass;
}

/// Chao's (1984) estimate of the number of kinds, from those seen once and twice. It errs low.
double estimated_kinds(const Vector& counts) {
  const auto once = static_cast<double>(std::ranges::count(counts, 1.0));
  const auto twice = static_cast<double>(std::ranges::count(counts, 2.0));
  return static_cast<double>(counts.size()) + (once * (once - 1) / (2 * (twice + 1)));
}

}  // namespace

std::optional<Dataset> merge_repeated_rows(const Dataset& data, bool by_class) {
  constexpr double kMaxShare = 1.0 / 16;   // A whole fit on so few costs less than one pass.
  constexpr double kMaxRows = 1 << 15;     // Their keys and sums then stay in the cache.
  constexpr double kMaxEntries = 1 << 20;  // So that the copy is small beside X.
  constexpr double kOverEstimate = 2;  // How far the count may pass those before it is given up.
  constexpr Index kProbeRows = 4096;   // Enough for hundreds of pairs among kMaxRows kinds.
  constexpr Index kRowsPerProbeRow = 8;
  const Index rows = data.totals().rows;
  const double most = std::min({kMaxShare * static_cast<double>(rows), kMaxRows,
                                kMaxEntries / (1 + data.shape().entries_per_row)});
  const Dataset probe = data.probe(std::min(kProbeRows, 1 + (rows / kRowsPerProbeRow)));
  DistinctRowsPass pass = pass_scaled_on(probe, by_class);
  pass.limit = static_cast<Index>(kOverEstimate * most);
  pass.only_counts = true;
  const DistinctRowsPass::Accumulator probed = probe.run(pass);
  if (probed.gave_up || estimated_kinds(probed.rows.weights) > most) return std::nullopt;

  pass.only_counts = false;
  DistinctRowsPass::Accumulator found = data.run(pass);
  if (found.gave_up) return std::nullopt;
  OwnedTable merged{OwnedRows(data.cols())};
  for (Index k = 0; k < found.rows.rows(); ++k) {
    if (found.rows.weights[k] == 0.0) continue;
    merged.add_row(found.rows, k);
    const double mean = merged.y.back() / merged.weights.back();
    merged.y.back() = by_class ? std::round(mean) : mean;
  }
  return data.with_working_rows(std::move(merged));
}

}  // namespace corefit::detail
