#include "sampling/covering_metric.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/null_space.hpp"

namespace corefit::detail {
namespace {

/// So many combinations cost little beside the pass.
constexpr std::size_t kFewCombinations = 8;

/// In turn, the standardised residual on all others of the column that they explain best. That is a
/// pivoted Cholesky decomposition of the inverse Gram matrix, ended early.
std::vector<Vector> thin_combinations(const Cholesky& cholesky, const Moments& moments) {
  // Of a column's variance. A baseline with half the rows of the largest level gives this.
  constexpr double kMinInflation = 3;
  constexpr double kUnseenInflation = 1e4;  // Such a combination is taken whatever it costs.
  const Index size = cholesky.size();
  Vector inverse_diagonal(size);
  for (Index j = 1; j < size; ++j) inverse_diagonal[j] = cholesky.inverse_diagonal(j);
  std::vector<Vector> combinations;
  while (true) {
    Vector inflations(size);
    for (Index j = 1; j < size; ++j)
      inflations[j] = inverse_diagonal[j] * moments.centred_squares(j);
    const Index pivot = std::ranges::max_element(inflations) - inflations.begin();
    if (!(inflations[pivot] >
          (combinations.size() < kFewCombinations ? kMinInflation : kUnseenInflation)))
      return combinations;
    Vector unit(size);
    unit[pivot] = 1.0;
    Vector combination = cholesky.solve(unit);
    for (const Vector& earlier : combinations) add(combination, earlier, -earlier[pivot]);
    scale(combination, 1 / std::sqrt(inverse_diagonal[pivot]));
    for (Index j = 1; j < size; ++j) inverse_diagonal[j] -= square(combination[j]);
    inverse_diagonal[pivot] = 0.0;
    combinations.push_back(std::move(combination));
  }
}

}  // namespace

RowMetric covering_metric(const Dataset& rows, const Moments& moments, const Shape& shape) {
  // It gives an aliased combination a spread, in which its rounding is nothing and a row is vast.
  constexpr double kRidge = 1e-8;
  RowMetric metric = RowMetric::standardised(moments);
  // What fewer rows miss is drawn for certain, which costs little.
  constexpr Index kMinRows = 8000;
  constexpr Index kRowsPerColumn = 100;
  Matrix gram = gram_matrix(rows.probe(std::max(kMinRows, kRowsPerColumn * rows.cols())));
  for (Index j = 1; j < gram.rows; ++j) gram(j, j) *= 1 + kRidge;
  const NullSpace thin{.vectors = thin_combinations(Cholesky::from_gram(std::move(gram)), moments)};
  if (thin.vectors.size() > (shape.has_dense_rows() ? 0 : kFewCombinations)) {
    metric.map = RowMetric::mapped(thin.matrix(), rows.has_intercept()).map;
  } else {
    metric.combinations = thin.vectors;
  }
  return metric;
}

}  // namespace corefit::detail
