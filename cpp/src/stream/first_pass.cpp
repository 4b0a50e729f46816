#include "stream/first_pass.hpp"

#include <array>

#include "dataset/table_passes.hpp"

namespace corefit::detail {
namespace {

/// Lists the rows whose word is at most their class's rate.
struct PilotCandidatesPass {
  using Accumulator = PoissonDraws;  // With the words in place of the probabilities.
  Random random;
  Vector rates;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& found) const {
    const double* limits = class_rates(batch, batch.y != nullptr ? rates : Vector{rates[0]});
    const std::uint32_t* words = random.words(batch.first, batch.rows, batch.scratch);
    for (Index i = 0; i < batch.rows; ++i) {
      const double word = words[i] * 0x1p-32;
      if (word >= limits[i]) continue;
      found.rows.push_back(batch.first + i);
      found.probabilities.push_back(word);
    }
  }
  static void merge(Accumulator& found, Accumulator& later) { found.merge(later); }
};

}  // namespace

double FirstPassJob::capacity() const {
  constexpr double kKeptEntries = 2e6;
  const double per_row =
      static_cast<double>(facts.entries) / static_cast<double>(facts.totals.rows + 1);
  return std::clamp<double>(kKeptEntries / (per_row + 1), 4096, kKeptRows);
}

void FirstPassJob::transfer_request(Archive& archive) {
  std::string rider_type = rider ? rider->type() : "";
  archive(seed, facts, rider_type);
  if (archive.reading()) rider = make_job(rider_type);
  if (rider) rider->transfer_request(archive);
}

void FirstPassJob::transfer_results(Archive& archive) {
  archive(facts, words_);
  if (rider) rider->transfer_results(archive);
}

void FirstPassJob::add(const Dataset& chunk) {
  chunk.check_entries();
  FirstPassJob part;
  const Shape shape = chunk.shape();
  const auto rows = static_cast<double>(chunk.rows());
  part.facts = {shape,
                chunk.rows(),
                static_cast<Index>(shape.entries_per_row * rows),
                chunk.has_response(),
                chunk.has_weights(),
                chunk.totals(),
                facts.rates,
                chunk.indicator_groups(),
                chunk.label_counts()};
  // A large chunk is thinned before its rows are copied.
  const Totals& totals = part.facts.totals;
  for (const int high : {0, 1}) {
    const auto count = static_cast<double>(high != 0 ? totals.class_one_rows
                                                     : totals.rows - totals.class_one_rows);
    while (part.facts.rates[high] * count > 2 * part.capacity()) part.facts.rates[high] /= 2;
  }
  PoissonDraws found =
      chunk.run_in_memory(PilotCandidatesPass{Random(seed, Stage::pilot), part.facts.rates});
  part.words_ = std::move(found.probabilities);
  part.kept.keep(chunk, std::move(found.rows));
  kept.merge(part.kept);
  merge(part);
  if (rider) rider->add(chunk);
}

void FirstPassJob::merge(ChunkJob& later) {
  auto& other = static_cast<FirstPassJob&>(later);
  if (other.facts.rows == 0) return;
  if (other.rider) rider->merge(*other.rider);
  StreamFacts merged = other.facts;
  merged.rows += facts.rows;
  merged.entries += facts.entries;
  merged.totals = facts.totals;
  TotalsPass::merge(merged.totals, other.facts.totals);
  for (const int high : {0, 1})
    merged.rates[high] = std::min(merged.rates[high], facts.rates[high]);
  facts = std::move(merged);
  append(words_, other.words_);
  thin();
}

void FirstPassJob::thin() {
  const auto class_at = [&](std::size_t k) {
    return kept.copy.y.empty() ? 0 : class_of(kept.copy.y[k], 2);
  };
  std::array<double, 2> counts{};
  for (std::size_t k = 0; k < words_.size(); ++k)
    counts[class_at(k)] += words_[k] < facts.rates[class_at(k)] ? 1 : 0;
  for (const int high : {0, 1}) {
    for (; counts[high] > 2 * capacity(); counts[high] /= 2) facts.rates[high] /= 2;
  }
  if (1.25 * (counts[0] + counts[1]) >= static_cast<double>(words_.size())) return;
  KeptRows fewer;
  Vector words;
  for (std::size_t k = 0; k < words_.size(); ++k) {
    if (words_[k] >= facts.rates[class_at(k)]) continue;
    fewer.rows.push_back(kept.rows[k]);
    fewer.copy.add_row(kept.copy, static_cast<Index>(k));
    words.push_back(words_[k]);
  }
  kept = std::move(fewer);
  words_ = std::move(words);
}

}  // namespace corefit::detail
