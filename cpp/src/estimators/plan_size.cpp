// A weighted fit on rows drawn with the chances q lies about the full-data fit with the covariance
//
//   inverse(H) (sum of (1 / q_i - 1) g_i g_i') inverse(H),
//
// without the - 1 for draws with replacement (Wang and Zou 2021, Theorems 1 and 2; Ai et al. 2021,
// Theorem 2; Ma and Sun 2015, Lemma 2). A one-pass fit gives H, the gradients g, and a sample that
// has the rare columns and large residuals on which that sum depends.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "corefit/one_pass.hpp"
#include "dataset/row_vectors.hpp"
#include "estimators/one_pass.hpp"
#include "estimators/optimal_scorer.hpp"
#include "estimators/row_sampling.hpp"
#include "families/coordinates.hpp"
#include "inference/sandwich.hpp"
#include "runtime/errors.hpp"
#include "runtime/hash.hpp"
#include "sampling/capping.hpp"
#include "sampling/covering_metric.hpp"
#include "sampling/separation_risk.hpp"

namespace corefit {
namespace {

using namespace detail;

class SizePlanner {
 public:
  SizePlanner(const Problem& problem, const PlanOptions& options)
      : problem_(problem),
        options_(options),
        drawn_(draw_corrected_sample(problem, problem.size)),
        estimate_(estimate_corrected(problem, drawn_.problem, drawn_.draws.probabilities)),
        fitted_{drawn_.problem.sample.data, estimate_.solution.model,
                drawn_.problem.sample.penalty},
        multipliers_(drawn_.draws.inverse_probabilities()),
        rows_(fitted_.data.reweighted(drawn_.draws.probabilities)),
        bread_(HessianDecomposer(fitted_, estimate_.solution.aliased)
                   .decompose(fitted_.evaluate(fitted_.pass(theta(), Curvature::observed)).hessian,
                              theta(), Curvature::observed)),
        unit_errors_(unit_errors()),
        to_errors_(map_to_errors()),
        magnifications_(magnifications()),
        separation_(fitted_.on(rows_)) {
    if (options.method == PlannedMethod::one_pass) {
      prepare_one_pass();
      return;
    }
    pulls_ = pulls_of({{{fitted_.model, theta(), 1.0}}});
    if (options.method == PlannedMethod::leverage) {
      scores_ = leverages();
    } else if (options.method == PlannedMethod::optimal) {
      scores_ = optimal_scorer(fitted_, theta(), {}, true, kResidualFloor).all_scores(rows_);
    }
  }

  double squared_error(Index size) const {
    const Vector q = chances(size);
    const bool is_poisson = options_.sampling == Sampling::poisson;
    double total = 0.0;
    for (std::size_t i = 0; i < q.size(); ++i) {
      const double left_out = is_poisson ? std::max(1 - q[i], 0.0) : std::exp(-q[i]);
      const double variance = (is_poisson ? left_out : 1.0) / q[i];
      total += multipliers_[i] * pulls_[i] * (variance + (left_out * (magnifications_[i] - 1)));
    }
    if (options_.method != PlannedMethod::one_pass) return total + separation_error(q);
    const Index rows = problem_.data.totals().rows;
    const auto pilot = static_cast<double>(one_pass_pilot_size(size, rows, problem_.parameters()));
    return total * ((all_rows() / pilot) - 1);
  }

 private:
  const Vector& theta() const { return estimate_.solution.theta; }
  double all_rows() const { return drawn_.problem.rows; }

  /// What a change of 1 in each parameter adds to the mean square in standard errors.
  Vector unit_errors() const {
    Matrix cov = estimate_.inference.cov;
    add(cov.values, estimate_.inference.subsampling_cov.values, -1.0);
    Vector result =
        diagonal(Coordinates(problem_.data, fitted_.model)
                     .covariance_to_user(std::move(cov), dropped_slots(problem_, estimate_)));
    const auto count =
        static_cast<double>(std::ranges::count_if(result, [](double v) { return v > 0.0; }));
    if (count == 0) reject("the full fit has no standard errors in which to measure an error");
    for (double& value : result) value = value > 0.0 ? 1 / (count * value) : 0.0;
    return result;
  }

