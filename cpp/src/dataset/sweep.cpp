// How a dataset in memory is cut into stripes for the threads, and those into blocks.
#include <algorithm>
#include <atomic>
#include <cmath>

#include "dataset/dataset.hpp"
#include "matrix/tile_forms.hpp"
#include "matrix/tile_reader.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

template <class T>
const T* read_values(std::span<const T> values, const RowRange& range, Scratch& scratch) {
  if (values.empty()) return nullptr;
  if (range.picks == nullptr) return values.data() + range.first;
  T* copy = scratch.take<T>(range.count);
  for (Index i = 0; i < range.count; ++i) copy[i] = values[range.picks[i]];
  return copy;
}

void read_keys(const PanelKeys& keys, const RowRange& range, Block& block) {
  block.multiples = read_values(keys.multiples, range, block.scratch);
  block.entity = read_values(keys.entity, range, block.scratch);
  block.time = read_values(keys.time, range, block.scratch);
  if (keys.periods == 0) return;
  auto* entity = block.scratch.take<Index>(range.count);
  auto* time = block.scratch.take<Index>(range.count);
  for (Index i = 0; i < range.count;) {
    const Index number = range[i] / keys.periods;
    for (; i < range.count && range[i] < (number + 1) * keys.periods; ++i) {
      entity[i] = number;
      time[i] = range[i] - (number * keys.periods);
    }
  }
  block.entity = entity;
  block.time = time;
}

/// Multiplies the rows of weight zero by zero: wild values go, but a NaN stays to be reported.
void silence_unweighted_rows(Block& block, bool has_x) {
  if (std::none_of(block.w, block.w + block.rows, [](double w) { return w == 0.0; })) return;
  double* kept = block.scratch.take(block.rows);
  for (Index i = 0; i < block.rows; ++i) kept[i] = block.w[i] != 0.0 ? 1.0 : 0.0;
  if (has_x) block.x = scale_rows(block.x, kept, block.scratch);
  const auto replace = [&](const double*& values, double harmless) {
    if (values == nullptr) return;
    double* copy = block.scratch.take(block.rows);
    for (Index i = 0; i < block.rows; ++i) {
      copy[i] = kept[i] != 0.0 || !std::isfinite(values[i]) ? values[i] : harmless;
    }
    values = copy;
  };
  replace(block.y, 1.0);  // Within the range of every family.
  replace(block.offset, 0.0);
}

}  // namespace

Index Dataset::most_summaries(const PassPlan& plan) const {
  // Together they may hold 1 GiB, or a quarter as many values as X if that is more.
  constexpr double kLeastValues = 1 << 27;
  constexpr double kShareOfX = 0.25;
  const double values =
      std::max(kLeastValues, kShareOfX * shape().entries_per_row * static_cast<double>(rows()));
  return std::max<Index>(static_cast<Index>(values) / (plan.summary_values + 1), 1);
}

int Dataset::threads(const PassPlan& plan) const {
  constexpr double kCostPerRow = 4.0;
  const double entries = plan.reads_x ? shape().entries_per_row : 0.0;
  const int useful = context_->threads_for(static_cast<double>(rows()) *
                                           (kCostPerRow + (entries * plan.cost_per_entry)));
  return static_cast<int>(std::min<Index>(useful, most_summaries(plan)));
}

Index Dataset::stripes(const PassPlan& plan) const {
  constexpr Index kPerThread = 8;  // So that a slow core or a dense stretch holds nobody up.
  const Index count = threads(plan);
  if (count == 1 || plan.large_summary) return count;
  return std::clamp(rows() / (4 * tile_rows(plan)), count,
                    std::min(kPerThread * count, most_summaries(plan)));
}

Index Dataset::tile_rows(const PassPlan& plan) const {
  constexpr Index kMostRows = 16384;
  if (!plan.reads_x) return 2048;
  const Shape form = shape();
  const double per_row = plan.dense ? static_cast<double>(cols()) : form.entries_per_row;
  const double padded = per_row + 8;  // A row also has its response, weight and working values.
  auto count = static_cast<Index>(static_cast<double>(plan.tile_entries) / padded);
  if (!table_.x.by_rows()) {
    // Each column is visited once for each tile, so its run must be long enough to stream.
    constexpr double kSparseRun = 128;
    constexpr Index kDenseRun = 512;
    constexpr Index kMostEntries = Index{1} << 19;
    const auto run = form.sparse
                         ? static_cast<Index>(kSparseRun * static_cast<double>(cols()) / padded)
                         : kDenseRun;
    count = std::max(count, std::min(run, static_cast<Index>(kMostEntries / padded)));
  }
  count = std::clamp(count, std::min(plan.least_rows, kMostRows), kMostRows);
  return count < 8 ? count : count - (count % 8);
}

void Dataset::sweep(const PassPlan& plan,
                    const std::function<void(Index, const Block&)>& visit) const {
  if (streams()) throw std::logic_error("this step needs the rows in memory");
  const Index count = stripes(plan);
  const Index height = std::max<Index>(1, std::min(tile_rows(plan), rows()));
  const bool weighted = factors_ || !table_.weights.empty();
  const Vector ones(weighted ? 0 : height + plan.overlap, 1.0);
  std::atomic<bool> failed = false;

  const auto read_block = [&](Index first, Index end, Index lead, TileReader& reader,
                              Scratch& scratch) {
    const RowRange range{first, end - first, picks_ ? picks_->data() + first : nullptr};
    Block block{.first = first_ + first,
                .rows = range.count,
                .x = {},
                .intercept = intercept_ ? 1.0 : 0.0,
                .y = read_values(table_.y, range, scratch),
                .w = weighted ? read_values(table_.weights, range, scratch) : ones.data(),
                .offset = read_values(table_.offset, range, scratch),
                .weighted = weighted,
                .scratch = scratch,
                .lead = lead};
    if (factors_) {
      double* w = scratch.take(block.rows);
      for (Index i = 0; i < block.rows; ++i)
        w[i] = (*factors_)[first + i] * (block.w != nullptr ? block.w[i] : 1.0);
      block.w = w;
    }
    if (plan.keys) read_keys(table_.keys, range, block);
    if (plan.reads_x) {
      block.x = reader.read(range, scratch);
      if (plan.dense) block.x = to_dense(block.x, scratch);
      if (plan.by_rows) block.x = to_rows(block.x, scratch);
      block.x = shift_columns(block.x, shifted_columns_, shift_.data(), scratch);
    }
    if (weighted) silence_unweighted_rows(block, plan.reads_x);
    return block;
  };
  parallel_for(count, threads(plan), [&](Index stripe) {
    Scratch scratch;
    TileReader reader(table_.x, plan.there_and_back);
    const Index end = rows() * (stripe + 1) / count;
    try {
      for (Index first = rows() * stripe / count; first < end && !failed; first += height) {
        context_->poll();
        scratch.reset();
        const Index lead = std::min(plan.overlap, first);
        visit(stripe,
              read_block(first - lead, std::min(first + height, end), lead, reader, scratch));
      }
    } catch (...) {
      failed = true;
      throw;
    }
  });
  if (counted_ && plan.reads_x)
    context_->count_read(static_cast<double>(rows()) / static_cast<double>(table_.x.rows()));
}

void Dataset::for_each_block(const PassPlan& plan,
                             const std::function<void(const Block&)>& visit) const {
  sweep(plan, [&](Index /*stripe*/, const Block& block) { visit(block); });
}

}  // namespace corefit::detail
