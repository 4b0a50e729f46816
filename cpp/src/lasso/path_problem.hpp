// What the three ways to a path share: its settings, each fold's penalty, the alphas and the
// result.
#pragma once

#include <vector>

#include "families/coordinates.hpp"
#include "lasso/elastic_net.hpp"
#include "lasso/row_sums.hpp"
#include "solvers/solve.hpp"

namespace corefit::detail {

struct PathSettings {
  double l1_ratio = 1.0;
  Values penalty_weights;  ///< Empty, or one for each column.
  bool standardize = false;
  Vector alphas;  ///< Falling. If empty, `count` of them fall to `min_ratio` of the largest.
  Index count = 0;
  double min_ratio = 0.0;
  Folds folds;
  double tol = 0.0;  ///< In standard errors.
  Index max_passes = 0;
  Vector start;  ///< Optional, for a single alpha.

  Index alpha_count() const { return alphas.empty() ? count : std::ssize(alphas); }
};

/// All the rows, or those outside one fold.
struct TrainingSet {
  Index fold = kNoFold;
  Index rows = 0;
  double weight = 0.0;
  ElasticNet penalty;  ///< At an alpha of 1, beside the sum of w * loss.
  /// For each slot of one predictor: its standard deviation, and the size of a value that stands
  /// out, as in Moments. The intercept has 1.
  Vector spreads;
  Vector typical;
};

/// Where a search ended, for one alpha on one training set.
struct PathPoint {
  Vector theta;
  double loss = 0.0;
  double held_loss = 0.0;  ///< On the rows of its fold.
  double distance = 0.0;   ///< The last estimate of the way left, in standard errors.
  double gap = 0.0;        ///< The same, as a share of the objective.
  Status status = Status::converged;
  std::vector<Index> diverging;  ///< Columns, if separated.
};

struct PathSolution {
  Vector alphas;
  Matrix params;  ///< On all rows, in the caller's coordinates.
  /// For each training set and alpha, without theta.
  std::vector<std::vector<PathPoint>> points;
  Vector held_weights;  ///< For each training set.
};

/// Throws if cross-validation would need too many fits.
void check_fit_count(Index folds, Index alphas);

class PathProblem {
 public:
  PathProblem(Objective objective, PathSettings path_settings);

  Index width() const { return data.cols() + 1; }
  Index size() const { return model.size(data.cols()); }

  /// From each fold's own sums, or those of all rows if there are no folds.
  void set_training_sets(const std::vector<RowSums>& parts);
  /// The first has all the rows. A fold without weight has none.
  const std::vector<TrainingSet>& sets() const { return sets_; }
  /// Whether some column is not penalised.
  bool has_free_columns() const;
  /// The intercept that alone gives about the mean response.
  Vector constant_theta() const;
  /// The least alpha at which no penalised slot leaves zero, given the gradient there. A ridge has
  /// none, and gets one that shrinks a typical direction tenfold, where rows have this curvature.
  double largest_alpha(Values null_gradient, double mean_curvature) const;
  /// Whether the fit at that alpha is the one with no penalised slot.
  bool is_null_at(double alpha, double largest) const;
  /// Those of the settings, or else falling from `largest`.
  void set_alphas(double largest);
  const Vector& alphas() const { return solution_.alphas; }
  /// The variance of a row of weight 1, by which lengths become standard errors.
  double dispersion(const TrainingSet& set, double loss) const;

  /// Threads may record different points at once.
  void record(Index set, Index alpha, PathPoint point);
  PathSolution finish();

  Dataset data;
  Model model;
  std::shared_ptr<NullSearch> null_search;
  PathSettings settings;

 private:
  TrainingSet training_set(Index fold, const RowSums& sums, const Moments& shifted) const;

  Coordinates coordinates_;
  std::vector<TrainingSet> sets_;
  PathSolution solution_;
};

}  // namespace corefit::detail
