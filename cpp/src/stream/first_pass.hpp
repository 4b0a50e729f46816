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
  void transfer_request(Archive& archive) override { archive(seed, facts); }
  void transfer_results(Archive& archive) override { archive(facts, words_); }
  const char* type() const override { return kJobType<FirstPassJob>; }

  std::uint64_t seed = 0;
  StreamFacts facts;

 private:
  double capacity() const;
  /// Halves the rates until the kept rows are few enough.
  void thin();

  Vector words_;  // Of the kept rows, on the scale of a rate.
};

}  // namespace corefit::detail
