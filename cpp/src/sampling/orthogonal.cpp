#include <bit>
#include <cmath>

#include "dataset/table_passes.hpp"
#include "sampling/designs.hpp"
#include "sampling/extremes.hpp"

namespace corefit::detail {
namespace {

/// All that the criterion needs of each row, with the columns scaled to [-1, 1].
class Signatures {
 public:
  explicit Signatures(const Dataset& data)
      : cols_(data.cols()),
        words_((cols_ + 63) / 64),
        norms_(data.rows()),
        bits_(data.rows() * 2 * words_) {
    const RangePass::Accumulator range = data.run(RangePass{});
    Vector centres(cols_);
    Vector multipliers(cols_);
    for (Index j = 0; j < cols_; ++j) {
      const double half = (0.5 * range.greatest[j]) - (0.5 * range.least[j]);
      centres[j] = range.least[j] + half;
      multipliers[j] = half > 0.0 ? 1 / half : 0.0;
    }
    data.for_each_batch(
        {.tiling = {Access::dense_rows}, .cost_per_entry = 2}, [&](const Batch& batch) {
          const DenseRows x = batch.x.dense_rows();
          for (Index i = 0; i < batch.rows; ++i) {
            const double* row = x.row(i);
            std::uint64_t* bits = &bits_[(batch.first + i) * 2 * words_];
            double norm = 0.0;
            for (Index j = 0; j < cols_; ++j) {
              const double value = (row[j] - centres[j]) * multipliers[j];
              const auto place = static_cast<std::uint64_t>(j) % 64;
              norm += value * value;
              bits[2 * (j / 64)] |= static_cast<std::uint64_t>(value > 0.0) << place;
              bits[(2 * (j / 64)) + 1] |= static_cast<std::uint64_t>(value < 0.0) << place;
            }
            norms_[batch.first + i] = batch.w[i] > 0.0 || !std::isfinite(norm) ? norm : -1.0;
          }
        });
    data.require_finite(norms_);
  }

  /// Negative for a row of weight zero.
  double norm(Index row) const { return norms_[row]; }

  double discrepancy(Index a, Index b) const {
    const std::uint64_t* first = &bits_[a * 2 * words_];
    const std::uint64_t* second = &bits_[b * 2 * words_];
    Index common = cols_;
    for (Index k = 0; k < 2 * words_; k += 2) {
      common -= std::popcount((first[k] ^ second[k]) | (first[k + 1] ^ second[k + 1]));
    }
    return square(static_cast<double>(cols_ + common) - (0.5 * (norms_[a] + norms_[b])));
  }

 private:
  Index cols_;
  Index words_;
  Vector norms_;
  std::vector<std::uint64_t> bits_;
};

}  // namespace

std::vector<Index> choose_orthogonal(const Dataset& data, Index size, std::uint64_t seed) {
  const Signatures signatures(data);
  Entries candidates;
  for (Index i = 0; i < data.rows(); ++i) {
    if (signatures.norm(i) >= 0.0) candidates.push_back({i, -signatures.norm(i)});
  }
  const auto rows = static_cast<double>(candidates.size());
  const double decay = std::min(1.0, (std::log(rows) / std::log(static_cast<double>(size))) - 1);
  const auto better = [&](const Entry& a, const Entry& b) {
    const double first = rounded_for_ties(a.value);
    const double second = rounded_for_ties(b.value);
    return first != second ? first < second : hash(seed, a.row, 0) > hash(seed, b.row, 0);
  };
  std::vector<Index> chosen;
  while (std::ssize(chosen) < size) {
    data.context().poll();
    const auto best = std::ranges::min_element(candidates, better);
    chosen.push_back(best->row);
    candidates.erase(best);
    const auto keep = std::max<Index>(
        static_cast<Index>(rows / std::pow(static_cast<double>(chosen.size()), decay)),
        size - std::ssize(chosen));
    if (keep < std::ssize(candidates))
      keep_best(candidates, keep, [](double v) { return -rounded_for_ties(v); }, seed, 0);
    for (Entry& candidate : candidates) {
      candidate.value = (chosen.size() > 1 ? candidate.value : 0.0) +
                        signatures.discrepancy(candidate.row, chosen.back());
    }
  }
  return chosen;
}

}  // namespace corefit::detail
