// A knot is a point of a path with its own Hessian. The alphas between two knots borrow theirs.
#pragma once

#include <memory>
#include <vector>

#include "lasso/point_search.hpp"

namespace corefit::detail {

struct Knot {
  Index alpha = 0;  ///< Its place among the alphas.
  Vector theta;
  Vector gradient;
  Matrix hessian;
  HessianQuality quality;  ///< At its own theta.
};
using Knots = std::vector<std::shared_ptr<const Knot>>;

/// The knots on either side of an alpha. At a knot, or past the last, they are the same.
struct KnotPair {
  std::shared_ptr<const Knot> before;
  std::shared_ptr<const Knot> after;

  /// Among knots in the order of their alphas, of which there is one at least.
  static KnotPair around(const Knots& knots, Index alpha);
  bool empty() const { return before == nullptr; }
  /// The share of the way from one to the other at which their line comes nearest to theta.
  double share_at(Values theta) const;
  Vector theta(double share) const;
  /// By a cubic through both ends, which is right to the third order.
  Vector gradient(double share) const;
  /// A knot's own, or else one that it writes to `between`.
  const Matrix& hessian(double share, Matrix& between) const;
  HessianQuality quality_at(const PathProblem& problem, const TrainingSet& set,
                            const Vector& at) const;
};

/// A Hessian from other points or other rows can be this far out for a rare column.
inline constexpr double kBorrowedError = 0.1;
/// Of a Hessian, for each unit of the gap below. Most of a change of eta averages out.
inline constexpr double kErrorPerGap = 0.3;

/// About how much the curvatures differ between two thetas, as a share of themselves.
double curvature_gap(const PathProblem& problem, const TrainingSet& set, Values a, Values b);

/// Among distances that rise from 0: the places of the first, of the last, and of others about
/// `spacing` apart. The spacing grows to leave at most `most`.
std::vector<Index> places_along(Values way, double spacing, Index most);
/// The same among thetas, by that gap. If there is room or need for only one, it is the middle one.
std::vector<Index> choose_knots(const PathProblem& problem, const TrainingSet& set,
                                const std::vector<Values>& thetas, double spacing, Index most);

/// The fit at each alpha, as the knots of all rows predict it. `more_ridge` may be empty.
std::vector<Vector> predict_path(const PathProblem& problem, const Knots& knots, Values more_ridge);

/// Calls solve(k, a preconditioner) for each k below `count`. Neighbours share one, and threads
/// share the work.
void for_each_step(const PathProblem& problem, Index count,
                   const std::function<void(Index, SupportPreconditioner&)>& solve);

}  // namespace corefit::detail
