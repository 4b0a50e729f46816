// Safeguarded Newton and quasi-Newton steps, with one pass over the data for each.
#include <algorithm>

#include "runtime/errors.hpp"
#include "solvers/inverse_hessian.hpp"
#include "solvers/last_step.hpp"
#include "solvers/solve.hpp"

namespace corefit::detail {
namespace {

/// On a log scale: a change of eta over which the curvature is nearly constant, and one that no
/// unverified step may exceed.
constexpr double kSmallMove = 0.05;
constexpr double kLongestMove = 10;
/// A search with no more passes than this will probably run out, so it draws rows on which to judge
/// its last step.
constexpr Index kFewPasses = 4;

/// A step, and what it says about the way left.
struct Proposal {
  Vector step;
  double gain;      // -gradient . step: twice the decrease that it promises.
  double distance;  // Its length in standard errors.
  double ratio;     // Of its length to the last one's; 1 at first.
  double move;      // Its largest change of a predictor, measured or guessed.
};

class Minimiser {
 public:
  Minimiser(const Objective& objective, const SolveSettings& settings)
      : objective_(objective),
        traits_(objective.model.traits()),
        settings_(settings),
        plan_(plan_solver(objective, settings)),
        inverse_(objective, plan_, settings.seed),
        result_{.model = objective.model},
        probe_(objective.data) {}

  Solution run() {
    if (prefers_qr()) return by_qr();
    begin();
    while (true) {
      if (inverse_.needs_qr()) return by_qr();
      const Proposal next = propose();
      if (const std::optional<Status> status = verdict(next)) return finish(next, *status);
      if (const std::optional<Status> status = advance(next)) return finish(next, *status);
    }
  }

 private:
  /// QR is the more accurate, and on a small problem it costs nothing.
  bool prefers_qr() const {
    constexpr double kSmallWork = 2e5;
    return traits_.quadratic && settings_.relative_loss_gap == 0.0 &&
           static_cast<double>(objective_.data.rows()) *
                   square(static_cast<double>(objective_.size())) <
               kSmallWork;
  }

  Solution by_qr() {
    result_.theta = constant_start();
    HessianDecomposer& decomposer = inverse_.decomposer();
    // Where it is cheap, a second round on the residuals wins back digits lost to cancellation.
    for (int round = prefers_qr() ? 2 : 1; round > 0; --round) {
      Vector step;
      result_.cholesky =
          decomposer.decompose_by_qr(result_.theta, Curvature::observed, &step, &result_.loss);
      add(result_.theta, step);
    }
    result_.exact = true;
    result_.aliased = decomposer.aliased();
    result_.loss_rounding = rounding(result_.cholesky.squared_norms(), result_.theta);
    return std::move(result_);
  }

  Vector constant_start() const {
    const Model& model = objective_.model;
    if (model.is_custom()) return model.start();
    Vector theta(objective_.size());
    if (!objective_.data.has_intercept()) return theta;
    const Totals& totals = objective_.data.totals();
    theta[0] = model.loss().link(response_mean()) - (totals.offset / totals.weight);
    return theta;
  }

  /// Kept inside the family's range, which a sample with one class would reach the end of.
  double response_mean() const {
    const Totals& totals = objective_.data.totals();
    const double mean = totals.y / totals.weight;
    const double margin = 0.5 / static_cast<double>(totals.rows);
    if (mean <= traits_.min_y) return traits_.min_y + margin;
    return mean >= traits_.max_y ? traits_.max_y - margin : mean;
  }

  std::optional<Vector> response_start() {
    const bool has_offset = objective_.data.totals().offset != 0.0;
    if (objective_.model.is_custom() || traits_.quadratic || traits_.predictors > 1 ||
        (traits_.classes > 0 && !has_offset) || inverse_.kind() == SolverPlan::Kind::diagonal) {
      return std::nullopt;
    }
    EvaluatePass pass = objective_.pass(Vector(objective_.size()), Curvature::expected);
    pass.response_mean = response_mean();
    const Evaluation sums = evaluate(pass);
    if (std::isinf(sums.loss)) return std::nullopt;
    Vector theta = Cholesky::from_gram(sums.hessian).solve(sums.gradient);
    scale(theta, -1.0);
    return theta;
  }

