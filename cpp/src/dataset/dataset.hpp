#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "dataset/chunk_job.hpp"
#include "dataset/pass.hpp"
#include "dataset/random.hpp"
#include "dataset/row_stream.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {

/// Rows on which passes run: a table or a stream of chunks, or a weighted selection from one. Cheap
/// to copy. A panel's rows come in the order of entity and time.
///
/// Passes see *working coordinates*: with an intercept, a column that sits far from zero (a
/// timestamp, a year) has one of its values subtracted, so that sums of products keep their digits.
class Dataset {
 public:
  /// Checks the shapes, and every value but those of X, which the passes check as they go.
  Dataset(const Table& table, bool intercept, std::shared_ptr<Context> context);
  Dataset(std::shared_ptr<RowStream> stream, bool intercept, std::shared_ptr<Context> context);
  /// The part of a stream's dataset that lies in one chunk, whose rows are numbered from `first`.
  static Dataset of_chunk(const Table& table, const ReadSettings& reading, Index first,
                          std::shared_ptr<Context> context);

  Index rows() const { return reading_.picks ? std::ssize(*reading_.picks) : table_.x.rows(); }
  Index cols() const { return table_.x.cols(); }
  Index first_row() const { return first_; }
  Shape shape() const;
  /// As in ColumnGroups. They are never shifted.
  std::vector<ColumnRange> indicator_groups() const;
  bool has_intercept() const { return reading_.intercept; }
  bool has_response() const;
  /// Whether the caller gave weights.
  bool has_weights() const;
  LabelCounts label_counts() const;
  bool streams() const { return stream_ != nullptr; }
  /// What was subtracted from each column. Empty if nothing was.
  const Vector& shift() const { return reading_.shift; }
  const Totals& totals() const;
  Context& context() const { return *context_; }
  /// The caller's number for a row of this dataset.
  Index callers_row(Index row) const;
  /// "row 17", in the caller's numbering.
  std::string describe_row(Index row) const;

  /// The given strictly increasing rows, renumbered from 0, with their weights times `multipliers`.
  Dataset subset(std::vector<Index> rows, Vector multipliers = {}) const;
  /// The same, in memory, for few rows that will be read often. Its passes are not counted.
  Dataset gather(std::vector<Index> rows, Vector multipliers = {}) const;
  /// At most about `count` rows spread over the data, weighted to stand for all of it. Which rows
  /// is left open, so they may steer the work but must not decide the answer.
  Dataset probe(Index count, std::uint64_t seed = 0) const;
  /// The same, with dense rows that lie far apart copied together. A pass over scattered rows waits
  /// for memory several times as long.
  Dataset packed() const;
  /// Every row, with its weight times its multiplier.
  Dataset reweighted(Vector multipliers) const;
  /// The rows as the caller has them, with their present weights.
  OwnedTable copy_rows() const;
  /// A copy in memory, after `change` has edited its response, weights or offset.
  Dataset edited(const std::function<void(OwnedTable&)>& change) const;
  /// Another table within the same call, as it is: unshifted, unchecked and not counted.
  Dataset with_table(const Table& table, bool intercept = true) const;
  /// The same, for a table with the same columns, in the same working coordinates.
  Dataset with_table_same_shift(const Table& table) const;
  /// The same rows in memory, with only these of the columns, which `x` holds, and other labels.
  Dataset with_columns(const MatrixView& x, std::span<const Index> columns, Labels labels) const;
  /// Rows that a pass has copied, and so are in working coordinates already. It keeps them.
  Dataset with_working_rows(OwnedTable rows) const;
  /// The same rows, with an implicit intercept.
  Dataset with_intercept() const;
  /// The same rows and shift, where absorbed effects take the intercept's place.
  Dataset without_intercept() const;
  /// Draws each row of positive weight with the rate of its `class_of`, from the pilot's sequence.
  PoissonDraws draw_pilot(std::uint64_t seed, const Vector& rates) const;

