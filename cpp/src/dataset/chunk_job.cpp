#include "dataset/chunk_job.hpp"

#include <map>

#include "dataset/dataset.hpp"

namespace corefit::detail {
namespace {

std::map<std::string, JobMaker>& job_makers() {
  static std::map<std::string, JobMaker> makers;
  return makers;
}

}  // namespace

const char* register_job(const char* type, JobMaker make) {
  job_makers().emplace(type, make);
  return type;
}

std::unique_ptr<ChunkJob> make_job(const std::string& type) {
  const auto maker = job_makers().find(type);
  return maker != job_makers().end() ? maker->second() : nullptr;
}

void KeptRows::keep(const Dataset& chunk, std::vector<Index> wanted) {
  if (wanted.empty()) return;
  KeptRows more{wanted, {}};
  for (Index& row : wanted) row -= chunk.first_row();
  more.copy = chunk.subset(std::move(wanted)).copy_rows();
  merge(more);
}

void KeptRows::merge(KeptRows& later) {
  append(rows, later.rows);
  copy.merge(later.copy);
}

}  // namespace corefit::detail
