// The two covariances of a fit on a corrected sample.
#pragma once

#include "inference/covariance.hpp"
#include "solvers/corrected.hpp"

namespace corefit::detail {

/// The `Fit::method` of such a fit.
inline constexpr const char* kOnePass = "one pass";

/// `subsampling_cov` is the spread about the full-data fit. `cov` adds that fit's own covariance,
/// estimated from the sample. `probabilities` are those with which the rows were drawn.
Inference infer_corrected(const CorrectedProblem& problem, const Solution& solution,
                          Covariance kind, const Vector& probabilities);

/// The root mean square over the parameters of their subsampling error, in the standard errors of
/// the full-data fit. The matrices are those of a `Fit`.
double subsampling_distance(const Matrix& cov, const Matrix& subsampling_cov);

}  // namespace corefit::detail
