#include "solvers/start.hpp"

#include <algorithm>
#include <cmath>

#include "dataset/repeated_rows.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// Kept inside the family's range, which a sample with one class would reach the end of.
double response_mean(const Objective& objective) {
  constexpr double kPseudoCount = 0.5;  // Half an event, as in the usual continuity correction.
  const LossTraits& traits = objective.model.traits();
  const Totals& totals = objective.data.totals();
  const double mean = totals.y / totals.weight;
  const double margin = kPseudoCount / static_cast<double>(totals.rows);
  if (mean <= traits.min_y) return traits.min_y + margin;
  return mean >= traits.max_y ? traits.max_y - margin : mean;
}

/// The columns' best likeness of a constant start. Without an intercept that start is zero, which a
/// bounded link excludes.
Vector constant_from_columns(const Objective& objective) {
  const Dataset& data = objective.data;
  if (data.cols() > kMaxColumns) return Vector(objective.size());
  const Objective squares = Objective::of(data, Model(), 0.0);
  Vector theta =
      Cholesky::from_gram(
          squares.evaluate(squares.pass(Vector(squares.size()), Curvature::observed)).hessian)
          .solve(column_moments(data).sums);
  scale(theta, objective.model.constant_for(response_mean(objective), data.totals()));
  return theta;
}

class Starter {
 public:
  explicit Starter(Search& search)
      : search_(search),
        objective_(search.objective),
        traits_(search.traits),
        settings_(search.settings),
        may_run_out_(traits_.log_scale && settings_.max_passes <= kFewPasses),
        needs_rows_(search.uses(HessianKind::sampled) || may_run_out_),
        start_{.probe = objective_.data} {}

  Start run() {
    if (!from_caller() && !from_distinct_rows() && !from_pilot() && !from_even_sample()) {
      // A sample's Hessian serves only near the optimum.
      if (!traits_.quadratic) search_.inverse.use_exact_hessians();
      if (!from_response()) from_constant();
    }
    return std::move(start_);
  }

 private:
  bool from_caller() {
    if (settings_.start.empty()) return false;
    if (try_at(settings_.start, worst_useful_loss(), needs_rows_) && !may_hide_separation())
      return true;
    start_.loss = search_.here.loss;
    return false;
  }

  /// On a log scale, Newton's method takes many steps to come back from a far greater loss than a
  /// constant has.
  double worst_useful_loss() const {
    constexpr Index kProbeRows = 256;      // Only the order of magnitude is wanted.
    constexpr double kTimesConstant = 25;  // Far beyond the error of so few rows.
    if (!traits_.log_scale || settings_.max_passes == 1) return kInfinity;
    return kTimesConstant * objective_.data.probe(kProbeRows, settings_.seed)
                                .run(objective_.pass(constant_start(objective_)))
                                .loss;
  }

  /// Far along a separating combination of columns, rounding drowns the steps that would show it.
  bool may_hide_separation() const {
    constexpr double kDrownedInflation = 1e10;  // A step then keeps 6 digits at best.
    return settings_.doubts_start && traits_.log_scale && objective_.penalty.is_zero() &&
           settings_.max_passes > kFewPasses &&
           search_.inverse.cholesky().inflation() > kDrownedInflation;
  }

