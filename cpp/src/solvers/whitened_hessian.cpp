#include "solvers/whitened_hessian.hpp"

namespace corefit::detail {
namespace {

/// The Hessian with the intercept as it is, and the other columns mapped.
struct MappedHessianPass {
  using Accumulator = Matrix;
  Model model;
  Vector theta;
  PackedMap map;

  PassPlan plan(const Shape& shape) const {
    PassPlan result =
        EvaluatePass{.model = model, .curvature = Curvature::observed}.plan(Shape(shape.cols));
    result.tiling.access = Access::dense_rows;
    return result;
  }
  Accumulator start(Index cols) const { return {model.size(cols), model.size(cols)}; }
  void add(const Batch& batch, Accumulator& hessian) const {
    const LossTerms terms = model.terms(batch, model.linear_predictors(batch, theta.data()));
    Batch mapped = batch;
    mapped.x = Tiles(DenseRows{batch.x.mapped(map), batch.rows, map.outputs()}, batch.scratch);
    model.add_curvature(mapped, terms.curvature, batch.w, hessian);
  }
  static void merge(Accumulator& hessian, Accumulator& later) {
    detail::add(hessian.values, later.values);
  }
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
  if (!objective.penalty.is_zero()) {
    const Matrix ridge = objective.penalty.root_times(repeat_on_diagonal(whiten, copies));
    add(hessian.values, cross_product(ridge).values);
  }
  return Cholesky::from_triangle(multiply(Cholesky::from_gram(std::move(hessian)).root(),
                                          repeat_on_diagonal(basis.root(), copies)),
                                 size);
}

}  // namespace corefit::detail
