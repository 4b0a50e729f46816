#include "inference/sandwich.hpp"

#include <algorithm>
#include <unordered_map>

#include "dataset/batch_algebra.hpp"
#include "dataset/row_vectors.hpp"
#include "runtime/errors.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {
namespace {

struct MeatPass {
  using Summary = Matrix;
  Model model;
  Vector theta;
  PackedMap whiten;  ///< Optional: applied to each gradient first.

  bool is_explicit() const { return model.is_custom() || whiten.outputs() > 0; }
  PassPlan plan(const Shape& shape) const {
    return is_explicit()
               ? model.gradients_plan(shape)
               : EvaluatePass{.model = model, .curvature = Curvature::observed}.plan(shape);
  }
  Summary start(Index cols) const { return {model.size(cols), model.size(cols)}; }
  void add(const Batch& batch, Summary& meat) const {
    const double* squared_weights = times_weights(batch, batch.w);
    if (is_explicit()) {
      DenseRows gradients = model.gradients(batch, theta.data());
      if (whiten.outputs() > 0) {
        double* whitened = batch.scratch.take(batch.rows * meat.cols);
        whiten.apply(gradients, whitened);
        gradients.values = whitened;
      }
      return Tiles(gradients, batch.scratch).add_gram(squared_weights, meat.row(0), meat.cols);
    }
    const LossTerms terms = model.terms(batch, model.linear_predictors(batch, theta.data()));
    double* product = terms.curvature;
    for (Index k = 0; k < model.traits().predictors; ++k) {
      for (Index l = k; l < model.traits().predictors; ++l) {
        for (Index i = 0; i < batch.rows; ++i) {
          *product++ = terms.slope[(k * batch.rows) + i] * terms.slope[(l * batch.rows) + i];
        }
      }
    }
    model.add_curvature(batch, terms.curvature, squared_weights, meat);
  }
  static void merge(Summary& meat, Summary& later) { detail::add(meat.values, later.values); }
};

struct GroupSumPass {
  using Summary = Matrix;
  const Model& model;
  const Vector& theta;
  const std::vector<Index>& groups;
  Index count;

  PassPlan plan(const Shape& shape) const {
    PassPlan result = model.gradients_plan(shape);
    result.summary_values = count * model.size(shape.cols);
    return result;
  }
  Summary start(Index cols) const { return {count, model.size(cols)}; }
  void add(const Batch& batch, Summary& sums) const {
    const DenseRows gradients = model.gradients(batch, theta.data());
    for (Index i = 0; i < batch.rows; ++i) {
      detail::add(std::span(sums.row(groups[batch.first + i]), sums.cols),
                  Values(gradients.row(i), sums.cols), batch.w[i]);
    }
  }
  static void merge(Summary& sums, Summary& later) { detail::add(sums.values, later.values); }
};

}  // namespace

Matrix row_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                    const Cholesky& bread) {
  // The plain meat loses the square of the inflation to rounding.
  constexpr double kPlainInflation = 1e5;
  MeatPass pass{model, theta, {}};
  const bool whitened = bread.inflation() > kPlainInflation;
  if (whitened) pass.whiten = PackedMap(bread.inverse_root(), {}, true);
  Matrix meat = data.run(pass);
  pass.is_explicit() ? mirror_upper(meat) : model.symmetrise(meat);
  return sandwich(whitened ? bread.inverse_root() : bread.inverse(), meat);
}

Matrix cluster_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                        const Cholesky& bread, std::span<const Index> groups, double& count) {
  const Vector weights = row_weights(data);
  std::unordered_map<Index, Index> numbers;
  std::vector<Index> numbered(groups.size(), -1);
  for (std::size_t i = 0, last = 0; i < groups.size(); ++i) {
    if (weights[i] == 0.0) continue;
    const bool same = numbered[last] >= 0 && groups[last] == groups[i];
    numbered[i] =
        same ? numbered[last] : numbers.try_emplace(groups[i], std::ssize(numbers)).first->second;
    last = i;
  }
  count = static_cast<double>(numbers.size());
  if (count < 2) reject("a clustered covariance needs at least 2 groups");

  // Some groups at a time, so that their sums stay small.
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
            .run_in_memory(GroupSumPass{model, theta, members,
                                        std::min(at_once, std::ssize(numbers) - first)});
    add(meat.values, cross_product(multiply(sums, bread.inverse_root())).values);
  }
  return sandwich(bread.inverse_root(), meat);
}

}  // namespace corefit::detail
