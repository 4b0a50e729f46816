#include "panel/ar_fit.hpp"

#include <array>
#include <cmath>

#include "solvers/penalty.hpp"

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
void for_upper_triangle(Index size, Visit visit) {
  for (Index i = 0; i < size; ++i) {
    for (Index j = i; j < size; ++j) visit(i, j);
  }
}

/// Half of the derivatives by rho of the objective at the best beta.
struct RhoDerivatives {
  Vector gradient;
  Matrix at_fixed_beta;     ///< The Hessian if beta stood still.
  Matrix schur_correction;  ///< What beta takes off that by following rho.
  double squared_residuals = 0.0;
};

RhoDerivatives derivatives_at(const PanelSums& sums, const ArFit& fit) {
  const Index width = std::ssize(fit.b);
  const Index order = std::ssize(fit.rho);
  const Vector filter = filter_of(fit.rho);
  const Vector first = multiply(sums.first, fit.b);
  Matrix products(order + 1, order + 1);  // Of the residuals at each pair of lags, from lag 0 up.
  Matrix mixed(order + 1, width);         // The derivative by each lag's rho, and by b.
  for (Index i = 0; i < sums.main.rows; ++i) {
    const Index place = i / width;
    for (Index k = 0; k <= order; ++k) {
      const double with_residual = dot(fit.b, Values(sums.main.row(i) + (k * width), width));
      products(order - place, order - k) += fit.b[i % width] * with_residual;
      mixed(order - place, i % width) -= filter[k] * with_residual;
      mixed(order - k, i % width) -= filter[place] * with_residual;
    }
  }
  RhoDerivatives found{{}, submatrix(products, 1, order), {}, products(0, 0)};
  add_to_diagonal(found.at_fixed_beta, Vector(order, -dot(fit.b, first)));
  found.gradient = multiply(found.at_fixed_beta, fit.rho);
  add(found.gradient, Values(products.row(0) + 1, order), -1.0);
  Matrix whitened(width - 1, order);
  for (Index j = 0; j < order; ++j) {
    add(std::span(mixed.row(j + 1), width), first, -2 * fit.rho[j]);
    const Vector column =
        multiply_transposed(fit.cholesky.inverse_root(), Values(mixed.row(j + 1), width - 1));
    for (Index m = 0; m + 1 < width; ++m) whitened(m, j) = column[m];
  }
  found.schur_correction = cross_product(whitened);
  return found;
}

/// The minimum of the quadratic with this gradient and Hessian at `rho`, or with `in_ball` its
/// minimum in the unit ball. `convex` says whether it has one.
Vector minimum_of(const Matrix& hessian, const Vector& gradient, const Vector& rho, bool in_ball,
                  bool& convex) {
  constexpr int kHalvings = 60;
  Vector next;
  const auto is_feasible_with = [&](double damping) {
    Matrix damped = hessian;
    add_to_diagonal(damped, Vector(rho.size(), damping));
    const Cholesky cholesky = Cholesky::from_gram(std::move(damped));
    Vector slope = gradient;
    add(slope, rho, damping);
    next = difference(rho, cholesky.solve(slope));
    convex = cholesky.dropped().empty();
    return !in_ball || (convex && dot(next, next) <= kRhoBall);
  };
  if (is_feasible_with(0.0)) return next;
  double low = 0.0;
  double high =
      4 * (std::sqrt(dot(hessian.values, hessian.values)) + std::sqrt(dot(gradient, gradient)));
  for (int k = 0; k < kHalvings; ++k) {
    const double middle = 0.5 * (low + high);
    (is_feasible_with(middle) ? high : low) = middle;
  }
  return is_feasible_with(high) ? next : rho;
}

}  // namespace

