#include "solvers/corrected.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {
namespace {

/// Newton's method with backtracking. Its own, because the linear term can leave the objective
/// without a minimum, and has no place in a QR.
class CorrectedSearch {
 public:
  CorrectedSearch(const CorrectedProblem& problem, const Model& model, double tol)
      : problem_(problem),
        tol_(tol),
        objective_{problem.sample.data, model, problem.sample.penalty},
        traits_(objective_.model.traits()),
        decomposer_(objective_) {}

  Solution run(Vector start) {
    constexpr Index kMaxSteps = 60;  // An outlier's eta comes back by 1 in each.
    result_ = {.model = objective_.model, .theta = std::move(start)};
    here_ = evaluate(result_.theta, Curvature::observed);
    std::optional<Status> status;
    for (; !status && result_.passes < kMaxSteps; ++result_.passes) status = take_step();
    result_.status = status.value_or(Status::out_of_passes);
    result_.aliased = decomposer_.aliased();
    result_.unresolved = decomposer_.unresolved(result_.cholesky);
    return std::move(result_);
  }

 private:
  Evaluation evaluate(const Vector& theta, Curvature curvature) {
    Evaluation sums = objective_.evaluate(objective_.pass(theta, curvature));
    plain_loss_ = sums.loss;
    const Correction& correction = problem_.correction;
    const Vector change = difference(theta, problem_.anchor.theta);
    sums.loss += correction.loss + dot(correction.gradient, change);
    add(sums.gradient, correction.gradient);
    if (correction.hessian.empty()) return sums;
    const Vector bend = multiply(correction.hessian, change);
    sums.loss += (dot(bend, change) / 2) + dot(correction.recentring, change);
    add(sums.gradient, correction.recentring);
    add(sums.gradient, bend);
    if (!sums.hessian.empty()) add(sums.hessian.values, correction.hessian.values);
    return sums;
  }

  /// Returns why the search ends, if it does.
  std::optional<Status> take_step() {
    if (std::isinf(here_.loss)) return Status::stalled;
    if (!here_.hessian.empty())
      result_.cholesky = decomposer_.decompose(here_.hessian, result_.theta, Curvature::observed);
    Vector step = result_.cholesky.solve(here_.gradient);
    scale(step, -1.0);
    const double decrement_squared = std::max(-dot(here_.gradient, step), 0.0);
    const double eta_change = traits_.log_scale ? largest_eta_change(step) : 0.0;
    result_.loss = here_.loss;
    if (is_unbounded(step, decrement_squared, eta_change)) return Status::separated;
    result_.distance = std::sqrt(decrement_squared / unit_variance());
    if (!is_last_step(decrement_squared, eta_change)) return search_line(step, decrement_squared);
    if (!traits_.bounded) add(result_.theta, step);
    result_.loss -= decrement_squared / 2;
    return eta_change > kRunawayEtaChange ? Status::separated : Status::converged;
  }

  /// Towards a minimum, whole steps in one direction promise less and less.
  bool is_unbounded(const Vector& step, double decrement_squared, double eta_change) const {
    return eta_change > kRunawayEtaChange && decrement_squared > last_decrement_squared_ &&
           !last_gradient_.empty() && dot(last_gradient_, step) < 0.0;
  }

  bool is_last_step(double decrement_squared, double eta_change) const {
    constexpr double kSettledEtaChange = 0.02;  // The last Hessian then gives errors to 1%.
    constexpr double kStuckRatio = 0.25;        // Least squares gains far more, but for rounding.
    if (!(result_.distance > tol_)) return true;
    const bool is_newton = traits_.convex && result_.cholesky.inflation() <= kSafeInflation;
    if (traits_.quadratic) {
      return (is_newton && result_.passes > 0) ||
             decrement_squared > kStuckRatio * last_decrement_squared_;
    }
    return is_newton && traits_.log_scale && eta_change <= kSettledEtaChange &&
           result_.distance * eta_change / 2 <= tol_;
  }

