#include "estimators/row_sampling.hpp"

namespace corefit {
namespace {

using namespace detail;

Estimate estimate_uniform(const Task& task, const UniformOptions& options) {
  const Dataset& data = task.data;
  const Random random(task.seed, Stage::sample);
  const auto size = static_cast<double>(task.size);
  Scheme scheme{.uniform = {size / static_cast<double>(data.totals().rows)}};
  if (options.keep_positives) {
    require_binary(task.model, options.sampling,
                   options.weighted ? "keep_positives" : "keep_positives with weighted=False",
                   !options.weighted);
    scheme.uniform = {size / std::max(class_sizes(task)[0], 1.0), 1.0};
  }
  // Only the check reads the rows that are not drawn, and a NaN must not depend on the seed.
  if (!task.check) data.check_entries();
  Drawn drawn =
      options.sampling == Sampling::poisson
          ? Drawn::of(scheme.draw(data, random))
          : draw_with_replacement(task, scheme.probabilities(data), 0.0, task.size, random);
  if (options.keep_positives && !options.weighted) {
    return fit_with_sampling_offset(
        task, std::move(drawn), [&](const Dataset& rows) { return scheme.probabilities(rows); });
  }
  if (!options.weighted) drawn.drop_weights();
  return fit_drawn(task, std::move(drawn), options.weighted);
}

}  // namespace

Fit fit_uniform(const Data& data, const UniformOptions& options) {
  check_sampling(data, options.sampling);
  return fit_subsample(data, options, options.family,
                       {"uniform sampling", "Raise size, or use fit_optimal", true,
                        [&](const Task& task) { return estimate_uniform(task, options); }});
}

}  // namespace corefit
