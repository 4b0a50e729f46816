// A pass in the form in which it travels to the chunks of a stream.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "dataset/table.hpp"
#include "runtime/archive.hpp"

namespace corefit::detail {

class Dataset;

/// How a dataset reads its stored rows. A stream's chunks are all read alike.
struct ReadSettings {
  bool intercept = false;
  Vector shift;  ///< Empty, or what is subtracted from each column.
  std::shared_ptr<const std::vector<Index>> picks;  ///< The rows to read, or null for all.
  std::shared_ptr<const Vector> multipliers;  ///< Null, or one for the weight of each row read.
};

/// What must stay the same about a chunk from one pass to the next.
struct ChunkRecord {
  std::string name;
  std::string schema;
  Index rows = 0;
  std::uint64_t checksum = 0;
};

/// Copies of some rows of a stream, which spare a pass when they are asked for.
struct KeptRows {
  std::vector<Index> rows;  ///< Increasing.
  OwnedTable copy;

  /// `wanted` is numbered as in the whole stream.
  void keep(const Dataset& chunk, std::vector<Index> wanted);
  void merge(KeptRows& later);
};

class ChunkJob {
 public:
  virtual ~ChunkJob() = default;

  virtual void add(const Dataset& chunk) = 0;
  /// Takes over the results of a job of the same type on later chunks.
  virtual void merge(ChunkJob& later) = 0;
  virtual void transfer_request(Archive& archive) = 0;
  virtual void transfer_results(Archive& archive) = 0;
  /// The name under which its type is registered.
  virtual const char* type() const = 0;

  ReadSettings reading;
  bool reads_keys = false;  ///< Only a panel does.
  std::vector<ChunkRecord> records;
  KeptRows kept;
};

using JobMaker = std::unique_ptr<ChunkJob> (*)();
const char* register_job(const char* type, JobMaker make);
/// Null if no such type is registered.
std::unique_ptr<ChunkJob> make_job(const std::string& type);

/// Naming this for a job's type registers that type when the library is loaded.
template <class Job>
inline const char* const kJobType = register_job(
    typeid(Job).name(), []() -> std::unique_ptr<ChunkJob> { return std::make_unique<Job>(); });

}  // namespace corefit::detail
