// Rows that come a chunk at a time, here or on workers.
#pragma once

#include <deque>
#include <optional>

#include "corefit/data.hpp"
#include "dataset/chunk_job.hpp"
#include "dataset/pass.hpp"
#include "dataset/random.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {

/// Chunks that stay on other machines.
class RemoteSource : public ChunkSource {
 public:
  virtual Index count_rows() const = 0;
  /// Calls `run_job` on every chunk, and `merge_results` on the results in their order.
  virtual std::string map_reduce(const std::string& job) const = 0;
  void scan(const std::function<void(const Chunk&)>& visit) const final;
};

/// The workers' side. `first` is the number of the chunk's first row.
std::string run_job(std::string_view job, const Chunk& chunk, Index first,
                    const RunOptions& options);
std::string merge_results(std::string_view job, const std::vector<std::string>& results);

/// The steps that both sides share. `add_chunk` follows the chunk's entry in `job.records`.
ChunkRecord record_of(const Chunk& chunk, std::string name);
void check_schema(const ChunkRecord& record, const ChunkRecord& first);
void add_chunk(ChunkJob& job, const Chunk& chunk, Index first,
               const std::shared_ptr<Context>& context);
void run_remotely(ChunkJob& job, const RemoteSource& remote);

/// What the first pass learns. It keeps the rows whose words in the pilot's random stream fall
/// below a rate, one for y under 0.5 and one for the rest, so that a pilot needs no pass of its
/// own.
struct StreamFacts {
  Index cols = 0;
  Index entries = 0;
  bool sparse = false;
  bool has_response = false;
  bool has_weights = false;
  Totals totals;
  Vector rates{1.0, 1.0};
};

class Stream {
 public:
  /// Makes the first pass.
  Stream(const ChunkSource& source, bool panel, std::shared_ptr<Context> context);

  Index rows() const { return rows_; }
  const StreamFacts& facts() const { return facts_; }
  /// Runs the job on every chunk, and throws if one has changed.
  void run(ChunkJob& job);

  /// The increasing rows, if all were kept by recent passes.
  std::optional<OwnedTable> find(const std::vector<Index>& rows) const;
  /// The pilot's draws at these rates, if the first pass kept them all.
  std::optional<PoissonDraws> draw_pilot(const Vector& rates) const;
  std::string describe_row(Index row) const;

 private:
  void scan(ChunkJob& job) const;
  void check_unchanged(const ChunkRecord& record, std::size_t number) const;

  const ChunkSource& source_;
  bool panel_;
  std::shared_ptr<Context> context_;
  Index rows_ = 0;
  StreamFacts facts_;
  std::optional<std::vector<ChunkRecord>> records_;
  std::deque<KeptRows> kept_;  // The survey's, and then those of the last passes that drew rows.
};

}  // namespace corefit::detail
