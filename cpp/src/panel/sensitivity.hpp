// The scores of Algorithms 1 and 2, and the pass that collects pairs.
#pragma once

#include "corefit/panel.hpp"
#include "panel/open_panel.hpp"
#include "sampling/capping.hpp"

namespace corefit::detail {

void check_lambda(double lambda);

/// min(1, 2 / lambda * the sum of the leverages of z at each lag), plus `boost` for a row that
/// lacks a lag.
struct PairScorer {
  Stacking stacking;
  PackedMap whiten;  ///< Gives z its leverage as a squared norm.
  double lambda = 0.2;
  double boost = 0.0;
  Index rank = 0;

  /// `unlagged` is the Gram matrix of z.
  static PairScorer of(const Stacking& stacking, const Matrix& unlagged, double lambda);
  double* scores(const StackedBatch& batch, Scratch& scratch) const;
  /// In the dataset's order.
  Vector all_scores(const Dataset& data) const;
};

/// Algorithm 2's scores, in the order of `panel.entities`. `uniform` says that every least
/// eigenvalue is zero.
Vector entity_scores(const Panel& panel, double lambda, bool* uniform = nullptr);

/// Pairs as a coreset holds them, but not yet weighted.
struct Pairs {
  Matrix rows;
  std::vector<Index> depth;
  std::vector<Index> entity;
  std::vector<Index> numbers;  ///< Within the dataset.
  Vector scores;
  ScoreTally tally;  ///< Of all rows' scores, where they were drawn by score.

  /// The pairs of positive weight.
  PanelCoreset weighted(Values weights, Index order) const;
};

/// Takes the pairs whose uniform is below `multiplier` times their score; or if `multiplier` is 0,
/// those in the sorted `numbers` or of the sorted `entities`.
struct PairPass {
  using Accumulator = Pairs;
  PairScorer scorer;
  Vector shift;
  Random random;
  double multiplier = 0.0;
  std::vector<Index> numbers;
  std::vector<Index> entities;

  PassPlan plan(const Shape& /*shape*/) const { return scorer.stacking.plan(4); }
  Accumulator start(Index cols) const {
    return {Matrix(0, (scorer.stacking.order + 1) * (cols + 1))};
  }
  void add(const Batch& batch, Accumulator& pairs) const;
  static void merge(Accumulator& pairs, Accumulator& later);
};

}  // namespace corefit::detail
