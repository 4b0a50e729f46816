#pragma once

#include "dataset/row_stream.hpp"

namespace corefit::detail {

/// A stream's first pass: it checks every value, and gathers the facts.
class FirstPassJob final : public ChunkJob {
 public:
  /// About the most rows that are kept for each of the two rates.
  static constexpr Index kKeptRows = 32768;

  void add(const Dataset& chunk) override;
  void merge(ChunkJob& later) override;
  void transfer_request(Archive& archive) override;
  void transfer_results(Archive& archive) override;
  const char* type() const override { return kJobType<FirstPassJob>; }

  std::uint64_t seed = 0;
  StreamFacts facts;
  /// Null, or a job that shares the read. It gets each chunk unshifted and with no intercept.
  std::shared_ptr<ChunkJob> rider;

 private:
  double capacity() const;
  /// Halves the rates until the kept rows are few enough.
  void thin();

  Vector words_;  // Of the kept rows, on the scale of a rate.
};

}  // namespace corefit::detail
