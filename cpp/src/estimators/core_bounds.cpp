// What Li, Yu, Li and Meng (2024) prove of core-elements, for a model without an intercept.
#include <algorithm>
#include <cmath>

#include "corefit/core_elements.hpp"
#include "dataset/moments.hpp"
#include "estimators/core_system.hpp"
#include "estimators/open_dataset.hpp"
#include "linalg/blocked.hpp"
#include "linalg/special.hpp"
#include "linalg/spectrum.hpp"
#include "linalg/square_system.hpp"
#include "runtime/errors.hpp"
#include "solvers/solve.hpp"

namespace corefit {
namespace {

using namespace detail;

/// What the bounds need to know of the exact fit.
struct ExactFacts {
  Dataset data;
  Matrix gram;
  Vector spectrum;
  double squared_condition;
  double squared_residuals;
  double squared_response;

  static ExactFacts of(const Data& source, const RunOptions& options, const char* function) {
    Dataset data = open_with_response(source, {}, {}, false, options);
    require_plain_rows(data, function);
    require_narrow(data.cols(), function);
    Matrix gram = gram_matrix(data, false);
    Vector spectrum = eigenvalues(gram);
    const double condition =
        spectrum.front() > 0.0 ? spectrum.back() / spectrum.front() : kInfinity;
    const Objective squares = Objective::of(data, Model(), 0.0);
    const double residuals = 2 * minimise(squares, {}).loss;
    const double response = 2 * squares.evaluate(squares.pass(Vector(squares.size()))).loss;
    return {std::move(data), std::move(gram), std::move(spectrum), condition, residuals, response};
  }
};

/// Products of the selected entries X*, and of L = X - X*, those that were left out.
struct SplitProducts {
  Matrix selected_with_x;  ///< X*'X
  Matrix selected_gram;    ///< X*'X*
  Matrix rest_with_x;      ///< L'X
  Matrix rest_gram;        ///< L'L

  SplitProducts(const ExactFacts& exact, Index size, std::uint64_t seed)
      : rest_with_x(exact.gram), rest_gram(exact.gram) {
    const Index cols = exact.gram.cols;
    const CoreSystem system(exact.data, select_core(exact.data, size, seed).columns);
    const Matrix cross = system.cross_products();
    selected_with_x = Matrix(cols, cols);
    selected_gram = submatrix(system.instrument_gram({}), 1, cols);
    for (Index j = 0; j < cols; ++j) {
      for (Index k = 0; k < cols; ++k) {
        selected_with_x(j, k) = cross(j, k + 1);
        rest_with_x(j, k) -= cross(j, k + 1);
        rest_gram(j, k) += selected_gram(j, k) - cross(j, k + 1) - cross(k, j + 1);
      }
    }
  }

  /// The coefficients' summed variance for unit noise.
  double variance() const {
    const Matrix bread = SquareSystem(selected_with_x).solve(identity(selected_with_x.rows));
    return sum(diagonal(sandwich(bread, selected_gram)));
  }
};

/// Equation 8: the largest share of a column that may be left out, at the best phi. `room` is the
/// squared norm that X - X* may have, for each place in X and in units of the entries' variance.
double normal_share_left_out(double density, double room) {
  constexpr int kHalvings = 50;
  double low = 0.0;
  double high = 1.0;
  for (int k = 0; k < kHalvings; ++k) {
    const double phi = (low + high) / 2;
    const double chi_squared = square(normal_quantile((1 + phi) / 2));
    (density * phi <= room / (2 * chi_squared) ? low : high) = phi;
  }
  return density * low;
}

}  // namespace

CoreElementsBound core_elements_bound(const Data& data, Index size, const RunOptions& options) {
  check_size(size);
  const ExactFacts exact = ExactFacts::of(data, options, "core_elements_bound");
  const Matrix rest = SplitProducts(exact, size, options.rng).rest_gram;
  CoreElementsBound bound{kInfinity, 0.0, std::sqrt(exact.squared_condition)};
  if (exact.spectrum.back() > 0.0) {
    bound.approximation_error =
        std::sqrt(std::max(eigenvalues(rest).back(), 0.0) / exact.spectrum.back());
  }
  const double product = bound.approximation_error * exact.squared_condition;
  if (product < 1.0) {
    bound.epsilon = product == 0.0
                        ? 0.0
                        : square(product * (exact.squared_condition + 1) / (1 - product)) *
                              exact.squared_response / exact.squared_residuals;
  }
  return bound;
}

double core_elements_variance(const Data& data, Index size, const RunOptions& options) {
  check_size(size);
  const ExactFacts exact = ExactFacts::of(data, options, "core_elements_variance");
  const Cholesky cholesky = Cholesky::from_gram(exact.gram);
  const auto degrees = static_cast<double>(exact.data.totals().rows - cholesky.size());
  if (!cholesky.dropped().empty() || degrees <= 0.0) return kInfinity;
  const SplitProducts products(exact, size, options.rng);
  const Matrix inverse = cholesky.inverse();
  if (!(eigenvalues(cross_product(multiply(inverse, products.rest_with_x))).back() < 1.0))
    return kInfinity;
  const double squares = std::max(sum(diagonal(products.rest_gram)), 0.0);
  const double first_order = sum(diagonal(inverse)) + (squares / square(exact.spectrum.front()));
  return exact.squared_residuals / degrees * std::max(first_order, products.variance());
}

Index core_elements_size(const Data& data, double epsilon, EntryLaw entries,
                         const RunOptions& options) {
  if (!(epsilon > 0.0 && epsilon < kInfinity))
    reject("epsilon must be positive and finite, not ", epsilon);
  const ExactFacts exact = ExactFacts::of(data, options, "core_elements_size");
  const auto rows = static_cast<double>(exact.data.totals().rows);
  const double places = rows * static_cast<double>(exact.data.cols());
  const double nonzeros = sum(column_moments(exact.data).nonzeros);
  if (nonzeros == 0.0) reject("X has no entry that is not zero");
  const double density = nonzeros / places;
  // Equation 6.
  const double ratio = std::sqrt(exact.squared_response / (epsilon * exact.squared_residuals));
  const double error =
      1 / (exact.squared_condition * (1 + ((exact.squared_condition + 1) * ratio)));
  const double variance = sum(diagonal(exact.gram)) / nonzeros;
  const double room =
      error > 0.0 ? square(error) * exact.spectrum.back() / (places * variance) : 0.0;
  // Uniform entries on (-1, 1) have the variance 1 / 3.
  const double left_out = entries == EntryLaw::normal ? normal_share_left_out(density, room)
                                                      : std::cbrt(square(density) * room / 6);
  return std::max<Index>(static_cast<Index>(std::ceil(rows * (density - left_out))), 1);
}

}  // namespace corefit
