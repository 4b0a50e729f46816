#include "inference/clusters.hpp"

#include <algorithm>
#include <unordered_map>

#include "dataset/row_vectors.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

struct ClusterSumPass {
  using Accumulator = Matrix;
  const Model& model;
  const Vector& theta;
  const std::vector<Index>& labels;
  Index count;

  PassPlan plan(const Shape& shape) const {
    PassPlan result = model.gradients_plan(shape);
    result.accumulator_values = count * model.size(shape.cols);
    return result;
  }
  Accumulator start(Index cols) const { return {count, model.size(cols)}; }
  void add(const Batch& batch, Accumulator& sums) const {
    const DenseRows gradients = model.gradients(batch, theta.data());
    for (Index i = 0; i < batch.rows; ++i) {
      detail::add(std::span(sums.row(labels[batch.first + i]), sums.cols),
                  Values(gradients.row(i), sums.cols), batch.w[i]);
    }
  }
  static void merge(Accumulator& sums, Accumulator& later) {
    detail::add(sums.values, later.values);
  }
};

}  // namespace

ClusterSandwich cluster_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                                 const Cholesky& bread, std::span<const Index> labels) {
  const Vector weights = row_weights(data);
  std::unordered_map<Index, Index> numbers;
  std::vector<Index> numbered(labels.size(), -1);
  for (std::size_t i = 0, last = 0; i < labels.size(); ++i) {
    if (weights[i] == 0.0) continue;
    const bool same = numbered[last] >= 0 && labels[last] == labels[i];
    numbered[i] =
        same ? numbered[last] : numbers.try_emplace(labels[i], std::ssize(numbers)).first->second;
    last = i;
  }
  if (numbers.size() < 2) reject("a clustered covariance needs at least 2 groups");

  // Some clusters at a time, so that their sums stay small.
  const Index at_once = (Index{1} << 22) / bread.size();
  Matrix meat(bread.size(), bread.size());
  for (Index first = 0; first < std::ssize(numbers); first += at_once) {
    std::vector<Index> rows;
    std::vector<Index> members;
    for (Index i = 0; i < data.rows(); ++i) {
      if (numbered[i] < first || numbered[i] >= first + at_once) continue;
      rows.push_back(i);
      members.push_back(numbered[i] - first);
    }
    const Matrix sums =
        data.subset(std::move(rows))
            .run_in_memory(ClusterSumPass{model, theta, members,
                                          std::min(at_once, std::ssize(numbers) - first)});
    add(meat.values, cross_product(multiply(sums, bread.inverse_root())).values);
  }
  return {sandwich(bread.inverse_root(), meat), static_cast<double>(numbers.size())};
}

}  // namespace corefit::detail