  void begin() {
    const bool may_run_out = traits_.log_scale && settings_.max_passes <= kFewPasses;
    const bool needs_rows = inverse_.kind() == SolverPlan::Kind::sampled || may_run_out;
    if (needs_rows) take_probe(std::max<Index>(plan_.hessian_rows / 4, 2000));
    if (!settings_.start.empty()) {
      if (try_start(settings_.start, worst_useful_loss(), needs_rows) && !may_hide_separation())
        return;
      result_.start_loss = at_.loss;
    }
    if (plan_.pilot_rows > 0) {
      take_probe(plan_.pilot_rows);
      const Objective rough = with_weak_prior(objective_.on(probe_), moments_);
      const double tol = 0.3 * std::sqrt(std::max(rough.row_weight(), 1.0));
      const Solution pilot =
          minimise(rough, {.tol = tol, .max_passes = 30, .seed = settings_.seed + 1});
      // A far greater loss on all rows means that the pilot missed rows which matter.
      const double limit = !objective_.model.is_custom() ? 10 * pilot.loss : kInfinity;
      if (try_start(pilot.theta, limit, needs_rows)) return;
    }
    if (!traits_.quadratic) inverse_.use_exact_hessians();
    const std::optional<Vector> start = response_start();
    if (start && try_start(*start, kInfinity, may_run_out)) return;
    if (try_start(constant_start(), kInfinity, needs_rows)) return;
    if (std::isfinite(at_.loss)) return;
    if (traits_.quadratic) objective_.data.require_finite(Vector{at_.loss});
    reject(
        "the loss or its derivatives are not finite at any starting point: they overflow, or "
        "are undefined there. Rescale X, y or the offset, or give a start");
  }

  /// A start is abandoned if it is far worse than a constant, as a few rows estimate that. On a log
  /// scale, Newton's method would take many steps to come back from there.
  double worst_useful_loss() const {
    if (!traits_.log_scale || settings_.max_passes == 1) return kInfinity;
    return 25 *
           objective_.data.probe(256, settings_.seed).run(objective_.pass(constant_start())).loss;
  }

  /// Far along a separating combination of columns, rounding drowns the steps that would show it.
  bool may_hide_separation() const {
    constexpr double kDrownedInflation = 1e10;
    return settings_.doubts_start && traits_.log_scale && !objective_.penalised() &&
           settings_.max_passes > kFewPasses && inverse_.cholesky().inflation() > kDrownedInflation;
  }

  void take_probe(Index rows) {
    probe_ = objective_.data.probe(rows, settings_.seed);
    moments_ = probe_.run(MomentsPass{});
    objective_.data.require_finite(moments_.squares);
  }

  bool try_start(const Vector& theta, double limit, bool needs_rows) {
    EvaluatePass pass = inverse_.renewing_pass(theta);
    if (needs_rows) inverse_.ask_for_rows(pass, probe_, moments_);
    at_ = evaluate(pass);
    if (!(at_.loss < limit)) return false;
    theta_ = theta;
    if (std::isnan(result_.start_loss)) result_.start_loss = at_.loss;
    renew();
    // On a log scale, a start so wild that some rows have no curvature left leads nowhere.
    return !traits_.log_scale || inverse_.unresolved().empty();
  }

  /// On a stream, the last pass also serves the covariance, if the step after it is negligible.
  bool spares_last_pass() const {
    return settings_.wants_cholesky && traits_.canonical && !traits_.quadratic &&
           objective_.data.streams();
  }

