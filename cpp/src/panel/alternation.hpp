// The exact fit from stacked Gram matrices: least squares for beta and for rho by turns.
#pragma once

#include "corefit/panel.hpp"
#include "linalg/factor.hpp"
#include "panel/stacking.hpp"

namespace corefit::detail {

/// The objective of some rows is v' main v + (1 - |rho|^2) b' first b, where b = (centre - beta, 1)
/// and v stacks -rho[q] b, ..., -rho[1] b, b.
struct PanelSums {
  Matrix main;
  Matrix first;
  double rows = 0.0;
  double weight = 0.0;

  static PanelSums of(const StackedGrams& grams, Initial initial);
  /// The sums as one vector, with each triangle once, so that they add.
  static Index packed_size(const Stacking& stacking);
  void add_packed(std::span<double> out) const;
  static PanelSums unpack(Values packed, const Stacking& stacking);

  /// The Gram matrix of z after the autoregressive filter: the objective is b' filtered b.
  Matrix filtered(Values rho) const;
};

struct ArFit {
  Vector b;
  Vector rho;
  Factor factor;  ///< Of the filtered [1, x], with the penalty.
  double objective = 0.0;
  double penalty = 0.0;
  bool converged = true;

  /// The vector whose product with packed sums is their objective.
  Vector packed_form() const;
};

/// `rho` is the start. `tol` is in standard errors.
ArFit fit_ar(const PanelSums& sums, const Stacking& stacking, double alpha, Vector rho, double tol);

bool is_stationary(Vector rho);

}  // namespace corefit::detail
