#pragma once

#include "stream/chunk_stream.hpp"

namespace corefit::detail {

/// A stream's first pass: it checks every value, and fills a Survey.
class SurveyJob final : public ChunkJob {
 public:
  /// About the most rows that are kept for each of the two rates.
  static constexpr Index kKeptRows = 32768;

  void add(const Dataset& chunk) override;
  void merge(ChunkJob& later) override;
  void transfer_task(Archive& archive) override { archive(seed, survey); }
  void transfer_results(Archive& archive) override { archive(survey, words_); }
  const char* type() const override { return kJobType<SurveyJob>; }

  std::uint64_t seed = 0;
  Survey survey;

 private:
  double capacity() const;
  /// Halves the rates until the kept rows are few enough.
  void thin();

  Vector words_;  // Of the kept rows, on the scale of a rate.
};

}  // namespace corefit::detail