  bool from_distinct_rows() {
    constexpr double kShareOfTol = 0.01;  // So that the pass which confirms it has nothing to add.
    if (search_.plan.pilot_rows == 0 || objective_.model.is_custom() || may_run_out_) return false;
    const std::optional<Dataset> distinct =
        merge_repeated_rows(objective_.data, objective_.model.is_softmax());
    if (!distinct) return false;
    // Every family's slope is linear in y, so the means have the optimum of all rows.
    const Solution optimum = minimise(
        objective_.on(*distinct), {.tol = kShareOfTol * settings_.tol, .seed = settings_.seed + 1});
    if (optimum.status != Status::converged && optimum.status != Status::separated) return false;
    // They have the Hessian too, so the pass need only show that all rows have their gradient.
    search_.starts_at_optimum = true;
    search_.inverse.use_exact_hessians();
    search_.here = search_.evaluate(objective_.pass(optimum.theta));
    Evaluation merged =
        objective_.on(*distinct).evaluate(search_.inverse.renewing_pass(optimum.theta));
    if (!has_same_gradient(merged, column_moments(*distinct).squares)) {
      search_.starts_at_optimum = false;
      return false;
    }
    if (optimum.status == Status::separated) start_.diverging = optimum.diverging;
    search_.here.hessian = std::move(merged.hessian);
    search_.inverse.measure_steps_on(*distinct);
    // Far out, an aliased column could not be told from one whose rows have lost their curvature.
    search_.inverse.decomposer().confirm_aliased(optimum.aliased);
    move_to(optimum.theta);
    return true;
  }

  /// As that of all rows, which was just evaluated. `squares` is each slot's weighted sum.
  bool has_same_gradient(const Evaluation& merged, const Vector& squares) const {
    constexpr double kRounding = 1e-6;  // Of a slot's standard deviation. Sums round by far less.
    const double mean_curvature = std::abs(merged.curvature) / objective_.data.totals().weight;
    const double variance =
        search_.unit_variance(search_.here.loss) * std::max(mean_curvature, 1.0);
    for (std::size_t j = 0; j < merged.gradient.size(); ++j) {
      const double gap = search_.here.gradient[j] - merged.gradient[j];
      if (!(square(gap) <= square(kRounding) * variance * squares[j % squares.size()]))
        return false;
    }
    return std::isfinite(search_.here.loss);
  }

  bool from_pilot() {
    constexpr double kTol = 0.3;      // Of the pilot's own standard errors, which swamp the rest.
    constexpr Index kMaxPasses = 30;  // A pilot that needs more is no good as a start.
    // A loss on all rows this many times the pilot's own means that it missed rows which matter.
    constexpr double kTimesPilot = 10;
    if (search_.plan.pilot_rows == 0) return false;
    take_probe(search_.plan.pilot_rows, true);
    Objective rough = objective_.on(start_.probe).with_weak_prior(moments_);
    if (traits_.log_scale) {
      rough.penalty = rough.penalty.with_level_prior(rough.data.indicator_groups(), rough.width(),
                                                     rough.row_weight());
    }
    const Solution pilot =
        minimise(rough, {.tol = kTol * std::sqrt(std::max(rough.row_weight(), 1.0)),
                         .max_passes = kMaxPasses,
                         .seed = settings_.seed + 1});
    // A custom loss has no known zero, so its ratios mean nothing.
    return try_at(pilot.theta, objective_.model.is_custom() ? kInfinity : kTimesPilot * pilot.loss,
                  needs_rows_);
  }

  /// It saves the pass that would only draw the rows. The first pass still looks for any that stand
  /// out, and then the Hessian is taken again.
  bool from_even_sample() {
    // In any other storage, the sample would be a copy.
    if (!traits_.quadratic || !search_.uses(HessianKind::sampled) ||
        !objective_.data.shape().has_dense_rows())
      return false;
    require_probe();
    if (!rows_look_alike()) return false;
    const std::optional<Vector> theta =
        search_.inverse.take_uniform_sample(constant_start(objective_));
    if (!theta) return false;
    EvaluatePass pass = objective_.pass(*theta);
    search_.inverse.ask_for_rows(pass, start_.probe, moments_);
    search_.here = search_.evaluate(pass);
    if (std::isinf(search_.here.loss)) return false;
    if (max_abs(search_.here.draws.probabilities) >= 1.0) {
      move_to(*theta);
      return true;
    }
    search_.theta = *theta;
    if (std::isnan(start_.loss)) start_.loss = search_.here.loss;
    return true;
  }

