// Jobs as bytes, between a client and the workers that hold its chunks.
#pragma once

#include <string_view>

#include "corefit/data.hpp"
#include "dataset/chunk_job.hpp"

namespace corefit::detail {

/// Chunks that stay on other machines.
class RemoteSource : public ChunkSource {
 public:
  virtual Index count_rows() const = 0;
  /// Calls `run_job` on every chunk, and `merge_results` on the results in their order.
  virtual std::string map_reduce(const std::string& job) const = 0;
  void scan(const std::function<void(const Chunk&)>& visit) const final;
};

/// The client's side.
void run_remotely(ChunkJob& job, const RemoteSource& remote);

/// The workers' side. `first` is the number of the chunk's first row.
std::string run_job(std::string_view job, const Chunk& chunk, Index first,
                    const RunOptions& options);
std::string merge_results(std::string_view job, const std::vector<std::string>& results);

}  // namespace corefit::detail
