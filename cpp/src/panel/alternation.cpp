#include "panel/alternation.hpp"

#include <cmath>

namespace corefit::detail {
namespace {

/// The filter's coefficients in the order of a stacked row.
Vector filter_of(Values rho) {
  Vector filter(rho.rbegin(), rho.rend());
  scale(filter, -1.0);
  filter.push_back(1.0);
  return filter;
}

/// Calls visit(row, col) for the upper triangle, in the packed order.
template <class Visit>
void for_upper(Index size, Visit visit) {
  for (Index i = 0; i < size; ++i) {
    for (Index j = i; j < size; ++j) visit(i, j);
  }
}

/// The products of the residuals at each pair of lags, from lag 0 up.
Matrix lag_products(const Matrix& main, const Vector& b) {
  const Index width = std::ssize(b);
  const Index lags = main.rows / width;
  Matrix products(lags, lags);
  for (Index i = 0; i < main.rows; ++i) {
    for (Index k = 0; k < lags; ++k) {
      products(lags - 1 - (i / width), lags - 1 - k) +=
          b[i % width] * dot(b, Values(main.row(i) + (k * width), width));
    }
  }
  return products;
}

/// Minimises rho' (lagged - first) rho - 2 cross' rho. With first periods, only within the unit
/// ball, outside which their cost is negative.
Vector best_rho(const Matrix& products, double first) {
  constexpr double kBall = 1 - 1e-9;
  constexpr int kHalvings = 60;
  const Index order = products.rows - 1;
  const Values cross(products.row(0) + 1, order);
  Vector rho;
  const auto fits_with = [&](double damping) {
    Matrix lagged = submatrix(products, 1, order);
    add_to_diagonal(lagged, Vector(order, damping - first));
    const Factor factor = Factor::from_gram(lagged);
    rho = factor.solve(cross);
    return first <= 0.0 || (factor.dropped().empty() && dot(rho, rho) <= kBall);
  };
  if (fits_with(0.0)) return rho;
  double low = 0.0;
  double high = 2 * (first + std::sqrt(dot(cross, cross)));
  for (int k = 0; k < kHalvings; ++k) {
    const double middle = 0.5 * (low + high);
    (fits_with(middle) ? high : low) = middle;
  }
  fits_with(high);
  return rho;
}

void fit_beta(const PanelSums& sums, const Stacking& stacking, double alpha, ArFit& fit) {
  const Matrix filtered = sums.filtered(fit.rho);
  const Index size = filtered.rows - 1;
  Vector penalty(size, alpha * sums.weight);
  penalty[0] = 0.0;
  Matrix left = submatrix(filtered, 0, size);
  add_to_diagonal(left, penalty);
  fit.factor = Factor::from_gram(left);
  // A dropped column's coefficient is zero, which is not its centre.
  fit.b.assign(size + 1, 0.0);
  fit.b[size] = 1.0;
  for (const Index j : fit.factor.dropped()) fit.b[j] = stacking.centre[j];
  Vector gradient = multiply(filtered, fit.b);
  for (Index j = 0; j < size; ++j) gradient[j] += penalty[j] * (fit.b[j] - stacking.centre[j]);
  add(fit.b, fit.factor.solve(gradient), -1.0);
  fit.objective = std::max(dot(fit.b, multiply(filtered, fit.b)), 0.0);
  fit.penalty = 0.0;
  for (Index j = 0; j < size; ++j)
    fit.penalty += penalty[j] * square(stacking.centre[j] - fit.b[j]);
}

}  // namespace

PanelSums PanelSums::of(const StackedGrams& grams, Initial initial) {
  if (initial == Initial::keep)
    return {grams.cumulated(false), grams.first, grams.counts[2], grams.counts[3]};
  return {grams.full, Matrix(grams.first.rows, grams.first.cols), grams.counts[0], grams.counts[1]};
}

Index PanelSums::packed_size(const Stacking& stacking) {
  return (((stacking.size() * (stacking.size() + 1)) +
           (stacking.width() * (stacking.width() + 1))) /
          2) +
         2;
}

void PanelSums::add_packed(std::span<double> out) const {
  std::size_t next = 0;
  for (const Matrix* gram : {&main, &first})
    for_upper(gram->rows, [&](Index i, Index j) { out[next++] += (*gram)(i, j); });
  out[next] += rows;
  out[next + 1] += weight;
}

PanelSums PanelSums::unpack(Values packed, const Stacking& stacking) {
  PanelSums sums{Matrix(stacking.size(), stacking.size()),
                 Matrix(stacking.width(), stacking.width()), packed[packed.size() - 2],
                 packed.back()};
  std::size_t next = 0;
  for (Matrix* gram : {&sums.main, &sums.first}) {
    for_upper(gram->rows,
              [&](Index i, Index j) { (*gram)(i, j) = (*gram)(j, i) = packed[next++]; });
  }
  return sums;
}

Matrix PanelSums::filtered(Values rho) const {
  const Vector filter = filter_of(rho);
  const Index width = first.rows;
  Matrix result = first;
  scale(result.values, 1 - dot(rho, rho));
  for (Index i = 0; i < main.rows; ++i) {
    for (Index k = 0; k < std::ssize(filter); ++k) {
      add(std::span(result.row(i % width), width), Values(main.row(i) + (k * width), width),
          filter[i / width] * filter[k]);
    }
  }
  return result;
}

Vector ArFit::packed_form() const {
  Vector v;
  for (const double factor : filter_of(rho)) {
    for (const double value : b) v.push_back(factor * value);
  }
  Vector form;
  const auto add_outer = [&](const Vector& u, double factor) {
    for_upper(std::ssize(u),
              [&](Index i, Index j) { form.push_back((i == j ? 1 : 2) * factor * u[i] * u[j]); });
  };
  add_outer(v, 1.0);
  add_outer(b, 1 - dot(rho, rho));
  form.resize(form.size() + 2);
  return form;
}

ArFit fit_ar(const PanelSums& sums, const Stacking& stacking, double alpha, Vector rho,
             double tol) {
  const int most_turns = stacking.width() <= 100 ? 5000 : 300;
  ArFit fit{.rho = std::move(rho)};
  fit_beta(sums, stacking, alpha, fit);
  double last = kInfinity;
  for (int turn = 0; stacking.order > 0; ++turn) {
    // Below this, the residuals are rounding, and say nothing about rho.
    const double unresolved = 1e-13 * sums.main(sums.main.rows - 1, sums.main.rows - 1);
    const Matrix products = lag_products(sums.main, fit.b);
    if (products(0, 0) <= unresolved) break;
    Vector change =
        std::exchange(fit.rho, best_rho(products, dot(fit.b, multiply(sums.first, fit.b))));
    add(change, fit.rho, -1.0);
    fit_beta(sums, stacking, alpha, fit);
    const double gain =
        std::max(dot(change, multiply(submatrix(products, 1, stacking.order), change)), 0.0);
    const double distance = std::sqrt(gain * sums.rows / (fit.objective + unresolved));
    // The turns converge linearly, so the way left is a geometric series.
    if (distance <= tol * std::max(1 - (distance / last), 1e-3) ||
        largest_magnitude(change) < 1e-13)
      break;
    last = distance;
    if (turn < most_turns) continue;
    fit.converged = false;
    break;
  }
  return fit;
}

bool is_stationary(Vector rho) {
  // The Levinson recursion run backwards: every partial autocorrelation must lie inside (-1, 1).
  while (!rho.empty()) {
    const double last = rho.back();
    if (!(std::abs(last) < 1 - 1e-6)) return false;
    rho.pop_back();
    add(rho, Vector(rho.rbegin(), rho.rend()), last);
    scale(rho, 1 / (1 - square(last)));
  }
  return true;
}

}  // namespace corefit::detail
