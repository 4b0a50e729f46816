// One training set's fit on some of the columns, with the others at zero.
#pragma once

#include "lasso/column_store.hpp"
#include "lasso/constant_fit.hpp"
#include "lasso/trail.hpp"

namespace corefit::detail {

/// The fields of rows in memory, as copies.
struct RowFields {
  Vector y;
  Vector weights;
  Vector offset;  ///< Empty if there is none.
  std::vector<std::int32_t> folds;

  static RowFields of(const PathProblem& problem);
};

class WorkingSet {
 public:
  WorkingSet(const PathProblem& problem, const TrainingSet& set, const RowFields& fields,
             const ColumnStore& store, const SafePoint& constant);

  /// Increasing.
  const std::vector<Index>& columns() const { return columns_; }
  /// Those with a coefficient that is not zero, or that is not penalised.
  std::vector<Index> support() const;
  /// They must be increasing and in the store, and must hold the support.
  void set_columns(std::vector<Index> columns);
  /// The next search starts here. All its slots.
  void set_theta(Values theta);
  Vector theta() const;

  /// From the last solution, or from the line through the last two. The point has no theta.
  PathPoint solve(double alpha, double tol);
  /// At that solution: for each predictor in turn, each row's weight times its slope.
  const Vector& slopes() const { return slopes_; }

 private:
  class Hessian;

  Index width() const { return std::ssize(stored_); }
  /// It keeps the slopes, the curvatures and the loss on the held-out rows.
  LossSums evaluate(Values theta);

  const PathProblem& problem_;
  const TrainingSet& set_;
  const RowFields& fields_;
  const ColumnStore& store_;
  const SafePoint& constant_;

  std::vector<Index> columns_;
  std::vector<Index> slots_;                 // Of the model, for each of its own.
  std::vector<const StoredColumn*> stored_;  // The intercept's, and then the columns'.
  Trail trail_;
  Vector slopes_;
  Vector curvatures_;  // Weighted, and laid out as in LossTerms.
  double held_loss_ = 0.0;
  std::optional<std::vector<Index>> diverging_;  // Once it has been found separated.
  SupportPreconditioner preconditioner_;
};

}  // namespace corefit::detail
