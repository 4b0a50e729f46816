// The steps of `fit_one_pass`, which `plan_size` and the fit by parts share.
#pragma once

#include "estimators/problem.hpp"
#include "inference/corrected_covariance.hpp"
#include "sampling/correction_pass.hpp"

namespace corefit::detail {

/// Throws unless the model is smooth and narrow enough.
void check_one_pass(const Model& model, Index cols);

/// `size` itself, after a check, or the default if it is 0.
Index one_pass_size(Index size, Index rows, Index parameters);
Index one_pass_pilot_size(Index size, Index rows, Index parameters);

/// Where the family fixes the dispersion, the pilot's squared distance in standard errors grows
/// with the mean deviance: with overdispersed counts, or large weights.
double size_for_overdispersion(const Problem& problem, const Solution& pilot, Index rows,
                               Index pilot_rows);

/// The fit on a pilot's rows, which a weak prior keeps finite.
Solution fit_anchor(const Objective& pilot, const Moments& moments, std::uint64_t seed);

/// If it holds all rows, it has no anchor and no correction.
struct CorrectedSample {
  CorrectedProblem problem;
  PoissonDraws draws;
};

/// The pilot and the pass, for about `size` rows, or the default if that is 0. On a stream, where
/// reading costs more than any Hessian, the correction is of the second order.
CorrectedSample draw_corrected_sample(const Problem& problem, Index size);

/// With both covariances and the warnings, but for that of the distance. `problem` names the
/// columns, and its rows are not read. The correction may lose its second order.
Estimate estimate_corrected(const Problem& problem, CorrectedProblem& corrected,
                            const Vector& probabilities);

/// Warns if the fit is far from the full-data one, and drops the covariances if they are unwanted.
void finish_one_pass(Fit& fit, Covariance cov);

}  // namespace corefit::detail
