#include "solvers/quantile_program.hpp"

#include "dataset/row_vectors.hpp"
#include "solvers/hessian.hpp"

namespace corefit::detail {
namespace {

/// Near the optimum the equations are ill-conditioned by design, so only rounding drops a column.
constexpr double kMinPivot = 1e-15;

struct ScaledTrianglePass {
  using Accumulator = RunningTriangle;
  Values scales;

  static PassPlan plan(const Shape& shape) { return TrianglePass::plan(shape); }
  static Accumulator start(Index cols) { return TrianglePass::start(cols); }
  void add(const Batch& batch, Accumulator& triangle) const {
    double* roots = batch.scratch.take(batch.rows);
    for (Index i = 0; i < batch.rows; ++i) roots[i] = std::sqrt(scales[batch.first + i]);
    triangle.add(batch, roots, batch.scratch.filled(batch.rows));
  }
  static void merge(Accumulator& triangle, Accumulator& later) {
    TrianglePass::merge(triangle, later);
  }
};

Cholesky decompose_by_qr(const QuantileProgram& program, Values scales) {
  const Index size = program.penalty.size();
  RunningTriangle running = program.data.run_in_memory(ScaledTrianglePass{scales});
  Matrix more(program.extra.rows, size + 1);
  for (Index k = 0; k < program.extra.rows; ++k) {
    add(std::span(more.row(k), size), Values(program.extra.row(k), size),
        std::sqrt(scales[program.data.rows() + k]));
  }
  running.add(more);
  running.add(program.penalty.as_rows(Vector(size)));
  Matrix triangle = running.triangle();
  for (const Index j : program.fixed) {
    for (Index i = 0; i <= j; ++i) triangle(i, j) = 0.0;
  }
  return Cholesky::from_triangle(std::move(triangle), size, nullptr, nullptr, kMinPivot);
}

}  // namespace

Vector QuantileProgram::times(Values theta) const {
  Vector result = multiply(data, theta);
  Vector more = multiply(extra, theta);
  append(result, more);
  return result;
}

Vector QuantileProgram::times_transposed(Values v) const {
  Vector result = multiply_transposed(data, v);
  if (!extra.empty()) add(result, multiply_transposed(extra, v.subspan(data.rows())));
  return result;
}

Cholesky QuantileProgram::normal_equations(Values scales, Values v, Vector& product) const {
  if (by_qr) {
    product = times_transposed(v);
    return decompose_by_qr(*this, scales);
  }
  Matrix gram = weighted_gram(data, scales, v, &product);
  for (Index k = 0; k < extra.rows; ++k) {
    const Values row(extra.row(k), gram.cols);
    add(product, row, v[data.rows() + k]);
    for (Index j = 0; j < gram.rows; ++j)
      add(std::span(gram.row(j), gram.cols), row, scales[data.rows() + k] * row[j]);
  }
  add_to_diagonal(gram, penalty.strengths());
  for (const Index j : fixed) {
    for (Index i = 0; i < gram.rows; ++i) gram(i, j) = gram(j, i) = 0.0;
  }
  return Cholesky::from_gram(gram, kMinPivot);
}

bool QuantileProgram::is_balanced(Values slopes, Values theta) const {
  constexpr double kMaxErrors = 1e-3;  // What is unmet would move the fit by this many.
  Vector imbalance = times_transposed(slopes);
  penalty.add_gradient(theta, imbalance, -1.0);
  return dot(imbalance, design.solve(imbalance)) <=
         square(kMaxErrors) * tau * (1 - tau) * row_weight;
}

}  // namespace corefit::detail