  /// From a gradient to the change that it makes in each parameter, scaled so that the squared norm
  /// is the mean square in standard errors.
  PackedMap map_to_errors() const {
    Matrix map = Coordinates(problem_.data, fitted_.model).rows_to_user(bread_.inverse());
    for (Index i = 0; i < map.rows; ++i) {
      for (Index j = 0; j < map.cols; ++j) map(i, j) *= std::sqrt(unit_errors_[j]);
    }
    return {map, {}, false};
  }

  /// The formula knows nothing of a draw that separates a rare level.
  double separation_error(const Vector& q) const {
    constexpr double kSeparatedEta = 20;  // About where a search leaves that coefficient.
    Vector log_missed(q.size());
    for (std::size_t i = 0; i < q.size(); ++i) {
      const bool is_poisson = options_.sampling == Sampling::poisson;
      log_missed[i] =
          multipliers_[i] * (is_poisson ? std::log(std::max(1 - q[i], kEpsilon)) : -q[i]);
    }
    const Index first = problem_.data.has_intercept() ? 1 : 0;
    double total = 0.0;
    for (const auto& [column, chance] : separation_.chances(log_missed))
      total += chance * square(kSeparatedEta) * unit_errors_[first + column];
    return total;
  }

  Vector leverages() const {
    return RowScorer{
        .model = fitted_.model, .theta = theta(), .metric = RowMetric::leverage(bread_, rows_)}
        .all_scores(rows_);
  }

  /// A row of high leverage has a small residual, yet moves the fit far if it is left out: by this
  /// many times the squared error that its gradient shows.
  Vector magnifications() const {
    constexpr double kMinLeft = 0.02;  // At a leverage of 1, the gradient is only rounding.
    if (fitted_.model.is_custom() || fitted_.model.traits().predictors > 1)
      return Vector(rows_.rows(), 1.0);
    Vector result = leverages();
    for (double& value : result) value = 1 / square(std::max(1 - value, kMinLeft));
    return result;
  }

  /// Each row's squared error, to the first order, if it is left out.
  Vector pulls_of(const GradientSum& gradient) const {
    return per_row(rows_, fitted_.model.gradients_plan(rows_.shape()), [&](const Batch& batch) {
      double* pulls = batch.scratch.take(batch.rows);
      to_errors_.squared_norms(gradient.rows(batch), pulls);
      for (Index i = 0; i < batch.rows; ++i) pulls[i] *= square(batch.w[i]);
      return pulls;
    });
  }

  /// There g is the change of the gradient from the pilot's fit. These pulls are for a pilot of
  /// half the rows, whose error has the full fit's robust covariance.
  void prepare_one_pass() {
    constexpr Index kPilots = 8;  // Their errors have random signs and one length, so few will do.
    Vector roots = drawn_.draws.probabilities;
    for (std::size_t i = 0; i < roots.size(); ++i)
      roots[i] = std::sqrt(roots[i] * magnifications_[i]);
    const Matrix root = Cholesky::from_gram(row_meat(fitted_.data.reweighted(std::move(roots)),
                                                     fitted_.model, theta()))
                            .root();
    pulls_.resize(rows_.rows());
    for (Index k = 0; k < kPilots; ++k) {
      Vector signs(root.rows);
      for (Index j = 0; j < root.rows; ++j) signs[j] = hash(problem_.seed, k, j) % 2 == 0 ? 1 : -1;
      Vector pilot = bread_.solve(multiply_transposed(root, signs));
      add(pilot, theta());
      add(pulls_, pulls_of({{{fitted_.model, theta(), 1.0}, {fitted_.model, pilot, -1.0}}}),
          1.0 / kPilots);
    }
    scores_ = CorrectionDraw::planned(problem_.data, {fitted_.model, theta()},
                                      covering_metric(fitted_.data, column_moments(fitted_.data),
                                                      problem_.data.shape()),
                                      static_cast<double>(problem_.size) / 2)
                  .chances(rows_);
  }

