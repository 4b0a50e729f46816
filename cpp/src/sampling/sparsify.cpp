#include "sampling/sparsify.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "linalg/blocked.hpp"
#include "linalg/spectrum.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {
namespace {

/// Entry (i, j) is the coefficient of line i's basic vector in column j's vector. Only the columns
/// from `waiting` on are still needed.
struct Tableau {
  Matrix entries;
  std::vector<Index> basis = std::vector<Index>(entries.rows, -1);  // -1 for no vector.
  std::vector<Index> vectors = std::vector<Index>(entries.cols);
  Index waiting = 0;

  explicit Tableau(const Matrix& rows) : entries(transposed(rows)) {
    std::iota(vectors.begin(), vectors.end(), 0);
    for (Index line = 0; line < entries.rows; ++line) pivot_on(line);
  }

  /// Gives the line the waiting vector with the largest entry there. Any would keep the amounts
  /// positive, but a small pivot would magnify the rounding.
  void pivot_on(Index line) {
    constexpr double kIndependent = 1e-12;
    Context::poll_current();
    const Index rest = entries.cols - waiting;
    const std::span<double> chosen(entries.row(line) + waiting, rest);
    const auto largest = std::ranges::max_element(chosen, {}, [](double x) { return std::abs(x); });
    basis[line] = -1;
    if (rest == 0 || std::abs(*largest) <= kIndependent) return;
    const Index column = waiting + (largest - chosen.begin());
    std::swap(vectors[column], vectors[waiting]);
    for (Index i = 0; i < entries.rows; ++i) std::swap(entries(i, column), entries(i, waiting));
    scale(chosen, 1 / chosen[0]);
    const DenseRows pivot_line{chosen.data(), 1, rest};
    for (Index i = 0; i < entries.rows; ++i) {
      const double multiplier = -entries(i, waiting);
      if (i != line && multiplier != 0.0)
        add_transposed(pivot_line, &multiplier, entries.row(i) + waiting);
    }
    basis[line] = vectors[waiting++];
  }

  /// Hands the next vector's amount to the basis, until it or a basic vector has none left.
  void exchange_next(Vector& amounts) {
    double moved = amounts[vectors[waiting]];
    Index leaving = -1;
    for (Index i = 0; i < entries.rows; ++i) {
      if (basis[i] < 0 || amounts[basis[i]] >= -entries(i, waiting) * moved) continue;
      moved = amounts[basis[i]] / -entries(i, waiting);
      leaving = i;
    }
    for (Index i = 0; i < entries.rows; ++i) {
      if (basis[i] < 0) continue;
      double& amount = amounts[basis[i]];
      amount = i == leaving ? 0.0 : std::max(amount + (moved * entries(i, waiting)), 0.0);
    }
    amounts[vectors[waiting]] = std::max(amounts[vectors[waiting]] - moved, 0.0);
    if (leaving >= 0) return pivot_on(leaving);
    waiting += 1;
  }
};

}  // namespace

Vector caratheodory(const Matrix& rows) {
  // With unit vectors, `amounts` carries their sizes.
  Vector norms(rows.rows);
  Matrix units = rows;
  for (Index j = 0; j < rows.rows; ++j) {
    const std::span<double> row(units.row(j), units.cols);
    norms[j] = std::sqrt(dot(row, row));
    if (norms[j] > 0.0) scale(row, 1 / norms[j]);
  }
  Vector amounts = norms;
  for (Tableau tableau(units); tableau.waiting < rows.rows;) tableau.exchange_next(amounts);
  for (Index j = 0; j < rows.rows; ++j) amounts[j] = norms[j] > 0.0 ? amounts[j] / norms[j] : 0.0;
  return amounts;
}

Vector spectral_multipliers(const Matrix& rows, Index size) {
  const Index dims = rows.cols;
  const double root = std::sqrt(static_cast<double>(size) / static_cast<double>(dims));
  const double upper_step = (root + 1) / (root - 1);
  double lower = -static_cast<double>(dims) * root;
  double upper = -lower * upper_step;
  Matrix total(dims, dims);
  Vector multipliers(rows.rows);
  for (Index steps = 0; steps < size; ++steps, lower += 1, upper += upper_step) {
    Matrix vectors;
    const Vector values = eigenvalues(total, &vectors);
    double lower_rise = 0.0;
    double upper_fall = 0.0;
    for (const double value : values) {
      lower_rise += (1 / (value - lower - 1)) - (1 / (value - lower));
      upper_fall += (1 / (upper - value)) - (1 / (upper + upper_step - value));
    }
    // A row may be added with any multiplier whose reciprocal lies between its two barrier terms.
    Matrix barriers(dims, 2);
    for (Index k = 0; k < dims; ++k) {
      const double below = 1 / (values[k] - lower - 1);
      const double above = 1 / (upper + upper_step - values[k]);
      barriers(k, 0) = (square(below) / lower_rise) - below;
      barriers(k, 1) = (square(above) / upper_fall) + above;
    }
    Matrix shares = multiply(rows, transposed(vectors));
    for (double& share : shares.values) share *= share;
    const Matrix terms = multiply(shares, barriers);
    const auto room = [&](Index i) {
      return terms(i, 1) > 0.0 ? terms(i, 0) / terms(i, 1) : -kInfinity;
    };
    Index best = 0;
    for (Index i = 1; i < rows.rows; ++i) best = room(i) > room(best) ? i : best;
    const double multiplier = 2 / (terms(best, 0) + terms(best, 1));
    multipliers[best] += multiplier;
    for (Index k = 0; k < dims; ++k)
      add(std::span(total.row(k), dims), Values(rows.row(best), dims), multiplier * rows(best, k));
  }
  const Vector values = eigenvalues(total);
  scale(multipliers, 2 / (values.front() + values.back()));
  return multipliers;
}

}  // namespace corefit::detail