  Evaluation evaluate(EvaluatePass pass) {
    ++passes_;
    pass.statistics = spares_last_pass();
    return objective_.evaluate(pass);
  }

  void renew() {
    inverse_.renew(theta_, at_);
    inverse_.decomposer().aliased().fold(theta_);
    drift_ = 0.0;
  }

  /// The variance of a row of weight 1, where the loss is `loss`.
  double unit(double loss) const {
    const double spread = 2 * loss / static_cast<double>(objective_.data.totals().rows);
    if (objective_.model.is_custom()) return std::min(std::abs(spread), objective_.row_weight());
    return traits_.dispersion ? std::max(spread, 0.0) : std::min(objective_.row_weight(), 1.0);
  }

  /// The gain that the rounding of the linear predictors alone would show.
  double rounding(const Vector& diagonal, const Vector& theta) const {
    double size = at_.offset_squares + (traits_.log_scale ? at_.curvature : 0.0);
    for (std::size_t j = 0; j < theta.size(); ++j) size += std::abs(diagonal[j]) * square(theta[j]);
    return 16 * square(kEpsilon) * size;
  }

  /// The same, with the rounding of the gradient's sums.
  double floor() const {
    return rounding(inverse_.diagonal(), theta_) +
           (100 * square(kEpsilon) * inverse_.cholesky().inflation() *
            static_cast<double>(objective_.size()) * unit(at_.loss));
  }

  /// A decrease that the computed loss is too coarse to show.
  double noise() const {
    return (1e-10 * (std::abs(at_.loss) + (traits_.log_scale ? at_.curvature : 0.0))) +
           (1e6 * floor());
  }

  /// Whether a slot moves as it did in the last step. A separated one does, however little it
  /// gains.
  bool repeats(const Vector& step) const {
    constexpr double kAlike = 0.2;
    for (std::size_t j = 0; j < last_step_.size(); ++j) {
      if (std::abs(step[j] - last_step_[j]) < kAlike * std::abs(step[j])) return true;
    }
    return false;
  }

  Proposal propose() const {
    Proposal next{.step = inverse_.step(at_.gradient)};
    next.gain = std::max(-dot(at_.gradient, next.step), 0.0);
    next.distance = next.gain > 0.0 ? std::sqrt(next.gain / unit(at_.loss - (next.gain / 2))) : 0.0;
    next.ratio = last_gain_ > 0.0 ? std::sqrt(next.gain / last_gain_) : 1.0;
    if (traits_.log_scale) {
      const double guess = last_move_ * (repeats(next.step) ? 1.0 : std::min(1.0, 10 * next.ratio));
      const bool measured = inverse_.kind() == SolverPlan::Kind::sampled || last_gain_ == 0.0;
      next.move = measured ? inverse_.eta_change(next.step).value_or(guess) : guess;
    }
    return next;
  }

  /// The share of the distance that will be left after the step.
  double contraction(const Proposal& next) const {
    if (inverse_.kind() == SolverPlan::Kind::diagonal) return 10;  // Its estimate runs short.
    if (inverse_.is_current() && traits_.quadratic)
      return 100 * kEpsilon * inverse_.cholesky().inflation();
    // Quasi-Newton steps gain unevenly, so one lucky ratio is not trusted.
    double share = inverse_.is_current() ? 2 * next.ratio : 3 * std::max(next.ratio, last_ratio_);
    // The ratio can hide a rare column, whose curvature changes with its own rows' move.
    if (inverse_.kind() == SolverPlan::Kind::exact)
      share = std::max(share, 0.5 * (drift_ + next.move));
    if (inverse_.kind() == SolverPlan::Kind::sampled) {
      share = std::max(share, 1.5 * std::sqrt(static_cast<double>(objective_.size()) /
                                              static_cast<double>(plan_.hessian_rows)));
    }
    return std::min(share, 1.0);
  }

