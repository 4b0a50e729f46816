#include "data/dataset.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>

#include "data/errors.hpp"
#include "data/hash.hpp"
#include "data/parallel.hpp"
#include "data/structure.hpp"
#include "data/table_passes.hpp"
#include "data/tile_reader.hpp"
#include "data/tiles.hpp"

namespace corefit::detail {
namespace {

void check_length(Values values, const char* name, Index rows) {
  if (!values.empty() && std::ssize(values) != rows) {
    reject(name, " has ", values.size(), " values, but X has ", rows, " rows");
  }
}

const double* read_values(Values values, const RowRange& range, Scratch& scratch) {
  if (values.empty()) return nullptr;
  if (range.picks == nullptr) return values.data() + range.first;
  double* copy = scratch.take(range.count);
  for (Index i = 0; i < range.count; ++i) copy[i] = values[range.picks[i]];
  return copy;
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

void require_narrow(Index columns, const char* what) {
  if (columns <= kMaxColumns) return;
  reject(what, " needs a ", columns, " x ", columns, " matrix, and the limit is ", kMaxColumns,
         " columns. Use fit with alpha > 0 and the default cov, which is matrix-free, or drop "
         "columns");
}

Dataset::Dataset(const Table& table, bool intercept, std::shared_ptr<Context> context)
    : Dataset(table, intercept, std::move(context), true) {
  check_shape(table.x);
  if (rows() == 0) reject("X has no rows");
  check_length(table.y, "y", rows());
  check_length(table.weights, "sample_weight", rows());
  check_length(table.offset, "offset", rows());
  context_->check_names(cols());
  if (table.x.sparse() && !table.x.by_rows()) {
    if (std::optional<CscMatrix> sorted = check_csc(table.x, *context_)) {
      auto copy = std::make_shared<const CscMatrix>(std::move(*sorted));
      table_.x = MatrixView::of(*copy);
      owner_ = std::move(copy);
    }
  }
  if (totals().rows == 0) reject("sample_weight is zero in every row");
  if (intercept_) choose_shift();
}

Shape Dataset::shape() const {
  const MatrixView& x = table_.x;
  const Index entries = x.sparse() ? index_at(x.indptr(), x.indptr().size - 1) : x.values().size;
  return {cols(), static_cast<double>(entries) / static_cast<double>(std::max<Index>(x.rows(), 1)),
          x.sparse()};
}

const Totals& Dataset::totals() const {
  if (!totals_) totals_ = run(TotalsPass{});
  return *totals_;
}

Index Dataset::source_row(Index row) const {
  const Index stored = picks_ ? (*picks_)[row] : row;
  return labels_ ? (*labels_)[stored] : stored;
}

std::string Dataset::describe_row(Index row) const { return text("row ", source_row(row)); }

Dataset Dataset::beside(const Table& table, bool intercept) const {
  return {table, intercept, context_, false};
}

Dataset Dataset::with_intercept() const {
  Dataset result = *this;
  if (!std::exchange(result.intercept_, true)) result.choose_shift();
  return result;
}

Draws Dataset::draw_pilot(std::uint64_t seed, const Vector& rates) const {
  return run(ClassDrawPass{Random(seed, Stage::pilot), rates});
}

Dataset Dataset::reweighted(Vector factors) const {
  Dataset result = *this;
  result.totals_.reset();
  for (Index i = 0; factors_ && i < rows(); ++i) factors[i] *= (*factors_)[i];
  result.factors_ = std::make_shared<const Vector>(std::move(factors));
  return result;
}

Dataset Dataset::subset(std::vector<Index> rows, Vector factors) const {
  Dataset result = *this;
  result.totals_.reset();
  if (factors_) factors.resize(rows.size(), 1.0);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (factors_) factors[k] *= (*factors_)[rows[k]];
    if (picks_) rows[k] = (*picks_)[rows[k]];
  }
  result.factors_ = factors.empty() ? nullptr : std::make_shared<const Vector>(std::move(factors));
  result.picks_ = std::make_shared<const std::vector<Index>>(std::move(rows));
  return result;
}

Dataset Dataset::unshifted() const {
  Dataset result = *this;
  result.shift_.clear();
  result.shifted_columns_.clear();
  result.counted_ = false;
  return result;
}

Dataset Dataset::gather(std::vector<Index> rows, Vector factors) const {
  Dataset result = subset(std::move(rows), std::move(factors));
  result.counted_ = false;
  // Rows that are stored whole are as quick to fetch again as a copy is to make.
  if (table_.x.by_rows() || result.rows() == 0) return result;
  return result.edited([](RowStore& /*store*/) {});
}

Dataset Dataset::edited(const std::function<void(RowStore&)>& change) const {
  auto store = std::make_shared<RowStore>(unshifted().run(CopyPass{}));
  change(*store);
  auto labels = std::make_shared<std::vector<Index>>(rows());
  for (Index i = 0; i < rows(); ++i) (*labels)[i] = source_row(i);
  Dataset result = *this;
  result.table_ = store->table();
  result.owner_ = std::move(store);
  result.labels_ = std::move(labels);
  result.picks_ = nullptr;
  result.factors_ = nullptr;
  result.counted_ = false;
  result.totals_.reset();
  return result;
}

Dataset Dataset::probe(Index count, std::uint64_t seed) const {
  count = std::min(count, rows());
  const auto has_weight = [&](Index i) {
    return (table_.weights.empty() || table_.weights[picks_ ? (*picks_)[i] : i] > 0.0) &&
           (!factors_ || (*factors_)[i] > 0.0);
  };
  // One row from each of `count` even runs: the first of positive weight from a hashed place on.
  std::vector<Index> chosen;
  chosen.reserve(count);
  Index begin = 0;
  for (Index k = 0; k < count; ++k) {
    const Index length = (rows() / count) + (k < rows() % count ? 1 : 0);
    Index place = static_cast<Index>(hash(seed, k, 0) % length);
    for (Index tried = 0; tried < length; ++tried, place = place + 1 < length ? place + 1 : 0) {
      if (!has_weight(begin + place)) continue;
      chosen.push_back(begin + place);
      break;
    }
    begin += length;
  }
  Vector factors(chosen.size(),
                 static_cast<double>(totals().rows) / static_cast<double>(chosen.size()));
  return gather(std::move(chosen), std::move(factors));
}

void Dataset::choose_shift() {
  constexpr Index kProbeRows = 128;
  constexpr double kNarrow = 1.0 / 16;  // Unshifted columns then cost at most about 4 digits.
  const RangePass::Summary range = probe(kProbeRows).run(RangePass{});
  for (Index j = 0; j < cols(); ++j) {
    const double low = range.least[j];
    if (!(range.greatest[j] - low < kNarrow * std::abs(low))) continue;
    shift_.resize(cols());
    // A value from the data, not a mean, so that the subtraction is exact.
    shift_[j] = std::abs(range.first[j]) < kInfinity ? range.first[j] : 0.0;
    shifted_columns_.push_back(j);
  }
}

int Dataset::threads(const PassPlan& plan) const {
  constexpr double kCostPerRow = 4.0;
  const double entries = plan.reads_x ? shape().entries_per_row : 0.0;
  return context_->threads_for(static_cast<double>(rows()) *
                               (kCostPerRow + (entries * plan.cost_per_entry)));
}

Index Dataset::stripes(const PassPlan& plan) const {
  constexpr Index kPerThread = 8;  // So that a slow core or a dense stretch holds nobody up.
  const Index count = threads(plan);
  if (count == 1 || plan.large_summary) return count;
  return std::clamp(rows() / (4 * tile_rows(plan)), count, kPerThread * count);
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
    constexpr double kSparseRun = 64;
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
  const Index count = stripes(plan);
  const Index height = std::max<Index>(1, std::min(tile_rows(plan), rows()));
  const bool weighted = factors_ || !table_.weights.empty();
  const Vector ones(weighted ? 0 : height, 1.0);
  std::atomic<bool> failed = false;

  const auto run_stripe = [&](Index stripe) {
    Scratch scratch;
    TileReader reader(table_.x);
    const Index end = rows() * (stripe + 1) / count;
    for (Index first = rows() * stripe / count; first < end && !failed; first += height) {
      context_->poll();
      scratch.reset();
      const RowRange range{first, std::min(height, end - first),
                           picks_ ? picks_->data() + first : nullptr};
      Block block{.first = first,
                  .rows = range.count,
                  .x = {},
                  .intercept = intercept_ ? 1.0 : 0.0,
                  .y = read_values(table_.y, range, scratch),
                  .w = weighted ? read_values(table_.weights, range, scratch) : ones.data(),
                  .offset = read_values(table_.offset, range, scratch),
                  .weighted = weighted,
                  .scratch = scratch};
      if (factors_) {
        double* w = scratch.take(block.rows);
        for (Index i = 0; i < block.rows; ++i) {
          w[i] = (*factors_)[first + i] * (block.w != nullptr ? block.w[i] : 1.0);
        }
        block.w = w;
      }
      if (plan.reads_x) {
        block.x = reader.read(range, scratch);
        if (plan.dense) block.x = to_dense(block.x, scratch);
        if (plan.by_rows) block.x = to_rows(block.x, scratch);
        block.x = shift_columns(block.x, shifted_columns_, shift_.data(), scratch);
      }
      if (weighted) silence_unweighted_rows(block, plan.reads_x);
      visit(stripe, block);
    }
  };
  parallel_for(count, threads(plan), [&](Index stripe) {
    try {
      run_stripe(stripe);
    } catch (...) {
      failed = true;
      throw;
    }
  });
  if (counted_ && plan.reads_x) {
    context_->count_read(static_cast<double>(rows()) / static_cast<double>(table_.x.rows()));
  }
}

void Dataset::for_each_block(const PassPlan& plan,
                             const std::function<void(const Block&)>& visit) const {
  sweep(plan, [&](Index, const Block& block) { visit(block); });
}

void Dataset::check_entries() const {
  if (entries_checked_) return;
  Dataset raw = unshifted();
  raw.counted_ = counted_;
  const FindNonFinitePass::Summary found = raw.run(FindNonFinitePass{});
  if (found.row >= 0) {
    reject("X has ", non_finite_name(found.value), " in ", describe_row(found.row), ", ",
           context_->describe(found.col), ". Drop or fill such values first");
  }
  entries_checked_ = true;
}

void Dataset::require_finite(Values results) const {
  if (all_finite(results)) return;
  check_entries();
  reject(
      "the values in X, y or sample_weight are so large that sums of their products overflow. "
      "Rescale them");
}

}  // namespace corefit::detail
