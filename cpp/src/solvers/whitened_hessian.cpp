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
  void add(const Batch& batch, Summary& hessian) const {
    const LossTerms terms = model.terms(batch, model.linear_predictors(batch, theta.data()));
    double* values = batch.scratch.take(batch.rows * batch.x.cols);
    map.apply(batch.x, values);
    Batch mapped = batch;
    mapped.x = {.rows = batch.rows, .cols = batch.x.cols, .values = values, .stride = batch.x.cols};
    model.add_curvature(mapped, terms.curvature, batch.w, hessian);
  }
  static void merge(Summary& hessian, Summary& later) { detail::add(hessian.values, later.values); }
};

}  // namespace

Cholesky decompose_whitened(const Objective& objective, const Vector& theta,
                            const Cholesky& basis) {
  const Model& model = objective.model;
  const Index size = objective.size();
  const Matrix& whiten = basis.inverse_root();
  Matrix hessian = objective.data.run(MappedHessianPass{
      model, theta, RowMetric::mapped(whiten, objective.data.has_intercept(), true).map});
  model.symmetrise(hessian);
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
  return Cholesky::from_triangle(multiply(Cholesky::from_gram(std::move(hessian)).root(),
                                          repeat_on_diagonal(basis.root(), copies)),
                                 size);
}

}  // namespace corefit::detail
