#include "stream/chunk_stream.hpp"

#include <algorithm>

#include "dataset/pass.hpp"
#include "runtime/errors.hpp"
#include "stream/chunk.hpp"
#include "stream/first_pass.hpp"
#include "stream/remote.hpp"

namespace corefit::detail {

ChunkStream::ChunkStream(const ChunkSource& source, bool panel, std::shared_ptr<Context> context,
                         std::shared_ptr<ChunkJob> rider)
    : source_(source), panel_(panel), context_(std::move(context)) {
  FirstPassJob job;
  job.seed = context_->seed();
  job.rider = std::move(rider);
  if (const auto* remote = dynamic_cast<const RemoteSource*>(&source)) {
    // Each worker would otherwise send as many rows as are kept in all.
    const double rate =
        2.0 * FirstPassJob::kKeptRows / static_cast<double>(remote->count_rows() + 1);
    job.facts.rates.assign(2, std::min(rate, 1.0));
  }
  scan(job);
  if (job.facts.rows == 0)
    reject("the source has no rows. It must give the same chunks each time it is read");
  facts_ = std::move(job.facts);
  records_ = std::move(job.records);
  kept_.push_back(std::move(job.kept));
}

void ChunkStream::check_unchanged(const ChunkRecord& record, std::size_t number) const {
  if (!records_) return;
  if (number >= records_->size())
    reject("the source changed between passes: ", record.name, " is new");
  const ChunkRecord& before = (*records_)[number];
  check_schema(record, before);
  if (record.rows != before.rows || record.checksum != before.checksum) {
    reject("the source changed between passes: ", record.name, " has other ",
           record.rows != before.rows ? "rows" : "values", " than it had");
  }
}

void ChunkStream::scan(ChunkJob& job) const {
  job.reads_keys = panel_;
  if (const auto* remote = dynamic_cast<const RemoteSource*>(&source_)) {
    run_remotely(job, *remote);
    for (std::size_t k = 0; k < job.records.size(); ++k) check_unchanged(job.records[k], k);
  } else {
    Index number = 0;
    Index first = 0;
    source_.scan([&](const Chunk& chunk) {
      std::string name = chunk.name.empty() ? text("chunk ", number) : chunk.name;
      number += 1;
      if (chunk.x.rows() == 0) return;
      job.records.push_back(record_of(chunk, std::move(name)));
      check_schema(job.records.back(), job.records.front());
      check_unchanged(job.records.back(), job.records.size() - 1);
      add_chunk(job, chunk, first, context_);
      first += chunk.x.rows();
    });
  }
  if (records_ && job.records.size() < records_->size()) {
    reject("the source changed between passes: it now ends before ",
           (*records_)[job.records.size()].name,
           ". A one-shot iterator cannot be used, because the chunks are read several times");
  }
  context_->count_read(1.0);
}

void ChunkStream::run(ChunkJob& job) {
  constexpr std::size_t kMaxKept = 4;
  scan(job);
  if (job.kept.rows.empty()) return;
  if (kept_.size() == kMaxKept) kept_.erase(kept_.begin() + 1);
  kept_.push_back(std::move(job.kept));
}

std::optional<OwnedTable> ChunkStream::find(const std::vector<Index>& rows) const {
  OwnedTable copy{OwnedRows(facts_.chunk_shape.cols)};
  for (const Index row : rows) {
    const auto holder = std::ranges::find_if(
        kept_, [&](const KeptRows& kept) { return std::ranges::binary_search(kept.rows, row); });
    if (holder == kept_.end()) return std::nullopt;
    copy.add_row(holder->copy, std::ranges::lower_bound(holder->rows, row) - holder->rows.begin());
  }
  return copy;
}

std::optional<PoissonDraws> ChunkStream::draw_pilot(const Vector& rates) const {
  const auto is_kept = [&](double rate, int high) {
    const Index count = high != 0 ? facts_.totals.class_one_rows
                                  : facts_.totals.rows - facts_.totals.class_one_rows;
    return count == 0 || std::min(rate, 1.0) <= facts_.rates[high];
  };
  if (!is_kept(rates[0], 0) ||
      !is_kept(max_abs(Values(rates).subspan(rates.size() > 1 ? 1 : 0)), 1))
    return std::nullopt;
  const KeptRows& kept = kept_.front();
  const Random random(context_->seed(), Stage::pilot);
  PoissonDraws draws;
  Scratch scratch;
  for (std::size_t k = 0; k < kept.rows.size(); ++k) {
    scratch.reset();
    draws.draw(random, kept.rows[k], 1,
               &rates[rates.size() > 1 ? class_of(kept.copy.y[k], std::ssize(rates)) : 0], scratch);
  }
  return draws;
}

std::string ChunkStream::describe_row(Index row) const {
  for (const ChunkRecord& record : records_.value_or(std::vector<ChunkRecord>())) {
    if (row < record.rows) return text("row ", row, " of ", record.name);
    row -= record.rows;
  }
  return text("row ", row);
}

}  // namespace corefit::detail
