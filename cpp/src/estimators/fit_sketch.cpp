// Doubly sketching (Hou-Liu and Browne 2023), as Li, Yu, Li and Meng (2024) use it.
#include "estimators/row_sampling.hpp"
#include "runtime/errors.hpp"
#include "sampling/sketch.hpp"

namespace corefit {
namespace {

using namespace detail;

constexpr double kOversampling = 5;
constexpr double kLargestSketch = 1e150;  // Of its sum of squares, which a sandwich squares again.

PoissonDraws draw_round(const Problem& problem, Index round) {
  const double rate = kOversampling * static_cast<double>(problem.size) /
                      static_cast<double>(problem.data.totals().rows);
  PoissonDraws draws = SamplingScheme{.uniform = {rate}}.draw(
      problem.data, Random(problem.seed, Stage::sample, round));
  if (draws.rows.empty()) reject("no row was drawn. Raise size");
  return draws;
}

Dataset draw_rows(const Problem& problem, Index round) {
  const PoissonDraws draws = draw_round(problem, round);
  return problem.data.gather(draws.rows, draws.inverse_probabilities());
}

/// One step of reweighted least squares from `theta`, on a fresh sketch. Nothing if the working
/// weights or residuals overflow there.
std::optional<Estimate> sketched_step(const Problem& problem, const Model& model,
                                      const Vector& theta, Index round) {
  const Matrix sketch =
      draw_rows(problem, round)
          .run(SketchPass{model, theta, Random(problem.seed, Stage::sketch, round), problem.size});
  const double squares = dot(sketch.values, sketch.values);
  if (!model.traits().quadratic && !(squares < kLargestSketch)) return std::nullopt;
  problem.data.require_finite(sketch.values);
  // The sketch's intercept is an ordinary column, so every slot moves up by one.
  const Index size = std::ssize(theta);
  Matrix x(sketch.rows, size);
  Vector y(sketch.rows);
  for (Index i = 0; i < sketch.rows; ++i) {
    std::copy_n(sketch.row(i), size, x.row(i));
    y[i] = sketch(i, size) + dot(Values(x.row(i), size), theta);
  }
  Vector strengths = problem.objective().penalty.strengths();
  strengths.insert(strengths.begin(), 0.0);
  const Objective objective{problem.data.with_table({MatrixView::of(x), y, {}, {}}, false), Model(),
                            Penalty(std::move(strengths))};
  Estimate step{.solution = minimise(objective, {.wants_cholesky = true})};
  if (problem.cov != Covariance::none)
    step.inference = infer_on_sample(objective, step.solution, sandwich_if(true, problem.cov),
                                     Vector(sketch.rows, 1.0), {});
  return step;
}

Estimate estimate_sketch(const Problem& problem) {
  constexpr Index kSteps = 10;
  require_glm(problem.model, "fit_sketch");
  if (!problem.check) problem.data.check_entries();
  const Index rows = problem.data.totals().rows;
  if (problem.size >= rows)
    return fit_drawn(
        problem, DistinctSample::of(SamplingScheme{.uniform = {1.0}}.draw(problem.data, {})), true);

  const Index size = problem.data.cols() + 1;
  const Index steps = problem.model.traits().quadratic ? 1 : kSteps;
  Estimate estimate{.solution = {.theta = Vector(size)}};
  Solution& solution = estimate.solution;
  // The steps have no line search. Where they cannot work, the rows of the start are fitted whole,
  // and that fit names the cause.
  const auto without_sketch = [&] {
    return fit_drawn(problem, DistinctSample::of(draw_round(problem, 0)), true);
  };
  if (steps > 1) {
    solution = solve(Objective::of(draw_rows(problem, 0), problem.model, problem.alpha),
                     {.seed = problem.seed});
    if (solution.status != Status::converged) return without_sketch();
    solution.aliased = {};
  }
  Matrix cov(size, size);
  for (Index round = 1; round <= steps; ++round) {
    const std::optional<Estimate> found =
        sketched_step(problem, solution.model, solution.theta, round);
    if (!found) return without_sketch();
    const Estimate& step = *found;
    scale(solution.theta, 1 - (1 / static_cast<double>(round)));
    add(solution.theta, Values(step.solution.theta).subspan(1), 1 / static_cast<double>(round));
    const NullSpace& lost = step.solution.aliased;
    for (std::size_t k = 0; k < lost.slots.size(); ++k) {
      if (lost.slots[k] == 1 || solution.aliased.has(lost.slots[k] - 1)) continue;
      solution.aliased.slots.push_back(lost.slots[k] - 1);
      solution.aliased.vectors.emplace_back(lost.vectors[k].begin() + 1, lost.vectors[k].end());
    }
    for (Index j = 0; problem.cov != Covariance::none && j < size; ++j) {
      add(std::span(cov.row(j), size), Values(step.inference.cov.row(j + 1) + 1, size),
          1 / static_cast<double>(steps));
    }
    if (steps == 1) estimate.inference.degrees = step.inference.degrees;
  }
  solution.aliased.eliminate_from(solution.theta);
  diagnose(problem, true, estimate);
  if (problem.cov == Covariance::none) return estimate;

  // A step's variance is the full fit's times 1 / rate + rows / size. Averaging leaves 1 of that.
  const double ratio = static_cast<double>(rows) / static_cast<double>(problem.size);
  const double full_share = 1 / (std::max(ratio / kOversampling, 1.0) + ratio);
  const double added = (1 - full_share) / static_cast<double>(steps);
  estimate.inference.cov_type = cov_type_of(sandwich_if(true, problem.cov));
  estimate.inference.aims_at_full_fit = true;
  estimate.inference.cov = estimate.inference.subsampling_cov = cov;
  scale(estimate.inference.cov.values, full_share + added);
  scale(estimate.inference.subsampling_cov.values, added);
  return estimate;
}

}  // namespace

Fit fit_sketch(const Data& data, const SketchOptions& options) {
  return fit_subsample(data, options, options.family,
                       {"doubly sketching", "Raise size", true, estimate_sketch});
}

}  // namespace corefit