  bool is_close(const Proposal& next) const {
    // The normal equations lose digits of the step and of the least loss. One more pass, from
    // nearby, wins them back.
    const bool cancels = traits_.quadratic && inverse_.is_current() && last_gain_ == 0.0 &&
                         kEpsilon * inverse_.cholesky().inflation() * at_.loss >
                             1e-12 * (at_.loss - (next.gain / 2));
    const double left = traits_.bounded ? std::max(contraction(next), 1.0) : contraction(next);
    return !cancels && next.distance * left <= settings_.tol;
  }

  /// Whether the passes are spent. The correcting step gets a second one if it cannot do without.
  bool spent() const {
    const bool needs_trial =
        inverse_.kind() == SolverPlan::Kind::diagonal || !(traits_.quadratic || traits_.log_scale);
    return passes_ >= std::max<Index>(settings_.max_passes, needs_trial ? 2 : 1);
  }

  std::optional<Status> verdict(const Proposal& next) {
    // Under separation the steps stay long, while the gain falls by a constant factor.
    const bool runs_away = traits_.log_scale && inverse_.is_current() && next.ratio > 0.3 &&
                           last_gain_ > 0.0 && last_move_ > kSmallMove;
    runaway_steps_ = runs_away ? runaway_steps_ + 1 : 0;
    const bool lost = !inverse_.unresolved().empty() && last_move_ > kSmallMove;
    if (!objective_.penalised() && runaway_steps_ >= 2 && next.distance <= 1e-5)
      return Status::separated;
    if (lost && traits_.log_scale && was_running_away_) return Status::separated;
    was_running_away_ = runaway_steps_ >= 2;
    if (was_running_away_) runaway_step_ = next.step;

    const bool stuck = next.ratio > 0.5 && last_gain_ > 0.0 && next.gain <= 1e6 * floor();
    if (next.gain <= floor() || (stuck && !runs_away)) {
      // A start may lie so far along a separating direction that even long steps gain nothing.
      const bool may_separate = traits_.log_scale && !objective_.penalised() && next.gain > 0.0 &&
                                inverse_.kind() != SolverPlan::Kind::diagonal;
      const bool gained_nothing = last_gain_ > 0.0 && last_gain_ <= 1e6 * floor();
      if (may_separate && gained_nothing && last_move_ > kSmallMove) return Status::separated;
      if (!may_separate || gained_nothing || next.move <= kSmallMove || spent())
        return Status::converged;
    }
    if (next.gain <= 2 * settings_.relative_loss_gap * (std::abs(at_.loss) - (next.gain / 2)) &&
        inverse_.kind() != SolverPlan::Kind::diagonal) {
      return Status::converged;
    }
    if (is_close(next) && next.move <= kSmallMove) return Status::converged;
    if (!spent()) return std::nullopt;
    return traits_.quadratic && inverse_.is_current() ? Status::converged : Status::out_of_passes;
  }

  /// Whether the next pass should bring a new Hessian.
  bool wants_renewal(const Proposal& next) {
    if (inverse_.kind() == SolverPlan::Kind::diagonal) return false;
    if (inverse_.kind() == SolverPlan::Kind::sampled) {
      slow_steps_ += last_gain_ > 0.0 && next.ratio > 0.5 ? 1 : 0;
      if (slow_steps_ < 3) return false;
      inverse_.use_exact_hessians();
      return true;
    }
    if (traits_.quadratic) return false;
    const bool still_good =
        traits_.log_scale && drift_ + (0.3 * next.move) < kSmallMove && next.ratio < 0.1;
    return !still_good || plan_.gram_cost < 0.5;
  }

  bool accepts(const Evaluation& trial, const Proposal& next, double length) const {
    if (std::isinf(trial.loss)) return false;
    const double slope = dot(trial.gradient, next.step);
    return traits_.quadratic || trial.loss <= at_.loss - (1e-4 * length * next.gain) ||
           (traits_.convex && slope <= 0.0) ||
           (length * next.gain <= noise() && slope <= 0.8 * next.gain);
  }