  bool rows_look_alike() const {
    // Of the mean. Normal columns stay below it, and heavy tails or rare levels do not.
    constexpr double kMaxNorm = 3;
    const Dataset& probe = start_.probe;
    const Vector norms =
        RowMetric::standardised(moments_, probe.totals().weight / static_cast<double>(probe.cols()))
            .all_squared_norms(probe);
    return !objective_.data.has_weights() && max_abs(norms) < kMaxNorm;
  }

  bool from_response() {
    const bool has_offset = objective_.data.totals().offset != 0.0;
    if (objective_.model.is_custom() || traits_.quadratic || traits_.predictors > 1 ||
        (traits_.classes > 0 && !has_offset) || search_.uses(HessianKind::diagonal)) {
      return false;
    }
    EvaluatePass pass = objective_.pass(Vector(objective_.size()), Curvature::expected);
    pass.response_mean = response_mean(objective_);
    Evaluation sums = search_.evaluate(pass);
    if (std::isinf(sums.loss)) return false;
    Vector theta = Cholesky::from_gram(std::move(sums.hessian)).solve(sums.gradient);
    scale(theta, -1.0);
    return try_at(theta, kInfinity, may_run_out_);
  }

  void from_constant() {
    const bool needs_columns = traits_.bounded && !objective_.data.has_intercept();
    if (try_at(needs_columns ? constant_from_columns(objective_) : constant_start(objective_),
               kInfinity, needs_rows_) ||
        std::isfinite(search_.here.loss))
      return;
    if (traits_.quadratic) objective_.data.require_finite(Vector{search_.here.loss});
    reject(
        "the loss or its derivatives are not finite at any starting point: they overflow, or "
        "are undefined there. Rescale X, y or the offset, or give a start");
  }

  void take_probe(Index rows, bool is_reused = false) {
    start_.probe = objective_.data.probe(rows, settings_.seed);
    if (is_reused) start_.probe = start_.probe.packed();
    moments_ = start_.probe.run(MomentsPass{});
    objective_.data.require_finite(moments_.squares);
  }

  /// For the Hessian's draw. It only scales the columns, so it may be smaller than that.
  void require_probe() {
    constexpr Index kHessianRowsPerProbeRow = 4;
    constexpr Index kMinProbeRows = 2000;  // They give a scale to a few percent.
    if (moments_.squares.empty())
      take_probe(std::max(search_.plan.hessian_rows / kHessianRowsPerProbeRow, kMinProbeRows));
  }

  /// `here` must have been evaluated there.
  void move_to(const Vector& theta) {
    search_.theta = theta;
    if (std::isnan(start_.loss)) start_.loss = search_.here.loss;
    search_.renew_hessian();
  }

  /// One pass. The search moves to `theta` if its loss is below `limit`.
  bool try_at(const Vector& theta, double limit, bool draws_rows) {
    EvaluatePass pass = search_.inverse.renewing_pass(theta);
    if (draws_rows) {
      require_probe();
      search_.inverse.ask_for_rows(pass, start_.probe, moments_);
    }
    search_.here = search_.evaluate(pass);
    if (!(search_.here.loss < limit)) return false;
    move_to(theta);
    // On a log scale, a start so wild that some rows have no curvature left leads nowhere.
    return !traits_.log_scale || search_.inverse.unresolved().empty();
  }

  Search& search_;
  const Objective& objective_;
  const LossTraits& traits_;
  const SolveSettings& settings_;
  bool may_run_out_;  // Then the search draws rows on which to judge its last step.
  bool needs_rows_;   // The first pass must draw some.
  Start start_;
  Moments moments_;  // Of the probe.
};

}  // namespace

Start start_search(Search& search) { return Starter(search).run(); }

Vector constant_start(const Objective& objective) {
  const Model& model = objective.model;
  if (model.is_custom()) return model.start();
  Vector theta(objective.size());
  if (!objective.data.has_intercept()) return theta;
  theta[0] = model.constant_for(response_mean(objective), objective.data.totals());
  return theta;
}

}  // namespace corefit::detail
