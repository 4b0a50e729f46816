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
  constexpr Index kBatch = 4096;
  const Index count = data.totals().rows;
  const Random random(seed, Stage::partition);
  std::vector<std::int32_t> labels(count);
  for (Index first = 0; first < count; first += kBatch) {
    const Vector uniforms = random.uniforms(first, std::min(kBatch, count - first));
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

void warn_of_lost(const Task& task, const std::vector<Index>& slots, Estimate& estimate) {
  if (slots.empty()) return;
  std::set<Index> columns;
  for (const Index slot : slots) columns.insert((slot % task.model.width(task.data.cols())) - 1);
  columns.erase(-1);
  const std::string which =
      columns.empty() || !task.model.linear()
          ? "some parameters"
          : task.data.context().describe(std::vector(columns.begin(), columns.end()));
  estimate.warnings.push_back(
      {Warning::Kind::rank,
       text("at least half of the blocks could not estimate ", which,
            ": too rare, or aliased. Use fewer blocks or a larger size, or drop them")});
}

}  // namespace

Estimate median_of_blocks(const Task& task, Index blocks, Median kind, const Method& method) {
  std::vector<Solution> fits;
  Vector nus;
  std::vector<Sample> samples;
  Estimate result{.solution = {.model = task.model}};
  Index troubled = 0;
  std::vector<std::vector<Index>> members = partition(task.data, blocks, task.seed);
  for (Index k = 0; k < blocks; ++k) {
    const Task part{task.data.subset(std::move(members[k])),
                    task.model,
                    task.alpha,
                    Covariance::none,
                    false,
                    hash(task.seed, k, 0),
                    task.size / blocks};
    Estimate block = method.estimate(part);
    Solution& solution = fits.emplace_back(std::move(block.solution));
    solution.factor = {};
    for (Index& row : block.sample.indices) row = part.data.source_row(row);
    samples.push_back(std::move(block.sample));
    nus.push_back(solution.model.family().parameter.value_or(kNaN));
    // The median survives trouble in fewer than half of the blocks.
    if (solution.status == Status::converged || 2 * ++troubled < blocks) continue;
    result.solution.status = solution.status;
    result.warnings = std::move(block.warnings);
    std::erase_if(result.warnings, [](const Warning& w) { return w.kind == Warning::Kind::rank; });
  }

  const Objective objective = task.objective();
  const Matrix axes = kind == Median::decorrelated
                          ? decorrelating_axes(objective, fits.front().theta, task.seed)
                          : Matrix();
  BlockMedian found = median_along(fits, axes, Vector(objective.size()));
  warn_of_lost(task, found.lost, result);
  result.solution.theta = std::move(found.theta);
  result.inference.dropped = std::move(found.lost);
  if (task.model.family().name == "negative-binomial")
    result.solution.model = Model(Family::negative_binomial(median(nus)));
  result.sample = merged(samples);
  if (task.cov == Covariance::none) return result;
  constexpr double kDeviationEfficiency = 0.37;
  result.inference.cov = cross_product(found.root);
  result.inference.type = "spread of the blocks";
  result.inference.degrees = std::max(1.0, kDeviationEfficiency * static_cast<double>(blocks + 1));
  return result;
}

}  // namespace corefit::detail
