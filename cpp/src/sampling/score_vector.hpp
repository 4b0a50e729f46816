#pragma once

#include <functional>

#include "dataset/random.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {

/// Checked scores, one for each row, and the samplers on them. It works in segments of a fixed
/// size, so no sum depends on the number of threads.
class ScoreVector {
 public:
  ScoreVector(Values scores, Context& context);

  Vector inclusion_probabilities(Index size) const;
  Sample poisson(Index size, const Random& random) const;
  Sample multinomial(Index size, const Random& random) const;

 private:
  using Visit = std::function<void(Index segment, Values scores, Scratch& scratch)>;
  Index segments() const;
  void for_each_segment(const Visit& visit) const;
  void summarise();
  double capping_multiplier(Index size) const;

  Values scores_;
  Vector rescaled_;  // Used if the scores are so large or small that their sum is unsafe.
  Context& context_;
  Vector ends_;  // The running sum at the end of each segment.
  double largest_ = 0.0;
};

}  // namespace corefit::detail
