#include "dataset/dataset.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "dataset/table_passes.hpp"
#include "runtime/errors.hpp"
#include "runtime/hash.hpp"
#include "runtime/large_vector.hpp"

namespace corefit::detail {
namespace {

void check_length(std::size_t length, const char* name, Index rows) {
  if (length > 0 && std::cmp_not_equal(length, rows))
    reject(name, " has ", length, " values, but X has ", rows, " rows");
}

void check_labels(std::span<const ColumnView> columns, const char* name, Index rows) {
  for (const ColumnView& column : columns) {
    if (column.size() != rows)
      reject(name, " has ", column.size(), " values, but X has ", rows, " rows");
    if (column.kind() == ColumnView::Kind::floating) reject(name, " must hold integers");
  }
}

template <class T>
std::shared_ptr<const T> as_shared(T value) {
  return std::make_shared<const T>(std::move(value));
}

}  // namespace

Dataset::Dataset(const Table& table, bool intercept, std::shared_ptr<Context> context)
    : Dataset(table, intercept, std::move(context), true) {
  check_table();
  if (totals().rows == 0) reject("sample_weight is zero in every row");
  sort_panel();
  if (reading_.intercept) choose_shift();
}

Dataset::Dataset(std::shared_ptr<RowStream> stream, bool intercept,
                 std::shared_ptr<Context> context)
    : Dataset({MatrixView::row_major<double>(nullptr, stream->rows(),
                                             stream->facts().chunk_shape.cols)},
              intercept, std::move(context), true) {
  stream_ = std::move(stream);
  totals_ = stream_->facts().totals;
  entries_checked_ = true;
  if (totals().rows == 0) reject("sample_weight is zero in every row");
  if (reading_.intercept) choose_shift();
}

Dataset Dataset::of_chunk(const Table& table, const ReadSettings& reading, Index first,
                          std::shared_ptr<Context> context) {
  Dataset chunk(table, reading.intercept, std::move(context), false);
  chunk.check_table();
  chunk.sort_panel();
  if (!reading.shift.empty()) check_length(chunk.cols(), "a row", std::ssize(reading.shift));
  chunk.reading_.shift = reading.shift;
  if (reading.picks) {
    const auto begin = std::ranges::lower_bound(*reading.picks, first);
    std::vector<Index> rows(begin, std::ranges::lower_bound(*reading.picks, first + chunk.rows()));
    for (Index& row : rows) row -= first;
    first = begin - reading.picks->begin();
    const Values multipliers =
        reading.multipliers ? Values(*reading.multipliers).subspan(first, rows.size()) : Values();
    chunk = chunk.subset(std::move(rows), {multipliers.begin(), multipliers.end()});
  }
  chunk.first_ = first;
  return chunk;
}

void Dataset::check_table() {
  table_.x.check_shapes();
  if (rows() == 0) reject("X has no rows");
  const PanelKeys& keys = table_.keys;
  check_length(table_.y.size(), "y", rows());
  check_length(table_.weights.size() + keys.period_weights.size(), "sample_weight", rows());
  check_length(table_.offset.size(), "offset", rows());
  check_length(keys.entity.size(), "entity", rows());
  check_length(keys.time.size(), "time", rows());
  check_labels(table_.labels.absorb, "absorb", rows());
  check_labels(table_.labels.groups, "groups", rows());
  if (const Index count = std::ssize(table_.labels.groups); count > kMaxClusterings)
    reject("groups may have at most ", kMaxClusterings, " clusterings, not ", count);
  if (keys.entity.empty() != keys.time.empty()) reject("a panel needs both entity and time");
  context_->check_names(cols());
  table_.x.check_structure(*context_);
}

void Dataset::sort_panel() {
  const PanelKeys& keys = table_.keys;
  const auto key_of = [&](Index i) { return std::pair(keys.entity[i], keys.time[i]); };
  Index sorted = 1;
  while (sorted < std::ssize(keys.entity) && key_of(sorted - 1) <= key_of(sorted)) ++sorted;
  if (sorted >= std::ssize(keys.entity)) return;
  if (!table_.x.reads_in_any_order()) {
    const auto copy = as_shared(copy_rows());
    table_.x = copy->table().x;
    owner_ = copy;
  }
  std::vector<std::tuple<Index, Index, Index>> keyed(rows());
  for (Index i = 0; i < rows(); ++i) keyed[i] = {keys.entity[i], keys.time[i], i};
  std::ranges::sort(keyed);
  std::vector<Index> order(rows());
  for (Index i = 0; i < rows(); ++i) order[i] = std::get<2>(keyed[i]);
  reading_.picks = as_shared(std::move(order));
}

Shape Dataset::shape() const {
  if (!stream_) return table_.x.shape();
  const StreamFacts& facts = stream_->facts();
  return facts.chunk_shape.streamed(static_cast<double>(facts.entries) /
                                    static_cast<double>(stream_->rows()));
}

std::vector<ColumnRange> Dataset::indicator_groups() const {
  return stream_ ? stream_->facts().indicator_groups : table_.x.indicator_groups();
}

bool Dataset::has_response() const {
  return stream_ ? stream_->facts().has_response : !table_.y.empty();
}

bool Dataset::has_weights() const {
  return stream_ ? stream_->facts().has_weights
                 : !table_.weights.empty() || !table_.keys.period_weights.empty();
}

LabelCounts Dataset::label_counts() const {
  return stream_ ? stream_->facts().labels : table_.labels.counts();
}

const Totals& Dataset::totals() const {
  if (!totals_) totals_ = run(TotalsPass{});
  return *totals_;
}

Index Dataset::callers_row(Index row) const {
  const Index stored = reading_.picks ? (*reading_.picks)[row - first_] : row - first_;
  return callers_rows_ ? (*callers_rows_)[stored] : stored + first_;
}

std::string Dataset::describe_row(Index row) const {
  return stream_ ? stream_->describe_row(callers_row(row)) : text("row ", callers_row(row));
}

void Dataset::run_on_stream(ChunkJob& job) const {
  job.reading = reading_;
  stream_->run(job);
}

Dataset Dataset::with_table(const Table& table, bool intercept) const {
  return {table, intercept, context_, false};
}

Dataset Dataset::with_table_same_shift(const Table& table) const {
  COREFIT_ASSERT(table.x.cols() == cols());
  Dataset result = with_table(table, reading_.intercept);
  result.reading_.shift = reading_.shift;
  return result;
}

Dataset Dataset::with_columns(const MatrixView& x, std::span<const Index> columns,
                              Labels labels) const {
  Dataset result = *this;
  result.table_.x = x;
  result.table_.x.check_structure(*context_);
  result.table_.labels = std::move(labels);
  result.reading_.shift.clear();
  for (std::size_t j = 0; !shift().empty() && j < columns.size(); ++j)
    result.reading_.shift.push_back(shift()[columns[j]]);
  return result;
}

Dataset Dataset::with_working_rows(OwnedTable rows) const {
  const auto copy = as_shared(std::move(rows));
  Dataset result = with_table(copy->table(), reading_.intercept);
  result.owner_ = copy;
  return result;
}

Dataset Dataset::with_intercept() const {
  Dataset result = *this;
  if (!std::exchange(result.reading_.intercept, true)) result.choose_shift();
  return result;
}

Dataset Dataset::without_intercept() const {
  Dataset result = *this;
  result.reading_.intercept = false;
  return result;
}

PoissonDraws Dataset::draw_pilot(std::uint64_t seed, const Vector& rates) const {
  if (stream_ && !reading_.picks && seed == context_->seed()) {
    if (std::optional<PoissonDraws> kept = stream_->draw_pilot(rates)) return std::move(*kept);
  }
  return run(ClassDrawPass{Random(seed, Stage::pilot), rates}).draws;
}

Dataset Dataset::reweighted(Vector multipliers) const {
  COREFIT_ASSERT(std::ssize(multipliers) == rows());
  Dataset result = *this;
  result.totals_.reset();
  for (Index i = 0; reading_.multipliers && i < rows(); ++i)
    multipliers[i] *= (*reading_.multipliers)[i];
  result.reading_.multipliers = as_shared(std::move(multipliers));
  return result;
}

Dataset Dataset::subset(std::vector<Index> rows, Vector multipliers) const {
  COREFIT_ASSERT(std::ranges::adjacent_find(rows, std::greater_equal()) == rows.end());
  COREFIT_ASSERT(rows.empty() || (rows.front() >= 0 && rows.back() < this->rows()));
  COREFIT_ASSERT(multipliers.empty() || multipliers.size() == rows.size());
  Dataset result = *this;
  result.totals_.reset();
  result.first_ = 0;
  if (reading_.multipliers) multipliers.resize(rows.size(), 1.0);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (reading_.multipliers) multipliers[k] *= (*reading_.multipliers)[rows[k]];
    if (reading_.picks) rows[k] = (*reading_.picks)[rows[k]];
  }
  result.reading_.multipliers = multipliers.empty() ? nullptr : as_shared(std::move(multipliers));
  result.reading_.picks = as_shared(std::move(rows));
  return result;
}

