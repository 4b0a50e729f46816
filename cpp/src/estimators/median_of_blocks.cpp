#include <set>

#include "dataset/row_vectors.hpp"
#include "estimators/block_median.hpp"
#include "estimators/subsample.hpp"
#include "runtime/errors.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {
namespace {

/// The rows of positive weight, in even random blocks.
std::vector<std::vector<Index>> partition(const Dataset& data, Index blocks, std::uint64_t seed) {
  constexpr Index kUniformsAtOnce = 4096;
  const Index count = data.totals().rows;
  const Random random(seed, Stage::partition);
  std::vector<std::int32_t> labels(count);
  for (Index first = 0; first < count; first += kUniformsAtOnce) {
    const Vector uniforms = random.uniforms(first, std::min(kUniformsAtOnce, count - first));
    for (Index i = first; i < first + std::ssize(uniforms); ++i) {
      labels[i] = static_cast<std::int32_t>(i % blocks);
      std::swap(labels[i],
                labels[static_cast<Index>(uniforms[i - first] * static_cast<double>(i + 1))]);
    }
  }
  const Vector weights = count < data.rows() ? row_weights(data) : Vector();
  std::vector<std::vector<Index>> members(blocks);
  for (Index i = 0, next = 0; i < data.rows(); ++i) {
    if (weights.empty() || weights[i] > 0.0) members[labels[next++]].push_back(i);
  }
  return members;
}

void warn_of_lost(const Problem& problem, const std::vector<Index>& slots, Estimate& estimate) {
  if (slots.empty()) return;
  std::set<Index> columns;
  for (const Index slot : slots)
    columns.insert((slot % problem.model.width(problem.data.cols())) - 1);
  columns.erase(-1);
  const std::string which =
      columns.empty() || problem.model.is_custom()
          ? "some parameters"
          : problem.data.context().describe(std::vector(columns.begin(), columns.end()));
  estimate.warnings.push_back(
      {Warning::Kind::rank,
       text("at least half of the blocks could not estimate ", which,
            ": too rare, or aliased. Use fewer blocks or a larger size, or drop them")});
}

}  // namespace

Estimate median_of_blocks(const Problem& problem, Index blocks, Median kind, const Method& method) {
  std::vector<Solution> fits;
  Vector nus;
  std::vector<Sample> samples;
  Estimate result{.solution = {.model = problem.model}};
  Index troubled = 0;
  std::vector<std::vector<Index>> members = partition(problem.data, blocks, problem.seed);
  for (Index k = 0; k < blocks; ++k) {
    const Problem part{problem.data.subset(std::move(members[k])),
                       problem.model,
                       problem.alpha,
                       Covariance::none,
                       false,
                       hash(problem.seed, k, 0),
                       problem.size / blocks};
    Estimate block = method.estimate(part);
    Solution& solution = fits.emplace_back(std::move(block.solution));
    solution.cholesky = {};
    for (Index& row : block.sample.indices) row = part.data.callers_row(row);
    samples.push_back(std::move(block.sample));
    nus.push_back(solution.model.family().parameter.value_or(kNaN));
    // The median survives trouble in fewer than half of the blocks.
    if (solution.status == Status::converged || 2 * ++troubled < blocks) continue;
    result.solution.status = solution.status;
    result.warnings = std::move(block.warnings);
    std::erase_if(result.warnings, [](const Warning& w) { return w.kind == Warning::Kind::rank; });
  }

  const Objective objective = problem.objective();
  const Matrix axes = kind == Median::decorrelated
                          ? decorrelating_axes(objective, fits.front().theta, problem.seed)
                          : Matrix();
  BlockMedian found = median_along(fits, axes, Vector(objective.size()));
  warn_of_lost(problem, found.lost, result);
  result.solution.theta = std::move(found.theta);
  result.inference.dropped = std::move(found.lost);
  if (problem.model.family().name == "negative-binomial")
    result.solution.model = Model(Family::negative_binomial(median(nus)));
  result.sample = merged(samples);
  if (problem.cov == Covariance::none) return result;
  constexpr double kDeviationEfficiency = 0.37;
  result.inference.cov = cross_product(found.root);
  result.inference.cov_type = "spread of the blocks";
  result.inference.degrees = std::max(1.0, kDeviationEfficiency * static_cast<double>(blocks + 1));
  return result;
}

}  // namespace corefit::detail
