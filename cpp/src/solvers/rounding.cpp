#include "solvers/rounding.hpp"

#include <cmath>

namespace corefit::detail {
namespace {

/// On a log scale, a predictor is rounded by epsilon even where it is zero.
double rounding_at_zero(const Search& search) {
  return search.traits.log_scale ? search.here.curvature : 0.0;
}

}  // namespace

double predictor_rounding(const Search& search, const Vector& diagonal, const Vector& theta) {
  constexpr double kRoundings = 4;  // Of a predictor, in epsilons of the size of its terms.
  double size = search.here.offset_squares + rounding_at_zero(search);
  for (std::size_t j = 0; j < theta.size(); ++j) size += std::abs(diagonal[j]) * square(theta[j]);
  return square(kRoundings * kEpsilon) * size;
}

double decrement_rounding(const Search& search) {
  constexpr double kRoundings = 10;  // Of a gradient's sum, which is taken a batch at a time.
  return predictor_rounding(search, search.inverse.diagonal(), search.theta) +
         (square(kRoundings * kEpsilon) * search.inverse.cholesky().inflation() *
          static_cast<double>(search.objective.size()) * search.unit_variance(search.here.loss));
}

double near_decrement_rounding(const Search& search) {
  constexpr double kMargin = 1e6;  // Three digits of the step.
  return kMargin * decrement_rounding(search);
}

double loss_noise(const Search& search) {
  constexpr double kLossPrecision = 1e-10;  // A sum of millions of terms, each of which may cancel.
  return (kLossPrecision * (std::abs(search.here.loss) + rounding_at_zero(search))) +
         near_decrement_rounding(search);
}

}  // namespace corefit::detail
