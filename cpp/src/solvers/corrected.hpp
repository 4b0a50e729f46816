// Minimises a sample's objective after correcting it by what one pass has learnt of all rows at an
// *anchor*. The sample then estimates only how the gradient changes from there (Su and Wang 2024):
//
//   sum over drawn rows of loss_i(theta) / q_i  +  c' d  +  d' Q d / 2,     d = theta - anchor
//
// c and Q are the gradient and Hessian of all rows at the anchor, less those of the sample.
#pragma once

#include "solvers/nu_search.hpp"
#include "solvers/solve.hpp"

namespace corefit::detail {

/// Sums over all rows at the anchor, each less its estimate from the drawn rows.
struct Correction {
  double loss = 0.0;
  Vector gradient;
  Matrix hessian;  ///< Empty for a correction of the first order.
  /// Empty, or where rows had anchors of their own: the sum of Q (anchor - theirs).
  Vector recentring;
  double pearson = 0.0;
  NuSums nu;

  void merge(const Correction& later);
};

struct Anchor {
  Model model;  ///< With the pilot's nu.
  Vector theta;
};

struct CorrectedProblem {
  Objective sample;  ///< With the penalty of all rows.
  Anchor anchor;
  Correction correction;
  double rows;  ///< Of the full data.
  /// Empty, or for each drawn row in turn, by how much its own anchor's predictors exceed these.
  Vector own_anchors;
};

/// To within `tol` standard errors. It also estimates nu, if the sample's model lacks it. The
/// Cholesky is that of the corrected Hessian. `Status::separated` is only a suspicion here: some
/// rows' eta was still running away.
Solution minimise_corrected(const CorrectedProblem& problem, double tol);

}  // namespace corefit::detail
