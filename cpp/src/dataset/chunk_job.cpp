// One chunk's part of a pass, and the messages to and from workers.
#include "dataset/chunk_job.hpp"

#include <map>

#include "dataset/dataset.hpp"
#include "kernels/kernels.hpp"
#include "runtime/errors.hpp"
#include "runtime/hash.hpp"
#include "stream/chunk_stream.hpp"
#include "stream/message.hpp"

namespace corefit::detail {
namespace {

std::map<std::string, JobMaker>& job_makers() {
  static std::map<std::string, JobMaker> makers;
  return makers;
}

std::unique_ptr<ChunkJob> read_job(std::string_view bytes) {
  Archive archive(unseal(bytes));
  std::string type;
  archive(type);
  const auto maker = job_makers().find(type);
  if (maker == job_makers().end())
    reject("the client and a worker have builds of corefit from different compilers");
  std::unique_ptr<ChunkJob> job = maker->second();
  archive(job->frame);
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

std::uint64_t checksum_of(const Chunk& chunk) {
  std::uint64_t total = 0;
  const auto include = [&](const void* data, Index bytes) {
    total = mix(total + 1) ^ kernels().checksum(data, bytes);
  };
  const MatrixView& x = chunk.x;
  for (Index j = 0; x.columns() != nullptr && j < x.cols(); ++j)
    include(x.columns()[j], 8 * x.rows());
  for (const MatrixView::Array& array : {x.values(), x.indices(), x.indptr()}) {
    if (x.columns() == nullptr) include(array.data, array.size * (array.wide ? 8 : 4));
  }
  for (const Values values : {chunk.y, chunk.sample_weight, chunk.offset})
    include(values.data(), 8 * std::ssize(values));
  for (const std::span<const Index> keys : {chunk.entity, chunk.time})
    include(keys.data(), 8 * std::ssize(keys));
  return total;
}

}  // namespace

const char* register_job(const char* type, JobMaker make) {
  job_makers().emplace(type, make);
  return type;
}

void KeptRows::keep(const Dataset& chunk, std::vector<Index> wanted) {
  if (wanted.empty()) return;
  KeptRows more{wanted, {}};
  for (Index& row : wanted) row -= chunk.first_row();
  more.store = chunk.subset(std::move(wanted)).copy_rows();
  merge(more);
}

void KeptRows::merge(KeptRows& later) {
  append(rows, later.rows);
  store.merge(later.store);
}

ChunkRecord record_of(const Chunk& chunk, std::string name) {
  const auto with = [](bool present, const char* what) { return present ? what : ""; };
  return {std::move(name),
          text(chunk.x.cols(), chunk.x.sparse() ? " sparse" : " dense", " columns",
               with(!chunk.y.empty(), ", y"), with(!chunk.sample_weight.empty(), ", sample_weight"),
               with(!chunk.offset.empty(), ", offset"), with(!chunk.entity.empty(), ", entity"),
               with(!chunk.time.empty(), ", time")),
          chunk.x.rows(), checksum_of(chunk)};
}

void add_chunk(ChunkJob& job, const Chunk& chunk, Index first,
               const std::shared_ptr<Context>& context) {
  Table table{chunk.x, chunk.y, chunk.sample_weight, chunk.offset};
  if (job.frame.panel) table.keys = {chunk.entity, chunk.time, 0, std::exchange(table.weights, {})};
  try {
    job.add(Dataset::of_chunk(table, job.frame, first, context));
  } catch (const std::invalid_argument& error) {
    reject("in ", job.records.back().name, first > 0 ? text(", which starts at row ", first) : "",
           ": ", error.what());
  }
}

void run_remotely(ChunkJob& job, const RemoteSource& remote) {
  Archive archive;
  std::string type = job.type();
  archive(type, job.frame);
  job.transfer_request(archive);
  const std::string results = remote.map_reduce(seal(archive.take()));
  Archive reader(unseal(results));
  transfer_all_results(job, reader);
}

std::string run_job(std::string_view job, const Chunk& chunk, Index first,
                    const RunOptions& options) {
  const std::unique_ptr<ChunkJob> task = read_job(job);
  if (chunk.x.rows() > 0) {
    task->records.push_back(record_of(chunk, chunk.name));
    add_chunk(*task, chunk, first, std::make_shared<Context>(options));
  }
  return results_of(*task);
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

void check_schema(const ChunkRecord& record, const ChunkRecord& first) {
  if (record.schema == first.schema) return;
  reject("the schema changes: ", record.name, " has ", record.schema, ", but ", first.name, " has ",
         first.schema);
}

}  // namespace corefit::detail
