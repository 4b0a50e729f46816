// The function that a fit minimises, and the pass that evaluates it.
#pragma once

#include <cstdint>

#include "dataset/random.hpp"
#include "dataset/row_metric.hpp"
#include "families/null_model.hpp"
#include "solvers/penalty.hpp"

namespace corefit::detail {

/// Rough nanoseconds for the exp and the log in one predictor's loss.
inline constexpr double kLossCost = 8;

/// How much of the Hessian a pass adds up.
enum class Curvature : std::uint8_t { none, diagonal, observed, expected };

struct Evaluation {
  double loss = 0.0;
  Vector gradient;
  Vector diagonal;  ///< Of the Hessian, for Curvature::diagonal.
  Matrix hessian;
  /// The largest change that `step` made to a linear predictor; or for a bounded one, the largest
  /// share of the way to zero. On a log scale that share counts only from 1 on.
  double eta_change = 0.0;
  double curvature = 0.0;       ///< Its weighted sum.
  double offset_squares = 0.0;  ///< The sum of w * curvature * offset^2, a source of rounding.
  double pearson = 0.0;         ///< With `statistics`.
  /// With `statistics`: the log-likelihood of a perfect fit at dispersion 1.
  double saturated = 0.0;
  /// With `counts_classes`: for each class in turn, the sum of [1, x] over the rows that have some
  /// of it. A count has class 0 always, and class 1 if it is positive.
  Vector class_rows;
  PoissonDraws draws;
};

/// Draws the rows for a sampled Hessian: half by curvature, and half by the standardised norm, so
/// that rare columns are covered.
struct HessianDraw {
  double rate = 0.0;            ///< Half the rows wanted, over the total weight. 0 draws nothing.
  double mean_curvature = 1.0;  ///< A guess.
  RowMetric metric;             ///< Its weighted mean is about 1.
  Random random;
};

struct EvaluatePass {
  using Accumulator = Evaluation;

  Model model;
  Vector theta;
  Curvature curvature = Curvature::none;
  Vector step;  ///< Optional: the one that led to theta.
  /// If set to the mean response, evaluates at zero the quadratic model about predictors that are
  /// taken from y. Its minimum is the usual start of iteratively reweighted least squares.
  double response_mean = kNaN;
  bool statistics = false;
  bool counts_classes = false;
  HessianDraw draw;
  bool rough = false;  ///< As in Tiles. The loss must be convex, with one predictor.

  PassPlan plan(const Shape& shape) const;
  Accumulator start(Index cols) const;
  void add(const Batch& batch, Accumulator& sums) const;
  static void merge(Accumulator& sums, Accumulator& later);
};

/// The largest change that `step` makes to a linear predictor.
struct EtaChangePass {
  using Accumulator = double;
  Model model;
  Vector step;

  static PassPlan plan(const Shape& /*shape*/) { return {}; }
  static Accumulator start(Index /*cols*/) { return 0.0; }
  void add(const Batch& batch, Accumulator& largest) const;
  static void merge(Accumulator& largest, Accumulator& later) {
    largest = std::max(largest, later);
  }
};

/// The sum of w * loss, plus the penalty.
struct Objective {
  Dataset data;
  Model model;
  Penalty penalty;
  /// Optional. On a stream, the passes of `evaluate` carry its own.
  std::shared_ptr<NullSearch> null_search;

  /// With the ridge penalty alpha * (total weight) on all but the intercepts.
  static Objective of(Dataset data, Model model, double alpha, Values penalty_weights = {});
  /// The same model and penalty on rows that stand for the same population.
  Objective on(Dataset other) const { return {std::move(other), model, penalty}; }
  /// On a log scale, with a penalty that keeps a pilot fit finite where its rows are separated.
  Objective with_weak_prior(const Moments& moments) const;

  Index width() const { return model.width(data.cols()); }
  Index size() const { return penalty.size(); }

  /// The mean weight of a row.
  double row_weight() const;

  EvaluatePass pass(Vector theta, Curvature curvature = Curvature::none) const;
  /// Runs the pass and adds the penalty. If anything overflows, the loss is infinite.
  Evaluation evaluate(const EvaluatePass& pass) const;
};

}  // namespace corefit::detail
