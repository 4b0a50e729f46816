#include "estimators/row_sampling.hpp"

namespace corefit {
namespace {

using namespace detail;

Estimate estimate_uniform(const Problem& problem, const UniformOptions& options) {
  const Dataset& data = problem.data;
  const Random random(problem.seed, Stage::sample);
  const auto size = static_cast<double>(problem.size);
  SamplingScheme scheme{.uniform = {size / static_cast<double>(data.totals().rows)}};
  if (options.keep_positives) {
    require_binary(problem.model, options.sampling,
                   options.weighted ? "keep_positives" : "keep_positives with weighted=False",
                   !options.weighted);
    scheme.uniform = {size / std::max(class_sizes(problem)[0], 1.0), 1.0};
  }
  // Only the check reads the rows that are not drawn, and a NaN must not depend on the seed.
  if (!problem.check) data.check_entries();
  DistinctSample drawn =
      options.sampling == Sampling::poisson
          ? DistinctSample::of(scheme.draw(data, random))
          : draw_with_replacement(problem, scheme.probabilities(data), 0.0, problem.size, random);
  if (options.keep_positives && !options.weighted) {
    return fit_with_sampling_offset(
        problem, std::move(drawn), [&](const Dataset& rows) { return scheme.probabilities(rows); });
  }
  if (!options.weighted) drawn.drop_weights();
  return fit_drawn(problem, std::move(drawn), options.weighted);
}

}  // namespace

Fit fit_uniform(const Data& data, const UniformOptions& options) {
  check_sampling(data, options.sampling);
  return fit_subsample(
      data, options, options.family,
      {"uniform sampling", "Raise size, or use fit_optimal", true,
       [&](const Problem& problem) { return estimate_uniform(problem, options); }});
}

}  // namespace corefit