Dataset Dataset::unshifted() const {
  Dataset result = *this;
  result.reading_.shift.clear();
  result.counted_ = false;
  return result;
}

OwnedTable Dataset::copy_rows() const { return unshifted().run(CopyPass{}); }

Dataset Dataset::with_owned_table(OwnedTable rows) const {
  const auto copy = as_shared(std::move(rows));
  Dataset result = with_table_same_shift(copy->table());
  std::vector<Index> numbers(copy->rows());
  for (Index i = 0; i < copy->rows(); ++i) numbers[i] = callers_row(i);
  result.owner_ = copy;
  result.callers_rows_ = as_shared(std::move(numbers));
  return result;
}

Dataset Dataset::gather(std::vector<Index> rows, Vector multipliers) const {
  Dataset result = subset(std::move(rows), std::move(multipliers));
  result.counted_ = false;
  if (stream_) {
    if (std::optional<OwnedTable> kept = stream_->find(*result.reading_.picks)) {
      Dataset held = result.with_owned_table(std::move(*kept));
      held.reading_.multipliers = result.reading_.multipliers;
      return held;
    }
  } else if (table_.x.stores_whole_rows() || result.rows() == 0) {
    return result;
  }
  return result.with_owned_table(result.copy_rows());
}

Dataset Dataset::packed() const {
  constexpr Index kMinGap = 8;  // Closer rows are read nearly in order, and would be much to copy.
  if (stream_ || !reading_.picks || !shape().has_dense_rows() || kMinGap * rows() > table_.x.rows())
    return *this;
  struct Copy {
    LargeVector<double> x;
    Vector y;
    Vector weights;
    Vector offset;
    std::vector<Index> callers_rows;
  };
  const auto copy = std::make_shared<Copy>(
      Copy{LargeVector<double>(rows() * cols()), Vector(table_.y.empty() ? 0 : rows()),
           Vector(rows()), Vector(table_.offset.empty() ? 0 : rows()), std::vector<Index>(rows())});
  unshifted().for_each_batch({.tiling = {Access::dense_rows}, .cost_per_entry = 4},
                             [&](const Batch& batch) {
                               const Index first = batch.first - first_;
                               std::copy_n(batch.x.dense_rows().values, batch.rows * cols(),
                                           copy->x.data() + (first * cols()));
                               std::copy_n(batch.w, batch.rows, &copy->weights[first]);
                               if (batch.y != nullptr)
                                 std::copy_n(batch.y, batch.rows, &copy->y[first]);
                               if (batch.offset != nullptr)
                                 std::copy_n(batch.offset, batch.rows, &copy->offset[first]);
                               for (Index i = 0; i < batch.rows; ++i)
                                 copy->callers_rows[first + i] = callers_row(batch.first + i);
                             });
  Dataset result = with_table_same_shift({MatrixView::row_major(copy->x.data(), rows(), cols()),
                                          copy->y, copy->weights, copy->offset});
  result.callers_rows_ = {copy, &copy->callers_rows};
  result.owner_ = copy;
  return result;
}

