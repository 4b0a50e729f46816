// Counter-based random numbers: a value depends on the seed, the stage and the row, and on nothing
// about threads, layout or chunks.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/dense.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

/// Renumbering these changes what every seed draws.
enum class Stage : std::uint8_t {
  sample = 0,
  pilot = 1,
  hessian = 2,
  partition = 3,
  sketch = 4,
  projection = 5,
  restart = 6,
};

struct Random {
  std::uint64_t seed = 0;
  std::uint64_t sequence = 0;

  Random() = default;
  /// `round` separates repeated uses of one stage.
  Random(std::uint64_t key, Stage stage, Index round = 0)
      : seed(key),
        sequence((static_cast<std::uint64_t>(round) << 8U) | static_cast<std::uint64_t>(stage)) {}

  /// The 32-bit words numbered `first` to `first + count - 1`.
  const std::uint32_t* words(Index first, Index count, Scratch& scratch) const;
  /// Uniform on (0, 1) with 52 bits, independent of `words`.
  double uniform(Index number) const;
  /// Values `first` to `first + count - 1` of `uniform`.
  Vector uniforms(Index first, Index count) const;
  Vector normals(Index count) const;
};

/// Rows drawn independently, with the probability that each had.
struct PoissonDraws {
  std::vector<Index> rows;
  Vector probabilities;

  /// Takes row first + i with probability min(1, q[i]). A zero or NaN is never taken.
  void draw(const Random& random, Index first, Index count, const double* q, Scratch& scratch);
  void merge(PoissonDraws& later);
  Vector inverse_probabilities() const;
};

}  // namespace corefit::detail
