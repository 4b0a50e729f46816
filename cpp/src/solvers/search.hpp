// The state that the parts of `minimise` share. Each part states its rule in its own header.
#pragma once

#include "solvers/inverse_hessian.hpp"
#include "solvers/separated_levels.hpp"

namespace corefit::detail {

/// On a log scale: a change of eta over which the curvature is constant to 5%.
inline constexpr double kSmallEtaChange = 0.05;
/// On a log scale: the most that a step may change eta before a pass has tried it. It multiplies a
/// mean by 22,000.
inline constexpr double kMaxUntriedEtaChange = 10;

/// A search with no more passes than this will probably run out.
inline constexpr Index kFewPasses = 4;

/// The step -inverse(H) g, and what it says about the way left.
struct NewtonStep {
  Vector direction;
  double decrement_squared = 0.0;  ///< g' inverse(H) g: twice the decrease that it promises.
  double distance = 0.0;           ///< Its length in standard errors.
  double ratio = 1.0;              ///< Of its decrement to the last one's; 1 at first.
  /// On a log scale: its largest change of a linear predictor, measured or guessed.
  double eta_change = 0.0;
};

/// Whether the slot moves as it did in the last step. A separated one does, however little it
/// gains.
bool repeats(double move, double last_move);

/// The last step that was taken.
struct TakenStep {
  Vector change;  ///< Of theta.
  double decrement_squared = 0.0;
  double ratio = 0.0;  ///< As in NewtonStep, if it was a quasi-Newton step, and otherwise 0.
  double eta_change = kInfinity;

  bool exists() const { return decrement_squared > 0.0; }
};

struct Search {
  Search(const Objective& to_minimise, const SolveSettings& solve_settings);

  /// One of the passes that count towards `max_passes`.
  Evaluation evaluate(EvaluatePass pass);
  /// Takes the Hessian from `here`, which must come from a `renewing_pass`.
  void renew_hessian();
  NewtonStep propose() const;

  bool uses(HessianKind kind) const { return inverse.kind() == kind; }
  /// Whether the loss is quadratic and its Hessian known, so that one step solves it.
  bool solves_in_one_step() const { return traits.quadratic && inverse.is_current(); }
  bool is_out_of_passes() const;
  bool pushes_levels() const { return settings.pushes_levels && separated_levels.can_be_pushed(); }
  /// Its Hessian does, if the step after it is negligible.
  bool last_pass_may_serve_covariance() const;
  /// A step that is, in standard errors.
  double negligible_distance() const;
  /// The variance of a row of weight 1, where the loss is `loss`.
  double unit_variance(double loss) const;

  const Objective& objective;
  const LossTraits& traits;
  const SolveSettings& settings;
  const SolverPlan plan;
  InverseHessian inverse;

  Vector theta;
  Evaluation here;  ///< At theta.
  TakenStep last;
  double drift = 0.0;  ///< The sum of the changes of eta since the Hessian was taken.
  Index passes = 0;
  /// Whether a sampled Hessian has just given way to the exact one for the covariance.
  bool is_finishing = false;
  bool starts_at_optimum = false;    ///< That of the distinct rows, which shows any separation.
  SeparatedLevels separated_levels;  ///< From the first pass.
};

}  // namespace corefit::detail