  /// The length to try after `length` has failed.
  double shorter(const Evaluation& trial, const Proposal& next, double length, double move) const {
    constexpr double kShareOfRoom = 0.8;  // Of the way to the end of the link's range.
    if (traits_.bounded && length * move >= 1.0) return kShareOfRoom / move;
    // The tangents at the two ends meet where the loss turns. That finds the kink of a far-out row
    // which the step takes across the boundary, and whose curvature the Hessian lacked.
    const double slope = dot(trial.gradient, next.step);
    const double turn = (at_.loss - trial.loss + (length * slope)) / (slope + next.gain);
    if (traits_.convex && turn > 0.0 && turn < 0.8 * length) return turn;
    // The loss grows exponentially, or overflows: halve the digits between here and a safe move.
    return std::min(0.3 * length, std::sqrt(length * kLongestMove / move));
  }

  /// A backtracking line search. If it takes no step, it says why.
  std::optional<Status> advance(const Proposal& next) {
    constexpr int kMaxTries = 40;
    // A step this many times as long as the room that the link leaves has reached its edge.
    constexpr double kNoRoom = 1e6;
    const bool renewing = wants_renewal(next);
    const bool guessed = traits_.log_scale && inverse_.kind() == SolverPlan::Kind::sampled;
    double length = 1.0;
    for (int tries = 0; tries < kMaxTries; ++tries) {
      Vector step = next.step;
      scale(step, length);
      Vector theta = theta_;
      add(theta, step);
      EvaluatePass pass = renewing ? inverse_.renewing_pass(theta) : objective_.pass(theta);
      if ((traits_.log_scale && !guessed) || traits_.bounded) pass.step = std::move(step);
      Evaluation trial = evaluate(pass);
      const double move = guessed ? next.move : trial.eta_change / length;
      if (accepts(trial, next, length)) {
        accept(std::move(trial), next, length, renewing, traits_.log_scale ? length * move : 0.0);
        return std::nullopt;
      }
      if (traits_.bounded && move > kNoRoom) return Status::at_edge;
      length = shorter(trial, next, length, move);
      slow_steps_ += 1;
      if (!spent()) continue;
      longest_ = length;
      return Status::out_of_passes;
    }
    longest_ = 0.0;
    return next.gain <= noise() ? Status::converged : Status::stalled;
  }

  void accept(Evaluation trial, const Proposal& next, double length, bool renewing, double move) {
    Vector step = next.step;
    scale(step, length);
    Vector change = trial.gradient;
    add(change, at_.gradient, -1.0);
    if (const double bend = dot(step, change);
        traits_.quadratic && !inverse_.is_current() && bend > 0.0) {
      // The gradient is linear, so the best point on the line needs no pass. With it the
      // quasi-Newton steps are those of conjugate gradients.
      const double beyond = -dot(step, trial.gradient) / bend;
      trial.loss -= 0.5 * bend * square(beyond);
      add(trial.gradient, change, beyond);
      scale(step, 1 + beyond);
      scale(change, 1 + beyond);
    }
    add(theta_, step);
    last_step_ = step;
    at_ = std::move(trial);
    last_ratio_ = last_gain_ > 0.0 && !inverse_.is_current() ? next.ratio : 0.0;
    last_gain_ = next.gain;
    last_move_ = move;
    drift_ += move;
    if (renewing) return renew();
    constexpr double kStaleSample = 0.4;
    const bool stale =
        traits_.log_scale ? drift_ > kStaleSample : !traits_.quadratic && passes_ <= 2;
    if (inverse_.kind() == SolverPlan::Kind::sampled && stale) {
      inverse_.resample_at(theta_);
      drift_ = 0.0;
    } else {
      inverse_.record(std::move(step), std::move(change));
    }
  }

