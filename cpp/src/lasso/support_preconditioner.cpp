#include "lasso/support_preconditioner.hpp"

namespace corefit::detail {
namespace {

// Rough nanoseconds for a factor with its inverse, by the cube and the square of its size; and for
// a solve, by the square.
constexpr double kFactorCubeCost = 0.035;
constexpr double kFactorSquareCost = 10;
constexpr double kSolveCost = 0.4;
constexpr double kCheapFactor = 30e3;  // Less than a caller would notice, once for each alpha.
/// Of the diagonal, so that duplicate columns leave a pivot.
constexpr double kFactorRidge = 1e-11;

}  // namespace

bool SupportPreconditioner::prepare(const CentredQuadratic& quadratic,
                                    std::span<const Index> support) {
  const auto count = static_cast<double>(support.size());
  double columns = 0.0;
  double entries = 0.0;
  for (const Index slot : support) {
    columns += quadratic.hessian().column_cost(slot);
    entries += quadratic.hessian().entry_cost(slot);
  }
  factor_cost_ = columns + (count * entries / 2) +
                 (square(count) * (kFactorSquareCost + (kFactorCubeCost * count)));
  if (std::ssize(support) > kMaxColumns) factor_cost_ = kInfinity;

  const bool is_cheap = factor_cost_ <= std::max(budget_, kCheapFactor);
  const bool takes_factor = ((!find_places(support) || is_expired_) && is_cheap) || is_due();
  if (takes_factor) take_factor(quadratic, support);
  iteration_cost_ = columns + entries + (kSolveCost * square(static_cast<double>(factor_.size())));
  inverse_diagonal_.clear();
  for (const Index slot : support) inverse_diagonal_.push_back(1 / quadratic.curvature(slot));
  return takes_factor;
}

void SupportPreconditioner::take_factor(const CentredQuadratic& quadratic,
                                        std::span<const Index> support) {
  Matrix block = quadratic.block(support);
  for (Index k = 0; k < block.rows; ++k) block(k, k) *= 1 + kFactorRidge;
  factor_ = Cholesky::from_gram(std::move(block), kFactorRidge / 2);
  factored_.clear();
  for (const Index slot : support) factored_.push_back(name_of(slot));
  find_places(support);
  spent_ = 0.0;
  is_expired_ = false;
}

bool SupportPreconditioner::find_places(std::span<const Index> support) {
  places_.clear();
  Index place = 0;
  for (const Index slot : support) {
    while (place < factor_.size() && factored_[place] < name_of(slot)) ++place;
    const bool is_known = place < factor_.size() && factored_[place] == name_of(slot) &&
                          factor_.root()(place, place) != 0.0;
    places_.push_back(is_known ? place : -1);
  }
  return std::ranges::count(places_, -1) == 0;
}

Vector SupportPreconditioner::apply(Values residual) {
  spent_ += iteration_cost_;
  Vector known(factor_.size());
  for (std::size_t k = 0; k < places_.size(); ++k) {
    if (places_[k] >= 0) known[places_[k]] = residual[k];
  }
  if (!known.empty()) known = factor_.solve(known);
  Vector result(places_.size());
  for (std::size_t k = 0; k < places_.size(); ++k)
    result[k] = places_[k] >= 0 ? known[places_[k]] : inverse_diagonal_[k] * residual[k];
  return result;
}

}  // namespace corefit::detail
