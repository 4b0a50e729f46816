#include "dataset/underflow.hpp"
#include "estimators/row_sampling.hpp"
#include "sampling/leverage.hpp"

namespace corefit {
namespace {

using namespace detail;

Estimate estimate_leverage(const Problem& problem, const LeverageOptions& options) {
  require_glm(problem.model, "fit_leverage");
  const Dataset& data = problem.data;
  Solution pilot;
  if (!problem.model.traits().quadratic)
    pilot = fit_pilot(problem, 0, Pilot::balanced, Sampling::poisson).solution;
  Leverage leverage = find_leverage(data, options.method == LeverageMethod::sketch, problem.seed,
                                    pilot.model, pilot.theta);

  const Random random(problem.seed, Stage::sample);
  const double mix = leverage.rank > 0 ? options.uniform_mix : 1.0;
  const auto size = static_cast<double>(problem.size);
  const auto rows = static_cast<double>(data.totals().rows);
  DistinctSample drawn;
  if (options.sampling == Sampling::multinomial) {
    drawn =
        draw_with_replacement(problem, leverage.scorer.all_scores(data), mix, problem.size, random);
  } else if (mix == 1.0 || size >= rows) {
    drawn = DistinctSample::of(SamplingScheme{.uniform = {size / rows}}.draw(data, random));
  } else {
    const double share = (1 - mix) / static_cast<double>(leverage.rank);
    SamplingScheme scheme{std::move(leverage.scorer), size * share, mix / (rows * share), 1.0};
    drawn =
        DistinctSample::of(scheme.draw_capped(data, size, leverage.exact ? 1e-6 : 0.05, random));
  }
  if (!options.weighted) drawn.drop_weights();
  return fit_drawn(problem, std::move(drawn), options.weighted, std::move(pilot.theta));
}

}  // namespace

std::vector<double> leverage_scores(const Data& data, const LeverageScoreOptions& options) {
  require_in_memory(data, "leverage_scores");
  const Dataset dataset =
      open_dataset(data, options.sample_weight, {}, options.fit_intercept, options);
  check_scales(dataset);
  Vector scores = find_leverage(dataset, options.method == LeverageMethod::sketch, options.rng)
                      .scorer.all_scores(dataset);
  for (double& score : scores) score = std::min(score, 1.0);
  return scores;
}

Fit fit_leverage(const Data& data, const LeverageOptions& options) {
  check_mix(options.uniform_mix);
  check_sampling(data, options.sampling);
  return fit_subsample(
      data, options, options.family,
      {"leverage sampling", "Raise size, or use fit_optimal", true,
       [&](const Problem& problem) { return estimate_leverage(problem, options); }});
}

}  // namespace corefit
