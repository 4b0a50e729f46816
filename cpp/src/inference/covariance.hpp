// Covariances of an estimate, in working coordinates. A dropped slot has zeros.
#pragma once

#include "corefit/result.hpp"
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
  double loss = kNaN;            ///< Without the penalty.
  double estimated_loss = kNaN;  ///< Where no pass has measured that.
  double log_likelihood = kNaN;
  std::vector<Index> dropped;  ///< Slots with no variance to report.
  QuantileHessian density;     ///< Only for a quantile.
  ClusterFacts clusters;
  std::optional<EffectsNoise> effects_noise;
  Index lone_rows = 0;  ///< Those of leverage 1, which HC3 has left out.

  /// Finishes a covariance from all rows: the dispersion, or HC1's or the clusters' correction, and
  /// `degrees`. The clusters are not charged for `nested` parameters.
  void scale_by_degrees(const Model& model, Covariance kind, double rows, double degrees_left,
                        double nested = 0.0);
};

inline bool is_sandwich(Covariance kind) {
  return kind != Covariance::automatic && kind != Covariance::none;
}
/// `kind`, or the plain sandwich if one `is_needed` and none was asked for.
inline Covariance sandwich_if(bool is_needed, Covariance kind) {
  return is_needed && !is_sandwich(kind) ? Covariance::robust : kind;
}
const char* cov_type_of(Covariance kind, bool clustered = false);
/// Refuses HC3 where a row has no leverage of its own.
void check_covariance(Covariance kind, const Model& model, LabelCounts labels);

/// dispersion * B (H - penalty) B, where B is the inverse of the penalised Hessian H.
Matrix model_based(const Objective& objective, const Cholesky& cholesky, double dispersion);

/// For a solution on all rows. The dataset's groups, if it has any, cluster the covariance.
Inference infer_on_all_rows(const Objective& objective, const Solution& solution, Covariance kind);

/// For a solution on drawn rows, whose weights include `multipliers`. `variances` estimates the
/// sampling variance of each multiplier, and is empty if the rows were not drawn at random.
Inference infer_on_sample(const Objective& objective, const Solution& solution, Covariance kind,
                          const Vector& multipliers, const Vector& variances);

}  // namespace corefit::detail
