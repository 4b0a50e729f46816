#include "solvers/penalty.hpp"

#include <cmath>

namespace corefit::detail {

Penalty Penalty::ridge(double strength, Index size, Index width, Values weights) {
  Vector strengths(size, strength);
  for (Index first = 0; first < size; first += width) {
    strengths[first] = 0.0;
    for (Index j = 0; j < std::ssize(weights); ++j) strengths[first + 1 + j] *= weights[j];
  }
  return Penalty(std::move(strengths));
}

double Penalty::value(Values theta) const {
  COREFIT_ASSERT(std::ssize(theta) == size());
  double total = 0.0;
  for (Index j = 0; j < size(); ++j) total += 0.5 * strengths_[j] * theta[j] * theta[j];
  return total;
}

void Penalty::add_gradient(Values theta, std::span<double> out, double multiplier) const {
  COREFIT_ASSERT(std::ssize(theta) == size() && std::ssize(out) == size());
  for (Index j = 0; j < size(); ++j) out[j] += multiplier * strengths_[j] * theta[j];
}

Matrix Penalty::root_times(Matrix m) const {
  COREFIT_ASSERT(m.rows == size());
  for (Index j = 0; j < size(); ++j) scale(std::span(m.row(j), m.cols), std::sqrt(strengths_[j]));
  return m;
}

Matrix Penalty::as_rows(Values theta) const {
  Matrix rows(size(), size() + 1);
  for (Index j = 0; j < size(); ++j) {
    rows(j, j) = std::sqrt(strengths_[j]);
    rows(j, size()) = -rows(j, j) * theta[j];
  }
  return rows;
}

Penalty Penalty::first(Index count) const {
  return Penalty({strengths_.begin(), strengths_.begin() + count});
}

Penalty Penalty::with_weak_prior(const Moments& moments, double row_weight) const {
  // Of the change in eta that a typical value makes. Real effects seldom pass a ratio of e^3.
  constexpr double kPriorVariance = 9;
  Vector strengths = strengths_;
  for (Index j = 0; j < size(); ++j) {
    const Index slot = j % std::ssize(moments.sums);
    if (slot > 0)
      strengths[j] += row_weight * moments.typical_square(slot, row_weight) / kPriorVariance;
  }
  return Penalty(std::move(strengths));
}

Penalty Penalty::with_level_prior(std::span<const ColumnRange> groups, Index width,
                                  double row_weight) const {
  // A level with a handful of rows is better guessed as ordinary than as what those rows say.
  constexpr double kLevelVariance = 2;
  Vector strengths = strengths_;
  for (Index intercept = 0; intercept < size(); intercept += width) {
    for (const auto& [first, count] : groups) {
      for (Index j = first; j < first + count; ++j)
        strengths[intercept + 1 + j] += row_weight / kLevelVariance;
    }
  }
  return Penalty(std::move(strengths));
}

}  // namespace corefit::detail
