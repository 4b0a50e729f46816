#include "corefit/one_pass.hpp"
#include "estimators/check.hpp"
#include "estimators/one_pass.hpp"

namespace corefit {

Fit fit_one_pass(const Data& data, const OnePassOptions& options) {
  using namespace detail;
  check_one_pass(Model(options.family), 0);
  const Problem problem = Problem::open(data, options, options.family);
  check_one_pass(problem.model, problem.data.cols());
  CorrectedSample drawn = draw_corrected_sample(problem, options.size);
  Estimate estimate = estimate_corrected(problem, drawn.problem, drawn.draws.probabilities);
  estimate.sample = {std::move(drawn.draws.rows), drawn.draws.inverse_probabilities()};
  if (problem.check) check_against_optimum(problem, estimate, "Raise size");
  Fit fit = make_fit(problem, std::move(estimate), kOnePass);
  finish_one_pass(fit, options.cov);
  return fit;
}

}  // namespace corefit