Dataset Dataset::edited(const std::function<void(OwnedTable&)>& change) const {
  OwnedTable copy = copy_rows();
  change(copy);
  return with_owned_table(std::move(copy));
}

Dataset Dataset::probe(Index count, std::uint64_t seed) const {
  const auto stand_for_all = [&](std::vector<Index> chosen) {
    Vector multipliers(chosen.size(),
                       static_cast<double>(totals().rows) / static_cast<double>(chosen.size()));
    return gather(std::move(chosen), std::move(multipliers));
  };
  if (stream_) {
    const Vector& kept = stream_->facts().rates;
    const double rate = std::min(
        {static_cast<double>(count) / static_cast<double>(totals().rows), kept[0], kept[1]});
    return stand_for_all(draw_pilot(context_->seed(), {rate}).rows);
  }
  count = std::min(count, rows());
  const auto has_weight = [&](Index i) {
    return (table_.weights.empty() ||
            table_.weights[reading_.picks ? (*reading_.picks)[i] : i] > 0.0) &&
           (!reading_.multipliers || (*reading_.multipliers)[i] > 0.0);
  };
  // One row from each of `count` even runs: the first of positive weight from a hashed place on.
  std::vector<Index> chosen;
  chosen.reserve(count);
  Index begin = 0;
  for (Index k = 0; k < count; ++k) {
    // The longer runs are spread evenly too, or sorted rows would be probed unevenly.
    const Index length =
        ((k + 1) * (rows() / count)) + ((k + 1) * (rows() % count) / count) - begin;
    auto place = static_cast<Index>(hash(seed, k, 0) % length);
    for (Index tried = 0; tried < length; ++tried, place = place + 1 < length ? place + 1 : 0) {
      if (!has_weight(begin + place)) continue;
      chosen.push_back(begin + place);
      break;
    }
    begin += length;
  }
  return stand_for_all(std::move(chosen));
}

