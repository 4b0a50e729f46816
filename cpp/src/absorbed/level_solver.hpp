// Solves G z = b for the effects' Gram matrix G and many right sides: the last factor exactly, and
// the others by conjugate gradients, several lanes at once. An error is measured by e'Ge, which is
// the sum of squares that it adds to the rows.
#pragma once

#include <functional>

#include "absorbed/preconditioner.hpp"

namespace corefit::detail {

struct SolveGoal {
  /// For each lane in use, the sum of squares of the rows behind b, which sets the rounding.
  Vector scales;
  /// The error that a lane may keep. A lane's *gain* is z'Gz so far, and the last lane is solved
  /// first.
  std::function<double(Index lane, Values gains)> allowed;
};

/// The greatest stands for all lanes. A convex fit takes `indefinite` for rounding, so it must not
/// hide a lane that ran out.
enum class SolveOutcome : std::uint8_t { solved, indefinite, out_of_iterations };

class LevelSolver {
 public:
  /// `max_iterations` is for each solve of some lanes.
  LevelSolver(const LevelMap& levels, Index max_iterations, Context& context)
      : schur_(levels, context), preconditioner_(schur_), max_iterations_(max_iterations) {}

  SchurComplement& matrix() { return schur_; }
  /// After the matrix has its pairs. As `SchurComplement::set_diagonal`.
  bool set_weights(LargeVector<double> weights);

  /// Adds the residuals b - G z to `right`. Then the symmetric part of z' right is exactly what z
  /// takes from the rows' Gram matrix, however rough z is.
  SolveOutcome solve(LevelTable& right, const SolveGoal& goal, LevelTable& solution);
  /// Of each lane, as the last solve estimated it.
  const Vector& errors() const { return errors_; }
  /// Takes from kSumLanes vectors on the kept levels all but a null vector of the Schur complement.
  SolveOutcome reduce_to_null_vectors(LargeVector<double>& vectors, double allowed);

 private:
  template <Index kLanes>
  class Iteration;
  /// Of S x = r. It leaves the residuals in r.
  SolveOutcome iterate(LaneRange lanes, const SolveGoal& goal, Vector& gains);

  SchurComplement schur_;
  Preconditioner preconditioner_;
  Index max_iterations_;
  /// The largest ratio of an error to its preconditioned residual that has been seen.
  double amplification_ = 1.0;
  Vector errors_;
  LargeVector<double> x_;
  LargeVector<double> r_;
};

}  // namespace corefit::detail
