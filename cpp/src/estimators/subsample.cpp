#include "estimators/subsample.hpp"

#include "estimators/check.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

Index default_size(const Problem& problem, bool counts_rows, Index blocks) {
  const Index rows = problem.data.totals().rows;
  const Index count = problem.parameters();
  const Index size = counts_rows ? std::max<Index>(10000, 50 * count)
                                 : std::max<Index>(1000, std::min(10 * count, rows / 100));
  return std::min(rows, std::max(size, blocks * (counts_rows ? 10 * count : 25)));
}

const char* advice_for_blocks(Median median) {
  return median == Median::coordinatewise
             ? "With correlated columns, take the decorrelated median; or raise size"
             : "Raise size. If outliers spoil half of the blocks, use more blocks, or the quantile "
               "family";
}

}  // namespace

Fit fit_subsample(const Data& data, const SubsampleOptions& options, const Family& family,
                  const Method& method) {
  if (options.size != 0) check_size(options.size);
  if (options.blocks < 1) reject("blocks must be at least 1, not ", options.blocks);
  if (options.blocks > 1) require_in_memory(data, "blocks");
  Problem problem = Problem::open(data, options, family);
  require_narrow(problem.model.size(problem.data.cols()) - 1, method.name);
  const Index rows = problem.data.totals().rows;
  if (options.blocks > 1 && rows / options.blocks <= problem.parameters()) {
    reject("blocks is too large: each of ", options.blocks, " blocks would have ",
           rows / options.blocks, " rows for ", problem.parameters(), " parameters");
  }
  problem.size =
      options.size > 0 ? options.size : default_size(problem, method.counts_rows, options.blocks);
  const Index least =
      (method.counts_rows && problem.alpha == 0.0 ? problem.parameters() : 1) * options.blocks;
  if (problem.size < std::min(least, rows)) {
    reject("size must be at least ", least, method.counts_rows ? ", the number of parameters" : "",
           options.blocks > 1 ? " for that many blocks" : "", ", not ", problem.size);
  }
  if (options.blocks > 1) {
    Estimate estimate = median_of_blocks(problem, options.blocks, options.median, method);
    if (problem.check) check_by_robust_loss(problem, estimate, advice_for_blocks(options.median));
    return make_fit(problem, std::move(estimate),
                    text(method.name, ", median of ", options.blocks, " blocks"));
  }
  // The check judges by the standard errors, whether or not the caller wants them.
  if (problem.check && problem.cov == Covariance::none) problem.cov = Covariance::automatic;
  Estimate estimate = method.estimate(problem);
  if (problem.check) check_against_optimum(problem, estimate, method.advice);
  if (options.cov == Covariance::none) estimate.inference = {.loss = estimate.inference.loss};
  return make_fit(problem, std::move(estimate), method.name);
}

Estimate estimate_of_solution(const Problem& problem, const Objective& rows, Solution solution,
                              DistinctSample drawn, bool weighted) {
  Estimate estimate{.solution = std::move(solution), .sample = std::move(drawn.sample)};
  if (problem.cov != Covariance::none) {
    const Objective fitted{rows.data, estimate.solution.model, rows.penalty};
    estimate.inference =
        infer_on_sample(fitted, estimate.solution, sandwich_if(weighted, problem.cov),
                        drawn.multipliers, drawn.variances);
    estimate.inference.aims_at_full_fit = weighted && !drawn.variances.empty();
  }
  diagnose(problem, rows.data.rows() < problem.data.totals().rows, estimate);
  return estimate;
}

Estimate fit_rows(const Problem& problem, const Dataset& rows, DistinctSample drawn, bool weighted,
                  Vector start) {
  if (rows.rows() == 0) reject("no row was drawn. Raise size");
  const bool holds_all = rows.rows() == problem.data.totals().rows;
  if (holds_all) start.clear();  // So that it is the exact fit itself.
  const Objective objective = Objective::of(rows, problem.model, problem.alpha);
  Solution solution = solve(
      objective,
      {.tol = kSampleTol, .start = std::move(start), .seed = problem.seed, .wants_cholesky = true});
  const bool exact = weighted && holds_all && solution.status == Status::converged &&
                     std::ranges::count(drawn.multipliers, 1.0) == rows.rows();
  Estimate estimate =
      estimate_of_solution(problem, objective, std::move(solution), std::move(drawn), weighted);
  estimate.exact = exact;
  return estimate;
}

Estimate fit_drawn(const Problem& problem, DistinctSample drawn, bool weighted, Vector start) {
  const Dataset rows = problem.data.gather(drawn.rows, drawn.multipliers);
  return fit_rows(problem, rows, std::move(drawn), weighted, std::move(start));
}

}  // namespace corefit::detail