  /// For draws with replacement, each row's expected count.
  Vector chances(Index size) const {
    const auto wanted = static_cast<double>(size);
    const OptimalOptions optimal;
    switch (options_.method) {
      case PlannedMethod::uniform:
        return Vector(pulls_.size(), wanted / all_rows());
      case PlannedMethod::leverage:
        return capped_to_size(mixed(wanted, LeverageOptions().uniform_mix), wanted);
      case PlannedMethod::one_pass:
        return capped_to_size(mixed(wanted, 0.0), wanted);
      case PlannedMethod::optimal:
        break;
    }
    const double cap =
        options_.sampling == Sampling::poisson
            ? upper_quantile(scores_, multipliers_, wanted / (optimal.cap_factor * all_rows()))
            : kInfinity;
    Vector q = mixed(wanted, optimal.uniform_mix, cap);
    const Vector first =
        SamplingScheme{.uniform =
                           pilot_rates(problem_, default_pilot_size(problem_, size), optimal.pilot)}
            .probabilities(rows_);
    const double share = sum_of(first) / (sum_of(first) + wanted);
    for (std::size_t i = 0; i < q.size(); ++i) {
      // Poisson stages pool their rows. The others average their sums.
      q[i] = options_.sampling == Sampling::poisson
                 ? q[i] + (first[i] * (1 - std::min(q[i], 1.0)))
                 : 1 / ((square(share) / first[i]) + (square(1 - share) / q[i]));
    }
    return q;
  }

  double sum_of(const Vector& per_drawn_row) const { return dot(per_drawn_row, multipliers_); }

  /// `cap` only serves to normalise the scores.
  Vector mixed(double size, double uniform_mix, double cap = kInfinity) const {
    Vector q = scores_;
    for (double& score : q) score = std::min(score, cap);
    const double multiplier = (1 - uniform_mix) * size / sum_of(q);
    q = scores_;
    for (double& chance : q) chance = (multiplier * chance) + (uniform_mix * size / all_rows());
    return q;
  }

  Vector capped_to_size(Vector q, double size) const {
    if (options_.sampling == Sampling::poisson)
      scale(q, multiplier_for_size(q, multipliers_, size));
    return q;
  }

  const Problem& problem_;
  const PlanOptions& options_;
  CorrectedSample drawn_;
  Estimate estimate_;
  Objective fitted_;
  Vector multipliers_;  // The number of rows for which each drawn one stands.
  Dataset rows_;        // The drawn ones, with their own weights.
  Cholesky bread_;
  Vector unit_errors_;
  PackedMap to_errors_;
  Vector magnifications_;
  SeparationRisk separation_;
  Vector pulls_;
  Vector scores_;
};

}  // namespace

Index plan_size(const Data& data, double error, const PlanOptions& options) {
  constexpr Index kRowsPerParameter = 10;  // With fewer, the formula does not hold.
  constexpr Index kMaxDrawsPerRow = 1000;
  if (!(error > 0.0 && error < kInfinity)) reject("error must be positive and finite, not ", error);
  if (!Model(options.family).traits().smooth)
    reject("plan_size needs a smooth loss, and the quantile's is not");
  const bool is_poisson = options.sampling == Sampling::poisson;
  if (!is_poisson && options.method == PlannedMethod::one_pass)
    reject("fit_one_pass has Poisson sampling only");
  Problem problem = Problem::open(
      data, {options, options.fit_intercept, options.offset, options.alpha}, options.family);
  require_narrow(problem.model.size(problem.data.cols()) - 1, "plan_size");
  if (options.method == PlannedMethod::leverage) require_glm(problem.model, "fit_leverage");
  const Index rows = problem.data.totals().rows;
  problem.size = std::min(one_pass_size(0, rows, problem.parameters()), rows);
  const SizePlanner planner(problem, options);

  // Poisson sampling of all rows is exact.
  Index enough = is_poisson ? rows : kMaxDrawsPerRow * rows;
  Index too_few = std::min(kRowsPerParameter * problem.parameters(), enough) - 1;
  if (!is_poisson && planner.squared_error(enough) > square(error))
    reject("no sensible size reaches that error with replacement. Use Poisson sampling, or fit");
  while (enough - too_few > 1) {
    problem.data.context().poll();
    const Index size = std::midpoint(too_few, enough);
    (planner.squared_error(size) > square(error) ? too_few : enough) = size;
  }
  return enough;
}

}  // namespace corefit
