// The two samplers. Scores must be finite and non-negative, and not all zero. A zero is never
// drawn.
#pragma once

#include <span>
#include <vector>

#include "corefit/options.hpp"

namespace corefit {

/// min(1, c * scores), with c such that they sum to `size` (Wang and Zou 2021, Theorem 4). If
/// `size` reaches the number of positive scores, those all get 1.
std::vector<double> inclusion_probabilities(std::span<const double> scores, Index size,
                                            const RunOptions& options = {});

/// `size` draws with replacement, in proportion to the scores.
Sample sample_multinomial(std::span<const double> scores, Index size,
                          const RunOptions& options = {});

/// Each row independently, with its inclusion probability: `size` rows on average.
Sample sample_poisson(std::span<const double> scores, Index size, const RunOptions& options = {});

}  // namespace corefit