  std::optional<Status> search_line(const Vector& step, double decrement_squared) {
    constexpr double kBacktrack = 0.3;
    constexpr int kMaxTrials = 40;  // That many leave nothing of a step.
    constexpr double kLossPrecision = 1e-10;
    const double noise = kLossPrecision * std::abs(plain_loss_);
    double step_size = 1.0;
    for (int trials = 0; trials < kMaxTrials; ++trials, step_size *= kBacktrack) {
      Vector theta = result_.theta;
      add(theta, step, step_size);
      Evaluation trial = evaluate(theta, traits_.quadratic ? Curvature::none : Curvature::observed);
      const double enough = here_.loss + noise - (kArmijo * step_size * decrement_squared);
      if (!traits_.quadratic && !(trial.loss <= enough)) continue;
      last_gradient_ = trials == 0 ? std::move(here_.gradient) : Vector();
      last_decrement_squared_ = decrement_squared;
      result_.theta = std::move(theta);
      here_ = std::move(trial);
      return std::nullopt;
    }
    return Status::stalled;
  }

  double largest_eta_change(const Vector& step) const {
    return objective_.data.run(EtaChangePass{objective_.model, step});
  }

  /// Of a row of weight 1. It has a floor, so that a perfect fit ends at rounding.
  double unit_variance() const {
    constexpr double kRoundings = 100;
    if (!traits_.dispersion) return std::min(objective_.data.totals().weight / problem_.rows, 1.0);
    double size = 0.0;
    for (Index j = 0; j < objective_.size(); ++j)
      size += result_.cholesky.squared_norms()[j] * square(result_.theta[j]);
    return std::max(2 * std::abs(plain_loss_) / problem_.rows,
                    kRoundings * kEpsilon * kEpsilon * size);
  }

  /// A separated row's eta moves by about 1 in each step, however little that gains.
  static constexpr double kRunawayEtaChange = 0.5;

  const CorrectedProblem& problem_;
  double tol_;
  const Objective objective_;
  const LossTraits& traits_;
  HessianDecomposer decomposer_;
  Solution result_;
  Evaluation here_;
  double plain_loss_ = 0.0;  // The sample's own, at the last point evaluated.
  Vector last_gradient_;     // Empty unless the last step was a whole one.
  double last_decrement_squared_ = kInfinity;
};

/// From the anchor; or if that fails, as when it overflows in an outlier, from the sample's own
/// fit.
Solution minimise_from(const CorrectedProblem& problem, const Model& model, const Vector& start,
                       double tol) {
  Solution result = CorrectedSearch(problem, model, tol).run(start);
  constexpr double kFarShort = 3;  // Standard errors. A separated level leaves about 1 or less.
  if (result.status == Status::converged ||
      (result.status == Status::separated && result.distance < kFarShort + tol))
    return result;
  const Objective own{problem.sample.data, model, problem.sample.penalty};
  return CorrectedSearch(problem, model, tol)
      .run(minimise(own.with_weak_prior(column_moments(own.data)), {}).theta);
}

Solution minimise_with_nu(const CorrectedProblem& problem, double tol) {
  constexpr Index kMaxPasses = 200;
  const double pilot_nu = problem.anchor.model.family().parameter.value_or(kNaN);
  Vector theta = minimise_from(problem, problem.anchor.model, problem.anchor.theta, tol).theta;
  const auto refit = [&](const Model& model, double /*inner_tol*/, Index /*max_passes*/) {
    Solution solution = minimise_from(problem, model, theta, tol);
    // A step that ran away would go further with each turn.
    if (solution.status == Status::converged) theta = solution.theta;
    solution.passes = 1;
    return solution;
  };
  const auto sums = [&](double nu) {
    // The slope fades towards the Poisson limit, and so must the noise that it is corrected for.
    const double share = std::min(1.0, pilot_nu / nu);
    NuSums found = problem.correction.nu;
    found.slope *= share;
    found.second_derivative *= share;
    found.merge(problem.sample.data.run(NuPass{theta, nu}));
    return found;
  };
  Totals totals = problem.sample.data.totals();
  totals.rows = static_cast<Index>(problem.rows);
  return search_nu({totals, true, refit, sums, sums}, tol, kMaxPasses);
}

}  // namespace

void Correction::merge(const Correction& later) {
  loss += later.loss;
  add(gradient, later.gradient);
  add(hessian.values, later.hessian.values);
  add(recentring, later.recentring);
  pearson += later.pearson;
  nu.merge(later.nu);
}

Solution minimise_corrected(const CorrectedProblem& problem, double tol) {
  const Model& model = problem.sample.model;
  return estimates_nu(model.family()) ? minimise_with_nu(problem, tol)
                                      : minimise_from(problem, model, problem.anchor.theta, tol);
}

}  // namespace corefit::detail