  /// On a stream, the rows in an accumulator's member `draws` are kept for a later `gather`.
  template <Pass P>
  typename P::Accumulator run(const P& pass) const;

  /// For a pass that points to values for each row.
  template <Pass P>
  typename P::Accumulator run_in_memory(const P& pass) const {
    const PassPlan plan = pass.plan(shape());
    std::vector<std::optional<typename P::Accumulator>> parts(stripes(plan));
    sweep(plan, [&](Index stripe, const Batch& batch) {
      if (!parts[stripe]) parts[stripe] = pass.start(cols());
      pass.add(batch, *parts[stripe]);
    });
    std::optional<typename P::Accumulator> total;
    for (std::optional<typename P::Accumulator>& part : parts) {
      if (!part) continue;
      if (total) {
        pass.merge(*total, *part);
      } else {
        total = std::move(part);
      }
      part.reset();
    }
    return total ? std::move(*total) : pass.start(cols());
  }

  /// For results with a value for each row: `visit` writes them at `batch.first`, on any thread.
  void for_each_batch(const PassPlan& plan, const std::function<void(const Batch&)>& visit) const;

  /// Throws for the first NaN or infinity in X. It costs a pass, so call it on suspicion only.
  void check_entries() const;
  /// Throws, naming the cause, unless these results of a pass are finite.
  void require_finite(Values results) const;

 private:
  Dataset(Table table, bool intercept, std::shared_ptr<Context> context, bool counted)
      : table_(std::move(table)),
        reading_{.intercept = intercept},
        counted_(counted),
        context_(std::move(context)) {}

  void check_table();
  void sort_panel();
  void choose_shift();
  Dataset unshifted() const;
  Dataset with_owned_table(OwnedTable rows) const;
  void run_on_stream(ChunkJob& job) const;

  Index max_accumulators(const PassPlan& plan) const;
  int threads(const PassPlan& plan) const;
  Index stripes(const PassPlan& plan) const;
  Index batch_rows(const PassPlan& plan) const;
  void sweep(const PassPlan& plan, const std::function<void(Index, const Batch&)>& visit) const;

  Table table_;  // For a stream, only its shape.
  std::shared_ptr<RowStream> stream_;
  Index first_ = 0;
  std::shared_ptr<const void> owner_;  // Keeps a private copy of the table alive.
  std::shared_ptr<const std::vector<Index>> callers_rows_;  // Of a gathered table.
  ReadSettings reading_;
  bool counted_ = true;
  std::shared_ptr<Context> context_;
  mutable std::optional<Totals> totals_;
  mutable bool entries_checked_ = false;
};

template <Pass P>
class PassJob final : public ChunkJob {
 public:
  void add(const Dataset& chunk) override {
    if (chunk.rows() == 0) return;
    typename P::Accumulator part = chunk.run_in_memory(pass);
    if constexpr (requires { part.draws.rows; }) {
      if (!reading.picks) kept.keep(chunk, part.draws.rows);
    }
    merge_in(part);
  }
  void merge(ChunkJob& later) override {
    if (auto& other = static_cast<PassJob&>(later).accumulator) merge_in(*other);
  }
  void transfer_request(Archive& archive) override { archive(pass); }
  void transfer_results(Archive& archive) override { archive(accumulator); }
  const char* type() const override { return kJobType<PassJob>; }

  P pass;
  std::optional<typename P::Accumulator> accumulator;

 private:
  void merge_in(typename P::Accumulator& part) {
    if (accumulator) return pass.merge(*accumulator, part);
    accumulator = std::move(part);
  }
};

template <Pass P>
typename P::Accumulator Dataset::run(const P& pass) const {
  if (!streams()) return run_in_memory(pass);
  PassJob<P> job;
  job.pass = pass;
  run_on_stream(job);
  return job.accumulator ? std::move(*job.accumulator) : pass.start(cols());
}

}  // namespace corefit::detail