ArFit fit_beta(const PanelSums& sums, const Stacking& stacking, double alpha, Vector rho) {
  Context::poll_current();
  ArFit fit{.rho = std::move(rho)};
  const Matrix filtered = sums.filtered(fit.rho);
  const Index size = filtered.rows - 1;
  const Penalty ridge = Penalty::ridge(alpha * sums.weight, size, size);
  const Vector& penalty = ridge.strengths();
  Matrix left = submatrix(filtered, 0, size);
  add_to_diagonal(left, penalty);
  fit.cholesky = Cholesky::from_gram(left);
  // A dropped column's coefficient is zero, which is not its centre.
  fit.b.assign(size + 1, 0.0);
  fit.b[size] = 1.0;
  for (const Index j : fit.cholesky.dropped()) fit.b[j] = stacking.centre[j];
  Vector gradient = multiply(filtered, fit.b);
  for (Index j = 0; j < size; ++j) gradient[j] += penalty[j] * (fit.b[j] - stacking.centre[j]);
  add(fit.b, fit.cholesky.solve(gradient), -1.0);
  fit.objective = std::max(dot(fit.b, multiply(filtered, fit.b)), 0.0);
  for (Index j = 0; j < size; ++j)
    fit.penalty += penalty[j] * square(stacking.centre[j] - fit.b[j]);
  double terms = 0.0;  // The norms of the columns that the filtered residual adds up.
  const Vector filter = filter_of(fit.rho);
  for (Index i = 0; i < sums.main.rows; ++i)
    terms += std::abs(filter[i / (size + 1)] * fit.b[i % (size + 1)]) * std::sqrt(sums.main(i, i));
  fit.rounding = 4 * kEpsilon * square(terms);
  return fit;
}

PanelSums PanelSums::of(const StackedGrams& grams, Initial initial) {
  const RowCounts& rows = grams.rows;
  if (initial == Initial::keep)
    return {grams.cumulated(false), grams.first, rows.all, rows.weight,
            rows.with_every_lag,    rows.all};
  return {grams.full,          Matrix(grams.first.rows, grams.first.cols),
          rows.with_every_lag, rows.weight_with_every_lag,
          rows.with_every_lag, rows.all};
}

Index PanelSums::packed_size(const Stacking& stacking) {
  return (((stacking.size() * (stacking.size() + 1)) +
           (stacking.width() * (stacking.width() + 1))) /
          2) +
         kCounts;
}

void PanelSums::add_packed(std::span<double> out) const {
  std::size_t next = 0;
  for (const Matrix* gram : {&main, &first})
    for_upper_triangle(gram->rows, [&](Index i, Index j) { out[next++] += (*gram)(i, j); });
  add(out.last(kCounts), std::array{rows, weight, rows_with_every_lag, rows_given});
}

PanelSums PanelSums::unpack(Values packed, const Stacking& stacking) {
  PanelSums sums{Matrix(stacking.size(), stacking.size()),
                 Matrix(stacking.width(), stacking.width())};
  std::size_t next = 0;
  for (Matrix* gram : {&sums.main, &sums.first}) {
    for_upper_triangle(gram->rows,
                       [&](Index i, Index j) { (*gram)(i, j) = (*gram)(j, i) = packed[next++]; });
  }
  for (double* count : {&sums.rows, &sums.weight, &sums.rows_with_every_lag, &sums.rows_given})
    *count = packed[next++];
  return sums;
}

Matrix PanelSums::lag_combination(Values filter) const {
  const Index width = first.rows;
  Matrix result(width, width);
  for (Index i = 0; i < main.rows; ++i) {
    for (Index k = 0; k < std::ssize(filter); ++k) {
      add(std::span(result.row(i % width), width), Values(main.row(i) + (k * width), width),
          filter[i / width] * filter[k]);
    }
  }
  return result;
}

Matrix PanelSums::filtered(Values rho) const {
  Matrix result = lag_combination(filter_of(rho));
  add(result.values, first.values, 1 - dot(rho, rho));
  return result;
}

