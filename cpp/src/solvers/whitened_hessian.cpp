#include "solvers/whitened_hessian.hpp"

namespace corefit::detail {
namespace {

/// The Hessian with the intercept as it is, and the other columns mapped.
struct MappedHessianPass {
  using Summary = Matrix;
  Model model;
  Vector theta;
  PackedMap map;

  PassPlan plan(const Shape& shape) const {
    const Shape mapped{shape.cols, static_cast<double>(shape.cols), false};
    PassPlan result = EvaluatePass{.model = model, .curvature = Curvature::observed}.plan(mapped);
    result.by_rows = result.dense = true;
    return result;
  }
  Summary start(Index cols) const { return {model.size(cols), model.size(cols)}; }
  void add(const Block& block, Summary& hessian) const {
    const LossTerms terms = model.terms(block, model.predictors(block, theta.data()));
    double* values = block.scratch.take(block.rows * block.x.cols);
    map.apply(block.x, values);
    Block mapped = block;
    mapped.x = {.rows = block.rows, .cols = block.x.cols, .values = values, .stride = block.x.cols};
    model.add_curvature(mapped, terms.curvature, block.w, hessian);
  }
  static void merge(Summary& hessian, Summary& later) { detail::add(hessian.values, later.values); }
};

}  // namespace

Factor factor_whitened(const Objective& objective, const Vector& theta, const Factor& basis) {
  const Model& model = objective.model;
  const Index size = objective.size();
  const Matrix& whiten = basis.inverse_root();
  Matrix hessian = objective.data.run(MappedHessianPass{
      model, theta, RowMetric::mapped(whiten, objective.data.has_intercept(), true).map});
  model.complete(hessian);
  for (Index intercept = 0; intercept < size; intercept += objective.width()) {
    scale(std::span(hessian.row(intercept), size), whiten(0, 0));
    for (Index i = 0; i < size; ++i) hessian(i, intercept) *= whiten(0, 0);
  }
  const Index copies = model.traits().predictors;
  if (objective.penalised()) {
    Matrix ridge = repeat_on_diagonal(whiten, copies);
    for (Index j = 0; j < size; ++j)
      scale(std::span(ridge.row(j), size), std::sqrt(objective.penalty[j]));
    add(hessian.values, cross_product(ridge).values);
  }
  return Factor::from_triangle(multiply(Factor::from_gram(std::move(hessian)).root(),
                                        repeat_on_diagonal(basis.root(), copies)),
                               size);
}

}  // namespace corefit::detail
