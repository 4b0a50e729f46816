
#include "estimators/optimal_scorer.hpp"
#include "estimators/row_sampling.hpp"
#include "runtime/errors.hpp"
#include "sampling/capping.hpp"

namespace corefit {
namespace {

using namespace detail;

/// The second stage's Poisson scheme, with its cap and normaliser estimated from the pilot.
SamplingScheme second_stage(const Problem& problem, const OptimalOptions& options,
                            const PilotFit& pilot, RowScorer scorer) {
  const auto size = static_cast<double>(problem.size);
  const double rows = options.keep_positives ? std::max(class_sizes(problem)[0], 1.0)
                                             : static_cast<double>(problem.data.totals().rows);
  scorer.negatives_only = options.keep_positives;
  Vector scores = scorer.all_scores(pilot.objective.data);
  const Vector& multipliers = pilot.drawn.multipliers;
  for (std::size_t k = 0; k < scores.size(); ++k) scores[k] /= multipliers[k];
  const double cap = options.cap == Cap::automatic || options.cap == Cap::pilot
                         ? upper_quantile(scores, multipliers, size / (options.cap_factor * rows))
                         : kInfinity;
  for (double& score : scores) score = std::min(score, cap);
  const double total =
      dot(scores, multipliers) * static_cast<double>(problem.data.totals().rows) / sum(multipliers);

  const double mix = total > 0.0 && size < rows ? options.uniform_mix : 1.0;
  SamplingScheme scheme{
      .scorer = std::move(scorer), .ceiling = 0.0, .uniform = {mix * size / rows}};
  if (options.keep_positives) scheme.uniform.push_back(1.0);
  if (mix == 1.0) return scheme;
  scheme.multiplier = (1 - mix) * size / total;
  scheme.ceiling = options.cap == Cap::exact ? 1 - mix : scheme.multiplier * cap;
  // The papers' cap can hold a gross outlier, which the full fit depends on, far below certainty.
  if (options.cap == Cap::automatic) scheme.ceiling = std::max(scheme.ceiling, 1.0);
  return scheme;
}

/// Both Poisson stages as one, in which a row's chance is that of being drawn in either.
Estimate pool_poisson(const Problem& problem, const OptimalOptions& options, const PilotFit& pilot,
                      const SamplingScheme& scheme, const DistinctSample& second) {
  const auto chances = [&](const Dataset& rows) {
    Vector q = scheme.probabilities(rows);
    const Vector first = pilot.scheme.probabilities(rows);
    for (std::size_t k = 0; k < q.size(); ++k) q[k] += first[k] * (1 - q[k]);
    return q;
  };
  PoissonDraws both;
  std::ranges::set_union(pilot.drawn.rows, second.rows, std::back_inserter(both.rows));
  const Dataset rows = problem.data.gather(both.rows);
  both.probabilities = chances(rows);
  DistinctSample drawn = DistinctSample::of(std::move(both));
  if (!options.weighted)
    return fit_with_sampling_offset(problem, std::move(drawn), chances, pilot.solution.theta);
  const Dataset weighted = rows.reweighted(drawn.multipliers);
  return fit_rows(problem, weighted, std::move(drawn), true, pilot.solution.theta);
}

/// The mean of the two stages' estimates, each weighted by its share of the rows times its Hessian.
Estimate average_stages(const Problem& problem, const PilotFit& pilot, const DistinctSample& second,
                        double share) {
  const Index size = pilot.objective.size();
  Matrix hessian(size, size);
  Vector weighted_change(size);  // From the pilot's parameters, so that few digits are at stake.
  Solution result;
  for (const auto& [drawn, multiplier] :
       {std::pair(&pilot.drawn, share), std::pair(&second, 1 - share)}) {
    if (drawn->rows.empty()) reject("no row was drawn. Raise size");
    Objective stage = Objective::of(problem.data.gather(drawn->rows, drawn->multipliers),
                                    problem.model, problem.alpha);
    result = solve(stage, {.tol = kSampleTol, .start = pilot.solution.theta, .seed = problem.seed});
    stage.model = result.model;
    const Matrix part = stage.evaluate(stage.pass(result.theta, Curvature::observed)).hessian;
    add(hessian.values, part.values, multiplier);
    add(result.theta, pilot.solution.theta, -1.0);
    add(weighted_change, multiply(part, result.theta), multiplier);
  }
  DistinctSample both = DistinctSample::blend(pilot.drawn, second, share);
  const Objective pooled =
      Objective::of(problem.data.gather(both.rows, both.multipliers), result.model, problem.alpha);
  HessianDecomposer decomposer(pooled);
  const Cholesky cholesky =
      decomposer.decompose(hessian, pilot.solution.theta, Curvature::observed);
  result.theta = pilot.solution.theta;
  add(result.theta, cholesky.solve(weighted_change));
  result.aliased = decomposer.aliased();
  result.aliased.eliminate_from(result.theta);
  result.unresolved = decomposer.unresolved(cholesky);
  result.cholesky = {};
  return estimate_of_solution(problem, pooled, std::move(result), std::move(both), true);
}

Estimate estimate_optimal(const Problem& problem, const OptimalOptions& options) {
  if (options.keep_positives)
    require_binary(problem.model, options.sampling, "keep_positives", false);
  if (!options.weighted) require_binary(problem.model, options.sampling, "weighted=False", true);
  const PilotFit pilot = fit_pilot(problem, options.pilot_size, options.pilot, options.sampling);
  RowScorer scorer = optimal_scorer(pilot.objective, pilot.solution.theta, options,
                                    options.standardize, options.residual_floor);

  const Random random(problem.seed, Stage::sample);
  const auto size = static_cast<double>(problem.size);
  DistinctSample second;
  if (options.sampling == Sampling::multinomial) {
    second = draw_with_replacement(problem, scorer.all_scores(problem.data), options.uniform_mix,
                                   problem.size, random);
  } else {
    SamplingScheme scheme = second_stage(problem, options, pilot, std::move(scorer));
    second = DistinctSample::of(options.cap == Cap::exact
                                    ? scheme.draw_capped(problem.data, size, 1e-9, random)
                                    : scheme.draw(problem.data, random));
    if (options.combine == Combine::pool)
      return pool_poisson(problem, options, pilot, scheme, second);
  }
  const auto first = static_cast<double>(pilot.drawn.sample.indices.size());
  const double share = first / (first + size);
  if (options.combine == Combine::average) return average_stages(problem, pilot, second, share);
  return fit_drawn(problem, DistinctSample::blend(pilot.drawn, second, share), true,
                   pilot.solution.theta);
}

}  // namespace

Fit fit_optimal(const Data& data, const OptimalOptions& options) {
  check_mix(options.uniform_mix);
  check_residual_floor(options.residual_floor);
  if (options.pilot_size < 0) reject("pilot_size must be at least 1, not ", options.pilot_size);
  if (!(options.cap_factor >= 1.0))
    reject("cap_factor must be at least 1, not ", options.cap_factor);
  if (!options.weighted && options.combine == Combine::average)
    reject("weighted=False needs combine='pool'");
  check_sampling(data, options.sampling);
  return fit_subsample(data, options, options.family,
                       {"optimal subsampling", "Raise size", true, [&](const Problem& problem) {
                          return estimate_optimal(problem, options);
                        }});
}

}  // namespace corefit
