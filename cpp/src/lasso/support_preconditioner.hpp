// A preconditioner for the non-zero slots. It starts as the diagonal, and takes a Cholesky factor
// once the iterations have cost as much as one. That serves later supports, Hessians and alphas,
// until the iterations have paid for another. A cheap factor is always taken, since without one the
// iterations can stop before they have seen a nearly collinear direction.
#pragma once

#include <vector>

#include "lasso/centred_quadratic.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

class SupportPreconditioner {
 public:
  /// From now on slot j of a model is `names[j]`, which increase. Without them it is j.
  void rename(std::vector<Index> names) { names_ = std::move(names); }
  /// The Hessian is another from now on. A factor of it is cheap at up to so many nanoseconds.
  void expire(double budget = 0.0) {
    is_expired_ = true;
    budget_ = budget;
  }
  /// Makes ready for these increasing slots. Returns whether it has just taken their factor.
  bool prepare(const CentredQuadratic& quadratic, std::span<const Index> support);
  /// It counts an iteration.
  Vector apply(Values residual);
  /// Whether `prepare` would take a new factor.
  bool is_due() const { return spent_ > factor_cost_; }

 private:
  Index name_of(Index slot) const { return names_.empty() ? slot : names_[slot]; }
  void take_factor(const CentredQuadratic& quadratic, std::span<const Index> support);
  /// Returns whether the factor has every slot.
  bool find_places(std::span<const Index> support);

  std::vector<Index> names_;
  Cholesky factor_;
  std::vector<Index> factored_;  // The names of its slots.
  std::vector<Index> places_;    // Of the support's slots among those, or -1.
  Vector inverse_diagonal_;
  bool is_expired_ = true;
  // In nanoseconds.
  double budget_ = 0.0;
  double spent_ = 0.0;
  double factor_cost_ = 0.0;
  double iteration_cost_ = 0.0;
};

}  // namespace corefit::detail