Vector ArFit::packed_form() const {
  Vector v;
  for (const double weight : filter_of(rho)) {
    for (const double value : b) v.push_back(weight * value);
  }
  Vector form;
  const auto add_outer = [&](const Vector& u, double weight) {
    for_upper_triangle(std::ssize(u), [&](Index i, Index j) {
      form.push_back((i == j ? 1 : 2) * weight * u[i] * u[j]);
    });
  };
  add_outer(v, 1.0);
  add_outer(b, 1 - dot(rho, rho));
  form.resize(form.size() + PanelSums::kCounts);
  return form;
}

ArFit descend(const PanelSums& sums, const Stacking& stacking, double alpha, ArFit fit,
              double tol) {
  constexpr int kMaxSteps = 200;
  // The shares of the Schur correction that a step ignores. 0 is Newton's step, and 1 that of
  // alternating least squares, which always descends but may crawl.
  constexpr std::array kDampings{0.0, 1e-4, 1e-3, 1e-2, 0.1, 0.3, 1.0};
  // Below this, the residuals are rounding, and say nothing about rho.
  const double unresolved = 1e-13 * sums.main(sums.main.rows - 1, sums.main.rows - 1);
  double last_decrement_squared = kInfinity;
  for (int steps = 0; stacking.order > 0; ++steps) {
    const RhoDerivatives at = derivatives_at(sums, fit);
    if (at.squared_residuals <= unresolved) break;
    double decrement_squared = 0.0;
    bool finished = true;
    for (const double damping : kDampings) {
      Matrix hessian = at.at_fixed_beta;
      add(hessian.values, at.schur_correction.values, damping - 1);
      bool convex = false;
      Vector rho = minimum_of(hessian, at.gradient, fit.rho, sums.has_first_periods(), convex);
      if (!convex && damping < 1.0) continue;
      decrement_squared = std::abs(dot(difference(rho, fit.rho), at.gradient));
      ArFit trial = fit_beta(sums, stacking, alpha, std::move(rho));
      // The last steps gain less than the objective can show, and count while they keep shrinking.
      const bool too_fine = decrement_squared <= 10 * fit.rounding &&
                            trial.upper_bound() <= fit.upper_bound() + (10 * fit.rounding);
      if (too_fine ? !(decrement_squared < last_decrement_squared / 2)
                   : !(trial.upper_bound() < fit.upper_bound()))
        continue;
      fit = std::move(trial);
      finished = decrement_squared * sums.rows <= square(tol) * (fit.objective + unresolved);
      break;
    }
    if (finished) break;
    last_decrement_squared = decrement_squared;
    if (steps < kMaxSteps) continue;
    fit.converged = false;
    break;
  }
  return fit;
}

ArFit nearest_minimum(const PanelSums& sums, const Stacking& stacking, double alpha, Vector rho,
                      double tol) {
  return descend(sums, stacking, alpha, fit_beta(sums, stacking, alpha, std::move(rho)), tol);
}

bool is_lost_at_unit_root(const PanelSums& sums, const ArFit& fit) {
  constexpr double kNear = 0.01;
  constexpr double kHiddenErrors = 0.1;  // Of the distance that the rounding could hide.
  return !fit.rho.empty() && std::abs(1 - sum(fit.rho)) < kNear &&
         fit.rounding * sums.rows > square(kHiddenErrors) * fit.objective;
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

std::vector<Warning> rho_warnings(const ArFit& fit, bool is_lost, const std::string& where) {
  std::vector<Warning> warnings;
  const auto warn = [&](const char* message) {
    warnings.push_back({Warning::Kind::convergence, where + message});
  };
  if (is_lost) {
    warn(
        "rho runs into a unit root, which filters out the intercept and any trend. Their "
        "coefficients and standard errors mean nothing there. Difference the series");
  } else if (!fit.converged) {
    warn("rho did not converge. Lower ar_order, or difference the series");
  }
  if (!is_stationary(fit.rho)) {
    warn(
        "the fitted AR process is not stationary, so its standard errors do not hold. Difference "
        "the series, or add a trend");
  }
  return warnings;
}

std::string panel_method(Index order) {
  return order == 0 ? "panel least squares" : "panel GLS, AR(" + std::to_string(order) + ")";
}

}  // namespace corefit::detail
