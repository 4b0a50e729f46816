#include "stream/remote.hpp"

#include "runtime/errors.hpp"
#include "stream/chunk.hpp"
#include "stream/message.hpp"

namespace corefit::detail {
namespace {

std::unique_ptr<ChunkJob> read_job(std::string_view bytes) {
  Archive archive(unseal(bytes));
  std::string type;
  archive(type);
  std::unique_ptr<ChunkJob> job = make_job(type);
  if (!job) reject("the client and a worker have builds of corefit from different compilers");
  archive(job->reading, job->reads_keys);
  job->transfer_request(archive);
  return job;
}

void transfer_all_results(ChunkJob& job, Archive& archive) {
  archive(job.records, job.kept);
  job.transfer_results(archive);
}

std::string results_of(ChunkJob& job) {
  Archive archive;
  transfer_all_results(job, archive);
  return seal(archive.take());
}

}  // namespace

void RemoteSource::scan(const std::function<void(const Chunk&)>& /*visit*/) const {
  throw std::logic_error("a remote source's chunks stay on its workers");
}

void run_remotely(ChunkJob& job, const RemoteSource& remote) {
  Archive archive;
  std::string type = job.type();
  archive(type, job.reading, job.reads_keys);
  job.transfer_request(archive);
  const std::string results = remote.map_reduce(seal(archive.take()));
  Archive reader(unseal(results));
  transfer_all_results(job, reader);
}

std::string run_job(std::string_view job, const Chunk& chunk, Index first,
                    const RunOptions& options) {
  const std::unique_ptr<ChunkJob> part = read_job(job);
  if (chunk.x.rows() > 0) {
    part->records.push_back(record_of(chunk, chunk.name));
    add_chunk(*part, chunk, first, std::make_shared<Context>(options));
  }
  return results_of(*part);
}

std::string merge_results(std::string_view job, const std::vector<std::string>& results) {
  const std::unique_ptr<ChunkJob> total = read_job(job);
  for (const std::string& result : results) {
    const std::unique_ptr<ChunkJob> part = read_job(job);
    Archive archive(unseal(result));
    transfer_all_results(*part, archive);
    if (!total->records.empty() && !part->records.empty())
      check_schema(part->records[0], total->records[0]);
    append(total->records, part->records);
    total->kept.merge(part->kept);
    total->merge(*part);
  }
  return results_of(*total);
}

}  // namespace corefit::detail