  std::vector<Index> diverging_columns() const {
    const Moments moments = column_moments(objective_.data);
    Vector moves(objective_.width());
    for (Index j = 0; j < objective_.size(); ++j) {
      const Index slot = j % objective_.width();
      const double typical = std::sqrt(moments.typical_square(slot, objective_.row_weight()));
      if (slot > 0) moves[slot] = std::max(moves[slot], std::abs(runaway_step_[j]) * typical);
    }
    const double least = std::max(0.05 * max_abs(moves), 1e-3);
    std::vector<Index> columns;
    for (Index slot = 1; slot < std::ssize(moves); ++slot) {
      if (moves[slot] >= least) columns.push_back(slot - 1);
    }
    return columns;
  }

  /// How much of the last step is taken, although no pass has tried it.
  double untried_length(const Proposal& next, Status status) const {
    // Only a pass shows whether every row stays in the link's range. A check need not.
    if (traits_.bounded && settings_.relative_loss_gap == 0.0) return 0.0;
    if (status == Status::converged) return longest_;
    if (status != Status::out_of_passes || inverse_.kind() == SolverPlan::Kind::diagonal)
      return 0.0;
    if (traits_.quadratic) return longest_;
    const std::optional<Dataset> drawn = inverse_.drawn_rows();
    if (!traits_.log_scale || !drawn) return 0.0;
    const bool has_all = probe_.totals().rows == objective_.data.totals().rows;
    const double longest = std::isfinite(next.move) ? kLongestMove / next.move : 1.0;
    return length_that_descends(objective_.on(has_all ? probe_ : *drawn), theta_, next.step,
                                next.gain, std::min(longest_, longest));
  }

  Solution finish(const Proposal& next, Status status) {
    const double length = untried_length(next, status);
    if (status == Status::separated) {
      if (runaway_step_.empty()) runaway_step_ = next.step;
      result_.diverging = diverging_columns();
    } else {
      result_.unresolved = inverse_.unresolved();
    }
    result_.status = status;
    result_.distance = next.distance;
    result_.loss_rounding = floor();
    result_.loss = at_.loss - (length * (1 - (length / 2)) * next.gain);
    if (!objective_.model.is_custom()) result_.loss = std::max(result_.loss, 0.0);
    result_.aliased = inverse_.decomposer().aliased();
    result_.passes = passes_;
    result_.exact = traits_.quadratic && inverse_.is_current();
    add(theta_, next.step, length);
    // A start that was abandoned may still be the best that the passes reached.
    if (status == Status::out_of_passes && !settings_.start.empty() &&
        result_.start_loss < at_.loss) {
      theta_ = settings_.start;
      result_.loss = result_.start_loss;
    }
    result_.aliased.fold(theta_);
    result_.theta = std::move(theta_);
    const bool at_optimum = spares_last_pass() && status == Status::converged &&
                            next.distance < 1e-6 * std::sqrt(at_.curvature);
    if (inverse_.is_current() && (traits_.quadratic || at_optimum))
      result_.cholesky = inverse_.cholesky();
    result_.saturated = at_.saturated;
    return std::move(result_);
  }

  const Objective& objective_;
  const LossTraits& traits_;
  const SolveSettings& settings_;
  SolverPlan plan_;
  InverseHessian inverse_;
  Solution result_;
  Dataset probe_;
  Moments moments_;

  Vector theta_;
  Vector last_step_;
  Evaluation at_;
  Index passes_ = 0;
  double last_gain_ = 0.0;
  double last_ratio_ = 0.0;
  double last_move_ = kInfinity;
  double drift_ = 0.0;    // The moves since the Hessian was taken.
  double longest_ = 1.0;  // Of the last step: less, if the line search rejected it.
  int slow_steps_ = 0;
  int runaway_steps_ = 0;
  bool was_running_away_ = false;
  Vector runaway_step_;
};

}  // namespace

Solution minimise(const Objective& objective, const SolveSettings& settings) {
  return Minimiser(objective, settings).run();
}

}  // namespace corefit::detail
