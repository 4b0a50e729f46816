#include "sampling/sparsify.hpp"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.hpp"
#include "linalg/blocked.hpp"
#include "linalg/spectrum.hpp"

namespace corefit::detail {
namespace {

/// Entry (i, j) is the coefficient of basic vector i in vector j.
struct Tableau {
  Matrix entries;
  std::vector<Index> basis;  // -1 for a line that has no vector.

  /// Makes vector `column` basic in `line`. Only the columns after it are still needed.
  void pivot(Index line, Index column) {
    const Index rest = entries.cols - column;
    const std::span<double> chosen(entries.row(line) + column, rest);
    scale(chosen, 1 / chosen[0]);
    const Tile source{.rows = 1, .cols = rest, .values = chosen.data(), .stride = rest};
    for (Index i = 0; i < entries.rows; ++i) {
      const double factor = -entries(i, column);
      if (i != line && factor != 0.0)
        kernels().multiply_transposed(source, &factor, entries.row(i) + column);
    }
    basis[line] = column;
  }
};

}  // namespace

Vector caratheodory(const Matrix& rows) {
  constexpr double kIndependent = 1e-12;
  // With unit vectors, `amounts` carries their sizes.
  Vector norms(rows.rows);
  Matrix units = rows;
  for (Index j = 0; j < rows.rows; ++j) {
    const std::span<double> row(units.row(j), units.cols);
    norms[j] = std::sqrt(dot(row, row));
    if (norms[j] > 0.0) scale(row, 1 / norms[j]);
  }
  Vector amounts = norms;
  Tableau tableau{transposed(units), std::vector<Index>(rows.cols, -1)};
  for (Index j = 0; j < rows.rows; ++j) {
    Index fresh = -1;  // The best line without a vector, if this one is independent of the basis.
    Index leaving = -1;
    double moved = amounts[j];
    double best = kIndependent;
    for (Index i = 0; i < rows.cols; ++i) {
      const double entry = tableau.entries(i, j);
      if (tableau.basis[i] < 0 && std::abs(entry) > best) {
        best = std::abs(entry);
        fresh = i;
      } else if (tableau.basis[i] >= 0 && entry < -kIndependent &&
                 amounts[tableau.basis[i]] < -entry * moved) {
        moved = amounts[tableau.basis[i]] / -entry;
        leaving = i;
      }
    }
    if (fresh >= 0) {
      tableau.pivot(fresh, j);
      continue;
    }
    // Hand this vector's amount to the basis, until it or a basic vector has none left.
    for (Index i = 0; i < rows.cols; ++i) {
      if (const Index basic = tableau.basis[i]; basic >= 0) {
        amounts[basic] =
            i == leaving ? 0.0 : std::max(amounts[basic] + (moved * tableau.entries(i, j)), 0.0);
      }
    }
    amounts[j] -= moved;
    if (leaving >= 0) tableau.pivot(leaving, j);
  }
  for (Index j = 0; j < rows.rows; ++j) amounts[j] = norms[j] > 0.0 ? amounts[j] / norms[j] : 0.0;
  return amounts;
}

Vector spectral_multiples(const Matrix& rows, Index size) {
  const Index dims = rows.cols;
  const double root = std::sqrt(static_cast<double>(size) / static_cast<double>(dims));
  const double upper_step = (root + 1) / (root - 1);
  double lower = -static_cast<double>(dims) * root;
  double upper = -lower * upper_step;
  Matrix total(dims, dims);
  Vector multiples(rows.rows);
  for (Index steps = 0; steps < size; ++steps, lower += 1, upper += upper_step) {
    Matrix vectors;
    const Vector values = eigenvalues(total, &vectors);
    double lower_rise = 0.0;
    double upper_fall = 0.0;
    for (const double value : values) {
      lower_rise += (1 / (value - lower - 1)) - (1 / (value - lower));
      upper_fall += (1 / (upper - value)) - (1 / (upper + upper_step - value));
    }
    // A row may be added with any multiple whose reciprocal lies between its two barrier terms.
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
    const double multiple = 2 / (terms(best, 0) + terms(best, 1));
    multiples[best] += multiple;
    for (Index k = 0; k < dims; ++k)
      add(std::span(total.row(k), dims), Values(rows.row(best), dims), multiple * rows(best, k));
  }
  const Vector values = eigenvalues(total);
  scale(multiples, 2 / (values.front() + values.back()));
  return multiples;
}

}  // namespace corefit::detail
