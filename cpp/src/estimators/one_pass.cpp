#include "estimators/one_pass.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>

#include "runtime/errors.hpp"
#include "sampling/covering_metric.hpp"

namespace corefit::detail {
namespace {

/// The correction can give a separated level a few false events, and so a finite coefficient. Its
/// subsampling error is then a good part of 1 in eta.
bool has_uncertain_level(const Objective& sample, const Inference& inference) {
  constexpr double kEtaError = 0.15;
  if (!sample.model.traits().log_scale) return false;
  Vector errors = diagonal(inference.subsampling_cov);
  for (double& error : errors) error = std::sqrt(std::max(error, 0.0));
  return sample.data.run(EtaChangePass{sample.model, std::move(errors)}) > kEtaError;
}

/// The draw takes a level's few events for certain, so the sample is separated where the data is.
void settle_separation(const Objective& sample, Solution& solution) {
  constexpr double kTol = 1e-2;  // In standard errors. Only the status is wanted.
  const Solution own = minimise(sample, {.tol = kTol, .aliased = solution.aliased});
  if (own.status == Status::separated) {
    solution.status = Status::separated;
    solution.diverging = own.diverging;
    solution.distance = 0.0;
  } else if (solution.status == Status::separated) {
    solution.status = solution.distance <= kTol ? Status::converged : Status::out_of_passes;
  }
}

/// A coefficient that grows without bound has no distance from the full-data one.
void forget_diverging(const Objective& sample, const Solution& solution, Matrix& subsampling_cov) {
  for (Index first = 0; first < sample.size(); first += sample.width()) {
    for (const Index column : solution.diverging)
      subsampling_cov(first + 1 + column, first + 1 + column) = kNaN;
  }
}

/// The aliased slots of the sample along which the gradient of all rows is more than rounding.
std::vector<Index> lost_slots(const CorrectedProblem& corrected, const Solution& solution,
                              double dispersion) {
  constexpr double kRounding = 1e-6;  // Of a slot's standard deviation. One row gives far more.
  const NullSpace& space = solution.aliased;
  std::vector<Index> lost;
  for (std::size_t k = 0; k < space.slots.size(); ++k) {
    double variance = 0.0;
    for (std::size_t j = 0; j < space.vectors[k].size(); ++j)
      variance += square(space.vectors[k][j]) * solution.cholesky.squared_norms()[j] * dispersion;
    if (square(dot(space.vectors[k], corrected.correction.gradient)) > square(kRounding) * variance)
      lost.push_back(space.slots[k]);
  }
  return lost;
}

/// The pilot's rows times the sample's, for a distance of about a quarter of a standard error.
double sizes_product(Index rows, Index parameters) {
  // The squared distance is about 2 * rows * parameters over that product.
  constexpr double kMultiple = 32;
  return kMultiple * static_cast<double>(rows) * static_cast<double>(parameters);
}

/// A level's standard error rests on its own drawn rows. Of the sample it gets its share of all
/// rows, or one parameter's if that is more.
Index size_for_rare_columns(const Problem& problem) {
  constexpr Index kProbeRows = 2000;
  constexpr double kRowsPerLevel = 1500;  // The worst of dozens of errors is then within 2%.
  const Dataset probe = problem.data.probe(kProbeRows);
  const Vector nonzeros = probe.run(MomentsPass{}).nonzeros;
  auto rarest = static_cast<double>(probe.rows());
  for (std::size_t j = 1; j < nonzeros.size(); ++j) rarest = std::min(rarest, nonzeros[j]);
  const double share = std::max(rarest / static_cast<double>(probe.rows()),
                                1 / static_cast<double>(problem.parameters()));
  return static_cast<Index>(kRowsPerLevel / share);
}

/// Columns that need a QR leave only rounding in the Hessian's correction, which is then dropped.
Solution solve_corrected(CorrectedProblem& corrected) {
  // In standard errors: far below the sampling error of each order.
  constexpr double kFirstOrderTol = 1e-2;
  constexpr double kSecondOrderTol = 1e-6;
  if (!corrected.correction.hessian.empty()) {
    Solution solution = minimise_corrected(corrected, kSecondOrderTol);
    if (solution.cholesky.inflation() <= kSafeInflation) return solution;
    corrected.correction.hessian = Matrix();
  }
  return minimise_corrected(corrected, kFirstOrderTol);
}

/// From a pilot, which is gone again before the pass. Nothing, if all rows should be taken.
std::optional<CorrectionDraw> plan_draw(const Problem& problem, Index size) {
  const Dataset& data = problem.data;
  const Index rows = data.totals().rows;
  // A stream's correction is of the second order, and needs no more rows than usual.
  const bool may_grow = size == 0 && !data.streams();
  size = one_pass_size(size, rows, problem.parameters());
  if (may_grow && size < rows) size = std::max(size, size_for_rare_columns(problem));
  if (size >= rows) return std::nullopt;
  const Dataset pilot =
      data.probe(one_pass_pilot_size(size, rows, problem.parameters()), problem.seed).packed();
  const Moments moments = pilot.run(MomentsPass{});
  data.require_finite(moments.squares);
  Solution anchor = fit_anchor(problem.objective().on(pilot), moments, problem.seed);
  const double needed = size_for_overdispersion(problem, anchor, rows, pilot.rows());
  const double wanted = std::max(static_cast<double>(size), may_grow ? needed : 0.0);
  if (wanted >= static_cast<double>(rows)) return std::nullopt;
  return CorrectionDraw::planned(data, {std::move(anchor.model), std::move(anchor.theta)},
                                 covering_metric(pilot, moments, data.shape()), wanted);
}

CorrectedSample every_row(const Problem& problem) {
  const Dataset& data = problem.data;
  PoissonDraws draws = data.draw_pilot(problem.seed, {1.0});
  const Dataset rows = data.streams() ? data.gather(draws.rows) : data.subset(draws.rows);
  return {{.sample = problem.objective().on(rows), .rows = static_cast<double>(rows.rows())},
          std::move(draws)};
}

Estimate estimate_on_all_rows(const Problem& problem, const Objective& all) {
  Estimate estimate{.solution = solve(all, {.seed = problem.seed, .wants_cholesky = true}),
                    .exact = true};
  estimate.inference = infer_on_all_rows({all.data, estimate.solution.model, all.penalty},
                                         estimate.solution, problem.cov);
  estimate.inference.subsampling_cov = Matrix(all.size(), all.size());
  estimate.null = NullSearch().finish(all.data, estimate.solution.model);
  diagnose(problem, false, estimate);
  return estimate;
}

}  // namespace

void check_one_pass(const Model& model, Index cols) {
  if (!model.traits().smooth)
    reject("fit_one_pass needs a smooth loss, and the quantile's is not. Use fit or fit_optimal");
  require_narrow(model.size(cols) - 1, "fit_one_pass");
}

Index one_pass_size(Index size, Index rows, Index parameters) {
  constexpr Index kMinRows = 30000;
  constexpr Index kRowsPerParameter = 750;  // For a column that rests on its own few rows.
  if (size < 0) reject("size must be at least 1, not ", size);
  if (size > 0 && size < std::min(parameters, rows))
    reject("size must be at least ", parameters, ", the number of parameters, not ", size);
  const double balanced = std::sqrt(sizes_product(rows, parameters));
  return size > 0
             ? size
             : std::max({kMinRows, kRowsPerParameter * parameters, static_cast<Index>(balanced)});
}

Index one_pass_pilot_size(Index size, Index rows, Index parameters) {
  constexpr Index kRowsPerPilotRow = 64;  // A whole fit on these costs little beside the pass.
  constexpr Index kMinRows = 5000;
  constexpr Index kRowsPerParameter = 30;
  return std::min(
      std::max({size, rows / kRowsPerPilotRow, kMinRows, kRowsPerParameter * parameters}),
      (rows + 1) / 2);
}

double size_for_overdispersion(const Problem& problem, const Solution& pilot, Index rows,
                               Index pilot_rows) {
  // Half the most that a logistic fit has. What lies beyond it counts double, as it is seldom even.
  constexpr double kUsualDeviance = 0.7;
  if (pilot.model.traits().dispersion) return 0.0;
  const double overdispersion = (2 * pilot.loss / static_cast<double>(rows) / kUsualDeviance) - 1;
  return overdispersion * sizes_product(rows, problem.parameters()) /
         static_cast<double>(pilot_rows);
}

Solution fit_anchor(const Objective& pilot, const Moments& moments, std::uint64_t seed) {
  // Tight, and then plain Newton steps, so that the rows drawn do not depend on the solver's plan,
  // and so on the storage.
  constexpr double kTol = 1e-7;
  constexpr Index kRowsPerFirstRow = 16;
  constexpr Index kMinRowsPerParameter = 40;
  const Objective rough = pilot.with_weak_prior(moments);
  const Index rows = pilot.data.rows();
  const Index few = std::max(rows / kRowsPerFirstRow, kMinRowsPerParameter * pilot.size());
  if (pilot.model.traits().quadratic || 2 * few > rows)
    return solve(rough, {.tol = kTol, .seed = seed});
  const Objective first = pilot.on(pilot.data.probe(few, seed));
  Solution start =
      solve(first.with_weak_prior(column_moments(first.data)), {.tol = kTol, .seed = seed});
  // A last step as long as the pilot's own error leaves little of it.
  const double weight = std::max(rough.row_weight(), 1.0);
  return minimise_corrected({.sample = rough,
                             .anchor = {std::move(start.model), std::move(start.theta)},
                             .rows = static_cast<double>(rows)},
                            std::sqrt(static_cast<double>(rough.size()) *
                                      (rough.model.traits().dispersion ? 1.0 : weight)));
}

CorrectedSample draw_corrected_sample(const Problem& problem, Index size) {
  const Dataset& data = problem.data;
  std::optional<CorrectionDraw> draw = plan_draw(problem, size);
  if (!draw) return every_row(problem);
  const Model pilot_model = draw->anchor.model;
  const CorrectionPass pass{
      std::move(*draw), Random(problem.seed, Stage::sample),
      data.streams() && !problem.model.is_custom(), estimates_nu(problem.model.family()),
      data.streams() ? problem.null_search->wanted_pass(data, pilot_model) : std::nullopt};
  auto [correction, draws, null] = pass.run_on(data);
  if (pass.rider) problem.null_search->take(pilot_model, null);
  if (draws.rows.empty()) reject("no row was drawn. Raise size");
  const Dataset sample = data.gather(draws.rows, draws.inverse_probabilities()).packed();
  return {{problem.objective().on(sample), pass.draw.anchor, std::move(correction),
           static_cast<double>(data.totals().rows)},
          std::move(draws)};
}

Estimate estimate_corrected(const Problem& problem, CorrectedProblem& corrected,
                            const Vector& probabilities) {
  if (static_cast<double>(std::ranges::count(probabilities, 1.0)) == corrected.rows)
    return estimate_on_all_rows(problem, corrected.sample);
  Estimate estimate{.solution = solve_corrected(corrected)};
  Solution& solution = estimate.solution;
  if (solution.cholesky.empty())
    reject("the loss overflows, or is undefined, on the drawn rows. Rescale X, or use fit");
  estimate.inference = infer_corrected(corrected, solution, problem.cov, probabilities);
  const Objective fitted{corrected.sample.data, solution.model, corrected.sample.penalty};
  if (solution.status == Status::separated || has_uncertain_level(fitted, estimate.inference))
    settle_separation(fitted, solution);
  forget_diverging(fitted, solution, estimate.inference.subsampling_cov);
  estimate.lost = lost_slots(corrected, solution, estimate.inference.dispersion);
  solution.aliased.eliminate_from(solution.theta);
  diagnose(problem, true, estimate);
  return estimate;
}

void finish_one_pass(Fit& fit, Covariance cov) {
  // Rows that were all drawn leave a variance of zero, which rounding can take below.
  for (Index j = 0; j < fit.subsampling_cov.rows; ++j)
    fit.subsampling_cov(j, j) = std::max(fit.subsampling_cov(j, j), 0.0);
  if (const double distance = subsampling_distance(fit.cov, fit.subsampling_cov); distance > 1.0) {
    fit.warnings.push_back(
        {Warning::Kind::accuracy,
         text("the coefficients lie about ", std::fixed, std::setprecision(1), distance,
              " standard errors from the full-data ones, and their own errors are wider for that. "
              "Raise size, or use fit(X, y, start=this_fit) for the exact answer")});
  }
  if (cov != Covariance::none) return;
  fit.cov = fit.subsampling_cov = Matrix();
  fit.cov_type.clear();
}

}  // namespace corefit::detail
