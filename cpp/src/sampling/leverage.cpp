#include "sampling/leverage.hpp"

#include "sampling/sketch.hpp"
#include "solvers/hessian.hpp"

namespace corefit::detail {
namespace {

constexpr Index kProjections = 48;
constexpr Index kCopies = 4;  // Also the sketch's rows for each column.

Cholesky exact_cholesky(const Dataset& data, const Model& model, const Vector& theta) {
  const Objective objective = Objective::of(data, theta.empty() ? Model() : model, 0.0);
  if (theta.empty()) {
    return HessianDecomposer(objective).decompose(gram_matrix(data), Vector(objective.size()),
                                                  Curvature::expected);
  }
  const Evaluation sums = objective.evaluate(objective.pass(theta, Curvature::expected));
  data.require_finite(diagonal(sums.hessian));
  return HessianDecomposer(objective).decompose(sums.hessian, theta, Curvature::expected);
}

Cholesky cholesky_of_sketch(const Matrix& sketch) {
  const Index size = sketch.cols - 1;
  const Matrix gram = submatrix(cross_product(sketch), 0, size);
  Cholesky cholesky = Cholesky::from_gram(gram);
  const bool safe =
      cholesky.inflation() <= kSafeInflation &&
      std::ranges::all_of(cholesky.dropped(), [&](Index j) { return gram(j, j) == 0.0; });
  return safe ? cholesky : Cholesky::from_triangle(triangle_of(sketch), size);
}

}  // namespace

Leverage find_leverage(const Dataset& data, bool sketch, std::uint64_t seed, const Model& model,
                       const Vector& theta) {
  require_narrow(data.cols(), "leverage");
  const Index size = data.cols() + 1;
  RowScorer scorer{.model = model, .theta = theta};
  if (!sketch || size <= 2 * kProjections || data.totals().rows <= 2 * kCopies * size) {
    const Cholesky cholesky = exact_cholesky(data, model, theta);
    scorer.metric = RowMetric::leverage(cholesky, data);
    return {std::move(scorer), cholesky.rank(), true};
  }
  const Matrix embedded =
      data.run(SketchPass{model, theta, Random(seed, Stage::sketch), size, kCopies});
  data.require_finite(Vector{dot(embedded.values, embedded.values)});
  const Cholesky cholesky = cholesky_of_sketch(embedded);
  Matrix projection(size, kProjections);
  projection.values = Random(seed, Stage::projection).normals(size * kProjections);
  // The inverse of a sketched Gram matrix is too large on average, by rows / (rows - rank).
  const double unbias =
      1 - (static_cast<double>(cholesky.rank()) / static_cast<double>(embedded.rows));
  scale(projection.values, std::sqrt(unbias / kProjections));
  scorer.metric =
      RowMetric::mapped(multiply(cholesky.inverse_root(), projection), data.has_intercept());
  return {std::move(scorer), cholesky.rank(), false};
}

}  // namespace corefit::detail
