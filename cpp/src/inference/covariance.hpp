// Covariances of an estimate, in working coordinates. A dropped slot has zeros.
#pragma once

#include "corefit/options.hpp"
#include "inference/clusters.hpp"
#include "inference/quantile_density.hpp"

namespace corefit::detail {

struct Inference {
  Matrix cov;
  Matrix subsampling_cov;
  /// On a sample: the model's standard errors for the full data. A sandwich's can be exactly zero.
  Vector model_errors;
  bool aims_at_full_fit = false;  ///< Then `subsampling_cov` holds all of its distance from that.
  std::string cov_type;
  double degrees = kInfinity;
  double dispersion = kNaN;
  double loss = kNaN;  ///< Without the penalty.
  double log_likelihood = kNaN;
  std::vector<Index> dropped;  ///< Slots with no variance to report.
  QuantileHessian density;     ///< Only for a quantile.
  ClusterFacts clusters;

  /// Finishes a covariance from all rows: the dispersion or the clusters' correction, and
  /// `degrees`. The clusters are not charged for `nested` parameters.
  void scale_by_degrees(const Model& model, bool robust, double rows, double degrees_left,
                        double nested = 0.0);
};

inline const char* cov_type_of(bool robust, bool clustered) {
  if (clustered) return "clustered";
  return robust ? "robust" : "model-based";
}

/// dispersion * B (H - penalty) B, where B is the inverse of the penalised Hessian H.
Matrix model_based(const Objective& objective, const Cholesky& cholesky, double dispersion);

/// For a solution on all rows. The dataset's groups, if it has any, cluster the covariance.
Inference infer_on_all_rows(const Objective& objective, const Solution& solution, bool robust);

/// For a solution on drawn rows, whose weights include `multipliers`. `variances` estimates the
/// sampling variance of each multiplier, and is empty if the rows were not drawn at random.
Inference infer_on_sample(const Objective& objective, const Solution& solution, bool robust,
                          const Vector& multipliers, const Vector& variances);

}  // namespace corefit::detail
