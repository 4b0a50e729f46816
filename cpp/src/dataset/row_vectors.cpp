#include "dataset/row_vectors.hpp"

#include <bit>

#include "dataset/batch_algebra.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {
namespace {

/// Either of its vectors may be empty.
struct RowProductPass {
  struct Accumulator {
    Matrix gram;
    Vector product;
  };
  Values gram_weights;
  Values multipliers;

  PassPlan plan(const Shape& shape) const {
    return gram_weights.empty() ? PassPlan() : gram_plan(shape);
  }
  Accumulator start(Index cols) const {
    return {gram_weights.empty() ? Matrix() : Matrix(cols + 1, cols + 1), Vector(cols + 1)};
  }
  void add(const Batch& batch, Accumulator& out) const {
    if (!multipliers.empty()) add_transposed(batch, &multipliers[batch.first], out.product.data());
    if (!gram_weights.empty())
      add_gram(batch, &gram_weights[batch.first], out.gram.row(0), out.gram.cols);
  }
  static void merge(Accumulator& out, Accumulator& later) {
    detail::add(out.gram.values, later.gram.values);
    detail::add(out.product, later.product);
  }
};

}  // namespace

Vector per_row(const Dataset& data, const PassPlan& plan,
               const std::function<const double*(const Batch&)>& values) {
  Vector result(data.rows());
  data.for_each_batch(plan, [&](const Batch& batch) {
    std::copy_n(values(batch), batch.rows, &result[batch.first]);
  });
  return result;
}

Vector row_weights(const Dataset& data) {
  return per_row(data, {.reads_x = false}, [](const Batch& batch) { return batch.w; });
}

Vector row_targets(const Dataset& data) { return per_row(data, {.reads_x = false}, targets); }

Sample distinct_rows(const Dataset& data) {
  const auto hash_of = [](double value, Index column) {
    return value == 0.0 ? 0 : hash(std::bit_cast<std::uint64_t>(value), 0, column);
  };
  std::vector<std::pair<std::uint64_t, Index>> keyed(data.rows());
  data.for_each_batch({.cost_per_entry = 4}, [&](const Batch& batch) {
    const double* y = targets(batch);
    for (Index i = 0; i < batch.rows; ++i)
      keyed[batch.first + i] = {hash_of(y[i], batch.x.cols()), batch.first + i};
    batch.x.for_each_entry(
        [&](Index i, Index j, double value) { keyed[batch.first + i].first += hash_of(value, j); });
  });
  Vector w = row_weights(data);
  std::erase_if(keyed, [&](const auto& row) { return w[row.second] == 0.0; });
  std::ranges::sort(keyed);
  for (std::size_t k = 1, first = 0; k < keyed.size(); ++k) {
    if (keyed[k].first != keyed[first].first) first = k;
    if (k != first) w[keyed[first].second] += std::exchange(w[keyed[k].second], 0.0);
  }
  Sample distinct;
  for (Index i = 0; i < data.rows(); ++i) {
    if (w[i] == 0.0) continue;
    distinct.indices.push_back(i);
    distinct.weights.push_back(w[i]);
  }
  return distinct;
}

Vector multiply(const Dataset& data, Values theta) {
  return per_row(
      data, {}, [&](const Batch& batch) { return linear_predictor(batch, theta.data(), nullptr); });
}

Vector row_residuals(const Dataset& data, Values theta) {
  return per_row(data, {}, [&](const Batch& batch) {
    double* residuals = linear_predictor(batch, theta.data(), batch.offset);
    for (Index i = 0; i < batch.rows; ++i) residuals[i] = batch.y[i] - residuals[i];
    return residuals;
  });
}

Vector multiply_transposed(const Dataset& data, Values v) {
  return data.run_in_memory(RowProductPass{{}, v}).product;
}

Matrix weighted_gram(const Dataset& data, Values v, Values u, Vector* product) {
  RowProductPass::Accumulator sums = data.run_in_memory(RowProductPass{v, u});
  if (product != nullptr) *product = std::move(sums.product);
  mirror_upper(sums.gram);
  return std::move(sums.gram);
}

}  // namespace corefit::detail
