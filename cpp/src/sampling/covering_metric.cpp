#include "sampling/covering_metric.hpp"

#include <algorithm>
#include <cmath>

#include "dataset/random.hpp"
#include "dataset/row_vectors.hpp"
#include "solvers/null_space.hpp"

namespace corefit::detail {
namespace {

/// So many combinations cost little beside the pass.
constexpr std::size_t kFewCombinations = 8;

/// The leading eigenvectors of the inverse correlation matrix, by the power method. Each is scaled
/// so that its square is its part of a row's leverage.
std::vector<Vector> thin_combinations(const Cholesky& cholesky, const Moments& moments) {
  // The eigenvalue. A baseline with a sixth of the rows gives this, and mild correlations do not.
  constexpr double kMinInflation = 6;
  constexpr double kUnseenInflation = 1e4;  // Such a combination is taken whatever it costs.
  constexpr int kPowerSteps = 6;            // Any combination is valid, so a rough one will do.
  const Index size = cholesky.size();
  std::vector<Vector> combinations;
  while (std::ssize(combinations) < size) {
    Vector combination = Random(0, Stage::projection, std::ssize(combinations)).normals(size);
    for (Index j = 0; j < size; ++j) {
      const double spread = moments.centred_squares(j);
      combination[j] = j > 0 && spread > 0.0 ? combination[j] / std::sqrt(spread) : 0.0;
    }
    double inflation = 0.0;
    for (int step = 0; step < kPowerSteps; ++step) {
      Vector right(size);
      for (Index j = 1; j < size; ++j) right[j] = combination[j] * moments.centred_squares(j);
      const double before = dot(right, combination);
      combination = cholesky.solve(right);
      for (const Vector& earlier : combinations) add(combination, earlier, -dot(earlier, right));
      const double after = dot(right, combination);
      if (!(after > 0.0)) return combinations;
      inflation = after / before;
      scale(combination, 1 / std::sqrt(after));
    }
    if (inflation < (combinations.size() < kFewCombinations ? kMinInflation : kUnseenInflation))
      break;
    combinations.push_back(std::move(combination));
  }
  return combinations;
}

/// From a probe: what it misses is drawn for certain, which costs little. A row that stands out by
/// `metric` is left out, or it would hide how thin a combination is in the others.
Matrix gram_of_ordinary_rows(const Dataset& rows, const RowMetric& metric) {
  constexpr Index kMinRows = 8000;
  constexpr Index kRowsPerColumn = 100;
  constexpr double kMaxShare = 0.1;  // Of a column's spread, beyond what an average row has.
  const Dataset probe = rows.probe(std::max(kMinRows, kRowsPerColumn * rows.cols()));
  const Vector weights = row_weights(probe);
  Vector kept = metric.all_squared_norms(probe);
  const double limit =
      kMaxShare + (2 * static_cast<double>(rows.cols()) / static_cast<double>(probe.rows()));
  for (std::size_t i = 0; i < kept.size(); ++i) kept[i] = weights[i] * kept[i] > limit ? 0.0 : 1.0;
  return gram_matrix(probe.reweighted(std::move(kept)));
}

}  // namespace

RowMetric covering_metric(const Dataset& rows, const Moments& moments, const Shape& shape) {
  // It gives an aliased combination a spread, in which its rounding is nothing and a row is vast.
  constexpr double kRidge = 1e-8;
  RowMetric metric = RowMetric::standardised(moments);
  Matrix gram = gram_of_ordinary_rows(rows, metric);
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
