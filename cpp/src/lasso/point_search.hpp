// Proximal Newton steps for one alpha on one training set. The caller
// evaluates each trial and brings the Hessians, so that many searches can share a pass.
//
// It has converged when the distance that will be left after the next step is below `tol` standard
// errors. That step is taken untried, so the zeros are exact.
#pragma once

#include "lasso/path_problem.hpp"
#include "lasso/proximal_step.hpp"

namespace corefit::detail {

/// The loss on some rows, without the penalty, and its gradient.
struct LossSums {
  double loss = 0.0;
  Vector gradient;
};

/// A theta that is known to be valid, and a bound on its loss.
struct SafePoint {
  Vector theta;
  double loss = kInfinity;
};

/// How near a Hessian is to that at the search's point.
struct HessianQuality {
  double error = 0.0;     ///< What it may be in some direction, as a share of the Hessian there.
  bool is_rough = false;  ///< It is in single precision, and so may be indefinite.
};

/// Of the diagonal of a rough Hessian: more than the rounding of single precision.
inline constexpr double kRoughDamping = 1e-6;

class PointSearch {
 public:
  /// `penalty` is at its alpha. It and `typical` cover the slots of `start`, which may be only some
  /// of the model's. The search retreats towards `safe` from a start that is worse.
  PointSearch(const PathProblem& problem, const TrainingSet& set, ElasticNet penalty,
              Vector typical, Vector start, SafePoint safe, double tol);

  /// The point to evaluate next.
  const Vector& trial() const { return trial_; }
  /// Returns whether the search has moved there. If not, it has a shorter trial, or has stalled.
  bool take(LossSums at_trial, LossSums held_out = {});
  /// After a move: finds the next trial, or ends.
  void propose(const HessianColumns& hessian, HessianQuality quality,
               SupportPreconditioner& preconditioner);

  bool is_done() const { return status_ != Status::out_of_passes; }
  const Vector& theta() const { return theta_; }
  const LossSums& sums() const { return here_; }
  /// Of the last step proposed, in standard errors, and its ratio to the one before, or else 0.
  double distance() const { return distance_; }
  double ratio() const { return ratio_; }
  /// The best that is known. `diverging` has places among the columns that the search has.
  PathPoint result() const;

 private:
  bool lowers_objective(const LossSums& at_trial) const;
  void shorten(double trial_loss);
  Vector damping(const HessianColumns& hessian, HessianQuality quality) const;
  bool is_at_rounding(const HessianColumns& hessian, double decrement_squared) const;
  double worst_violation(const HessianColumns& hessian) const;
  /// `violation` is that at theta, in standard errors.
  Status status_after(const ProximalStep& step, HessianQuality quality, double violation);
  Vector step() const { return difference(trial_, theta_); }

  const PathProblem* problem_;
  const TrainingSet* set_;
  ElasticNet penalty_;
  Vector typical_;
  SafePoint safe_;
  double tol_;

  Vector theta_;  // Empty until a trial has been accepted.
  LossSums here_;
  LossSums held_;
  Vector trial_;
  double loss_curvature_ = 0.0;
  double distance_ = kInfinity;
  double ratio_ = 0.0;
  double left_ = kInfinity;
  int rejections_ = 0;
  bool is_doubtful_ = false;  // A step has failed, or gained little.
  Status status_ = Status::out_of_passes;
  std::vector<Index> diverging_;
};

}  // namespace corefit::detail
