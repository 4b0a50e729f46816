// From scores to drawn rows.
#pragma once

#include <optional>

#include "sampling/row_scorer.hpp"

namespace corefit::detail {

/// A row of positive weight has the probability min(factor * (score + base), ceiling), plus the
/// uniform rate of its class.
struct Scheme {
  std::optional<RowScorer> scorer;
  double factor = 0.0;
  double base = 0.0;
  double ceiling = kInfinity;
  Vector uniform{0.0};

  /// Capped at 1.
  Vector probabilities(const Dataset& data) const;
  /// Poisson sampling: scores and draws in one pass, and keeps no value for each row.
  Draws draw(const Dataset& data, const Random& random) const;
  /// The same, after correcting `factor` so that the scores' part, capped at `ceiling`, sums to
  /// ceiling * size. It repeats the pass if the guess was wrong by more than `slack`.
  Draws draw_capped(const Dataset& data, double size, double slack, const Random& random);
};

/// The draws of all the parts, in row order.
Sample merged(const std::vector<Sample>& parts);

/// Distinct rows, each with the sum of its draws' weights.
struct Drawn {
  std::vector<Index> rows;
  Vector multiples;
  Vector variances;  ///< An estimate of each multiple's sampling variance.
  Sample sample;

  static Drawn of(Draws draws);
  /// For draws with replacement.
  static Drawn of(Sample sample);
  /// Rows that were not drawn at random.
  static Drawn fixed(std::vector<Index> rows);
  /// `share` of the first estimate of a total, plus the rest of the second.
  static Drawn blend(const Drawn& first, const Drawn& second, double share);
  /// Makes every draw count once, whatever its probability.
  void drop_weights();
};

}  // namespace corefit::detail
