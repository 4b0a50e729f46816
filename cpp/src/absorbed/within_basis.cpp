#include "absorbed/within_basis.hpp"

#include <algorithm>
#include <cmath>

namespace corefit::detail {
namespace {

void clear_row_and_column(Matrix& gram, Index j) {
  for (Index k = 0; k < gram.rows; ++k) gram(j, k) = gram(k, j) = 0.0;
}

}  // namespace

std::vector<Index> WithinBasis::aliased() const {
  std::vector<Index> columns;
  for (Index j = 0; j < t_.cols; ++j) {
    if (is_aliased_[j]) columns.push_back(j);
  }
  return columns;
}

Matrix WithinBasis::in_use() const {
  Matrix result = t_;
  for (const Index j : aliased()) clear_row_and_column(result, j);
  return result;
}

Matrix WithinBasis::penalised(Matrix gram) const {
  if (!ridge_.is_zero()) add(gram.values, cross_product(ridge_.root_times(t_)).values);
  for (const Index j : aliased()) clear_row_and_column(gram, j);
  return gram;
}

bool WithinBasis::may_be_aliased(Index column) const {
  // A ridge determines a combination of columns. A column that the effects explain stays at zero.
  const Vector& strengths = ridge_.strengths();
  for (Index i = 0; i < column; ++i) {
    if (t_(i, column) != 0.0 && strengths[i] + strengths[column] > 0.0) return false;
  }
  return !is_aliased_[column];
}

bool WithinBasis::is_rounding(Index column, double squares) const {
  double terms = 0.0;
  for (Index i = 0; i <= column; ++i) terms += std::abs(t_(i, column)) * norms_[i];
  return squares <= square(kAliasTolerance * terms);
}

void WithinBasis::drop(Index column, WithinPoint& point) {
  Context::poll_current();
  is_aliased_[column] = true;
  // Its multiples change no row, so they are taken from the coefficients and the later columns.
  const Index cols = t_.cols;
  Vector multiples(t_.row(column), t_.row(column) + cols);
  multiples.push_back(-point.coef[column]);  // The effects enter with the sign opposite to Z's.
  for (Index i = 0; i <= column; ++i) {
    const double part = t_(i, column);
    point.coef[i] += multiples[cols] * part;
    for (Index j = column + 1; j < cols; ++j) t_(i, j) -= multiples[j] * part;
  }
  for (Index l = 0; l < point.table.levels(); ++l) {
    double* row = point.table.row(l);
    add(std::span(row, cols + 1), multiples, -row[column]);
  }
}

void WithinBasis::change_by(const Matrix& upper, LevelTable& table) {
  constexpr Index kLevelsPerPoll = 64;  // Each takes a step for every pair of columns.
  t_ = multiply(t_, upper);
  for (Index l = 0; l < table.levels(); ++l) {
    if (l % kLevelsPerPoll == 0) Context::poll_current();
    const Vector row = multiply_transposed(upper, Values(table.row(l), upper.rows));
    std::ranges::copy(row, table.row(l));
  }
}

std::optional<Cholesky> WithinBasis::settle(const Matrix& gram, Values summed, double max_inflation,
                                            WithinPoint& point) {
  const Index cols = t_.cols;
  for (Index j = std::ssize(norms_); j < cols; ++j) norms_.push_back(std::sqrt(summed[j]));
  bool has_changed = false;
  for (Index j = 0; j < cols; ++j) {
    if (!may_be_aliased(j) || !is_rounding(j, summed[j])) continue;
    // Taking it from a later column changes that column's sums.
    has_changed = has_changed || max_abs(Values(t_.row(j) + j + 1, cols - j - 1)) > 0.0;
    drop(j, point);
  }
  Matrix trusted = penalised(gram);
  for (Index j = 0; j < cols; ++j) {
    const double left = may_be_aliased(j) ? gram(j, j) : trusted(j, j);
    if (is_aliased_[j] || left > kSuspectPivot * summed[j]) continue;
    clear_row_and_column(trusted, j);  // The effects explain nearly all of it.
    has_changed = true;
  }
  Cholesky cholesky = Cholesky::from_gram(trusted);
  const bool is_collinear =
      cholesky.inflation() > max_inflation ||
      std::ranges::any_of(cholesky.dropped(), [&](Index j) { return trusted(j, j) != 0.0; });
  if (!is_collinear) return has_changed ? std::nullopt : std::optional(std::move(cholesky));
  Matrix upper = cholesky.inverse_root();
  for (Index i = 0; i < cols; ++i) {
    for (Index j = i; j < cols; ++j) upper(i, j) *= cholesky.root()(j, j);
  }
  for (const Index j : cholesky.dropped()) {
    const Vector vanishing = cholesky.null_vector(j);
    for (Index i = 0; i <= j; ++i) upper(i, j) = vanishing[i];
  }
  change_by(upper, point.table);
  return std::nullopt;
}

Matrix WithinBasis::gram_of_columns(const Matrix& gram) const {
  Matrix inverse = identity(t_.cols);
  backward_substitute(operand_of(t_), Vector(t_.cols, 1.0).data(), {inverse, 0, 0, t_.cols});
  for (const Index j : aliased()) std::fill_n(inverse.row(j), t_.cols, 0.0);
  return sandwich(transposed(inverse), gram);
}

}  // namespace corefit::detail
