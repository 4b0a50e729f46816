// From scores to drawn rows.
#pragma once

#include <optional>

#include "sampling/row_scorer.hpp"

namespace corefit::detail {

/// A row of positive weight has the probability min(multiplier * (score + base), ceiling), plus the
/// uniform rate of its class.
struct SamplingScheme {
  std::optional<RowScorer> scorer;
  double multiplier = 0.0;
  double base = 0.0;
  double ceiling = kInfinity;
  Vector uniform{0.0};

  /// Capped at 1.
  Vector probabilities(const Dataset& data) const;
  /// Poisson sampling: scores and draws in one pass, and keeps no value for each row.
  PoissonDraws draw(const Dataset& data, const Random& random) const;
  /// The same, after correcting `multiplier` so that the scores' part, capped at `ceiling`, sums to
  /// ceiling * size. It repeats the pass if the guess was wrong by more than `slack`.
  PoissonDraws draw_capped(const Dataset& data, double size, double slack, const Random& random);
};

/// The draws of all the parts, in row order.
Sample merged(const std::vector<Sample>& parts);

/// Distinct rows, each with the sum of its draws' weights.
struct DistinctSample {
  std::vector<Index> rows;
  Vector multipliers;
  Vector variances;  ///< An estimate of each multiplier's sampling variance.
  Sample sample;

  static DistinctSample of(PoissonDraws draws);
  /// For draws with replacement.
  static DistinctSample of(Sample sample);
  /// Rows that were not drawn at random.
  static DistinctSample fixed(std::vector<Index> rows);
  /// `share` of the first estimate of a total, plus the rest of the second.
  static DistinctSample blend(const DistinctSample& first, const DistinctSample& second,
                              double share);
  /// Makes every draw count once, whatever its probability.
  void drop_weights();
};

}  // namespace corefit::detail
