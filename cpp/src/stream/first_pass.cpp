#include "stream/first_pass.hpp"

#include <array>

#include "dataset/table_passes.hpp"

namespace corefit::detail {
namespace {

/// Lists the rows whose word is at most their class's rate.
struct LowWordsPass {
  using Summary = Draws;  // With the words in place of the probabilities.
  Random random;
  Vector rates;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Summary start(Index /*cols*/) { return {}; }
  void add(const Block& block, Summary& found) const {
    const double* limits = class_rates(block, block.y != nullptr ? rates : Vector{rates[0]});
    const std::uint32_t* words = random.words(block.first, block.rows, block.scratch);
    for (Index i = 0; i < block.rows; ++i) {
      const double word = words[i] * 0x1p-32;
      if (word >= limits[i]) continue;
      found.rows.push_back(block.first + i);
      found.probabilities.push_back(word);
    }
  }
  static void merge(Summary& found, Summary& later) { found.merge(later); }
};

}  // namespace

double SurveyJob::capacity() const {
  constexpr double kKeptEntries = 2e6;
  const double per_row =
      static_cast<double>(survey.entries) / static_cast<double>(survey.totals.rows + 1);
  return std::clamp<double>(kKeptEntries / (per_row + 1), 4096, kKeptRows);
}

void SurveyJob::add(const Dataset& chunk) {
  chunk.check_entries();
  SurveyJob part;
  const Shape shape = chunk.shape();
  const auto rows = static_cast<double>(chunk.rows());
  part.survey = {shape.cols,          static_cast<Index>(shape.entries_per_row * rows),
                 shape.sparse,        chunk.has_response(),
                 chunk.has_weights(), chunk.totals(),
                 survey.rates};
  // A large chunk is thinned before its rows are copied.
  const Totals& totals = part.survey.totals;
  for (const int high : {0, 1}) {
    const auto count =
        static_cast<double>(high != 0 ? totals.high_rows : totals.rows - totals.high_rows);
    while (part.survey.rates[high] * count > 2 * part.capacity()) part.survey.rates[high] /= 2;
  }
  Draws found = chunk.run_in_memory(LowWordsPass{Random(seed, Stage::pilot), part.survey.rates});
  part.words_ = std::move(found.probabilities);
  part.kept.keep(chunk, std::move(found.rows));
  kept.merge(part.kept);
  merge(part);
}

void SurveyJob::merge(ChunkJob& later) {
  auto& other = static_cast<SurveyJob&>(later);
  if (other.survey.cols == 0) return;
  Survey merged = other.survey;
  merged.entries += survey.entries;
  merged.totals = survey.totals;
  TotalsPass::merge(merged.totals, other.survey.totals);
  for (const int high : {0, 1})
    merged.rates[high] = std::min(merged.rates[high], survey.rates[high]);
  survey = std::move(merged);
  append(words_, other.words_);
  thin();
}

void SurveyJob::thin() {
  const auto class_at = [&](std::size_t k) {
    return kept.store.y.empty() ? 0 : class_of(kept.store.y[k], 2);
  };
  std::array<double, 2> counts{};
  for (std::size_t k = 0; k < words_.size(); ++k)
    counts[class_at(k)] += words_[k] < survey.rates[class_at(k)] ? 1 : 0;
  for (const int high : {0, 1}) {
    for (; counts[high] > 2 * capacity(); counts[high] /= 2) survey.rates[high] /= 2;
  }
  if (1.25 * (counts[0] + counts[1]) >= static_cast<double>(words_.size())) return;
  KeptRows fewer;
  Vector words;
  for (std::size_t k = 0; k < words_.size(); ++k) {
    if (words_[k] >= survey.rates[class_at(k)]) continue;
    fewer.rows.push_back(kept.rows[k]);
    fewer.store.add_row(kept.store, static_cast<Index>(k));
    words.push_back(words_[k]);
  }
  kept = std::move(fewer);
  words_ = std::move(words);
}

}  // namespace corefit::detail
