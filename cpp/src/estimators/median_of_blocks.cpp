#include <numbers>
#include <numeric>

#include "data/hash.hpp"
#include "data/row_vectors.hpp"
#include "estimators/subsample.hpp"
#include "runtime/errors.hpp"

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

/// The numbers in a column, without its NaNs.
Vector known_values(const Matrix& estimates, Index slot) {
  Vector values;
  for (Index k = 0; k < estimates.rows; ++k) {
    if (!std::isnan(estimates(k, slot))) values.push_back(estimates(k, slot));
  }
  return values;
}

/// Each median's variance from the median absolute deviation, and their correlations from the
/// signs.
Matrix covariance_of_medians(const Matrix& estimates, const Vector& medians) {
  constexpr double kNormalDeviation = 0.6744897501960817;
  Matrix signs(estimates.rows, estimates.cols);
  for (Index j = 0; j < estimates.cols; ++j) {
    Vector deviations = known_values(estimates, j);
    for (double& value : deviations) value = std::abs(value - medians[j]);
    const auto count = static_cast<double>(deviations.size());
    const auto moved = count - static_cast<double>(std::ranges::count(deviations, 0.0));
    if (moved == 0) continue;
    // The deviation about a sample's own median runs short by about 0.8 of an observation.
    const double spread = median(deviations) / kNormalDeviation * count / (count - 0.8);
    const double error = spread * std::sqrt(std::numbers::pi / (2 * count * moved));
    for (Index k = 0; k < estimates.rows; ++k) {
      if (estimates(k, j) > medians[j]) signs(k, j) = error;
      if (estimates(k, j) < medians[j]) signs(k, j) = -error;
    }
  }
  return cross_product(signs);
}

}  // namespace

Estimate median_of_blocks(const Task& task, Index blocks, const Method& method) {
  const Index width = task.model.width(task.data.cols());
  Matrix estimates(blocks, task.model.size(task.data.cols()));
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
    const Solution& solution = block.solution;
    std::ranges::copy(solution.theta, estimates.row(k));
    for (const Index slot : solution.unresolved) estimates(k, slot) = kNaN;
    for (const Index slot : solution.aliased.slots) {
      for (Index j = slot; j < estimates.cols; j += width) estimates(k, j) = kNaN;
    }
    for (Index& row : block.sample.indices) row = part.data.source_row(row);
    samples.push_back(std::move(block.sample));
    nus.push_back(solution.model.family().parameter.value_or(kNaN));
    // The median survives trouble in fewer than half of the blocks.
    if (solution.status == Status::converged || 2 * ++troubled < blocks) continue;
    result.solution.status = solution.status;
    result.warnings = std::move(block.warnings);
    std::erase_if(result.warnings, [](const Warning& w) { return w.kind == Warning::Kind::rank; });
  }

  std::vector<Index> lost;
  for (Index j = 0; j < estimates.cols; ++j) {
    Vector values = known_values(estimates, j);
    result.solution.theta.push_back(values.empty() ? 0.0 : median(values));
    if (2 * std::ssize(values) > blocks) continue;
    result.inference.dropped.push_back(j);
    if (j > 0 && j < width) lost.push_back(j - 1);
  }
  if (!lost.empty()) {
    result.warnings.push_back(
        {Warning::Kind::rank,
         text("at least half of the blocks could not estimate ", task.data.context().describe(lost),
              ": too rare, or aliased. Use fewer blocks or a larger size, or drop them")});
  }
  if (task.model.family().name == "negative-binomial")
    result.solution.model = Model(Family::negative_binomial(median(nus)));
  result.sample = merged(samples);
  if (task.cov == Covariance::none) return result;
  constexpr double kDeviationEfficiency = 0.37;
  result.inference.cov = covariance_of_medians(estimates, result.solution.theta);
  result.inference.type = "spread of the blocks";
  result.inference.degrees = std::max(1.0, kDeviationEfficiency * static_cast<double>(blocks + 1));
  return result;
}

}  // namespace corefit::detail
