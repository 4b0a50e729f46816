// One chunk's part of a pass, here or on a worker.
#pragma once

#include "corefit/data.hpp"
#include "dataset/chunk_job.hpp"

namespace corefit::detail {

ChunkRecord record_of(const Chunk& chunk, std::string name);
void check_schema(const ChunkRecord& record, const ChunkRecord& first);
/// It follows the chunk's entry in `job.records`. `first` is the number of the chunk's first row.
void add_chunk(ChunkJob& job, const Chunk& chunk, Index first,
               const std::shared_ptr<Context>& context);

}  // namespace corefit::detail