void Dataset::choose_shift() {
  constexpr Index kProbeRows = 128;
  constexpr double kNarrow = 1.0 / 16;  // Unshifted columns then cost at most about 4 digits.
  constexpr Index kFirstRows = 4;       // They mostly show that no column needs more of a look.
  // Sums of indicators lose no more digits than the rows have, and a shift would fill in their
  // zeros.
  std::vector<bool> is_indicator(cols());
  for (const auto& [first, count] : indicator_groups())
    std::fill_n(is_indicator.begin() + first, count, true);
  const auto shift_by = [&](const Dataset& few) {
    const RangePass::Accumulator range = few.run(RangePass{});
    Vector shift;
    for (Index j = 0; j < std::ssize(range.first); ++j) {
      const double low = range.least[j];
      const bool is_narrow = range.greatest[j] - low < kNarrow * std::abs(low);
      if (is_indicator[j] || !is_narrow || !std::isfinite(range.first[j])) continue;
      shift.resize(cols());
      // A value from the data, not a mean, so that the subtraction is exact.
      shift[j] = range.first[j];
    }
    return shift;
  };
  if (shape().fetch_overhead() > 1 && shift_by(probe(kFirstRows)).empty()) return;
  Vector shift = shift_by(probe(kProbeRows));
  reading_.shift = std::move(shift);
}

void Dataset::check_entries() const {
  if (entries_checked_) return;
  Dataset raw = unshifted();
  raw.counted_ = counted_;
  const FindNonFinitePass::Accumulator found = raw.run(FindNonFinitePass{});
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
